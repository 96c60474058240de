/** Sorts a file's rows into headers, elements and the rest. Every row is either an entry or named in a note. */

import { phrase } from '../core/index.js';
import { excerpt, listNote, placeOf, thousands } from './format.js';
import { type Column, headerScore, meaningsOf, unitAlone } from './headings.js';
import { MAX_ROWS, pace, refused } from './limits.js';
import { type DecimalSign, decimalSign } from './numbers.js';
import { sheetsOf } from './read/index.js';
import { type Cell, columnLetter, filled, rowText, type Sheet, type SheetRow } from './read/sheet.js';

export interface TableColumn extends Column {
  index: number;
  heading: string;
  /** What the heading means to later ranges. */
  rivals: TableColumn[];
}

export interface Table {
  columns: TableColumn[];
  /** Cells from here on have no heading above them. */
  width: number;
  /** The decimal signs that its plain numbers show. */
  signs: Set<DecimalSign>;
}

export interface Entry {
  /** Given when the file has several sheets with elements. */
  sheet?: string;
  table: Table;
  row: SheetRow;
}

export interface Schedule {
  entries: Entry[];
  /** What was not used, and what was taken for granted, in the file as a whole. */
  notes: string[];
}

interface Findings {
  entries: Entry[];
  notes: Set<string>;
  unused: Set<string>;
  skipped: string[];
}

const HEADER_WITHIN = 50;
const TOTAL = /^(?:(?:sub|grand)[ -]?)?(?:totals?|totaal|sum|summe|gesamt)\b/i;
const UNIT_IN_TITLE =
  /\b(?:dimensions|dims|sizes|lengths|units)(?: are)?(?: in|:) ?(mm|cm|m|(?:milli|centi)?met(?:re|er)s|inches|feet)\b/i;

function columnsOf(headings: Cell[], sideUnit: string): TableColumn[] {
  const all = headings.flatMap((heading, index): TableColumn[] => {
    const [column, ...rivals] = meaningsOf(heading).map((own) => {
      const suffix = own.suffix || (own.sized ? sideUnit : '');
      return { ...own, suffix, index, heading: excerpt(String(heading)), rivals: [] };
    });
    return column ? [{ ...column, rivals: column.role === 'mark' || column.role === 'quantity' ? [] : rivals }] : [];
  });
  // Beside a Type column, "Element" holds the marks.
  const typed = all.some(({ key, weak }) => key === 'element' && !weak);
  for (const column of all) {
    if (typed && /^(?:element|member)$/i.test(column.heading))
      Object.assign(column, { role: 'mark', key: 'mark', rivals: [] });
  }
  const chief = (key: string): TableColumn | undefined =>
    all.find((other) => other.key === key && !other.weak) ?? all.find((other) => other.key === key);
  return all.filter((column) =>
    column.role === 'mark' ? column === chief('mark') : !column.weak || chief(column.key)?.weak,
  );
}

/** The headings with their units, when the row below the header holds those. */
function withUnits(header: SheetRow, below: SheetRow | undefined): Cell[] | undefined {
  const cells = below ? filled(below) : [];
  const units = cells.filter((cell) => /[^-]/.test(unitAlone(cell) ?? '')).length;
  const short = cells.every((cell) => unitAlone(cell) || /^\D{1,8}$/.test(String(cell)));
  if (!short || units < Math.min(2, cells.length) || !units) return undefined;
  return header.cells.map((heading, at) => {
    const cell = below?.cells[at] ?? '';
    const [column, unit] = [meaningsOf(heading)[0], unitAlone(cell) ?? cell];
    const measures = column?.role === 'number' || column?.sized;
    return measures && unit && column.suffix !== unit ? `${heading} (${unit})` : heading;
  });
}

