/** Terwa lifting anchors. */

import { isDoubt } from '../../core/doubt.js';
import type { Found, Range } from '../../core/range.js';
import type { Scan } from '../../core/reading/scan.js';
import { NUMBER, START, toQuantity } from '../../language/quantity.js';
import { phrase } from '../../prompts.js';
import { isNamed, type LiftingProduct, liftingProducts, slingAngles } from './catalog/terwa.js';
import { LIFT_COLUMNS } from './columns.js';
import { designLift } from './design/design.js';
import { liftRequest } from './design/request.js';
import { LIFT_FIELDS } from './fields.js';
import type { LiftFigure } from './figure.js';
import { LIFT_GRAMMAR } from './reading/grammar.js';
import { type Mention, mentions, nearestNames, productWords } from './reading/products.js';
import { anchorEntry } from './reply/product.js';
import { liftView } from './reply/view.js';
import { resolveLift } from './request/resolve.js';
import type { LiftValues } from './values.js';

const LIFTING =
  /\b(?:lift(?:s|ed|er|ers|ing)?|hoist\w*|hbb|t[ -]?slot|t-\d{2,3}-\d|de-?mou?ld\w*|beta|slings?|spreader|tilting|crane|formwork|varnished|oiled|rough timber)\b|β/;
const ELEMENT =
  /\b(?:slab|wall|panel|beam|girder|lintel|balcony|double[ -]?t(?:ee)?|ribbed|waffle|column|pipe|stair|block|element)s?\b/;
const THREE_SIDES = /\d[a-z '"]{0,5}(?:x|\*|by) ?[\d.,]+[a-z '"]{0,5}(?:x|\*|by) ?[\d.]/;
const SIZES = ['length', 'width', 'height', 'thickness', 'flange', 'web'];
const LOAD_GROUP = new RegExp(
  `(?:(?:load )?(?:group|class) ?=? ?)?${START}(${NUMBER} ?(?:kn|t|tonnes?))\\b(?: (?:load )?(?:group|class))?`,
  'g',
);

function lookUp(scan: Scan): Found {
  const named = mentions(scan);
  productWords(scan);
  const facts = scan.withdraw('system', 'finish', 'thread', 'product').filter((fact) => fact.value !== null);
  const found: Found = { entries: [], missing: [] };
  if (!named.length && !facts.length) return found;

  // Beside a product's name a load asks for a check, but beside a system's it names a load group.
  const groups: number[] = [];
  const isGroup = (load: number): boolean => liftingProducts().some(({ anchor }) => anchor.group === load);
  if (!named.length)
    scan.take(
      LOAD_GROUP,
      ([, load = '']) => isGroup(toQuantity(load).value) && groups.push(toQuantity(load).value) > 0,
    );
  const allows = (key: string, value: string | undefined): boolean => {
    const asked = facts.filter((fact) => fact.key === key);
    return !asked.length || asked.some((fact) => fact.value === value);
  };
  const matches = (mention?: Mention): LiftingProduct[] =>
    liftingProducts().filter(({ anchor, finish }) =>
      mention
        ? isNamed(anchor, mention.name) && (mention.finish ? finish === mention.finish : allows('finish', finish))
        : allows('finish', finish) &&
          allows('system', anchor.system) &&
          allows('thread', anchor.system === 'HBB' ? anchor.thread : undefined) &&
          (!groups.length || groups.includes(anchor.group)),
    );

  const products = new Set<LiftingProduct>();
  for (const mention of named.length ? named : [undefined]) {
    const matching = matches(mention);
    for (const product of matching) products.add(product);
    if (!matching.length)
      found.missing.push({
        words: scan.quote({ start: 0, end: scan.text.length, ...(mention?.known ? {} : mention) }),
        nearest: mention ? nearestNames(mention.name) : [],
      });
  }
  for (const anchor of new Set([...products].map((product) => product.anchor))) {
    const asked = [...products].filter((product) => product.anchor === anchor);
    found.entries.push({ ...anchorEntry(anchor, asked), products: asked });
  }
  return found;
}

export const lifting: Range<LiftValues> = {
  kind: 'lift',
  name: phrase('lifting.name'),
  columns: LIFT_COLUMNS,
  grammar: { ...LIFT_GRAMMAR, fields: LIFT_FIELDS },
  example: 'slab 5x2x0.2 varnished timber beta 15 n=2',
  form: [
    'element',
    'length',
    'width',
    'height',
    'thickness',
    'weight',
    'formwork',
    'strength',
    'beta',
    'anchors',
    'spreader',
    'table',
    'dynamic',
    'product',
    'mark',
  ],
  claim: (text) => (LIFTING.test(text) ? 3 : ELEMENT.test(text) ? (THREE_SIDES.test(text) ? 3 : 1) : 0),
  isWhole: ({ facts }, text) =>
    facts.some((fact) => fact.key === 'element') &&
    (THREE_SIDES.test(text) ||
      facts.filter((fact) => fact.measured && SIZES.includes(fact.key)).length > 1 ||
      (facts.some((fact) => fact.key === 'weight' || fact.key === 'volume') && !/\b(?:the|this|it)\b/.test(text))),
  design(inputs) {
    const request = resolveLift(inputs);
    return isDoubt(request) ? request : liftView(inputs, designLift(liftRequest.parse(request)));
  },
  sketch: async (figure: LiftFigure) => (await import('./sketch/index.js')).liftViews(figure),
  lookUp,
  sells: (size) => liftingProducts().some(({ anchor }) => isNamed(anchor, `HBB ${size}`)),
  products() {
    slingAngles();
    return liftingProducts();
  },
};
