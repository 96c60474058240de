/** Openings as people place them: from an end or from the middle, so that they keep their place when the element is resized. */

import type { Value } from '../../../core/inputs.js';
import { num } from '../../../core/step.js';
import type { Box, Opening } from '../design/request.js';

/** Along one axis: 0 measures from the start, 0.5 centres, 1 measures back from the far end. */
export type Placing = [from: 0 | 0.5 | 1, distance: number];
export type OpeningSpec = [width: number, height: number, ...x: Placing, ...y: Placing];

export function openingSpecs(value: Value | null | undefined): OpeningSpec[] {
  return (value ?? []) as OpeningSpec[];
}

export function placeOpening([width, height, fromX, dx, fromY, dy]: OpeningSpec, box: Box): Opening {
  const at = (from: number, distance: number, free: number): number =>
    from === 1 ? free - distance : from * free + distance;
  return { x: at(fromX, dx, box.length - width), y: at(fromY, dy, box.breadth - height), width, height };
}

export function openingText([width, height, fromX, dx, fromY, dy]: OpeningSpec): string {
  const along = fromX === 0.5 ? 'centred in length' : `${num(dx)} mm from the ${fromX ? 'right' : 'left'}`;
  const across = fromY === 0.5 ? 'centred across' : `${num(dy)} mm from the ${fromY ? 'top' : 'bottom'}`;
  return `opening ${num(width)} × ${num(height)} mm ${along} and ${across}`;
}

export function overlap(a: Opening, b: Opening): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function inside({ x, y, width, height }: Opening, box: Box): boolean {
  const fits = (at: number, size: number, extent: number): boolean =>
    at >= 0 && size < extent && at + size <= extent + 1e-6;
  return fits(x, width, box.length) && fits(y, height, box.breadth);
}

/** While an opening is being asked about, a bare size is the opening's and never the element's. */
export const A_SIZE = '^[\\d.,]+ ?[a-z]{0,4} ?(wide|x|by|\\*)';
