/** What could be changed about a fixing so that a bolt passes. */

import { type Changes, type Inputs, isDoubt, type Lever, type Remedy, valuesOf } from '../../../core/index.js';
import { type BoltRequest, type BoltVerdict, fixingLevers, m2 } from '../../fixing/index.js';
import { BOLT_FIELDS, type BoltValues } from '../fields.js';
import { resolveBolt } from './resolve.js';

const { SPACINGS, concreteLevers, easedRemedies, edgeLever, spacingLever } = fixingLevers;

export function attemptBolt(inputs: Inputs<BoltValues>): BoltVerdict | undefined {
  const request = resolveBolt(inputs);
  return isDoubt(request) ? undefined : m2.design(request).passing[0];
}

/** With `stocked`, only those that lead to a bolt in stock. */
export function boltRemedies(
  inputs: Inputs<BoltValues>,
  request: BoltRequest,
  stocked = false,
): Remedy<BoltVerdict, BoltValues>[] {
  const values = valuesOf(inputs);
  // More bolts don't help when the load was given for each.
  const counts = values.each ? [] : [2, 4].filter((count) => count > request.count);
  const groups = counts.flatMap((bolts) =>
    SPACINGS.map(
      (spacing): Changes<BoltValues> =>
        bolts === 4 && values.inRow ? { bolts, spacing, inRow: false } : { bolts, spacing },
    ),
  );
  const gaps = (['standOff', 'grout', 'packers'] as const).filter((key) => values[key]);
  const levers: Lever<BoltValues>[] = [
    edgeLever(values),
    [...spacingLever(request), ...groups],
    gaps.length ? [Object.fromEntries(gaps.map((key) => [key, 0]))] : [],
    ...concreteLevers(request),
  ];
  return easedRemedies(BOLT_FIELDS, inputs, levers, (changed) => {
    const best = attemptBolt(changed);
    return !stocked || (best && request.stock?.includes(best.bolt.designation)) ? best : undefined;
  });
}
