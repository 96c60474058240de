/** What both views of a connection are drawn with. */

import {
  arrow,
  at,
  box,
  COLOURS,
  type Item,
  label,
  line,
  type Paint,
  polygon,
  shift,
} from '../../../core/drawing/drawing.js';
import { CONCRETE, inside, LOAD, MARGIN, TEXT, THIN, WIDTH } from '../../../core/drawing/frame.js';
import { lineHeight, wrap } from '../../../core/drawing/text.js';
import { kN, type Point, phrase } from '../../../core/index.js';
import type { Joint } from '../figure.js';

export const TIMBER: Paint = { fill: '#f0dcb4', stroke: COLOURS.ink, weight: 1.2 };
export const SUPPORTS: Record<Joint['support'], Paint> = {
  concrete: CONCRETE,
  steel: { ...CONCRETE, fill: COLOURS.rule },
  timber: TIMBER,
};

export const steelOf = ({ passes }: Joint): Paint => ({
  fill: COLOURS.rule,
  stroke: passes ? COLOURS.ink : COLOURS.red,
  weight: passes ? 1 : 1.6,
});

/** A bolt that was not chosen is only outlined. */
export const boltPaint = (bolt: Joint['bolt']): Paint =>
  bolt ? { fill: COLOURS.blue } : { fill: COLOURS.paper, stroke: COLOURS.amber, weight: 1, dashed: true };

export const rectangle = (x1: number, y1: number, x2: number, y2: number, paint: Paint): Item =>
  box({ x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) }, paint);

/** A timber that runs on beyond `broken`. */
export function post(left: number, right: number, end: number, broken: number): Item {
  const middle = (left + right) / 2;
  const edge = [
    at(right, broken),
    at(middle + 6, broken),
    at(middle + 3, broken - 4),
    at(middle - 3, broken + 4),
    at(middle - 6, broken),
    at(left, broken),
  ];
  return polygon([at(left, end), at(right, end), ...edge], TIMBER);
}

export function uplift({ loads: { f1 } }: Joint, x: number, top: number): Item[] {
  if (!f1) return [];
  const words = phrase('timber.draw-uplift', { load: kN(f1) });
  return [
    ...arrow(at(x, top - 5), at(x, top - 29), COLOURS.blue),
    inside(label(words, at(x, top - 39), LOAD, 'centre')),
  ];
}

const tick = ({ x, y }: Point): Item => line([at(x - 3, y + 3), at(x + 3, y - 3)], { ...THIN, weight: 1.2 });
const ruled = (from: Point, to: Point): Item[] => [line([from, to], THIN), tick(from), tick(to)];

/** A level dimension whose figure stands above (-1) or below (1) it. */
export const level = (x1: number, x2: number, y: number, text: string, side: 1 | -1): Item[] => [
  ...ruled(at(x1, y), at(x2, y)),
  inside(label(text, at((x1 + x2) / 2, y + 11 * side), TEXT, 'centre')),
];

/** An upright dimension whose figure stands to its left (-1) or right (1). */
export const plumb = (y1: number, y2: number, x: number, text: string, side: 1 | -1): Item[] => [
  ...ruled(at(x, y1), at(x, y2)),
  label(text, at(x + 5 * side, (y1 + y2) / 2), TEXT, side > 0 ? 'left' : 'right'),
];

export interface Callout {
  text: string;
  to: Point;
}

/** Sets texts in a column from `x`, each as near as it can be to what it names, and all above `floor`. */
export function callouts(all: Callout[], x: number, floor: number): Item[] {
  const step = lineHeight(TEXT);
  let limit = floor;
  return all
    .toSorted((a, b) => b.to.y - a.to.y)
    .flatMap(({ text, to }) => {
      const rows = wrap(text, WIDTH - MARGIN - x, TEXT);
      const top = Math.min(to.y - step / 2, limit - rows.length * step);
      limit = top - 5;
      const leader = line([to, at(x - 12, top + step / 2), at(x - 3, top + step / 2)], THIN);
      return [leader, ...rows.flatMap((labels, i) => shift(labels, x, top + i * step))];
    });
}

/** Heights above the support, as drawn: the top of the plate and of the timber, and the band that the fasteners fill. */
export function levelsOf({ form, timber, shape }: Joint): Record<'plate' | 'timber' | 'lowest' | 'angle', number> {
  const plate = form === 'bracket' ? Math.min(110, 35 + 0.35 * shape.leg) : form === 'storey' ? 100 : 130;
  const angle = form === 'two-piece' ? 50 : 0;
  const lowest = form === 'bracket' ? 22 : form === 'storey' ? 24 : angle ? angle + 6 : 34;
  const height = timber.member === 'purlin' && timber.face ? timber.face / shape.leg : 1.2;
  const over = form === 'bracket' ? Math.min(30, plate * (height - 1)) : 18;
  return { plate: -plate, timber: -plate - over, lowest: -lowest, angle: -angle };
}

/** Beyond this no plate has the holes, and the dots would be a smear. */
const MOST_DRAWN = 200;

/** Evenly in rows from the top down, within a band that is centred on x = 0. */
export function pattern(count: number, width: number, top: number, bottom: number): { points: Point[]; pitch: number } {
  const drawn = Math.min(count, MOST_DRAWN);
  const height = Math.abs(bottom - top);
  const columns = Math.min(drawn, Math.max(2, Math.round(Math.sqrt((drawn * width) / height))));
  const rows = Math.ceil(drawn / columns);
  const points = Array.from({ length: drawn }, (_, i) => {
    const row = Math.floor(i / columns);
    const inRow = Math.min(columns, drawn - row * columns);
    return at(((i % columns) - (inRow - 1) / 2) * (width / columns), top + ((row + 0.5) * (bottom - top)) / rows);
  });
  return { points, pitch: Math.min(width / columns, height / rows) };
}
