/** What a number in a lift may be, and the words that say so. */
import { askFor, is, isIdle, type Word } from '../../../core/reading/index.js';
import { countsThese } from '../../../language/counts.js';
import type { Site } from '../../../language/roles.js';
import { GEAR_ROLES } from './gear.js';
import { count, force, isBare, length, nextIs, type Spec } from './kinds.js';
import { isLoadGroup } from './products.js';
import { ROUND_ROLES } from './round.js';
import { STAIR_ROLES } from './solids.js';

const isSized = ({ mostSides, says }: Site): boolean => says('long', 'diameter', 'radius', 'waist') || mostSides > 1;
const SIDE_WORDS = ['long', 'wide', 'high', 'deep', 'thick'];
/** Two sides are named, and the third is still to be found. */
function isLastSide(site: Site): boolean {
  const plan = site.says('diameter', 'radius') ? 2 : 0;
  const named = site.mostSides < 2 ? plan || SIDE_WORDS.filter((word) => site.says(word)).length : site.mostSides;
  const beside = [-1, 1].map((offset) => site.terms[site.term.index + offset] as Word | undefined);
  const taken = site.terms[site.term.index - 2]?.kind === 'amount' && is(beside[0], ...SIDE_WORDS);
  return named === 2 && !beside.slice(Number(taken)).some((term) => isIdle(term) || is(term, ...SIDE_WORDS));
}
const SIDES = ['sides', 3] as const;

function side(key: Spec['key'], word: string, letters: string[], likely: Spec['likely'], worse?: 'high'): Spec {
  const symbols = (weight: number): [string, number][] => letters.map((letter) => [letter, weight]);
  return length(likely, {
    key,
    worse,
    pool: SIDES,
    before: { [word]: 8, ...Object.fromEntries(symbols(6)) },
    after: { [word]: 8, ...Object.fromEntries(symbols(5)) },
    support: { element: 2, equals: 3 },
  });
}

const OWNERS = { opening: 3, cog: 3 };
const place = (more: Partial<Spec>): Spec =>
  length([0, 30_000], {
    most: 24,
    listed: true,
    within: OWNERS,
    bonus: ({ subject, term }) => (is(subject, 'anchor', 'product') && subject?.clause === term.clause ? 2.5 : 0),
    support: { at: 3.5, cog: 8, position: 8 },
    ...more,
  });
const ofOpening = (more: Partial<Spec>): Spec =>
  length([50, 6000], {
    most: 12,
    support: {},
    bonus: ({ subject, term }) => (is(subject, 'opening') && term.index - (subject?.index ?? 0) < 7 ? 2 : -20),
    ...more,
  });

const staged = { most: 5, listed: true };
const ANGLE_WORDS = { angle: 8, sling: 5 };
const angle = (more: Partial<Spec>): Spec => ({
  dimension: 'angle',
  likely: [0, 90],
  united: 3,
  key: 'beta',
  worse: 'high',
  ...staged,
  support: ANGLE_WORDS,
  ...more,
});
/** Counts above eight are rare, and one after "=" belongs to what stands before that. */
const usualCount = (site: Site): number =>
  ((site.values[0] ?? 0) > 8 ? -2.5 : 0) + (Number.isInteger(site.values[0]) ? 0 : -3);

/** "12 off floor slabs", "36 balcony slabs". */
function countsElements({ term, terms }: Site): boolean {
  const [first, ...rest] = terms.slice(term.index + 1, term.index + 5);
  const counted = is(first, 'off', 'by');
  const noun = (counted || !first ? rest : [first, ...rest]).find(
    (each) => !isIdle(each as Word) && (is(each, 'element') || !is(each, 'context', 'goods', 'filler')),
  );
  return is(noun, 'element') && (counted || (Number(term.sides[0]?.number) < 100 && /[^s]s$/.test(noun?.text ?? '')));
}

/** "We pull them next morning at 18": the sizes are all there, no angle is in question, and the talk is of the concrete. */
const isBareStrength = (site: Site): boolean =>
  isBare(site) &&
  site.mostSides > 2 &&
  Number(site.values[0]) >= 12 &&
  Number(site.values[0]) <= 60 &&
  (nextIs(site, -1, 'link', 'about') || nextIs(site, 1, 'at')) &&
  !site.says('sling', 'angle') &&
  site.says('strength', 'class', 'mature', 'cube', 'tested', 'demould', 'at-lift');

