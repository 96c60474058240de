/** What could be changed about a lift without changing the element. */
import type { LiftRequest } from '../design/index.js';
import type { LiftChanges, LiftKey, LiftValues } from '../values.js';
import { closerSpacing, EASY_BETA, LEG_KEYS, legFor } from './slings.js';
import { CRANE, PHASES, type Staged, stagedValue } from './staged.js';

export interface Setting {
  changes: LiftChanges;
  /** How much trouble it is to a plant. A change of mould is 1. */
  cost: number;
  /** It goes against something that people stated, or set as a default. */
  overrules: boolean;
}

/** Each lever's settings run from the mildest to the most drastic. Those of `easing` only ever help. */
export interface Levers {
  rigging: Setting[];
  easing: Setting[][];
}

const MOST_ANCHORS = 8;
const RIVALS: Partial<Record<LiftKey, LiftKey[]>> = {
  anchors: ['bearing'],
  formwork: ['adhesion'],
  table: ['tiltUp', 'upright'],
  spacing: ['positions', 'endDistance', 'armA'],
};

function setting(values: LiftValues, wanted: LiftChanges, cost: number): Setting[] {
  const keys = (Object.keys(wanted) as LiftKey[]).filter((key) => values[key] !== wanted[key]);
  const isGiven = (key: LiftKey): boolean => values[key] !== undefined;
  const changes: Record<string, unknown> = {};
  for (const key of keys) changes[key] = wanted[key];
  const overrules = keys.some((key) => isGiven(key) || RIVALS[key]?.some(isGiven));
  return keys.length ? [{ changes, cost, overrules }] : [];
}

/** Sets each stage that is worse than the target, through the field that now decides it. */
function toward(values: LiftValues, base: Staged, target: number): LiftChanges {
  const changes: LiftChanges = {};
  for (const phase of PHASES) {
    const { value, key = base } = stagedValue(values, base, phase);
    if ((base === 'strength' ? value < target : value > target) && key !== 'concreteClass') changes[key] = target;
  }
  return changes;
}

function riggings(values: LiftValues, { anchors, bearing, placed, shape }: LiftRequest): Setting[] {
  const sharing: LiftChanges = values.compensating
    ? {}
    : values.spreader === false
      ? { compensating: true }
      : { spreader: true };
  const counts = placed ? [anchors] : [2, 4, 6, MOST_ANCHORS].filter((count) => count > 2 || shape !== 'double-t');
  return counts.flatMap((count) => {
    if (count === anchors)
      return bearing < anchors - 1 ? setting(values, { ...(values.bearing && { anchors }), ...sharing }, 0.8) : [];
    const cost = count < anchors ? 3 : 0.6 + 0.35 * count;
    return setting(values, { anchors: count, ...(count > 2 && sharing) }, cost);
  });
}

function angles(values: LiftValues, request: LiftRequest): Setting[] {
  const { legReach } = request;
  const legs = LEG_KEYS.filter((key) => values[key]);
  const betas = [30, 15].flatMap((beta) => {
    const longer = legReach
      ? legs.filter((key) => (values[key] ?? 0) < legFor(legReach, Math.min(beta, EASY_BETA)))
      : [];
    const changes = {
      ...((!legReach || request.spreader || values.beta !== undefined) && toward(values, 'beta', beta)),
      ...Object.fromEntries(longer.map((key) => [key, legFor(legReach ?? 0, Math.min(beta, EASY_BETA))])),
    };
    return setting(values, changes, beta === 30 ? 0.7 : 1.2);
  });
  // Legs can hang plumb only from a spreader.
  const plumb = toward(values, 'beta', 0);
  const spread = Object.keys(plumb).length && !legs.length && values.spreader !== false;
  return [...betas, ...(spread ? setting(values, { ...plumb, spreader: true }, 1.6) : [])];
}

export function leversOf(values: LiftValues, request: LiftRequest): Levers {
  const { raising, adhesion, shape, placed, demoulded, siteTilt } = request;
  const tilting: LiftChanges = {
    ...(raising === 'anchors' && !placed && { table: true }),
    ...(siteTilt && { siteTilt: false }),
  };
  const sticks = adhesion > 1 && demoulded && shape !== 'double-t' && !placed;
  const leg = Math.min(...LEG_KEYS.map((key) => values[key] ?? Infinity));
  const spacing = request.legReach && closerSpacing(request, leg);
  const closer = spacing && spacing < 2 * (request.legReach ?? 0) ? setting(values, { spacing }, 2.5) : [];
  return {
    // Moving anchors from where they are best is never only our own assumption.
    rigging: [...riggings(values, request), ...closer.map((own) => ({ ...own, overrules: true }))],
    easing: [
      setting(values, tilting, 0.9),
      [25, 35].flatMap((strength) =>
        setting(values, toward(values, 'strength', strength), strength === 25 ? 1.3 : 2.7),
      ),
      angles(values, request),
      sticks ? setting(values, { formwork: 'oiled steel' }, 1) : [],
      setting(values, toward(values, 'dynamic', CRANE), 1.5),
    ].filter(({ length }) => length),
  };
}
