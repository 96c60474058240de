/** The words of a bolted fixing. A new word is one more alternative in a line here. */

import { question, refusal } from '../../../core/doubt.js';
import { concreteClass } from '../../../core/reading/concrete-class.js';
import { IGNORE, wordSet } from '../../../core/reading/leftovers.js';
import { type Measure, measures } from '../../../core/reading/measures.js';
import type { Grammar } from '../../../core/reading/read.js';
import type { Recogniser } from '../../../core/reading/scan.js';
import { type Word, words } from '../../../core/reading/words.js';
import { phrase } from '../../../prompts.js';
import { fixingReading } from '../../fixing/index.js';
import { BOLT_FIELDS, type BoltValues } from '../fields.js';

const { askFor, BY, bars, corner, edges, grid, L, length, lengthsOf, namedBolts, refuse } = fixingReading;
const { CONCRETE_LOOSE_ENDS, CONCRETE_MEASURES, CONCRETE_WORDS, NOT_STATIC, OUTSIDE_CONCRETE } = fixingReading;
const { LIFTING, loadsAndMeasures, loadsPer, SHEAR, TENSION, UNDIRECTED } = fixingReading;

const BOLTS = '(?:(?:through|thru|expansion|wedge|anchor)[ -]?)?(?:bolts?|anchors?|fixings|studs?)';
const PLATE =
  '(?:(?:base|end|fixing|sole|wall|head)[ -]?)?plate|fixture|bracket|angle|cleat|batten|ledger|bearer|channel|rail';
const TIMBER = '(?:timber|wood(?:en)?|softwood|hardwood|oak|plywood|glulam)';

const PHRASES: Word[] = [
  { is: `(?:${LIFTING})(?: (?:point|eye)s?)?|eye bolts?`, doubt: refuse('bolts.lifting') },
  { is: NOT_STATIC, doubt: refuse('bolts.not-static') },
  { is: OUTSIDE_CONCRETE, doubt: refuse('bolts.not-concrete') },
  {
    is: 'stainless(?: steel)?|inox|a[24](?= |,|$)|hot dip(?:ped)?|resin|chemical|epoxy|cast in(?! situ| place)',
    doubt: refuse('bolts.other-kind'),
  },
  {
    is: '(?:bending )?moments?|torsion|eccentric(?:ity|ally)?|off cent(?:re|er)|cantilever(?:ed)?|k?nm|prying|compression',
    doubt: refuse('bolts.moment'),
  },
  { is: 'triangle|triangular|staggered|diagonal(?:ly)?|rectang(?:le|ular)|circle', doubt: refuse('fixing.layout') },
  ...CONCRETE_WORDS,
  { is: 'service class 3|sc 3', sets: { outdoor: true } },
  { is: '(?:service class|sc) [12]', sets: { outdoor: false } },
  { is: '(?:any|best) (?:product|bolt|size)s?', sets: { product: null } },
  {
    is: '(?:big|large|wide|penny|oversized?|din 9021) washers?',
    sets: { bigWasher: true },
    negated: { bigWasher: false },
  },
  { is: '(?:plain|small|standard|normal) washers?', sets: { bigWasher: false } },
  { is: '(?<![\\d.,])4 in a (?:row|line)', sets: { bolts: 4, inRow: true } },
  { is: '(?<![\\d.,])2 in a (?:row|line)', sets: { bolts: 2, inRow: true } },
  { is: 'in (?:a|one|1) (?:row|line)|in line', sets: { inRow: true }, negated: { inRow: false } },
  { is: '(?:(?:one|1) )?(?:in|at) (?:each|every) corner(?: of the plate)?', sets: { inRow: false } },
  { is: '(?:in a )?square(?: (?:pattern|group))?', sets: { inRow: false } },
  { is: '(?:no|without) (?:stand off|gap)', sets: { standOff: 0 } },
  { is: `2 ?x ?2(?![\\d.,])(?: ${BOLTS})?`, sets: { bolts: 4 } },
  { is: 'pair(?: of)?', sets: { bolts: 2 } },
  { is: 'single', sets: { bolts: 1 } },
];

/** Blanked rather than struck out, because they stand between numbers and their labels. */
const ADJECTIVES: Word[] = [
  {
    is: '(?:wind(?: or live)?|live|imposed|variable|snow|crowd)(?: loads?)?',
    sets: { variable: true },
    negated: { variable: false },
  },
  { is: '(?:dead|permanent)(?: (?:load|weight)s?)?', sets: { variable: false }, weak: true },
  {
    is: '(?:loads? )?(?:(?:per|on each|each|a) (?:bolt|anchor)(?<!a bolt|a anchor)|each(?! way)|apiece)',
    sets: { each: true },
    negated: { each: false },
  },
  { is: '(?:loads? )?(?:in )?total|altogether', sets: { each: false } },
  { is: `steel(?= (?:${PLATE}))`, sets: { timberFixture: false } },
  { is: '(?:quasi )?static' },
];

