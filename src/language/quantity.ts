/** Numbers and units as people type them. Patterns are for normalised, lower-case text. */
import { lazy } from '../lazy.js';
import { arithmetic, unitFactor } from './maths.js';

/** In base units: mm, kN, MPa, degrees, m², m³, kN/m³, kN/m². */
export type Dimension = 'length' | 'force' | 'stress' | 'angle' | 'area' | 'volume' | 'density' | 'pressure' | 'none';

export interface Unit {
  dimension: Dimension;
  factor(): number;
  imperial: boolean;
  note?: string;
}

/** The load groups count 10 kN to the tonne, so masses do too. */
const KN_PER_KG = 0.01;
const TON_NOTE = 'A ton is read as the metric tonne, at 10 kN.';

/** Spellings, dimension, then the mathjs units to convert between. Longer spellings come before their beginnings. */
const UNITS: [string, Dimension, string, string][] = [
  ['kn ?/ ?m\\^?3', 'density', 'kN/m^3', 'kN/m^3'],
  ['kg ?/ ?m\\^?3', 'density', 'kg/m^3', 'kg/m^3'],
  ['t ?/ ?m\\^?3', 'density', 'tonne/m^3', 'kg/m^3'],
  ['pcf|lbs? ?/ ?ft\\^?3', 'density', 'lb/ft^3', 'kg/m^3'],
  ['kn ?/ ?m\\^?2|kpa', 'pressure', 'kPa', 'kPa'],
  ['psf', 'pressure', 'lbf/ft^2', 'kPa'],
  ['mpa|megapascals?|n ?/ ?(?:mm\\^?2|sq ?mm)|n/mm', 'stress', 'MPa', 'MPa'],
  // After a small number, "psi" is the dynamic factor's name.
  ['(?<=\\d{3} ?)psi(?! ?[=:]| ?dyn| [1-9](?:[.,]\\d+)?(?![\\d x]))', 'stress', 'psi', 'MPa'],
  ['ksi', 'stress', 'kpsi', 'MPa'],
  ['m\\^?3|cbm|cu\\.? ?m|cubic met(?:re|er)s?', 'volume', 'm^3', 'm^3'],
  ['yd\\^?3|cu\\.? ?yds?|cubic yards?', 'volume', 'yd^3', 'm^3'],
  ['ft\\^?3|cu\\.? ?ft|cubic f(?:ee|oo)t', 'volume', 'ft^3', 'm^3'],
  ['m\\^?2|sq\\.? ?m|square met(?:re|er)s?', 'area', 'm^2', 'm^2'],
  ['ft\\^?2|sq\\.? ?ft|square f(?:ee|oo)t', 'area', 'ft^2', 'm^2'],
  ['kn|kilo ?newtons?', 'force', 'kN', 'kN'],
  ['newtons?|(?<=\\d{3} ?)n(?! ?[=:]| ?\\d{1,2}(?![\\d.,]| ?k?n\\b)| ?ed\\b)', 'force', 'N', 'kN'],
  ['kgs?|kilos?|kilogram(?:me)?s?', 'force', 'kg', 'kg'],
  ['(?:metric )?ton(?:ne)?s?|te|t(?! ?[=:]|[ -]?slot|-\\d|[ -]?fix)', 'force', 'tonne', 'kg'],
  ['lbf', 'force', 'lbf', 'kN'],
  ['lbs?|pounds?', 'force', 'lb', 'kg'],
  ['kips?', 'force', 'kip', 'kN'],
  ['mm|millimet(?:re|er)s?|mil', 'length', 'mm', 'mm'],
  ['cm|centimet(?:re|er)s?', 'length', 'cm', 'mm'],
  ['met(?:re|er)s?|mtrs?|m', 'length', 'm', 'mm'],
  ["ft|feet|foot|'", 'length', 'ft', 'mm'],
  // Standing alone, "in" is an inch only where it cannot be the preposition.
  [
    'inch(?:es)?|"|(?<=\\d)ins?|in(?= ?(?:$|[,;.)*¦¤]|x ?\\d|by |thick|long|wide|high|tall|deep|from))',
    'length',
    'in',
    'mm',
  ],
  ['°|deg(?:ree)?s?', 'angle', 'deg', 'deg'],
];

