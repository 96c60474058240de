/** The words of a timber connection. A new word is one more alternative in a line here. */

import { question, refusal } from '../../../core/doubt.js';
import { concreteClass } from '../../../core/reading/concrete-class.js';
import { isFiller, neighbours, wordSet } from '../../../core/reading/leftovers.js';
import type { Measure } from '../../../core/reading/measures.js';
import type { Grammar } from '../../../core/reading/read.js';
import type { Recogniser } from '../../../core/reading/scan.js';
import { type Word, words } from '../../../core/reading/words.js';
import { phrase } from '../../../prompts.js';
import { fixingReading } from '../../fixing/index.js';
import { TIMBER_FIELDS, type TimberValues } from '../fields.js';
import { fasteners, zebra } from './fasteners.js';
import { BASE, materials } from './materials.js';
import { namedConnectors } from './products.js';

const { askFor, BY, bars, corner, edges, grid, L, length, lengthsOf, namedBolts, refuse } = fixingReading;
const { CONCRETE_LOOSE_ENDS, CONCRETE_MEASURES, CONCRETE_WORDS, NOT_STATIC, OUTSIDE_CONCRETE } = fixingReading;
const { LIFTING, loadsAndMeasures, loadsPer, SHEAR, TENSION } = fixingReading;

const PURLIN = '(?<!(?:concrete|steel|rc) )(?:purlin|rafter|joist|beam)s?';
const COLUMN = '(?<!(?:concrete|steel|rc) )(?:column|post|stud)s?';
/** A bare "short" is a duration only where it describes nothing else, as it does in "short post". */
const TERM = '(?: (?:term|duration|load(?:ing)?)|(?= ?(?:$|[,;.)¦])))';
const ONTO = '(?:(?:fixed|bolted|screwed|standing|sitting) )?(?:down )?(?:to|on|onto|into) (?:a |the )?';