const PLATE_SIZE = new RegExp(
  `\\b(?:${PLATE}|${TIMBER})(?: is)?[ =:]*${L}${BY}${L}(?:${BY}${L})?|${L}${BY}${L}(?:${BY}${L})?(?= +(?:${PLATE}|${TIMBER})\\b)|\\b(?:${PLATE}) ${L} (?:wide|long|square)`,
  'g',
);

/** Of a plate's size only the thickness counts. Which side of a timber the bolt passes through is not ours to guess. */
const plateSize: Recogniser = (scan) =>
  scan.take(PLATE_SIZE, ([, ...found], span) => {
    const sides = lengthsOf(...found);
    const [least, words] = [Math.min(...sides), scan.quote(span)];
    if (scan.value('timberFixture') !== true && (sides.length === 3 || (sides.length === 2 && least <= 30))) {
      scan.set('fixture', least, span);
      scan.note(phrase('bolts.plate', { words }));
    } else scan.doubts.push(question('bolts.plate-thickness', { words }, { keys: ['fixture'], unlessGiven: true }));
  });

const TIMBER_FIXTURE = new RegExp(
  `\\b(?:(?:c\\d\\d|gl\\d\\d[ch]) (?=${TIMBER})|(?<=${TIMBER} )c\\d\\d\\b(?!/))|(?=\\b(?:${TIMBER}|batten|(?<!steel )(?:ledger|bearer|(?:sole|wall|head)[ -]?plate))\\b)`,
  'g',
);
/** Leaves the word itself, which may also be a number's label. */
const timberFixture: Recogniser = (scan) =>
  scan.take(TIMBER_FIXTURE, (_, span) => scan.set('timberFixture', true, span), ' ');

const MEMBER = '(?:column|beam|wall|slab|pad|pier|footing|foundation|lintel|panel|block)';
const MEMBER_WIDTH = new RegExp(
  `\\b${MEMBER} ${L}${BY}${L}(?:${BY}${L})?|${L}${BY}${L}(?:${BY}${L})? (?:concrete )?${MEMBER}|${L} wide|\\bwidth[ =:]*(?:of |is )?${L}|${L} (?:column|beam|pier)\\b`,
  'g',
);
const memberWidth: Recogniser = (scan) =>
  scan.take(MEMBER_WIDTH, (_, span) => scan.doubts.push(refusal('fixing.opposite', { words: scan.quote(span) })));

/** "C30" is a cube strength to some and a cylinder strength to others. The cube is the safer. */
const shortClass: Recogniser = (scan) =>
  scan.take(/\b(?:c|grade )(\d\d)\b(?![.,/]\d)/g, ([, strength], span) => {
    scan.set('strength', Number(strength), span);
    scan.note(phrase('fixing.short-class', { words: scan.quote(span) }));
  });

const OFF = '(?:x|no\\.?|nos\\.?|nr\\.?|off|pcs)';
const COUNT = new RegExp(
  `(?<![\\d.,/=a-z-]|(?:edge|fixture|plate|grout|gap|off|packers?|spacing|thickness|hole|tension|shear|pull|ed) )(\\d\\d?)(?:[ -]?(?:${OFF} ?)?(?:(?:m2 )?§+(?: ${BOLTS})?|(?:m2 |mungo )*${BOLTS}(?![a-z]))| ?(?:nos?\\.?|nr|off)(?![a-z]))`,
  'g',
);
const AT = new RegExp(
  `(?<=(?:§|${BOLTS}|pair) )(?:at|@) ?${L}(?= ?(?:$|[,;.¦]|(?:${TENSION}|${SHEAR}|design|edge|in|with) ))`,
  'g',
);
const counted: Recogniser = (scan) => {
  scan.take(AT, ([, spacing], span) => scan.set('spacing', lengthsOf(spacing)[0] ?? null, span));
  scan.take(COUNT, ([, count], span) => scan.set('bolts', Number(count), span));
};

const rowOfFour: Recogniser = (scan) => {
  const along = /(?<!(?:shear|load|kn|acting) )\balong (?:the )?edge/i.exec(scan.text);
  if (along && scan.value('bolts') === 4)
    scan.set('inRow', true, { start: along.index, end: along.index + along[0].length });
};

