/** Which of an element's sides each length is. */
import { phrase, question } from '../../../core/index.js';
import { covers, type Measure, type Span, spanning } from '../../../core/reading/index.js';
import type { Shape } from '../design/index.js';
import { SHAPES } from '../fields.js';
import { DIMENSIONS, dimensionsOf, ELEMENT_CHOICES, ROUND } from '../request/element.js';
import { MEASURES } from '../request/solids.js';
import type { LiftKey, LiftSheet } from '../values.js';
import { inferElement, nameElement, shapeByProportions } from './nouns.js';
import { nameRound, placeDiameters, placeOnDisc } from './round.js';
import { type Given, SIZE_KEYS, sidesOf } from './sides.js';
import { labelsIn, placeOnSolid, placePitches, STAIR_ROLES } from './solids.js';

const NAMED = ['length', 'width', 'height', 'thickness', 'depth'];
/** No column's section is larger. */
const STOUTEST_COLUMN = 1500;

const shapeOf = (element: string | undefined): Shape => SHAPES[element ?? ''] ?? 'other';

/** The field that a named side stands for. People call a wall's length its width, and a beam's width its thickness. */
function keyOf({ name, value }: Given, shape: Shape, named: Set<string>): LiftKey {
  if (name === 'extent') {
    const likeliest =
      value > 600 || (shape === 'beam' && !named.has('length')) ? 'length' : shape === 'beam' ? 'height' : 'thickness';
    return DIMENSIONS[shape]?.find((key) => named.has(likeliest) && !named.has(key)) ?? likeliest;
  }
  if (name === 'depth')
    return shape === 'beam' ? 'height' : shape === 'wall' && named.has('thickness') ? 'height' : 'thickness';
  if (shape === 'slab' && name === 'height')
    return named.has('thickness') || named.has('depth') ? 'width' : 'thickness';
  if (shape === 'beam' && name === 'thickness') return named.has('width') ? 'height' : 'width';
  if (shape !== 'wall' || name !== 'width') return name as LiftKey;
  if (named.has('length') && !named.has('height') && value > 600) return 'height';
  return value <= 600 && !named.has('thickness') ? 'thickness' : named.has('length') ? 'height' : 'length';
}

function placeUnnamed(sheet: LiftSheet, unnamed: Given[], shape: Shape, keys: LiftKey[]): void {
  let sides = unnamed;
  let free = keys.filter((key) => sheet.value(key) === undefined);
  const missing = free.filter((key) => sheet.earlier[key] === undefined);
  if (missing.length === sides.length) free = missing;
  else if (free.length < sides.length) free = keys;
  const bySize = sides.toSorted((a, b) => a.value - b.value);
  const [least, longest] = [bySize[0], bySize.at(-1)];
  if (!least || !longest) return;
  if (shape === 'beam' && sides.length === 3) sides = [longest, ...sides.filter((side) => side !== longest)];
  else if (shape === 'beam' && free.length === 3 && longest.value <= 1500) free = free.slice(1);
  else if (shape !== 'beam' && free.length === sides.length && free.includes('thickness'))
    sides = [...sides.filter((side) => side !== least), least];
  const [first, second] = sides;
  if (shape === 'slab' && free[0] === 'length' && free[1] === 'width' && first && second && second.value > first.value)
    sides = [second, first, ...sides.slice(2)];
  for (const [i, side] of sides.entries())
    sheet.set(free[i] ?? 'length', side.value, side, { measured: true, old: side.old });
}

/** A column is cast lying down, so its longest side is its length even when that is called its height. */
function layColumnDown(given: Given[]): void {
  const [longest, ...others] = given.filter(({ old }) => !old).sort((a, b) => b.value - a.value);
  if (!longest || longest.name === 'length' || (others.length < 2 && longest.value <= STOUTEST_COLUMN)) return;
  if (longest.value === others[0]?.value) return;
  for (const side of others) if (side.name === 'length') side.name = '';
  longest.name = 'length';
}

const measuresOf = (element: string | undefined): LiftKey[] =>
  MEASURES[element ?? ''] ?? dimensionsOf({ element }, shapeOf(element));

/** When a revision changes the element, a box's sides carry over in their order, and what the new one lacks is removed. */
function carryOver(sheet: LiftSheet, span: Span): void {
  const elements = [sheet.earlier.element, sheet.held('element')];
  const [before = [], keys = []] = elements.map(measuresOf);
  const boxes = elements.every((element) => element !== ROUND && !MEASURES[element ?? '']);
  for (const [i, old] of boxes ? before.entries() : []) {
    const [key, value] = [keys[i], sheet.earlier[old]];
    if (key && key !== old && typeof value === 'number' && sheet.value(key) === undefined) sheet.set(key, value, span);
  }
  for (const key of before) if (!keys.includes(key)) sheet.set(key, null, span);
}

