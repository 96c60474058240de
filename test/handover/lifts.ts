/** Lifts to draw: what a figure may hold beside its geometry, and the requests that a yard would send. */
import fc from 'fast-check';
import type { CastingFigure } from '../../src/ranges/lifting/figure.js';

const T_SLOT: CastingFigure = {
  system: 'T-slot',
  recess: { radius: 59, cover: 15 },
  widths: { head: 46, shaft: 24, foot: 60 },
  coupling: '10 t clutch',
  bars: [
    { kind: 'mesh', text: 'mesh 2 × 160 mm²/m' },
    { kind: 'pull', text: 'angled-pull bar 1 × Ø16 × 2300, touching the anchor and opposite the pull' },
  ],
  spare: [],
};

const STIRRUPS: CastingFigure = {
  ...T_SLOT,
  bars: [
    ...T_SLOT.bars,
    { kind: 'edge', text: 'edge bars Ø12 on both sides' },
    { kind: 'stirrups', text: 'at least 6 stirrups Ø10, 1050 long, over at least 900 mm' },
  ],
};

const SOCKET: CastingFigure = {
  system: 'HBB',
  widths: { head: 20, shaft: 20, foot: 20 },
  coupling: 'M20 swivel',
  bars: [
    { kind: 'mesh', text: 'mesh 2 × 188 mm²/m' },
    { kind: 'edge', text: 'edge bars 2 × Ø10' },
    { kind: 'pull', text: 'diagonal bar Ø10 × 750, touching the socket and opposite the pull' },
    { kind: 'turning', text: 'turning bar Ø10, L 490, H 65, R 20, touching the socket' },
    { kind: 'lateral', text: 'lateral bar Ø14 × 500' },
  ],
  spare: [],
};

const maybe = <T>(values: fc.Arbitrary<T>) => fc.option(values, { nil: undefined });

/** Each is absent from designs that were stored earlier. */
export const EXTRAS = fc.record({
  tilted: maybe(fc.boolean()),
  caveat: maybe(fc.constant('MAY CRACK')),
  casting: maybe(fc.constantFrom(T_SLOT, STIRRUPS, SOCKET)),
  rigging: maybe(
    fc.record({
      kind: fc.constantFrom('legs', 'sheaves', 'spreader', 'slung-pairs'),
      beta: fc.integer({ min: 0, max: 450 }).map((tenths) => tenths / 10),
      slingLength: maybe(fc.integer({ min: 300, max: 60_000 })),
      headroom: maybe(fc.integer({ min: 300, max: 60_000 })),
      lines: fc.constant(['Lift with 10 t clutches and 13 mm grade 8 chain']),
    }),
  ),
});

const size = (min: number, max: number) => fc.integer({ min: min / 50, max: max / 50 }).map((step) => step / 20);
const sized = (name: string, ...sizes: fc.Arbitrary<number>[]) =>
  fc.tuple(...sizes).map((sides) => `${name} ${sides.join('x')}`);

export const LIFT_REQUESTS: fc.Arbitrary<string> = fc
  .tuple(
    fc.oneof(
      sized('slab', size(2000, 8000), size(1000, 3000), size(150, 300)),
      sized('wall', size(2000, 8000), size(1000, 3500), size(150, 250)),
      sized('wall', size(4000, 8000), size(2500, 3500), size(150, 250)).map(
        (wall) => `${wall}, tilting table, door 1x2.1 at 1 m from the left`,
      ),
      sized('beam', size(3000, 12_000), size(300, 500), size(500, 900)),
      sized('column', size(3000, 12_000), size(300, 500), size(300, 500)),
      size(1000, 3000).map((across) => `round slab diameter ${Math.round(1000 * across)} thickness 200`),
    ),
    fc.constantFrom(
      'n=2',
      '3 anchors',
      '4 anchors',
      'n=4',
      '5 anchors',
      'n=6',
      'n=8',
      '2 anchors, spreader',
      'n=4, spreader',
      'n=8, spreader',
    ),
    fc.constantFrom('beta 0', 'beta 15', 'beta 30', 'beta 45', 'beta 15, site beta 30'),
    fc.constantFrom('oiled steel, 25 MPa', 'oiled steel', 'rough timber'),
  )
  .map((parts) => parts.join(', '));
