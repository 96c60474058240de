/** Sorts a file's rows into headers, elements and the rest. Every row is either an entry or named in a note. */
import { type Column, columnOf, headerScore, SIDES, unitAlone } from './headings.js';
import { excerpt, MAX_ROWS, refused, thousands, wording } from './limits.js';
import { type DecimalSign, decimalSign } from './numbers.js';
import { pace } from './pace.js';
import { sheetsOf } from './read/index.js';
import { type Cell, columnLetter, filled, rowText, type Sheet, type SheetRow } from './read/sheet.js';

export interface TableColumn extends Column {
  index: number;
  heading: string;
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

/** The first few, and how many more there are. */
export function listed(items: string[], most: number): string {
  const more = items.length > most ? ` and ${thousands(items.length - most)} more` : '';
  return items.slice(0, most).join(', ') + more;
}

function columnsOf(headings: Cell[], sideUnit: string): TableColumn[] {
  const all = headings.flatMap((heading, index): TableColumn[] => {
    const column = columnOf(heading);
    if (!column) return [];
    const suffix = column.suffix || ([...SIDES, 'size'].includes(column.key) ? sideUnit : '');
    return [{ ...column, suffix, index, heading: excerpt(String(heading)) }];
  });
  // Beside a Type column, "Element" holds the marks.
  const typed = all.some(({ key, weak }) => key === 'element' && !weak);
  for (const column of all) {
    if (typed && /^(?:element|member)$/i.test(column.heading)) Object.assign(column, { role: 'mark', key: 'mark' });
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
    const [column, unit] = [columnOf(heading), unitAlone(cell) ?? cell];
    const measures = column?.role === 'number' || column?.key === 'size';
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
    found.skipped.push(`${name ? `${name} ` : ''}row ${row.number} “${excerpt(rowText(row), 40)}”`);
  };
  const titles = rows.slice(0, first);
  titles.forEach(skip);
  const sideUnit = UNIT_IN_TITLE.exec(titles.map(rowText).join(' '))?.[1]?.toLowerCase() ?? '';
  if (sideUnit) found.notes.add(wording('title-unit', { unit: sideUnit }));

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
      if (!columns.some(({ role }) => role === 'quantity')) found.notes.add(wording('no-quantity-column'));
    } else if (isTotal(row, table)) skip(row);
    else {
      if (found.entries.push({ sheet: name, table, row }) > MAX_ROWS) throw tooManyRows();
      for (const at of unread) {
        if (headings[at] === '' && (row.cells[at] ?? '') !== '') found.unused.add(`${columnLetter(at)} (no heading)`);
      }
      for (const { role, index } of table.columns) {
        const sign = role === 'number' && decimalSign(row.cells[index] ?? '');
        if (sign) table.signs.add(sign);
      }
    }
  }
}

const tooManyRows = (): Error => refused('too-many-rows', { limit: thousands(MAX_ROWS) });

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
      passedOver.push(`“${sheet.name}” (${sheet.hidden ? 'hidden' : 'no header that I know'})`);
    }
  }
  const { entries, notes, unused, skipped } = found;
  if (!firstRow) throw refused('empty');
  if (!headed) throw refused('no-header', { row: excerpt(rowText(firstRow), 80) });
  if (!entries.length) throw refused('no-rows');
  if (entries.every(({ sheet }) => sheet === entries[0]?.sheet)) for (const entry of entries) entry.sheet = undefined;

  const lists: [string, string[], number][] = [
    ['unused-columns', [...unused], 40],
    ['skipped-rows', skipped, 12],
    ['skipped-sheets', passedOver, 20],
  ];
  const named = lists.flatMap(([id, items, most]) =>
    items.length ? [wording(id, { list: listed(items, most) })] : [],
  );
  return { entries, notes: [...named, ...notes] };
}
