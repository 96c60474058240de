/** What a number may be in a bolted fixing. */
import { is, type RoleSpec, refuse } from '../../../core/reading/index.js';
import { fixingReading } from '../../fixing/index.js';
import type { BoltValues } from '../fields.js';

const { CONCRETE_ROLES, LOAD_ROLES, PER_LENGTH, UNDIRECTED, directed, length } = fixingReading;

type Bonus = NonNullable<RoleSpec['bonus']>;
type Site = Parameters<Bonus>[0];

const FIXTURE = { plate: 8, 'steel-plate': 8, wood: 8, clamped: 8 };
const MEMBERS = { member: 8, 'narrow-member': 8 };
const FIXED = ['plate', 'steel-plate', 'equipment', 'section'];
const NEVER = -30;
/** From this many, bolts that each have their load are an order and not a group. */
const AN_ORDER = 20;

const near = ({ term, terms }: Site, step: number, ...concepts: string[]): boolean =>
  is(terms[term.index + step], ...concepts);

/** Whether "300 square" is the size of one of these: "pad is 300 square", "300 square pad". */
const squares = (site: Site, ...concepts: string[]): boolean =>
  near(site, -1, ...concepts) ||
  near(site, 2, ...concepts) ||
  (near(site, -1, 'being', 'equals', 'pause') && near(site, -2, ...concepts) && !site.says('bolts')) ||
  (near(site, -1, 'being', 'equals') && near(site, -2, ...concepts));

const passedThrough = ({ term, terms }: Site): boolean =>
  terms.slice(Math.max(0, term.index - 2), term.index).some(({ text }) => /^thr(?:u|ough)$/.test(text));

/** "18 baseplates" are so many, where "an 18 baseplate" and "through 18 plates" are so thick. */
const countsPlates = (site: Site): boolean =>
  !site.term.sides[0]?.unit &&
  near(site, 1, 'plates') &&
  !near(site, -1, 'thick', 'equals', ...Object.keys(FIXTURE)) &&
  !passedThrough(site);

/** "Per foot" is a machine's foot, unless the load is in pounds or kips. */
const perLength: Bonus = (site) => {
  const unit = site.term.sides[0]?.unit;
  const footed = site.terms.every((term) => !is(term, 'per-length') || is(term, 'per-support'));
  return unit?.dimension !== 'force' || (footed && !/^(?:lb|kip)/.test(unit.name)) ? NEVER : 0;
};

/** "Two at 200", "M20 x4" and "2 M12" are counts. */
const counting: Bonus = (site) => {
  const {
    term,
    terms,
    values: [count = 0],
  } = site;
  if (!Number.isInteger(count)) return -5;
  const spaced =
    near(site, 1, 'at') &&
    terms[term.index + 2]?.kind === 'amount' &&
    (count === 2 || count === 4) &&
    !near(site, -1, 'context', 'numbered');
  const times = terms[term.index - 1]?.text === 'x' && near(site, -2, 'article', 'bolts') && count <= 8;
  const before = terms[term.index + 1]?.text === 'x' && near(site, 2, 'article') && count <= 4;
  return spaced || times || before ? 6 : near(site, 1, 'bolts', 'article') && !near(site, -1, 'context') ? 2 : 0;
};

/** What a machine weighs is no load on its bolts, if their loads are given and it is not hung on a wall. */
const ownWeight: Bonus = ({ term, terms, says }) => {
  const inKN = ({ sides }: Site['term']): boolean => sides[0]?.unit?.name === 'kN';
  const given = terms.some(inKN) && says('shear', 'tension') && (says('shear') || !says('in-wall'));
  return given && term.sides[0]?.unit && !inKN(term) && !says('plus', 'more', 'too', 'hanging') ? 4 : NEVER;
};

const forces = ({ terms }: Site): Site['term'][] => terms.filter(({ sides }) => sides[0]?.unit?.dimension === 'force');

/** The bare 20 of "used 20 plate" is the plate's, whatever was corrected before it. */
const notASize: Bonus = (site) =>
  !site.term.sides[0]?.unit &&
  near(site, 1, ...Object.keys(FIXTURE), 'member', 'thick', 'edge', 'spacing', 'grout', 'stand-off', 'hole') &&
  site.terms[site.term.index + 2]?.kind !== 'amount' &&
  !near(site, -1, 'tension', 'shear', 'N', 'V', 'equals')
    ? -12
    : 0;

