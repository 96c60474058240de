/** What the rows add up to. */
import type { OrderLine } from '../core/index.js';
import { placeOf } from './format.js';
import type { RowResult } from './rows/design.js';

export interface OrderTotal extends OrderLine {
  /** The rows that need it. */
  rows: RowResult[];
}

/** By product number: each passing row's best option × its anchors × its quantity. */
export function orderOf(rows: RowResult[]): OrderTotal[] {
  const totals = new Map<string, OrderTotal>();
  for (const row of rows) {
    for (const line of row.quantity ? row.order : []) {
      const total = totals.get(line.productNumber) ?? { ...line, quantity: 0, rows: [] };
      total.quantity += line.quantity * (row.quantity ?? 0);
      total.rows.push(row);
      totals.set(line.productNumber, total);
    }
  }
  return [...totals.values()].sort((a, b) => (a.productNumber < b.productNumber ? -1 : 1));
}

/** Rows that share a mark, whatever its letter case. They may be a row pasted twice, or two pours of one element. */
export function sharedMarks(rows: RowResult[]): RowResult[][] {
  const groups = new Map<string, RowResult[]>();
  for (const row of rows) {
    const key = row.mark?.toLowerCase();
    if (key && !groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

export const nameOf = (row: RowResult): string => row.mark ?? placeOf(row);

export const labelOf = (row: RowResult): string => (row.mark ? `${row.mark} (${placeOf(row)})` : placeOf(row));

/** A passing design whose main product has no number, as timber connectors have none. */
export const isUnnumbered = ({ best, quantity }: RowResult): boolean =>
  Boolean(best && !best.productNumber && quantity);
