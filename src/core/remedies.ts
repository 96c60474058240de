/** Finds the smallest sets of changes that make a failing design pass. Every set that it returns was calculated. */
import { applyChanges, type Changes, type Fields, type Inputs, withDefaults, wordsFor } from './inputs.js';

/** One thing that could be changed, as its settings from the mildest to the most drastic. */
export type Lever = Changes[];

export interface Remedy<Outcome> {
  changes: Changes;
  /** The words that make the change. */
  say: string;
  outcome: Outcome;
}

export function revised(fields: Fields, { stated, defaults }: Inputs, changes: Changes): Inputs {
  return withDefaults(fields, applyChanges(fields, stated, changes), defaults);
}

function* subsets(items: Lever[], size: number, from = 0): Generator<Lever[]> {
  if (size === 0) yield [];
  else {
    for (let i = from; i <= items.length - size; i++) {
      for (const rest of subsets(items, size - 1, i + 1)) yield [items[i] ?? [], ...rest];
    }
  }
}

function* settings([lever, ...others]: Lever[]): Generator<Changes> {
  if (!lever) yield {};
  else for (const setting of lever) for (const rest of settings(others)) yield Object.assign({}, setting, rest);
}

/**
 * Tries one lever, then two, and so on up to `depth`, and stops at the first size that works. Levers come in the order
 * in which people would rather pull them. `attempt` returns undefined when the design still fails.
 */
export function findRemedies<Outcome>(
  fields: Fields,
  inputs: Inputs,
  levers: Lever[],
  attempt: (inputs: Inputs) => Outcome | undefined,
  { most = 3, depth = 4 } = {},
): Remedy<Outcome>[] {
  const usable = levers.filter((lever) => lever.length);
  const found: Remedy<Outcome>[] = [];
  for (let size = 1; size <= depth && !found.length; size++) {
    for (const subset of subsets(usable, size)) {
      for (const changes of settings(subset)) {
        const outcome = attempt(revised(fields, inputs, changes));
        if (outcome === undefined) continue;
        found.push({ changes, say: wordsFor(fields, changes), outcome });
        break;
      }
      if (found.length === most) return found;
    }
  }
  return found;
}
