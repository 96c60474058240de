/** The columns of the results, the order and the rows left out, for the CSV files and the workbook alike. */
import { type Cell, phrase } from '../../core/index.js';
import { listed, placeOf } from '../format.js';
import { labelOf, nameOf, type OrderTotal } from '../order.js';
import type { RowResult } from '../rows/design.js';

export interface Column<T> {
  /** The id of its phrase. */
  heading: string;
  /** In the workbook, in characters. */
  width: number;
  value(item: T): Cell;
  /** Without one, its numbers are whole. */
  unit?: 'percent' | 'kN';
}

/** A line of the order, or a row that stands in it without a product number. */
export interface OrderEntry {
  productNumber: string;
  designation?: string;
  quantity?: number;
  purpose: string;
}

const STATUS: Record<RowResult['status'], string> = {
  pass: 'schedule.passes',
  fail: 'schedule.fails',
  unclear: 'schedule.unclear',
  refused: 'schedule.outside',
};

const toOrder = ({ order, quantity = 0 }: RowResult): string =>
  order.map((line) => `${line.quantity * quantity} × ${line.productNumber}`).join(', ');

/** Scripts go by their order, so a new column belongs at the end. */
const RESULT = {
  row: { heading: 'schedule.column-row', width: 8, value: (row) => (row.sheet ? placeOf(row) : row.row) },
  mark: { heading: 'schedule.column-mark', width: 12, value: (row) => row.mark },
  status: { heading: 'schedule.column-status', width: 17, value: (row) => phrase(STATUS[row.status]) },
  answer: { heading: 'schedule.column-answer', width: 50, value: (row) => row.answer },
  element: { heading: 'schedule.column-element', width: 24, value: (row) => row.title },
  quantity: { heading: 'schedule.column-quantity', width: 11, value: (row) => row.quantity },
  product: { heading: 'schedule.column-product', width: 16, value: (row) => row.best?.designation },
  number: { heading: 'schedule.column-number', width: 11, value: (row) => row.best?.productNumber },
  use: { heading: 'schedule.column-utilisation', width: 13, value: (row) => row.best?.utilisation, unit: 'percent' },
  load: { heading: 'schedule.column-load', width: 13, value: (row) => row.loadKN, unit: 'kN' },
  order: { heading: 'schedule.column-order', width: 15, value: toOrder },
  reasons: { heading: 'schedule.column-reasons', width: 56, value: (row) => row.reasons.join(' ') },
  remedies: { heading: 'schedule.column-remedies', width: 48, value: (row) => row.remedies.join('. ') },
  warnings: { heading: 'schedule.column-warnings', width: 64, value: (row) => row.warnings.join(' ') },
  assumed: { heading: 'schedule.column-assumed', width: 48, value: (row) => row.assumed.join(', ') },
  defaults: { heading: 'schedule.column-defaults', width: 24, value: (row) => row.defaults.join(', ') },
  notes: { heading: 'schedule.column-notes', width: 36, value: (row) => row.notes.join(' ') },
  words: { heading: 'schedule.column-words', width: 44, value: (row) => row.words },
  notChecked: { heading: 'schedule.column-not-checked', width: 48, value: (row) => row.notChecked },
  plan: { heading: 'schedule.column-plan', width: 36, value: (row) => row.plan },
  cracking: { heading: 'schedule.column-cracking', width: 44, value: (row) => row.cracking },
} satisfies Record<string, Column<RowResult>>;

export const RESULT_COLUMNS: Column<RowResult>[] = Object.values(RESULT);

export const LEFT_OUT_COLUMNS: Column<RowResult>[] = (
  ['row', 'mark', 'status', 'answer', 'plan', 'element', 'quantity', 'reasons', 'remedies'] as const
).map((key) => ({ ...RESULT[key], width: Math.min(RESULT[key].width, 40) }));

export const ORDER_COLUMNS: Column<OrderEntry>[] = [
  { heading: 'schedule.column-number', width: 20, value: (entry) => entry.productNumber },
  { heading: 'schedule.column-product', width: 28, value: (entry) => entry.designation },
  { heading: 'schedule.column-quantity', width: 12, value: (entry) => entry.quantity },
  { heading: 'schedule.column-for', width: 76, value: (entry) => entry.purpose },
];

export const orderEntry = ({ productNumber, designation, quantity, rows }: OrderTotal): OrderEntry => ({
  productNumber,
  designation,
  quantity,
  purpose: listed(rows.map(nameOf), 100),
});

export const unnumberedEntry = (row: RowResult): OrderEntry => ({
  productNumber: phrase('schedule.no-number'),
  designation: row.best?.designation,
  purpose: phrase('schedule.times', { row: labelOf(row), count: row.quantity, answer: row.answer }),
});

export function leftOutEntry(row: RowResult): OrderEntry {
  const cause = `${labelOf(row)}: ${row.answer}`;
  const purpose = row.plan ? phrase('schedule.beside-plan', { cause, plan: row.plan }) : cause;
  return { productNumber: phrase('schedule.left'), purpose };
}
