/** BB connectors by name, however much of it is typed, and the words for their types. */

import { question } from '../../../core/doubt.js';
import type { Recogniser, Scan, Span } from '../../../core/reading/scan.js';
import { negation, wholeWords } from '../../../core/reading/words.js';
import { nearest } from '../../../language/nearest.js';
import { fixingReading } from '../../fixing/index.js';
import { type Connector, type ConnectorType, connectors, connectorsNamed } from '../catalog.js';

const { PRODUCT_NOUN } = fixingReading;
const FLAT = '(?:concrete )?flat(?: (?:steel|bar))? (?:anchor|strap|tie)s?|(?:concrete )?flat steels?';
export const TYPE_WORDS: Record<ConnectorType, string> = {
  'hold-down':
    'hold downs?|holding down (?:bracket|strap)s?|(?:hold|tie) down (?:bracket|strap|anchor)s?|tie downs?|tension ties?',
  'storey connector': '(?:inter )?store?y (?:connector|tie|strap)s?',
  bracket: '(?:kr )?(?:angle )?brackets?|angle cleats?',
  'flat anchor': FLAT,
};
const TYPE_PATTERNS = Object.entries(TYPE_WORDS).map(([type, source]) => ({
  type,
  // The longest alternative first, so that "hold-down bracket" is one name.
  pattern: wholeWords(source.replace('hold downs?|', 'hold downs?(?! (?:bracket|strap|anchor))|')),
}));

export interface Mention extends Span {
  /** As in `Connector.names`, whether or not there is such a connector. */
  name: string;
  slotted?: boolean;
}

const SIDE = '\\d{1,3}(?:[.,]0(?!\\d))?';
const MORE = `((?: ?[x*] ?${SIDE}){0,3})(?![.,]?\\d| ?(?:kn|kg|mpa)\\b)`;
const SERIES = new RegExp(
  `(?<![a-wyz])(?:bb )?(kr|rl|r)[ -]?(?:(ll|rl)[ -]?)?(\\d{2,3}|l(?= ?x))${MORE}(?:[ -]?(ll|rl)\\b(?! ?\\d\\d(?!\\d| ?kn)))?`,
  'g',
);
const FLAT_SIZE = new RegExp(`(?<![\\d.,a-z])(\\d{3}|l)( ?[x*] ?40 ?[x*] ?40(?: ?[x*] ?${SIDE})?)(?![.,]?\\d)`, 'g');
const FLAT_NOUN = `(?:${FLAT.replaceAll(' ', '[ -]')})`;
const FLAT_SHORT = new RegExp(
  `(?<=${FLAT_NOUN},? )(?:([2-5]00)(?: ?mm)?(?: long)?(?: ?x ?([24]))?|([24])(?:[.,]0)? ?mm(?: thick)?)(?![.,]?\\d| ?(?:x|kn|kg|n\\b|from|thick|slab))|(?<![\\d.,])([24]) ?mm(?: thick)?(?= ${FLAT_NOUN})`,
  'g',
);
const STOREY_SIZE = /(?<![\d.,])353 ?x ?40 ?x ?3(?:[.,]0)?(?!\d)/g;
const HOLD_DOWN = wholeWords(`${TYPE_WORDS['hold-down']}|(?:two|2) (?:piece|part)|flange|zebra`);

const sidesOf = (text: string): string[] =>
  (text.match(/l|\d+(?:[.,]0)?/g) ?? []).map((side) => (side === 'l' ? 'L' : String(Number.parseInt(side, 10))));

/** The name that picks just the connectors whose sides begin with those typed. "460x3" is a length and a thickness. */
function nameFor(series: string, sides: string[], allows: (connector: Connector) => boolean = () => true): string {
  const typed = `${series} ${sides.join('x')}`;
  const [first, second] = sides;
  const fits = (name: string): boolean =>
    `${name}x`.startsWith(`${typed}x`) ||
    (sides.length === 2 && name.startsWith(`${series} ${first}x`) && name.endsWith(`x${second}`));
  const matching = connectors().filter((connector) => allows(connector) && connector.names.some(fits));
  const exact = matching[0]?.names.findLast((name) => matching.every(({ names }) => names.includes(name)));
  return exact ?? typed;
}

