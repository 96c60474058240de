/** Whether anchors have the room that their table asks for. */
import type { Point } from '../../../core/index.js';
import type { Box, LiftRequest } from './request.js';

/** In mm. Covers floating-point noise only. */
export const SLACK = 1e-6;
/** Positions are multiples of this, in mm, where there is room to round them. */
export const GRID = 5;

export interface Room {
  spacing: number;
  edge: number;
  /** The depth of concrete needed under an anchor in a wall's top edge. */
  leastHeight: number;
}

export const NO_LIMITS: Room = { spacing: 0, edge: 0, leastHeight: 0 };

/** An element to put anchors in. */
export interface Ground {
  request: LiftRequest;
  box: Box;
  centre: Point;
  room: Room;
}

export const onGrid = (value: number): number => GRID * Math.round(value / GRID);

const gap = (at: number, from: number, size: number): number => Math.max(from - at, at - from - size);

/** An opening's side counts as an edge. In a wall, one that is deep enough below the anchor does not count. */
export function isClear({ request: { shape, openings }, box, room }: Ground, { x, y }: Point): boolean {
  return openings.every(
    (opening) =>
      gap(x, opening.x, opening.width) >= room.edge - SLACK ||
      (shape === 'wall'
        ? box.breadth - opening.y - opening.height >= room.leastHeight
        : gap(y, opening.y, opening.height) >= room.edge - SLACK),
  );
}

export function edgeDistance({ request: { shape, round }, box }: Ground, { x, y }: Point): number {
  if (round) return box.length / 2 - Math.hypot(x - box.length / 2, y - box.length / 2);
  const ends = Math.min(x, box.length - x);
  return shape === 'slab' ? Math.min(ends, y, box.breadth - y) : ends;
}

/** Each web of a double-T is a beam of its own, so its rows can't crowd each other. */
export function leastSpacing({ request }: Ground, points: Point[]): number {
  let least = Infinity;
  for (const p of points)
    for (const q of points)
      if (p !== q && (request.shape !== 'double-t' || p.y === q.y))
        least = Math.min(least, (p.x - q.x) ** 2 + (p.y - q.y) ** 2);
  return Math.sqrt(least);
}

export function isLegal(ground: Ground, points: Point[]): boolean {
  const { edge, spacing } = ground.room;
  return (
    points.every((point) => edgeDistance(ground, point) >= edge - SLACK && isClear(ground, point)) &&
    leastSpacing(ground, points) >= spacing - SLACK
  );
}

/** Rounds each axis if it can: to the nearest, or else towards or away from the centre of gravity. */
export function rounded(ground: Ground, points: Point[]): Point[] {
  let result = points;
  for (const axis of ground.request.shape === 'slab' ? (['x', 'y'] as const) : (['x'] as const)) {
    const middle = ground.centre[axis];
    for (const outwards of [0, -1, 1]) {
      const tried = result.map((point) => {
        const side = Math.sign(Math.round(point[axis] - middle));
        // A half rounds inwards on both sides, which keeps the balance.
        const nudge = side * (outwards ? outwards * (GRID / 2 - 1e-4) : -1e-4);
        const at = onGrid(point[axis] + nudge);
        return axis === 'x' ? { x: at, y: point.y } : { x: point.x, y: at };
      });
      if (!isLegal(ground, tried)) continue;
      result = tried;
      break;
    }
  }
  return result;
}
