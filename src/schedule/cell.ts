/** One cell, turned into a clause of a request. */

import { NO } from '../core/columns.js';
import { phrase } from '../core/index.js';
import { MAX_TEXT_LENGTH, read } from '../core/reading/index.js';
import { amountIn } from '../language/tokens.js';
import { either, excerpt, thousands } from './format.js';
import { type Figure, figureOf, plainNumber, settle } from './numbers.js';
import type { Cell } from './read/sheet.js';
import type { Table, TableColumn } from './table.js';

interface Fault {
  fault: string;
}

const MAX_QUANTITY = 100_000;
const BLANK = /^(?:[-–—]*|n\/?a|n\.a\.|null)$/i;
const SPREADSHEET_ERROR = /^(?:#[A-ZÄÖÜ][A-ZÄÖÜ/0_]{1,14}[!?]|#N\/[ABDV]|#NV|#{3,}|Err:\d{3})$/i;
const YES = /^(?:y|yes|true|x|1|✓|✔|ja|oui)$/i;
const COUNTED = /^(?:|x|no|nos|nr|off|pcs?|pieces?|units?|ea|each|st|stk)\.?$/i;

export const fault = (id: string, { heading }: TableColumn, cell: Cell, fill = {}): Fault => ({
  fault: phrase(id, { heading, cell: excerpt(String(cell)), ...fill }),
});
const twoReadings = ({ values }: Figure, column: TableColumn, cell: Cell): Fault =>
  fault('schedule.decimal-sign', column, cell, { readings: either(values) });

/** The amount in base units, when the text is a number with a unit and nothing more. */
function measured(text: string): number | undefined {
  const quantity = amountIn(text);
  return quantity?.unit && quantity.value;
}

const units = new Map<string, boolean>();
function isUnit(text: string): boolean {
  if (units.size > 500) units.clear();
  const known = units.get(text) ?? measured(`1000 ${text}`) !== undefined;
  units.set(text, known);
  return known;
}

function amountOf(figure: Figure, unit: string, column: TableColumn, { signs }: Table): number | undefined {
  const [first, second] = figure.values;
  if (first === undefined || second === undefined) return first;
  const inBaseUnits = (value: number): number =>
    measured(`${plainNumber(value)} ${unit}`) ?? column.bare?.(value) ?? value;
  // A bare "5.000" is 5 m or 5000 mm, which are the same. Nobody gives an element's weight to the gram.
  if (inBaseUnits(first) === inBaseUnits(second) || /^(?:kg|lb)s?$/i.test(unit)) return second;
  const schema = column.range.grammar.fields[column.like ?? column.key]?.schema;
  return settle(figure, signs, (value) => schema?.safeParse(inBaseUnits(value)).success === true);
}

/** Whether words say something about their own column and leave nothing over, when read with no other cell. */
function standsAlone(words: string, { key, sets = key, range }: TableColumn): boolean {
  const { facts, doubts, ignored } = read(words, range.grammar);
  const own = new RegExp(`^(?:${sets})`);
  return !doubts.length && !ignored.length && facts.some((fact) => own.test(fact.key));
}

function numberWords(cell: Cell, column: TableColumn, table: Table): string | Fault {
  const { key, suffix, asks, template = `${key} {}` } = column;
  const [first = '', ...others] = suffix.split(' ');
  const [headingUnit, qualifier] = first && isUnit(first) ? [first, others.join(' ')] : ['', suffix];
  const figure = figureOf(cell);
  const counted = column.counts && COUNTED.test(figure?.rest ?? '');
  const clause = (amount: string): string => `${template.replace('{}', () => amount.trim())} ${qualifier}`.trim();

  let words: string | undefined;
  if (figure && (counted || !figure.rest || isUnit(figure.rest))) {
    const unit = (!counted && figure.rest) || headingUnit;
    const value = amountOf(figure, unit, column, table);
    if (value === undefined) return twoReadings(figure, column, cell);
    if (Math.abs(value) >= 1e9) return fault('schedule.unreadable-cell', column, cell);
    // Standing alone, "in" could be the preposition.
    words = clause(`${plainNumber(value)} ${unit.replace(/^in$/i, 'inches')}`);
    if (!qualifier) return asks && value !== 0 ? fault(asks, column, cell) : words;
  } else if (measured(String(cell)) !== undefined && !qualifier) return clause(String(cell));
  else if (column.wordy?.(headingUnit)) {
    words = [clause(String(cell)), `${cell} ${qualifier}`.trim()].find((text) => standsAlone(text, column));
    return words ?? fault('schedule.unreadable-cell', column, cell);
  }
  if (!words) return fault('schedule.unreadable-cell', column, cell);
  return standsAlone(words, column) ? words : fault('schedule.unreadable-heading', column, cell, { qualifier });
}

/** Gives each bare number the heading's unit: "500x200x20" under "Size (cm)". */
function withUnit(text: string, unit: string): string {
  return text.replace(/\d(?=\s*(?:[x×*;]|by\b|$|, |at\b|from\b))/gi, (digit) => `${digit} ${unit}`);
}

function freeWords(cell: Cell, { suffix, reword }: TableColumn): string {
  const text = typeof cell === 'number' ? plainNumber(cell) : cell;
  if (/^none$/i.test(text)) return '';
  const whole = !suffix ? text : isUnit(suffix) ? withUnit(text, suffix) : `${text} ${suffix}`;
  return reword?.(text, whole) ?? whole;
}

function quantityOf(cell: Cell, column: TableColumn, { signs }: Table): number | Fault {
  const figure = figureOf(cell);
  const unfit = (): Fault => fault('schedule.quantity', column, cell, { most: thousands(MAX_QUANTITY) });
  if (!figure || !COUNTED.test(figure.rest)) return unfit();
  const likely = (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= MAX_QUANTITY;
  const value = settle(figure, signs, likely);
  if (value === undefined) return twoReadings(figure, column, cell);
  return likely(value) ? Math.abs(value) : unfit();
}

/** Words, which are empty for a blank cell; or a number, for the quantity. */
export function readCell(cell: Cell, column: TableColumn, table: Table): string | number | Fault {
  const [text, { role }] = [String(cell), column];
  if (text.length > MAX_TEXT_LENGTH)
    return fault('schedule.long-cell', column, cell, { limit: thousands(MAX_TEXT_LENGTH) });
  if (SPREADSHEET_ERROR.test(text)) return fault('schedule.error-cell', column, cell);
  if (BLANK.test(text)) return '';
  if (role === 'quantity') return quantityOf(cell, column, table);
  if (role === 'number') return numberWords(cell, column, table);
  if (role !== 'flag') return freeWords(cell, column);
  return (YES.test(text) ? column.template : NO.test(text) && column.no) || fault('schedule.yes-or-no', column, cell);
}
