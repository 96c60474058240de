/** What a schedule's row gives for a size: which side is which, what it comes to, and whether it is likely. */
import type { Bulk, Side } from '../../../core/columns.js';
import { metres, phrase, type Values } from '../../../core/index.js';
import { read } from '../../../core/reading/index.js';
import { CONCRETE_DENSITY, derivedWeight } from '../design/index.js';
import { SHAPES } from '../fields.js';
import { LIFT_GRAMMAR } from '../reading/grammar.js';
import { geometry } from '../request/element.js';
import type { LiftValues } from '../values.js';

const BOX = ['length', 'width', 'height', 'thickness', 'depth'];
/** In millimetres, and in kN. Outside these, a slip of the unit or of a digit is likelier than the element. */
const LIKELY = { least: 40, longest: 300, thickest: 1500, heaviest: 1000 };
/** A flat element's other sides are at least this many times its thickness. */
const FLAT = 2.5;
/** The longest side against the least. */
const MOST_SLENDER = { beam: 80, plate: 160 };

/** One set of headings serves every row, so a flat element's thickness may stand under Height or Width. It is its least side. */
export function namedSides(sides: Side[], element: string): string[] | undefined {
  const keys = sides.map(({ key }) => key);
  // Under "Width/height" and "Thickness", a beam could stand either way up.
  const [either, thickness] = ['width', 'thickness'].map((name) => sides.find(({ key }) => key === name));
  if (element === 'beam' && either?.either && thickness && !thickness.either && either.value > thickness.value)
    return undefined;
  const boxed = keys.length === 3 && new Set(keys).size === 3 && keys.every((key) => BOX.includes(key));
  if (!boxed || keys.includes('thickness') || !keys.includes('length')) return keys;
  if (element !== 'slab' && element !== 'wall') return keys;
  const least = sides.reduce((a, b) => (b.value < a.value ? b : a));
  const other = element === 'wall' ? 'height' : 'width';
  if (least.key === 'length' || sides.some((side) => side !== least && side.value < FLAT * least.value)) return keys;
  return sides.map((side) => (side === least ? 'thickness' : side.key === 'length' ? 'length' : other));
}

/** The centimetres of 600, 240 and 35 would pass for millimetres, and the anchors would be for a thousandth of the weight. */
export function unitDoubt(sides: Side[], element: string, sure: boolean): string | undefined {
  const numbers = sides.flatMap(({ key, bare }) => (BOX.includes(key) ? (bare ?? []) : []));
  if (numbers.length !== 3 || Math.max(...numbers) <= 30) return undefined;
  const asked = (): boolean =>
    read(`${element}; ${numbers.join('x')}`, LIFT_GRAMMAR).doubts.some(
      ({ keys, choices = [] }) => keys.includes('length') && choices.length > 0,
    );
  const inCentimetres = numbers.reduce((weight, side) => (weight * side) / 100, CONCRETE_DENSITY);
  const doubtful =
    (!sure && Math.min(...numbers) > 5 && inCentimetres <= LIKELY.heaviest) || (Math.min(...numbers) <= 60 && asked());
  return doubtful ? phrase('schedule.which-unit', { sizes: numbers.join(' × ') }) : undefined;
}

export function bulk(given: Values): Bulk | undefined {
  const values = given as LiftValues;
  const shape = SHAPES[values.element ?? ''];
  const body = shape && {
    shape,
    ...geometry(values, shape),
    openings: [],
    density: values.density ?? CONCRETE_DENSITY,
  };
  const whole = body && derivedWeight(body);
  if (!body?.box || !whole) return undefined;
  const outline = (body.box.length * body.box.breadth * (body.round ? Math.PI / 4 : 1)) / 1e6;
  const face = (values.openings ?? []).reduce((area, { width, height }) => area - (width * height) / 1e6, outline);
  const weight = (whole * face) / outline;
  return face > 0
    ? { weight, volume: weight / body.density, face, length: body.box.length, gross: outline / face }
    : undefined;
}

export function unlikely(given: Values): string | undefined {
  const values = given as LiftValues;
  const shape = SHAPES[values.element ?? ''];
  const { box } = shape ? geometry(values, shape) : {};
  if (!box) return undefined;
  const sides = [box.length, box.breadth, box.depth];
  const [least, longest] = [Math.min(...sides), Math.max(...sides)];
  const slender = longest / least > MOST_SLENDER[shape === 'beam' ? 'beam' : 'plate'];
  const odd = least < LIKELY.least || longest < LIKELY.longest || least > LIKELY.thickest || slender;
  return odd
    ? phrase('schedule.unlikely', { size: sides.map(metres).join(' × '), element: values.element })
    : undefined;
}

/** "7500 x 600 x 350" is length, width and height, but some offices give a beam's height first. */
export function taken(given: Values, words: string): string | undefined {
  const { element = '', width = 0, height = Infinity } = given as LiftValues;
  const named = /\b(?:width|wide|height|high|depth|deep)\b/i.test(words);
  return SHAPES[element] === 'beam' && element !== 'column' && width > height && !named
    ? phrase('schedule.flat-beam')
    : undefined;
}
