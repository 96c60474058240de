/** Where the anchors go: balanced about the centre of gravity, and clear of the edges, the openings and each other. */
import type { Point } from '../../../core/index.js';
import type { Obstacle } from './rating.js';
import type { Box, LiftRequest } from './request.js';

/** Lifting this far in from the ends gives a uniform element its least bending. */
const IDEAL_INSET = 0.207;
/** In mm. Covers floating-point noise only. */
const SLACK = 1e-6;

export interface Room {
  spacing: number;
  edge: number;
  /** The depth of concrete needed under an anchor in a wall's top edge. */
  leastHeight: number;
}

/** How many anchors stand in each row along the length. */
function rowsOf({ shape, anchors }: LiftRequest): [number] | [number, number] {
  const twoRows = shape === 'double-t' || (shape === 'slab' && anchors > 2);
  return twoRows ? [Math.ceil(anchors / 2), Math.floor(anchors / 2)] : [anchors];
}

/** Values from `low` to `high` that are worth trying, nearest to the ideal first. */
function trials(ideal: number, low: number, high: number, critical: number[]): number[] {
  const usable = [Math.min(high, Math.max(low, ideal)), ...critical, low, high];
  return usable
    .filter((value) => value >= low - SLACK && value <= high + SLACK)
    .sort((a, b) => Math.abs(a - ideal) - Math.abs(b - ideal));
}

function clearOfOpenings({ shape, openings }: LiftRequest, box: Box, points: Point[], room: Room): boolean {
  const gap = (at: number, from: number, size: number): number => Math.max(from - at, at - from - size);
  // An opening's side counts as an edge. In a wall, one that is deep enough below the anchor does not count.
  return points.every((point) =>
    openings.every(
      (opening) =>
        gap(point.x, opening.x, opening.width) >= room.edge - SLACK ||
        (shape === 'wall'
          ? box.breadth - opening.y - opening.height >= room.leastHeight
          : gap(point.y, opening.y, opening.height) >= room.edge - SLACK),
    ),
  );
}

function farApart(points: Point[], spacing: number): boolean {
  return points.every((p, i) => points.every((q, j) => j <= i || Math.hypot(p.x - q.x, p.y - q.y) >= spacing - SLACK));
}

/** Positions from -1 to 1, evenly spaced. */
function spread(count: number): number[] {
  return Array.from({ length: count }, (_, i) => (count === 1 ? 0 : (2 * i) / (count - 1) - 1));
}

/** The y of each row, for each arrangement worth trying; or why the rows do not fit across. */
function rowPositions(request: LiftRequest, box: Box, centre: Point, room: Room): number[][] | Obstacle {
  const [first, second] = rowsOf(request);
  if (request.shape === 'wall') return [[box.breadth]];
  if (request.shape === 'double-t') return [[box.breadth / 4, (3 * box.breadth) / 4]];
  if (request.shape !== 'slab') return [[centre.y]];

  const needs = 2 * room.edge + (second ? room.spacing : 0);
  if (box.breadth < needs - SLACK) return { code: 'width', needs, has: box.breadth };
  const [near, far] = [centre.y - room.edge, box.breadth - centre.y - room.edge];
  const cramped: Obstacle = { code: 'edge', needs: room.edge, has: Math.min(near, far) + room.edge };
  if (Math.min(near, far) < -SLACK) return cramped;
  if (!second) return [[centre.y]];

  // Unequal rows stand at unequal distances, which keeps the anchors' centroid on the centre of gravity.
  const [before, after] = [second / (first + second), first / (first + second)];
  const critical = request.openings.flatMap(({ y, height }) => [
    (centre.y - y + room.edge) / before,
    (y + height + room.edge - centre.y) / after,
  ]);
  const least = first === second ? room.spacing : room.spacing / 2;
  const gaps = trials((1 - 2 * IDEAL_INSET) * box.breadth, least, Math.min(near / before, far / after), critical);
  return gaps.length ? gaps.map((gap) => [centre.y - gap * before, centre.y + gap * after]) : cramped;
}

/** The distances left and right of the centre of gravity to the outer anchors; or why they do not fit along. */
function reaches(request: LiftRequest, box: Box, centre: Point, room: Room): [number, number][] | Obstacle {
  const [count] = rowsOf(request);
  const needs = 2 * room.edge + (count - 1) * room.spacing;
  if (box.length < needs - SLACK) return { code: 'length', needs, has: box.length };

  const least = ((count - 1) * room.spacing) / 2;
  const [left, right] = request.arms ?? [least, least];
  const edge = Math.min(centre.x - left, box.length - centre.x - right);
  if (edge < room.edge - SLACK) return { code: 'edge', needs: room.edge, has: Math.max(0, edge) };
  if (left + right < 2 * least - SLACK)
    return { code: 'spacing', needs: room.spacing, has: (left + right) / (count - 1) };
  if (request.arms) return [request.arms];

  const critical = request.openings
    .flatMap(({ x, width }) => [x - room.edge, x + width + room.edge])
    .flatMap((x) => spread(count).flatMap((t) => (t > 0 ? [Math.abs(x - centre.x) / t] : [])));
  const ideal = Math.round((0.5 - IDEAL_INSET) * box.length);
  return trials(ideal, least, least + edge - room.edge, critical).map((reach) => [reach, reach]);
}

export function layOut(request: LiftRequest, box: Box, centre: Point, room: Room): Point[] | Obstacle {
  const along = reaches(request, box, centre, room);
  if (!Array.isArray(along)) return along;
  const across = rowPositions(request, box, centre, room);
  if (!Array.isArray(across)) return across;

  const rows = rowsOf(request);
  for (const [left, right] of along) {
    for (const ys of across) {
      const points = rows.flatMap((count, row) =>
        spread(count).map((t) => ({ x: centre.x + (right - left) / 2 + (t * (left + right)) / 2, y: ys[row] ?? 0 })),
      );
      // Each web of a double-T is a beam of its own, so only a slab's rows can crowd each other.
      const spaced = request.shape !== 'slab' || farApart(points, room.spacing);
      if (spaced && clearOfOpenings(request, box, points, room)) return points;
    }
  }
  if (request.openings.length) return { code: 'openings' };
  return { code: 'width', needs: Math.ceil(2 * room.edge + (4 / 3) * room.spacing), has: box.breadth };
}
