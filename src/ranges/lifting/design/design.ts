/** Checks every wanted anchor in every stage, for capacity and for fit. */

import { type Point, type Step, within } from '../../../core/index.js';
import { isNamed, type LiftingProduct, liftingProducts, type System } from '../catalog/terwa.js';
import { type Bending, breaks, screen } from './bending.js';
import { type Layout, layOut } from './layout.js';
import { type Loads, loadsOf } from './loads.js';
import { leastBending } from './placing.js';
import { type Capacity, type Member, memberOf, type Obstacle, type Rating, ratingsOf } from './rating.js';
import type { LiftRequest } from './request.js';
import { NO_LIMITS, SLACK } from './room.js';
import { type Overload, overloadOf, reachOf, type Slings, slingsOf } from './slings.js';

export interface Verdict {
  product: LiftingProduct;
  rating: Rating;
  /** Empty when it passes. */
  obstacles: Obstacle[];
  /** The stage that uses most of its capacity. Absent when no table rates the anchor here. */
  deciding: Capacity | undefined;
  utilisation: number;
  /** Present when it passes. */
  layout?: Layout;
}

/** The best anchor where it goes, with what that does to the element and asks of the gear. */
export interface Lift {
  verdict: Verdict;
  positions: Point[];
  /** The deciding check first. */
  bending: Bending[];
  slings: Slings;
}

export interface LiftResult extends Loads {
  request: LiftRequest;
  steps: Step[];
  member: Member | undefined;
  /** Best first. Empty without the dimensions that the tables need. */
  verdicts: Verdict[];
  /** Absent when no anchor passes. */
  lift?: Lift;
  slings: Slings;
  /** Either of these fails the lift, whatever the anchors carry. */
  overload?: Overload;
  broken?: Bending;
}

const USUAL_FINISH = { 'T-slot': 'black', HBB: 'zinc' } as const;

/** Keyed by validated choices and catalogue names only, so it cannot grow without bound. */
const chosen = new Map<string, LiftingProduct[]>();

/** Black T-slots and zinc-plated M-thread sockets, unless something else was asked for. */
export function wantedProducts({ system, finish, thread, name }: LiftRequest['wanted']): LiftingProduct[] {
  const key = `${system}|${finish}|${thread}|${name}`;
  const products =
    chosen.get(key) ??
    liftingProducts().filter(
      ({ anchor, finish: own }) =>
        own === (finish ?? USUAL_FINISH[anchor.system]) &&
        (!system || anchor.system === system) &&
        // Half of the T-slots are in no table. They are judged only when named, to say so.
        (name
          ? isNamed(anchor, name)
          : anchor.system === 'HBB' || anchor.slab.rows.length + anchor.beam.rows.length > 0) &&
        (anchor.system === 'HBB' ? anchor.thread === (thread ?? (name ? anchor.thread : 'M')) : !thread),
    );
  if (products.length) chosen.set(key, products);
  return products;
}

export const usage = (capacity: Capacity): number => capacity.stage.loadKN / capacity.capacityKN;
export const passes = (verdict: Verdict): boolean => verdict.obstacles.length === 0;

function judgeRating(request: LiftRequest, loads: Loads, product: LiftingProduct, rating: Rating): Verdict {
  let deciding: Capacity | undefined;
  for (const capacity of rating.capacities) if (!deciding || usage(capacity) > usage(deciding)) deciding = capacity;
  const utilisation = deciding ? usage(deciding) : Infinity;
  const obstacles = [...rating.obstacles];
  if (deciding && !within(utilisation)) obstacles.push({ code: 'capacity', ...deciding });
  const verdict: Verdict = { product, rating, obstacles, deciding, utilisation };
  if (passes(verdict) && request.box && loads.centre) {
    const layout = layOut({ request, box: request.box, centre: loads.centre, room: rating });
    if ('points' in layout) verdict.layout = layout;
    else verdict.obstacles = [layout];
  }
  return verdict;
}

