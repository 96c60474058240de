/** Extra weight and other hazards to a lift, and what settles them. */
import { phrase } from '../../../core/index.js';
import { askFor, type Fact, is, isIdle, type Signs, type Word } from '../../../core/reading/index.js';
import type { LiftSheet, LiftValues } from '../values.js';

/** In kN/mm³. */
const CONCRETE = 25e-9;

/** "A slab for the pit 6 t": a figure that seemed another thing's is the element's, if it is a little over its own weight. */
export function weightsSetAside(sheet: LiftSheet): void {
  const sides = (['length', 'width', 'height', 'thickness'] as const).flatMap((key) => sheet.held(key) ?? []);
  if (sides.length !== 3 || sheet.value('weight')) return;
  const own = sides.reduce((product, side) => product * side, CONCRETE);
  for (const span of [...sheet.asides]) {
    const term = sheet.within(span).find((each) => each.sides[0]?.unit?.dimension === 'force');
    const value = term?.sides[0]?.value ?? 0;
    if (!term || value <= own || value > 2 * own) continue;
    sheet.asides.splice(sheet.asides.indexOf(span), 1);
    sheet.set('weight', value, term, { measured: true });
  }
}

const weightsIn = (sheet: LiftSheet): Fact[] =>
  sheet.facts.filter(({ key, value }) => key === 'weight' && value).sort((a, b) => Number(b.value) - Number(a.value));

/** Whether the greatest weight is said to be the whole. Extra weight is then no longer in doubt. */
function hasTotal(sheet: LiftSheet): boolean {
  const [total] = weightsIn(sheet);
  return total !== undefined && sheet.sentenceOf(total).some((term) => is(term, 'whole'));
}

export function allowedFor(sheet: LiftSheet): void {
  const [total, ...parts] = weightsIn(sheet);
  const isExtra = (term: Word): boolean => isIdle(term) && !is(term, 'hazard') && !sheet.used.has(term);
  const extras =
    total && hasTotal(sheet) ? [...sheet.words('attached'), ...sheet.sentenceOf(total).filter(isExtra)] : [];
  if (hasTotal(sheet)) for (const part of parts) part.old = true;
  if (extras.length) sheet.note(phrase('lifting.in-total'));
  const mixes = total || sheet.value('density') ? sheet.words('heavy-mix') : [];
  // A word beside a heavy mix says what is in it.
  sheet.use(...extras, ...mixes.map(({ index }) => sheet.terms[index - 1]).filter(isIdle));
  sheet.asides.push(...extras, ...mixes);
  if (sheet.value('finish') === 'stainless') sheet.asides.push(...sheet.words('marine'));
  if (sheet.value('cog') ?? sheet.value('cogOffset')) sheet.words('one-end-heavy');
  // Naming a crane does not give a barge's factor.
  if (sheet.says('equipment')) sheet.drop(...sheet.facts.filter(({ key, measured }) => key === 'dynamic' && !measured));
}

export const SIGNS: Signs<LiftValues> = {
  words: ['common', 'lifting', 'signs/lifting'],
  alone: ['misshapen', 'carried'],
  partners: { 'drilled-in': [9, 'picking'] },
  questions: {
    misshapen: askFor('lifting.shape'),
    carried: (words, sheet) => (hasTotal(sheet) ? undefined : askFor('lifting.carried')(words)),
  },
};
