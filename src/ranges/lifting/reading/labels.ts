/** The labels of a lift's numbers. */
import type { Measure } from '../../../core/reading/measures.js';
import { bareLength } from './lengths.js';
import { ANCHOR_NOUN } from './products.js';
import { ELEMENT_NOUN } from './vocabulary.js';

const length = (key: string, before: string, after?: string): Measure => ({
  key,
  dimension: 'length',
  before,
  after,
  bare: bareLength,
});
const ANCHORS = '(?:lifting |lift |cast[ -]in )?(?:anchors?|lifters?|points?|inserts?|eyes?)';
const OFF = '(?:x|no\\.?|nos\\.?|nr\\.?|off|pcs)';

export const MEASURES: Measure[] = [
  length('length', 'length|len|span|l', 'long|in length|length|span|lg'),
  length('width', 'width|breadth|w', 'wide|in width|width|broad'),
  length('height', 'height|h', 'high|tall|in height|height'),
  length('thickness', 'thickness|thick|thk|t', 'thick(?:ness)?|thk|in thickness'),
  length('depth', 'depth|d', 'deep|in depth|depth'),
  // "a 200 slab" gives its thickness, and "a 6 m beam" its length.
  {
    key: 'extent',
    dimension: 'length',
    after: `${ELEMENT_NOUN}+`,
    only: ({ unit, number }) => unit !== undefined || number >= 100,
    bare: bareLength,
  },
  length('armA', 'a(?= ?[=:])'),
  length('armB', 'b(?= ?[=:])'),
  length('endDistance', 'end distance', '(?:in )?from (?:each|either|both|the) ends?(?<!the end)'),
  length('spacing', '(?:anchor )?spacing|spaced', 'apart|c/c|ctrs|cent(?:re|er)s|spacing'),
  {
    key: 'weight',
    dimension: 'force',
    before: '(?:self[ -]?)?weight|weigh(?:s|ing)|mass|wt|f ?g|g|w',
    after: 'weight|heavy',
    byUnit: true,
    bare: () => undefined,
  },
  { key: 'volume', dimension: 'volume', before: 'volume|vol|v', after: 'volume', byUnit: true },
  {
    key: 'area',
    dimension: 'area',
    before: '(?:(?:formwork|form|mou?ld) )?(?:contact )?area|contact|a ?f|a(?= ?=)',
    after: '(?:of )?(?:(?:formwork|mou?ld|contact) )*(?:area|contact)',
    byUnit: true,
  },
  {
    key: 'density',
    dimension: 'density',
    before: 'density|unit weight|rho|ρ',
    after: 'density',
    byUnit: true,
    bare: (n) => (n > 300 ? n / 100 : n >= 10 ? n : undefined),
  },
  {
    key: 'adhesion',
    dimension: 'pressure',
    before: 'q(?: ?adh)?|adhesion(?: factor)?|suction',
    after: 'adhesion',
    byUnit: true,
  },
  { key: 'beta', dimension: 'angle', before: '(?:(?:sling )?angle )?(?:beta|β)(?: angle)?', after: 'beta|β' },
  {
    key: 'angle',
    dimension: 'angle',
    before: '(?:(?:sling|chain|cable|rope|lift|lifting) )?angle|(?:sling|chain)s? at',
    after: '(?:sling )?angle',
    byUnit: true,
  },
  {
    key: 'strength',
    dimension: 'stress',
    before:
      '(?:concrete |cube )?strength|f ?c[um]?(?:,? ?cube)?|cubes?(?: results?)?(?: came(?: back| in)?| tested| gave| were)?',
    after: '(?:concrete |cube )?strength',
    byUnit: true,
  },
  // These name a 28-day strength, which says nothing of the day that it is demoulded.
  {
    key: 'strength.site',
    dimension: 'stress',
    only: ({ unit, number }) => unit !== undefined || number >= 10,
    before: "f ?ck(?:,? ?cube)?|f'c|(?:final|design|specified|characteristic)(?: (?:concrete )?strength)?|grade|mix",
    after: 'mix|grade|(?:final|design|specified|characteristic) strength',
  },
  {
    key: 'dynamic',
    dimension: 'none',
    before: '(?:psi|ψ)(?: ?dyn)?|dyn(?:amic)?(?: (?:factor|coefficient))?|(?:impact|hoist) factor',
    after: 'dynamic factor',
  },
  {
    key: 'bearing',
    dimension: 'none',
    before: 'n|(?:load[ -]?)?bearing(?: anchors)?',
    after: `(?:(?:load[ -]?)?bearing|effective)(?: ${ANCHORS})?|${ANCHORS} bearing(?! ?\\d)`,
  },
  {
    key: 'anchors',
    dimension: 'none',
    before: `(?:(?:number|no\\.?) of )?${ANCHORS}(?! (?:at|@))`,
    after: `(?:${OFF} ?)?(?:${ANCHOR_NOUN}+(?: ${ANCHOR_NOUN}+)*(?: ${ANCHORS})?|${ANCHORS})(?: cast[ -]in)?|cast[ -]in|leg(?:ged)?(?: (?:sling|chain)s?)?|(?:(?<! )nos?|no\\.|nr|off)(?! ${ELEMENT_NOUN})`,
  },
];
