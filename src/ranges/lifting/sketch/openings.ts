/** Openings on a face, each with the letter that the key gives it. */

import { at, boundsOf, box, COLOURS, type Item } from '../../../core/drawing/drawing.js';
import { CONCRETE } from '../../../core/drawing/frame.js';
import { overlap, type Point, type Rectangle } from '../../../core/index.js';
import { letter } from './marks.js';

export const openingName = (index: number): string =>
  index < 26 ? String.fromCharCode(65 + index) : String(index + 1);

export const holeMark = (hole: Rectangle): Item => box(hole, { ...CONCRETE, fill: COLOURS.paper });

/** Where an opening's letter might go, best first: inside it if there is room, then beside it. */
function letterPlaces({ x, y, width, height }: Rectangle): Point[] {
  const [midX, midY] = [x + width / 2, y + height / 2];
  const within = [at(midX, midY), at(x + width - 7, midY), at(x + 7, midY), at(midX, y + 8), at(x + 7, y + 8)];
  const beside = [at(x + width + 7, midY), at(x - 7, midY), at(midX, y - 8), at(midX, y + height + 8)];
  return width > 12 && height > 14 ? [...within, ...beside] : beside;
}

/** An opening with no clear place for its letter goes without. The key still says where it is. */
export function letters(holes: Rectangle[], body: Rectangle, marks: Item[]): Item[] {
  const onFace = ({ x, y, width, height }: Rectangle): boolean =>
    x > body.x && x + width < body.x + body.width && y > -6 && y + height < body.height + 6;
  const placed: Item[] = [];
  for (const [i, hole] of holes.entries()) {
    const taken = [...marks, ...placed].map(boundsOf).concat(holes.filter((other) => other !== hole));
    const found = letterPlaces(hole)
      .map((point) => letter(openingName(i), point))
      .find((text) => onFace(boundsOf(text)) && !taken.some((other) => overlap(other, boundsOf(text))));
    if (found) placed.push(found);
  }
  return placed;
}
