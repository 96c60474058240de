/** A CSV file from columns and their items. */
import { type Cell, csv, kN, percent, phrase } from '../../core/index.js';
import { pace } from '../limits.js';
import type { Column } from './columns.js';

const BATCH = 50;
/** Figures with decimals carry their unit, so that no spreadsheet takes "49.4" for a date or for 494. */
const WITH_UNIT = { percent, kN };

export function csvCells<T>(columns: Column<T>[], item: T): Cell[] {
  return columns.map(({ value, unit }) => {
    const cell = value(item);
    return unit && typeof cell === 'number' ? WITH_UNIT[unit](cell) : cell;
  });
}

/** Written a few rows at a time, with the byte-order mark only at the start. `above` and `below` go round the items. */
export async function csvFile<T>(columns: Column<T>[], above: Cell[][], items: T[], below: Cell[][]): Promise<Buffer> {
  const more = (rows: Cell[][]): Buffer => Buffer.from(csv(rows).slice(1));
  const parts: Buffer[] = [Buffer.from(csv([columns.map(({ heading }) => phrase(heading)), ...above]))];
  for (let at = 0; at < items.length; at += BATCH) {
    parts.push(more(items.slice(at, at + BATCH).map((item) => csvCells(columns, item))));
    await pace();
  }
  return Buffer.concat([...parts, more(below)]);
}
