/**
 * Finds hazards that are told in everyday words: "soft" is one beside "stud". Their phrases, in prompts/words/signs/, are
 * matched apart from the rest, so they hide no word and no number.
 */
import { is } from '../../language/terms.js';
import type { Span } from '../../language/token.js';
import { Vocabulary } from '../../language/vocabulary.js';
import type { Values } from '../inputs.js';
import type { Signs, Word } from './grammar.js';
import { hazardDoubt, inName } from './remarks.js';
import { type Sheet, spanning } from './sheet.js';

export interface Sign extends Span {
  concepts: string[];
  terms: Word[];
}

/** In terms: how far before a sign a "no" denies it, and the most that a partner may be away. */
const [DENIAL_REACH, REACH] = [4, 8];

const vocabularies = new WeakMap<object, Vocabulary>();

export function signsIn<V extends Values>(sheet: Sheet<V>, { words }: Pick<Signs<V>, 'words'>): Sign[] {
  const vocabulary = vocabularies.get(words) ?? new Vocabulary(words);
  vocabularies.set(words, vocabulary);
  const { tokens } = sheet.source;
  const signs: Sign[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const match = vocabulary.match(tokens, at);
    if (!match) continue;
    const span = { start: tokens[at]?.start ?? 0, end: tokens[match.end - 1]?.end ?? 0 };
    const terms = sheet.terms.slice(sheet.indexAt(span.start), sheet.indexAt(span.end - 1) + 1);
    // The "slots" of "T-slots" begins nothing.
    if (terms[0] && terms[0].start < span.start && sheet.used.has(terms[0])) continue;
    if (match.concepts.includes('harmless')) at = match.end - 1;
    else if (!terms.some((term) => inName(sheet, term))) signs.push({ ...span, concepts: match.concepts, terms });
  }
  return signs;
}

function isDenied<V extends Values>({ terms }: Sheet<V>, { terms: [first] }: Sign): boolean {
  const nearest = terms
    .slice(Math.max(0, (first?.index ?? 0) - DENIAL_REACH), first?.index)
    .findLast((term) => term.clause !== first?.clause || is(term, 'no', 'far-from', 'and', 'with', 'doubting'));
  return nearest?.clause === first?.clause && is(nearest, 'no', 'far-from') && !is(nearest, 'instead');
}

/** The signs that make a hazard of this one: itself, or it and its partner. */
function hazardAt<V extends Values>(sign: Sign, near: Sign[], { alone = [], partners = {} }: Signs<V>): Sign[] {
  if (sign.concepts.some((concept) => concept === 'telltale' || alone.includes(concept))) return [sign];
  const [first] = sign.terms;
  for (const concept of sign.concepts) {
    const [reach, ...wanted] = partners[concept] ?? [0, ''];
    const partner = near.find(
      (other) =>
        (other.end <= sign.start || other.start >= sign.end) &&
        other.concepts.some((each) => wanted.includes(each)) &&
        other.terms.some(({ clause, index }) => clause === first?.clause && Math.abs(index - first.index) <= reach),
    );
    if (partner) return [sign, partner];
  }
  return [];
}

/** Asks once about each clause that holds a hazard, unless something in it is asked about already. */
export function askAboutSigns<V extends Values>(sheet: Sheet<V>, signs: Signs<V>): void {
  const isFree = (term: Word): boolean =>
    term.kind === 'word' && (!sheet.used.has(term) || is(term, ...(signs.contested ?? []))) && !is(term, 'muted');
  if (!sheet.terms.some((term) => isFree(term) && !is(term, 'link', 'tie'))) return;
  const clauseAt = ({ start }: Span): number | undefined => sheet.terms[sheet.indexAt(start)]?.clause;
  const asked = new Set(sheet.doubts.filter(({ doubt }) => !doubt.unlessGiven).map(clauseAt));
  const all = signsIn(sheet, signs);
  for (const [i, sign] of all.entries()) {
    if (asked.has(clauseAt(sign))) continue;
    const found = hazardAt(sign, all.slice(Math.max(0, i - 2 * REACH), i + 2 * REACH), signs);
    if (!found.some(({ terms }) => terms.some(isFree)) || found.some((each) => isDenied(sheet, each))) continue;
    const span = spanning(...found);
    const own = found.flatMap(({ concepts }) => concepts).find((concept) => signs.questions?.[concept]);
    const doubt = own
      ? signs.questions?.[own]?.(sheet.quote(span), sheet)
      : hazardDoubt(
          sheet,
          found.flatMap(({ terms }) => terms),
          true,
        );
    if (doubt) sheet.ask(doubt, span);
    if (doubt && !doubt.unlessGiven) asked.add(clauseAt(sign));
  }
}