function seriesName(series: string, sides: string[], holdDown: boolean): string {
  const [first, second] = sides;
  if (series === 'R' && sides.length === 1 && (first === '60' || first === '80')) return nameFor(series, ['L', first]);
  const bracket = `${series} ${first}`;
  const isBracket = connectorsNamed(bracket)[0]?.type === 'bracket';
  if (isBracket && (!second || second === '65') && !(holdDown && first === '95') && (sides[2] ?? '4') === '4')
    return bracket;
  return nameFor(series, sides, ({ type }) => type === 'hold-down');
}

export function mentions(scan: Scan): Mention[] {
  const found: Mention[] = [];
  const holdDown = scan.rest.search(HOLD_DOWN) >= 0;
  const take = (pattern: RegExp, read: (match: RegExpExecArray) => Omit<Mention, keyof Span> | undefined): void =>
    scan.take(
      pattern,
      (match, span) => {
        const mention = read(match);
        return mention !== undefined && found.push({ ...mention, ...span }) > 0;
      },
      PRODUCT_NOUN,
    );
  take(SERIES, ([, series = '', before, first, more, after]) => {
    const name = seriesName(series.toUpperCase(), sidesOf(`${first}${more}`), holdDown);
    const hole = before ?? after;
    // A lone "r" with a number is as likely a mark or a fire rating.
    return series === 'r' && !more && !connectorsNamed(name).length
      ? undefined
      : { name, slotted: hole ? hole === 'll' : undefined };
  });
  take(FLAT_SIZE, ([text]) => ({ name: nameFor('Flat anchor', sidesOf(text)) }));
  take(FLAT_SHORT, ([, length, thickness, after, before]) => ({
    name: nameFor('Flat anchor', length ? [length, ...(thickness ? [thickness] : [])] : ['L', after ?? before ?? '']),
  }));
  take(STOREY_SIZE, () => ({ name: 'Storey connector 353x40x3' }));
  return found;
}

export const nearestNames = (name: string): string[] =>
  nearest(
    name,
    connectors().map(({ designation }) => designation),
    String,
  );

/** Claims the words for types. A negated one is left to be asked about. */
export function typesNamed(scan: Scan): (Span & { type: string })[] {
  const found: (Span & { type: string })[] = [];
  for (const { type, pattern } of TYPE_PATTERNS)
    scan.take(pattern, (_, span) => !negation(scan, span) && found.push({ ...span, type }) > 0, PRODUCT_NOUN);
  return found;
}

const typeOf = (name: unknown): string | undefined => connectorsNamed(String(name))[0]?.type;
const ANY = /\b(?:any|best) (?:product|connector|size)s?\b/g;

export const namedConnectors: Recogniser = (scan) => {
  const { earlier } = scan;
  const named = mentions(scan);
  const types = typesNamed(scan);
  for (const mention of named) {
    const type = typeOf(mention.name);
    const words = scan.quote(mention);
    // People call a hold-down a bracket too, but not the other way round.
    const other = types.find((each) => each.type !== type && !(each.type === 'bracket' && type === 'hold-down'));
    if (!type) {
      const choices = nearestNames(mention.name).map((name) => ({ label: name, say: `use ${name}` }));
      scan.doubts.push(question('reading.product', { words }, { keys: ['product'], choices }));
    } else if (other) {
      const choices = [mention.name, other.type].map((name) => ({ label: name, say: `use ${name}` }));
      scan.doubts.push(
        question('timber.type', { words, type, other: other.type }, { keys: ['product', 'connector'], choices }),
      );
    } else {
      scan.set('product', mention.name, mention);
      if (mention.slotted !== undefined) scan.set('slotted', mention.slotted, mention);
      if ((earlier.connector ?? type) !== type) scan.set('connector', type, mention);
    }
  }
  for (const span of named.length ? [] : types) {
    scan.set('connector', span.type, span);
    if ((typeOf(earlier.product) ?? span.type) !== span.type) scan.set('product', null, span);
  }
  scan.take(ANY, (_, span) => {
    scan.set('product', null, span);
    const [was] = connectorsNamed(String(earlier.product));
    if (was && !types.length) scan.set('connector', was.type, span);
  });
};
