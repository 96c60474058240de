/** Designs to draw: real answers, and figures of every proportion that the types allow. */
import fc from 'fast-check';
import type { Handover } from '../../src/assistant/api.js';
import { boundsOf, type Item, type Label } from '../../src/core/drawing/drawing.js';
import type { Figure } from '../../src/core/reply/figure.js';
import { overlap } from '../../src/core/reply/figure.js';
import type { LiftFigure } from '../../src/ranges/lifting/figure.js';
import type { BoltFigure } from '../../src/ranges/throughbolt/figure.js';
import type { LoadPathFigure } from '../../src/ranges/timber/figure.js';
import { ask, MAIN } from '../support/assistant.js';
import { EXTRAS } from './lifts.js';

export const WALL =
  'wall 6x3x0.2 tilting table, door 1x2.1 at 1 m from the left, window 1.2x1.2 at 3.5 m from the left, sill 0.9';
export const FAILING = 'slab 8x3x0.08 n=2 beta 30';
/** (48 + 38.4) / 8 × 2.5² / 2 = 33.75 kNm on 0.024 m³ is 1.41 MPa, against 1.10. */
export const OVERHUNG = 'beam 8x0.4x0.6 anchors at 1 and 5.5 m from the left';
export const BOLT = 'bolt 8 kN pull, 5 kN shear, C25/30, concrete 200 thick, edge 100, fixture 12';
export const CORNER =
  '4 bolts 30 kN pull, 20 kN shear, C30/37, concrete 300 thick, edges 150 and 220, spacing 200, fixture 20, gap 15';

export const REQUESTS = [
  MAIN,
  WALL,
  FAILING,
  'beam 20x0.4x0.8 4 anchors spreader beta 0 strength 35',
  OVERHUNG,
  'slab 1x1x0.15 1 anchor',
  'slab 4x3x0.25 3 anchors beta 45',
  'slab 12x3x0.3 16 anchors spreader beta 30',
  'slab 20x1.2x0.25 7 anchors spreader',
  'wall 1x8x0.2 tilting table beta 30',
  'double-T 8.5 m long, flange 3x0.1, webs 0.35/0.25x0.3 n=4 strength 25',
  BOLT,
  CORNER,
  'hold-down uplift 12 kN wind C24',
  'hold-down uplift 120 kN wind C24',
  'bracket purlin uplift 4 kN, F2 0.5 kN, wind',
];

export function design(text: string, more: Partial<Handover> = {}): Handover {
  const reply = ask(text);
  if (!reply.handover) throw new Error(`No design for “${text}”: ${reply.text}`);
  return { ...reply.handover, ...more };
}

export const withView = (base: Handover, more: Partial<Handover['view']>): Handover => ({
  ...base,
  view: { ...base.view, ...more },
});

export const labelsOf = (items: Item[]): Label[] => items.filter((item) => item.type === 'label');

export const wordsOf = (items: Item[]): string =>
  labelsOf(items)
    .map(({ text }) => text)
    .join(' ');

/** Names what overlaps or lies outside. A subscript touches its symbol, so boxes may meet but not cross. */
export function faults(items: Item[], width: number, height: number): string[] {
  const boxes = labelsOf(items).map((label) => ({ ...boundsOf(label), width: label.width - 1e-6, text: label.text }));
  const outside = items.filter((item) => {
    const box = boundsOf(item);
    return !(box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height);
  });
  return [
    ...outside.map((item) => `outside: ${JSON.stringify(item)}`),
    ...boxes.flatMap((a, i) =>
      boxes.slice(0, i).flatMap((b) => (overlap(a, b) ? [`“${a.text}” overlaps “${b.text}”`] : [])),
    ),
  ];
}

/** Even on a logarithmic scale, so that slender shapes come up as often as square ones. */
const between = (min: number, max: number): fc.Arbitrary<number> =>
  fc.integer({ min: 0, max: 1000 }).map((step) => Math.round(min * (max / min) ** (step / 1000)));
const fraction = fc.integer({ min: 1, max: 99 }).map((percent) => percent / 100);

