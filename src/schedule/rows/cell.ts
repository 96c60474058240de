/** One cell, turned into a clause of a request. */

import { NO, type Side } from '../../core/columns.js';
import { phrase } from '../../core/index.js';
import { MAX_TEXT_LENGTH, read } from '../../core/reading/index.js';
import { either, excerpt, thousands } from '../format.js';
import type { Cell } from '../read/sheet.js';
import { english, unitName } from '../tables/glossary.js';
import { COUNT_UNIT, spelled } from '../tables/headings.js';
import type { TableColumn } from '../tables/roles.js';
import { measured, unitAndRest, unitOf } from '../tables/units.js';
import { type DecimalSign, type Figure, figureOf, plainNumber, settle } from './numbers.js';

export interface Fault {
  fault: string;
  /** The input whose correction in a reply settles it. */
  key?: string;
}

export interface Clause {
  words: string;
  side?: Side;
}

export type Signs = ReadonlySet<DecimalSign>;

const BLANK = /^(?:[-–—]*|n\/?a|n\.a\.|null|<none>)$/i;
const SPREADSHEET_ERROR = /^(?:#[A-ZÄÖÜ][A-ZÄÖÜ/0_]{1,14}[!?]|#N\/[ABDV]|#NV|#{3,}|Err:\d{3})$/i;
const YES = /^(?:y|yes|true|x|1|✓|✔|ja|j|oui|tak|da)$/i;

export const isBlank = (cell: Cell): boolean => BLANK.test(String(cell));
export const isCounted = (rest: string): boolean => !rest || COUNT_UNIT.test(spelled(rest));

export const fault = (id: string, { heading, key }: TableColumn, cell: Cell, fill = {}): Fault => ({
  fault: phrase(id, { heading, cell: excerpt(String(cell)), ...fill }),
  key: key === 'billed' ? 'quantity' : key,
});
export const twoReadings = ({ values }: Figure, column: TableColumn, cell: Cell): Fault =>
  fault('schedule.decimal-sign', column, cell, { readings: either(values) });

/** Undefined when its decimal sign stays in doubt. */
export function amountOf(figure: Figure, unit: string, column: TableColumn, signs: Signs): number | undefined {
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

function numberClause(cell: Cell, column: TableColumn, signs: Signs): Clause | Fault {
  const { key, suffix, asks, sized, template = `${key} {}` } = column;
  const [headingUnit, qualifier] = unitAndRest(suffix);
  const figure = figureOf(cell);
  const own = unitName(figure?.rest ?? '');
  const counted = column.counts && isCounted(own);
  const clause = (amount: string): string => `${template.replace('{}', () => amount.trim())} ${qualifier}`.trim();

  let words: string | undefined;
  if (figure && (counted || !own || unitOf(own))) {
    const unit = (!counted && own) || headingUnit;
    const value = amountOf(figure, unit, column, signs);
    if (value === undefined) return twoReadings(figure, column, cell);
    if (Math.abs(value) >= 1e9) return fault('schedule.unreadable-cell', column, cell);
    // A program writes 0 for a side that the element does not have.
    if (sized && value === 0) return { words: '' };
    words = clause(`${plainNumber(value)} ${unit}`);
    const millimetres = unit ? value * (unitOf(unit)?.factor() ?? 1) : (column.bare?.(value) ?? value);
    const side = sized ? { key, value: millimetres, bare: unit ? undefined : value, either: column.either } : undefined;
    if (!qualifier) return asks && value !== 0 ? fault(asks, column, cell) : { words, side };
  } else if (measured(String(cell)) !== undefined && !qualifier) return { words: clause(String(cell)) };
  else if (column.wordy?.(headingUnit)) {
    words = [clause(String(cell)), `${cell} ${qualifier}`.trim()].find((text) => standsAlone(text, column));
    return words ? { words } : fault('schedule.unreadable-cell', column, cell);
  }
  if (!words) return fault('schedule.unreadable-cell', column, cell);
  return standsAlone(words, column) ? { words } : fault('schedule.unreadable-heading', column, cell, { qualifier });
}

/** Gives each bare number the heading's unit: "500x200x20" under "Size (cm)". */
function withUnit(text: string, unit: string): string {
  return text
    .replace(/\d(?=\s*(?:[x×*;/]|by\b|$|, |at\b|from\b))/gi, (digit) => `${digit} ${unit} `)
    .replace(/ +(?= |,|;|$)/g, '');
}

function freeClause(cell: Cell, column: TableColumn): Clause | Fault {
  const { suffix, reword, heading, unfit = 'schedule.unreadable-cell' } = column;
  const text = typeof cell === 'number' ? plainNumber(cell) : english(cell);
  if (/^none$/i.test(text)) return { words: '' };
  const whole = !suffix ? text : unitOf(suffix) ? withUnit(text, suffix) : `${text} ${suffix}`;
  const words = reword ? reword(text, whole, heading) : whole;
  return words === undefined ? fault(unfit, column, cell) : { words };
}

/** What is wrong with a cell, whatever its column. */
export function spoilt(cell: Cell, column: TableColumn): Fault | undefined {
  if (String(cell).length > MAX_TEXT_LENGTH)
    return fault('schedule.long-cell', column, cell, { limit: thousands(MAX_TEXT_LENGTH) });
  return SPREADSHEET_ERROR.test(String(cell)) ? fault('schedule.error-cell', column, cell) : undefined;
}

export function clauseOf(cell: Cell, column: TableColumn, signs: Signs): Clause | Fault {
  if (column.role === 'number') return numberClause(cell, column, signs);
  if (column.role !== 'flag') return freeClause(cell, column);
  const words = YES.test(String(cell)) ? column.template : NO.test(String(cell)) && column.no;
  return words ? { words } : fault('schedule.yes-or-no', column, cell);
}
