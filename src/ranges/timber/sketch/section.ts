/** A cut through the timber, the connector and its bolt, down into the support. */

import { arrow, at, COLOURS, type Item, label, line, polygon } from '../../../core/drawing/drawing.js';
import { inside, LOAD, MARGIN, mm, TEXT } from '../../../core/drawing/frame.js';
import { capital, kN, phrase } from '../../../core/index.js';
import type { Joint } from '../figure.js';
import { FLOOR, SCALE } from './face.js';
import {
  boltPaint,
  type Callout,
  callouts,
  level,
  levelsOf,
  pattern,
  plumb,
  post,
  rectangle,
  SUPPORTS,
  steelOf,
  TIMBER,
} from './parts.js';

const CENTRE = 122;
const COLUMN = 222;
/** Where the concrete ends on the right, and its drawn depth. */
const EDGE = 312;
const DEPTH = 66;
const PLATE = 3.5;
const FOOT = 44;

type Side = 1 | -1;

/** The timber's drawn half thickness, and how far the fasteners are drawn into it. */
function thicknessOf({ timber: { side }, fasteners: { reach } }: Joint): { half: number; depth: number } {
  const real = side ?? 1.6 * reach;
  const half = Math.max(16, Math.min(36, 0.3 * real));
  return { half, depth: (2 * half * reach) / real };
}

/** The heights of the rows that the face shows. */
function rowsOf({ flange, shape, fasteners }: Joint, top: number, bottom: number): number[] {
  const width = SCALE * (flange?.width ?? shape.width) - 6;
  return [...new Set(pattern(fasteners.count, width, top, bottom).points.map(({ y }) => y))];
}

function fastenerLines(joint: Joint, face: number, side: Side, top: number, bottom: number): Item[] {
  const { depth } = thicknessOf(joint);
  const weight = joint.fasteners.size.startsWith('10') ? 3 : 1.2;
  // A pair's rows are drawn a little apart, so that both can be seen.
  return rowsOf(joint, top, bottom)
    .map((row) => row + (side < 0 ? 3 : 0))
    .flatMap((y) => [
      line([at(face + side * (PLATE + 1), y), at(face - side * depth, y)], { stroke: COLOURS.ink, weight }),
      line([at(face + side * (PLATE + 1), y - 2), at(face + side * (PLATE + 1), y + 2)], {
        stroke: COLOURS.ink,
        weight: 1.5,
      }),
    ]);
}

function bolt({ bolt: chosen, basePlate, support }: Joint, x: number): Item[] {
  const paint = boltPaint(chosen);
  const hole = chosen ? Math.min(0.85, chosen.holeDepth / chosen.thickness) * DEPTH : 0;
  const tip = chosen ? hole - 5 : support === 'concrete' ? 0.55 * DEPTH : depthOf(support) + 6;
  const [top, wide] = basePlate ? [-PLATE - 8, 17] : [-PLATE - 2.5, 12];
  return [
    ...(chosen ? [rectangle(x - 4, 0, x + 4, hole, { fill: COLOURS.paper, stroke: COLOURS.grey, weight: 0.7 })] : []),
    rectangle(x - 3, top - 11, x + 3, tip, paint),
    ...(chosen ? [polygon([at(x - 3, tip - 12), at(x + 3, tip - 12), at(x + 6, tip), at(x - 6, tip)], paint)] : []),
    rectangle(x - wide, top, x + wide, -PLATE, { fill: COLOURS.grey }),
    rectangle(x - 7, top - 6, x + 7, top, paint),
  ];
}

const depthOf = (support: Joint['support']): number => ({ concrete: DEPTH, timber: 36, steel: 10 })[support];
const boltAt = (face: number, side: Side): number => face + side * (PLATE + FOOT) * 0.55;

function connector(joint: Joint, face: number, side: Side): Item[] {
  const { plate, lowest, angle } = levelsOf(joint);
  const steel = steelOf(joint);
  const out = (distance: number): number => face + side * distance;
  const nails = fastenerLines(joint, face, side, plate + 4, lowest);
  if (joint.form === 'storey')
    return [
      rectangle(face, plate, out(PLATE), -plate, steel),
      ...nails,
      ...fastenerLines(joint, face, side, -plate - 4, -lowest),
    ];
  // With no bolt, it is cast in.
  const [base, back, top] = [joint.seat ? 0 : 0.7 * DEPTH, angle ? PLATE : 0, angle || plate];
  const corners = [
    [back, top],
    [back + PLATE, top],
    [back + PLATE, base - PLATE],
    [FOOT, base - PLATE],
    [FOOT, base],
    [back, base],
  ];
  return [
    ...(angle ? [rectangle(face, plate, out(PLATE), angle + 30, steel)] : []),
    polygon(
      corners.map(([x = 0, y = 0]) => at(out(x), y)),
      steel,
    ),
    ...(angle
      ? [8, 20].map((y) =>
          line([at(face, angle + y), at(out(2 * PLATE + 3), angle + y)], { stroke: COLOURS.ink, weight: 2 }),
        )
      : []),
    ...nails,
    ...(joint.seat ? bolt(joint, boltAt(face, side)) : []),
  ];
}

