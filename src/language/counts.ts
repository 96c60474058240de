/** Numbers that count the things after them, and so are no size, load or strength. */
import { is, type Term } from './terms.js';

/** Above this, a number before a plural may be their size: "the 200 slabs". */
const FEW = 8;

const isWhole = ({ sides: [side, other] }: Term): boolean => !other && !side?.unit && Number.isInteger(side?.number);

const wordsAfter = ({ index }: Term, terms: readonly Term[]): string =>
  terms
    .slice(index + 1, index + 6)
    .map(({ text }) => text)
    .join(' ');

/** "22 of these". */
export const countsThese = (term: Term, terms: readonly Term[]): boolean =>
  isWhole(term) && /^(?:more )?of (?:these|those|them|em)\b/.test(wordsAfter(term, terms));

/** "18 baseplates like this", "18 such baseplates". */
export const countsAlike = (term: Term, terms: readonly Term[]): boolean =>
  isWhole(term) &&
  /^(?:(?:such|identical|similar) (?:[a-z]+ )?[a-z]+s|(?:[a-z]+[ -])?[a-z]+[^s ]s (?:just |all )?like (?:this|that|these|it))\b/.test(
    wordsAfter(term, terms),
  );

/** "The two lifters". In "width two lifters four" the number has a label of its own. */
function countsFew(term: Term, terms: readonly Term[]): boolean {
  const [lead, noun] = [terms[term.index - 1], terms[term.index + 1]];
  const plural = is(noun, 'thing') && /[^s]s$/.test(noun?.text ?? '');
  const led = is(lead, 'determiner') || /^(?:these|those|all|its|my|your|their)$/.test(lead?.text ?? '');
  return isWhole(term) && Number(term.sides[0]?.number) <= FEW && plural && led;
}

/** "30no", but not the 30 of "30 no. 4". */
function countsOff(term: Term, terms: readonly Term[]): boolean {
  const [sign, next] = terms.slice(term.index + 1, term.index + 3);
  return isWhole(term) && is(sign, 'off') && sign?.tokens[0]?.forms[0] === 'no.' && next?.kind !== 'amount';
}

export const isCount = (term: Term, terms: readonly Term[]): boolean =>
  [countsThese, countsAlike, countsFew, countsOff].some((counts) => counts(term, terms));