const units = UNITS.map(([spelling, dimension, from, to]) => ({
  pattern: new RegExp(`(?:${spelling})(?![a-wyz])`, 'y'),
  unit: {
    dimension,
    imperial: from === 'ft' || from === 'in',
    factor: lazy(() => unitFactor(from, to) * (to.startsWith('kg') ? KN_PER_KG : 1)),
  } satisfies Unit,
}));

const THOUSANDS = '[1-9]\\d{0,2}(?:,\\d{3})+(?:\\.\\d+)?(?!\\d)';
/** Holds no capturing group, like the patterns below. */
export const NUMBER = `(?:${THOUSANDS}|\\d+(?:[.,]\\d+)?|(?<![a-wyz)])\\.\\d+)`;
/** Stops a pattern from starting in the middle of a number. */
export const START = '(?<!\\d[.,/^]?|(?<![a-z)])\\.)';
const FRACTION = '(?:\\d+[ -])?\\d{1,2}/(?:2|4|8|16)(?= ?(?:"|in))';
const INCHES = `(?:${FRACTION}|${NUMBER}) ?(?:inch(?:es)?|in|")`;
const FEET_AND_INCHES = `\\d+ ?(?:ft|feet|foot|')[ -]?${INCHES}`;
const unitPattern = (rows: typeof UNITS): string =>
  `(?:${rows.map(([spelling]) => spelling).join('|')})(?:(?<=["'°])|(?![a-wyz\\d]|x[a-z]))`;

export const LENGTH = `(?:${FEET_AND_INCHES}|(?:${FRACTION}|${NUMBER})(?: ?${unitPattern(UNITS.filter((row) => row[1] === 'length'))})?)`;

// Outside brackets a hyphen is a range and a slash is "or", so neither is arithmetic there.
const TERM = `(?:${NUMBER}|\\(${NUMBER}(?: ?[-+*/] ?${NUMBER}){1,9}\\))`;
export const QUANTITY = `(?:${FEET_AND_INCHES}|(?:${FRACTION}|${TERM}(?: ?[+*] ?${TERM}){0,9})(?:[ -]?${unitPattern(UNITS)})?)`;

export interface Quantity {
  /** As typed. */
  number: number;
  unit?: Unit;
  /** In base units, or as typed when there is no unit. */
  value: number;
}

/** Drops the noise of conversion, so that 0.2 m and 200 mm are the same number. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

const HAS_THOUSANDS = new RegExp(`^${THOUSANDS}$`);
const ANY_NUMBER = new RegExp(NUMBER, 'g');
const PLAIN_NUMBER = new RegExp(`^${NUMBER}$`);
const COMPOUND = new RegExp(`^(?=${FEET_AND_INCHES})(\\d+) ?(?:ft|feet|foot|')[ -]?(.+)`);

/** A comma before exactly three digits marks thousands, unless it follows a lone 0. Any other comma is decimal. */
export function toNumber(text: string): number {
  return Number(HAS_THOUSANDS.test(text) ? text.replaceAll(',', '') : text.replace(',', '.'));
}

function evaluate(text: string): number {
  if (PLAIN_NUMBER.test(text)) return toNumber(text);
  return arithmetic(text.replace(/^(\d+)[ -](?=\d+\/)/, '$1+').replace(ANY_NUMBER, (number) => `${toNumber(number)}`));
}

/** Reads text that matched LENGTH or QUANTITY. */
export function toQuantity(text: string): Quantity {
  const [, feet, inches] = COMPOUND.exec(text) ?? [];
  if (feet && inches) {
    const whole = toQuantity(`${feet}ft`);
    return { ...whole, value: tidy(whole.value + toQuantity(inches).value) };
  }
  const at = text.search(/[a-z°'"]/);
  const number = evaluate(at < 0 ? text : text.slice(0, at).replace(/[ -]$/, ''));
  const found = at < 0 ? undefined : units.find(({ pattern }) => Object.assign(pattern, { lastIndex: at }).test(text));
  if (!found) return { number, value: number };
  const unit = /\dtons?$|\d.tons?$/.test(text) ? { ...found.unit, note: TON_NOTE } : found.unit;
  return { number, unit, value: tidy(number * unit.factor()) };
}
