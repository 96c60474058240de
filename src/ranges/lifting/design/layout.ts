/** Where the anchors go: balanced about the centre of gravity, and clear of the edges, the openings and each other. */
import type { Point } from '../../../core/index.js';
import { allShare, hasSpare, working } from './anchors.js';
import { ring, triangle } from './patterns.js';
import type { Obstacle } from './rating.js';
import type { LiftRequest } from './request.js';
import { edgeDistance, type Ground, isClear, isLegal, leastSpacing, rounded, SLACK } from './room.js';

/** Lifting on two lines this far in from the ends gives a uniform element its least bending. */
const IDEAL_INSET = 0.207;

/** Lines of anchors across the element. They stand in pairs about the centre of gravity, with any odd one on it. */
export interface Grid {
  /** The distance of each pair from the centre of gravity, the outer first. */
  reaches: number[];
  ys: number[];
}

const rowCount = ({ shape, anchors }: LiftRequest): number =>
  shape === 'double-t' || (shape === 'slab' && anchors > 2) ? 2 : 1;

export const lineCount = (request: LiftRequest): number => working(request.anchors) / rowCount(request);

/** The x of each line, from the left. */
export function linesAt({ request, centre }: Ground, reaches: number[]): number[] {
  const xs = reaches.map((reach) => centre.x - reach);
  if (lineCount(request) % 2) xs.push(centre.x);
  for (const reach of reaches.toReversed()) xs.push(centre.x + reach);
  return xs;
}

export function pointsOf(ground: Ground, { reaches, ys }: Grid): Point[] {
  const { request, centre } = ground;
  const xs = linesAt(ground, reaches);
  const points: Point[] = [];
  for (const y of ys) for (const x of xs) points.push({ x, y });
  return hasSpare(request.anchors) ? [...points, { x: centre.x, y: ys.length > 1 ? centre.y : (ys[0] ?? 0) }] : points;
}

function evenly(outer: number, lines: number): number[] {
  const reaches: number[] = [];
  for (let i = 0; i < Math.floor(lines / 2); i++) reaches.push(outer * (1 - (2 * i) / (lines - 1)));
  return reaches;
}

/** Each line under the middle of its own share of the length. */
export const plainReaches = (length: number, lines: number): number[] =>
  evenly((length * (lines - 1)) / (2 * lines), lines);

/** Values from `low` to `high` that are worth trying, nearest to the ideal first. */
function trials(ideal: number, low: number, high: number, critical: number[]): number[] {
  const usable = [Math.min(high, Math.max(low, ideal)), ...critical, low, high];
  return usable
    .filter((value) => value >= low - SLACK && value <= high + SLACK)
    .sort((a, b) => Math.abs(a - ideal) - Math.abs(b - ideal));
}

/** The y of each row, for each arrangement worth trying; or why the rows do not fit across. */
function rowPositions({ request, box, centre, room }: Ground): number[][] | Obstacle {
  if (request.shape === 'wall') return [[box.breadth]];
  if (request.shape === 'double-t') return [[box.breadth / 4, (3 * box.breadth) / 4]];
  if (request.shape !== 'slab') return [[centre.y]];

  const two = rowCount(request) === 2;
  // A spare anchor stands between the rows of a middle line.
  const least = two ? room.spacing * (hasSpare(request.anchors) && lineCount(request) % 2 ? 1 : 0.5) : 0;
  const needs = 2 * (room.edge + least);
  if (box.breadth < needs - SLACK) return { code: 'width', needs, has: box.breadth };
  const most = Math.min(centre.y, box.breadth - centre.y) - room.edge;
  if (most < least - SLACK) return { code: 'edge', needs: room.edge, has: Math.max(0, most + room.edge - least) };
  if (!two) return [[centre.y]];
  const critical = request.openings
    .flatMap(({ y, height }) => [y - room.edge, y + height + room.edge])
    .map((y) => Math.abs(y - centre.y));
  return trials((0.5 - IDEAL_INSET) * box.breadth, least, most, critical).map((half) => [
    centre.y - half,
    centre.y + half,
  ]);
}

/** Gives the legal reaches that are nearest to the wanted ones, on these rows. */
export function fitter(ground: Ground, ys: number[]): (wanted: number[]) => number[] | undefined {
  const { request, box, centre, room } = ground;
  const most = Math.min(centre.x, box.length - centre.x) - room.edge;
  const critical = request.openings
    .flatMap(({ x, width }) => [x - room.edge, x + width + room.edge])
    .map((x) => Math.abs(x - centre.x));
  const isFree = (reach: number): boolean =>
    ys.every((y) => isClear(ground, { x: centre.x - reach, y }) && isClear(ground, { x: centre.x + reach, y }));
  const nearest = (ideal: number, low: number, high: number): number | undefined => {
    const clamped = Math.min(high, Math.max(low, ideal));
    return low <= high && isFree(clamped) ? clamped : trials(ideal, low, high, critical).find(isFree);
  };

  const aside = ys.length > 1 ? Math.abs(centre.y - (ys[0] ?? 0)) : 0;
  const fromSpare = hasSpare(request.anchors) ? Math.sqrt(Math.max(0, room.spacing ** 2 - aside ** 2)) : 0;
  let low = lineCount(request) % 2 ? room.spacing : Math.max(room.spacing / 2, fromSpare);
  // Packed from the middle outwards, each pair's least reach leaves room for those inside it.
  const least: number[] = [];
  while (least.length < Math.floor(lineCount(request) / 2)) {
    const reach = nearest(low, low, most);
    if (reach === undefined) return () => undefined;
    least.unshift(reach);
    low = reach + room.spacing;
  }
  return (wanted) => {
    let high = most;
    return wanted.map((ideal, i) => {
      const reach = nearest(ideal, least[i] ?? 0, high) ?? least[i] ?? 0;
      high = reach - room.spacing;
      return reach;
    });
  };
}