const PHRASES: Word[] = [
  {
    is: 'hard woods?|oak|beech|ash|chestnut|birch|maple|teak|iroko|ekki|azob[eé]|greenheart|balau|sapele|meranti|eucalyptus|mahogany|d[1-8]\\d',
    doubt: refuse('timber.hardwood'),
  },
  {
    is: 'inter layers?|osb|sheathing|(?:through|over) (?:the )?(?:\\d+ ?(?:mm)? )?(?:ply(?:wood)?|board|plaster board)',
    doubt: refuse('timber.interlayer'),
  },
  { is: NOT_STATIC, doubt: refuse('timber.not-static') },
  { is: OUTSIDE_CONCRETE, doubt: refuse('timber.support') },
  { is: '(?:(?:on )?(?:the )?same side|side by side)', doubt: refuse('timber.same-side') },
  { is: 'wane|waney', doubt: refuse('timber.wane') },
  {
    is: '(?:bending )?moments?|torsion|k?nm|compression|down(?:ward)? (?:load|force)|down force|downwards?',
    doubt: refuse('timber.moment'),
  },
  { is: '(?:two|2) (?:piece|part)s?', sets: { twoPiece: true }, negated: { twoPiece: false } },
  { is: '(?:one|1|single) (?:piece|part)', sets: { twoPiece: false }, negated: { twoPiece: true } },
  {
    is: '(?:bp ?)?60(?: ?mm)?(?: wide)?(?: vertical)? flange|(?:vertical )?flange (?:bp ?)?(?:[345]40x)?60(?:x3(?:[.,]0)?| ?mm)?(?!\\d)|bp ?60',
    sets: { flange: '60 mm' },
  },
  {
    is: '(?:bp ?)?40(?: ?mm)?(?: wide)?(?: vertical)? flange|(?:vertical )?flange (?:bp ?)?(?:[345]40x)?40(?:x3(?:[.,]0)?| ?mm)?(?!\\d)|bp ?40',
    sets: { flange: '40 mm' },
  },
  ...['BPD', 'BPR', 'BPL'].map((flange) => ({
    is: `(?:flange )?${flange.toLowerCase()}(?: (?:380|465))?(?: flange)?`,
    sets: { flange },
  })),
  { is: '(?:no|without|zero) (?:offset|eccentricity)', sets: { eccentricity: 0 } },
  { is: 'base plates?(?: (?:58[.,]5|59)x50x10| 79x70x20)?', sets: { basePlate: true }, negated: { basePlate: false } },
  { is: 'washers?(?: 3[07]x3| 43x4)?', sets: { basePlate: false }, weak: true },
  { is: 'slot(?:ted)?(?: holes?(?! ?=? ?\\d))?|ll', sets: { slotted: true }, negated: { slotted: false } },
  { is: 'round(?: holes?(?! ?=? ?\\d)|(?= hole))|rl', sets: { slotted: false } },
  { is: 'cast in(?:to)?|encased|embedded|concreted in', sets: { castIn: true }, negated: { castIn: false } },
  {
    is: `timber to timber|(?:(?:fixed|bolted|screwed) )?(?:down )?(?:to|onto|into) (?:a |the )?(?:(?:timber|wood(?:en)?|glulam) (?:beam|joist)|(?:beam|joist) below)|${ONTO}(?:timber|wood(?:en)?|clt) (?:floor|deck|base|sole plate|wall plate|sill)|(?:fixed|bolted|standing|sitting) (?:down )?(?:to|on|onto) (?:a |the )?(?:timber|wood)(?! (?:${PURLIN}|${COLUMN}))|(?:to|onto) (?:timber|wood)(?= ?(?:$|[,;.¦]))`,
    sets: { support: 'timber' },
  },
  { is: `(?:timber )?${ONTO}steel(?: work| beam| frame)?`, sets: { support: 'steel' } },
  { is: `(?:timber )?${ONTO}(?=${BASE}\\b)${BASE}(?= ?(?:$|[,;.¦]))`, sets: { support: 'concrete' } },
  { is: 'bolted(?: down)?', sets: { castIn: false } },
  {
    is: '(?:resin|chemical|epoxy|another|other) (?:anchor|bolt|stud)s?',
    sets: { otherAnchor: true },
    negated: { otherAnchor: false },
  },
  { is: 'any bolt', sets: { bolt: null } },
  { is: '(?:through bolt|mungo)s?|m2(?!\\d)', sets: { otherAnchor: false } },
  {
    is: '(?:(?:a )?pair(?: of)?|double|twin)(?= ?(?:$|[,;.§¦]|connectors?\\b))|(?<=§,? )x ?2(?!\\d)|(?<!edges? \\d+ ?(?:mm)? (?:on )?)(?:(?:one|1) )?(?:on )?(?:both|each|either|(?<!edges.*)opposite) sides?',
    sets: { connectors: 2 },
  },
  { is: 'single(?= ?(?:$|[,;.§¦]|connector))|(?:on )?(?:one|1) side(?: only)?', sets: { connectors: 1 } },
  { is: '(?:least|fewest|how many) (?=¦)', sets: { fastenerCount: null } },
];

/** Blanked rather than struck out, because they stand between numbers and their labels. */
const ADJECTIVES: Word[] = [
  { is: `short${TERM}|wind(?! post)`, sets: { duration: 'short-term' } },
  { is: `medium${TERM}`, sets: { duration: 'medium-term' } },
  { is: `long (?:term|duration)|storage|(?<!\\d ?(?:mm|m)? ?)long${TERM}`, sets: { duration: 'long-term' } },
  { is: 'instant(?:aneous)?', sets: { duration: 'instantaneous' } },
  { is: 'permanent|dead', sets: { duration: 'permanent' } },
  { is: 'snow|live|imposed', sets: { duration: 'medium-term' }, weak: true },
  {
    is: '(?:loads? )?(?:(?:per|on each) (?:connector|§+)|each(?! way)|apiece)',
    sets: { each: true },
    negated: { each: false },
  },
  { is: '(?:loads? )?(?:in )?total|altogether', sets: { each: false } },
];

