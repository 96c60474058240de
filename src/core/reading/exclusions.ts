/** "Not T-075-0140": a product that is denied or has run out is left out of the design, where that can mean nothing worse. */
import { is } from '../../language/terms.js';
import type { Span } from '../../language/token.js';
import { type Tokens, tokenise } from '../../language/tokens.js';
import { Vocabulary } from '../../language/vocabulary.js';
import { lazy } from '../../lazy.js';
import type { CommonValues } from '../fields.js';
import type { Word } from './grammar.js';
import { type Sheet, spanning } from './sheet.js';

export const stockWords = lazy(() => new Vocabulary(['signs/stock']));
const hints = lazy(() => new Vocabulary(['signs/stock-hints']));

/** False for most messages, which are spared the search. */
export const hintsAtStock = ({ tokens }: Tokens): boolean => tokens.some((_, at) => hints().match(tokens, at));

/** Stands for the products that a message names, in prompts/words/signs/stock.txt. */
export const PRODUCTS = 'widget';

const MOST_EXCLUDED = 16;
const IN_REQUEST = ['excluding', 'lacking', 'avoiding', 'not-stocking'];

/** The phrase of one of these concepts that is about a list of names. */
function phraseAbout({ source: { text } }: Sheet<CommonValues>, list: Span, wanted: string[]): Span | undefined {
  const { tokens, text: masked } = tokenise(`${text.slice(0, list.start)}${PRODUCTS} ${text.slice(list.end)}`);
  const own = tokens.findIndex((token) => token.text === PRODUCTS);
  for (const [at, { start }] of tokens.slice(0, own + 1).entries()) {
    const match = stockWords().match(tokens, at);
    if (!match || match.end <= own || !match.concepts.some((concept) => wanted.includes(concept))) continue;
    // What follows the names is unchanged, so its end is found from the message's.
    return { start, end: Math.max(list.end, text.length - masked.length + (tokens[match.end - 1]?.end ?? 0)) };
  }
  return undefined;
}

/** In a reply, "they're not T-075-0140" is bad news, so only a plain "not" among inputs counts. */
const isPlain = (word: Word): boolean =>
  word.kind !== 'word' || (word.concepts.length > 0 && !is(word, 'ordinary', 'being', 'gone', 'cast-in'));

/** Adds the names to what the design does without, if that is said of every one: "not M10, M12" only corrects itself. */
export function excludes(sheet: Sheet<CommonValues>, names: Word[]): boolean {
  const replying = Object.keys(sheet.earlier).length > 0;
  if (!names.length || names.length > MOST_EXCLUDED || names.some(({ name }) => name?.unknown)) return false;
  if ((replying && !sheet.terms.every(isPlain)) || !hintsAtStock(sheet.source)) return false;
  const joined = (a: Word, b: Word): boolean =>
    sheet.between(a, b).every((word) => names.includes(word) || is(word, 'or', 'and'));
  const phrases = names.flatMap((name) => {
    const list = spanning(...names.filter((each) => joined(name, each)));
    return phraseAbout(sheet, list, replying ? ['excluding'] : IN_REQUEST) ?? [];
  });
  if (phrases.length < names.length) return false;
  const excluded = [...new Set([...(sheet.held('excluded') ?? []), ...names.map(({ name }) => name?.value ?? '')])];
  for (const fact of sheet.facts) if (fact.key === 'excluded') fact.value = excluded;
  for (const span of phrases) {
    sheet.use(...sheet.within(span));
    sheet.set('excluded', excluded, span);
  }
  return true;
}
