/** What to try next: whole plans for a lift that fails or may crack, and other ways for one that passes. */
import {
  capital,
  type Field,
  named,
  num,
  percent,
  phrase,
  type Suggestion,
  say,
  show,
  wordsFor,
} from '../../../core/index.js';
import type { System } from '../catalog/terwa.js';
import { isStocked, type LiftResult } from '../design/index.js';
import { KN_A_TONNE, LIFT_FIELDS, PLACINGS } from '../fields.js';
import {
  type Attempt,
  attemptLift,
  mayCrack,
  Planner,
  planAfter,
  plansFor,
  stockPlan,
  thicknessThatDoes,
} from '../request/plans.js';
import { ANY_PRODUCT } from '../request/resolve.js';
import type { LiftChanges, LiftInputs, LiftKey } from '../values.js';

export interface Advice {
  suggestions: Suggestion[];
  /** For the reply's first lines: the first plan, or that there is none. */
  lead: string[];
  /** Only our own assumptions stand in the way. */
  ours: boolean;
  /** One line for each system that has no anchor, beside one that has. */
  others: string[];
}

const MOST_PLANS = 3;

/** "Off a tilting table, at 25 MPa". */
function planWords(changes: LiftChanges): string {
  const words = Object.entries(changes).flatMap(([key, value]) => {
    const own: Partial<Record<LiftKey, string>> = {
      table: phrase('lifting.plan-table'),
      formwork: phrase('lifting.plan-mould'),
      spreader: phrase('lifting.plan-spreader'),
      compensating: phrase('lifting.plan-compensating'),
      anchors: phrase('lifting.plan-anchors', { n: Number(value) }),
      strength: phrase('lifting.plan-strength', { strength: Number(value) }),
      beta: phrase(value ? 'lifting.plan-angle' : 'lifting.plan-plumb', { beta: Number(value) }),
      dynamic: phrase('lifting.plan-crane'),
    };
    return own[key as LiftKey] ?? phrase('lifting.plan-with', { words: wordsFor(LIFT_FIELDS, { [key]: value }) });
  });
  return words.join(', ');
}

/** Short enough for a button: "4 anchors, spreader, 25 MPa". */
function planLabel(changes: LiftChanges): string {
  const shown = Object.entries(changes).map(([key, value]) =>
    value === null ? '' : show(LIFT_FIELDS[key as LiftKey] as Field, value),
  );
  return capital(shown.filter(Boolean).join(', '));
}

function suggestionOf(
  changes: LiftChanges,
  { lift, request }: Attempt,
  words = wordsFor(LIFT_FIELDS, changes),
): Suggestion {
  const { product, utilisation } = lift.verdict;
  const fill = { anchors: request.anchors, product: named(product), used: percent(utilisation) };
  const outcome = phrase(mayCrack(lift) ? 'lifting.cracked-outcome' : 'lifting.outcome', fill);
  return { say: words, changes, outcome: isStocked(request, product) ? phrase('stock.outcome', { outcome }) : outcome };
}

/** Letting us choose what people had chosen: alone, or else with a plan, where `whole` says that there is no other. */
function freedoms(inputs: LiftInputs, { request }: LiftResult, passing: boolean, whole: boolean): Suggestion[] {
  const { product, system, thread } = inputs.stated;
  const ways: [unknown, string, LiftChanges][] = [
    [request.arms, 'propose positions', Object.fromEntries(PLACINGS.map((key) => [key, null]))],
    [product ?? system ?? thread, 'any product', ANY_PRODUCT],
  ];
  return ways.flatMap(([applies, words, changes]) => {
    if (!applies || request.placed) return [];
    const attempt = attemptLift(inputs, changes);
    if (attempt && !mayCrack(attempt.lift)) return [suggestionOf(changes, attempt, words)];
    if (whole) return [];
    const plan = planAfter(inputs, changes);
    if (plan)
      return [suggestionOf({ ...changes, ...plan.changes }, plan, `${words}, ${wordsFor(LIFT_FIELDS, plan.changes)}`)];
    return attempt && !passing ? [suggestionOf(changes, attempt, words)] : [];
  });
}

