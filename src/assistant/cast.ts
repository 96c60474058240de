/** Concrete can't be recast. Once a design is built, its product and positions stay, and news is checked against them. */
import { type Changes, sameValue } from '../core/inputs.js';
import type { Range } from '../core/range.js';
import { rangeOf } from '../ranges/index.js';
import type { Body, Revision } from '../store/records.js';
import { lift, maySign } from './holds.js';
import type { Turn } from './turn.js';

/** The product that people were told to use. Undefined when there was none. */
export function builtFrom({ view, stated }: Revision): Changes | undefined {
  const [best] = view.options;
  const product = best?.designation ?? stated.product;
  return product === undefined ? undefined : { product, ...best?.changes, ...rangeOf(view.kind).builtAs?.(view) };
}

/** Records it as built, and returns it so. After "is it cast?", what was built is the revision before the report. */
export function markBuilt(turn: Turn, latest: Revision): Revision | undefined {
  if (latest.built) return latest;
  const { store, message } = turn;
  const asked = latest.holds.filter(({ kind }) => kind === 'cast');
  const source = asked[0] ? store.designs.revision(message.place, latest.ref.number, asked[0].revision) : latest;
  const built = source && builtFrom(source);
  if (!built) return undefined;
  store.together(() => {
    store.holds.cast(message.place, latest.ref.number, built);
    if (maySign(turn)) lift(turn, latest, asked);
  });
  return store.designs.revision(message.place, latest.ref.number);
}

/** Whether changes would alter what is in the concrete. */
export function altersBuilt(
  { grammar: { fields }, builtIn = [] }: Range,
  { built, stated }: Revision,
  changes: Changes,
): boolean {
  return Object.entries(changes).some(
    ([key, value]) =>
      (fields[key]?.selects || builtIn.includes(key)) && !sameValue(value ?? undefined, built?.[key] ?? stated[key]),
  );
}

/** The product that passed and now does not, unless people themselves chose another. */
export function lostProduct(
  { grammar: { fields } }: Range,
  base: Revision,
  { view, stated }: Body,
): string | undefined {
  const was = base.view.options[0]?.designation;
  const chose = Object.keys({ ...stated, ...base.stated }).some(
    (key) => fields[key]?.selects && !sameValue(stated[key], base.stated[key]),
  );
  const holding = [...view.options.map(({ designation }) => designation), ...(view.blameless ?? [])];
  return base.built || chose || holding.some((name) => name === was) ? undefined : was;
}