function judge(request: LiftRequest, loads: Loads, member: Member, product: LiftingProduct): Verdict {
  const [plain, reinforced] = ratingsOf(product.anchor, member, loads.stages);
  const first = judgeRating(request, loads, product, plain);
  return passes(first) || !reinforced ? first : judgeRating(request, loads, product, reinforced);
}

/** Rounding shifts the lines' shares a little, so a check this near its limit is not taken as settled. */
const NEAR = 0.01;

/** Moving the lines only lowers the bending along the element, so it can't alter whether this cracks. */
const isSettled = (checks: Bending[]): boolean =>
  checks.every(({ utilisation }) => utilisation < 1 - NEAR) ||
  (checks.some(({ way, utilisation }) => (way === 'up' || way === 'across') && utilisation > 1 + NEAR) &&
    !checks.some(breaks));

function liftBy(request: LiftRequest, loads: Loads, verdict: Verdict | undefined, rough = false): Lift | undefined {
  if (!verdict?.layout) return undefined;
  const at = (positions: Point[]): Lift => ({
    verdict,
    positions,
    bending: screen(request, loads, positions),
    slings: slingsOf(request, loads, positions),
  });
  const first = rough ? at(verdict.layout.points) : undefined;
  if (first && isSettled(first.bending)) return first;
  const positions = leastBending(verdict.layout, loads);
  return first?.positions === positions ? first : at(positions);
}

/** The angle was set by the best anchor's positions. One that must stand further out would have flatter slings. */
function withinReach(request: LiftRequest, { centre }: Loads, verdict: Verdict): Verdict {
  const needs = request.legReach && centre && verdict.layout ? reachOf(request, verdict.layout.points, centre) : 0;
  const has = request.legReach ?? 0;
  return needs > has + SLACK ? { ...verdict, obstacles: [{ code: 'reach', needs, has }] } : verdict;
}

export function designLift(request: LiftRequest): LiftResult {
  const steps: Step[] = [];
  const loads = loadsOf(request, steps);
  const member = request.box && memberOf(request, request.box);
  const judged = member ? wantedProducts(request.wanted).map((product) => judge(request, loads, member, product)) : [];
  const lift = liftBy(request, loads, judged.find(passes));
  const verdicts = judged.map((verdict) =>
    verdict === lift?.verdict ? verdict : withinReach(request, loads, verdict),
  );
  const slings = lift?.slings ?? slingsOf(request, loads);
  const [overload, broken] = [overloadOf(request, slings), lift?.bending.find(breaks)];
  return { ...loads, request, steps, member, verdicts, lift, slings, overload, broken };
}

/**
 * The best anchor of one system (or of either) that passes, without the working: for trying many changes quickly.
 * With `rough`, its lines are moved only if that could decide whether the element cracks.
 */
export function firstPassing(request: LiftRequest, system?: System, rough = false): Lift | undefined {
  if (!request.box) return undefined;
  const loads = loadsOf(request);
  const member = memberOf(request, request.box);
  const largest = Math.max(...loads.stages.map((stage) => stage.loadKN));
  for (const product of wantedProducts(request.wanted)) {
    const { anchor } = product;
    if ((system && anchor.system !== system) || !within(largest / anchor.group) || anchor.length > member.height)
      continue;
    const verdict = judge(request, loads, member, product);
    if (passes(verdict)) return liftBy(request, loads, verdict, rough);
  }
  return undefined;
}

export const isSound = (request: LiftRequest, { bending, slings }: Lift): boolean =>
  !bending.some(breaks) && !overloadOf(request, slings);

/** Where anchors that needed no room would go. */
export function idealPositions(request: LiftRequest, centre: Point | undefined): Point[] {
  const layout = request.box && centre && layOut({ request, box: request.box, centre, room: NO_LIMITS });
  return layout && 'points' in layout ? layout.points : [];
}

/** The least load group that covers every stage. A load group is a ceiling, not a capacity. */
export function leastLoadGroup({ stages }: Loads): number | undefined {
  return liftingProducts().find(({ anchor }) => stages.every((stage) => within(stage.loadKN / anchor.group)))?.anchor
    .group;
}