/** Sides mean nothing until the element is one that has a table. */
function askWhatItIs(sheet: LiftSheet, sizes: Measure[], shape: Shape): void {
  const [words, span] = [
    sizes.map((size) => sheet.quote(size.role === 'size' ? size.term : size)).join(', '),
    spanning(...sizes),
  ];
  const element = sheet.held('element');
  const choices = ELEMENT_CHOICES.map(({ label, say }) => ({ label, say, means: `${say} ${words}` }));
  const weighed =
    sheet.measures.some(({ role }) => role === 'weight' || role === 'volume') ||
    (sheet.earlier.weight ?? sheet.earlier.volume);
  if (shape === 'double-t')
    sheet.ask(
      question('lifting.section', { missing: 'section' }, { keys: ['length', 'flange', 'web', 'weight'] }),
      span,
    );
  else if (element === undefined || element === 'element')
    sheet.ask(question('lifting.element', {}, { keys: ['element'], choices, carry: words }), span);
  else if (weighed) sheet.note(phrase('lifting.size-unused', { words, element }));
  else
    sheet.ask(
      question(
        'lifting.no-table',
        { element, words },
        { keys: ['weight', 'volume'], choices: shape === 'other' ? choices : [], template: 'weight {}' },
      ),
      span,
    );
}

function section(sheet: LiftSheet): void {
  const flange = sheet.take('flange');
  const sides = flange.flatMap(({ values }) => values).sort((a, b) => b - a);
  if (flange[0] && sides.length === 2) sheet.set('flange', sides, flange[0]);
  else sheet.measures.push(...flange);
  for (const web of sheet.take('web'))
    sheet.set('web', web.values.length === 2 ? [web.value, ...web.values] : web.values, web);
}

/** A flight's overall length and height follow from its steps. */
function isOverall(sheet: LiftSheet, rest: Given[]): boolean {
  const overall = rest.every(({ name }) => name === 'length' || name === 'height');
  return overall && sheet.held('element') === 'stair' && sheet.held('steps') !== undefined;
}

function placeSides(sheet: LiftSheet, sizes: Measure[], given: Given[]): void {
  const element = sheet.held('element');
  const shape = shapeOf(element);
  const keys = DIMENSIONS[shape];
  if (element === ROUND) placeOnDisc(sheet, given);
  else if (shape === 'double-t' && given.every(({ name }) => name === 'length' || name === 'extent'))
    for (const side of given) sheet.set('length', side.value, side, { measured: true });
  else if (!keys || shape === 'double-t') {
    const rest = placeOnSolid(sheet, given);
    const unplaced = sizes.filter((size) => rest.some((side) => covers(size, side)));
    if (isOverall(sheet, rest)) sheet.asides.push(...unplaced);
    else if (rest.length) askWhatItIs(sheet, unplaced, shape);
  } else {
    if (element === 'column') layColumnDown(given);
    const named = new Set(given.map(({ name }) => name));
    for (const side of given)
      if (side.name) sheet.set(keyOf(side, shape, named), side.value, side, { measured: true, old: side.old });
    const unnamed = given.filter(({ name }) => !name);
    placeUnnamed(sheet, unnamed, shape, keys);
  }
}

export function element(sheet: LiftSheet): void {
  const sizes = sheet.take('size', ...NAMED);
  const diameters = sheet.take('diameter', 'radius');
  const pitches = sheet.take(...Object.keys(STAIR_ROLES));
  nameElement(sheet, [...sizes, ...diameters, ...pitches], labelsIn(sheet, sizes, pitches));
  if (sizes.length) inferElement(sheet);
  nameRound(sheet, sizes, diameters);
  placeDiameters(sheet, diameters);
  placePitches(sheet, pitches);
  section(sheet);
  const whole = sizes.filter(({ values, old }) => values.length > 2 && !old);
  if (new Set(whole.map(({ values }) => values.join())).size > 1) {
    sheet.ask(
      question(
        'lifting.several',
        { words: whole.map(({ term }) => sheet.quote(term)).join('” and “') },
        { keys: SIZE_KEYS },
      ),
      spanning(...whole),
    );
    return;
  }
  const single = sizes.filter((size) => size.values.length < 3 || size === (whole[0] ?? size));
  const given = sidesOf(sheet, single, shapeOf(sheet.held('element')));
  if (!given) return;
  if (sheet.held('element') !== ROUND) shapeByProportions(sheet, given);
  placeSides(sheet, sizes, given);
  const fact = sheet.facts.find(({ key }) => key === 'element');
  const measured = measuresOf(sheet.held('element')).length > 0 && sheet.held('element') !== 'double-T';
  if (fact && measured && sheet.earlier.element && fact.value !== sheet.earlier.element) carryOver(sheet, fact);
}