const FIXTURE = `(?:(?:${TIMBER}|steel) +)?(?:${PLATE})|${TIMBER}|steel`;
const MEASURES: Measure[] = [
  ...CONCRETE_MEASURES,
  length('thickness', 'h(?= ?[=:])|depth', 'deep'),
  length(
    'fixture',
    `(?:${FIXTURE})(?: (?:thickness|thk))?|t ?fix|t(?= ?[=:])|clamping|grip`,
    // In "200 thick plate 12" the plate has a number of its own.
    `thick +(?:${FIXTURE})(?! \\d+ ?(?:mm)? ?(?:$|[,;¦]))|(?:of +)?(?:${FIXTURE})(?: thickness)?|thick|thk`,
  ),
  length('standOff', 'stand[ -]?off|(?:air )?gap', 'stand[ -]?off|(?:air )?gap'),
  length('hole', '(?:clearance )?holes?(?: (?:diameter|dia))?(?: ø)?', '(?:dia(?:meter)? )?(?:clearance )?holes?'),
  {
    key: 'bolts',
    dimension: 'none',
    before: `(?:number|no\\.?) of ${BOLTS}|(?:${BOLTS}|n)(?= ?=)|group of|qty|quantity`,
  },
];

const LOOSE_ENDS: Word[] = [
  ...CONCRETE_LOOSE_ENDS,
  { is: 'stand off|gap|levelling nuts?|spacers?', doubt: askFor('standOff') },
  { is: SHEAR, doubt: askFor('shear', 'shearEd') },
  { is: TENSION, doubt: askFor('tension', 'tensionEd') },
  {
    is: 'group',
    doubt: (said) => question('bolts.count', { said }, { keys: ['bolts'], choices: [IGNORE], unlessGiven: true }),
  },
];

const DIRECTIONS = [
  { key: 'tension', words: TENSION, symbols: 'n[ ,]?[es]d|n(?= ?=(?! ?[1-4]$))' },
  { key: 'shear', words: SHEAR, symbols: 'v[ ,]?[es]d|v(?= ?=)' },
];

/** "8 kN" and "in tension" may stand apart, or come in two messages. */
const strayDirection: Recogniser = (scan) => {
  const key = [UNDIRECTED, 'loadEd'].find((each) => (scan.value(each) ?? scan.earlier[each]) !== undefined);
  const named = DIRECTION_WORDS.filter(({ pattern }) => scan.rest.search(pattern) >= 0);
  const [only] = named;
  if (!key || !only || named.length > 1) return;
  const value = scan.withdraw(key).map((fact) => fact.value);
  scan.take(only.pattern, (_, span) => {
    for (const each of value.length ? value : [scan.earlier[key] ?? null])
      scan.set(key.replace(UNDIRECTED, only.key), each, span);
  });
};
const DIRECTION_WORDS = DIRECTIONS.map(({ key, words: names }) => ({
  key,
  pattern: new RegExp(`\\b(?:${names})\\b`, 'g'),
}));

export const BOLT_GRAMMAR: Grammar<BoltValues> = {
  fields: BOLT_FIELDS,
  recognisers: [
    concreteClass,
    namedBolts,
    timberFixture,
    shortClass,
    bars,
    words([
      { is: `(?:no|without|zero) (?:${SHEAR})`, sets: { shear: null, shearEd: null } },
      { is: `(?:no|without|zero) (?:${TENSION})(?! zone)`, sets: { tension: null, tensionEd: null } },
      ...PHRASES,
    ]),
    loadsPer,
    edges,
    grid,
    counted,
    rowOfFour,
    measures([{ key: 'bolts', dimension: 'none', before: 'n(?= ?=)' }]),
    words(ADJECTIVES, ' '),
    plateSize,
    memberWidth,
    (scan) => scan.take(/(?<![a-z\d])m2(?![a-z\d])/g),
    loadsAndMeasures({ fields: BOLT_FIELDS, directions: DIRECTIONS, others: MEASURES, undirected: UNDIRECTED }),
    strayDirection,
    corner,
    words(LOOSE_ENDS),
  ],
  filler: wordSet(`
    anchor anchors apart attach base baseplate batten bolt bolted bolting bolts both bracket capacity carries carry carrying concrete
    down expansion fix fixed fixing fixings fixture floor force hold holding holds load loaded loads max maximum much mungo near onto
    panel plate plus precast reinforced resist resistance slab steel take takes taking thick through through-bolt through-bolts
    throughbolt throughbolts thru timber wall wedge wood wooden`),
  spellings: [
    ...wordSet(`
      tension shear uplift design factored cracked uncracked seismic fatigue masonry soffit ceiling outdoor outdoors external
      edge edges corner spacing thick thickness fixture grout packers timber washer imposed throughbolt stainless`),
  ],
};
