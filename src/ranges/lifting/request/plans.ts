/** Whole plans that make a lift pass, the simplest first. Every plan that is returned was calculated. */
import { isDoubt, revised, valuesOf } from '../../../core/index.js';
import type { System } from '../catalog/terwa.js';
import { cracks, firstPassing, fromStock, isSound, isStocked, type Lift, type LiftRequest } from '../design/index.js';
import { LIFT_FIELDS } from '../fields.js';
import type { LiftChanges, LiftInputs } from '../values.js';
import { leversOf, type Setting } from './levers.js';
import { resolveLift } from './resolve.js';

export interface Plan {
  changes: LiftChanges;
  lift: Lift;
  request: LiftRequest;
  /** It goes against something that people stated. */
  overrules: boolean;
}

/** A rigging, and a level of each easing lever. Level 0 leaves it as it is. */
interface Candidate {
  rigging?: Setting;
  levels: number[];
}

export type Attempt = Pick<Plan, 'lift' | 'request'>;

export const mayCrack = ({ bending }: Lift): boolean => bending.some(cracks);

function attempt(inputs: LiftInputs, changes: LiftChanges, system?: System, stocked = false): Attempt | undefined {
  const request = resolveLift(revised(LIFT_FIELDS, inputs, changes));
  const lift = isDoubt(request) ? undefined : firstPassing(request, system, true, stocked);
  return lift && !isDoubt(request) && isSound(request, lift) ? { lift, request } : undefined;
}

/** With the anchor that the design would lead with. */
export function attemptLift(inputs: LiftInputs, changes: LiftChanges, system?: System): Attempt | undefined {
  const plain = attempt(inputs, changes, system);
  return plain && { ...plain, lift: fromStock(plain.request, plain.lift, system) };
}

const priceOf = (setting?: Setting): number => (setting ? setting.cost + (setting.overrules ? 0.25 : 0) : 0);

export class Planner {
  /** The least trouble first. */
  private readonly riggings: (Setting | undefined)[];
  private readonly easing: Setting[][];
  private readonly tried = new Map<number, Attempt | undefined>();

  constructor(
    private readonly inputs: LiftInputs,
    request: LiftRequest,
    private readonly system?: System,
    /** Only plans for an anchor that is in stock. */
    private readonly stocked = false,
  ) {
    const { rigging, easing } = leversOf(valuesOf(inputs), request);
    [this.riggings, this.easing] = [[undefined, ...rigging.toSorted((a, b) => a.cost - b.cost)], easing];
  }

  private settings({ rigging, levels }: Candidate): Setting[] {
    return [rigging, ...levels.map((level, i) => this.easing[i]?.[level - 1])].filter((each) => each !== undefined);
  }

  private changes(candidate: Candidate): LiftChanges {
    return Object.assign({}, ...this.settings(candidate).map(({ changes }) => changes));
  }

  private works(candidate: Candidate, uncracked: boolean): Attempt | undefined {
    const key = candidate.levels.reduce(
      (number, level, i) => number * (1 + (this.easing[i]?.length ?? 0)) + level,
      this.riggings.indexOf(candidate.rigging),
    );
    if (!this.tried.has(key))
      this.tried.set(key, attempt(this.inputs, this.changes(candidate), this.system, this.stocked));
    const tried = this.tried.get(key);
    return tried && !(uncracked && mayCrack(tried.lift)) ? tried : undefined;
  }

  /**
   * The easing levers only ever help. So a rigging that fails with all of them at their limit is hopeless, and a lever
   * that it fails without, with the others at their limit, is one that every plan for it needs.
   */
  private candidates(rigging: Setting | undefined, limits: number[], uncracked: boolean): Candidate[] {
    if (!this.works({ rigging, levels: limits }, uncracked)) return [];
    const lowest = [...limits];
    // What works with the earlier levers at their least also does at their limit, and is likelier to be the plan.
    const suffices = (i: number, level: number): boolean =>
      [lowest, limits].some((levels) => this.works({ rigging, levels: levels.with(i, level) }, uncracked));
    let all: number[][] = [[]];
    for (const [i, limit] of limits.entries()) {
      let least = 0;
      while (least < limit && !suffices(i, least)) least++;
      lowest[i] = least;
      const longer: number[][] = [];
      for (const levels of all) for (let level = least; level <= limit; level++) longer.push([...levels, level]);
      all = longer;
    }
    return all.map((levels) => ({ rigging, levels }));
  }

