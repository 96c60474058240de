/**
 * Finds hazards that are told in everyday words: "soft" is one beside "stud", and "through" beside "ply".
 * Their vocabulary, prompts/words/timber-signs.txt, is matched apart from the rest, so it hides no word and no number.
 */
import { question } from '../../../core/index.js';
import { IGNORE, is, type Sheet, spanning, type Word } from '../../../core/reading/index.js';
import type { Span } from '../../../language/token.js';
import { isCapitalised } from '../../../language/tokens.js';
import { Vocabulary } from '../../../language/vocabulary.js';
import type { TimberValues } from '../fields.js';

type TimberSheet = Sheet<TimberValues>;

export interface Sign extends Span {
  concepts: string[];
  terms: Word[];
}

/** What each kind of word needs in its clause to be a hazard, and within how many terms. */
const PARTNERS: Record<string, [reach: number, ...concepts: string[]]> = {
  flaw: [6, 'the-timber'],
  species: [4, 'the-timber', 'made-of'],
  layer: [4, 'sandwiched'],
  'odd-fastener': [4, 'fastening'],
  'badly-driven': [4, 'the-fasteners'],
  altered: [4, 'the-steel'],
  'odd-support': [3, 'standing-on'],
  'badly-bolted': [5, 'the-bolt'],
  corrosive: [6, 'reaching'],
  'live-load': [7, 'borne'],
  striker: [5, 'striking'],
};
/** How many terms after it a "no" may deny: "no splits or big knots". */
const DENIED = 4;

const vocabularies = new Map<string, Vocabulary>();

/** "Willow Close" and "Elm House" are no timber. */
function isName(sheet: TimberSheet, term: Word): boolean {
  const next = sheet.terms[term.index + 1];
  return is(next, 'address') || (is(next, 'place') && isCapitalised(sheet.source, term));
}

/** Every phrase of a word file that the message holds. */
export function signsIn(sheet: TimberSheet, file = 'timber-signs'): Sign[] {
  const vocabulary = vocabularies.get(file) ?? new Vocabulary([file]);
  vocabularies.set(file, vocabulary);
  const { tokens } = sheet.source;
  const signs: Sign[] = [];
  let innocentUntil = 0;
  for (const [at, { start }] of tokens.entries()) {
    const match = at < innocentUntil ? undefined : vocabulary.match(tokens, at);
    if (!match) continue;
    const span = { start, end: tokens[match.end - 1]?.end ?? start };
    const first = sheet.indexAt(start);
    const terms = sheet.terms.slice(first, Math.max(first, sheet.indexAt(span.end - 1)) + 1);
    if (match.concepts.includes('innocent')) innocentUntil = match.end;
    else if (!terms.some((term) => isName(sheet, term))) signs.push({ ...span, concepts: match.concepts, terms });
  }
  return signs;
}

/** The terms that may tell which way a load acts. */
export const directionWords = (sheet: TimberSheet): Word[] =>
  signsIn(sheet).flatMap(({ concepts, terms }) => (concepts.includes('direction') ? terms : []));

function isDenied(sheet: TimberSheet, { index, clause }: Word): boolean {
  const before = sheet.terms.slice(Math.max(0, index - DENIED), index).filter((term) => term.clause === clause);
  return before.some((term) => is(term, 'no')) && !before.some((term) => is(term, 'doubting', 'instead'));
}

/** A listed hazard is asked about anyway. A crack that was taken for the concrete's may yet be the timber's. */
const isSettled = (sheet: TimberSheet, term: Word): boolean =>
  !is(term, 'cracked') &&
  !/^(?:upside down|under ?water)$/.test(term.text) &&
  (sheet.used.has(term) || is(term, 'hazard'));

/** The words of the hazard, if the sign is one by itself or has its partner. */
function hazardAt(sign: Sign, { index, clause }: Word, near: Sign[]): Span | undefined {
  if (sign.concepts.includes('telltale')) return sign;
  for (const concept of sign.concepts) {
    const [reach, ...wanted] = PARTNERS[concept] ?? [0, ''];
    const partner = near.find(
      (other) =>
        (other.end <= sign.start || other.start >= sign.end) &&
        other.concepts.some((each) => wanted.includes(each)) &&
        other.terms.some((term) => term.clause === clause && Math.abs(term.index - index) <= reach),
    );
    if (partner) return spanning(sign, partner);
  }
  return undefined;
}

export function askAboutSigns(sheet: TimberSheet): void {
  const asked = new Set(sheet.doubts.map(({ start }) => sheet.terms[sheet.indexAt(start)]?.clause));
  const signs = signsIn(sheet);
  for (const [i, sign] of signs.entries()) {
    const [first] = sign.terms;
    if (!first || asked.has(first.clause) || isDenied(sheet, first)) continue;
    if (sign.terms.every((term) => isSettled(sheet, term))) continue;
    const span = hazardAt(sign, first, signs.slice(Math.max(0, i - 12), i + 12));
    if (!span) continue;
    asked.add(first.clause);
    const words = sheet.quote(span);
    sheet.ask(question('reading.hazard', { words }, { unread: '', choices: [IGNORE], alarm: true }), span);
  }
}
