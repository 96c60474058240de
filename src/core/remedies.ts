/** Finds the smallest sets of changes that make a failing design pass. Every set that it returns was calculated. */
import { applyChanges, type Changes, type Fields, type Inputs, type Values, withDefaults, wordsFor } from './inputs.js';

/** One thing that could be changed, as its settings from the mildest to the most drastic. */
export type Lever<V extends Values = Values> = Changes<V>[];

export interface Remedy<Outcome, V extends Values = Values> {
  changes: Changes<V>;
  /** The words that make the change. */
  say: string;
  outcome: Outcome;
}

export function revised<V extends Values>(
  fields: Fields<V>,
  { stated, defaults }: Inputs<V>,
  changes: NoInfer<Changes<V>>,
): Inputs<V> {
  return withDefaults(fields, applyChanges(fields, stated, changes), defaults);
}

function* subsets<T>(items: T[], size: number): Generator<T[]> {
  if (size === 0) yield [];
  else
    for (const [i, item] of items.entries())
      for (const rest of subsets(items.slice(i + 1), size - 1)) yield [item, ...rest];
}

function* settings<V extends Values>([lever, ...others]: Lever<V>[]): Generator<Changes<V>> {
  if (!lever) yield {} as Changes<V>;
  else for (const setting of lever) for (const rest of settings(others)) yield Object.assign({}, setting, rest);
}

/**
 * Tries one lever, then two, and so on up to `depth`, and stops at the first size that works. Levers come in the order
 * in which people would rather pull them. `attempt` returns undefined when the design still fails.
 */
export function findRemedies<Outcome, V extends Values = Values>(
  fields: Fields<V>,
  inputs: Inputs<V>,
  levers: NoInfer<Lever<V>>[],
  attempt: (inputs: Inputs<V>) => Outcome | undefined,
  { most = 3, depth = 4 } = {},
): Remedy<Outcome, V>[] {
  const usable = levers.filter((lever) => lever.length);
  const found: Remedy<Outcome, V>[] = [];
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