const lifts: fc.Arbitrary<LiftFigure> = fc
  .record({
    element: fc.constantFrom('slab', 'wall', 'beam', 'double-t'),
    length: between(200, 60_000),
    breadth: between(100, 20_000),
    depth: between(40, 3000),
    count: fc.integer({ min: 0, max: 16 }),
    ends: fc.tuple(fraction, fraction),
    inset: fraction,
    holes: fc.array(fc.tuple(fraction, fraction, fraction, fraction), { maxLength: 6 }),
    loadKN: between(100, 300_000).map((load) => load / 100),
    beta: fc.integer({ min: 0, max: 45 }),
    spreader: fc.boolean(),
    passes: fc.boolean(),
    extras: EXTRAS,
  })
  .map(({ element, length, breadth, depth, count, ends, inset, holes, loadKN, beta, spreader, passes, extras }) => {
    const [left, right] = [(ends[0] * length) / 2, length - (ends[1] * length) / 2];
    const row = (size: number, y: number): LiftFigure['anchors'] =>
      Array.from({ length: size }, (_, i) => ({
        x: size > 1 ? left + ((right - left) * i) / (size - 1) : length / 2,
        y,
        loadKN,
      }));
    const twoRows = count > 2 && (element === 'slab' || element === 'double-t');
    return {
      type: 'lift',
      element,
      length,
      breadth,
      depth,
      section:
        element === 'double-t'
          ? { flangeThickness: depth / 5, webTop: breadth / 8, webBottom: breadth / 12 }
          : undefined,
      openings: holes.map(([x, y, w, h]) => ({
        x: x * length,
        y: y * breadth,
        width: w * (1 - x) * length,
        height: h * (1 - y) * breadth,
      })),
      centreOfGravity: { x: length / 2, y: breadth / 2 },
      anchors: twoRows
        ? [
            ...row(Math.ceil(count / 2), (inset * breadth) / 2),
            ...row(Math.floor(count / 2), breadth * (1 - inset / 2)),
          ]
        : row(count, element === 'wall' ? breadth : breadth / 2),
      product: passes ? { designation: 'T-075-0140', length: Math.min(140, depth, breadth) } : undefined,
      bearingAnchors: Math.min(2, count),
      spreader,
      stage: 'when tilting on site',
      beta,
      ...extras,
    };
  });

const bolts: fc.Arbitrary<BoltFigure> = fc.record({
  type: fc.constant('bolt'),
  count: fc.constantFrom(1, 2, 4),
  spacing: between(20, 5000),
  edges: fc.array(between(10, 20_000), { maxLength: 3 }).map((edges) => edges.toSorted((a, b) => a - b)),
  thickness: between(40, 5000),
  fixture: fc.oneof(fc.constant(0), between(1, 500)),
  gap: fc.oneof(fc.constant(0), between(1, 200)),
  tensionKN: fc.oneof(
    fc.constant(0),
    between(10, 200_000).map((load) => load / 100),
  ),
  shearKN: fc.oneof(
    fc.constant(0),
    between(10, 200_000).map((load) => load / 100),
  ),
  bolt: fc.tuple(fc.constantFrom(6, 8, 12, 16, 24), fc.boolean()).map(([diameter, passes]) => ({
    designation: `M${diameter}x180`,
    diameter,
    embedment: 6 * diameter,
    holeDepth: 8 * diameter,
    passes,
  })),
});

const paths: fc.Arbitrary<LoadPathFigure> = fc.record({
  type: fc.constant('load-path'),
  load: fc.lorem({ maxCount: 12 }),
  links: fc.array(
    fc.record({
      name: fc.lorem({ maxCount: 10 }),
      detail: fc.lorem({ maxCount: 30 }),
      utilisation: fc.option(
        between(1, 99_000).map((used) => used / 1000),
        { nil: undefined },
      ),
    }),
    { minLength: 1, maxLength: 7 },
  ),
});

export const FIGURES: [string, fc.Arbitrary<Figure>][] = [
  ['lift', lifts],
  ['bolt fixing', bolts],
  ['load path', paths],
];