/** Degrees that are said of "it", or of anything but the rigging. Past the assumed angle, an angle is the safer reading. */
function isOfSomethingElse({ term, terms, values }: Site): boolean {
  const before = terms.slice(Math.max(0, term.index - 4), term.index).filter(({ clause }) => clause === term.clause);
  const subject = before.findLast((each) => !is(each, 'link', 'tie')) as Word | undefined;
  const other = (isIdle(subject) || is(subject, 'context', 'when', 'concrete')) && Number(values[0]) <= 30;
  const sentence = terms.slice(Math.max(0, term.index - 9), term.index + 6);
  const stop = sentence.findIndex((each) => each.index > term.index && is(each, 'stop'));
  const rigged = sentence.slice(0, stop >>> 0).some((each) => is(each, 'sling', 'angle', 'vertical', 'horizontal'));
  return !rigged && (other || before.at(-2)?.text === 'it');
}

/** "A 7.5 t pin, 300 long". */
const followsProduct = (site: Site): boolean => nextIs(site, -1, 'pause') && nextIs(site, -2, 'product');

/** Without a size, the one force in a message about an element can only be its weight. */
const isOnlyForce = (site: Site): boolean =>
  !isBare(site) &&
  !isSized(site) &&
  site.says('element') &&
  site.terms.filter(({ sides }) => sides[0]?.unit?.dimension === 'force').length === 1;

