/** A message that asks for products, by number, name or attribute, and gives nothing to design from. */

import { lazy } from '../core/index.js';
import type { Entry, Found, Range } from '../core/range.js';
import { covers, type Fact, read, type Sheet, type Span } from '../core/reading/index.js';
import { sayAction, textBlock } from '../core/reply/design.js';
import type { Block } from '../core/reply/document.js';
import { named } from '../core/reply/format.js';
import { nearest } from '../language/nearest.js';
import { is, termsOf } from '../language/terms.js';
import { Vocabulary } from '../language/vocabulary.js';
import { phrase } from '../prompts.js';
import { lookUpIn, pickRange, RANGES } from '../ranges/index.js';
import type { Reply } from './api.js';
import { notesOf } from './draft.js';
import { aside } from './replies.js';

/** Past these, entries shrink to their titles, and then the list is cut short and says so. */
const MOST_IN_FULL = 6;
const MOST_LISTED = 60;

export function unknownNumber(words: string): Found['missing'][number] {
  const numbered = RANGES.flatMap((range) => range.products()).filter((product) => product.productNumber);
  return { words, nearest: nearest(words, numbered, (product) => product.productNumber ?? '').map(named) };
}

function entryBlocks(entries: Entry[]): Block[] {
  if (entries.length <= MOST_IN_FULL)
    return entries.flatMap(({ title, lines }) => textBlock(lines, entries.length > 1 ? title : undefined));
  const hidden = entries.length - MOST_LISTED;
  const more = phrase(hidden > 0 ? 'replies.more-products' : 'replies.ask-for-one', { hidden });
  return [...textBlock(entries.slice(0, MOST_LISTED).map((entry) => entry.title)), { type: 'note', lines: [more] }];
}

/** Words that make the name after them a mark or a reference. */
const LABEL = /\b(?:mark(?:ed)?(?: as)?|ref|order|item|quote|spec|detail|invoice|po)\b[ :=]*/gi;
const DIGITS = 'zero one two three four five six seven eight nine'.split(' ');
const DIGIT = `(?:${DIGITS.join('|')}|oh|nought|\\d)`;
const DICTATED = new RegExp(`\\b${DIGIT}(?:[ ,-]+${DIGIT}){4,6}\\b`, 'gi');

/** The text with the product's name laid bare: "marked 4 3 8 4 2" and "43 842" are 43842. */
const bared = (text: string): string =>
  text
    .replace(LABEL, '')
    .replace(DICTATED, (run) =>
      run.replace(/[a-z]+/gi, (word) => `${Math.max(0, DIGITS.indexOf(word.toLowerCase()))}`).replace(/\D/g, ''),
    )
    .replace(/\b(\d\d|\d{3,4}) (\d{3})\b/, '$1$2');

const vocabulary = lazy(() => new Vocabulary(['look-up']));

/** What a look-up may mention in passing, by the kind of words that show it to be one. */
const IN_PASSING: Record<string, readonly string[]> = {
  buying: ['anchors', 'bolts', 'connectors', 'element', 'member', 'mark', 'castIn'],
  data: ['element', 'member', 'mark', 'castIn', 'fastenerKind', 'fastenerCount'],
  identifying: ['element', 'member', 'mark'],
  rating: ['element', 'member'],
};

/** The rest of a message, if all of it is chat around a look-up. */
function chat(sheet: Sheet, facts: Fact[], doubts: Sheet['doubts']): Span[] | undefined {
  const cues = termsOf(sheet.source, vocabulary(), []);
  const says = (...concepts: string[]): boolean => cues.some((cue) => is(cue, ...concepts));
  if (!says('buying', 'data', 'rating', 'identifying') || says('designing')) return undefined;
  const passing = Object.entries(IN_PASSING).flatMap(([concept, keys]) => (says(concept) ? keys : []));
  // A lifting anchor's entry gives its capacity at each strength.
  const tabled = (key: string): boolean =>
    says('rating') && key.startsWith('strength') && sheet.says('product', 'T-slot', 'HBB');
  const isTalk = ({ doubt, ...span }: Sheet['doubts'][number]): boolean => {
    const words = sheet.within(span);
    if (words.some(({ sides }) => sides.length > 1 || sides[0]?.unit)) return false;
    // No capacity is quoted past a word that may lower it.
    if (says('rating')) return doubt.unread !== undefined && !doubt.alarm;
    const harmless = says('packaging') || !words.some((word) => is(word, 'hazard'));
    return harmless && (doubt.unread !== undefined || doubt.unlessGiven === true);
  };
  return facts.every(({ key }) => passing.includes(key) || tabled(key)) && doubts.every(isTalk)
    ? [...facts, ...doubts]
    : undefined;
}

