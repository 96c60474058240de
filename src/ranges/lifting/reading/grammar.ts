/** How a lift is read. Its words are in prompts/words/lifting.txt. */
import { question } from '../../../core/index.js';
import {
  askFor,
  classesIn,
  classLadder,
  conceptsOf,
  type Grammar,
  is,
  type Meaning,
  refuse,
} from '../../../core/reading/index.js';
import { LIFT_FIELDS, PLACINGS } from '../fields.js';
import { CRANE } from '../request/staged.js';
import type { LiftChanges, LiftValues } from '../values.js';
import { lostRigging } from './absent.js';
import { doubtfulAids } from './aids.js';
import { element } from './element.js';
import { allowedFor, askBeside, ownWeight, SIGNS, weightsSetAside } from './extras.js';
import { formwork, unknownFormwork } from './formwork.js';
import { exchangeRigging } from './gear.js';
import { journey } from './journey.js';
import { places } from './places.js';
import { LIFT_NAMES, products } from './products.js';
import { LIFT_ROLES } from './roles.js';
import { STAIR_ROLES } from './solids.js';
import { stages } from './stages.js';
import { topics } from './topics.js';

type Means = Meaning<LiftValues>;

const sets = (changes: LiftChanges, negated?: LiftChanges): Means => ({ sets: changes, negated });
const loose = (doubt: Means['doubt']): Means => ({ doubt, loose: true });
const alarming = (ask: NonNullable<Means['doubt']>): Means => loose((words) => ({ ...ask(words), alarm: true }));
const cog = askFor('lifting.cog', ['cog', 'cogOffset', 'armA', 'openings'], 'cog {}');

const MEANINGS: Record<string, Means> = {
  'not-solid': { doubt: refuse('lifting.not-solid') },
  alarm: { doubt: refuse('lifting.alarm', true) },
  turning: { doubt: refuse('lifting.turning') },
  face: { doubt: refuse('lifting.face') },
  equipment: { doubt: askFor('lifting.equipment', ['dynamic'], 'dynamic factor {}') },
  'one-end-heavy': loose(cog),
  shape: { doubt: askBeside('lifting.shape') },
  round: loose(askFor('lifting.shape')),
  liner: { doubt: unknownFormwork },
  throughbolts: { note: 'lifting.throughbolts' },

  spreader: sets({ spreader: true }, { spreader: false }),
  compensating: sets({ compensating: true }, { compensating: false }),
  'slings-only': sets({ spreader: false }),
  'in-row': sets({ inRow: true }, { inRow: false }),
  'in-triangle': sets({ inRow: false }),
  plumb: { sets: { beta: 0 }, weak: true },
  crane: sets({ dynamic: CRANE }),
  forklift: sets({ dynamic: 2.5 }),
  'rough-terrain': sets({ dynamic: 4 }),
  table: sets({ table: true }, { table: false }),
  'no-table': sets({ table: false }),
  tilted: sets({ tiltUp: true }, { tiltUp: false }),
  'site-tilt': sets({ siteTilt: true }, { siteTilt: false }),
  'stays-upright': sets({ siteTilt: false }, { siteTilt: true }),
  upright: sets({ upright: true }, { upright: false }),
  'cast-flat': sets({ upright: false }),
  opened: sets({ mouldOpened: true }, { mouldOpened: false }),
  closed: sets({ mouldOpened: false }),
  'out-of-mould': sets({ demoulded: false }),
  'in-mould': sets({ demoulded: true }, { demoulded: false }),
  'own-weight': sets({ weight: null, volume: null }),
  propose: sets(Object.fromEntries(PLACINGS.map((key) => [key, null]))),
  pair: sets({ anchors: 2 }),
  single: sets({ anchors: 1 }),

  'T-slot': sets({ system: 'T-slot' }, { system: 'HBB' }),
  HBB: sets({ system: 'HBB' }, { system: 'T-slot' }),
  'any-product': sets({ product: null, system: null, thread: null }),
  'any-finish': sets({ finish: null }),
  stainless: sets({ finish: 'stainless' }, { finish: null }),
  zinc: sets({ finish: 'zinc' }),
  'hot-dip': sets({ finish: 'hot-dip' }, { finish: null }),
  black: sets({ finish: 'black' }),
  Rd: sets({ thread: 'Rd' }, { thread: 'M' }),
  M: sets({ thread: 'M' }),

  'other-than-said': { doubt: (words) => question('reading.relative', { words }, { unread: '', alarm: true }) },
  heavier: alarming(askFor('lifting.heavier', ['weight'], 'weight {}')),
  flatter: alarming(askFor('lifting.no-value', ['beta'], 'sling angle {}')),
  beta: loose(askFor('lifting.no-value', ['beta'], 'beta {}')),
  thicker: loose(askFor('lifting.no-value', ['thickness'], 'thickness {}')),
  longer: loose(askFor('lifting.no-value', ['length'], 'length {}')),
  MPa: loose(askFor('lifting.no-value', ['strength'], '{} MPa')),
  cog: loose(cog),
  'off-centre': loose(cog),
  rough: loose(askFor('lifting.rough', ['formwork', 'dynamic'])),
  'anchor-load': loose(askFor('lifting.anchor-load')),
  flat: loose((words) => ({
    ...askFor('lifting.flat', ['siteTilt', 'upright', 'dynamic'])(words),
    choices: ['delivered flat', 'cast flat', 'flat terrain'].map((say) => ({ label: say, say })),
  })),
};

