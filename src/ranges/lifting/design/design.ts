/** Checks every wanted anchor in every stage, for capacity and for fit. */

import { type Point, type Step, within } from '../../../core/index.js';
import { isNamed, type LiftingProduct, liftingProducts, type System } from '../catalog/terwa.js';
import { layOut } from './layout.js';
import { type Loads, loadsOf } from './loads.js';
import { type Capacity, type Member, memberOf, type Obstacle, type Rating, ratingsOf } from './rating.js';
import type { LiftRequest } from './request.js';

export interface Verdict {
  product: LiftingProduct;
  rating: Rating;
  /** Empty when it passes. */
  obstacles: Obstacle[];
  /** The stage that uses most of its capacity. Absent when no table rates the anchor here. */
  deciding: Capacity | undefined;
  utilisation: number;
  positions: Point[];
}

export interface LiftResult extends Loads {
  request: LiftRequest;
  steps: Step[];
  member: Member | undefined;
  /** Best first. Empty without the dimensions that the tables need. */
  verdicts: Verdict[];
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
  const verdict: Verdict = { product, rating, obstacles, deciding, utilisation, positions: [] };
  if (passes(verdict) && request.box && loads.centre) {
    const layout = layOut(request, request.box, loads.centre, rating);
    if (Array.isArray(layout)) verdict.positions = layout;
    else verdict.obstacles = [layout];
  }
  return verdict;
}

function judge(request: LiftRequest, loads: Loads, member: Member, product: LiftingProduct): Verdict {
  const [plain, reinforced] = ratingsOf(product.anchor, member, loads.stages);
  const first = judgeRating(request, loads, product, plain);
  return passes(first) || !reinforced ? first : judgeRating(request, loads, product, reinforced);
}

export function designLift(request: LiftRequest): LiftResult {
  const steps: Step[] = [];
  const loads = loadsOf(request, steps);
  const member = request.box && memberOf(request, request.box);
  const verdicts = member
    ? wantedProducts(request.wanted).map((product) => judge(request, loads, member, product))
    : [];
  return { ...loads, request, steps, member, verdicts };
}

/** The best product of one system (or of either) that passes, without the working: for trying many changes quickly. */
export function firstPassing(request: LiftRequest, system?: System): Verdict | undefined {
  if (!request.box) return undefined;
  const loads = loadsOf(request);
  const member = memberOf(request, request.box);
  const largest = Math.max(...loads.stages.map((stage) => stage.loadKN));
  for (const product of wantedProducts(request.wanted)) {
    const { anchor } = product;
    if ((system && anchor.system !== system) || !within(largest / anchor.group) || anchor.length > member.height)
      continue;
    const verdict = judge(request, loads, member, product);
    if (passes(verdict)) return verdict;
  }
  return undefined;
}

/** The least load group that covers every stage. A load group is a ceiling, not a capacity. */
export function leastLoadGroup({ stages }: Loads): number | undefined {
  return liftingProducts().find(({ anchor }) => stages.every((stage) => within(stage.loadKN / anchor.group)))?.anchor
    .group;
}
