/** A message that holds nothing but products, by number, name or attribute. */

import type { Entry, Found, Range } from '../core/range.js';
import { read } from '../core/reading/read.js';
import { Scan } from '../core/reading/scan.js';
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
const ASKING =
  /\b(?:look ?-?up|find|list|info(?:rmation)?|details?|data|specs?|capacity|capacities|dimensions|products?|articles?|part|item|number|no\.|available|torque|drill)(?![a-z])/g;
const NUMBER_ALONE = /(?<![\w.,=*/])\d{5,7}(?![\w*/]|[.,]\d{1,3}\b)/g;

function unknownNumbers(scan: Scan): Found['missing'] {
  const missing: Found['missing'] = [];
  scan.take(NUMBER_ALONE, ([words]) => {
    const numbered = RANGES.flatMap((range) => range.products()).filter((product) => product.productNumber);
    missing.push({ words, nearest: nearest(words, numbered, (product) => product.productNumber ?? '').map(named) });
  });
  return missing;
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
  const scan = new Scan(text);
  // Later ranges have the more particular names ("m2 M12" against "M12"), so they claim first.
  const found = RANGES.toReversed()
    .map((each) => lookUpIn(each, scan))
    .reverse();
  const entries = found.flatMap((each) => each.entries);
  const missing = [...found.flatMap((each) => each.missing), ...unknownNumbers(scan)];
  if (!entries.length && !missing.length) return undefined;
  scan.take(ASKING);
  const rest = read(scan.rest.replace(/[¦§]/g, ' '), range.grammar);
  if (rest.facts.length || rest.doubts.length || (strict && rest.ignored.length)) return undefined;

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
    ...textBlock([...absent, ...notesOf(rest)]),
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
