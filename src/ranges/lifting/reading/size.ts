/** An element's size: "5x2x0.2", or sides named one by one, given the roles that they have in that element. */

import type { Choice } from '../../../core/doubt.js';
import { question } from '../../../core/doubt.js';
import { allMatches, type Fact, type Recogniser, type Scan, type Span } from '../../../core/reading/scan.js';
import { num } from '../../../core/step.js';
import { START, toQuantity } from '../../../language/quantity.js';
import { phrase } from '../../../prompts.js';
import type { Shape } from '../design/request.js';
import { SHAPES } from '../fields.js';
import { DIMENSIONS, ELEMENT_CHOICES } from '../request/element.js';
import { BY, SIDE, sidesOf, sideText } from './lengths.js';

const ADJECTIVES: Record<string, string> = {
  long: 'length',
  wide: 'width',
  high: 'height',
  tall: 'height',
  deep: 'depth',
  thick: 'thickness',
  thk: 'thickness',
};
const ADJECTIVE = `(?: ?(?:${Object.keys(ADJECTIVES).join('|')})\\b)?`;
const SIZE = new RegExp(
  `${START}(?<![a-z]-?|(?:weight|weighs|mass) ?[=:]? ?\\(?)-?${SIDE}${ADJECTIVE}(?:${BY}-?${SIDE}${ADJECTIVE}){1,5}(?![.,/^]?\\d|\\)? ?(?:kn|kg|lbs?|tonnes?)\\b)`,
  'g',
);
const PART = new RegExp(`(-?)(${SIDE})(${ADJECTIVE})`, 'g');
const SIDES = ['length', 'width', 'height', 'thickness', 'depth', 'extent'];

function shapeOf(scan: Scan): Shape | undefined {
  return SHAPES[String(scan.value('element') ?? scan.earlier.element)];
}

function plausible(sides: number[], shape: Shape | undefined): boolean {
  const sorted = sides.toSorted((a, b) => b - a);
  const [longest = 0, middle = 0] = sorted;
  const least = sorted.at(-1) ?? 0;
  if (sides.length < 3) return longest <= 60_000 && least >= (shape === 'beam' ? 50 : 200);
  const section =
    shape === 'beam' ? middle <= 4000 && least <= 2000 : middle >= 150 && middle <= 15_000 && least <= 1000;
  return longest >= 500 && longest <= 60_000 && least >= 40 && section;
}

/** The same numbers in each unit that makes a likely element of them. */
function readings(numbers: number[], shape: Shape | undefined): Choice[] {
  const systems: [string[], number[]][] = [
    [
      ['cm', 'cm', 'cm'],
      [10, 10, 10],
    ],
    [
      ['mm', 'mm', 'mm'],
      [1, 1, 1],
    ],
    [
      ['m', 'm', 'cm'],
      [1000, 1000, 10],
    ],
    [
      ['m', 'cm', 'cm'],
      [1000, 10, 10],
    ],
    [
      ['ft', 'ft', 'in'],
      [304.8, 304.8, 25.4],
    ],
  ];
  return systems.flatMap(([units, factors]) => {
    if (
      !plausible(
        numbers.map((number, i) => number * (factors[i] ?? 0)),
        shape,
      )
    )
      return [];
    const say = numbers.map((number, i) => `${num(number)} ${units[i]}`).join(' × ');
    return [{ label: say, say, match: `^(in )?(${units.at(-1)}${units[0] === 'ft' ? '|ft|feet' : ''})$` }];
  });
}

function unclear(texts: string[], sides: number[], shape: Shape | undefined): boolean {
  const quantities = texts.map((text) => toQuantity(sideText(text)));
  if (quantities.every(({ unit }) => unit)) return sides.some((side) => !(side > 0));
  // Where the last unit and the rule for bare numbers agree, there is no other reading.
  const factor = quantities.at(-1)?.unit?.factor() ?? 0;
  if (quantities.every(({ number }, i) => number * factor === sides[i])) return false;
  if (!plausible(sides, shape)) return true;
  // Feet with their unit left off would otherwise pass for metres.
  if (quantities.some(({ unit }) => unit?.imperial))
    return quantities.some(({ unit, number }, i) => !unit && sides[i] === number * 1000);
  // "600x240x18" is a plank 18 m long by the rule, and far more likely a slab in centimetres.
  const centimetres = quantities.map(({ number }) => number * 10);
  const mixed = quantities.some(({ number }) => number > 30);
  return (
    mixed &&
    sides.length === 3 &&
    quantities.every(({ unit }) => !unit) &&
    plausible(centimetres, shape) &&
    Math.min(...centimetres) <= 600
  );
}

export const sizes: Recogniser = (scan) =>
  scan.take(SIZE, ([text], span) => {
    const parts = allMatches(text, PART);
    const texts = parts.map((part) => part[2] ?? '');
    const shape = shapeOf(scan);
    const sides = sidesOf(texts, (covered) => plausible(covered, shape));
    const [words, keys] = [scan.quote(span), ['length', 'width', 'height', 'thickness']];
    if (parts.length > 3 || parts.some((part) => part[1]) || sides.includes(0)) {
      scan.doubts.push(question('lifting.size-invalid', { words }, { keys }));
    } else if (unclear(texts, sides, shape)) {
      const choices = readings(
        texts.map((side) => toQuantity(sideText(side)).number),
        shape,
      );
      scan.doubts.push(question('lifting.size-unit', { words }, { keys, choices }));
    } else {
      const roles = parts.map((part) => ADJECTIVES[part[3]?.trim() ?? '']);
      for (const [i, role] of roles.entries()) if (role) scan.set(role, sides[i] ?? 0, span);
      const unnamed = sides.filter((_, i) => !roles[i]);
      if (unnamed.length) scan.set('size', unnamed, span);
    }
  });

