/** What the numbers of a timber connection may stand for. */
import { is, type RoleSpec, refuse } from '../../../core/reading/index.js';
import type { Term } from '../../../language/terms.js';
import { fixingReading } from '../../fixing/index.js';
import type { TimberValues } from '../fields.js';

const { CONCRETE_ROLES, LOAD_ROLES, directed, length } = fixingReading;

type Spec = RoleSpec<TimberValues>;

export const DIRECTIONS = { f1: 'F1', f23: 'F23', f45: 'F45', f4: 'F4', f5: 'F5', lateral: 'lateral' };
const MEMBER = { 'timber-member': 8, grade: 6 };
const plain = (key: Spec['key'], concept: string, likely: Spec['likely'], more?: Partial<Spec>): Spec => ({
  dimension: 'none',
  key,
  likely,
  before: { [concept]: 9 },
  ...more,
});
const whole: Spec['bonus'] = ({ values }) => (Number.isInteger(values[0]) ? 0 : -5);

/** "2x6" and "4x2" are timber wherever they stand. So is "75x175" in a clause of its own. */
const sawnSize: Spec['bonus'] = ({ term, terms, values: [width = 0, height = 0] }) => {
  if (/^(?:2x(?:[468]|1[02])|[4689]x2|4x4|6x6)$/.test(term.text)) return 5;
  const alone = terms.every(
    (each) => each === term || each.clause !== term.clause || is(each, 'link', 'pause', 'stop'),
  );
  return alone && width >= 35 && width <= 300 && height >= 60 ? 4 : 0;
};

const areMembers = (term: Term | undefined): boolean => is(term, 'purlin', 'column') && /[^s]s$/.test(term?.text ?? '');

const STOCK_SIDES = [
  38, 44, 45, 47, 63, 70, 75, 89, 90, 95, 97, 100, 120, 125, 140, 145, 150, 175, 184, 195, 200, 225, 235,
];

/** "38 stud", "a 45 mm C24 post", "stud is only 35 thick". Before a plural, a bare number may be a count. */
const oneSide: Spec['bonus'] = ({ term, terms, values: [size = 0] }) => {
  const isTimber = (each: Term | undefined): boolean => is(each, 'timber-member') && each?.text !== 'section';
  const passed = (each: Term): boolean =>
    is(each, 'thick', 'grade') || (is(each, 'wood') && isTimber(terms[each.index + 1]));
  const next = terms.slice(term.index + 1).find((each) => !passed(each));
  const last = terms
    .slice(0, term.index)
    .findLast((each) => !is(each, 'link', 'tie', 'thick', 'grade') && each.text !== 'only');
  const thick =
    is(terms[term.index + 1], 'thick') || terms.slice(last?.index, term.index).some((each) => is(each, 'thick'));
  const measured = thick || term.sides[0]?.unit !== undefined;
  if (size < 20 || size > 400) return -30;
  if (isTimber(next) && (measured || STOCK_SIDES.includes(size) || (size >= 30 && !areMembers(next)))) return 12;
  const ends = !next || is(next, 'pause', 'stop', 'and', 'F1', 'qualifier');
  return isTimber(last) && !is(next, 'member') && (thick || (measured && ends)) ? 12 : -30;
};

/** Whether an amount is in a list of three or more that gives its unit at the end: "7, 12.5 and 9 kN". */
function inForceList(term: Term, terms: readonly Term[]): boolean {
  const run = (step: number, from = term): Term[] => {
    const [link, next] = [terms[from.index + step], terms[from.index + 2 * step]];
    return is(link, 'pause', 'and') && next?.kind === 'amount' ? [next, ...run(step, next)] : [];
  };
  const units = [...run(-1).reverse(), term, ...run(1)].map(({ sides }) => sides[0]?.unit?.name);
  return units.length > 2 && units.at(-1) === 'kN' && units.every((unit) => !unit || unit === 'kN');
}

