/** Checks the wanted anchors in every stage, for capacity and for fit. */

import { type Point, type Step, stockedFirst, within } from '../../../core/index.js';
import { type LiftingProduct, liftingProducts, type System } from '../catalog/terwa.js';
import { type Bending, breaks, cracks, screen } from './bending.js';
import { type Layout, layOut } from './layout.js';
import { type Loads, loadsOf } from './loads.js';
import { leastBending } from './placing.js';
import { type Capacity, type Member, memberOf, type Obstacle, type Rating, ratingsOf } from './rating.js';
import type { LiftRequest } from './request.js';
import { NO_LIMITS, SLACK } from './room.js';
import { type Overload, overloadOf, reachOf, type Slings, slingsOf } from './slings.js';
import { isStocked, wantedProducts } from './wanted.js';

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

export const usage = (capacity: Capacity): number => capacity.stage.loadKN / capacity.capacityKN;
export const passes = (verdict: Verdict): boolean => verdict.obstacles.length === 0;

function judgeRating(request: LiftRequest, loads: Loads, product: LiftingProduct, rating: Rating): Verdict {
  let deciding: Capacity | undefined;
  for (const capacity of rating.capacities) if (!deciding || usage(capacity) > usage(deciding)) deciding = capacity;
  const utilisation = deciding ? usage(deciding) : Infinity;
  const obstacles = [...rating.obstacles];
  if (deciding && !within(utilisation))
    obstacles.push({ code: 'capacity', stage: deciding.stage, capacityKN: deciding.capacityKN });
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

/** No anchor carries more than its load group, or fits where it is longer than the concrete is deep. */
function mayPass({ stages }: Loads, member: Member): (product: LiftingProduct) => boolean {
  const largest = stages.reduce((most, { loadKN }) => Math.max(most, loadKN), 0);
  return ({ anchor }) => within(largest / anchor.group) && anchor.length <= member.height;
}

/** An anchor that can't pass is judged only where none of its system does, to say which comes nearest. */
function judgeAll(request: LiftRequest, loads: Loads, member: Member): Verdict[] {
  const [products, hopeful] = [wantedProducts(request.wanted), mayPass(loads, member)];
  const verdicts = products.map((product) => (hopeful(product) ? judge(request, loads, member, product) : undefined));
  const served = verdicts.map((verdict) => verdict && passes(verdict) && verdict.product.anchor.system);
  const systems = new Set(request.wanted.name ? [] : served);
  return products
    .map(
      (product, i) =>
        verdicts[i] ?? (systems.has(product.anchor.system) ? undefined : judge(request, loads, member, product)),
    )
    .filter((verdict) => verdict !== undefined);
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

/** The same lift on the first stocked anchor that does no worse by the element and the gear, if there is one. */
export function fromStock(request: LiftRequest, plain: Lift, system?: System, known?: Loads): Lift {
  if (!request.wanted.stock || !request.box || !isSound(request, plain)) return plain;
  const [loads, member] = [known ?? loadsOf(request), memberOf(request, request.box)];
  for (const product of wantedProducts(request.wanted)) {
    if (!isStocked(request, product) || (system && product.anchor.system !== system)) continue;
    if (product === plain.verdict.product) break;
    const verdict = withinReach(request, loads, judge(request, loads, member, product));
    const lift = passes(verdict) ? liftBy(request, loads, verdict) : undefined;
    if (lift && isSound(request, lift) && (plain.bending.some(cracks) || !lift.bending.some(cracks))) return lift;
  }
  return plain;
}

export function designLift(request: LiftRequest): LiftResult {
  const steps: Step[] = [];
  const loads = loadsOf(request, steps);
  const member = request.box && memberOf(request, request.box);
  const judged = member ? judgeAll(request, loads, member) : [];
  const plain = liftBy(request, loads, judged.find(passes));
  const lift = plain && fromStock(request, plain, undefined, loads);
  const all = judged.map((verdict) =>
    verdict.product === lift?.verdict.product ? lift.verdict : withinReach(request, loads, verdict),
  );
  const { stock } = request.wanted;
  const ranked = stockedFirst(all, stock, ({ product }) => product.designation);
  const verdicts = stock && lift ? [lift.verdict, ...ranked.filter((verdict) => verdict !== lift.verdict)] : all;
  const slings = lift?.slings ?? slingsOf(request, loads);
  const [overload, broken] = [overloadOf(request, slings), lift?.bending.find(breaks)];
  const { weight, centre, stages } = loads;
  return { weight, centre, stages, request, steps, member, verdicts, lift, slings, overload, broken };
}

/**
 * The best anchor of one system (or of either) that passes, without the working: for trying many changes quickly.
 * With `rough`, its lines are moved only if that could decide whether the element cracks. Stock counts only with
 * `stocked`, which tries nothing else.
 */
export function firstPassing(request: LiftRequest, system?: System, rough = false, stocked = false): Lift | undefined {
  if (!request.box) return undefined;
  const loads = loadsOf(request);
  const member = memberOf(request, request.box);
  const hopeful = mayPass(loads, member);
  for (const product of wantedProducts(request.wanted)) {
    if (stocked && !isStocked(request, product)) continue;
    if ((system && product.anchor.system !== system) || !hopeful(product)) continue;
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
