/** BB timber connectors, with the m2 bolt under them. */

import { isDoubt } from '../../core/doubt.js';
import type { Found, Range } from '../../core/range.js';
import type { Scan } from '../../core/reading/scan.js';
import { wholeWords } from '../../core/reading/words.js';
import { phrase } from '../../prompts.js';
import {
  type Connector,
  connectors,
  connectorsNamed,
  fasteners,
  flanges,
  type Part,
  parts,
  zebraScrews,
} from './catalog.js';
import { designTimber } from './design/design.js';
import type { TimberValues } from './fields.js';
import type { LoadPathFigure } from './figure.js';
import { TIMBER_GRAMMAR } from './reading/grammar.js';
import { mentions, nearestNames, TYPE_WORDS, typesNamed } from './reading/products.js';
import { connectorEntry, partEntry } from './reply/product.js';
import { timberView } from './reply/view.js';
import { resolveTimber } from './request/resolve.js';

const { bracket: _, ...UNMISTAKABLE } = TYPE_WORDS;
const CONNECTOR = wholeWords(
  `(?:${Object.values(UNMISTAKABLE).join('|')})(?![ -]?(?:through[ -]?)?bolt)|timber connect(?:ors?|ion)|kr (?:[lr]l )?(?:\\d{2,3}|lx|bracket|angle)\\w*|rl 95|r (?:[345]40|620|155|lx[68]0|[68]0x)\\w*|\\d00x40x40\\w*`,
);
const BRACKET = /\bbrackets?\b/;
const BOLT = /\b(?:through[ -]?)?bolts?\b|\bm2\b/;
const ONLY_TIMBER =
  /\b(?:purlins?|nails?|zebra|f[1-5]|gl ?\d\d[ch]?|c(?:14|16|18|22|24|27)(?! ?\/)|service class|(?:short|medium|long)[ -]term|bp[drl])\b/;
const WOODEN = /\b(?:timber|posts?|studs?|rafters?|joists?|glulam)\b/;
const METALWORK =
  /\b(?:(?:steel|wall|pipe|shelf|\w*rail) brackets?|brackets? (?:on|to|onto) (?:a |the )?(?:\d+ )?(?:concrete )?wall(?! ?plate)|fixture|(?<!uplift.*)m\d\d?(?!.*uplift))\b/;

function claim(text: string): number {
  if (text.search(CONNECTOR) >= 0 || /(?:gamma|γ)[ -]?m/.test(text)) return 5;
  if (BRACKET.test(text)) {
    if (ONLY_TIMBER.test(text) || (WOODEN.test(text) && /\bangle bracket|\bup[ -]?lift\b/.test(text))) return 5;
    // "Bolt for a bracket" is about the bolt, and an element with brackets cast on may be for lifting.
    return BOLT.test(text) || METALWORK.test(text) ? 0 : 2.5;
  }
  if (ONLY_TIMBER.test(text)) return 2;
  return WOODEN.test(text) && /\bup[ -]?lift\b/.test(text) ? 2 : 0;
}

const PART =
  /\b(?:(?:vertical )?flange )?(bp[drl])(?: ?(380|465))?(?: flange)?\b|\b(washer|base plate|(?:vertical )?flange) (\d+(?:[.,]5)?(?:x\d+){1,2})(?:[.,]0)?\b|\b([46]0) ?mm (?:vertical )?flanges?\b/g;

function partsNamed(scan: Scan): Part[] {
  const found: Part[] = [];
  scan.take(PART, ([, bent, length = '', noun = '', size = '', width]) => {
    const wanted = bent ? [bent, length] : width ? [`x${width}x3`, 'flange'] : [`${noun} ${size.replace(',', '.')}`];
    const matching = parts().filter(({ name }) => wanted.every((piece) => name.toLowerCase().includes(piece)));
    return found.push(...matching) > 0 && matching.length > 0;
  });
  return found;
}

const PIECES = /\b(one|two|1|2)[ -]?piece\b/g;

function lookUp(scan: Scan): Found {
  const found: Found = { entries: [], missing: [] };
  const [named, extras] = [mentions(scan), partsNamed(scan)];
  const listing = /\b(?:list|all|which|bb)\b|store?y/.test(scan.rest);
  if (!named.length && !extras.length && !listing) return found;
  const types = typesNamed(scan).map(({ type }) => type);
  if (!named.length && !extras.length && !types.length) return found;

  let pieces: number | undefined;
  scan.take(PIECES, ([, count = '']) => {
    pieces = /one|1/.test(count) ? 1 : 2;
  });
  scan.take(/\bbb\b/g);
  const listed = (connector: Connector): boolean =>
    types.includes(connector.type) &&
    (connector.type !== 'hold-down' || connector.row.pieces === (pieces ?? connector.row.pieces));
  const matching =
    named.length || extras.length ? named.flatMap(({ name }) => connectorsNamed(name)) : connectors().filter(listed);
  for (const mention of named)
    if (!connectorsNamed(mention.name).length)
      found.missing.push({ words: scan.quote(mention), nearest: nearestNames(mention.name) });
  found.entries = [
    ...[...new Set(matching)].map((connector) => ({ ...connectorEntry(connector), products: [connector] })),
    ...extras.map((part) => ({ ...partEntry(part), products: [{ designation: part.name }] })),
  ];
  return found;
}

export const timber: Range<TimberValues> = {
  kind: 'timber',
  name: phrase('timber.name'),
  grammar: TIMBER_GRAMMAR,
  columns: { headings: [] },
  example: 'hold-down uplift 12 kN wind C24',
  form: [
    'connector',
    'f1',
    'f1Ed',
    'duration',
    'grade',
    'serviceClass',
    'connectors',
    'fastenerSize',
    'fastenerCount',
    'support',
    'concreteClass',
    'thickness',
    'edge',
    'product',
    'mark',
  ],
  claim,
  isWhole: ({ facts }, text) =>
    !/\b(?:per|each|the|this|that) (?:bracket|hold)/.test(text) &&
    facts.some(({ key, value }) => (key === 'connector' || key === 'product') && value !== null) &&
    facts.some(({ key }) => /^(?:f\d|lateral)/.test(key)),
  design(inputs) {
    const request = resolveTimber(inputs);
    return isDoubt(request) ? request : timberView(inputs, request, designTimber(request));
  },
  sketch: async (figure: LoadPathFigure) => (await import('./sketch.js')).loadPathViews(figure),
  lookUp,
  products() {
    for (const load of [fasteners, flanges, zebraScrews]) load();
    return connectors();
  },
};
