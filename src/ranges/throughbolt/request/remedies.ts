/** What could be changed about a fixing so that a bolt passes. */

import { isDoubt } from '../../../core/doubt.js';
import { type Changes, type Fields, type Inputs, type Values, valuesOf, wordsFor } from '../../../core/inputs.js';
import { type Lever, type Remedy, revised } from '../../../core/remedies.js';
import { CLASSES } from '../../fixing/catalog.js';
import { type BoltVerdict, firstPassing } from '../../fixing/design.js';
import type { BoltRequest, Fixing } from '../../fixing/request.js';
import { BOLT_FIELDS, numberIn } from '../fields.js';
import { resolveBolt } from './resolve.js';

const EDGES = [50, 60, 80, 100, 130, 150, 200, 250, 300, 400, 600, 1000];
const SPACINGS = [100, 150, 200, 300, 500];
const THICKNESSES = [100, 120, 140, 160, 200, 250, 300, 400];
const MOST = 3;

/**
 * Each lever that is enough by itself, at its mildest. Failing that, one set: every lever at its limit, then each eased
 * as far as the design still passes. These levers have many settings, so trying every combination would be slow.
 */
export function easedRemedies<Outcome>(
  fields: Fields,
  inputs: Inputs,
  levers: Lever[],
  attempt: (inputs: Inputs) => Outcome | undefined,
): Remedy<Outcome>[] {
  const tried = (settings: Changes[]): Remedy<Outcome> | undefined => {
    const changes: Changes = Object.assign({}, ...settings);
    const outcome = attempt(revised(fields, inputs, changes));
    return outcome === undefined ? undefined : { changes, outcome, say: wordsFor(fields, changes) };
  };
  const usable = levers.filter((lever) => lever.length);
  const alone: Remedy<Outcome>[] = [];
  for (const lever of usable) {
    const setting = alone.length < MOST && tried(lever.slice(-1)) && lever.find((each) => tried([each]));
    const remedy = setting && tried([setting]);
    if (remedy) alone.push(remedy);
  }
  if (alone.length) return alone;

  let settings = usable.map((lever) => lever.at(-1) ?? {});
  if (!tried(settings)) return [];
  for (const [i, lever] of [...usable.entries()].reverse())
    settings = settings.with(i, [{}, ...lever].find((each) => tried(settings.with(i, each))) ?? {});
  const together = tried(settings);
  return together ? [together] : [];
}

export function spacingLever({ count, spacing }: Fixing): Lever {
  return count > 1 ? SPACINGS.filter((each) => each > spacing).map((each) => ({ spacing: each })) : [];
}

export function edgeLever(values: Values): Lever {
  return EDGES.flatMap((target) => {
    const nearer = ['edge', 'secondEdge'].filter((key) => (numberIn(values, key) ?? target) < target);
    return nearer.length ? [Object.fromEntries(nearer.map((key) => [key, target]))] : [];
  });
}

/** Changes to the concrete itself, which come last because it has often been cast already. */
export function concreteLevers({ concrete, thickness = 0 }: Fixing): Lever[] {
  return [
    CLASSES.filter(({ cube }) => cube > concrete.cube).map(({ name }) => ({ concreteClass: name })),
    THICKNESSES.filter((each) => each > thickness).map((each) => ({ thickness: each })),
  ];
}

export function attemptBolt(inputs: Inputs): BoltVerdict | undefined {
  const request = resolveBolt(inputs);
  return isDoubt(request) ? undefined : firstPassing(request);
}

export function boltRemedies(inputs: Inputs, request: BoltRequest): Remedy<BoltVerdict>[] {
  const values = valuesOf(inputs);
  // More bolts don't help when the load was given for each.
  const counts = values.each === true ? [] : [2, 4].filter((count) => count > request.count);
  const groups = counts.flatMap((bolts) =>
    SPACINGS.map(
      (spacing): Changes => ({ bolts, spacing, ...(bolts === 4 && values.inRow === true && { inRow: false }) }),
    ),
  );
  const gaps = ['standOff', 'grout', 'packers'].filter((key) => values[key]);
  const levers = [
    edgeLever(values),
    [...spacingLever(request), ...groups],
    gaps.length ? [Object.fromEntries(gaps.map((key) => [key, 0]))] : [],
    ...concreteLevers(request),
  ];
  return easedRemedies(BOLT_FIELDS, inputs, levers, attemptBolt);
}