interface Search extends Pick<Found, 'entries' | 'missing'> {
  /** The words that had no part in it. */
  unknown: string[];
}

function search(text: string, range: Range, strict: boolean): Search | undefined {
  const all = RANGES.map((each) => lookUpIn(each, text));
  const sure = all.filter(({ certain, entries, missing }) => certain && entries.length + missing.length > 0);
  const found = sure.length ? sure : all;
  const { sheet, ignored } = read(text, range.grammar);
  const spans = all.flatMap((each) => each.read);
  const isRead = (span: Span): boolean => spans.some(({ start, end }) => start < span.end && span.start < end);
  const numbers = sheet.terms.filter(
    (term) => /^\d{5,7}$/.test(term.text) && !isRead(term) && sheet.doubts.some((doubt) => covers(doubt, term)),
  );
  const entries = found.flatMap((each) => each.entries);
  const missing = [...found.flatMap((each) => each.missing), ...numbers.map(({ text: words }) => unknownNumber(words))];
  spans.push(...numbers);
  const selects = (key: string): boolean =>
    Boolean(range.grammar.fields[key]?.selects) || key === 'job' || key === 'quantity';
  if (!entries.length && !missing.length) return undefined;
  const facts = sheet.facts.filter((fact) => !selects(fact.key) && !spans.some((span) => covers(span, fact)));
  // That another range has stainless products does not answer this one's refusal of the word.
  const own = all[RANGES.indexOf(range)]?.read ?? [];
  const doubts = sheet.doubts.filter((each) =>
    each.doubt.kind === 'refusal' ? !own.some((span) => covers(span, each)) : !isRead(each),
  );
  const rest = facts.length + doubts.length ? (strict ? undefined : chat(sheet, facts, doubts)) : [];
  const known = new Set(spans.flatMap((span) => sheet.within(span)).map((term) => sheet.quote(term)));
  const unknown = ignored.filter((words) => !known.has(words));
  if (!rest || (strict && unknown.length)) return undefined;
  const passed = rest.map((span) => sheet.quote(span));
  const others = unknown.filter((word) => !passed.some((words) => words.includes(word)));
  return { entries, missing, unknown: [...new Set([...others, ...passed])] };
}

/** Undefined when the text is more than a look-up. With `strict`, an unknown word makes it so. */
export function lookUp(text: string, range: Range, strict: boolean): Reply | undefined {
  const [typed, plain] = [search(text, range, strict), bared(text)];
  const retried =
    typed?.entries.length || strict || plain === text ? undefined : search(plain, pickRange(plain).range, strict);
  const found = retried?.entries.length ? retried : typed;
  if (!found) return undefined;
  const { entries, missing, unknown } = found;
  const products = entries
    .flatMap((entry) => entry.products)
    .map(({ designation, productNumber }) => ({ designation, productNumber }));
  const absent = missing.map(({ words, nearest: near }) =>
    phrase(near.length ? 'replies.nearest' : 'replies.no-product', { words, list: near.join(', ') }),
  );
  const lead =
    entries.length > 1
      ? phrase('replies.products', { count: products.length })
      : (entries[0]?.title ?? absent.shift() ?? '');
  const blocks = [
    { type: 'lead' as const, lines: [lead] },
    ...textBlock([...absent, ...notesOf({ notes: [], ignored: unknown })]),
    ...entryBlocks(entries),
  ];
  const actions = missing
    .flatMap((each) => each.nearest)
    .slice(0, 6)
    .map((name) => {
      const words = /no\. (\d+)/.exec(name)?.[1] ?? name;
      return sayAction(name, words, { do: 'lookUp', words });
    });
  return aside(entries.length ? 'product' : 'question', { blocks, actions }, { products });
}
