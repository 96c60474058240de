/** One cell, turned into a clause of a request. */

import { MAX_TEXT_LENGTH, read } from '../core/reading/read.js';
import { normalise } from '../language/normalise.js';
import { QUANTITY, toQuantity } from '../language/quantity.js';
import { LIFT_GRAMMAR } from '../ranges/lifting/reading/grammar.js';
import { bareLength } from '../ranges/lifting/reading/lengths.js';
import { SIDES } from './headings.js';
import { excerpt, thousands, wording } from './limits.js';
import { type Figure, figureOf, plainNumber, settle } from './numbers.js';
import type { Cell } from './read/sheet.js';
import type { Table, TableColumn } from './table.js';

export interface Fault {
  fault: string;
}

const MAX_QUANTITY = 100_000;
const BLANK = /^(?:[-–—]*|n\/?a|n\.a\.|null)$/i;
const SPREADSHEET_ERROR = /^(?:#[A-ZÄÖÜ][A-ZÄÖÜ/0_]{1,14}[!?]|#N\/[ABDV]|#NV|#{3,}|Err:\d{3})$/i;
const YES = /^(?:y|yes|true|x|1|✓|✔|ja|oui)$/i;
const NO = /^(?:n|no|none|false|0|nein|nee|non)$/i;
const WHOLE_QUANTITY = new RegExp(`^${QUANTITY}$`);
const LENGTHS = [...SIDES, 'cog', 'spacing', 'endDistance'];
/** These read as well in words: "60 from horizontal", "4 with a spreader", "C30/37". */
const WORDY = ['beta', 'angle', 'strength', 'dynamic', 'anchors', 'bearing', 'cog'];
const COUNTED = /^(?:|x|no|nos|nr|off|pcs?|pieces?|units?|ea|each|st|stk)\.?$/i;

export const fault = (name: string, { heading }: TableColumn, cell: Cell, fill = {}): Fault => ({
  fault: wording(name, { heading, cell: excerpt(String(cell)), ...fill }),
});
const fill = ({ template }: TableColumn, text: string): string => template.replace('{}', () => text);
const lower = (text: string): string => normalise(text).toLowerCase();

/** The amount in base units, when the text is a number with a unit and nothing more. */
function measured(text: string): number | undefined {
  const plain = lower(text);
  const quantity = WHOLE_QUANTITY.test(plain) ? toQuantity(plain) : undefined;
  return quantity?.unit && quantity.value;
}

const units = new Map<string, boolean>();
function isUnit(text: string): boolean {
  if (units.size > 500) units.clear();
  const known = units.get(text) ?? measured(`1000 ${text}`) !== undefined;
  units.set(text, known);
  return known;
}

function amountOf(figure: Figure, unit: string, { key }: TableColumn, { signs }: Table): number | undefined {
  const [first, second] = figure.values;
  if (first === undefined || second === undefined) return first;
  const inBaseUnits = (value: number): number =>
    measured(`${plainNumber(value)} ${unit}`) ?? (LENGTHS.includes(key) ? bareLength(value) : value);
  // A bare "5.000" is 5 m or 5000 mm, which are the same. Nobody gives an element's weight to the gram.
  if (inBaseUnits(first) === inBaseUnits(second) || /^(?:kg|lb)s?$/i.test(unit)) return second;
  const schema = LIFT_GRAMMAR.fields[{ depth: 'height', angle: 'beta' }[key] ?? key]?.schema;
  return settle(figure, signs, (value) => schema?.safeParse(inBaseUnits(value)).success === true);
}

/** Whether words say something about their own column and leave nothing over, when read with no other cell. */
function standsAlone(words: string, { key }: TableColumn): boolean {
  const { facts, doubts, ignored } = read(words, LIFT_GRAMMAR);
  const own = { angle: /^beta/, strength: /^(?:strength|concreteClass)/ }[key] ?? new RegExp(`^${key}`);
  return !doubts.length && !ignored.length && facts.some((fact) => own.test(fact.key));
}

function numberWords(cell: Cell, column: TableColumn, table: Table): string | Fault {
  const { key, suffix } = column;
  const [first = '', ...others] = suffix.split(' ');
  const [headingUnit, qualifier] = first && isUnit(first) ? [first, others.join(' ')] : ['', suffix];
  const figure = figureOf(cell);
  const counted = (key === 'anchors' || key === 'bearing') && COUNTED.test(figure?.rest ?? '');
  const phrase = (amount: string): string => `${fill(column, amount.trim())} ${qualifier}`.trim();

  let words: string | undefined;
  if (figure && (counted || !figure.rest || isUnit(figure.rest))) {
    const unit = (!counted && figure.rest) || headingUnit;
    const value = amountOf(figure, unit, column, table);
    if (value === undefined) return fault('decimal-sign', column, cell, { readings: figure.values.join(' or ') });
    if (Math.abs(value) >= 1e9) return fault('unreadable-cell', column, cell);
    // Standing alone, "in" could be the preposition.
    words = phrase(`${plainNumber(value)} ${unit.replace(/^in$/i, 'inches')}`);
    if (!qualifier) return key === 'angle' && value !== 0 ? fault('which-angle', column, cell) : words;
  } else if (measured(String(cell)) !== undefined && !qualifier) return phrase(String(cell));
  else if (WORDY.includes(key) && (key !== 'cog' || !headingUnit) && headingUnit !== 'psi') {
    words = [phrase(String(cell)), `${cell} ${qualifier}`.trim()].find((text) => standsAlone(text, column));
    return words ?? fault('unreadable-cell', column, cell);
  }
  if (!words) return fault('unreadable-cell', column, cell);
  return standsAlone(words, column) ? words : fault('unreadable-heading', column, cell, { qualifier });
}

/** Gives each bare number the heading's unit: "500x200x20" under "Size (cm)". */
function withUnit(text: string, unit: string): string {
  return text.replace(/\d(?=\s*(?:[x×*;]|by\b|$|, |at\b|from\b))/gi, (digit) => `${digit} ${unit}`);
}

function freeWords(cell: Cell, column: TableColumn): string {
  const { key, suffix } = column;
  const text = typeof cell === 'number' ? plainNumber(cell) : cell;
  if (key === 'openings' ? NO.test(text) : /^none$/i.test(text)) return '';
  const whole = !suffix ? text : isUnit(suffix) ? withUnit(text, suffix) : `${text} ${suffix}`;
  if (key !== 'openings') return whole;
  // An opening without its size is asked about, where a lone "yes" would be passed over.
  return /opening|window|door|hole|void/i.test(text) ? whole : fill(column, whole);
}

function flagWords(cell: Cell, column: TableColumn): string | Fault {
  if (YES.test(String(cell))) return column.template;
  if (!NO.test(String(cell))) return fault('yes-or-no', column, cell);
  return { 'cast upright': 'cast flat', 'delivered flat': 'delivered upright' }[column.key] ?? `no ${column.template}`;
}

function quantityOf(cell: Cell, column: TableColumn, { signs }: Table): number | Fault {
  const figure = figureOf(cell);
  if (!figure || !COUNTED.test(figure.rest)) return fault('quantity', column, cell, { most: thousands(MAX_QUANTITY) });
  const likely = (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= MAX_QUANTITY;
  const value = settle(figure, signs, likely);
  if (value === undefined) return fault('decimal-sign', column, cell, { readings: figure.values.join(' or ') });
  return likely(value) ? Math.abs(value) : fault('quantity', column, cell, { most: thousands(MAX_QUANTITY) });
}

/** Words, which are empty for a blank cell; or a number, for the quantity. */
export function readCell(cell: Cell, column: TableColumn, table: Table): string | number | Fault {
  const [text, { role }] = [String(cell), column];
  if (text.length > MAX_TEXT_LENGTH) return fault('long-cell', column, cell, { limit: thousands(MAX_TEXT_LENGTH) });
  if (SPREADSHEET_ERROR.test(text)) return fault('error-cell', column, cell);
  if (BLANK.test(text)) return '';
  if (role === 'quantity') return quantityOf(cell, column, table);
  if (role === 'number') return numberWords(cell, column, table);
  return role === 'flag' ? flagWords(cell, column) : freeWords(cell, column);
}
