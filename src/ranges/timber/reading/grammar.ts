/** How a timber connection is read. Its words are in prompts/words/timber.txt and fixing.txt. */
import { phrase, question } from '../../../core/index.js';
import {
  askFor,
  type Grammar,
  is,
  isIdle,
  type Meaning,
  type Name,
  nameRule,
  type RoleSpec,
  refuse,
  type Sheet,
} from '../../../core/reading/index.js';
import { fixingInputs, fixingReading } from '../../fixing/index.js';
import { GRADES } from '../design/index.js';
import { TIMBER_FIELDS, type TimberValues } from '../fields.js';
import { FASTENER_NAMES, fasteners } from './fasteners.js';
import { products, TIMBER_NAMES } from './products.js';

const { BOLT_NAMES, CONCRETE_MEANINGS, CONCRETE_NAMES, CONCRETE_ROLES, LOAD_ROLES, RULED_OUT } = fixingReading;
const { concrete, directed, length, namedBolts, needsValue, placeLoads } = fixingReading;

type Spec = RoleSpec<TimberValues>;
type TimberSheet = Sheet<TimberValues>;

const DIRECTIONS = { f1: 'F1', f23: 'F23', f45: 'F45', f4: 'F4', f5: 'F5', lateral: 'lateral' };
const MEMBER = { 'timber-member': 8 };
const plain = (key: Spec['key'], concept: string, likely: Spec['likely'], more?: Partial<Spec>): Spec => ({
  dimension: 'none',
  key,
  likely,
  before: { [concept]: 9 },
  ...more,
});
const whole: Spec['bonus'] = ({ values }) => (Number.isInteger(values[0]) ? 0 : -5);

const ROLES: Record<string, Spec> = {
  ...CONCRETE_ROLES,
  ...LOAD_ROLES,
  ...Object.fromEntries(Object.entries(DIRECTIONS).map(([key, concept]) => [key, directed(concept)])),
  width: length([20, 600], {
    key: 'width',
    before: { wide: 8, B: 7 },
    after: { wide: 8 },
    support: { 'timber-member': 3 },
  }),
  height: length([20, 2000], {
    key: 'height',
    before: { high: 8, deep: 7, H: 8 },
    after: { high: 8, deep: 7.5 },
    support: { 'timber-member': 4 },
  }),
  section: length([2, 2000], {
    sides: [2, 2],
    before: MEMBER,
    after: MEMBER,
    bonus: ({ term }) => (/^2x(?:[468]|1[02])$/.test(term.text) ? 5 : 0),
  }),
  baseWidth: {
    ...length([60, 30_000], {
      sides: [1, 3],
      before: { member: 6 },
      after: { member: 6 },
      support: { wide: 14 },
      bonus: ({ term, terms }) =>
        term.sides.length > 1 || [1, -1].some((step) => is(terms[term.index + step], 'wide')) ? 0 : -20,
    }),
    doubt: refuse('fixing.opposite'),
  },
  eccentricity: length([0, 500], {
    key: 'eccentricity',
    worse: 'high',
    before: { eccentricity: 8 },
    after: { eccentricity: 8 },
  }),
  hole: length([6, 60], { key: 'hole', before: { hole: 8 }, after: { hole: 8 } }),
  connectors: plain('connectors', 'connector-count', [1, 8], {
    worse: 'either',
    after: { connector: 8, off: 4.5 },
    bonus: (site) => whole(site) + (site.terms[site.term.index - 1]?.text === 'x' && site.values[0] === 2 ? 5 : 0),
  }),
  fastenerCount: plain('fastenerCount', 'fastener', [1, 99], {
    worse: 'low',
    before: { fastener: 5 },
    after: { fastener: 9, off: 4 },
    bonus: (site) =>
      whole(site) +
      (site.terms[site.term.index + 1]?.sides[0]?.number === 4 ||
      site.terms[site.term.index + 1]?.sides[0]?.number === 5
        ? 5
        : 0),
  }),
  fastenerSize: length([2, 200], {
    sides: [2, 3],
    before: { fastener: 4.5 },
    after: { fastener: 4.5 },
    bonus: ({ values }) => (/^(?:\d\d?,)?[45],[3-7][05]$/.test(values.join()) ? 5 : 0),
  }),
  fastenerLength: length([30, 120], {
    alone: -12,
    before: { fastener: 7 },
    after: { fastener: 8 },
    support: { long: 5 },
  }),
  zebraCount: plain(undefined, 'zebra', [1, 6], { before: {}, after: { zebra: 10 } }),
  serviceClass: plain('serviceClass', 'service-class', [1, 3]),
  density: {
    dimension: 'density',
    likely: [1, 15],
    united: 4,
    bare: (number) => number / 100,
    before: { density: 9 },
    after: { density: 8 },
  },
  kMod: plain('kMod', 'k-mod', [0.2, 1.1], { worse: 'low' }),
  gammaM: plain('gammaM', 'gamma-M', [1, 2]),
  gammaM0: plain('gammaM0', 'gamma-M0', [1, 2]),
  gammaM2: plain('gammaM2', 'gamma-M2', [1, 2]),
};