/** F4 pushes the purlin towards a single bracket, which is on the right, and F5 pulls it away. */
function acrossPurlin({ loads: { f4, f5 }, count }: Joint, y: number): Item[] {
  const load = (name: string, force: number, ways: Side[], row: number): Item[] => [
    ...ways.flatMap((way) =>
      arrow(at(CENTRE - (ways.length > 1 ? 0 : 20 * way), row), at(CENTRE + 24 * way, row), COLOURS.blue),
    ),
    inside(label(`${name} ${kN(force)}`, at(CENTRE, row - 13), LOAD, 'centre')),
  ];
  if (f4 && (f4 === f5 || count === 2)) return load('F4/5', Math.max(f4, f5), [1, -1], y);
  return [...(f4 ? load('F4', f4, [1], y) : []), ...(f5 ? load('F5', f5, [-1], f4 ? y - 30 : y) : [])];
}

function room({ bolt: chosen, count, spacing, support }: Joint, [x = 0, other = 0]: number[]): Item[] {
  const y = depthOf(support) + 12;
  const apart = count === 2 && spacing ? level(other, x, y, mm(spacing), 1) : [];
  if (!chosen) return apart;
  const [edge = chosen.clear] = chosen.edges;
  return [
    ...apart,
    ...level(x, EDGE, y, phrase('timber.draw-edge', { edge: mm(edge) }), 1),
    ...plumb(0, DEPTH, EDGE + 8, `≥ ${mm(chosen.thickness)}`, 1),
  ];
}

/** Written in the support, beside the bolt. */
function supportLabels({ bolt: chosen, support, seat }: Joint, x: number): Item[] {
  if (support !== 'concrete') return [label(capital(support), at(EDGE + 6, depthOf(support) / 2), TEXT)];
  const lines = chosen
    ? [chosen.designation, phrase('timber.draw-drill', chosen), chosen.concrete]
    : [phrase(seat ? 'timber.draw-no-bolt' : 'timber.draw-cast')];
  const style = chosen ? TEXT : { ...TEXT, colour: COLOURS.amber };
  return lines.map((text, i) =>
    label(text, at(x + (seat ? 12 : -12), 16 + 17 * i), { ...style, bold: Boolean(chosen) && !i }),
  );
}

export function sectionView(joint: Joint): Item[] {
  const { form, timber, fasteners, count, seat, support, shape } = joint;
  const { half } = thicknessOf(joint);
  const { plate, lowest, timber: top } = levelsOf(joint);
  const [left, right] = [CENTRE - half, CENTRE + half];
  const sides: Side[] = count === 2 ? [1, -1] : [1];
  const bolts = sides.map((side) => boltAt(CENTRE + side * half, side));
  const [x = 0] = bolts;
  const purlin = form === 'bracket' && timber.member === 'purlin';
  const wood =
    form === 'storey'
      ? [
          post(left, right, -FLOOR, top),
          post(left, right, FLOOR, -top),
          rectangle(left - (count === 1 ? 50 : 0), -FLOOR, right, FLOOR, TIMBER),
        ]
      : [
          rectangle(MARGIN + 20, 0, EDGE, depthOf(support), SUPPORTS[support]),
          purlin ? rectangle(left, top, right, 0, TIMBER) : post(left, right, 0, top),
        ];
  const [row = plate] = rowsOf(joint, plate + 4, lowest);
  const names: Callout[] = [
    {
      text: phrase('timber.draw-reach', { ...fasteners, kind: capital(fasteners.kind) }),
      to: at(right + PLATE + 2, row),
    },
    ...(form === 'storey' ? [{ text: phrase('timber.draw-floor'), to: at(right - 6, 0) }] : []),
    ...(form === 'storey'
      ? []
      : [{ text: phrase('timber.draw-steel', { ...shape }), to: at(right + PLATE, lowest + 4) }]),
    ...(seat ? [{ text: capital(seat.replace(/^(?:a|the) /, '')), to: at(x + 11, -PLATE - 2) }] : []),
  ];
  const thickness = timber.side ? mm(timber.side) : phrase('timber.draw-over-size', { size: fasteners.reach });
  return [
    ...wood,
    ...sides.flatMap((side) => connector(joint, CENTRE + side * half, side)),
    ...level(left, right, top - 12, thickness, -1),
    ...acrossPurlin(joint, top - 42),
    ...(purlin
      ? plumb(top, 0, count === 2 ? left - FOOT - 6 : left - 12, timber.face ? mm(timber.face) : `≥${shape.leg}`, -1)
      : []),
    ...(form === 'storey' ? [] : [...supportLabels(joint, x), ...room(joint, bolts)]),
    ...callouts(names, COLUMN, form === 'storey' ? -top : -3),
  ];
}

/** What the section has no room for. */
export function boltNotes({ bolt: chosen, boltLoad, count }: Joint): string[] {
  const load = boltLoad ? [phrase(count === 2 ? 'timber.draw-each-bolt' : 'timber.of-bolt', { text: boltLoad })] : [];
  if (!chosen) return load;
  const [, second] = chosen.edges;
  const needs = [
    ...load,
    phrase('timber.draw-torque', chosen),
    ...(second ? [phrase('timber.draw-second-edge', { edge: mm(second) })] : []),
    phrase(chosen.edges.length ? 'fixing.no-other-edge' : 'fixing.no-edge', { reach: chosen.clear }),
  ];
  return [needs.join(' · ')];
}
