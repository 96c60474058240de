/** Which element is meant, and which of its sides each length is. */
import { type Choice, num, phrase, question } from '../../../core/index.js';
import { denial, is, type Measure, type Span, spanning, type Word } from '../../../core/reading/index.js';
import type { Side } from '../../../language/terms.js';
import { tidy } from '../../../language/token.js';
import type { Shape } from '../design/index.js';
import { SHAPES } from '../fields.js';
import { DIMENSIONS, ELEMENT_CHOICES } from '../request/element.js';
import type { LiftKey, LiftSheet } from '../values.js';
import { bareLength } from './roles.js';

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
const NAMED = ['length', 'width', 'height', 'thickness', 'depth'];
const LABELS: Record<string, string> = {
  long: 'length',
  L: 'length',
  wide: 'width',
  W: 'width',
  B: 'width',
  high: 'height',
  H: 'height',
  deep: 'depth',
  D: 'depth',
  thick: 'thickness',
  T: 'thickness',
};
const SIZE_KEYS: LiftKey[] = ['length', 'width', 'height', 'thickness'];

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

function nameElement(sheet: LiftSheet, sizes: Measure[]): void {
  const whole = sizes.some(({ values }) => values.length > 2);
  const nouns = sheet.terms.flatMap((term) => {
    const [element, weight = 0] = NOUNS[term.concepts.find((concept) => NOUNS[concept]) ?? ''] ?? [];
    const counts = weight > SURE || whole || !sheet.earlier.element;
    return element && counts && !(is(term, 'from-bottom') && sheet.says('opening')) ? [{ term, element, weight }] : [];
  });
  const surest = Math.max(...nouns.map(({ weight }) => weight));
  const ranked = nouns
    .filter(({ term }) => !denial(sheet, term))
    .map((noun, rank) => ({ ...noun, score: noun.weight + prominence(sheet, noun.term, rank, sizes) }))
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
function inferElement(sheet: LiftSheet): void {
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

function plausible(sides: number[], shape: Shape | undefined): boolean {
  const [longest = 0, middle = 0, least = middle] = sides.toSorted((a, b) => b - a);
  if (sides.length < 3) return longest <= 60_000 && least >= (shape === 'beam' ? 50 : 200);
  const section =
    shape === 'beam' ? middle <= 4000 && least <= 2000 : middle >= 150 && middle <= 15_000 && least <= 1500;
  return longest >= 500 && longest <= 60_000 && least >= 40 && section;
}

const UNIT_SYSTEMS = ['cm cm cm', 'mm mm mm', 'm m cm', 'm cm cm', 'ft ft in'].map((system) => system.split(' '));
const MILLIMETRES: Record<string, number> = { mm: 1, cm: 10, m: 1000, ft: 304.8, in: 25.4 };

/** The same numbers in each unit that makes a likely element of them. */
function unitChoices(sides: Side[], shape: Shape | undefined): Choice[] {
  const likely = UNIT_SYSTEMS.filter((units) =>
    plausible(
      sides.map(({ number }, i) => number * (MILLIMETRES[units[i] ?? ''] ?? 0)),
      shape,
    ),
  );
  return likely.map((units) => {
    const say = sides.map(({ number }, i) => `${num(number)} ${units[i]}`).join(' × ');
    return { label: say, say, match: `^(in )?(${units.at(-1)}${units[0] === 'ft' ? '|ft|feet' : ''})$` };
  });
}

/** In millimetres. Undefined when the units that were left off could be more than one thing. */
function millimetres(sides: Side[], shape: Shape | undefined): number[] | undefined {
  const own = sides.map(({ unit, value }) => (unit ? value : bareLength(value)));
  if (sides.every(({ unit }) => unit)) return own;
  const last = sides.at(-1)?.unit?.factor() ?? 0;
  const covered = sides.map(({ unit, value }) => (unit ? value : tidy(value * last)));
  if (
    last &&
    (plausible(covered, shape) || covered.every((side, i) => side === own[i])) &&
    sides.filter(({ unit }) => unit).length === 1
  )
    return covered;
  // Of two sides, one that is named may be beside the thickness: "2800 high x 180".
  const partial = own.length === 2 && sides.some(({ label }) => label) && Math.min(...own) >= 40;
  if (!plausible(own, shape) && !partial) return undefined;
  // Feet with their unit left off would otherwise pass for metres.
  if (sides.some(({ unit }) => unit?.name === 'ft' || unit?.name === 'in'))
    return sides.some(({ unit, number }) => !unit && number <= 30) ? undefined : own;
  // "600x240x18" is a plank 18 m long by the rule, and far more likely a slab in centimetres.
  const centimetres = sides.map(({ number }) => number * 10);
  const doubtful =
    sides.length === 3 &&
    sides.every(({ unit, number }) => !unit && Number.isInteger(number)) &&
    sides.some(({ number }) => number > 30) &&
    plausible(centimetres, shape) &&
    Math.min(...centimetres) <= 600;
  return doubtful ? undefined : own;
}

interface Given extends Span {
  /** Empty for a side with no name. */
  name: string;
  value: number;
  old?: boolean;
}

/** Each side by itself. Undefined once one has been asked about. */
function sidesOf(sheet: LiftSheet, sizes: Measure[], shape: Shape | undefined): Given[] | undefined {
  const given: Given[] = [];
  for (const size of sizes) {
    const { role, term, cues, start, end, old } = size;
    const words = sheet.quote(term);
    const values = term.sides.length > 1 ? millimetres(term.sides, shape) : size.values;
    if (term.sides.length > 3 || (term.sides.length > 1 && term.sides.some(({ value }) => value <= 0)))
      return void sheet.ask(question('lifting.size-invalid', { words }, { keys: SIZE_KEYS }), size);
    if (!values)
      return void sheet.ask(
        question('lifting.size-unit', { words }, { keys: SIZE_KEYS, choices: unitChoices(term.sides, shape) }),
        size,
      );
    // The word after the last side is its name, unless the next number took it.
    const [next, bracketed] = sheet.terms.slice(term.index + 1);
    const last = [is(next, 'paren') ? bracketed : next].find(
      (word) => word && !sheet.used.has(word) && is(word, ...Object.keys(LABELS)),
    );
    if (values.length > 1) sheet.use(last);
    for (const [i, value] of values.entries()) {
      const label = term.sides[i]?.label ?? (i && i === values.length - 1 ? last?.concepts : undefined);
      const name = role === 'size' ? (LABELS[label?.find((concept) => LABELS[concept]) ?? ''] ?? '') : role;
      given.push({ name, value, start, end, old });
      if (values.length === 1 && cues.some((cue) => is(cue, 'square'))) given.push({ name, value, start, end });
    }
  }
  // Beside other sides, a lone length is whichever it is likeliest to be: "a 200 slab", "a 6 m beam".
  const lone = given.filter((side) => !side.name && given.filter(({ start }) => start === side.start).length === 1);
  if (lone[0] && lone.length === 1) lone[0].name = 'extent';
  return given;
}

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

/** When a revision changes the element, the earlier sides carry over in their order. */
function carryOver(sheet: LiftSheet, keys: LiftKey[], span: Span): void {
  const before = DIMENSIONS[SHAPES[sheet.earlier.element ?? ''] ?? 'other'] ?? [];
  for (const [i, old] of before.entries()) {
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

/** A block with three sides is a beam if it is long and stout, and otherwise a slab. */
function shapeBlock(sheet: LiftSheet, sizes: Measure[]): void {
  const [fact] = sheet.facts.filter(({ key, value }) => key === 'element' && value === 'block');
  const [longest = 0, middle = 0, least] = sizes.flatMap(({ values }) => values).sort((a, b) => b - a);
  if (!fact || !least) return;
  const element = longest >= 3 * middle && middle <= 2.5 * least ? 'beam' : 'slab';
  sheet.drop(...sheet.facts.filter(({ key }) => key === 'element'));
  sheet.set('element', element, fact, { note: phrase('lifting.taken-as', { words: sheet.quote(fact), element }) });
}

function section(sheet: LiftSheet): void {
  const flange = sheet.take('flange');
  const sides = flange.flatMap(({ values }) => values).sort((a, b) => b - a);
  if (flange[0] && sides.length === 2) sheet.set('flange', sides, flange[0]);
  else sheet.measures.push(...flange);
  for (const web of sheet.take('web'))
    sheet.set('web', web.values.length === 2 ? [web.value, ...web.values] : web.values, web);
}

export function element(sheet: LiftSheet): void {
  const sizes = sheet.take('size', ...NAMED);
  nameElement(sheet, sizes);
  if (sizes.length) inferElement(sheet);
  shapeBlock(sheet, sizes);
  section(sheet);
  const shape = SHAPES[sheet.held('element') ?? ''] ?? 'other';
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
  const given = sidesOf(
    sheet,
    sizes.filter((size) => size.values.length < 3 || size === (whole[0] ?? size)),
    shape,
  );
  const keys = shape === 'double-t' ? undefined : DIMENSIONS[shape];
  if (!given) return;
  if (!keys) {
    if (shape === 'double-t' && given.every(({ name }) => name === 'length' || name === 'extent'))
      for (const side of given) sheet.set('length', side.value, side, { measured: true });
    else if (given.length) askWhatItIs(sheet, sizes, shape);
    return;
  }
  const named = new Set(given.map(({ name }) => name));
  for (const side of given)
    if (side.name) sheet.set(keyOf(side, shape, named), side.value, side, { measured: true, old: side.old });
  placeUnnamed(
    sheet,
    given.filter(({ name }) => !name),
    shape,
    keys,
  );
  const fact = sheet.facts.find(({ key }) => key === 'element');
  if (fact && sheet.earlier.element && fact.value !== sheet.earlier.element) carryOver(sheet, keys, fact);
}
