/** A message that holds nothing but products, by number, name or attribute. */

import type { Entry, Found, Range } from '../core/range.js';
import { covers, read, type Span } from '../core/reading/index.js';
import { sayAction, textBlock } from '../core/reply/design.js';
import type { Block } from '../core/reply/document.js';
import { named } from '../core/reply/format.js';
import { nearest } from '../language/nearest.js';
import { phrase } from '../prompts.js';
import { lookUpIn, RANGES } from '../ranges/index.js';
import type { Reply } from './api.js';
import { notesOf } from './draft.js';
import { aside } from './replies.js';

/** Past these, entries shrink to their titles, and then the list is cut short and says so. */
const MOST_IN_FULL = 6;
const MOST_LISTED = 60;

function unknownNumber(words: string): Found['missing'][number] {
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

/** Undefined when the text is more than a look-up. With `strict`, an unknown word makes it so. */
export function lookUp(text: string, range: Range, strict: boolean): Reply | undefined {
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
  const more =
    sheet.facts.some((fact) => !selects(fact.key) && !spans.some((span) => covers(span, fact))) ||
    !sheet.doubts.every(isRead);
  const known = new Set(spans.flatMap((span) => sheet.within(span)).map((term) => sheet.quote(term)));
  const unknown = ignored.filter((words) => !known.has(words));
  if ((!entries.length && !missing.length) || more || (strict && unknown.length)) return undefined;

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
