/** Terwa products by name or number, however they are spaced, and the words that narrow the choice. */

import { question } from '../../../core/doubt.js';
import type { Recogniser, Scan, Span } from '../../../core/reading/scan.js';
import { words } from '../../../core/reading/words.js';
import { nearest } from '../../../language/nearest.js';
import { lazy } from '../../../lazy.js';
import { type Finish, HBB_SHORT, isNamed, liftingProduct, liftingProducts } from '../catalog/terwa.js';

/** Stands where a product was named, so that a count before it ("4 sockets") can still be read. */
export const ANCHOR_NOUN = '§';

export interface Mention extends Span {
  /** A catalogue name, or its beginning: "T-075-0140", "HBB M20". */
  name: string;
  finish?: Finish;
  known: boolean;
}

const anchors = lazy(() => [...new Set(liftingProducts().map((product) => product.anchor))]);
const exists = (name: string): boolean => anchors().some((anchor) => isNamed(anchor, name));

const NO_UNIT = '(?![.,]?\\d| ?(?:mpa|kn|kg|mm|lbs?|n/mm|°|deg|thick|anchors)| ?x ?\\d)';
const SUFFIX = '(?:[ -]?(tv|ss[24]|ev)\\b)?';
const T_FULL = new RegExp(
  `(?<![a-z\\d])t(?:[ -]?slot)?([ -]?)(\\d{2,3})(?: ?[-x/] ?| |(?=0\\d{3}\\b))(\\d{2,4})${NO_UNIT}${SUFFIX}`,
  'g',
);
const T_GROUP = new RegExp(`(?<![a-z\\d])t(?:-(\\d{2,3})|[ ]?(0\\d\\d)|([1-9]\\d))${NO_UNIT}${SUFFIX}`, 'g');
const HBB = new RegExp(
  `(?<![a-z\\d.,])(?:(hbb)(?:[ -]?short)?[ -]?(m|rd)?[ -]?|(m)(?=\\d\\d)|(rd)[ -]?)(\\d\\d)(?:( ?[-x*/] ?| )(\\d{2,3})${NO_UNIT}|${NO_UNIT})${SUFFIX}`,
  'g',
);
const NUMBERED = new RegExp(
  `(?:\\b(?:no\\.?|nr\\.?|number|art(?:icle)?\\.?) ?|#)?(?<![\\d.,x*=])(\\d{5})${NO_UNIT}(?! ?n\\b(?! ?=))`,
  'g',
);
const SUFFIXES: Record<string, Finish> = { tv: 'hot-dip', ss2: 'stainless', ss4: 'stainless', ev: 'zinc' };

export function mentions(scan: Scan): Mention[] {
  const found: Mention[] = [];
  const add = (name: string, suffix: string | undefined, span: Span, sure: boolean): boolean => {
    const known = exists(name);
    if (known || sure) found.push({ ...span, name, known, finish: SUFFIXES[suffix ?? ''] });
    return known || sure;
  };
  const group = (digits = ''): string => `T-${digits.padStart(3, '0')}`;
  const take = (pattern: RegExp, handle: (match: RegExpExecArray, span: Span) => boolean): void =>
    scan.take(pattern, handle, ANCHOR_NOUN);

  take(T_FULL, ([, gap, size, length = '', suffix], span) => {
    // With a space after it, "t" may as well be a thickness or a tonne.
    const sure = gap !== ' ' || span.start === 0;
    return add(`${group(size)}-${length.padStart(4, '0')}`, suffix, span, sure);
  });
  take(T_GROUP, (match, span) => add(group(match[1] ?? match[2] ?? match[3]), match[4], span, match[1] !== undefined));
  take(HBB, ([, hbb, threadAfterHbb, m, rd, size, gap, length, suffix], span) => {
    const family = `HBB ${(threadAfterHbb ?? m ?? rd) === 'rd' ? 'Rd' : 'M'}${size}`;
    const name = length ? `${family}x${Number(length)}` : family;
    if (gap !== ' ' || exists(name)) return add(name, suffix, span, Boolean(hbb ?? rd) || exists(family));
    const shorter = { start: span.start, end: scan.rest.lastIndexOf(` ${length}`, span.end) };
    if (add(family, undefined, shorter, false)) scan.claim(shorter, ANCHOR_NOUN);
    return false;
  });
  take(/\bhbb[ -]?short\b/g, (_, span) => add(HBB_SHORT, undefined, span, true));
  take(NUMBERED, ([, number = ''], span) => {
    const product = liftingProduct(number);
    if (product) found.push({ ...span, name: product.anchor.name, finish: product.finish, known: true });
    return product !== undefined;
  });
  return found;
}

export function nearestNames(name: string): string[] {
  return nearest(name, anchors(), (anchor) => anchor.name).map((anchor) => anchor.name);
}

export const namedProducts: Recogniser = (scan) => {
  for (const mention of mentions(scan)) {
    if (mention.known) {
      scan.set('product', mention.name, mention);
      if (mention.finish) scan.set('finish', mention.finish, mention);
    } else {
      const choices = nearestNames(mention.name).map((name) => ({ label: name, say: `use ${name}` }));
      scan.doubts.push(question('reading.product', { words: scan.quote(mention) }, { keys: ['product'], choices }));
    }
  }
};

export const productWords: Recogniser = words(
  [
    {
      is: '(?:any|best|all) (?:products?|anchors?|systems?)|either system',
      sets: { product: null, system: null, thread: null },
    },
    { is: 'any finish', sets: { finish: null } },
    {
      is: 'stainless(?: steel)?|inox|ss[24]?|aisi (?:304|316)(?:ti)?',
      sets: { finish: 'stainless' },
      negated: { finish: null },
    },
    { is: 'zinc(?: (?:plated|coated|galvani[sz]ed))?|electro (?:plated|galvani[sz]ed)|bzp', sets: { finish: 'zinc' } },
    {
      is: 'hot dip(?:ped)?(?: galvani[sz]ed| galv)?|galvani[sz]ed|galv|hdg|tv',
      sets: { finish: 'hot-dip' },
      negated: { finish: null },
    },
    { is: 'black(?: steel)?|uncoated|self colour', sets: { finish: 'black' } },
    { is: '(?:rd|round) threads?|rd', sets: { thread: 'Rd' }, negated: { thread: 'M' } },
    { is: '(?<![\\d ] |\\d)m threads?|(?<=[a-z,] )m threads?|metric threads?', sets: { thread: 'M' } },
    {
      is: 'hbbs?|lifting bolts?(?: anchors?)?|bolt anchors?|(?:threaded |lifting )*(?:sockets?|ferrules?)|threaded (?:inserts?|anchors?)',
      sets: { system: 'HBB' },
      negated: { system: 'T-slot' },
    },
    {
      is: 't slots?|t-anchors?|(?<!\\d ?)t anchors?|(?:lifting )?pins?|dog ?-?bones?|(?:spherical|ball) head(?:ed)?|foot anchors?',
      sets: { system: 'T-slot' },
      negated: { system: 'HBB' },
    },
  ],
  ANCHOR_NOUN,
);