const flag = (key: keyof TimberValues, value = true): Meaning<TimberValues> => ({
  sets: { [key]: value },
  negated: { [key]: !value },
});
const lasting = (duration: TimberValues['duration'], weak?: boolean): Meaning<TimberValues> => ({
  sets: { duration },
  weak,
});

const MEANINGS: Record<string, Meaning<TimberValues>> = {
  ...CONCRETE_MEANINGS,
  ...RULED_OUT,
  hardwood: { doubt: refuse('timber.hardwood') },
  interlayer: { doubt: refuse('timber.interlayer') },
  'not-static': { doubt: refuse('timber.not-static') },
  'not-concrete': { doubt: refuse('timber.support') },
  'same-side': { doubt: refuse('timber.same-side') },
  wane: { doubt: refuse('timber.wane') },
  moment: { doubt: refuse('timber.moment') },
  lifting: { doubt: refuse('timber.lifting') },
  'wrong-fastener': { doubt: refuse('timber.fastener') },
  stainless: { doubt: refuse('timber.stainless') },
  'two-piece': flag('twoPiece'),
  'one-piece': flag('twoPiece', false),
  'base-plate': flag('basePlate'),
  washer: { sets: { basePlate: false }, weak: true },
  slotted: flag('slotted'),
  round: { sets: { slotted: false } },
  'cast-in': flag('castIn'),
  bolted: { sets: { castIn: false } },
  'other-anchor': flag('otherAnchor'),
  throughbolt: { sets: { otherAnchor: false } },
  'any-bolt': { sets: { bolt: null } },
  'no-offset': { sets: { eccentricity: 0 } },
  'on-timber': { sets: { support: 'timber' } },
  'on-steel': { sets: { support: 'steel' } },
  'on-concrete': { sets: { support: 'concrete' } },
  pair: { sets: { connectors: 2 } },
  single: { sets: { connectors: 1 } },
  fewest: { sets: { fastenerCount: null } },
  'short-term': lasting('short-term'),
  'medium-term': lasting('medium-term'),
  'long-term': lasting('long-term'),
  instantaneous: lasting('instantaneous'),
  permanent: lasting('permanent'),
  imposed: lasting('medium-term', true),
  each: flag('each'),
  total: { sets: { each: false } },
  purlin: { sets: { member: 'purlin' } },
  column: { sets: { member: 'column' } },
  eccentricity: needsValue('eccentricity'),
  lateral: needsValue(...fixingInputs.bothKeys('f23', 'f4', 'f5', 'f45', 'lateral')),
  'sole-plate': { doubt: askFor('timber.sole-plate', ['packers'], 'packers {}') },
};

const ONLY_TIMBER = [14, 18, 22, 24, 27];
/** Beside "concrete" or "slab", a C30 is the concrete and not the timber. */
function concreteGrade({ 1: after, 2: before, input, index }: RegExpExecArray): Name | undefined {
  const value = after ?? before ?? '';
  return ONLY_TIMBER.includes(Number(value)) || (after === '16' && !input.slice(0, index).endsWith('concrete '))
    ? undefined
    : { value };
}

function timberGrade([text]: RegExpExecArray): Name {
  const typed = text.replaceAll(' ', '');
  // Glulam without its letter is taken as combined, which is the lighter.
  const value = Object.keys(GRADES).find((name) => [typed, `${typed}c`].includes(name.toLowerCase()));
  return { value: value ?? text, unknown: !value };
}

function materials(sheet: TimberSheet): void {
  for (const term of sheet.words('grade')) {
    const before = sheet.beside(term, -1, 'having');
    if (is(before, 'no')) sheet.use(before);
    else if (term.name?.unknown)
      sheet.ask(
        question('timber.grade', { words: sheet.quote(term) }, { keys: ['grade', 'density', 'concreteClass'] }),
        term,
      );
    else sheet.set('grade', term.name?.value, term, { measured: true, old: is(before, 'was') });
  }
  // Densities are read in kN/m³, at 100 kg to the kilonewton.
  for (const density of sheet.take('density')) sheet.set('density', Math.round(density.value * 1e4) / 100, density);
  for (const section of sheet.take('section')) {
    const [width = 0, height = 0] = section.values;
    // "2x6" is a nominal size in inches, which says nothing exact.
    if (height <= 12) sheet.asides.push(section.term);
    else
      for (const [key, value] of [
        ['width', width],
        ['height', height],
      ] as const)
        sheet.set(key, value, section);
  }
}