const bolt: Recogniser = (scan) => {
  const connector = scan.withdraw('product');
  const [asked, rest] = [scan.doubts.length, scan.rest];
  namedBolts(scan);
  for (const fact of scan.withdraw('product')) scan.set('bolt', fact.value, fact);
  for (const doubt of scan.doubts.slice(asked)) doubt.keys = ['bolt'];
  scan.facts.push(...connector);
  // A count before a bolt's name is no count of connectors.
  scan.rest = scan.rest.replace(/§/g, (sign, at: number) => (rest[at] === sign ? sign : '¦'));
};

const NARROW = new RegExp(
  `\\b(?:${BASE}|wall|concrete beam) (?:${L} wide|width ${L}|${L}${BY}${L})|${L} wide (?:${BASE}|wall)`,
  'g',
);
const concreteWords = words(CONCRETE_WORDS);

/** What rules out an m2 leaves the connector's own verdict standing, so it becomes a note. */
const concrete: Recogniser = (scan) => {
  const before = scan.doubts.length;
  for (const recognise of [bars, concreteWords, edges, grid]) recognise(scan);
  scan.take(NARROW, (_, span) => scan.doubts.push(refusal('fixing.opposite', { words: scan.quote(span) })));
  for (const doubt of scan.doubts.splice(before)) {
    if (doubt.kind === 'question') scan.doubts.push(doubt);
    else {
      scan.withdraw('otherAnchor');
      scan.set('otherAnchor', true, { start: 0, end: scan.text.length });
      scan.note(phrase('timber.unless', { why: doubt.message }));
    }
  }
};

const MEMBER = `(?:${PURLIN}|${COLUMN}|timber|section)`;
const SECTION = new RegExp(
  `(?<=${MEMBER}(?: is)?[ ¦]+)${L}${BY}${L}(?! ?x)|(?<!x ?)${L}${BY}${L}(?=[ ¦]+${MEMBER})`,
  'g',
);
const COUNT =
  /(?<![\d.,/=a-z-]|\b(?:edge|spacing|thickness|slab|hole|[bhe]|f[\d/]+|uplift) )(\d\d?)[ -]?(?:(?:x|no\.?|nos\.?|nr\.?|off|pcs) ?)?(?:¦+ )?(?:§+|connectors?\b|(?<=(?:no|off) ?)(?![a-z¦]))/g;

const shapes: Recogniser = (scan) => {
  scan.take(SECTION, ([, ...found], span) => {
    const [width = 0, height = 0] = lengthsOf(...found);
    scan.set('width', width, span);
    scan.set('height', height, span);
  });
  scan.take(COUNT, ([, count], span) => scan.set('connectors', Number(count), span));
};

const MEASURES: Measure[] = [
  ...CONCRETE_MEASURES,
  length('width', `(?:${MEMBER} )?(?:width|breadth)(?: b)?|b`, 'wide|width'),
  length('height', `(?:${MEMBER} )?(?:height|depth)(?: h)?|h`, 'high|deep|height|tall'),
  length('eccentricity', '(?:flange )?(?:eccentricity|offset)(?: e)?|e', 'eccentric(?:ity)?|offset'),
  length('hole', '(?:bolt )?holes?(?: (?:diameter|dia))?(?: ø)?|ø', '(?:dia(?:meter)? )?(?:bolt )?holes?'),
  { key: 'connectors', dimension: 'none', before: 'number of connectors|connectors(?= ?=)|qty|quantity' },
];