const FORMS = [
  '# anchor',
  'n equals #',
  'quantity equals? #',
  'sling equals? #length',
  'machine|sling capacity equals? #force',
  'weight equals? #force',
  'beta equals? #|#angle',
  'strength? #stress',
  'no named',
  'oiled|varnished steel|timber mould?',
  'job|mark|spreader|table|forklift',
];

function prior(role: string, [value = 0, second]: number[], earlier: LiftValues): number {
  if (role === 'size') return second === undefined && earlier.length ? -2 : 0;
  if (role in STAIR_ROLES) return !earlier.element ? 0 : earlier.element === 'stair' ? 3 : -6;
  if (role === 'productLength') return earlier.element ? -6 : 0;
  // "4.6 t each" is the element's weight, where its size gives about that.
  const ratio = value / ownWeight((key) => earlier[key]);
  return role === 'anchorLoad' && ratio > 0.95 && ratio < 1.25 ? -12 : 0;
}

const SIZES = ['length', 'width', 'height', 'thickness', 'diameter', 'flange', 'web'];

const EVIDENCE = {
  named: 4,
  'T-slot': 4,
  HBB: 4,
  lifting: 3,
  beta: 3,
  spreader: 3,
  table: 3,
  upright: 3,
  demould: 2,
  crane: 1.5,
  'rough-terrain': 1,
  oiled: 2,
  varnished: 2,
  mould: 1,
  legs: 1.5,
  element: 1,
};

export const LIFT_GRAMMAR: Grammar<LiftValues> = {
  fields: LIFT_FIELDS,
  words: ['lifting', 'lifting-hazards'],
  signs: SIGNS,
  names: LIFT_NAMES,
  forms: FORMS,
  roles: LIFT_ROLES,
  meanings: MEANINGS,
  subjects: ['opening', 'cog', 'anchor', 'product', 'sling', 'element', 'gear'],
  carry: {
    stage: [0.95, 0.9],
    stainless: [0.9, 0.95],
    'hot-dip': [0.9, 0.95],
    zinc: [0.9, 0.95],
    black: [0.9, 0.95],
    lifting: [0.8, 0.9],
    concrete: [0.9, 0.8],
    by: [0.9, 0.95],
  },
  topics,
  passing: { kinds: ['element', 'T-slot'], parts: { opening: 'openings' } },
  ladders: ({ concreteClass }) => [classLadder(concreteClass)],
  prior,
  build(sheet) {
    classesIn(sheet);
    for (const step of [element, places, formwork, products, stages, journey]) step(sheet);
  },
  finish(sheet) {
    doubtfulAids(sheet);
    exchangeRigging(sheet);
    lostRigging(sheet);
    weightsSetAside(sheet);
    allowedFor(sheet);
    // Only a wall is ever anything but flat.
    sheet.use(
      ...sheet.terms.filter((term) => is(term, 'flat') && (sheet.held('element') !== 'wall' || term.text === 'flats')),
    );
  },
  claim(terms, says) {
    const sized =
      terms.some(({ sides }) => sides.length > 2) ||
      (says('long', 'L') && says('thick', 'deep', 'high')) ||
      (says('element') && says('round', 'diameter', 'radius', 'waist') && !says('throughbolts', 'anchor-load'));
    const weighed = terms.some(({ sides }) => /^(?:tonne|kg|lb)$/.test(sides[0]?.unit?.name ?? ''));
    // An "M12" may as well be a bolt's.
    const own = conceptsOf(terms.filter((term) => !(is(term, 'named') && /^m\d/.test(term.text))));
    const score = Object.entries(EVIDENCE).reduce((sum, [concept, weight]) => sum + (own.has(concept) ? weight : 0), 0);
    // A bolt or a connector needs a load, and is not asked for by the weight of what it holds.
    const loaded = says('anchor-load') || terms.some(({ sides }) => sides[0]?.unit?.name === 'kN');
    if (!says('element')) return score + (sized && !loaded && !says('throughbolts') ? 2 : 0);
    if (sized) return score + (loaded || says('throughbolts') ? 4 : 10);
    return score + (weighed && !loaded && (says('lifting') || (says('anchor') && !says('throughbolts'))) ? 2 : 0);
  },
  isWhole(sheet) {
    const has = (...keys: string[]): number => sheet.facts.filter(({ key }) => keys.includes(key)).length;
    const sizes = sheet.says('stair') ? [...SIZES, ...Object.keys(STAIR_ROLES)] : SIZES;
    const sized =
      sheet.terms.some(({ sides }) => sides.length > 2) ||
      sheet.facts.filter(({ key, measured }) => measured && sizes.includes(key)).length > 1;
    return (
      has('element') > 0 &&
      (sized || (has('weight', 'volume') > 0 && !sheet.terms.some(({ text }) => /^(?:the|this|it)$/.test(text))))
    );
  },
};