  /** `overruling` lets plans go against what people stated. None that is returned merely adds to another. */
  find(most: number, { uncracked, overruling }: { uncracked: boolean; overruling: boolean }): Plan[] {
    const allowed = (setting?: Setting): boolean => overruling || !setting?.overrules;
    const costOf = (candidate: Candidate): number =>
      this.settings(candidate).reduce((sum, setting) => sum + priceOf(setting), 0);
    const found: (Candidate & Attempt & { cost: number })[] = [];
    const isPadded = ({ rigging, levels }: Candidate): boolean =>
      found.some(
        (plan) =>
          (plan.rigging?.cost ?? 0) <= (rigging?.cost ?? 0) &&
          plan.levels.every((level, i) => level <= (levels[i] ?? 0)),
      );
    const isBeaten = (cost: number): boolean => cost >= (found[most - 1]?.cost ?? Infinity);

    for (const rigging of this.riggings.filter(allowed)) {
      if (isBeaten(priceOf(rigging)) || isPadded({ rigging, levels: this.easing.map(() => 0) })) continue;
      const isWorthTrying = (setting: Setting): boolean =>
        allowed(setting) && !isBeaten(priceOf(rigging) + priceOf(setting));
      const limits = this.easing.map((lever) => lever.findLastIndex(isWorthTrying) + 1);
      const priced = this.candidates(rigging, limits, uncracked).map(({ levels }) => ({
        rigging,
        levels,
        cost: costOf({ rigging, levels }),
      }));
      for (const candidate of priced.sort((a, b) => a.cost - b.cost)) {
        if (isBeaten(candidate.cost)) break;
        const working = candidate.cost && !isPadded(candidate) && this.works(candidate, uncracked);
        if (!working) continue;
        found.push(Object.assign(candidate, working));
        found.sort((a, b) => a.cost - b.cost);
      }
    }
    return found.slice(0, most).flatMap((plan) => {
      const [changes, { request }] = [this.changes(plan), plan];
      const lift = this.stocked
        ? attemptLift(this.inputs, changes, this.system)?.lift
        : fromStock(request, plan.lift, this.system);
      if (!lift || (this.stocked && (!isStocked(request, lift.verdict.product) || (uncracked && mayCrack(lift)))))
        return [];
      return [{ changes, lift, request, overrules: this.settings(plan).some(({ overrules }) => overrules) }];
    });
  }

  /** Whether anything would keep it uncracked. */
  hasHope(): boolean {
    const levels = this.easing.map(({ length }) => length);
    return this.riggings.toReversed().some((rigging) => this.works({ rigging, levels }, true));
  }
}

const MOST_PLANS = 3;

export interface Plans {
  plans: Plan[];
  /** Some plan passes that changes only our own assumptions. */
  ours: boolean;
}

/** Uncracked plans first, and among those the ones that keep all that people stated, the simplest from stock leading. `passing` says that it only cracks. */
export function plansFor(inputs: LiftInputs, request: LiftRequest, passing: boolean): Plans {
  const planner = new Planner(inputs, request);
  const stocked = request.wanted.stock && new Planner(inputs, request, undefined, true);
  const plans: Plan[] = [];
  const isNew = ({ changes }: Plan): boolean =>
    !plans.some((plan) =>
      Object.entries(plan.changes).every(([key, value]) => changes[key as keyof LiftChanges] === value),
    );
  const isKept = ({ lift }: Plan): boolean => isStocked(request, lift.verdict.product);
  for (const uncracked of passing ? [true] : [true, false]) {
    for (const overruling of [false, true]) {
      const found = plans.length < MOST_PLANS ? planner.find(MOST_PLANS, { uncracked, overruling }) : [];
      const kept = found.length && !plans.some(isKept) ? stocked?.find(1, { uncracked, overruling }) : undefined;
      // A plan from stock may well add to a simpler one.
      plans.push(...(kept ?? []));
      plans.push(...found.filter(isNew));
    }
    if (plans.length) break;
  }
  const ours =
    plans.some(({ overrules }) => !overrules) || planner.find(1, { uncracked: false, overruling: false }).length > 0;
  const shown = plans.slice(0, MOST_PLANS);
  const kept = plans.find(isKept);
  return { plans: !kept || shown.includes(kept) ? shown : shown.with(-1, kept), ours };
}

/** The simplest uncracked plan for an anchor that is in stock. */
export const stockPlan = (inputs: LiftInputs, request: LiftRequest): Plan | undefined =>
  new Planner(inputs, request, undefined, true).find(1, { uncracked: true, overruling: true })[0];

/** The simplest uncracked plan once these changes are made. */
export function planAfter(inputs: LiftInputs, changes: LiftChanges): Plan | undefined {
  const changed = revised(LIFT_FIELDS, inputs, changes);
  const request = resolveLift(changed);
  return isDoubt(request) ? undefined : new Planner(changed, request).find(1, { uncracked: true, overruling: true })[0];
}

const THICKER = [10, 20, 30, 40, 50, 60, 80, 100, 125, 150, 200, 250, 300];

/** The least thickness, or a beam's height, at which some plan keeps it uncracked. */
export function thicknessThatDoes(inputs: LiftInputs, { box, shape, placed }: LiftRequest): number | undefined {
  if (!box || placed || shape === 'double-t') return undefined;
  return THICKER.map((more) => 5 * Math.ceil((box.depth + more) / 5)).find((depth) => {
    const thicker = revised(LIFT_FIELDS, inputs, shape === 'beam' ? { height: depth } : { thickness: depth });
    const request = resolveLift(thicker);
    return !isDoubt(request) && new Planner(thicker, request).hasHope();
  });
}
