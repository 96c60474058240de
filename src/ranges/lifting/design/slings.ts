/** What the element hangs from: the rigging, its least legs and chain, and the load on the hook. */
import { type Point, within } from '../../../core/index.js';
import { chains } from '../catalog/chains.js';
import { hookedOn } from './anchors.js';
import type { Loads } from './loads.js';
import type { LiftRequest } from './request.js';

/** Lifting gear is rated in tonnes of this many kN. */
export const GEAR_TONNE = 9.81;

/**
 * one-leg: one anchor. legs: fixed legs from one hook. sheaves: from one hook, with the anchors paired over sheaves.
 * spreader: a beam with one drop to each of two anchors. slung-pairs: a beam with a two-leg sling to each pair.
 */
export type Rig = 'one-leg' | 'legs' | 'sheaves' | 'spreader' | 'slung-pairs';

export interface Slings {
  rig: Rig;
  /** In tonnes: on the hook at the plant and on site, on the most loaded leg, and on one sling with all its legs. */
  hookT: number;
  siteHookT: number;
  legT: number;
  slingT: number;
  /** The legs of one sling that count. */
  legs: number;
  /** The furthest anchor from the hook's plumb line. Absent under a spreader, whose size is not known. */
  reach?: number;
  /** The least that suit every stage. */
  length?: number;
  headroom?: number;
  /** Absent when the table has none large enough. */
  chain?: number;
}

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export const legLength = (reach: number, beta: number): number => reach / Math.sin(radians(beta));
export const headroomFor = (reach: number, beta: number): number => reach / Math.tan(radians(beta));
/** A leg that can't reach lies flat. */
export const angleOf = (reach: number, length: number): number =>
  (Math.asin(Math.min(1, reach / length)) * 180) / Math.PI;

export function rigOf({ anchors, bearing, shape, spreader, compensating }: LiftRequest): Rig {
  if (anchors === 1) return 'one-leg';
  if (spreader) return anchors > 3 ? 'slung-pairs' : 'spreader';
  const shared = bearing > 3 || (anchors === 3 ? shape !== 'slab' : anchors > 3 && (bearing > 2 || compensating));
  return shared ? 'sheaves' : 'legs';
}

/** How far a leg must reach sideways. Under a spreader that is within one pair, where the pairs are known. */
export function reachOf(request: LiftRequest, points: Point[], centre: Point): number {
  const hooked = hookedOn(request, points, centre);
  const rig = rigOf(request);
  if (rig === 'spreader') return 0;
  // A wall's y is its height, which is no horizontal distance.
  const across = ({ y }: Point): number => (request.shape === 'wall' ? 0 : Math.abs(y - centre.y));
  if (rig !== 'slung-pairs') return Math.max(...hooked.map((point) => Math.hypot(point.x - centre.x, across(point))));
  if (request.shape === 'slab' || request.shape === 'double-t') return Math.max(...hooked.map(across));
  return Math.max(...hooked.map(({ x }, i) => (i % 2 ? (x - (hooked[i - 1]?.x ?? x)) / 2 : 0)));
}

function chainFor(legT: number, slingT: number, legs: number): number | undefined {
  const column = legs === 1 ? 'one' : legs === 2 ? 'two' : 'four';
  return chains().rows.find((row) => within(legT / row.one) && within(slingT / row[column]))?.chain;
}

export function slingsOf(request: LiftRequest, { stages, weight, centre }: Loads, points: Point[] = []): Slings {
  const { bearing, arms } = request;
  const rig = rigOf(request);
  const hookT = Math.max(weight, stages.find(({ stage }) => stage === 'demould')?.totalKN ?? 0) / GEAR_TONNE;
  const legT = Math.max(...stages.map(({ loadKN }) => loadKN)) / GEAR_TONNE;
  const larger = arms ? Math.max(...arms) / (arms[0] + arms[1]) : 0;
  const legs = rig === 'spreader' ? 1 : rig === 'slung-pairs' ? Math.min(2, bearing) : bearing;
  const slingT = hookT * (rig === 'spreader' ? Math.max(larger, 1 / bearing) : legs / bearing);
  const slings: Slings = { rig, hookT, siteHookT: weight / GEAR_TONNE, legT, slingT, legs };
  slings.chain = chainFor(legT, slingT, legs);
  if (request.spreader || rig === 'one-leg') return slings;
  const reach = centre && points.length ? reachOf(request, points, centre) : arms?.[0];
  const beta = Math.min(...stages.map((stage) => stage.beta));
  if (!reach) return slings;
  return Object.assign(
    slings,
    { reach },
    beta > 0 && { length: legLength(reach, beta), headroom: headroomFor(reach, beta) },
  );
}

export interface Overload {
  gear: 'crane' | 'site-crane' | 'sling';
  ratedT: number;
  loadT: number;
}

export function overloadOf({ ratings }: LiftRequest, { hookT, siteHookT, slingT }: Slings): Overload | undefined {
  const checks: Overload[] = [
    { gear: 'crane', ratedT: ratings.crane ?? Infinity, loadT: hookT },
    { gear: 'site-crane', ratedT: ratings.siteCrane ?? Infinity, loadT: siteHookT },
    { gear: 'sling', ratedT: ratings.sling ?? Infinity, loadT: slingT },
  ];
  return checks.find(({ ratedT, loadT }) => !within(loadT / ratedT));
}
