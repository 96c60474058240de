/** Applies what people said of a schedule's columns. */

import { type Cell, columnLetter } from '../read/sheet.js';
import type { ColumnCorrection } from '../replies/columns.js';
import { meaningsOf } from './headings.js';
import { SIZES } from './remarks.js';
import type { TableColumn } from './roles.js';
import { unitAndRest } from './units.js';

const roleOf = (heading: Cell): string | undefined => meaningsOf(heading)[0]?.key.replace('billed', 'quantity');

/** By column, the headings that people gave. A later correction replaces an earlier one for the same column or the same role. */
export function toldColumns(corrections: ColumnCorrection[], headings: Cell[]): Map<number, string> {
  const told = new Map<number, string>();
  for (const correction of corrections) {
    const { column, keys = [], heading } = correction;
    if (heading === undefined) continue;
    const meant = [...headings, ''].flatMap((own, at) =>
      columnLetter(at) === column || keys.includes(roleOf(told.get(at) ?? own) ?? '') ? at : [],
    );
    for (const [other, own] of meant.length ? told : [])
      if (heading && roleOf(own) === roleOf(heading)) told.delete(other);
    for (const at of meant) told.set(at, heading);
    correction.met ||= meant.length > 0;
  }
  return told;
}

/** A unit that someone gives replaces that of a heading or a title, but not one that is written in a cell. */
export function toldUnits(corrections: ColumnCorrection[], columns: TableColumn[]): TableColumn[] {
  return columns.map((column) => {
    const own = { ...column };
    for (const correction of corrections) {
      const { keys = [], unit, basis = own.basis, heading } = correction;
      const meant =
        correction.column === columnLetter(own.index) || keys.includes(own.key) || (own.sized && keys.includes(SIZES));
      if (heading !== undefined || !meant || !(own.role === 'number' || own.sized)) continue;
      correction.met = true;
      const suffix = unit ? `${unit} ${unitAndRest(own.suffix)[1]}`.trim() : own.suffix;
      Object.assign(own, { suffix, basis, source: 'schedule.from-reply' });
    }
    return own;
  });
}