export const ROLES: Record<string, Spec> = {
  ...CONCRETE_ROLES,
  ...LOAD_ROLES,
  ...Object.fromEntries(Object.entries(DIRECTIONS).map(([key, concept]) => [key, directed(concept)])),
  quantity: fixingReading.QUANTITY_ROLE,
  oneOf: {
    dimension: 'force',
    likely: [0, 500],
    worse: 'high',
    most: 12,
    bonus: ({ term, terms, says }) => (says('worst') && inForceList(term, terms) ? 25 : -30),
  },
  // What is in the box or on the lorry is not what is in one connector.
  stock: plain(undefined, 'pack', [1, 100_000], {
    aside: true,
    before: { pack: 14 },
    after: { fastener: 9 },
    bonus: ({ term, terms, says, values: [count = 0] }) =>
      says('pack') && is(terms[term.index + 1], 'fastener') && count >= (is(terms[term.index - 1], 'pack') ? 50 : 100)
        ? 5
        : -30,
  }),
  panels: plain(undefined, 'member', [2, 60], {
    aside: true,
    before: {},
    after: { member: 10 },
    bonus: ({ term, terms, values: [count = 0] }) =>
      count <= 60 && /(?:panel|wall)s$/.test(terms[term.index + 1]?.text ?? '') ? 0 : -30,
  }),
  // "A box of 250 nails, 16 in the hold-down".
  drawn: {
    dimension: 'any',
    likely: [1, 2000],
    bonus: ({ term, terms, says }) => {
      const next = terms.slice(term.index + 1).find((each) => each.text !== 'in' && !is(each, 'determiner', 'each'));
      const placed =
        term.text.endsWith(' in') || terms[term.index + 1]?.text === 'in' || is(terms[term.index + 1], 'each');
      return says('pack') && says('fastener') && /^\d\d?(?: in)?$/.test(term.text) && placed && is(next, 'connector')
        ? 20
        : -30;
    },
  },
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
    bonus: sawnSize,
  }),
  square: length([35, 600], { after: { square: 8 }, support: { 'timber-member': 4 } }),
  // The building's own sizes and counts have no part in a connection whose load is given.
  building: length([1500, 100_000], {
    aside: true,
    most: 9,
    sides: [1, 2],
    bare: (number) => (number <= 30 ? number * 1000 : number),
    before: { long: 7.5, high: 7.5 },
    after: { long: 7.5, high: 7.5 },
    bonus: ({ values }) => (values.every((value) => value >= 1000) ? 0 : -20),
  }),
  framing: length([300, 6000], {
    aside: true,
    before: { spacing: 8, at: 5 },
    after: { spacing: 8 },
    bonus: ({ term, terms }) =>
      areMembers(
        terms
          .slice(0, term.index)
          .findLast((each) => each.kind === 'word' && !is(each, 'link', 'at', 'spacing', 'wood')),
      )
        ? 4
        : -20,
  }),
  members: plain(undefined, 'timber-member', [2, 36], {
    aside: true,
    before: {},
    after: { purlin: 7, column: 7 },
    bonus: ({ term, terms, values: [count = 0] }) =>
      count <= 36 && areMembers(terms.slice(term.index + 1).find((each) => !is(each, 'off', 'wood'))) ? 0 : -20,
  }),
  side: length([20, 400], { most: 2, before: { thick: 1 }, after: { thick: 1, 'timber-member': 1 }, bonus: oneSide }),
  // Above 20% timber is wet, and the number is asked about.
  moisture: {
    dimension: 'percent',
    likely: [5, 20],
    aside: true,
    before: { moisture: 7, indoor: 7 },
    after: { moisture: 7 },
    bonus: ({ term }) => ((term.sides[0]?.number ?? 0) <= 20 && term.sides[0]?.unit ? 0 : -30),
  },
  pitch: { dimension: 'angle', likely: [0, 60], aside: true, before: { pitch: 9 }, after: { pitch: 9 } },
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
  connectors: plain('connectors', 'connector-count', [1, 99], {
    worse: 'either',
    after: { connector: 8, off: 4.5 },
    bonus: (site) =>
      whole(site) -
      ((site.values[0] ?? 0) > 8 ? 1.5 : 0) +
      (site.terms[site.term.index - 1]?.text === 'x' && site.values[0] === 2 ? 5 : 0),
  }),
  fastenerCount: plain('fastenerCount', 'fastener', [1, 99], {
    worse: 'low',
    before: { fastener: 5 },
    after: { fastener: 9, off: 4 },
    bonus: (site) =>
      whole(site) -
      9 * Number(is(site.terms[site.term.index - 1], 'service-class')) +
      (site.terms[site.term.index + 1]?.sides[0]?.number === 4 ||
      site.terms[site.term.index + 1]?.sides[0]?.number === 5
        ? 5
        : 0),
  }),
  // The "in" of "we can only get 9 in" is no inch.
  fitted: {
    dimension: 'any',
    likely: [1, 2000],
    before: { fitted: 12 },
    after: { fastener: 4 },
    bonus: ({ term, terms, says }) =>
      says('fastener') && is(terms[term.index - 1], 'fitted') && /^\d+(?: in)?$/.test(term.text) ? 0 : -30,
  },
  holeCount: plain(undefined, 'holes-for', [4, 60], {
    before: {},
    after: { 'holes-for': 10, hole: 10 },
    bonus: ({ term, terms }) => (terms[term.index + 1]?.text.endsWith('holes') ? 0 : -20),
  }),
  fastenerSize: length([2, 200], {
    sides: [2, 3],
    most: 6,
    before: { fastener: 4.5 },
    after: { fastener: 4.5 },
    bonus: ({ values }) => (/^(?:\d\d?,)?[45],[3-7][05]$/.test(values.join()) ? 5 : 0),
  }),
  fastenerDiameter: length([2, 12], {
    alone: -12,
    after: { fastener: 9 },
    bonus: ({ values: [diameter = 0] }) => (diameter <= 12 ? 0 : -20),
  }),
  fastenerLength: length([30, 120], {
    alone: -12,
    before: { fastener: 7 },
    after: { fastener: 8 },
    support: { long: 5 },
    bonus: ({ term, terms }) => (!term.sides[0]?.unit && is(terms[term.index + 1], 'long') ? 9 : 0),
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
