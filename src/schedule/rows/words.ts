/** A row's cells, turned into the words of a request and the figures to check it by. */

import { NO, type Side } from '../../core/columns.js';
import { phrase } from '../../core/index.js';
import { MAX_TEXT_LENGTH } from '../../core/reading/index.js';
import { pickRange, RANGES } from '../../ranges/index.js';
import { excerpt, thousands } from '../format.js';
import { type Cell, columnLetter, rowText } from '../read/sheet.js';
import { unitAlone } from '../tables/headings.js';
import { kindIn } from '../tables/remarks.js';
import type { TableColumn } from '../tables/roles.js';
import type { Entry } from '../tables/table.js';
import { unitAndRest, unitOf } from '../tables/units.js';
import { type Clause, clauseOf, type Fault, fault, isBlank, spoilt } from './cell.js';
import { isMeasure, type Measure, measureOf, quantityOf, type Stated } from './figures.js';
import { withoutSides } from './names.js';
import { plainNumber } from './numbers.js';
import { elementIn, isWithdrawn, stopIn, warningIn, worded } from './stops.js';

export interface RowWords {
  mark?: string;
  words: string;
  /** It names an element and has its sides in columns, so it is for the first range whatever else it says. */
  sized?: boolean;
  /** Its sides, and its words without them. */
  parts?: { sides: Side[]; rest: string };
  counts: Stated[];
  measures: Measure[];
  /** Why the row can't be designed or ordered as it stands. */
  faults: Fault[];
  /** Why its sides may be in another unit, unless a weight or a volume bears them out. */
  unitDoubt?: string;
  notes: string[];
}

const MAX_MARK = 60;

/** A quantity merged across rows may be each row's or their sum. */
export function cellOf({ row }: Entry, { role, index }: TableColumn): Cell {
  const own = row.cells[index] ?? '';
  return own === '' && role !== 'quantity' ? (row.merged?.get(index) ?? '') : own;
}

const namingText = (entry: Entry, columns: TableColumn[]): string =>
  columns.map((column) => excerpt(String(cellOf(entry, column)), MAX_TEXT_LENGTH)).join('; ');

