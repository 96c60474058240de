/** Anchors round a circle: three in a slab, and any number in a round slab. */
import type { Point } from '../../../core/index.js';
import { hasSpare, working } from './anchors.js';
import type { Obstacle } from './rating.js';
import { edgeDistance, GRID, type Ground, isLegal, rounded, SLACK } from './room.js';

const ROUND_RADIUS = 0.7;
const SINE_60 = Math.sqrt(3) / 2;

function circle({ x, y }: Point, radius: number, count: number, start: number): Point[] {
  // Anchors of one line must have exactly the same x.
  const tidy = (value: number): number => Math.round(value * 1e7) / 1e7;
  const points = Array.from({ length: count }, (_, i) => {
    const angle = start + (2 * Math.PI * i) / count;
    return { x: x + tidy(radius * Math.cos(angle)), y: y + tidy(radius * Math.sin(angle)) };
  });
  return points.sort((a, b) => a.y - b.y || a.x - b.x);
}

/** The largest equilateral triangle that fits about the centre of gravity. Only then do three anchors bear equally. */
export function triangle(ground: Ground, reach?: number): Point[] | Obstacle {
  const { box, centre, room, request } = ground;
  const [left, right] = [centre.x - room.edge, box.length - centre.x - room.edge];
  const [near, far] = [centre.y - room.edge, box.breadth - centre.y - room.edge];
  const least = room.spacing / (2 * SINE_60);
  const [along, across] = [Math.min(left, right) / SINE_60, Math.min(near, far) / SINE_60];
  const turns = [
    { start: 0, most: Math.min(right, 2 * left, across) },
    { start: Math.PI, most: Math.min(left, 2 * right, across) },
    { start: Math.PI / 2, most: Math.min(far, 2 * near, along) },
    { start: -Math.PI / 2, most: Math.min(near, 2 * far, along) },
  ];
  const largest = Math.max(...turns.map(({ most }) => most));
  for (let radius = reach ?? largest; radius >= Math.max(least, GRID) - SLACK; radius -= 2 * GRID) {
    const tries = turns
      .filter(({ most }) => most >= radius - SLACK)
      .map(({ start }) => circle(centre, radius, 3, start));
    const points = tries.find((tried) => isLegal(ground, tried));
    if (points) return rounded(ground, points);
    if (reach) break;
  }
  if (reach && reach < least) return { code: 'spacing', needs: room.spacing, has: 2 * SINE_60 * reach };
  if (reach && reach > largest)
    return { code: 'edge', needs: room.edge, has: Math.max(0, room.edge + largest - reach) };
  if (request.openings.length && largest >= least) return { code: 'openings' };
  const needs = 2 * room.edge + room.spacing;
  return across < least
    ? { code: 'width', needs, has: box.breadth }
    : { code: 'length', needs: 2 * (room.edge + least), has: box.length };
}

/** On a circle of 0.7 of the radius, or less for the edge distance, set so that the anchors pair up across the slab. */
export function ring(ground: Ground): Point[] | Obstacle {
  const { centre, room, request } = ground;
  const count = working(request.anchors);
  const radius = edgeDistance(ground, centre);
  const reach = count === 1 ? 0 : Math.min(ROUND_RADIUS * radius, radius - room.edge);
  const outer = circle(centre, reach, count, count > 3 ? Math.PI / count : 0);
  const points = hasSpare(request.anchors) ? [...outer, centre] : outer;
  if (reach >= 0 && isLegal(ground, points)) return rounded(ground, points);
  if (request.openings.length) return { code: 'openings' };
  const least =
    count === 1
      ? 0
      : Math.max(room.spacing / (2 * Math.sin(Math.PI / count)), points.length > count ? room.spacing : 0);
  return { code: 'width', needs: Math.max(2 * (least + room.edge), (2 * least) / ROUND_RADIUS), has: 2 * radius };
}
