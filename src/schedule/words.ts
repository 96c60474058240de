/** A row's cells, turned into the words of a request. */

import { phrase } from '../core/index.js';
import { MAX_TEXT_LENGTH } from '../core/reading/index.js';
import { pickRange, RANGES } from '../ranges/index.js';
import { fault, readCell } from './cell.js';
import { excerpt, thousands } from './format.js';
import { type Cell, columnLetter, rowText } from './read/sheet.js';
import type { Entry, TableColumn } from './table.js';

interface RowWords {
  mark?: string;
  /** Absent when it is not known. */
  quantity?: number;
  words: string;
  /** Why the row can't be designed or ordered as it stands. */
  faults: string[];
  /** Headings of another range, under which it has a cell. */
  unused?: string[];
}

const MAX_MARK = 60;

/** A quantity merged across rows may be each row's or their sum. */
function cellOf({ row }: Entry, { role, index }: TableColumn): Cell {
  const own = row.cells[index] ?? '';
  return own === '' && role !== 'quantity' ? (row.merged?.get(index) ?? '') : own;
}

/** A heading means what it does to the range that the row names, or else to the first range. */
function columnsFor(entry: Entry): TableColumn[] {
  const { columns } = entry.table;
  if (columns.every(({ range, rivals }) => range === RANGES[0] && !rivals.length)) return columns;
  const naming = columns.filter(({ role }) => role === 'words' || role === 'notes');
  const { range } = pickRange(
    naming.map((column) => excerpt(String(cellOf(entry, column)), MAX_TEXT_LENGTH)).join('; '),
  );
  return columns
    .map((column) => column.rivals.find((rival) => rival.range === range) ?? column)
    .filter((column) => column.range === range || column.range === RANGES[0]);
}

/** Why the row's cells may not lie under their headings. Whatever else seems wrong with them would follow from that. */
function slipOf({ table, row }: Entry): string | undefined {
  const at = row.cells.findIndex((cell, i) => i >= table.width && cell !== '');
  if (row.fault || at < 0) return row.fault;
  return phrase('schedule.stray-cell', { column: columnLetter(at), cell: excerpt(String(row.cells[at])) });
}

/** Each cell becomes a clause of its own. The mark never becomes words, so "W-200" can't be taken for a width. */
export function wordsOf(entry: Entry): RowWords {
  const { table, row } = entry;
  const [free, faults, quantities]: [string[], string[], number[]] = [[], [], []];
  const measures = new Map<TableColumn, string>();
  const columns = columnsFor(entry);
  let mark: string | undefined;
  let element = '';
  for (const column of columns) {
    const [{ role, key }, cell] = [column, cellOf(entry, column)];
    if (role === 'mark') {
      mark = excerpt(String(cell), MAX_MARK) || undefined;
      if (String(cell).length > MAX_MARK)
        faults.push(fault('schedule.long-cell', column, cell, { limit: MAX_MARK }).fault);
      continue;
    }
    const clause = readCell(cell, column, table);
    if (typeof clause === 'object') faults.push(clause.fault);
    else if (typeof clause === 'number') quantities.push(clause);
    else if (clause && role === 'number') measures.set(column, clause);
    else if (clause) free.push(clause);
    if (key === 'element' && typeof clause === 'string') element ||= clause;
  }

  // Free words go first: after "beta 15", a note's "30 on site" would borrow that label.
  const words = [...free, ...measures.values()].join('; ');
  const stop =
    slipOf(entry) ??
    (words || faults.length ? undefined : phrase('schedule.no-element', { text: excerpt(rowText(row)) }));
  if (stop) return { mark, words: '', faults: [stop] };

  const counts = table.columns.find(({ role }) => role === 'quantity');
  if (quantities.length > 1) faults.push(phrase('schedule.two-quantities', { list: quantities.join(', ') }));
  if (words.length > MAX_TEXT_LENGTH) faults.push(phrase('schedule.long-row', { limit: thousands(MAX_TEXT_LENGTH) }));
  for (const range of faults.length ? [] : RANGES) {
    const own = [...measures].flatMap(([column, clause]) => (column.range === range ? clause : []));
    faults.push(...(range.columns?.faults?.(own, element) ?? []));
  }
  if (!faults.length && counts && !quantities.length) faults.push(fault('schedule.no-quantity', counts, '').fault);
  return {
    mark,
    quantity: !counts ? 1 : quantities.length === 1 ? quantities[0] : undefined,
    words: words.length > MAX_TEXT_LENGTH ? '' : words,
    faults: faults.slice(0, 4),
    unused: table.columns
      .filter((column) => cellOf(entry, column) !== '' && !columns.some(({ index }) => index === column.index))
      .map(({ heading }) => `“${heading}”`),
  };
}
