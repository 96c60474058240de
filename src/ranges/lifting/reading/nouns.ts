/** Which element is meant. */
import { phrase } from '../../../core/index.js';
import { covers, denial, is, type Measure, type Word } from '../../../core/reading/index.js';
import type { LiftSheet } from '../values.js';
import type { Given } from './sides.js';

/** Concepts, the elements that they name, and how surely. */
const NOUNS: Record<string, [element: string, weight: number]> = {
  slab: ['slab', 0],
  wall: ['wall', 0],
  beam: ['beam', 0],
  'double-T': ['double-T', 0],
  ribbed: ['ribbed unit', 0],
  waffle: ['waffle unit', 0],
  column: ['column', -1.5],
  stair: ['stair', -1.5],
  pipe: ['pipe', -1.5],
  'odd-element': ['element', -1.5],
  panel: ['wall', -4],
  block: ['block', -4.5],
  slablike: ['slab', -6],
  walllike: ['wall', -6],
  beamlike: ['beam', -6],
};
/** Below this, a noun can't change what a design is without a whole new size. */
const SURE = -2;

/** How likely a noun is to be what is lifted, and not what it goes on or in. */
function prominence(sheet: LiftSheet, term: Word, rank: number, sizes: Measure[]): number {
  const distance = Math.min(9, ...sizes.map((size) => sheet.between(term, size.term).length));
  const before = sheet.terms
    .slice(Math.max(0, term.index - 3), term.index)
    .filter(({ clause }) => clause === term.clause);
  const placed = before.some(({ text }) =>
    /^(?:on|onto|to|under|over|off|from|between|into|against|support\w*|carr\w+)$/.test(text),
  );
  return (
    (distance < 2 ? 3 : -0.3 * distance) +
    (rank ? 0 : 2) -
    (placed ? 3 : 0) -
    (rank && before.some(({ text }) => text === 'for') ? 2 : 0)
  );
}

/** `labels` are nouns that only name a measure: the wall of a pipe, the treads of a stair. */
export function nameElement(sheet: LiftSheet, sizes: Measure[], labels: Word[]): void {
  const whole = sizes.some(({ values }) => values.length > 2);
  const named = sheet.terms.filter(({ concepts }) => concepts.some((concept) => NOUNS[concept]));
  const nouns = named.flatMap((term) => {
    const [element, weight = 0] = NOUNS[term.concepts.find((concept) => NOUNS[concept]) ?? ''] ?? [];
    const labelling = labels.includes(term) || (is(term, 'detail') && sheet.used.has(term));
    const counts = !labelling && (weight > SURE || whole || !sheet.earlier.element);
    return element && counts && !(is(term, 'from-bottom') && sheet.says('opening')) ? [{ term, element, weight }] : [];
  });
  const surest = Math.max(...nouns.map(({ weight }) => weight));
  const ranked = nouns
    .filter(({ term }) => !denial(sheet, term))
    .map((noun, rank) => Object.assign(noun, { score: noun.weight + prominence(sheet, noun.term, rank, sizes) }))
    .sort((a, b) => b.score - a.score);
  const [best] = ranked;
  if (!best) return;
  const corrected = sheet.says('correction', 'was');
  for (const { term, element, score, weight } of ranked) {
    const rivals =
      (corrected && weight === surest && weight === best.weight) || (score > best.score - 1 && weight > SURE);
    if (element === best.element || rivals) sheet.set('element', element, term);
    else if (weight > SURE || !is(term, 'panel')) sheet.asides.push(term);
    sheet.use(term);
  }
}

/** The letters of a mark, for when no noun is given. */
const MARKS: Record<string, RegExp> = {
  slab: /^(?:s|sl|fs|rs)-?\d/,
  wall: /^(?:w|wp|wl|pw)-?\d/,
  beam: /^(?:b|gb|bm)-?\d/,
};

const WALL_SIGNS = ['door', 'table', 'upright', 'site-tilt'];

/** Only a wall has a door, a tilting table or an upright mould. */
export function inferElement(sheet: LiftSheet): void {
  // A "ground floor panel" with a door is the ground floor's wall.
  const panels = sheet.facts.filter((fact) => fact.key === 'element' && /floor panel/i.test(sheet.quote(fact)));
  if (sheet.says(...WALL_SIGNS)) for (const fact of panels) fact.value = 'wall';
  if (sheet.held('element') !== undefined || sheet.says('element')) return;
  const mark =
    sheet.facts.find(({ key }) => key === 'mark') ??
    sheet.asides.toSorted((a, b) => a.start - b.start)[0] ??
    sheet.terms.find((term) => is(term, 'reference'));
  const sign = sheet.terms.find((term) => is(term, ...WALL_SIGNS));
  const element = sign
    ? 'wall'
    : Object.keys(MARKS).find((name) => MARKS[name]?.test(mark ? sheet.quote(mark).toLowerCase() : ''));
  const from = sign ?? mark;
  if (from && element)
    sheet.set('element', element, from, { note: phrase('lifting.implied', { words: sheet.quote(from), element }) });
}

/** A beam is at least this many times as long as its section, and its section no flatter than `STOUT`. */
const [SLENDER, STOUT] = [3, 2.5];

/** A lid, a sill or a block with three sides is a beam if it is long and stout, a wall if it stands on edge, and otherwise a slab. */
export function shapeByProportions(sheet: LiftSheet, given: Given[]): void {
  const facts = sheet.facts.filter(({ key }) => key === 'element');
  const isVague = (term: Word): boolean => is(term, 'any-shape', 'block');
  const nouns = sheet.terms.filter((term) => facts.some((fact) => covers(fact, term)));
  const sides = given.filter(({ old }) => !old).sort((a, b) => b.value - a.value);
  const [[fact], [longest, middle, least, more]] = [facts, sides];
  if (!fact || !nouns.length || !nouns.every(isVague) || !longest || !middle || !least || more) return;
  const stout = middle.value <= STOUT * least.value;
  const standing = fact.value === 'wall' || (!stout && [longest, middle].some(({ name }) => name === 'height'));
  const lies = longest.name !== 'height';
  const element = stout && lies && longest.value >= SLENDER * middle.value ? 'beam' : standing ? 'wall' : 'slab';
  // A parapet is given as a wall is, and keeps its thickness across.
  if (standing && element === 'beam' && !least.name && !middle.name) [least.name, middle.name] = ['width', 'height'];
  sheet.drop(...facts);
  sheet.set('element', element, fact, { note: phrase('lifting.taken-as', { words: sheet.quote(fact), element }) });
}