const symbol = (digits: string): string => `f ?${digits}(?:[ ,]?[es]?d)?(?![\\d/]|[.,]\\d)`;
const DIRECTIONS = [
  { key: 'f1', words: `${TENSION}|f1(?![\\d])`, symbols: `${symbol('1')}|[fn](?:[ ,]?t)?[ ,]?[es]d` },
  { key: 'f23', words: `along(?: the ${PURLIN})?|f[23](?:/f?3)?(?!\\d)`, symbols: symbol('(?:2/f?3|23|2|3)') },
  { key: 'f45', words: `across(?: the ${PURLIN})?|f4/f?5`, symbols: symbol('(?:4/f?5|45)') },
  { key: 'f4', words: 'f4(?![\\d/])|towards? (?:the )?§+', symbols: symbol('4') },
  { key: 'f5', words: 'f5(?!\\d)|away from (?:the )?§+', symbols: symbol('5') },
  {
    key: 'lateral',
    words: `(?:${SHEAR}|horizontal|sliding|racking|thrust)(?! (?:load )?(?:along|across))`,
    symbols: 'v[ ,]?[es]d',
  },
];

const LOOSE_ENDS: Word[] = [
  { is: PURLIN, sets: { member: 'purlin' } },
  { is: COLUMN, sets: { member: 'column' } },
  ...CONCRETE_LOOSE_ENDS,
  { is: 'offset|eccentric(?:ity|ally)?', doubt: askFor('eccentricity') },
  {
    is: `${SHEAR}|horizontal`,
    doubt: askFor('f23', 'f23Ed', 'f4', 'f4Ed', 'f5', 'f5Ed', 'f45', 'f45Ed', 'lateral', 'lateralEd'),
  },
  {
    is: '(?:sole|bottom|sill) plates?',
    doubt: (words) =>
      question('timber.sole-plate', { words }, { keys: ['packers'], template: 'packers {}', unlessGiven: true }),
  },
  { is: LIFTING, doubt: refuse('timber.lifting') },
];

const FILLER = wordSet(`
    anchor anchors bb bolt bolts carries carry carrying concrete connect connection connector connectors down duration fir fix fixed
    fixing flange floor force glulam grade hold load loaded loads many much onto pine plus resist section slab softwood spruce
    tension timber uplift wood wooden`);
const UPWARDS = new RegExp(`${TENSION}|\\b[fn]`, 'i');

/** A load with no direction is uplift, unless a word beside it that was not understood may be its direction. */
const doubtfulUplift: Recogniser = (scan) => {
  const load = scan.facts.find(
    (fact) => /^f1(?:Ed)?$/.test(fact.key) && fact.measured && !UPWARDS.test(scan.quote(fact)),
  );
  if (!load || neighbours(scan, load).every((word) => word !== 'down' && (isFiller(word) || FILLER.has(word)))) return;
  scan.withdraw(load.key);
  const amount = `${load.key === 'f1' ? '' : 'design '}{} ${load.value} kN`;
  const choices = ['uplift', 'sideways'].map((way) => ({ label: way, say: amount.replace('{}', way) }));
  scan.doubts.push(question('fixing.direction', { words: scan.quote(load) }, { choices, unread: '' }));
};

export const TIMBER_GRAMMAR: Grammar<TimberValues> = {
  fields: TIMBER_FIELDS,
  recognisers: [
    concreteClass,
    namedConnectors,
    materials,
    words([
      {
        is: '(?:smooth(?: shank)?|(?:round )?wire|round|plain|clout|dry wall|plaster board|deck(?:ing)?)(?= (?:\\S+ )?(?:nail|screw))',
        doubt: refuse('timber.fastener'),
      },
    ]),
    zebra,
    fasteners,
    bolt,
    loadsPer,
    words(PHRASES),
    concrete,
    shapes,
    words(ADJECTIVES, ' '),
    loadsAndMeasures({ fields: TIMBER_FIELDS, directions: DIRECTIONS, others: MEASURES, undirected: 'f1' }),
    corner,
    words(LOOSE_ENDS),
    doubtfulUplift,
  ],
  filler: FILLER,
  spellings: [
    ...wordSet(`
      uplift design factored purlin column bracket brackets nails screws zebra flange slotted permanent medium instantaneous
      hardwood seismic interlayer outdoor outdoors external cracked edge spacing thickness shear lateral offset`),
  ],
};
