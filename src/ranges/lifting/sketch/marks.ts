/** The symbols that a lift's views share, and the key's rows that explain them. */

import {
  at,
  COLOURS,
  circle,
  type Item,
  label,
  line,
  type Paint,
  polygon,
  shift,
} from '../../../core/drawing/drawing.js';
import { MARGIN, TEXT, WIDTH } from '../../../core/drawing/frame.js';
import { paragraph } from '../../../core/drawing/text.js';
import type { Point } from '../../../core/index.js';
import type { LiftFigure } from '../figure.js';

export const SLING: Paint = { stroke: COLOURS.blue, weight: 1.5 };
export const BAR: Paint = { stroke: COLOURS.amber, weight: 2 };

export const anchorColour = ({ product }: LiftFigure): string => (product ? COLOURS.blue : COLOURS.red);

export function centreMark({ x, y }: Point): Item[] {
  const quarter = (start: number): Item =>
    polygon([at(x, y), ...arc(at(x, y), 6, start, start + 90)], { fill: COLOURS.ink });
  return [circle(at(x, y), 6, { fill: COLOURS.paper, stroke: COLOURS.ink }), quarter(0), quarter(180)];
}

/** Angles are in degrees, clockwise from straight up. */
export function polar({ x, y }: Point, radius: number, degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return at(x + radius * Math.sin(radians), y - radius * Math.cos(radians));
}

export const arc = (centre: Point, radius: number, from: number, to: number, pieces = 8): Point[] =>
  Array.from({ length: pieces + 1 }, (_, i) => polar(centre, radius, from + ((to - from) * i) / pieces));

export function anchorMark(point: Point, figure: LiftFigure, spare = false, radius = 3.8): Item {
  const colour = anchorColour(figure);
  const paint = spare ? { fill: COLOURS.paper, stroke: colour, weight: 1.6 } : { fill: colour, stroke: COLOURS.paper };
  return circle(point, radius, paint);
}

export const letter = (text: string, point: Point): Item => label(text, point, { ...TEXT, bold: true }, 'centre');

/** `mark` is drawn about the origin. */
export function keyRow(mark: Item[], text: string, left = MARGIN, colour = COLOURS.ink): Item[] {
  return [...shift(mark, left + 7, 8), ...paragraph(text, left + 20, WIDTH - MARGIN - left - 20, { ...TEXT, colour })];
}

export const sheaveMark = (point: Point): Item[] => [
  circle(point, 5, { stroke: COLOURS.ink, weight: 1.4, fill: COLOURS.paper }),
  circle(point, 1.4, { fill: COLOURS.ink }),
];

export const beamMark = (from: Point, to: Point): Item => line([from, to], { stroke: COLOURS.ink, weight: 4 });
