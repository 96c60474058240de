/** A row's cells, turned into the words of a request. */
import { LIFT_GRAMMAR } from '../parse/lifting/grammar.js';
import { bareLength } from '../parse/lifting/lengths.js';
import { normalise } from '../parse/normalise.js';
import { QUANTITY, toQuantity } from '../parse/quantity.js';
import { MAX_TEXT_LENGTH, read } from '../parse/read.js';
import { excerpt, thousands, wording } from './limits.js';
import { type Figure, figureOf, plainNumber, settle } from './numbers.js';
import { type Cell, columnLetter } from './read/sheet.js';
import type { Entry, Table, TableColumn } from './table.js';

export interface RowWords {
  mark?: string;
  /** Absent when it is not known. */
  quantity?: number;
  words: string;
  /** Why the row can't be designed or ordered as it stands. */
  faults: string[];
}

interface Fault {
  fault: string;
}

const MAX_MARK = 60;
const MAX_QUANTITY = 100_000;
const BLANK = /^(?:[-–—]*|n\/?a|n\.a\.|null|none)$/i;
const SPREADSHEET_ERROR = /^(?:#[A-ZÄÖÜ][A-ZÄÖÜ/0_]{1,14}[!?]|#N\/[ABDV]|#NV|#{3,}|Err:\d{3})$/i;
const YES = /^(?:y|yes|true|x|1|✓|✔|ja|oui)$/i;
const NO = /^(?:n|no|false|0|nein|nee|non)$/i;
const WHOLE_QUANTITY = new RegExp(`^${QUANTITY}$`);
const LENGTHS = ['length', 'width', 'height', 'thickness', 'depth', 'cog', 'spacing', 'endDistance'];
/** These read as well in words: "60 from horizontal", "4 with a spreader", "C30/37". */
const WORDY = ['beta', 'angle', 'strength', 'dynamic', 'anchors', 'bearing', 'cog'];
const COUNTED = /^(?:|x|no|nos|nr|off|pcs?|pieces?|units?|ea|each|st|stk)\.?$/i;

const fault = (name: string, { heading }: TableColumn, cell: Cell, fill = {}): Fault => ({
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

function freeWords(cell: Cell, column: TableColumn): string {
  const { key, suffix, role } = column;
  const text = String(cell);
  if (key === 'openings') return NO.test(text) ? '' : /^[\d.]/.test(text) ? fill(column, withUnit(text, suffix)) : text;
  return role === 'notes' || !suffix
    ? text
    : key === 'size'
      ? withUnit(text, suffix)
      : text.replace(/^[\d.,]+$/, `$& ${suffix}`);
}

/** Gives each bare number the heading's unit: "500x200x20" under "Size (cm)". */
function withUnit(text: string, unit: string): string {
  return unit ? text.replace(/\d(?=\s*(?:[x×*;]|by\b|$|, |at\b|from\b))/gi, (digit) => `${digit} ${unit}`) : text;
}

function cellWords(cell: Cell, column: TableColumn, table: Table): string | Fault {
  if (column.role === 'number') return numberWords(cell, column, table);
  if (column.role !== 'flag') return freeWords(cell, column);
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

/** Each cell becomes a clause of its own. The mark never becomes words, so "W-200" can't be taken for a width. */
export function wordsOf({ table, row }: Entry): RowWords {
  const result: RowWords = { words: '', faults: [] };
  const [free, labelled]: [string[], string[]] = [[], []];
  const quantities = new Set<number>();
  const stray = row.cells.findIndex((cell, i) => i >= table.width && cell !== '');

  for (const column of table.columns) {
    const { role, index } = column;
    const own = row.cells[index] ?? '';
    // A quantity merged across rows may be each row's or their sum.
    const cell = own === '' && role !== 'quantity' ? (row.merged?.get(index) ?? '') : own;
    const text = String(cell);
    let outcome: string | number | Fault = '';
    if (role === 'mark') {
      result.mark = excerpt(text, MAX_MARK) || undefined;
      if (text.length > MAX_MARK) outcome = fault('long-cell', column, cell, { limit: MAX_MARK });
    } else if (text.length > MAX_TEXT_LENGTH)
      outcome = fault('long-cell', column, cell, { limit: thousands(MAX_TEXT_LENGTH) });
    else if (SPREADSHEET_ERROR.test(text)) outcome = fault('error-cell', column, cell);
    else if (role === 'quantity')
      outcome = BLANK.test(text) ? fault('no-quantity', column, cell) : quantityOf(cell, column, table);
    else if (role === 'flag' && /^none$/i.test(text)) outcome = cellWords('no', column, table);
    else if (!BLANK.test(text)) outcome = cellWords(cell, column, table);

    if (typeof outcome === 'object') result.faults.push(outcome.fault);
    else if (typeof outcome === 'number') quantities.add(outcome);
    else if (outcome) (role === 'notes' ? free : labelled).push(outcome);
  }

  if (quantities.size > 1) result.faults.push(wording('two-quantities', { list: [...quantities].join(' and ') }));
  else result.quantity = table.columns.some(({ role }) => role === 'quantity') ? [...quantities][0] : 1;
  // Notes go first: after "beta 15", a note's "30 on site" would borrow that label.
  const words = [...free, ...labelled].join('; ');
  result.words = excerpt(words.replace(/\s*[\r\n]\s*/g, '; '), MAX_TEXT_LENGTH);
  if (words.length > MAX_TEXT_LENGTH) result.faults.push(wording('long-row', { limit: thousands(MAX_TEXT_LENGTH) }));
  // When cells have slipped, whatever else seems wrong with them follows from that.
  if (row.fault) return { mark: result.mark, words: '', faults: [row.fault] };
  if (stray >= 0) {
    const where = { column: columnLetter(stray), cell: excerpt(String(row.cells[stray])) };
    return { mark: result.mark, words: '', faults: [wording('stray-cell', where)] };
  }
  if (table.columns.length && !words && result.faults.length < 2 && !labelled.length) {
    const text = excerpt(
      row.cells
        .filter((cell) => cell !== '')
        .map((cell) => String(cell).slice(0, 80))
        .join(' '),
    );
    if (!result.faults.length || result.quantity === undefined) result.faults = [wording('no-element', { text })];
  }
  return result;
}
