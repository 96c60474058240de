/** Openings as people place them: from an end or from the middle, so that they keep their place when the element is resized. */

import { z } from 'zod';
import { num } from '../../../core/index.js';
import type { Box, Opening } from '../design/index.js';

/** x and y are distances to its nearest side, in mm, and 0 where it is centred. */
export const openingSpec = z.object({
  width: z.number(),
  height: z.number(),
  xFrom: z.enum(['left', 'centre', 'right']),
  x: z.number(),
  yFrom: z.enum(['bottom', 'centre', 'top']),
  y: z.number(),
});
export type OpeningSpec = z.infer<typeof openingSpec>;

export function placeOpening({ width, height, xFrom, x, yFrom, y }: OpeningSpec, box: Box): Opening {
  const at = (from: typeof xFrom | typeof yFrom, distance: number, free: number): number =>
    from === 'centre' ? free / 2 : from === 'right' || from === 'top' ? free - distance : distance;
  return { x: at(xFrom, x, box.length - width), y: at(yFrom, y, box.breadth - height), width, height };
}

export function openingText({ width, height, xFrom, x, yFrom, y }: OpeningSpec): string {
  const along = xFrom === 'centre' ? 'centred in length' : `${num(x)} mm from the ${xFrom}`;
  const across = yFrom === 'centre' ? 'centred across' : `${num(y)} mm from the ${yFrom}`;
  return `opening ${num(width)} × ${num(height)} mm ${along} and ${across}`;
}

export function inside({ x, y, width, height }: Opening, box: Box): boolean {
  const fits = (at: number, size: number, extent: number): boolean =>
    at >= 0 && size < extent && at + size <= extent + 1e-6;
  return fits(x, width, box.length) && fits(y, height, box.breadth);
}

export const inCircle = ({ x, y, width, height }: Opening, radius: number): boolean =>
  Math.hypot(Math.max(radius - x, x + width - radius), Math.max(radius - y, y + height - radius)) < radius;

/** While an opening is being asked about, a bare size is the opening's and never the element's. */
export const A_SIZE = '^[\\d.,]+ ?[a-z]{0,4} ?(wide|x|by|\\*)';
