/** The concrete that one design needs around its bolts. The product's own minima are often less. */

import { within } from '../../core/index.js';
import type { BoltSize } from './catalog.js';
import { type Rating, rate } from './design.js';
import type { BoltLoads, Fixing } from './request.js';

/** Each is a least length in millimetres, and the design holds with all of them at once. */
export interface Room {
  thickness: number;
  /** The stated edges, nearest first. */
  edges: number[];
  /** Zero for one bolt. */
  spacing: number;
  /** To any edge that was not stated. */
  clear: number;
}

const STEP = 10;
const SLACK = 1e-9;

const leastEdge = (size: BoltSize, { count, spacing }: Fixing): number =>
  count === 1 || spacing >= size.s_for_c ? size.c_min : size.c_for_s;

/** How far the method looks for an edge. One that decides the shear breaks out to 1.5 times its distance sideways. */
function reach(size: BoltSize, { tension, shear, edges }: Fixing & BoltLoads, own: Rating): number {
  if (tension && !shear) return 3 * size.h_ef;
  const deciding = edges[own.shearModes.filter(({ name }) => name.endsWith('edge')).indexOf(own.shear)] ?? 0;
  return Math.max(10 * size.h_ef, 60 * size.diameter, Math.ceil(1.5 * deciding));
}

/** Whether the design, or with no load its stated capacity, survives a corner made by edges at `clear`. */
function holdsAt(clear: number, size: BoltSize, request: Fixing & BoltLoads, own: Rating): boolean {
  const [first = clear, second = clear] = request.edges;
  const corner = [first, second];
  return (first > second ? [corner, corner.toReversed()] : [corner]).every((edges) => {
    const there = rate(size, { ...request, edges });
    if (request.tension || request.shear) return within(there.utilisation) || !within(own.utilisation);
    return there.tension.kN >= own.tension.kN - SLACK && there.shear.kN >= own.shear.kN - SLACK;
  });
}

export function roomFor(size: BoltSize, request: Fixing & BoltLoads): Room {
  const { thickness = size.h_min, edges, spacing } = request;
  const own = rate(size, request);
  let clear = Math.max(reach(size, request, own), leastEdge(size, request));
  while (!holdsAt(clear, size, request, own)) clear = (Math.floor(clear / STEP) + 1) * STEP;
  return { thickness, edges, spacing, clear };
}
