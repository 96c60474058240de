import type { Point } from '../../../core/index.js';
import type { Shape } from './request.js';

/** The shortest leg, in whole mm, that keeps within β from one hook over the centre of gravity. None at β 0. */
export function leastLeg(shape: Shape, anchors: Point[], centre: Point, beta: number): number | undefined {
  // A wall's y is its height, which is no horizontal distance.
  const reach = Math.max(...anchors.map(({ x, y }) => Math.hypot(x - centre.x, shape === 'wall' ? 0 : y - centre.y)));
  // The micron keeps floating-point noise from rounding an exact length up.
  return beta > 0 && reach > 1 ? Math.ceil(reach / Math.sin((beta * Math.PI) / 180) - 1e-3) : undefined;
}
