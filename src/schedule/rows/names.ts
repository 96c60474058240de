/** A type's name, which often repeats a size: "Basic Wall: Precast 200mm", "M_Precast-Rectangular Beam: 300 x 600". */
import type { Side } from '../../core/columns.js';
import { warningIn, worded } from './stops.js';

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const ONE = String.raw`${NUMBER} ?(?:[cm]?m\b|")?`;
/** A size by itself, and no part of a code, of a class or of a longer clause. */
const SIZE = new RegExp(
  String.raw`(?<![\w.,/])(?:[dht] ?= ?)?(${ONE}(?: ?[x×*/] ?${ONE})*)(?: ?(?:thick|thk|deep)\b)?(?=\s*(?:$|[-–,:;()]|(?:precast|solid|rc|concrete|pc|slab|wall|panel|beam|column|floor)\b))`,
  'gi',
);
/** With a unit or several sides, it is a size whatever follows it. */
const MEASURED = new RegExp(
  String.raw`(?<![\w.,/])(?:${ONE}(?: ?[x×*] ?${ONE})+|${NUMBER} ?[cm]m\b)(?: ?(?:thick|thk|deep)\b)?`,
  'gi',
);
/** A family's name may be parted by underscores, with an office's codes among the parts: "NLRS_22_WA_prefab wand". */
const CODES = /(?<![^\s_:])(?:[A-Z]{1,4}|\d\d)_/g;
const NUMBERS = new RegExp(NUMBER, 'g');
/** Millimetres to each unit that a name may be in. */
const SCALES = { mm: 1, cm: 10, m: 1000, '"': 25.4 };
/** A small bare number is a type's number: "Wall 2". */
const SERIAL = /^\d{1,2}$/;

const numbersIn = (text: string): number[] =>
  (text.match(NUMBERS) ?? []).map((number) => Number(number.replace(',', '.')));
const isAbout = (a: number, b: number): boolean => Math.abs(a / b - 1) < 0.005;

/** The name without the sizes that the row's other cells give too, or else the size in it that disagrees with them. */
export function withoutSides(name: string, sides: Side[], sizes: string[]): string | { size: string } {
  const text = worded(warningIn(name) ? name : name.replace(CODES, ''));
  const written = sizes.flatMap(numbersIn);
  if (sides.length + written.length < 3) return text;
  const isKnown = (own: string): boolean => {
    const units: string[] = own.toLowerCase().match(/[cm]?m\b|"/g) ?? Object.keys(SCALES);
    const scales = Object.entries(SCALES).flatMap(([unit, scale]) => (units.includes(unit) ? scale : []));
    return numbersIn(own).every(
      (number) =>
        sides.some(({ value }) => scales.some((scale) => isAbout(number * scale, value))) ||
        written.some((other) => [0.001, 0.01, 0.1, 1, 10, 100, 1000].some((scale) => isAbout(number * scale, other))),
    );
  };
  let size: string | undefined;
  const measured = text.replace(MEASURED, (own) => (isKnown(own) ? ' ' : own));
  const rest = measured.replace(SIZE, (whole, own: string) => {
    if (isKnown(own) || SERIAL.test(whole.trim())) return ' ';
    if (/\D/.test(own.trim())) size ??= own.trim();
    return whole;
  });
  return size
    ? { size }
    : rest
        .replace(/\(\s*\)|[\s:,–-]+$/g, '')
        .replace(/\s+/g, ' ')
        .trim();
}
