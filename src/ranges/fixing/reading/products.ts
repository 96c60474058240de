/** Mungo articles by name or number. */

import { question } from '../../../core/doubt.js';
import type { Recogniser, Scan, Span } from '../../../core/reading/scan.js';
import { negation } from '../../../core/reading/words.js';
import { nearest } from '../../../language/nearest.js';
import { bolts, boltsNamed } from '../catalog.js';

/** Stands where a product was named, so that a count before it ("4 x M12") can still be read. */
export const PRODUCT_NOUN = '§';

export interface Mention extends Span {
  /** As in `Bolt.names`, whether or not there is such a bolt. */
  name: string;
  /** It can only be a throughbolt: it came with "m2" or as an article number. */
  certain: boolean;
}

const NO_UNIT = '(?![.,]?\\d| ?(?:mpa|kn|kg|t\\b|thick|thk|deep|from|c/c|apart|slab|edge\\b(?! ?=? ?\\d)))';
const NAMED = new RegExp(
  `(?<![a-wyz])(?:(m2(?:[ -]?c)?)[ -])?(?:m ?(?=\\d\\d|[3-9])(\\d\\d?)(?!\\d)(?: ?[x*/-] ?(\\d{2,3})(?: ?mm)?(?: ?/ ?\\d{1,3})?${NO_UNIT}|,? (\\d{2,3})(?: ?mm)? long)?(?<!\\d ?m \\d+)|(?<![\\d.,=])(\\d\\d?) ?mm(?: dia(?:meter)?)?(?= (?:through[ -]?)?bolts?\\b))`,
  'g',
);
const BIG_WASHER_FAMILY = /(?<![a-z\d])m2[ -]?c(?![a-z]| ?[\d=])/g;
const NUMBERED = /(?:\b(?:no\.?|nr\.?|number|art(?:icle)?\.?) ?|#)?(?<![\d.,*=])(\d{7})(?![.,]?\d)/g;

export function mentions(scan: Scan, accepts: (mention: Mention) => boolean = () => true): Mention[] {
  const found: Mention[] = [];
  const add = (mention: Mention): boolean => accepts(mention) && found.push(mention) > 0;
  const apart = scan.rest.search(BIG_WASHER_FAMILY) >= 0;
  scan.take(
    NAMED,
    ([, family, thread, length, long, diameter], span) => {
      const size = `M${thread ?? diameter}${(length ?? long) ? `x${length ?? long}` : ''}`;
      const big = family ? family.endsWith('c') : apart;
      // "m2" is also the name of the whole range, so it picks the plain washer only where there is such an article.
      const name = big ? `m2-C ${size}` : family && boltsNamed(`m2 ${size}`).length ? `m2 ${size}` : size;
      return add({ ...span, name, certain: Boolean(family) || big });
    },
    PRODUCT_NOUN,
  );
  const sized = found.some(({ name }) => name.startsWith('m2-C'));
  scan.take(BIG_WASHER_FAMILY, (_, span) => sized || add({ ...span, name: 'm2-C', certain: true }), PRODUCT_NOUN);
  scan.take(
    NUMBERED,
    ([, number], span) => {
      const bolt = bolts().find(({ productNumber }) => productNumber === number);
      return bolt !== undefined && add({ ...span, name: bolt.designation, certain: true });
    },
    PRODUCT_NOUN,
  );
  return found;
}

export function nearestNames(name: string): string[] {
  const typed = name.startsWith('m2') ? name : `m2 ${name}`;
  const all = bolts().map((bolt) => (name.includes('x') ? bolt.designation : `m2 M${bolt.diameter}`));
  return nearest(typed, [...new Set(all)], String);
}

export const namedBolts: Recogniser = (scan) => {
  const found = mentions(scan);
  for (const mention of found) {
    const { name } = mention;
    const denied = negation(scan, mention);
    if (denied) {
      scan.claim(denied);
      scan.doubts.push(
        question('reading.negated', { words: scan.quote(denied) }, { keys: ['product'], unlessGiven: true }),
      );
    } else if (!boltsNamed(name).length) {
      const choices = nearestNames(name).map((near) => ({ label: near, say: `use ${near}` }));
      scan.doubts.push(question('reading.product', { words: scan.quote(mention) }, { keys: ['product'], choices }));
    } else if (
      !found.some((other) => other.name.length > name.length && boltsNamed(other.name)[0]?.names.includes(name))
    ) {
      scan.set('product', name, mention);
    }
  }
};
