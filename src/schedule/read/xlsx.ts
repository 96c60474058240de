/** A workbook's sheets, with each cell as its author sees it: an error, a date or a unit is never lost. */
import { posix } from 'node:path';
import { messageOf, phrase, UserError } from '../../core/index.js';
import { excerpt } from '../format.js';
import { MAX_COLUMNS, MAX_SHEET_ROWS, pace, refused } from '../limits.js';
import { type Archive, openArchive } from './archive.js';
import { type Cell, type Sheet, type SheetRow, trimCell } from './sheet.js';

const MAX_SHEETS = 200;
/** For each list that is kept whole: a few bytes of XML could otherwise add an item, millions of times. */
const MAX_ITEMS = 1_000_000;
const DAY_MS = 86_400_000;
/** 1 January 1970 in Excel's count of days. */
const UNIX_EPOCH = 25_569;

type Relation = Record<'id' | 'type' | 'path', string>;
type Format = (value: number) => Cell;

interface Lookups {
  strings: string[];
  formats: (Format | undefined)[];
}

function limit(count: number, id: string): void {
  if (count > MAX_ITEMS) throw new Error(phrase(id));
}

/** Excel turns "2-4" into a date, whose serial number would pass for a length in millimetres. */
const asDate: Format = (days) => new Date((days - UNIX_EPOCH) * DAY_MS).toJSON()?.slice(0, 10) ?? '#NUM!';

function formatOf(id: number, code = ''): Format | undefined {
  const [positive = ''] = code.slice(0, 255).split(';');
  const signs = positive.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, '');
  if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47) || /[dmyhs]/i.test(signs)) return asDate;
  if (id === 9 || id === 10 || signs.includes('%')) return (value) => `${value * 100}%`;
  // A format such as 0 "cm" is the only place where the unit is written.
  const unit = /[0#l]((?:"[^"]*"|\\.|[ °])+)$/i.exec(positive)?.[1]?.replace(/["\\]/g, '').trim();
  return unit ? (value) => `${String(value).replace(/\.\d{3}$/, '$&0')} ${unit}` : undefined;
}

async function readFormats(archive: Archive, path: string): Promise<Lookups['formats']> {
  const custom = new Map<number, Format | undefined>();
  const formats: Lookups['formats'] = [];
  let inCells = false;
  await archive.visit(path, {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId);
      if (name === 'numFmt') limit(custom.set(id, formatOf(id, formatCode)).size, 'schedule.many-formats');
      else if (name === 'cellXfs') inCells = true;
      else if (name === 'xf' && inCells)
        limit(formats.push(custom.has(id) ? custom.get(id) : formatOf(id)), 'schedule.many-styles');
    },
    close(name) {
      if (name === 'cellXfs') inCells = false;
    },
  });
  return formats;
}

const unescaped = (text: string): string =>
  trimCell(text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))));

async function readStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  let [parts, phonetic] = ['', false];
  await archive.visit(path, {
    open(name) {
      if (name === 'rPh') phonetic = true;
    },
    close(name, text) {
      if (name === 'rPh') phonetic = false;
      else if (name === 't' && !phonetic) parts += text;
      else if (name === 'si') {
        limit(strings.push(unescaped(parts)), 'schedule.many-texts');
        parts = '';
      }
    },
  });
  return strings;
}

function address(reference: string): { column: number; row: number } {
  const [, letters = '', row] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference.toUpperCase()) ?? [];
  if (!row) throw new Error(phrase('schedule.bad-address', { text: excerpt(reference, 20) }));
  return {
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
    row: Number(row),
  };
}

function cellValue({ t: type = 'n', s: style }: Record<string, string>, text: string, lookups: Lookups): Cell {
  if (type === 's') return text ? (lookups.strings[Number(text)] ?? '#REF!') : '';
  if (type === 'b') return text === '1' ? 'yes' : 'no';
  const number = Number(text);
  if (type !== 'n' || !text.trim() || !Number.isFinite(number)) return unescaped(text);
  // Excel shows 15 digits, and keeps the noise of its arithmetic in the 17th.
  const value = Number(number.toPrecision(15));
  return lookups.formats[Number(style)]?.(value) ?? value;
}

/** A cell merged down several rows speaks for each of them. */
async function spreadMerged(rows: SheetRow[], ranges: string[]): Promise<void> {
  const indexes = new Map(rows.map((row, i) => [row.number, i]));
  let spread = 0;
  for (const range of ranges) {
    await pace();
    const [first, last] = range.split(':', 2).map(address);
    const top = first && indexes.get(first.row);
    if (!first || !last || top === undefined) continue;
    const value = rows[top]?.cells[first.column] ?? '';
    for (let i = top + 1, row = rows[i]; row && value !== '' && row.number <= last.row; row = rows[++i]) {
      limit(++spread, 'schedule.many-merges');
      row.merged = (row.merged ?? new Map()).set(first.column, value);
    }
  }
}

