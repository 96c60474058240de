/** Seeded lifts, as words for the product and as figures for the second calculator. */
import fc from 'fast-check';

const ADHESION = { 'oiled steel': 1, 'varnished timber': 2, 'rough timber': 3 };
const RAISING = { anchors: 'tilted by its anchors', table: 'tilting table', upright: 'cast upright' };

const tens = (min, max) => fc.integer({ min: min / 10, max: max / 10 }).map((n) => n * 10);
const sized = (shape, length, breadth, depth, more = {}) =>
  fc.record({ shape: fc.constant(shape), length, breadth, depth, ...more });
const opening = (y, height) =>
  fc.option(fc.record({ x: tens(300, 1800), y, width: tens(400, 1000), height }), { freq: 2, nil: undefined });

export const lifts = fc
  .record({
    element: fc.oneof(
      sized('slab', tens(3000, 8000), tens(1500, 3000), tens(120, 300), {
        hole: opening(tens(300, 600), tens(300, 600)),
      }),
      sized('wall', tens(3000, 8000), tens(2400, 3500), tens(140, 300), {
        hole: opening(fc.constantFrom(0, 600), tens(900, 1500)),
        raising: fc.constantFrom('anchors', 'table', 'upright'),
      }),
      sized('beam', tens(3000, 12000), tens(250, 600), tens(300, 1000)),
    ),
    formwork: fc.constantFrom(...Object.keys(ADHESION)),
    beta: fc.constantFrom(10, 15, 20, 25, 30, 40, 45),
    siteBeta: fc.constantFrom(15, 30),
    strength: fc.constantFrom(15, 20, 25, 35),
    dynamic: fc.constantFrom(1.3, 1.3, 2.5),
    anchors: fc.constantFrom(2, 2, 3, 4, 4, 5, 6, 7, 8),
    rigging: fc.constantFrom('', 'compensating slings', 'spreader'),
  })
  .map(({ element: { hole, ...element }, formwork, beta, siteBeta, strength, dynamic, anchors, rigging }) => {
    const { shape, length, breadth, depth, raising } = element;
    const words = [
      `${shape} ${length}x${breadth}x${depth} mm`,
      hole && `opening ${hole.width} × ${hole.height} mm ${hole.x} mm from the left and ${hole.y} mm from the bottom`,
      formwork,
      `${strength} MPa`,
      `transport dynamic factor ${dynamic}`,
      `${anchors} anchors`,
      rigging,
      RAISING[raising],
    ].filter(Boolean);
    const stage = (angle, factor) => ({ beta: angle, strength, dynamic: factor });
    return {
      ...element,
      unangled: words.join(', '),
      text: [...words, `beta ${beta}`, `site beta ${siteBeta}`].join(', '),
      openings: hole ? [hole] : [],
      adhesion: ADHESION[formwork],
      anchors,
      sharing: rigging !== '',
      spreader: rigging === 'spreader',
      demould: stage(beta, 1.3),
      transport: stage(beta, dynamic),
      site: stage(siteBeta, 1.3),
    };
  });

/** The first `count` lifts of this seed for which `pick` gives something. */
export function some(count, seed, pick) {
  const found = [];
  for (const lift of fc.sample(lifts, { seed, numRuns: 12 * count, unbiased: true })) {
    const picked = pick(lift);
    if (picked && found.push(picked) === count) return found;
  }
  throw new Error(`Only ${found.length} of ${count} lifts were of use.`);
}
