/** Sorts a sheet's rows into headers, elements, totals and remarks. */

import { pace } from '../limits.js';
import { type Cell, filled, type SheetRow } from '../read/sheet.js';
import { figureOf } from '../rows/numbers.js';
import { exactly, folded, holding } from './glossary.js';
import { beginsHeader, headerAt } from './header.js';
import { type Column, headerScore, isFigure, meaningsOf } from './headings.js';

export interface Line {
  row: SheetRow;
  /** A remark is a title, a group's heading or a footnote. */
  kind: 'element' | 'total' | 'remark' | 'struck';
}

/** A header, with the rows above it that are no part of another, and those under it. */
export interface Block {
  titles: SheetRow[];
  headings: Cell[];
  lines: Line[];
}

const HEADER_WITHIN = 50;
const SUM = holding('headings.sum-row');
/** Revit closes a group with its name and its count. */
const GROUP_COUNT = /:\s*\d+$/;
const A_SIZE = /\d\s*(?:[cm]?m|['"])?\s*[x×*]\s*\d/i;
const A_MARK = /^\p{L}{0,4}[-_/.]?\d[\w./-]*$/u;
export const DITTO = exactly('headings.ditto');

const isAmount = (cell: Cell): boolean =>
  /^[-–\s]*$/.test(String(cell)) ||
  isFigure(cell) ||
  /^[£€$]?\s*[\d\s.,']+(?:\p{L}{1,6}[23²³]?|[£€$])?$/u.test(String(cell));

/** A row of figures alone is a total when one of them is the sum of the column above it. */
function addsUp(row: SheetRow, above: Line[], counts: (at: number) => boolean): boolean {
  const number = (cell: Cell = ''): number => figureOf(cell)?.values[0] ?? 0;
  const since = above.findLastIndex(({ kind }) => kind !== 'element') + 1;
  return row.cells.some(
    (cell, at) =>
      cell !== '' &&
      counts(at) &&
      [above.slice(since), above].some((lines) => {
        const sum = lines.reduce((all, line) => all + (line.kind === 'element' ? number(line.row.cells[at]) : 0), 0);
        return sum > 0 && Math.abs(number(cell) / sum - 1) < 0.005;
      }),
  );
}

function isStruck(row: SheetRow, columns: (Column | undefined)[]): boolean {
  const struck = [...(row.struck ?? [])];
  return (
    struck.length > filled(row).length / 2 || struck.some((at) => columns[at]?.role === 'mark' && !columns[at].rank)
  );
}

/** A sum has no size, or the sum of those above, so an element that happens to be marked "Total" is still designed. */
function kindOf(row: SheetRow, columns: (Column | undefined)[], above: Line[], below?: SheetRow): Line['kind'] {
  if (isStruck(row, columns)) return 'struck';
  const places = [...row.cells.keys()].filter((at) => row.cells[at] !== '');
  const text = (at: number): string => String(row.cells[at]).slice(0, 300);
  const labels = places.filter((at) => !isAmount(text(at)));
  const sides = places.filter((at) => columns[at]?.sized && /\d/.test(text(at)));
  const requests = !columns.some((column) => column?.sized);
  const isRequest = (at: number): boolean =>
    (columns[at]?.describes === true && A_SIZE.test(text(at))) ||
    (requests && columns[at]?.role === 'notes' && /\d/.test(text(at)));
  const isSum = labels.length > 0 && labels.every((at) => SUM.test(folded(text(at))));
  if (isSum && above.length < 5000 && addsUp(row, above, (at) => sides.includes(at))) return 'total';
  if (sides.length > 1 || labels.some(isRequest)) return 'element';
  if (labels.length < 4 && labels.some((at) => SUM.test(folded(text(at))))) return 'total';
  if (labels.length === 1 && labels.every((at) => GROUP_COUNT.test(text(at)))) return 'total';
  const sums = (at: number): boolean =>
    columns[at]?.role === 'quantity' ||
    columns[at]?.gauge !== undefined ||
    ['amount', 'price'].includes(columns[at]?.key ?? '');
  const marked = places.some(
    (at) =>
      columns[at]?.role === 'mark' &&
      (columns[at].rank ?? 0) > -2 &&
      A_MARK.test(text(at)) &&
      /\D/.test(text(at).replaceAll('.', '')),
  );
  if (!labels.length && !marked && above.length < 5000 && addsUp(row, above, sums)) return 'total';
  const figures = places.filter(
    (at) => !labels.includes(at) && columns[at]?.role !== 'mark' && columns[at]?.key !== 'serial',
  );
  const asks = requests && places.some((at) => columns[at]?.role === 'notes');
  const items = columns.some((column) => column?.role === 'quantity') && !columns.some((column) => column?.sized);
  // An item whose description runs on has only its number and its first words.
  if (
    items &&
    places.length === 2 &&
    /^\p{Ll}|\d/u.test(String(below?.cells[places[1] ?? 0] ?? '')) &&
    columns[places[0] ?? 0]?.role === 'mark' &&
    !below?.cells[places[0] ?? 0]
  )
    return 'element';
  if (marked || asks || (figures.length && places.length > 1)) return 'element';
  return labels.length && (labels.length < 3 || row.fault || labels.some((at) => text(at).includes(':')))
    ? 'remark'
    : 'element';
}

/**
 * A bill's description may run on over the rows under its item, and its quantity may stand in the last of them. True when the row has
 * been joined to the item above. A heading for the next items is no such thing: it has no figure, and follows an item that is whole.
 */
function runsOn(row: SheetRow, columns: (Column | undefined)[], item: Line | undefined, next: boolean): boolean {
  const at = columns.findIndex((column) => column?.key === 'element');
  const marks = columns.findIndex((column) => column?.role === 'mark');
  if (item?.kind !== 'element' || !next || row.struck || at < 0 || columns.some((column) => column?.sized))
    return false;
  const [head, text] = [item.row, String(row.cells[at] ?? '')];
  const others = [...row.cells.keys()].filter((i) => i !== at && row.cells[i] !== '');
  if (!text || !head.cells[marks] || others.some((i) => (head.cells[i] ?? '') !== '') || SUM.test(folded(text)))
    return false;
  if (!others.length && !/\d|^\p{Ll}/u.test(text) && A_SIZE.test(String(head.cells[at]))) return false;
  for (const i of others) head.cells[i] = row.cells[i] ?? '';
  head.cells = Array.from(head.cells, (cell, i) =>
    i === at ? `${cell ?? ''}${/^\p{Ll}/u.test(text) ? '' : ','} ${text}` : (cell ?? ''),
  );
  head.fault ??= others.length ? row.fault : undefined;
  return true;
}

/** None when there is no header near the top. */
export async function blocksOf(rows: SheetRow[]): Promise<Block[]> {
  const blocks: Block[] = [];
  let columns: (Column | undefined)[] = [];
  let least = 0;
  for (let at = 0, row = rows[0]; row && (blocks.length || at < HEADER_WITHIN); row = rows[++at]) {
    await pace();
    const lines = blocks.at(-1)?.lines;
    if (!beginsHeader(rows, at, least)) {
      if (!runsOn(row, columns, lines?.at(-1), rows[at - 1]?.number === row.number - 1))
        lines?.push({ row, kind: kindOf(row, columns, lines, rows[at + 1]) });
      continue;
    }
    const { headings, first, last } = headerAt(rows, at, !lines || lines.at(-1)?.kind === 'remark');
    // The remarks just before a later header are its titles.
    const before = lines?.splice(lines.findLastIndex(({ kind }) => kind !== 'remark') + 1).map((line) => line.row);
    const titles = (before ?? rows.slice(0, at)).slice(0, first < at ? -1 : undefined);
    blocks.push({ titles, headings, lines: [] });
    columns = headings.map((heading) => meaningsOf(heading)[0]);
    least = Math.min(2, headerScore(headings) - 1);
    at = last;
  }
  return blocks;
}