/** A sum has no sides and no type, so an element that happens to be marked "Total" is still designed. */
function isTotal(row: SheetRow, { columns }: Table): boolean {
  const [label, ...rest] = filled(row).map((cell) => String(cell).slice(0, 200));
  const sums = rest.every((cell) => /^[\d\s.,']+(?:\p{L}{1,6}[23²³]?)?$/u.test(cell));
  const request = columns.some(({ role, index }) => role === 'notes' && row.cells[index] === label);
  return TOTAL.test(label ?? '') && sums && !(request && /\d/.test(label ?? ''));
}

async function readTables({ name, rows }: Sheet, first: number, found: Findings): Promise<void> {
  const skip = (row: SheetRow): void => {
    found.skipped.push(`${placeOf({ sheet: name, row: row.number })} “${excerpt(rowText(row), 40)}”`);
  };
  const titles = rows.slice(0, first);
  titles.forEach(skip);
  const sideUnit = UNIT_IN_TITLE.exec(titles.map(rowText).join(' '))?.[1]?.toLowerCase() ?? '';
  if (sideUnit) found.notes.add(phrase('schedule.title-unit', { unit: sideUnit }));

  let table: Table = { columns: [], width: 0, signs: new Set() };
  let headings: Cell[] = [];
  let unread = new Set<number>();
  for (let i = first, row = rows[i]; row; row = rows[++i]) {
    await pace();
    if (headerScore(row.cells) > (i === first ? 0 : Math.min(2, table.columns.length - 1))) {
      const twoRows = withUnits(row, rows[i + 1]);
      if (twoRows) i++;
      headings = twoRows ?? row.cells;
      const columns = columnsOf(headings, sideUnit);
      table = { columns, width: headings.findLastIndex((cell) => cell !== '') + 1, signs: new Set() };
      unread = new Set(headings.keys());
      for (const { index } of columns) unread.delete(index);
      for (const at of unread) if (headings[at] !== '') found.unused.add(`“${excerpt(String(headings[at]), 40)}”`);
      if (!columns.some(({ role }) => role === 'quantity')) found.notes.add(phrase('schedule.no-quantity-column'));
    } else if (isTotal(row, table)) skip(row);
    else {
      if (found.entries.push({ sheet: name, table, row }) > MAX_ROWS) throw tooManyRows();
      for (const at of unread) {
        if (headings[at] === '' && (row.cells[at] ?? '') !== '')
          found.unused.add(phrase('schedule.no-heading', { column: columnLetter(at) }));
      }
      for (const { role, index } of table.columns) {
        const sign = role === 'number' && decimalSign(row.cells[index] ?? '');
        if (sign) table.signs.add(sign);
      }
    }
  }
}

const tooManyRows = (): Error => refused('schedule.too-many-rows', { limit: thousands(MAX_ROWS) });

/** A title such as "Type:, Slabs, Notes:" can pass for a header, so a fuller one just below it wins. */
async function headerAt(rows: SheetRow[]): Promise<number> {
  const scores: number[] = [];
  for (const row of rows.slice(0, HEADER_WITHIN)) {
    scores.push(headerScore(row.cells));
    await pace();
  }
  return scores.findIndex((score, i) => score > 0 && score >= (scores[i + 1] ?? 0));
}

export async function readSchedule(bytes: Buffer): Promise<Schedule> {
  const found: Findings = { entries: [], notes: new Set(), unused: new Set(), skipped: [] };
  const passedOver: string[] = [];
  let firstRow: SheetRow | undefined;
  let headed = false;
  for await (const sheet of sheetsOf(bytes)) {
    const first = await headerAt(sheet.rows);
    firstRow ??= sheet.rows[0];
    if (sheet.note) found.notes.add(sheet.note);
    if (first >= 0) {
      if (sheet.cut) throw tooManyRows();
      headed = true;
      await readTables(sheet, first, found);
    } else if (sheet.hidden || sheet.rows.length) {
      passedOver.push(phrase(sheet.hidden ? 'schedule.hidden-sheet' : 'schedule.headless-sheet', { name: sheet.name }));
    }
  }
  const { entries, notes, unused, skipped } = found;
  if (!firstRow) throw refused('schedule.empty');
  if (!headed) throw refused('schedule.no-header', { row: excerpt(rowText(firstRow), 80) });
  if (!entries.length) throw refused('schedule.no-rows');
  if (entries.every(({ sheet }) => sheet === entries[0]?.sheet)) for (const entry of entries) entry.sheet = undefined;

  const named = [
    ...listNote('schedule.unused-columns', [...unused], 40),
    ...listNote('schedule.skipped-rows', skipped, 12),
    ...listNote('schedule.skipped-sheets', passedOver, 20),
  ];
  return { entries, notes: [...named, ...notes] };
}