/** A heading means what it does to the range that the row names, or else to the first range. */
function columnsFor(entry: Entry): TableColumn[] {
  const { columns } = entry.table;
  if (columns.every(({ range, rivals }) => range === RANGES[0] && !rivals.length)) return columns;
  const { range } = pickRange(
    namingText(
      entry,
      columns.filter(({ role }) => role === 'words' || role === 'notes'),
    ),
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

/** The column with the unit that the row gives it in a column of units. */
function withRowUnit(entry: Entry, column: TableColumn): TableColumn | Fault {
  const units = entry.table.columns.find(({ of }) => of?.includes(column.index));
  const cell = units ? cellOf(entry, units) : '';
  const [unit = '', own] = [unitAlone(cell), unitAndRest(column.suffix)[0]];
  if (!units || !unitOf(unit) || unit === own || column.source === 'schedule.from-reply') return column;
  if (!own || column.source) return { ...column, suffix: unit };
  return column.role === 'quantity' || units.of?.length === 1 || unit !== 'm'
    ? fault('schedule.two-units', column, cell)
    : column;
}

/** What stands in cells that are no part of the request, and must not be passed over. */
function searched(entry: Entry, columns: TableColumn[], row: RowWords): string[] {
  const {
    table,
    row: { cells, merged },
  } = entry;
  return table.headings.flatMap((heading, at) => {
    const cell = String((cells[at] ?? '') === '' ? (merged?.get(at) ?? '') : cells[at]);
    const { role = 'aside', key } = columns.find(({ index }) => index === at) ?? {};
    if (isBlank(cell) || NO.test(cell) || /^0[.,]0*\D*$/.test(cell)) return [];
    if (isWithdrawn(cell) && role !== 'mark' && key !== 'openings')
      row.faults.push({ fault: phrase('schedule.withdrawn', { heading, cell: excerpt(cell) }) });
    if (role === 'mark') return stopIn(cell) ?? [];
    if (role !== 'aside') return [];
    if (warningIn(cell)) return worded(cell);
    return table.ignored.has(at) ? [] : (warningIn(String(heading)) ?? []);
  });
}

/** The kind of element, from a title or from the mark, for a row that does not name one. */
function impliedKind(entry: Entry, named: string, row: RowWords): string[] {
  const byMark = row.mark && kindIn(row.mark);
  const { element, text } = (byMark ? { element: byMark, text: row.mark } : entry.kind) ?? {};
  if (!element || elementIn(named) || (named && pickRange(named).range !== RANGES[0])) return [];
  row.notes.push(phrase('schedule.implied', { element, text: excerpt(text ?? '', 40) }));
  return [element];
}

type Clauses = Map<TableColumn, Clause>;

function readCells(entry: Entry, columns: TableColumn[], row: RowWords): Clauses {
  const clauses: Clauses = new Map();
  for (const heading of columns.filter(({ role }) => role !== 'aside')) {
    const cell = cellOf(entry, heading);
    if (heading.role === 'mark') {
      row.mark = excerpt(String(cell), MAX_MARK) || undefined;
      if (String(cell).length > MAX_MARK)
        row.faults.push(fault('schedule.long-cell', heading, cell, { limit: MAX_MARK }));
      continue;
    }
    if (isBlank(cell)) continue;
    if (entry.row.amended?.has(heading.index)) row.notes.push(fault('schedule.amended', heading, cell).fault);
    const struck = entry.row.struck?.has(heading.index) ? fault('schedule.struck-cell', heading, cell) : undefined;
    const column = struck ?? spoilt(cell, heading) ?? withRowUnit(entry, heading);
    const reader = heading.role === 'quantity' ? quantityOf : heading.gauge ? measureOf : clauseOf;
    const result = 'fault' in column ? column : reader(cell, column, entry.table.signs);
    if (!result || ('words' in result && !result.words)) continue;
    if ('fault' in result) row.faults.push(result);
    else if ('words' in result) clauses.set(heading, result);
    else if (isMeasure(result)) row.measures.push(result);
    else row.counts.push(result);
  }
  return clauses;
}

/** Feet and inches may have a column each. */
function addInches(clauses: Clauses): void {
  for (const [column, clause] of clauses) {
    const [next, inches] =
      [...clauses].find(
        ([{ index, key, suffix }]) => index === column.index + 1 && key === column.key && suffix === 'inches',
      ) ?? [];
    if (!next || !inches?.side || !clause.side || unitOf(column.suffix)?.name !== 'ft') continue;
    clause.side.value += inches.side.value;
    clause.words = `${column.key} ${plainNumber(clause.side.value)} mm`;
    clauses.delete(next);
  }
}

/** Gives each side its right name for this kind of element, and takes the sides that a type's name repeats out of it. */
function settleSides(clauses: Clauses, element: string, entry: Entry, row: RowWords): void {
  const { sides: rename, unitDoubt } = RANGES[0].columns ?? {};
  addInches(clauses);
  const sided = [...clauses].filter(([{ range }, { side }]) => side && range === RANGES[0]).map(([, clause]) => clause);
  const sides = sided.flatMap(({ side }): Side[] => (side ? [side] : []));
  const keys = rename?.(sides, element);
  if (rename && !keys) row.faults.push({ fault: phrase('schedule.which-side'), key: 'height' });
  for (const [i, clause] of sided.entries()) clause.words = clause.words.replace(/^\w+/, (key) => keys?.[i] ?? key);
  row.unitDoubt = unitDoubt?.(sides, element, entry.table.millimetres);
  const sizes = [...clauses].flatMap(([{ sized, role }, { words }]) => (sized && role === 'words' ? words : []));
  row.sized = sides.length + 2 * sizes.length > 2 && element !== '';
  for (const [column, clause] of clauses) {
    const doubt = column.doubt?.(String(cellOf(entry, column)), column.heading, element);
    if (doubt && sides.length < 3) row.faults.push({ ...fault(doubt, column, cellOf(entry, column)), key: 'height' });
    // A profile beside three sides only repeats two of them.
    const repeats = column.sized && column.role === 'words' && sides.length > 2;
    const name = repeats
      ? withoutSides(clause.words.replace(/^thickness /, ''), sides, [])
      : column.key === 'element'
        ? withoutSides(clause.words, sides, sizes)
        : clause.words;
    if (typeof name === 'string') clause.words = name;
    else row.faults.push(fault('schedule.other-size', column, cellOf(entry, column), name));
  }
}

/** Each cell becomes a clause of its own. The mark never becomes words, so "W-200" can't be taken for a width. */
export function wordsOf(entry: Entry): RowWords {
  const row: RowWords = { words: '', counts: [], measures: [], faults: [], notes: [] };
  const columns = columnsFor(entry);
  const clauses = readCells(entry, columns, row);
  if (entry.revisedIn) row.faults.push({ fault: phrase('schedule.superseded', { row: entry.revisedIn }) });
  const slip = slipOf(entry);
  if (slip) return { ...row, faults: [{ fault: slip }] };
  if (!clauses.size && !row.faults.length && !row.measures.length)
    return { ...row, faults: [{ fault: phrase('schedule.no-element', { text: excerpt(rowText(entry.row)) }) }] };

  const texts = (test: (column: TableColumn) => boolean): string[] =>
    [...clauses].flatMap(([column, { words }]) => (test(column) && words) || []);
  const types = texts(({ key }) => key === 'element').join('; ');
  const implied = impliedKind(
    entry,
    texts(({ describes, role, sized }) => describes === true && role !== 'number' && !sized).join('; '),
    row,
  );
  if (columns.some(({ sized }) => sized)) settleSides(clauses, implied[0] ?? elementIn(types) ?? '', entry, row);
  const stops = [...searched(entry, columns, row), ...(entry.stop && !/\bsolid\b/i.test(types) ? [entry.stop] : [])];
  // Free words go first: after "beta 15", a note's "30 on site" would borrow that label.
  const words = [
    ...implied,
    ...texts(({ role }) => role !== 'number'),
    ...stops,
    ...texts(({ role }) => role === 'number'),
  ].join('; ');
  if (words.length > MAX_TEXT_LENGTH)
    row.faults.push({ fault: phrase('schedule.long-row', { limit: thousands(MAX_TEXT_LENGTH) }) });
  else row.words = words;
  const sided = [...clauses.values()].filter(({ side }) => side);
  const sides = sided.flatMap(({ side, words: own }) => (side ? { ...side, key: own.split(' ')[0] ?? '' } : []));
  const rest = row.words.split('; ').filter((clause) => !sided.some((own) => own.words === clause));
  if (row.words) row.parts = { sides, rest: rest.join('; ') };
  const unused = entry.table.columns.filter(
    (column) => cellOf(entry, column) !== '' && !columns.some(({ index }) => index === column.index),
  );
  if (unused.length)
    row.notes.push(phrase('schedule.unused-columns', { list: unused.map(({ heading }) => `“${heading}”`).join(', ') }));
  return row;
}
