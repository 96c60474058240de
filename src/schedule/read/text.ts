/** CSV, and rows pasted from a spreadsheet. */
import { finished } from 'node:stream/promises';
import { parse } from 'csv-parse';
import { phrase, UserError } from '../../core/index.js';
import { thousands } from '../format.js';
import { MAX_COLUMNS, MAX_SHEET_ROWS, pace, refused } from '../limits.js';
import { decode } from './decode.js';
import { withInchesMended } from './inches.js';
import { layoutOf, unfenced } from './pasted.js';
import { isRule, MAX_RULES } from './pieces.js';
import { type Sheet, type SheetRow, trimCell } from './sheet.js';
import { spacedRows } from './spaced.js';

/** Small, because csv-parse builds an error for each row whose length differs from the first's. */
const CHUNK = 1024;
const MAX_ROW_LENGTH = 128 * 1024;
/** Rows of bare separators cost time too. */
const MAX_RECORDS = 100_000;
const DECLARED = /^"?sep=([,;|\t])"?[,;\t]*(?:\r\n?|\n)/i;

/** Excel saves every formatted row, so a file may end in a million that hold only separators. */
async function withoutBlankEnd(text: string): Promise<string> {
  const step = 64 * 1024;
  let end = text.length;
  while (end > 2 * step && !/[^\s,;|]/.test(text.slice(end - step, end))) {
    end -= step;
    await pace();
  }
  // Old exports end in Ctrl-Z, or are padded with zeros.
  while (end > 0 && '\x1a\0'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** A stray quotation mark makes one cell of everything up to the next, rows and all. */
function holdsRows(cell: string, delimiter: string, width: number): boolean {
  const [, ...lines] = cell.split(/[\r\n]+/, 100);
  return lines.some((line) => line.split(delimiter, MAX_COLUMNS).length >= Math.max(3, width - 2));
}

function rowOf(record: string[], number: number, delimiter: string): SheetRow | undefined {
  const last = record.findLastIndex((cell) => cell.trim() !== '');
  // Excel's ="0012" keeps a mark's zeros.
  const cells = record
    .slice(0, Math.min(last + 1, MAX_COLUMNS))
    .map((cell) => trimCell(cell).replace(/^="(.*)"$/, '$1'));
  if (last >= MAX_COLUMNS) return { number, cells, fault: phrase('schedule.too-wide', { limit: MAX_COLUMNS }) };
  if (!cells.some(Boolean)) return undefined;
  const swallows = cells.some((cell) => /[\r\n]/.test(cell) && holdsRows(cell, delimiter, record.length));
  if (swallows) throw refused('schedule.quote', { row: number });
  return { number, cells };
}

function* chunksOf(parts: Iterable<string>): Generator<string> {
  let rest = '';
  for (const part of parts) {
    rest += part;
    while (rest.length > CHUNK) {
      // A chunk must not end between the halves of an emoji.
      const end = CHUNK + Number((rest.codePointAt(CHUNK - 1) ?? 0) > 0xffff);
      yield rest.slice(0, end);
      rest = rest.slice(end);
    }
  }
  yield rest;
}

/** In a `framed` table a bar stands before the first column too. */
async function delimitedRows(text: string, delimiter: string, framed: boolean): Promise<Pick<Sheet, 'rows' | 'cut'>> {
  const rows: SheetRow[] = [];
  let failure: unknown;
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
    ltrim: delimiter !== '\t',
    on_record: (record: string[]) => {
      if (framed && !record[0]?.trim()) record.shift();
      const row = rowOf(record, ++records + parser.info.empty_lines, delimiter);
      if (row && !row.fault && isRule(row.cells.join(''))) rules++;
      else if (row) rows.push(row);
      return null;
    },
  });
  let [records, rules] = [0, 0];
  const passed = (): number => records + parser.info.empty_lines;
  const ended = finished(parser.resume()).catch((error: unknown) => {
    failure = error;
  });

  let [at, rowBegan] = [0, 0];
  for (const chunk of chunksOf(withInchesMended(text, delimiter))) {
    if (failure) break;
    const before = passed();
    at += chunk.length;
    await new Promise((resolve) => parser.write(chunk, resolve));
    if (rows.length > MAX_SHEET_ROWS || rules > MAX_RULES) return { rows, cut: true };
    if (records > MAX_RECORDS) throw refused('schedule.too-many-blank', { limit: thousands(MAX_RECORDS) });
    if (passed() > before) rowBegan = at;
    else if (at - rowBegan > MAX_ROW_LENGTH) throw refused('schedule.endless-row', { row: passed() + 1 });
    await pace();
  }
  parser.end();
  await ended;
  if (failure) throw failure instanceof UserError ? failure : refused('schedule.quote', { row: passed() + 1 });
  return { rows };
}

export async function textSheet(bytes: Buffer): Promise<Sheet> {
  const decoded = await decode(bytes);
  const whole = await withoutBlankEnd(unfenced(decoded.text));
  await pace();
  const [declaration = '', declared] = DECLARED.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const layout = layoutOf(text);
  const separator = declared ?? layout?.separator ?? '\t';
  // An export whose first heading is empty also begins with a bar, but does not end with one, and its rows need not.
  const opens = (line: string): boolean => line.trimStart().startsWith(separator);
  const [header = '', first = header] = [layout?.header, layout?.below[0]];
  const framed = '|│'.includes(separator) && opens(header) && (header.trimEnd().endsWith(separator) || opens(first));
  const rows = await (separator === ' ' ? spacedRows(text) : delimitedRows(text, separator, framed));
  return { ...rows, note: decoded.note };
}
