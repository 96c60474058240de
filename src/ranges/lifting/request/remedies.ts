/** What could be changed about a lift, without changing the element, so that an anchor passes. */

import { findRemedies, isDoubt, type Lever, type Remedy, revised, valuesOf } from '../../../core/index.js';
import type { System } from '../catalog/terwa.js';
import { firstPassing, type LiftRequest, type Verdict } from '../design/index.js';
import { LIFT_FIELDS } from '../fields.js';
import type { LiftChanges, LiftInputs, LiftValues } from '../values.js';
import { resolveLift } from './resolve.js';
import { CRANE, PHASES, type Staged, stagedValue } from './staged.js';

type LiftLever = Lever<LiftValues>;

/** Sets each stage that is worse than the target, through the field that now decides it. */
function toward(values: LiftValues, base: Staged, targets: number[]): LiftLever {
  return targets.flatMap((target) => {
    const changes: LiftChanges = {};
    for (const phase of PHASES) {
      const { value, key = base } = stagedValue(values, base, phase);
      if ((base === 'strength' ? value < target : value > target) && key !== 'concreteClass') changes[key] = target;
    }
    return Object.keys(changes).length ? [changes] : [];
  });
}

function leversOf(values: LiftValues, request: LiftRequest): { rigging: LiftLever; others: LiftLever[] } {
  const { anchors, bearing, raising, adhesion, shape } = request;
  const counts = [2, 4, 6, 8].filter((count) => count > bearing && count >= anchors);
  const tilting: LiftChanges = raising === 'anchors' ? { table: true } : {};
  if (request.siteTilt) tilting.siteTilt = false;
  const sticks = adhesion > 1 && request.demoulded && shape !== 'double-t';
  return {
    rigging: counts.map((count): LiftChanges => (count > 2 ? { anchors: count, spreader: true } : { anchors: count })),
    others: [
      Object.keys(tilting).length ? [tilting] : [],
      toward(values, 'strength', [25, 35]),
      // Slings can hang straight only from a spreader.
      [
        ...toward(values, 'beta', [30, 15]),
        ...toward(values, 'beta', [0]).map((changes): LiftChanges => ({ ...changes, spreader: true })),
      ],
      sticks ? [{ formwork: 'oiled steel' }] : [],
      toward(values, 'dynamic', [CRANE]),
    ],
  };
}

export function attemptLift(inputs: LiftInputs, system?: System): Verdict | undefined {
  const request = resolveLift(inputs);
  return isDoubt(request) ? undefined : firstPassing(request, system);
}

export function liftRemedies(
  inputs: LiftInputs,
  request: LiftRequest,
  system: System,
  most: number,
): Remedy<Verdict, LiftValues>[] {
  const attempt = (changed: LiftInputs): Verdict | undefined => attemptLift(changed, system);
  const { rigging, others } = leversOf(valuesOf(inputs), request);
  // The other levers only ever help, so an anchor count that fails with all of them at their limit is hopeless.

  const works = (changes: LiftChanges): boolean => attempt(revised(LIFT_FIELDS, inputs, changes)) !== undefined;
  const limit: LiftChanges = Object.assign({}, ...others.map((lever) => lever.at(-1)));
  // Past the first count that works, the search itself finds out.
  const first = rigging.findIndex((count) => works({ ...limit, ...count }));
  const counts = first < 0 ? [] : rigging.slice(first);
  if (!counts.length && !works(limit)) return [];
  return findRemedies(LIFT_FIELDS, inputs, [counts, ...others], attempt, { most, depth: 6 });
}
