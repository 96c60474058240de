/** The measures of stairs and pipes. */
import { askFor, is, type Measure, type Word } from '../../../core/reading/index.js';
import type { Site } from '../../../language/roles.js';
import type { LiftKey, LiftSheet } from '../values.js';
import { count, length, NEVER, nextIs, type Spec } from './kinds.js';
import { THICKEST } from './round.js';
import type { Given } from './sides.js';

type Pitch = 'steps' | 'rise' | 'going' | 'waist';

/** "Going" and "riser" are everyday words, and six steps with three sides are six blocks. */
function stairBonus(site: Site): number {
  const { says, mostSides } = site;
  if (nextIs(site, -1, 'with') && nextIs(site, 1, 'steps')) return 2;
  if (says('stair', 'waist') || (says('rise') && says('going', 'steps'))) return 2;
  return mostSides > 1 || says('slab', 'wall', 'beam', 'column', 'panel') ? NEVER : -3;
}

const pitch = (key: Pitch, likely: Spec['likely'], support: Spec['support']): Spec =>
  length(likely, { key, worse: 'high', before: { [key]: 8 }, after: { [key]: 8 }, support, bonus: stairBonus });

export const STAIR_ROLES: Record<Pitch, Spec> = {
  steps: count({
    key: 'steps',
    likely: [1, 30],
    before: { steps: 6 },
    after: { steps: 10 },
    support: {},
    bonus: stairBonus,
  }),
  rise: pitch('rise', [100, 250], { high: 4 }),
  going: pitch('going', [200, 450], { deep: 4 }),
  waist: pitch('waist', [80, 400], { thick: 8, deep: 8 }),
};

/** The nouns that only name a measure: the treads of a stair, and the wall of a pipe. */
export function labelsIn(sheet: LiftSheet, sizes: Measure[], pitches: Measure[]): Word[] {
  const piped = sheet.says('pipe') || sheet.earlier.element === 'pipe';
  const labelsSide = (term: Word): boolean =>
    sizes.some(
      (size) =>
        size.values.length === 1 &&
        size.value <= THICKEST &&
        sheet.between(term, size).every((each) => is(each, 'equals', 'being', 'tie')),
    );
  const planned = sizes.some(({ role, values }) => values.length > 1 || role === 'height');
  const walls = piped && !planned ? sheet.terms.filter((term) => /^walls?$/.test(term.text) && labelsSide(term)) : [];
  sheet.use(...walls);
  return [...walls, ...pitches.flatMap(({ cues }) => cues)];
}

export function placePitches(sheet: LiftSheet, pitches: Measure[]): void {
  const [first, second] = pitches;
  if (first && second && !sheet.held('element')) sheet.set('element', 'stair', first);
  const fits = [undefined, 'stair'].includes(sheet.held('element'));
  const weighed = sheet.measures.some(({ role }) => role === 'weight' || role === 'volume');
  // The volume is the flight's alone.
  const landing = first && fits && !weighed ? sheet.terms.find(({ text }) => /^landing/.test(text)) : undefined;
  if (landing) sheet.ask(askFor('lifting.added-weight', ['weight'], 'weight {}')(sheet.quote(landing)), landing);
  for (const measure of pitches)
    if (fits) sheet.set(measure.role as Pitch, measure.value, measure);
    else sheet.ask(askFor('lifting.shape')(sheet.quote(measure)), measure);
}

function pipeKey(sheet: LiftSheet, { name, value, start }: Given): LiftKey | undefined {
  if (name === 'length' || name === 'thickness') return name;
  if (name && name !== 'extent') return undefined;
  const next = sheet.terms[sheet.indexAt(start) + 1];
  // "A 600 pipe" is named by its bore.
  if (!sheet.held('diameter')) return is(next, 'pipe') && value < 2000 ? 'diameter' : undefined;
  return value > THICKEST ? 'length' : 'thickness';
}

/** Returns the sides that a stair or a pipe has no place for. */
export function placeOnSolid(sheet: LiftSheet, given: Given[]): Given[] {
  const element = sheet.held('element');
  if (given.some(({ start }) => given.filter((side) => side.start === start).length > 2)) return given;
  return given.filter((side) => {
    const stairKey = element === 'stair' && side.name === 'width' ? 'width' : undefined;
    const key = element === 'pipe' ? pipeKey(sheet, side) : stairKey;
    if (key) sheet.set(key, side.value, side, { measured: true, old: side.old });
    return !key;
  });
}
