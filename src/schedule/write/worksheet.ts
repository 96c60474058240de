/** Lays out one sheet of the workbook, a row at a time. */
import { type Cell, percent, phrase } from '../../core/index.js';
import type { Column } from './columns.js';
import type { Style } from './styles.js';
import { cellText } from './text.js';

export interface Page<T> {
  name: string;
  /** Above the header, and so on every printed page. */
  banner?: { text: string; alarm: boolean };
  columns: Column<T>[];
  items: T[];
  /** Items whose texts are tinted. */
  flagged?(item: T): boolean;
  notes: string[];
  /** The first columns, which stay in view and are printed on every page. */
  keyColumns?: number;
}

export interface Row {
  /** In points. Not every program fits a row to wrapped text, and none to merged cells. */
  height?: number;
  cells: ({ value: Cell; style: Style; columnSpan?: number } | null)[];
}

export interface Worksheet {
  name: string;
  widths: number[];
  /** How many rows and columns stay in view and are printed on every page. */
  keyRows: number;
  keyColumns: number;
  rows: Iterable<Row>;
}

/** The most that Excel takes. */
const MAX_HEIGHT = 409;
const LINE_HEIGHT = 14;
const PADDING = 6;
/** How far a note runs, in characters. */
const NOTE_WIDTH = 130;

/** Errs towards a line too many, as words wrap whole and fonts differ. */
function linesOf(cell: Cell, width: number): number {
  if (typeof cell !== 'string') return 1;
  return cell.split('\n').reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / (width - 2))), 0);
}

const heightOf = (lines: number): number => Math.min(MAX_HEIGHT, lines * LINE_HEIGHT + PADDING);

function itemRow<T>({ columns, flagged }: Page<T>, item: T): Row {
  const tinted = flagged?.(item);
  let lines = 1;
  const cells = columns.map(({ value, unit, width }): Row['cells'][number] => {
    const cell = value(item);
    lines = Math.max(lines, linesOf(cell, width));
    if (cell === undefined || cell === '') return { value: undefined, style: tinted ? 'flaggedEmpty' : 'empty' };
    if (typeof cell === 'string') return { value: cellText(cell), style: tinted ? 'flagged' : 'text' };
    // Rounded up as everywhere else, which a number format would not do.
    const shown = unit === 'percent' ? Number.parseFloat(percent(cell)) / 100 : cell;
    return { value: Number(shown.toPrecision(12)), style: unit ?? 'whole' };
  });
  return { height: heightOf(lines), cells };
}

function headerRow<T>(columns: Column<T>[]): Row {
  return {
    height: heightOf(Math.max(...columns.map(({ heading, width }) => linesOf(phrase(heading), width)))),
    cells: columns.map(({ heading }) => ({ value: cellText(phrase(heading)), style: 'heading' })),
  };
}

/** One text in merged cells, beside the key columns. */
function rowAcross<T>({ columns, keyColumns = 0 }: Page<T>, text: string, style: Style): Row {
  let [width, columnSpan] = [0, 0];
  for (const column of columns.slice(keyColumns)) {
    if (width >= NOTE_WIDTH) break;
    width += column.width;
    columnSpan++;
  }
  const cells: Row['cells'] = Array.from({ length: keyColumns + columnSpan }, () => null);
  cells[keyColumns] = { value: cellText(text), style, columnSpan };
  return { height: heightOf(linesOf(text, width)), cells };
}

function* rowsOf<T>(page: Page<T>): Generator<Row> {
  const { banner, columns, items, notes } = page;
  if (banner) yield rowAcross(page, banner.text, banner.alarm ? 'alarm' : 'banner');
  yield headerRow(columns);
  for (const item of items) yield itemRow(page, item);
  yield { cells: [] };
  for (const note of notes) if (note) yield rowAcross(page, note, 'note');
}

export const worksheetOf = <T>(page: Page<T>): Worksheet => ({
  name: page.name,
  widths: page.columns.map(({ width }) => width),
  keyRows: page.banner ? 2 : 1,
  keyColumns: page.keyColumns ?? 0,
  rows: rowsOf(page),
});