/** "6 kN a bolt, so 24 altogether". */
const summed: Bonus = (site) =>
  near(site, 1, 'total') &&
  site.says('bolts', 'each') &&
  forces(site).some(({ sides }) => [2, 4].some((count) => count * (sides[0]?.value ?? 0) === site.values[0]))
    ? 8
    : 0;

export const BOLT_ROLES: Record<string, RoleSpec<BoltValues>> = {
  ...CONCRETE_ROLES,
  ...LOAD_ROLES,
  perLength: { ...PER_LENGTH, bonus: perLength },
  tension: { ...directed('tension', 'N'), key: 'tension', bonus: notASize },
  shear: { ...directed('shear', 'V'), key: 'shear', bonus: notASize },
  [UNDIRECTED]: {
    ...(LOAD_ROLES[UNDIRECTED] as Omit<RoleSpec, 'key' | 'doubt'>),
    bonus: (site) => notASize(site) + summed(site),
  },
  // What a tester reaches, if the bolt's own load is given too.
  elsewhere: {
    dimension: 'force',
    likely: [0, 5000],
    most: 3,
    before: { elsewhere: 14 },
    after: { instrument: 14 },
    support: {},
    bonus: (site) =>
      (near(site, -1, 'elsewhere') || near(site, 1, 'instrument')) && forces(site).length > 1 ? 4 : NEVER,
    aside: true,
  },
  floorRating: {
    dimension: 'pressure',
    likely: [0, 500],
    bonus: (site) => {
      const lead = site.terms.slice(Math.max(0, site.term.index - 5), site.term.index);
      const rated =
        lead.some((term) => is(term, 'in-floor')) && lead.some(({ text }) => /^(?:rat|good|capac|designed)/.test(text));
      return rated && forces(site).length ? 12 : NEVER;
    },
    aside: true,
  },
  // A distance within the steel, unless it is the concrete's edge that is so far from the plate's.
  plateEdge: length([5, 500], {
    most: 2,
    before: { 'plate-edge': 9 },
    after: { 'plate-edge': 11 },
    support: {},
    bonus: ({ term, terms }) => {
      const lead = terms.slice(Math.max(0, term.index - 4), term.index).findLast((each) => !is(each, 'link', 'tie'));
      const own = is(lead, 'bolts', 'article', 'plate-edge', 'and', 'pause', 'stop') || !lead;
      return own ? 0 : NEVER;
    },
    aside: true,
  }),
  tolerance: {
    dimension: 'any',
    likely: [0, 100],
    most: 3,
    before: { 'give-or-take': 14 },
    support: {},
    bonus: (site) => (near(site, -1, 'give-or-take') ? 0 : NEVER),
  },
  horizontal: directed('horizontal'),
  vertical: directed('vertical'),
  fixture: length([0, 55], {
    key: 'fixture',
    worse: 'high',
    before: FIXTURE,
    after: { ...FIXTURE, thick: 5.5, 'thin-part': 5 },
    support: { thick: 6 },
    bonus: (site) =>
      near(site, 1, 'diameter', 'clear-of', 'square') ||
      countsPlates(site) ||
      (near(site, 1, 'bolts') && !site.term.sides[0]?.unit && Number(site.values[0]) < 5)
        ? -8
        : near(site, 1, 'wood') && (site.values[0] ?? 0) <= 150
          ? 3.5
          : 0,
  }),
  plateSize: length([2, 3000], { sides: [2, 3], most: 6, before: FIXTURE, after: FIXTURE }),
  plateSide: length([40, 3000], {
    most: 2,
    before: { plate: 6 },
    after: { plate: 2 },
    support: { wide: 12, long: 12, square: 12 },
    bonus: (site) =>
      near(site, 1, 'wide', 'long') && !near(site, -1, 'member')
        ? 0
        : near(site, 1, 'square') && squares(site, 'plate')
          ? 4
          : NEVER,
    aside: true,
  }),
  // "Plate's 200 long 100 wide": a side of whatever was last named, if that is not the concrete.
  extent: length([40, 30_000], {
    most: 3,
    after: { wide: 8, long: 8 },
    support: {},
    bonus: ({ term, terms }) => {
      const noun = terms.findLast((each) => each.index < term.index && is(each, ...FIXED, ...Object.keys(MEMBERS)));
      const concrete =
        is(noun, ...Object.keys(MEMBERS)) || is(terms[term.index + 2], 'concrete', 'narrow', ...Object.keys(MEMBERS));
      return noun?.clause === term.clause && !concrete ? 3 : NEVER;
    },
    aside: true,
  }),
  detail: length([5, 30_000], {
    most: 4,
    before: { detail: 6 },
    after: { detail: 8 },
    support: {},
    bonus: (site) => {
      const around = (...concepts: string[]): boolean => [-2, -1, 1, 2].some((step) => near(site, step, ...concepts));
      // A load at a height is a moment until its tension is given, and a member's height is its thickness.
      const matters = near(site, -1, 'at') || (around('height') && (around('member') || !site.says('tension')));
      return matters ? NEVER : 0;
    },
    aside: true,
  }),
  // The bolt decides its own depth, so one that is given is asked about.
  embedment: length([10, 400], { before: { embedment: 9 }, after: { embedment: 9 } }),
  section: length([20, 1000], {
    sides: [1, 3],
    most: 6,
    after: { section: 8 },
    support: { square: 8, diameter: 8 },
    bonus: (site) =>
      !passedThrough(site) &&
      (near(site, 1, 'section') || (near(site, 1, 'square', 'diameter') && near(site, 2, 'section')))
        ? 2
        : NEVER,
    aside: true,
  }),
  memberSize: {
    ...length([60, 30_000], { sides: [2, 3], before: MEMBERS, after: MEMBERS }),
    doubt: refuse('fixing.opposite'),
  },
  memberWidth: {
    ...length([60, 3000], { before: { wide: 8 }, after: { wide: 8, 'narrow-member': 7, square: 6 } }),
    bonus: (site) => (near(site, 1, 'square') && squares(site, 'member', 'narrow-member') ? 12 : 0),
    doubt: refuse('fixing.opposite'),
  },
  pattern: length([30, 1000], {
    worse: 'low',
    after: { square: 9 },
    support: { spacing: 4 },
    bonus: (site) => (near(site, 1, 'square') ? 4 * Number(near(site, -1, 'at')) : NEVER),
  }),
  standOff: length([0, 300], {
    key: 'standOff',
    worse: 'high',
    before: { 'stand-off': 8 },
    after: { 'stand-off': 9, 'clear-of': 9 },
    support: { standing: 4 },
    // "900 above the floor" is where the fixing is.
    bonus: (site) => (near(site, 1, 'clear-of') && (site.values[0] ?? 0) > 100 ? NEVER : 0),
  }),
  hole: length([6, 60], {
    key: 'hole',
    before: { hole: 7, drilled: 6 },
    after: { hole: 7 },
    support: { diameter: 5 },
    bonus: ({ term, values }) => (term.sides[0]?.unit || (values[0] ?? 0) > 6 ? 2 : 0),
  }),
  // "4 holes on a 160 square, 14 dia": the holes were named earlier.
  bore: length([6, 30], {
    key: 'hole',
    after: { diameter: 5 },
    bonus: ({ says }) => (says('hole', 'drilled') && !says('bars') ? 0 : NEVER),
  }),
  outline: length([100, 30_000], {
    sides: [2, 3],
    before: { equipment: 7 },
    after: { equipment: 7 },
    aside: true,
  }),
  ownWeight: {
    dimension: 'force',
    likely: [0, 5000],
    before: { weighs: 9 },
    after: { weighs: 6, equipment: 6 },
    support: {},
    bonus: ownWeight,
    aside: true,
  },
  bolts: {
    dimension: 'none',
    likely: [1, 8],
    key: 'bolts',
    worse: 'either',
    before: { 'bolt-count': 9 },
    after: { bolts: 8, article: 8, off: 4.5, 'in-row': 6, 'per-support': 7, 'of-them': 7 },
    bonus: counting,
  },
  quantity: fixingReading.QUANTITY_ROLE,
  order: {
    dimension: 'none',
    likely: [9, 99_999],
    after: { bolts: 8, article: 8, off: 4.5 },
    bonus: (site) =>
      near(site, -1, 'ordering') ||
      near(site, 2, 'ordering') ||
      ((site.values[0] ?? 0) >= AN_ORDER && site.says('each') && !site.says('spacing', 'at'))
        ? Number((site.values[0] ?? 0) > 8) * 6 - 3
        : NEVER,
    aside: true,
  },
  fixings: { dimension: 'none', likely: [2, 9999], after: { plates: 7, equipment: 6 }, most: 3, aside: true },
  // The tokens of "one bolt a foot" hold a length.
  perFoot: length([0, 400], {
    bonus: (site) => (/^(?:a|1) foot$/.test(site.term.text) && near(site, -1, 'bolts', 'article') ? 12 : NEVER),
    aside: true,
  }),
};
