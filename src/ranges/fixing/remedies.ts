/** What could be changed about a bolt's place in the concrete, and the search for the least that will do. */
import type { Changes, Fields, Inputs, Lever, Remedy, Values } from '../../core/index.js';
import { revised, wordsFor } from '../../core/index.js';
import { CLASSES } from './catalog.js';
import type { ConcreteValues } from './fields.js';
import type { Fixing } from './request.js';

const EDGES = [50, 60, 80, 100, 130, 150, 200, 250, 300, 400, 600, 1000];
export const SPACINGS = [100, 150, 200, 300, 500];
const THICKNESSES = [100, 120, 140, 160, 200, 250, 300, 400];
const MOST = 3;

/**
 * Each lever that is enough by itself, at its mildest. Failing that, one set: every lever at its limit, then each eased
 * as far as the design still passes. These levers have many settings, so trying every combination would be slow.
 */
export function easedRemedies<Outcome, V extends Values>(
  fields: Fields<V>,
  inputs: Inputs<V>,
  levers: NoInfer<Lever<V>>[],
  attempt: (inputs: Inputs<V>) => Outcome | undefined,
): Remedy<Outcome, V>[] {
  const tried = (settings: Partial<Changes<V>>[]): Remedy<Outcome, V> | undefined => {
    const changes: Changes<V> = Object.assign({}, ...settings);
    const outcome = attempt(revised(fields, inputs, changes));
    return outcome === undefined ? undefined : { changes, outcome, say: wordsFor(fields, changes) };
  };
  const usable = levers.filter((lever) => lever.length);
  const alone: Remedy<Outcome, V>[] = [];
  for (const lever of usable) {
    const setting = alone.length < MOST && tried(lever.slice(-1)) && lever.find((each) => tried([each]));
    const remedy = setting && tried([setting]);
    if (remedy) alone.push(remedy);
  }
  if (alone.length) return alone;

  let settings: Partial<Changes<V>>[] = usable.map((lever) => lever.at(-1) ?? {});
  if (!tried(settings)) return [];
  for (const [i, lever] of [...usable.entries()].reverse())
    settings = settings.with(i, [{}, ...lever].find((each) => tried(settings.with(i, each))) ?? {});
  const together = tried(settings);
  return together ? [together] : [];
}

export function spacingLever({ count, spacing }: Fixing): Lever<ConcreteValues> {
  return count > 1 ? SPACINGS.filter((each) => each > spacing).map((each) => ({ spacing: each })) : [];
}

export function edgeLever(values: ConcreteValues): Lever<ConcreteValues> {
  return EDGES.flatMap((target) => {
    const nearer = (['edge', 'secondEdge'] as const).filter((key) => (values[key] ?? target) < target);
    return nearer.length ? [Object.fromEntries(nearer.map((key) => [key, target]))] : [];
  });
}

/** Changes to the concrete itself, which come last because it has often been cast already. */
export function concreteLevers({ concrete, thickness = 0 }: Fixing): Lever<ConcreteValues>[] {
  return [
    CLASSES.filter(({ cube }) => cube > concrete.cube).map(({ name }) => ({ concreteClass: name })),
    THICKNESSES.filter((each) => each > thickness).map((each) => ({ thickness: each })),
  ];
}
