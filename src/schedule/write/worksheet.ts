/** One sheet of the workbook as XML, a row at a time. */
import { type Cell, percent, phrase } from '../../core/index.js';
import { columnLetter } from '../read/sheet.js';
import type { Column } from './columns.js';
import { MAIN, type Style, styleIndex } from './styles.js';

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

export interface Worksheet {
  name: string;
  /** The ranges that are printed on every page, such as "$1:$2". */
  titles: string[];
  xml: Iterable<string>;
}

/** The most that Excel takes in a cell, and in a row's height. */
const MAX_TEXT = 32_767;
const MAX_HEIGHT = 409;
const LINE_HEIGHT = 14;
const PADDING = 6;
/** In characters: what a landscape page holds while it can still be read, and how far a note runs. */
const PAGE_WIDTH = 230;
const NOTE_WIDTH = 130;

/** A lone surrogate becomes "�" when it is encoded. Control characters have the format's own escape. */
export function escaped(text: string): string {
  return text.replace(/[&<>"\uFFFE\uFFFF]|[^\P{Cc}\t\n]|_(?=x[\da-fA-F]{4}_)/gu, (sign) => {
    const code = sign.charCodeAt(0);
    return '&<>"'.includes(sign) ? `&#${code};` : `_x${code.toString(16).toUpperCase().padStart(4, '0')}_`;
  });
}

function cellXml(column: number, row: number, cell: Cell, style: Style): string {
  const start = `<c r="${columnLetter(column)}${row}" s="${styleIndex(style)}"`;
  if (cell === undefined || cell === '') return `${start}/>`;
  if (typeof cell === 'number') return `${start}><v>${cell}</v></c>`;
  const text = cell.length > MAX_TEXT ? `${cell.slice(0, MAX_TEXT - 1).replace(/\p{Cs}$/u, '')}…` : cell;
  return `${start} t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
}

/** Errs towards a line too many, as words wrap whole and fonts differ. */
function linesOf(cell: Cell, width: number): number {
  if (typeof cell !== 'string') return 1;
  return cell.split('\n').reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / (width - 2))), 0);
}

/** A row is given its height, since not every program fits it to wrapped text, and none to merged cells. */
function rowXml(row: number, lines: number, cells: string[]): string {
  const height = Math.min(MAX_HEIGHT, lines * LINE_HEIGHT + PADDING);
  return `<row r="${row}" ht="${height}" customHeight="1">${cells.join('')}</row>`;
}

function itemXml<T>({ columns, flagged }: Page<T>, item: T, row: number): string {
  const textStyle = flagged?.(item) ? 'flagged' : 'text';
  let lines = 1;
  const cells = columns.map(({ value, unit, width }, i) => {
    const cell = value(item);
    lines = Math.max(lines, linesOf(cell, width));
    if (typeof cell !== 'number') return cellXml(i, row, cell, textStyle);
    // Rounded up as everywhere else, which a number format would not do.
    const shown = unit === 'percent' ? Number.parseFloat(percent(cell)) / 100 : cell;
    return cellXml(i, row, Number(shown.toPrecision(12)), unit ?? 'whole');
  });
  return rowXml(row, lines, cells);
}

function headerXml<T>(columns: Column<T>[], row: number): string {
  const lines = Math.max(...columns.map(({ heading, width }) => linesOf(phrase(heading), width)));
  const cells = columns.map(({ heading }, i) => cellXml(i, row, phrase(heading), 'heading'));
  return rowXml(row, lines, cells);
}

function viewXml(rows: number, columns: number): string {
  const split = `${columns ? `xSplit="${columns}" ` : ''}ySplit="${rows}"`;
  const pane = `topLeftCell="${columnLetter(columns)}${rows + 1}" activePane="${columns ? 'bottomRight' : 'bottomLeft'}"`;
  return `<sheetViews><sheetView workbookViewId="0"><pane ${split} ${pane} state="frozen"/></sheetView></sheetViews>`;
}

function printXml(width: number): string {
  return (
    '<pageMargins left="0.4" right="0.4" top="0.5" bottom="0.6" header="0.3" footer="0.3"/>' +
    `<pageSetup paperSize="9" fitToWidth="${Math.ceil(width / PAGE_WIDTH)}" fitToHeight="0" pageOrder="overThenDown" orientation="landscape"/>` +
    '<headerFooter><oddFooter>&amp;L&amp;F: &amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>'
  );
}

function* sheetXml<T>(page: Page<T>, head: number): Generator<string> {
  const { banner, columns, items, notes, keyColumns = 0 } = page;
  const widthOf = (from: number, to?: number): number =>
    columns.slice(from, to).reduce((sum, { width }) => sum + width, 0);
  const merges: string[] = [];
  const within = columns.findLastIndex((_, i) => widthOf(keyColumns, i) < NOTE_WIDTH);
  const across = (row: number, text: string, style: Style): string => {
    merges.push(`<mergeCell ref="${columnLetter(keyColumns)}${row}:${columnLetter(within)}${row}"/>`);
    return rowXml(row, linesOf(text, widthOf(keyColumns, within + 1)), [cellXml(keyColumns, row, text, style)]);
  };
  const last = `${columnLetter(columns.length - 1)}${head + items.length}`;
  const widths = columns.map(({ width }, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`);

  yield `<worksheet xmlns="${MAIN}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>${viewXml(head, keyColumns)}`;
  yield `<cols>${widths.join('')}</cols><sheetData>`;
  if (banner) yield across(1, banner.text, banner.alarm ? 'alarm' : 'banner');
  yield headerXml(columns, head);
  for (const [i, item] of items.entries()) yield itemXml(page, item, head + 1 + i);
  for (const [i, note] of notes.entries()) yield across(head + items.length + 2 + i, note, 'note');
  yield '</sheetData>';
  if (merges.length) yield `<mergeCells count="${merges.length}">${merges.join('')}</mergeCells>`;
  yield printXml(widthOf(0));
  // Excel would otherwise offer to turn product numbers and marks into numbers.
  yield `<ignoredErrors><ignoredError sqref="A1:${last}" numberStoredAsText="1"/></ignoredErrors></worksheet>`;
}

export function worksheetOf<T>(page: Page<T>): Worksheet {
  const head = page.banner ? 2 : 1;
  const keys = page.keyColumns ? [`$A:$${columnLetter(page.keyColumns - 1)}`] : [];
  return { name: page.name, titles: [...keys, `$1:$${head}`], xml: sheetXml(page, head) };
}