export const LIFT_ROLES: Record<string, Spec> = {
  length: side('length', 'long', ['L'], [300, 40_000], 'high'),
  width: side('width', 'wide', ['W', 'B'], [60, 9000], 'high'),
  height: side('height', 'high', ['H'], [60, 15_000], 'high'),
  thickness: side('thickness', 'thick', ['T'], [30, 1500]),
  // It is the length, unless that is given too.
  span: length([300, 40_000], { before: { span: 6.5 }, after: { span: 6.5 }, aside: true }),
  depth: side(undefined, 'deep', ['D'], [30, 3000]),
  /** Sides with no name: "5x2x0.2", "a 200 slab". */
  size: length([30, 60_000], {
    sides: [1, 8],
    vague: true,
    pool: SIDES,
    listed: true,
    united: -0.5,
    alone: -1.5,
    before: { size: 3 },
    after: { square: 7 },
    bonus: (site) =>
      ([0, isLastSide(site) ? 2.5 : 0, 4.5][site.term.sides.length] ?? 10) +
      (nextIs(site, 1, 'element')
        ? 3
        : nextIs(site, -1, 'element') || (nextIs(site, -1, 'link') && nextIs(site, -2, 'element'))
          ? 1.5
          : 0),
  }),
  // Under a size's own score, so that it takes a size only from a message that has two.
  elsewhere: {
    dimension: 'any',
    likely: [0, 1e6],
    sides: [1, 3],
    most: 9,
    united: -1,
    alone: -1.5,
    before: { elsewhere: 8 },
    after: { elsewhere: 8 },
    support: { weight: 8 },
    bonus: (site) =>
      (site.mostSides > 2 || site.says('long') ? 0 : -9) +
      (site.term.sides.length > 2 && is(site.terms[site.term.index - 1], 'pause', 'head') ? -9 : 0),
    aside: true,
  },
  ...ROUND_ROLES,
  ...STAIR_ROLES,
  flange: length([30, 6000], { sides: [1, 2], before: { flange: 12 }, after: { flange: 10 }, support: {} }),
  web: length([40, 3000], { sides: [2, 3], alone: 3, united: 3, before: { web: 12 }, after: { web: 10 }, support: {} }),
  webs: count({ likely: [2, 2], after: { web: 9 }, aside: true }),
  opening: length([50, 8000], {
    sides: [2, 2],
    most: 24,
    before: { opening: 10 },
    after: { opening: 10 },
    within: { opening: 2 },
  }),
  openingSquare: ofOpening({
    after: { square: 9 },
    support: { opening: 8 },
    bonus: (site) => (nextIs(site, 2, 'opening') || is(site.subject, 'opening') ? 2 : -20),
  }),
  openingWidth: ofOpening({ before: { wide: 8, long: 8 }, after: { wide: 8, long: 8 } }),
  openingHeight: ofOpening({ before: { high: 8 }, after: { high: 8 } }),
  openings: count({ after: { opening: 8 }, across: true, most: 4 }),

  at: place({ sides: [1, 2], before: { at: 3.5, cog: 8, position: 8, X: 6 }, support: undefined }),
  fromLeft: place({ after: { 'from-left': 8 } }),
  fromRight: place({ after: { 'from-right': 8 } }),
  fromBottom: place({ before: { 'from-bottom': 7, Y: 7 }, after: { 'from-bottom': 8 } }),
  head: place({ before: { 'head-height': 9 }, support: { at: 3.5, 'from-bottom': 9 }, within: { opening: 4 } }),
  fromTop: place({ after: { 'from-top': 8 } }),
  fromCog: place({ after: { 'from-cog': 9 } }),
  offCentre: place({ before: { 'off-centre': 8 }, after: { 'off-centre': 9, 'left-of': 8, 'right-of': 8 } }),
  endDistance: place({ key: 'endDistance', most: 1, before: { 'from-ends': 8 }, after: { 'from-ends': 9 } }),
  spacing: place({ key: 'spacing', most: 1, before: { apart: 8 }, after: { apart: 8 } }),
  armA: length([10, 30_000], { key: 'armA', before: { A: 9 } }),
  armB: length([10, 30_000], {
    key: 'armB',
    before: { B: 9 },
    bonus: (site) => (site.says('A') || (nextIs(site, -1, 'equals') && !site.says('L', 'H')) ? 2 : -9),
  }),

  detail: length([3, 200], {
    bare: undefined,
    most: 9,
    before: { detail: 7 },
    after: { detail: 9 },
    support: {},
    aside: true,
  }),
  bars: length([6, 400], {
    bare: undefined,
    most: 9,
    before: { bars: 7 },
    after: { bars: 9 },
    support: { apart: 9, at: 3, diameter: 9 },
    aside: true,
  }),

  productLength: length([30, 1200], {
    bare: undefined,
    before: { product: 2 },
    after: { product: 4 },
    support: { long: 8 },
    bonus: (site) => (site.says('element') || site.mostSides > 1 ? -2 : followsProduct(site) ? 6 : 4),
  }),

  weight: force({
    key: 'weight',
    worse: 'high',
    total: true,
    united: 3,
    alone: -3,
    bare: () => Number.NaN,
    most: 2,
    before: { weight: 8, G: 2.5, W: 2.5 },
    after: { weight: 6, element: 3 },
    bonus: (site) => (nextIs(site, -1, 'capacity') ? -6 : isOnlyForce(site) ? 5 : 0),
  }),
  addedWeight: force({
    united: 3,
    before: { carrying: 9 },
    after: { of: 6 },
    support: {},
    most: 4,
    doubt: askFor('lifting.added-weight', ['weight'], 'weight {}'),
  }),
  anchorLoad: force({
    united: 3,
    before: { 'per-anchor': 9, 'anchor-load': 9 },
    after: { 'per-anchor': 10, 'anchor-load': 9 },
    support: {},
    doubt: askFor('lifting.anchor-load'),
  }),
  ...GEAR_ROLES,
  part: force({ united: 1, most: 4, before: { part: 9 }, support: {}, aside: true }),
  traffic: force({ united: 0, most: 4, after: { vehicle: 9, service: 12 }, support: {}, aside: true }),
  loadGroup: force({
    united: 0,
    before: { product: 2, anchor: 1 },
    after: { product: 9, anchor: 8 },
    support: { capacity: 7 },
    bonus: (site) => (isLoadGroup(site.values[0] ?? 0) ? 0 : -2) + (site.says('element') || site.mostSides > 1 ? 0 : 4),
  }),
  volume: {
    dimension: 'volume',
    likely: [0.05, 30],
    key: 'volume',
    worse: 'high',
    total: true,
    united: 4,
    before: { volume: 5 },
    after: { volume: 6, element: 2 },
    bonus: ({ values }) => ((values[0] ?? 0) < 10 ? 1 : -2),
  },
  area: {
    dimension: 'area',
    likely: [0.1, 200],
    key: 'area',
    worse: 'high',
    united: 4,
    before: { area: 7, A: 4 },
    after: { area: 7 },
  },
  density: {
    dimension: 'density',
    likely: [3, 60],
    key: 'density',
    worse: 'high',
    united: 4,
    bare: (number) => (number > 300 ? number / 100 : number >= 10 ? number : Number.NaN),
    before: { density: 8 },
    after: { density: 8 },
  },
  adhesion: {
    dimension: 'pressure',
    likely: [0, 20],
    key: 'adhesion',
    worse: 'high',
    united: 4,
    before: { adhesion: 8 },
    after: { adhesion: 8 },
  },
  areaWeight: {
    dimension: 'pressure',
    likely: [0, 50],
    united: 4,
    before: { weight: 8, carrying: 8 },
    after: { weight: 6 },
    support: {},
    doubt: askFor('lifting.area-weight'),
  },

  serviceLoad: {
    dimension: 'pressure',
    likely: [0, 50],
    united: 4,
    before: { 'in-service': 9 },
    after: { 'in-service': 9 },
    support: {},
    aside: true,
  },

  // "It's 35 degrees in the yard." Near freezing it stays unread, since the concrete may not have hardened.
  temperature: {
    dimension: 'angle',
    likely: [6, 55],
    united: 2,
    alone: -9,
    before: { weather: 7 },
    after: { weather: 7 },
    bonus: (site) => (isOfSomethingElse(site) ? 4 : 0),
    aside: true,
  },
  beta: angle({ before: { beta: 10, vertical: 9 }, after: { beta: 9, vertical: 10 } }),
  horizontal: angle({ key: undefined, worse: 'low', before: { horizontal: 9 }, after: { horizontal: 10 } }),
  spread: angle({ key: undefined, likely: [0, 150], before: { spread: 10 }, after: { spread: 9 } }),
  angle: angle({
    support: undefined,
    before: ANGLE_WORDS,
    after: { angle: 6, sling: 2 },
    bonus: (site) => (isBare(site) && (site.values[0] ?? 0) < 10 && !nextIs(site, -1, 'angle') ? -3 : 0),
  }),
  strength: {
    dimension: 'stress',
    likely: [10, 100],
    key: 'strength',
    worse: 'low',
    united: 5,
    ...staged,
    bonus: (site) =>
      isBareStrength(site) ? 2.5 : isBare(site) && nextIs(site, 1, 'results') && Number(site.values[0]) < 7 ? -9 : 0,
    before: { strength: 8, cube: 8, mature: 7, cylinder: 6, concrete: 4, demould: 5, 'at-lift': 4.5 },
    after: { strength: 7, cube: 6, mature: 6, cylinder: 6, concrete: 3, demould: 4, 'at-lift': 5 },
  },
  dynamic: {
    dimension: 'none',
    likely: [0.5, 6],
    key: 'dynamic',
    worse: 'high',
    ...staged,
    before: { dynamic: 8 },
    after: { dynamic: 7 },
  },

  anchors: count({
    key: 'anchors',
    across: true,
    before: { anchor: 4.5, product: 3.5, 'anchor-count': 8, 'lift-on': 6 },
    after: { anchor: 8, product: 8, off: 4.5, 'cast-in': 6, pieces: 4.5 },
    bonus: (site) =>
      usualCount(site) +
      (nextIs(site, 1, 'pieces') && site.says('named') ? 9 : 0) +
      (nextIs(site, -1, 'by') && nextIs(site, -2, 'anchor', 'product') ? 4 : 0) +
      (nextIs(site, -2, 'symbol') && nextIs(site, -1, 'equals') ? -6 : 0),
  }),
  bearing: count({
    key: 'bearing',
    // More anchors need not all bear.
    changedAs: 'anchors',
    before: { n: 8, bearing: 8 },
    after: { bearing: 9 },
    support: { anchor: 5, equals: 3 },
  }),
  cubes: count({ likely: [2, 6], after: { results: 8 }, aside: true }),
  legs: count({ likely: [1, 4], across: true, after: { legs: 7 } }),
  quantity: count({
    key: 'quantity',
    likely: [1, 9999],
    before: { quantity: 6 },
    after: { elements: 7, off: 3.5, 'cast-in': 3 },
    bonus: (site) =>
      !Number.isInteger(site.values[0])
        ? -9
        : countsElements(site) || (Number(site.values[0]) > 16 && countsThese(site.term, site.terms))
          ? 5
          : site.values[0] === 1 && nextIs(site, 1, 'element')
            ? 6
            : 0,
  }),
};
