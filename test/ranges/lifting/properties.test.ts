import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ask, designations } from '../../support/assistant.js';

const RUNS = { seed: 6205, numRuns: 250 };
const table = (name) => parse(readFileSync(`catalog/terwa/${name}.csv`), { columns: true, comment: '#', cast: true });
const [slabs, beams, walls, sockets] = [
  't-slot-slabs',
  't-slot-beams-and-walls',
  't-slot-reinforced-walls',
  'hbb-short-slabs',
].map(table);
const [axial, diagonal, tilting] = ['hbb-axial', 'hbb-diagonal', 'hbb-tilting'].map(table);

const tens = (min, max) => fc.integer({ min: min / 10, max: max / 10 }).map((n) => n * 10);
const sized = (element, ...sides) => fc.record({ element: fc.constant(element), sides: fc.tuple(...sides) });
const lift = fc.record({
  shape: fc.oneof(
    sized('slab', tens(2500, 8000), tens(700, 2500), tens(80, 400)),
    sized('wall', tens(1500, 9000), tens(700, 3500), tens(80, 300)),
    sized('beam', tens(2000, 14000), tens(150, 600), tens(200, 1400)),
  ),
  formwork: fc.constantFrom('oiled steel', 'varnished timber', 'rough timber'),
  beta: fc.integer({ min: 0, max: 45 }),
  strength: fc.integer({ min: 15, max: 45 }),
  rigging: fc.constantFrom('n=2', '4 anchors', 'n=4', '6 anchors on a spreader bar'),
  extra: fc.constantFrom('crane', 'forklift', 'tilting table'),
});

const phrases = ({ shape, formwork, beta, strength, rigging, extra }, size = `${shape.sides.join('x')} mm`) => [
  `${shape.element} ${size}`,
  formwork,
  `beta ${beta}`,
  `${strength} MPa`,
  rigging,
  extra,
];
const design = (request) => ask(phrases(request).join(' '));

/** The most that any table row could allow, read straight from the files. */
function allowed(name, { shape: { element, sides }, beta, strength }, shear) {
  const thickness = element === 'beam' ? sides[1] : sides[2];
  const [, size, length] = /(\d+)[-x](\d+)$/.exec(name).map(Number);
  const best = (rows, column) =>
    Math.max(0, ...rows.filter((row) => (row.thickness ?? row.thickness_s) <= thickness).map((row) => row[column]));
  if (name.startsWith('T-')) {
    const rows = { slab: slabs, beam: beams, wall: [...beams, ...walls] }[element].filter((row) => row.anchor === name);
    return shear ? 0 : best(rows, strength >= 35 ? 'f35' : strength >= 25 ? 'f25' : beta < 30 ? 'axial15' : 'angled15');
  }
  if (beta > 30) return 0;
  if (element === 'slab')
    return strength < 25
      ? 0
      : best(
          sockets.filter((row) => row.size === size && row.length === length),
          'f25',
        );
  const rows = shear ? tilting : beta > 10 ? diagonal : axial;
  return best(
    rows.filter((row) => row.size === size && row.length <= length),
    strength >= 25 ? 'f25' : 'f15',
  );
}

it('offers nothing that is over capacity or too long for its element', () => {
  let offered = 0;
  fc.assert(
    fc.property(lift, (request) => {
      const { element, sides } = request.shape;
      const reply = design(request);
      expect(reply.kind).toBe('lift');
      const tilted = reply.stages.some(({ stage }) => stage === 'tilt');
      for (const name of designations(reply)) {
        offered++;
        expect(Number(/\d+$/.exec(name))).toBeLessThan(element === 'wall' ? sides[1] : sides[2]);
        for (const { stage, loadKN } of reply.stages) {
          expect(loadKN).toBeLessThanOrEqual(
            allowed(name, request, tilted && (stage === 'demould' || stage === 'tilt')) + 1e-6,
          );
        }
      }
    }),
    RUNS,
  );
  expect(offered).toBeGreaterThan(500);
});

it('never lowers a load for a heavier element', () => {
  fc.assert(
    fc.property(lift, fc.nat(2), tens(10, 200), (request, side, more) => {
      const sides = request.shape.sides.with(side, request.shape.sides[side] + more);
      const heavier = design({ ...request, shape: { ...request.shape, sides } });
      for (const [i, { loadKN }] of design(request).stages.entries())
        expect(heavier.stages[i].loadKN).toBeGreaterThan(loadKN);
    }),
    RUNS,
  );
});

it('never removes an option for stronger concrete', () => {
  fc.assert(
    fc.property(lift, fc.integer({ min: 1, max: 25 }), (request, more) => {
      const stronger = design({ ...request, strength: request.strength + more });
      expect(designations(stronger)).toEqual(expect.arrayContaining(designations(design(request))));
    }),
    RUNS,
  );
});

it('gives the same result in any word order and any units', () => {
  const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 });
  const units = fc.constantFrom(
    (sides) => sides.map((side) => side / 1000).join('x'),
    (sides) => `${sides.map((side) => side / 10).join(' × ')} cm`,
    (sides) => sides.map((side) => `${side / 1000} m`).join(' by '),
    ([length, ...rest]) => `${length / 1000}m*${rest.join('mm*')}mm`,
  );
  fc.assert(
    fc.property(lift, order, units, fc.constantFrom(' ', ', '), (request, indexes, write, separator) => {
      const parts = phrases(request, write(request.shape.sides));
      const { stages, options } = design(request);
      expect(ask(indexes.map((i) => parts[i]).join(separator))).toMatchObject({ stages, options });
    }),
    { ...RUNS, numRuns: 600 },
  );
});