const GEAR_KEYS = { crane: 'crane', 'site-crane': 'crane.site', sling: 'slingRating' } as const;

/** The least rating that would do, where stated gear is too weak. */
function strongerGear(inputs: LiftInputs, { overload }: LiftResult): Suggestion[] {
  if (!overload) return [];
  const changes = { [GEAR_KEYS[overload.gear]]: Math.ceil(overload.loadT * KN_A_TONNE) };
  const attempt = attemptLift(inputs, changes);
  if (attempt) return [suggestionOf(changes, attempt)];
  const plan = planAfter(inputs, changes);
  return plan ? [suggestionOf({ ...changes, ...plan.changes }, plan)] : [];
}

function noPlan(inputs: LiftInputs, { request }: LiftResult): string {
  const depth = thicknessThatDoes(inputs, request);
  if (!depth) return phrase('lifting.no-plan');
  const size =
    request.shape === 'beam' ? say(LIFT_FIELDS.height, depth) : phrase('lifting.so-thick', { depth: num(depth) });
  return `${phrase('lifting.no-plan')} ${phrase('lifting.size-would', { size })}`;
}

/** For a lift that fails, or whose anchors pass while the element may crack. */
export function planAdvice(inputs: LiftInputs, result: LiftResult, passing: boolean): Advice {
  const { plans, ours } = plansFor(inputs, result.request, passing);
  const [first] = plans;
  const whole = first !== undefined && !mayCrack(first.lift);
  const free = freedoms(inputs, result, passing, whole);
  const planned = plans.map((plan) => ({
    ...suggestionOf(plan.changes, plan),
    label: planLabel(plan.changes),
  }));
  const suggestions = [...free, ...planned, ...strongerGear(inputs, result)].slice(0, MOST_PLANS);
  const [leading] = suggestions;
  const how =
    free.length || !first ? phrase('lifting.plan-with', { words: `“${leading?.say}”` }) : planWords(first.changes);
  const id = passing ? 'lifting.uncracked-plan' : 'lifting.plan';
  const lead = leading && (ours || passing) ? [phrase(id, { how, outcome: leading.outcome })] : [];
  if (!whole && !free.length && !result.overload) lead.push(noPlan(inputs, result));
  return { suggestions, lead, ours, others: [] };
}

/** For a lift that passes uncracked: what an anchor from stock or the other system would need, and four anchors where two can tip. */
export function otherAdvice(inputs: LiftInputs, { request, lift }: LiftResult, failing: System[]): Advice {
  const advice: Advice = { suggestions: [], lead: [], ours: false, others: [] };
  if (request.placed) return advice;
  const kept = request.wanted.stock && lift && !isStocked(request, lift.verdict.product) && stockPlan(inputs, request);
  if (kept)
    advice.suggestions.push({ ...suggestionOf(kept.changes, kept), label: phrase('stock.use-plan'), stocked: true });
  for (const system of failing) {
    const [plan] = new Planner(inputs, request, system).find(1, { uncracked: true, overruling: true });
    const label = phrase('lifting.use-system', { system });
    // It is asked for by name, as the other system's product might still come first.
    if (plan) advice.suggestions.push({ ...suggestionOf({ ...plan.changes, system }, plan), label });
    const fill = { system, product: plan?.lift.verdict.product.designation, how: plan && planWords(plan.changes) };
    advice.others.push(phrase(plan ? 'lifting.other-would' : 'lifting.other-none', fill));
  }
  const four = request.shape === 'slab' && request.anchors <= 2 && !request.arms && attemptLift(inputs, { anchors: 4 });
  if (four && !mayCrack(four.lift))
    advice.suggestions.push({ ...suggestionOf({ anchors: 4 }, four), label: phrase('lifting.use-four') });
  return advice;
}