/** The field that a named side stands for. People call a wall's length its width, and a beam's width its thickness. */
function roleOf({ key, value }: Fact, shape: Shape, named: Set<string>): string {
  if (key === 'extent') return Number(value) > 600 || shape === 'beam' ? 'length' : 'thickness';
  if (key === 'depth') return shape === 'beam' ? 'height' : 'thickness';
  if (shape === 'slab' && key === 'height') return named.has('thickness') || named.has('depth') ? 'width' : 'thickness';
  if (shape === 'beam' && key === 'thickness') return named.has('width') ? 'height' : 'width';
  if (shape !== 'wall' || key !== 'width') return key;
  if (named.has('length') && !named.has('height') && Number(value) > 600) return 'height';
  return Number(value) <= 600 && !named.has('thickness') ? 'thickness' : named.has('length') ? 'height' : 'length';
}

function placeUnnamed(scan: Scan, size: Fact, shape: Shape, roles: string[]): void {
  let sides = size.value as number[];
  let free = roles.filter((role) => scan.value(role) === undefined);
  const missing = free.filter((role) => scan.earlier[role] === undefined);
  if (missing.length === sides.length) free = missing;
  else if (free.length < sides.length) free = roles;
  const least = Math.min(...sides);
  if (shape === 'beam') {
    const longest = Math.max(...sides);
    if (sides.length === 3) sides = [longest, ...sides.toSpliced(sides.indexOf(longest), 1)];
    else if (free.length === 3 && longest <= 1500) free = free.slice(1);
  } else if (free.length === sides.length && free.includes('thickness')) {
    sides = [...sides.toSpliced(sides.indexOf(least), 1), least];
  }
  const [first = 0, second = 0] = sides;
  if (shape === 'slab' && free[0] === 'length' && free[1] === 'width' && second > first)
    sides = [second, first, ...sides.slice(2)];
  for (const [i, side] of sides.entries()) scan.set(free[i] ?? '', side, size);
}

/** When a revision changes the element, the earlier sides carry over in their order. */
function carryOver(scan: Scan, roles: string[], span: Span): void {
  const before = DIMENSIONS[SHAPES[String(scan.earlier.element)] ?? 'other'] ?? [];
  for (const [i, key] of before.entries()) {
    const [role, value] = [roles[i], scan.earlier[key]];
    if (role && role !== key && typeof value === 'number' && scan.value(role) === undefined)
      scan.set(role, value, span);
  }
  for (const key of before) if (!roles.includes(key)) scan.set(key, null, span);
}

export const placeSides: Recogniser = (scan) => {
  const named = scan.withdraw(...SIDES);
  const unnamed = scan.withdraw('size');
  const given = [...named, ...unnamed];
  const shape = shapeOf(scan) ?? 'other';
  const roles = shape === 'double-t' ? undefined : DIMENSIONS[shape];
  if (!roles) {
    const onlyLength = shape === 'double-t' && given.every((fact) => fact.key === 'length' || fact.key === 'extent');
    if (onlyLength || !given.length) for (const fact of given) scan.set('length', fact.value, fact);
    else askWhatItIs(scan, given, shape);
    return;
  }
  const keys = new Set(named.map((fact) => fact.key));
  for (const fact of named) scan.set(roleOf(fact, shape, keys), fact.value, fact);
  for (const size of unnamed) placeUnnamed(scan, size, shape, roles);
  const element = scan.facts.find((fact) => fact.key === 'element');
  if (element && scan.earlier.element && element.value !== scan.earlier.element) carryOver(scan, roles, element);
};

/** Sides mean nothing until the element is one that has a table. */
function askWhatItIs(scan: Scan, given: Fact[], shape: Shape): void {
  const words = [...new Set(given.map((fact) => scan.quote(fact)))].join(', ');
  const element = scan.value('element') ?? scan.earlier.element;
  const choices = ELEMENT_CHOICES.map(({ label, say }) => ({ label, say, means: `${say} ${words}` }));
  if (shape === 'double-t') {
    scan.doubts.push(
      question('lifting.section', { missing: 'section' }, { keys: ['length', 'flange', 'web', 'weight'] }),
    );
  } else if (element === undefined || element === 'element') {
    scan.doubts.push(question('lifting.element', {}, { keys: ['element'], choices, carry: words }));
  } else if (scan.value('weight') ?? scan.value('volume') ?? scan.earlier.weight ?? scan.earlier.volume) {
    scan.note(phrase('lifting.size-unused', { words, element: String(element) }));
  } else {
    const details = { keys: ['weight', 'volume'], choices: shape === 'other' ? choices : [], template: 'weight {}' };
    scan.doubts.push(question('lifting.no-table', { element: String(element), words }, details));
  }
}
