/** Round slabs, and the diameters of other things. */
import { askFor, covers, is, isIdle, type Measure, type Span, type Word } from '../../../core/reading/index.js';
import type { Site } from '../../../language/roles.js';
import { ROUND } from '../request/element.js';
import type { LiftSheet } from '../values.js';
import { length, NEVER, nextIs, type Spec } from './kinds.js';
import type { Given } from './sides.js';

/** A lone side up to this is a thickness. */
export const THICKEST = 600;
/** Any other diameter is a bar's or a duct's. */
const [SMALLEST, LARGEST] = [200, 15_000];
const REACH = 5;

/** "A 600 dia hole", "an opening of diameter 600". */
function isOfOpening(site: Site): boolean {
  const { subject, term } = site;
  if (nextIs(site, 1, 'opening') || (nextIs(site, 1, 'diameter', 'radius') && nextIs(site, 2, 'opening'))) return true;
  return is(subject, 'opening') && subject?.clause === term.clause;
}

const isReach = ({ subject, says }: Site): boolean => is(subject, 'gear') || (says('gear') && !says('round'));

export const ROUND_ROLES: Record<string, Spec> = {
  diameter: length([200, 6000], {
    key: 'diameter',
    worse: 'high',
    before: { diameter: 8 },
    after: { diameter: 8 },
    support: {},
    // In "900 dia x 2.5 m" the label is the first figure's.
    bonus: (site) => (isOfOpening(site) ? NEVER : nextIs(site, -1, 'by') && !nextIs(site, 1, 'diameter') ? -4 : 0),
  }),
  radius: length([100, 3000], {
    before: { radius: 10 },
    after: { radius: 10 },
    support: {},
    bonus: (site) => (isOfOpening(site) || isReach(site) ? NEVER : site.says('round') ? 3 : 0),
  }),
  openingDiameter: length([50, 6000], {
    most: 12,
    before: { diameter: 9, radius: 9 },
    after: { diameter: 9, radius: 9 },
    support: { opening: 8 },
    bonus: (site) => (isOfOpening(site) ? 0 : NEVER),
  }),
};

/** The words that call the element round. In "a slab for the circular tank" none does. */
function roundWords(sheet: LiftSheet): Word[] {
  const isNoun = (term: Word): boolean => sheet.facts.some((fact) => fact.key === 'element' && covers(fact, term));
  return sheet.terms.filter((term) => {
    if (!is(term, 'round') || is(sheet.beside(term, -1, 'having'), 'no')) return false;
    const rest = sheet.terms.slice(term.index + 1, term.index + REACH).filter(({ clause }) => clause === term.clause);
    const words = rest.filter((each) => each.kind === 'word' && !sheet.measures.some((one) => covers(one, each)));
    const noun = words.find((each) => !isIdle(each) && !is(each, 'concrete', 'filler'));
    return noun ? isNoun(noun) || (words[0] === noun && !is(noun, 'element', 'opening')) : !words.length;
  });
}

/** Whether the sides could be a disc's: no two of them differ in plan. */
function fitsDisc(sizes: Measure[], diameters: Measure[]): boolean {
  const whole = sizes.find(({ values }) => values.length > 2)?.values.toSorted((a, b) => b - a);
  const plan = [
    ...diameters.map(({ role, value }) => (role === 'radius' ? 2 * value : value)),
    ...(whole?.slice(0, 2) ?? []),
    ...sizes.flatMap(({ role, values, old }) =>
      old ? [] : values.filter((value) => value > THICKEST && role !== 'thickness'),
    ),
  ];
  return new Set(plan).size < 2 || !sizes.length;
}

/** "Ø1800 x 200" is one amount, which its label does not reach. */
function diameterLabels(sheet: LiftSheet, sizes: Measure[]): Word[] {
  return sizes
    .flatMap(({ term }) => (term.sides.length > 1 ? [sheet.beside(term, -1, 'equals'), sheet.beside(term, 1)] : []))
    .filter((term): term is Word => is(term, 'diameter') && !sheet.used.has(term as Word));
}

const standsAlone = (sheet: LiftSheet, span: Span): boolean =>
  [sheet.beside(span, -1), sheet.beside(span, 1)].every((term) => !term || is(term, 'pause', 'stop'));

/** A slab is round if it is called so or has a diameter. It stays so until it is squared, or plainly called a slab. */
export function nameRound(sheet: LiftSheet, sizes: Measure[], diameters: Measure[]): void {
  const { earlier } = sheet;
  const element = sheet.held('element');
  if (![undefined, 'slab', 'block', ROUND].includes(element)) return;
  const facts = sheet.facts.filter(({ key }) => key === 'element');
  const [[fact], words, labels] = [facts, roundWords(sheet), diameterLabels(sheet, sizes)];
  const wide = labels.length > 0 || diameters.some(({ value }) => value >= SMALLEST && value <= LARGEST);
  const measured = wide && (element === ROUND || (fact && !earlier.length));
  const squared = sizes.find(({ values, cues }) => values.length > 2 || cues.some((cue) => is(cue, 'square')));
  const renamed = fact && earlier.element && standsAlone(sheet, fact);
  const stays = earlier.diameter && earlier.element !== 'pipe' && !squared && !renamed;
  if ((words.length || measured || stays) && fitsDisc(sizes, diameters)) {
    const from = fact ?? words[0];
    sheet.use(...words, ...labels);
    sheet.drop(...facts);
    if (from) sheet.set('element', ROUND, from);
  } else if (element === ROUND && squared) sheet.set('element', 'slab', squared.term);
}

/** Only a round slab or a pipe has a diameter. Of anything else, it tells of a shape that the tables lack. */
export function placeDiameters(sheet: LiftSheet, diameters: Measure[]): void {
  const fits = [undefined, ROUND, 'pipe'].includes(sheet.held('element'));
  for (const measure of diameters)
    if (fits) sheet.set('diameter', measure.role === 'radius' ? 2 * measure.value : measure.value, measure);
    else sheet.ask(askFor('lifting.shape')(sheet.quote(measure)), measure);
}

export function placeOnDisc(sheet: LiftSheet, given: Given[]): void {
  const unnamed = given.filter(({ name }) => !name).map(({ value }) => value);
  for (const side of given) {
    const { name, value, old } = side;
    const across = name
      ? name === 'length' || name === 'width' || (name === 'extent' && value > THICKEST)
      : value === Math.max(...unnamed);
    sheet.set(across ? 'diameter' : 'thickness', value, side, { measured: true, old });
  }
}