async function readSheet(archive: Archive, path: string, lookups: Lookups): Promise<Pick<Sheet, 'rows' | 'cut'>> {
  const rows: SheetRow[] = [];
  const merged: string[] = [];
  let row: SheetRow = { number: 0, cells: [] };
  let attributes: Record<string, string> = {};
  let column = -1;
  let content: string | undefined;
  let [formula, phonetic] = [false, false];

  const endCell = (): void => {
    const uncalculated = formula && (content === undefined || (content === '' && attributes.t !== 'str'));
    const value = uncalculated ? '#UNCALCULATED!' : cellValue(attributes, content ?? '', lookups);
    if (value === '') return;
    if (column >= MAX_COLUMNS) row.fault = phrase('schedule.too-wide', { limit: MAX_COLUMNS });
    else {
      while (row.cells.length < column) row.cells.push('');
      row.cells[column] = value;
    }
  };
  await archive.visit(path, {
    open(name, own) {
      if (name === 'c') {
        [attributes, content, formula] = [own, undefined, false];
        column = own.r ? address(own.r).column : column + 1;
      } else if (name === 'row') {
        const number = own.r ? address(`A${own.r}`).row : row.number + 1;
        row = { number, cells: [], hidden: own.hidden === '1' || own.hidden === 'true' };
        column = -1;
      } else if (name === 'f') formula = true;
      else if (name === 'rPh') phonetic = true;
      else if (name === 'mergeCell' && own.ref) limit(merged.push(own.ref), 'schedule.many-merges');
    },
    close(name, text) {
      if (name === 'v' || (name === 't' && !phonetic)) content = (content ?? '') + text;
      else if (name === 'rPh') phonetic = false;
      else if (name === 'c') endCell();
      else if (name === 'row' && (row.cells.length || row.fault)) rows.push(row);
    },
    done: () => rows.length > MAX_SHEET_ROWS,
  });
  await spreadMerged(rows, merged);
  return { rows, cut: rows.length > MAX_SHEET_ROWS };
}

/** The parts that one part refers to, each with its id and the last word of its type. */
async function relations(archive: Archive, part: string): Promise<Relation[]> {
  const { dir, base } = posix.parse(part);
  const list = posix.join(dir, '_rels', `${base}.rels`);
  const found: Relation[] = [];
  if (!archive.has(list)) return found;
  await archive.visit(list, {
    open(name, { Id: id = '', Type: type = '', Target: target = '' }) {
      if (name === 'Relationship')
        found.push({ id, type: posix.basename(type), path: posix.resolve('/', dir, target).slice(1) });
    },
    done: () => found.length > 10 * MAX_SHEETS,
  });
  return found;
}

async function* workbookSheets(bytes: Buffer): AsyncGenerator<Sheet> {
  const archive = await openArchive(bytes);
  const workbook =
    (await relations(archive, '')).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (!/workbook[^/]*\.xml$/i.test(workbook) || !archive.has(workbook)) throw refused('schedule.not-a-workbook');
  const listed: Record<string, string>[] = [];
  await archive.visit(workbook, {
    open(name, attributes) {
      if (name === 'sheet' && listed.push(attributes) > MAX_SHEETS)
        throw refused('schedule.too-many-sheets', { limit: MAX_SHEETS });
    },
  });
  const parts = await relations(archive, workbook);
  const part = (type: string): string | undefined =>
    [parts.find((other) => other.type === type)?.path, `xl/${type}.xml`].find((path) => path && archive.has(path));
  const [strings, styles] = [part('sharedStrings'), part('styles')];
  const lookups = {
    strings: strings ? await readStrings(archive, strings) : [],
    formats: styles ? await readFormats(archive, styles) : [],
  };
  for (const attributes of listed) {
    const name = excerpt(unescaped(attributes.name ?? ''), 40);
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const path = parts.find((other) => other.id === id)?.path ?? phrase('schedule.sheet', { name });
    if (/hidden/i.test(attributes.state ?? '')) yield { name, rows: [], hidden: true };
    else yield { name, ...(await readSheet(archive, path, lookups)) };
  }
}

export async function* xlsxSheets(bytes: Buffer): AsyncGenerator<Sheet> {
  try {
    yield* workbookSheets(bytes);
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = messageOf(error);
    if (cause.startsWith('too many bytes')) throw refused('schedule.false-size');
    throw refused('schedule.damaged', { cause: excerpt(cause, 80).replace(/\.$/, '') });
  }
}
