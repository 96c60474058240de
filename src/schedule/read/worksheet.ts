/** One sheet of a workbook, with each cell as its author sees it: an error, a date or a unit is never lost. */
import { phrase } from '../../core/index.js';
import { excerpt } from '../format.js';
import { MAX_COLUMNS, MAX_SHEET_ROWS, pace } from '../limits.js';
import { type Archive, isTrue, limit } from './archive.js';
import type { Cell, Sheet, SheetRow } from './sheet.js';
import { type Text, textReader, unescaped } from './strings.js';
import type { Style } from './styles.js';

interface Lookups {
  strings: Text[];
  styles: Style[];
}

/** A `<c>`, as it was written. */
interface RawCell {
  type: string;
  style?: string;
  value?: string;
  formula?: boolean;
}

function address(reference: string): { column: number; row: number } {
  const [, letters = '', row] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference.toUpperCase()) ?? [];
  if (!row) throw new Error(phrase('schedule.bad-address', { text: excerpt(reference, 20) }));
  return {
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
    row: Number(row),
  };
}

function contentOf({ type, style, value, formula }: RawCell, inline: Text, lookups: Lookups): Text | number {
  // Some writers give a cell both a value and an inline text. Its type says which one is shown.
  if (inline && (type === 'inlineStr' || !value)) return inline;
  if (!value) return formula && (value === undefined || type !== 'str') ? '#UNCALCULATED!' : '';
  if (type === 's') return lookups.strings[Number(value)] ?? '#REF!';
  if (type === 'b') return isTrue(value) ? 'yes' : 'no';
  if (type === 'd') return value.trim().replace(/(?<=\d)T.*/, '');
  const number = Number(value);
  if (type !== 'n' || !value.trim() || !Number.isFinite(number)) return unescaped(value);
  // Excel shows 15 digits, and keeps the noise of its arithmetic in the 17th.
  const rounded = Number(number.toPrecision(15));
  return lookups.styles[Number(style)]?.format?.(rounded) ?? rounded;
}

function flag(row: SheetRow, kind: 'struck' | 'amended', column: number): void {
  row[kind] = (row[kind] ?? new Set<number>()).add(column);
}

function put(row: SheetRow, column: number, content: Text | number, struckStyle: boolean): void {
  const rich = typeof content === 'object';
  const whole: Cell = rich ? content.whole : content;
  if (whole === '') return;
  if (column >= MAX_COLUMNS) {
    row.fault = phrase('schedule.too-wide', { limit: MAX_COLUMNS });
    return;
  }
  const standing = rich ? content[struckStyle ? 'inStruckCell' : 'inPlainCell'] : struckStyle ? '' : whole;
  while (row.cells.length < column) row.cells.push('');
  row.cells[column] = standing === '' ? whole : standing;
  if (standing !== whole) flag(row, standing === '' ? 'struck' : 'amended', column);
}

/** A cell merged down several rows speaks for each of them, and one merged across has a span in each. */
async function spreadMerged(rows: SheetRow[], ranges: string[]): Promise<void> {
  const indexes = new Map(rows.map((row, i) => [row.number, i]));
  let spread = 0;
  for (const range of ranges) {
    await pace();
    const [first, last] = range.split(':', 2).map(address);
    const at = (first && indexes.get(first.row)) ?? -1;
    const top = rows[at];
    if (!first || !last || !top) continue;
    const { column } = first;
    const value = top.cells[column] ?? '';
    for (let i = at, row = rows[i]; row && value !== '' && row.number <= last.row; row = rows[++i]) {
      if (last.column > column)
        row.spans = (row.spans ?? new Map()).set(column, Math.min(last.column, MAX_COLUMNS - 1));
      if (row === top) continue;
      limit(++spread, 'schedule.many-merges');
      row.merged = (row.merged ?? new Map()).set(column, value);
      for (const kind of ['struck', 'amended'] as const) if (top[kind]?.has(column)) flag(row, kind, column);
    }
  }
}

export async function readSheet(
  archive: Archive,
  path: string,
  lookups: Lookups,
): Promise<Pick<Sheet, 'rows' | 'cut'>> {
  const rows: SheetRow[] = [];
  const merged: string[] = [];
  const inline = textReader();
  let row: SheetRow = { number: 0, cells: [] };
  let rowStyle: string | undefined;
  let cell: RawCell = { type: 'n' };
  let column = -1;

  await archive.visit(path, {
    open(name, own) {
      if (name === 'c') {
        cell = { type: own.t ?? 'n', style: own.s };
        column = own.r ? address(own.r).column : column + 1;
      } else if (name === 'row') {
        const number = own.r ? address(`A${own.r}`).row : row.number + 1;
        row = { number, cells: [], hidden: isTrue(own.hidden) };
        [rowStyle, column] = [isTrue(own.customFormat) ? own.s : undefined, -1];
      } else if (name === 'f') cell.formula = true;
      else if (name === 'mergeCell' && own.ref) limit(merged.push(own.ref), 'schedule.many-merges');
      else inline.open(name, own);
    },
    close(name, text) {
      if (name === 'v') cell.value = text;
      else if (name === 'c') {
        const struck = lookups.styles[Number(cell.style ?? rowStyle)]?.struck ?? false;
        put(row, column, contentOf(cell, inline.take(), lookups), struck);
      } else if (name === 'row' && (row.cells.length || row.fault)) rows.push(row);
      else inline.close(name, text);
    },
    done: () => rows.length > MAX_SHEET_ROWS,
  });
  await spreadMerged(rows, merged);
  return { rows, cut: rows.length > MAX_SHEET_ROWS };
}
