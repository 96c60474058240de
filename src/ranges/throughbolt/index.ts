/** Mungo m2 and m2-C throughbolts. */

import { isDoubt } from '../../core/doubt.js';
import type { Found, Range } from '../../core/range.js';
import type { Scan } from '../../core/reading/scan.js';
import { phrase } from '../../prompts.js';
import { fixingReading, type Mention, m2 } from '../fixing/index.js';
import type { BoltValues } from './fields.js';
import type { BoltFigure } from './figure.js';
import { BOLT_GRAMMAR } from './reading/grammar.js';
import { boltEntry } from './reply/product.js';
import { boltView } from './reply/view.js';
import { resolveBolt } from './request/resolve.js';

const { LIFTING, mentions, nearestNames, SHEAR, TENSION } = fixingReading;

const BRAND = '(?:through|thru)[ -]?bolts?|mungo|(?<![\\d/] ?|[a-z])m2(?:-?c)?(?![\\d^])|m2(?=-c| m\\d| bolt)';
const NOUN = new RegExp(
  `\\b(?:${BRAND}|(?<!lifting )bolt(?:s|ed|ing)?(?! anchor)|(?:expansion|wedge) anchors?|(?:32[01]|14[57])\\d{4})\\b`,
);
const CAST_IN = /\b(?:hbbs?|t[ -]?slots?|t-\d{2,3}|sockets?|lifting bolts?|bolt anchors?|rd ?\d\d)\b/;
const LIFTS = new RegExp(`\\b(?:${LIFTING})\\b`);
const DIRECTED = new RegExp(`\\b(?:${TENSION}|${SHEAR}|[nv][ ,]?[es]d)(?![a-z])`);
const ELEMENT =
  /\b(?:slab|wall|panel|beam|girder|lintel|balcony|double[ -]?t(?:ee)?|column|pipe|stair|block|element|unit)s?\b/;
const SIZED = /\d[a-z '"]{0,5}(?:x|\*|by) ?[\d.,]+[a-z '"]{0,5}(?:x|\*|by) ?[\d.]/;
const WEIGHED = /\d ?(?:t|te|tonnes?|tons?|kg|kn|m3)\b|\blong\b/;
const FIXING = /\b(?:plate|fixture|bracket|edges?)\b|\d ?kn\b/;
const ARTICLE = /(?<![a-z\d])m(\d\d?) ?[x*] ?(\d{2,3})\b/;
const THREAD = /(?<![a-z\d])m(?:6|8|10|12|16|20)(?!\d)/;

function namesArticle(text: string): boolean {
  const [, thread, length] = ARTICLE.exec(text) ?? [];
  return thread !== undefined && m2.named(`M${thread}x${length}`).length > 0;
}

function claim(text: string): number {
  if (CAST_IN.test(text)) return 0;
  const directed = DIRECTED.test(text);
  if (!NOUN.test(text)) {
    if (
      namesArticle(text) ||
      (directed && (THREAD.test(text) || (FIXING.test(text) && /\b(?:plate|fixture|fixing)\b/.test(text))))
    )
      return 2;
    // A little more than the hint that "slab" alone gives to lifting.
    return directed && /\d/.test(text) ? (ELEMENT.test(text) ? 1.5 : 1) : 0;
  }
  // An element that can be lifted gets lifting's answer, which says that throughbolts are not for it. Any other lift is refused here.
  const element = ELEMENT.test(text) && !directed;
  const liftable = LIFTS.test(text) ? SIZED.test(text) || WEIGHED.test(text) : SIZED.test(text) && !FIXING.test(text);
  return element && liftable ? 0 : 4;
}

const RANGE_WORDS = new RegExp(`\\b(?:${BRAND}|bolts?)\\b`, 'g');
const OTHER_FINISH = /\b(?:stainless(?: steel)?|hot[ -]?dip(?:ped)?(?: galvani[sz]ed)?|galvani[sz]ed)\b/g;
const BIG_WASHER = /\b(?:big|large) washers?\b/g;

function lookUp(scan: Scan, soldElsewhere: (size: string) => boolean): Found {
  const found: Found = { entries: [], missing: [] };
  const castIn = CAST_IN.test(scan.rest);
  const ours = NOUN.test(scan.rest);
  const shared: Mention[] = [];
  const named = mentions(scan, (mention) => {
    if (mention.certain || (ours && !castIn)) return true;
    if (castIn || (!mention.name.includes('x') && soldElsewhere(mention.name)) || !m2.named(mention.name).length)
      return false;
    // A size that is also another range's is left in the text, so that both are shown.
    return !soldElsewhere(mention.name) || !shared.push(mention);
  }).concat(shared);
  if (!named.length && (castIn || !/\b(?:list|all|mungo|m2|big washers?)\b/.test(scan.rest) || !ours)) return found;

  let big = false;
  scan.take(BIG_WASHER, () => {
    big = true;
  });
  scan.take(RANGE_WORDS);
  if (!castIn)
    scan.take(OTHER_FINISH, (_, span) => found.missing.push({ words: `${scan.quote(span)} m2`, nearest: [] }));
  for (const mention of named)
    if (!m2.named(mention.name).length)
      found.missing.push({ words: scan.quote(mention), nearest: nearestNames(mention.name) });
  const matching = new Set(named.length ? named.flatMap(({ name }) => m2.named(name)) : m2.articles());
  const withWasher = [...matching].filter(({ family }) => family === 'm2-C');
  found.entries = (big && withWasher.length ? withWasher : [...matching]).map((bolt) => ({
    ...boltEntry(bolt),
    products: [bolt],
  }));
  return found;
}

export const throughbolt: Range<BoltValues> = {
  kind: 'bolt',
  name: phrase('bolts.name'),
  grammar: BOLT_GRAMMAR,
  columns: { headings: [] },
  example: 'bolt 8 kN pull, 5 kN shear, C25/30, concrete 200 thick, edge 100, fixture 12',
  form: [
    'tension',
    'shear',
    'tensionEd',
    'shearEd',
    'bolts',
    'spacing',
    'concreteClass',
    'thickness',
    'edge',
    'secondEdge',
    'fixture',
    'product',
    'mark',
  ],
  claim,
  // A count alone ("2 bolts, tension 10 kN") is as likely a change, but starting afresh shows every assumption again.
  isWhole: ({ facts }, text) =>
    NOUN.test(text) &&
    !/\b(?:per|each|the|this|that) bolt/.test(text) &&
    facts.some(({ key, value }) => value !== null && /^(?:tension|shear|load)/.test(key)),
  design(inputs) {
    const request = resolveBolt(inputs);
    return isDoubt(request) ? request : boltView(inputs, request, m2.design(request));
  },
  sketch: async (figure: BoltFigure) => (await import('./sketch.js')).boltViews(figure),
  lookUp,
  products: m2.articles,
};