/** In a wall, anchors go over piers if they can, and only otherwise over a lintel. */
export const overPiers = (ground: Ground): Ground => ({ ...ground, room: { ...ground.room, leastHeight: Infinity } });

function gridOn(ground: Ground, rows: number[][]): Grid | undefined {
  const { request, box, centre } = ground;
  const lines = lineCount(request);
  const wanted =
    lines > 2 && allShare(request) ? plainReaches(box.length, lines) : evenly((0.5 - IDEAL_INSET) * box.length, lines);
  let best: (Grid & { off: number }) | undefined;
  for (const ys of rows) {
    const reaches = fitter(ground, ys)(wanted);
    if (!reaches || !isLegal(ground, pointsOf(ground, { reaches, ys }))) continue;
    const across = ys.length > 1 ? Math.abs(centre.y - (ys[0] ?? 0) - (0.5 - IDEAL_INSET) * box.breadth) : 0;
    const off = reaches.reduce((sum, reach, i) => sum + Math.abs(reach - (wanted[i] ?? 0)), across / 2);
    if (!best || off < best.off) best = { reaches, ys, off };
    if (!request.openings.length) break;
  }
  return best;
}

/** Why given positions are not legal. */
function faultOf(ground: Ground, points: Point[]): Obstacle | undefined {
  const { edge, spacing } = ground.room;
  const nearest = Math.min(...points.map((point) => edgeDistance(ground, point)));
  if (nearest < edge - SLACK) return { code: 'edge', needs: edge, has: Math.max(0, nearest) };
  const closest = leastSpacing(ground, points);
  if (closest < spacing - SLACK) return { code: 'spacing', needs: spacing, has: closest };
  return isLegal(ground, points) ? undefined : { code: 'openings' };
}

/** People have fixed the outer lines. Any others stand evenly between them. */
function asStated(ground: Ground, [left, right]: [number, number], rows: number[][]): Point[] | Obstacle {
  const shifted = { ...ground, centre: { ...ground.centre, x: ground.centre.x + (right - left) / 2 } };
  const reaches = evenly((left + right) / 2, lineCount(ground.request));
  const tries = rows.map((ys) => pointsOf(shifted, { reaches, ys }));
  const points = tries.find((tried) => isLegal(ground, tried)) ?? tries[0] ?? [];
  const tidied = rounded(ground, points).map(({ y }, i) => ({ x: points[i]?.x ?? 0, y }));
  return faultOf(ground, points) ?? (isLegal(ground, tidied) ? tidied : points);
}

export interface Layout {
  points: Point[];
  /** For a grid that we chose, and may still improve: where it may stand, and its figures before rounding. */
  free?: { ground: Ground; grid: Grid };
}

function gridLayout(ground: Ground): Layout | Obstacle {
  const { request, box, centre, room } = ground;
  const lines = lineCount(request);
  const inRow = rowCount(request) === 1 ? request.anchors : lines;
  const needs = 2 * room.edge + (inRow - 1) * room.spacing;
  if (box.length < needs - SLACK) return { code: 'length', needs, has: box.length };
  const rows = rowPositions(ground);
  if (!Array.isArray(rows)) return rows;
  if (request.arms) return settled(asStated(ground, request.arms, rows));

  for (const own of request.shape === 'wall' && request.openings.length ? [overPiers(ground), ground] : [ground]) {
    const grid = gridOn(own, rows);
    if (grid) return { points: rounded(own, pointsOf(own, grid)), free: { ground: own, grid } };
  }
  const edge = Math.min(centre.x, box.length - centre.x) - ((inRow - 1) * room.spacing) / 2;
  if (edge < room.edge - SLACK) return { code: 'edge', needs: room.edge, has: Math.max(0, edge) };
  if (request.openings.length) return { code: 'openings' };
  return { code: 'length', needs: needs + room.spacing, has: box.length };
}

const settled = (found: Point[] | Obstacle): Layout | Obstacle => (Array.isArray(found) ? { points: found } : found);

export function layOut(ground: Ground): Layout | Obstacle {
  const { placed, round, shape, anchors, arms } = ground.request;
  if (placed) return faultOf(ground, placed) ?? { points: placed };
  if (round) return settled(ring(ground));
  // A triangle is as long as three halves of its radius.
  if (shape === 'slab' && anchors === 3) return settled(triangle(ground, arms && (arms[0] + arms[1]) / 1.5));
  return gridLayout(ground);
}