/** What rules out an m2 leaves the connector's own verdict standing, so it becomes a note. */
function withoutBolt(sheet: TimberSheet): void {
  const ruledOut = ['fixing.soffit', 'fixing.opposite', 'fixing.layout'].map(
    (id) => phrase(id).split('”').at(-1) ?? '',
  );
  for (const entry of sheet.doubts.filter(({ doubt }) => ruledOut.some((ending) => doubt.message.endsWith(ending)))) {
    sheet.doubts.splice(sheet.doubts.indexOf(entry), 1);
    sheet.drop(...sheet.facts.filter(({ key }) => key === 'otherAnchor'));
    sheet.set('otherAnchor', true, entry, { note: phrase('timber.unless', { why: entry.doubt.message }) });
  }
}

/** A load with no direction is uplift, unless a word beside it that was not understood may be its direction. */
function doubtfulUplift(sheet: TimberSheet): void {
  const load = sheet.facts.find(
    (fact) => /^f1(?:Ed)?$/.test(fact.key) && fact.measured && !sheet.within(fact).some((term) => is(term, 'F1')),
  );
  const beside = load && [
    sheet.beside(load, -1, 'link', 'tie'),
    sheet.terms[sheet.indexAt(load.end)],
    sheet.beside(load, 1, 'link', 'tie'),
  ];
  if (!load || sheet.says('F1', 'hold-down') || !beside?.some((term) => isIdle(term) || term?.text === 'down')) return;
  sheet.drop(load);
  const choices = ['uplift', 'sideways'].map((way) => ({
    label: way,
    say: `${load.key === 'f1' ? '' : 'design '}${way} ${load.value} kN`,
  }));
  sheet.ask(question('fixing.direction', { words: sheet.quote(load) }, { choices, unread: '' }), load);
}

export const TIMBER_GRAMMAR: Grammar<TimberValues> = {
  fields: TIMBER_FIELDS,
  words: ['fixing', 'timber'],
  names: [
    ...TIMBER_NAMES,
    ...FASTENER_NAMES,
    nameRule(
      ['half-class'],
      /(?<=(?:concrete|slab|footing|foundation|plinth|pad|raft) )c(\d\d)|c(\d\d)(?= concrete(?! c\d)| (?:slab|footing|foundation|plinth|pad|raft)\b(?! ?c?\d))/,
      concreteGrade,
    ),
    nameRule(['grade'], /(?:c|gl) ?\d\d(?: ?[ch]\b(?! ?=))?/, timberGrade),
    ...BOLT_NAMES,
    ...CONCRETE_NAMES,
  ],
  roles: ROLES,
  meanings: MEANINGS,
  carry: {
    qualifier: [0.95, 0.95],
    load: [0.9, 0.9],
    class: [0.9, 0.9],
    grade: [0.9, 0.9],
    by: [0.9, 0.95],
    'two-piece': [0.9, 0.95],
    'one-piece': [0.9, 0.95],
    listing: [0.9, 0.9],
    wood: [0.8, 0.9],
  },
  build(sheet) {
    for (const step of [products, materials, fasteners]) step(sheet);
    namedBolts(sheet as Sheet, 'bolt');
    concrete(sheet as Sheet);
    placeLoads(sheet as Sheet, { fields: TIMBER_FIELDS, directions: Object.keys(DIRECTIONS), undirected: 'f1' });
  },
  finish(sheet) {
    withoutBolt(sheet);
    doubtfulUplift(sheet);
  },
  claim(terms, says) {
    const names = terms.filter((term) => is(term, 'named') && !term.name?.unknown && !/^r ?[68]0$/.test(term.text));
    const graded = terms.some((term) => is(term, 'grade') && /^(?:c(?:14|16|18|22|24|27)|gl)/.test(term.text));
    const own = says('only-timber', 'part') || graded;
    const wooden = says('wood', 'column', 'purlin', 'on-timber');
    const upward = terms.some(({ text }) => /^up ?lift/.test(text));
    if (says('hold-down', 'storey', 'flat-anchor', 'gamma-M', 'gamma-M0', 'gamma-M2') || names.length) return 12;
    // "Bolt for a bracket" is about the bolt, and an element with brackets cast on may be for lifting.
    if (says('bracket'))
      return (own && !says('throughbolt')) || (wooden && (upward || !says('bolt', 'throughbolt', 'article')))
        ? 10
        : says('bolt', 'throughbolt', 'metalwork') || (says('article') && !upward)
          ? 0
          : upward
            ? 5.5
            : 4.2;
    return own || (wooden && upward) ? (says('connector') ? 10 : upward && wooden ? 4.5 : 2) : 0;
  },
  isWhole: (sheet) =>
    sheet.terms.some(
      (term) => is(term, 'connector') && !/^(?:the|this|that)$/.test(sheet.terms[term.index - 1]?.text ?? ''),
    ) && sheet.facts.some(({ key }) => /^(?:f\d|lateral)/.test(key)),
};
