/** Which of the anchors that are cast in do the work. */
import type { Point } from '../../../core/index.js';
import type { LiftRequest } from './request.js';

type Counts = Pick<LiftRequest, 'anchors' | 'bearing'>;

/** Rigging shares a load between pairs, so of five or seven one is spare. It goes at the centre of gravity. */
export const hasSpare = (anchors: number): boolean => anchors > 3 && anchors % 2 === 1;

export const working = (anchors: number): number => anchors - Number(hasSpare(anchors));

export const allShare = ({ anchors, bearing }: Counts): boolean => bearing >= working(anchors);

export function hookedOn({ anchors }: Counts, points: Point[], centre: Point): Point[] {
  if (!hasSpare(anchors)) return points;
  const away = ({ x, y }: Point): number => Math.hypot(x - centre.x, y - centre.y);
  const spare = points.reduce((a, b) => (away(b) < away(a) ? b : a));
  return points.filter((point) => point !== spare);
}
