/** Extra weight and other hazards to a lift, and what settles them. */
import { type Doubt, phrase } from '../../../core/index.js';
import { askFor, type Fact, is, isIdle, type Signs, type Word } from '../../../core/reading/index.js';
import type { LiftSheet, LiftValues } from '../values.js';

/** In kN/mm³. */
const CONCRETE = 25e-9;

const SIDES = ['length', 'width', 'height', 'thickness'] as const;

export function ownWeight(side: (key: (typeof SIDES)[number]) => number | undefined): number {
  const sides = SIDES.flatMap((key) => side(key) ?? []);
  return sides.length === 3 ? sides.reduce((product, side) => product * side, CONCRETE) : Number.POSITIVE_INFINITY;
}

/** "A slab for the pit 6 t": a figure that seemed another thing's is the element's, if it is a little over its own weight. */
export function weightsSetAside(sheet: LiftSheet): void {
  if (sheet.value('weight')) return;
  const own = ownWeight((key) => sheet.held(key));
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
  const sentence = total ? sheet.sentenceOf(total) : [];
  // In a reply, "with the slips on it's 5.8 t" is the whole if it is more than the concrete alone.
  const replied = Object.keys(sheet.earlier).length > 0 && Number(total?.value) > ownWeight((key) => sheet.held(key));
  return sentence.some((term) => is(term, 'whole') || (replied && term.text === 'with'));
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

/** Another shape, or more weight. A change that comes with such words is made, and the design waits for the answer. */
export const askBeside =
  (id: string) =>
  (words: string): Doubt<never> => ({ ...askFor(id)(words), beside: true });

export const SIGNS: Signs<LiftValues> = {
  words: ['common', 'lifting', 'signs/lifting'],
  alone: ['misshapen', 'carried'],
  partners: { 'drilled-in': [9, 'picking'] },
  questions: {
    misshapen: askBeside('lifting.shape'),
    carried: (words, sheet) => (hasTotal(sheet) ? undefined : askBeside('lifting.carried')(words)),
  },
};
