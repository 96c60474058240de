/** Reads what a message says of stock: the products that it names, and what is said of them. */
import type { Range } from '../../core/range.js';
import { hintsAtStock, PRODUCTS, stockWords } from '../../core/reading/index.js';
import type { Mention } from '../../core/supply.js';
import { tokenise } from '../../language/tokens.js';
import { pickRange, RANGES } from '../../ranges/index.js';
import { unknownNumber } from '../look-up.js';

export interface Named extends Mention {
  /** As typed. */
  words: string;
  /** Absent for what only looks like a product's name. */
  range?: Range;
}

export interface Statement {
  /** A concept of prompts/words/signs/stock.txt. */
  verb: string;
  /** None where it says "those", or needs none. */
  products: Named[];
}

export interface StockTalk {
  statements: Statement[];
  /** Every product that it names. */
  named: Named[];
  /** Words that are no part of a statement, with the names among them as typed. */
  rest: string;
  /** Those of `CUES` that it holds, `preceded` if other words come before its first statement, and `continued` if one runs on into them. */
  cues: Set<string>;
}

const CUES = ['commanding', 'improvising', 'replacing'];
const IDLE = ['filler', 'breaking', 'commanding', 'replacing'];
const LOOKALIKE = /\b(?:\d{5,7}|[a-z]{1,4}-?\d[\w-]*)\b/gi;
/** What may stand between the names of a list. */
const JOIN = /^(?:'?s\b)?(?:[\s,;&+/•-]|\b(?:and|or|nor|plus|the|not|no)\b)*$/i;
/** In "T-050-0120 T-100-0150" the second T would be read as tonnes. */
const RUN_ON = /(?<=\d)(?<!\bm2) (?=t-?\d|m\d|\d{5,7}\b)/gi;

/** Of two readings of the same words, a product that exists wins, then the longer name, then the earlier range. */
function namesOf(text: string, own: Range | undefined): Named[] {
  const ranges = [...new Set([...(own ? [own] : []), pickRange(text).range, ...RANGES])];
  const mentions = ranges.flatMap((range) => range.supply?.mentions(text).map((each) => ({ ...each, range })) ?? []);
  const lookalikes = [...text.matchAll(LOOKALIKE)].map(({ 0: name, index: start }) => ({
    ...{ start, end: start + name.length, name, changes: {}, products: [] },
    nearest: () => (/^\d/.test(name) ? unknownNumber(name).nearest : []),
  }));
  const rank = ({ products, start, end }: Mention): number => 2 * (end - start) + Number(products.length > 0);
  const names: Named[] = [];
  for (const each of [...mentions.sort((a, b) => rank(b) - rank(a)), ...lookalikes]) {
    if (names.some(({ start, end }) => start < each.end && each.start < end)) continue;
    // An unknown "M12x111" is as near to a bolt as to a socket.
    const rivals = mentions.filter(({ start, end }) => start === each.start && end === each.end);
    const nearest = () => [...new Set([each, ...rivals].flatMap((rival) => rival.nearest()))];
    names.push({ ...each, nearest, words: text.slice(each.start, each.end) });
  }
  return names.sort((a, b) => a.start - b.start);
}

function listsOf(text: string, names: Named[]): Named[][] {
  const lists: Named[][] = [];
  for (const [i, name] of names.entries()) {
    const between = text.slice(names[i - 1]?.end, name.start);
    // "Not A, not B" is a list, and "A, not B" is none.
    const denied = /\bnot?\b/i.test(between) && !/\bnot? (?:the )?$/i.test(text.slice(0, lists.at(-1)?.[0]?.start));
    if (i && JOIN.test(between) && !denied) lists.at(-1)?.push(name);
    else lists.push([name]);
  }
  return lists;
}

/** `own` is the range of the design under discussion. */
export function stockTalk(message: string, own?: Range): StockTalk | undefined {
  const typed = tokenise(message);
  if (!hintsAtStock(typed)) return undefined;
  const { text } = tokenise(typed.text.replace(RUN_ON, ', '));
  const lists = listsOf(text, namesOf(text, own));
  const masked = lists.reduceRight(
    (all, list) => `${all.slice(0, list[0]?.start)}${PRODUCTS} ${all.slice(list.at(-1)?.end)}`,
    text,
  );
  const { tokens, text: source } = tokenise(masked);
  const talk: StockTalk = { statements: [], named: lists.flat(), rest: '', cues: new Set() };
  const rest: string[] = [];
  let open = false;
  for (let at = 0; at < tokens.length; ) {
    const { end = at + 1, concepts = [] } = stockWords().match(tokens, at) ?? {};
    const products: Named[] = [];
    for (const token of tokens.slice(at, end)) if (token.text === PRODUCTS) products.push(...(lists.shift() ?? []));
    const verb = concepts.find((concept) => ![...CUES, ...IDLE, 'avoiding'].includes(concept));
    for (const concept of concepts) if (CUES.includes(concept)) talk.cues.add(concept);
    if (verb && rest.length && !talk.statements.length) talk.cues.add('preceded');
    const idle = concepts.some((concept) => IDLE.includes(concept));
    if (open && !verb && !idle) talk.cues.add('continued');
    open = verb !== undefined || (open && !concepts.includes('breaking'));
    if (verb) talk.statements.push({ verb, products });
    else if (!idle)
      rest.push(
        (tokens[at]?.glued ? '' : ' ') +
          source
            .slice(tokens[at]?.start, tokens[end - 1]?.end)
            .replace(PRODUCTS, () => products.map(({ words }) => words).join(', ')),
      );
    at = end;
  }
  return { ...talk, rest: rest.join('').trim() };
}
