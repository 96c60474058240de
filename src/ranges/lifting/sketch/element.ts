/** The parts that every view of a lifted element is made of. */

import { stationsAt, upright } from '../../../core/drawing/dimension.js';
import { at, boundsOf, box, COLOURS, circle, type Item, label, line, polygon } from '../../../core/drawing/drawing.js';
import { textWidth } from '../../../core/drawing/font.js';
import { CONCRETE, MARGIN, mm, TEXT, WIDTH } from '../../../core/drawing/frame.js';
import { overlap, type Point, type Rectangle } from '../../../core/index.js';
import type { LiftFigure } from '../figure.js';
import { openingName } from './words.js';

/** From an outline to its first line of dimensions. */
export const OFFSET = 11;

/** From millimetres to the picture. A view's top is at y = 0. */
export interface Scale {
  factor: number;
  x(real: number): number;
}

export function scaleFor(width: number, heights: [real: number, room: number][]): Scale {
  const figures = textWidth(mm(Math.max(...heights.map(([real]) => real))), TEXT);
  const room = WIDTH - 2 * Math.max(58, figures + OFFSET + 7 + MARGIN / 2);
  const factor = Math.min(room / width, ...heights.map(([real, most]) => most / real));
  return { factor, x: (real) => WIDTH / 2 + (real - width / 2) * factor };
}

const anchorColour = ({ product }: LiftFigure): string => (product ? COLOURS.blue : COLOURS.red);

export function centreMark({ x, y }: Point): Item[] {
  const quarter = (start: number): Item => {
    const arc = [0, 1, 2, 3, 4]
      .map((i) => start + (i * Math.PI) / 8)
      .map((a) => at(x + 6 * Math.cos(a), y + 6 * Math.sin(a)));
    return polygon([at(x, y), ...arc], { fill: COLOURS.ink });
  };
  return [circle(at(x, y), 6, { fill: COLOURS.paper, stroke: COLOURS.ink }), quarter(0), quarter(Math.PI)];
}

export function anchorMark(point: Point, figure: LiftFigure): Item {
  return circle(point, 3.6, { fill: anchorColour(figure), stroke: COLOURS.paper, weight: 0.8 });
}

/** Anchors seen from the side, each as long as it really is where that can be seen. */
export function stems(xs: number[], figure: LiftFigure, { factor }: Scale): Item[] {
  const paint = { stroke: anchorColour(figure), weight: 2 };
  const length = (figure.product?.length ?? 0) * factor;
  return xs.flatMap((x) => [anchorMark(at(x, 0), figure), line([at(x, 0), at(x, length)], paint)]);
}

export function outline(width: number, height: number, scale: Scale): Item {
  return box({ x: scale.x(0), y: 0, width: width * scale.factor, height: height * scale.factor }, CONCRETE);
}

export function heightOf(real: number, scale: Scale): Item[] {
  const levels = stationsAt([0, real], (y) => y * scale.factor);
  return upright(levels, scale.x(0) - OFFSET, scale.x(0));
}

/** Where an opening's letter might go, best first: inside it if there is room, then beside it. */
function letterPlaces({ x, y, width, height }: Rectangle): Point[] {
  const [midX, midY] = [x + width / 2, y + height / 2];
  const within = [at(midX, midY), at(x + width - 7, midY), at(x + 7, midY), at(midX, y + 8)];
  const beside = [at(x + width + 7, midY), at(x - 7, midY), at(midX, y - 8), at(midX, y + height + 8)];
  return width > 12 && height > 14 ? [...within, ...beside] : beside;
}

/** An opening with no clear place for its letter goes without. The key still says where it is. */
function letters(holes: Rectangle[], body: Rectangle, marks: Item[]): Item[] {
  const onFace = ({ x, y, width, height }: Rectangle): boolean =>
    x > body.x && x + width < body.x + body.width && y > -6 && y + height < body.height + 6;
  const placed: Item[] = [];
  for (const [i, hole] of holes.entries()) {
    const taken = [...marks, ...placed].map(boundsOf).concat(holes.filter((other) => other !== hole));
    const letter = letterPlaces(hole)
      .map((point) => label(openingName(i), point, { ...TEXT, bold: true }, 'centre'))
      .find((text) => onFace(boundsOf(text)) && !taken.some((other) => overlap(other, boundsOf(text))));
    if (letter) placed.push(letter);
  }
  return placed;
}

/** The largest face, with its openings, its anchors and any `lines` that cross it. */
export function face(figure: LiftFigure, scale: Scale, lines: Item[] = []): Item[] {
  const { length, breadth, openings, anchors, centreOfGravity } = figure;
  const draw = ({ x, y }: Point): Point => at(scale.x(x), (breadth - y) * scale.factor);
  const body = outline(length, breadth, scale);
  const holes = openings.map(({ x, y, width, height }) => ({
    ...draw(at(x, y + height)),
    width: width * scale.factor,
    height: height * scale.factor,
  }));
  const marks = [
    ...lines,
    ...centreMark(draw(centreOfGravity)),
    ...anchors.map((anchor) => anchorMark(draw(anchor), figure)),
  ];
  return [
    body,
    ...holes.map((hole) => box(hole, { ...CONCRETE, fill: COLOURS.paper })),
    ...marks,
    ...letters(holes, boundsOf(body), marks),
    ...heightOf(breadth, scale),
  ];
}
