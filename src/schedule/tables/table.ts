/** A file's tables and their rows. Every row is either an entry or named in a note. */

import { phrase } from '../../core/index.js';
import type { Said } from '../../store/schedules.js';
import { excerpt, listNote, placeOf, thousands } from '../format.js';
import { MAX_ROWS, pace, refused } from '../limits.js';
import { sheetsOf } from '../read/index.js';
import { type Cell, rowText, type SheetRow } from '../read/sheet.js';
import type { ColumnCorrection } from '../replies/columns.js';
import { type Correction, correctionsOf } from '../replies/index.js';
import { type DecimalSign, decimalSign } from '../rows/numbers.js';
import { elementIn, warningIn } from '../rows/stops.js';
import { folded } from './glossary.js';
import { type Block, blocksOf, DITTO } from './layout.js';
import { perPart, remarksOf, type Setting, SIZES, settingsOf, unitsIn } from './remarks.js';
import { markSuperseded } from './revisions.js';
import { columnsOf, type TableColumn } from './roles.js';
import { settleScales } from './scales.js';
import { toldColumns, toldUnits } from './told.js';
import { unitAndRest } from './units.js';

export interface Table {
  sheet?: string;
  headings: Cell[];
  columns: TableColumn[];
  /** The columns that someone said to pass over. */
  ignored: Set<number>;
  /** Cells from here on have no heading above them. */
  width: number;
  /** The decimal signs that its plain numbers show. */
  signs: Set<DecimalSign>;
  /** Some side with no unit can only be in millimetres. */
  millimetres: boolean;
  /** In most rows the price is the rate times the quantity. */
  priced: boolean;
}

export interface Entry extends Setting {
  /** Given when the file has several sheets with elements. */
  sheet?: string;
  table: Table;
  row: SheetRow;
  /** The row that has its mark at another revision, which is or may be the later. */
  revisedIn?: number;
}

export interface Schedule {
  /** Those of its first table, by which a reply may name a column. */
  headings: string[];
  corrections: Correction[];
  entries: Entry[];
  /** What was not used, and what was taken for granted, in the file as a whole. */
  notes: string[];
}

const tooManyRows = (): Error => refused('schedule.too-many-rows', { limit: thousands(MAX_ROWS) });

const rowsOf = ({ lines }: Block): SheetRow[] => lines.flatMap(({ row, kind }) => (kind === 'element' ? row : []));

/** A report repeats its header on each page, and the pages are one table. */
function joinPages(blocks: Block[]): Block[] {
  const tables: Block[] = [];
  for (const block of blocks) {
    const last = tables.at(-1);
    const same = last?.headings.join('\t') === block.headings.join('\t');
    if (
      !last ||
      !same ||
      Object.keys(unitsIn(block.titles.map(rowText))).some(
        (key) => unitsIn(block.titles.map(rowText))[key] !== unitsIn(last.titles.map(rowText))[key],
      )
    )
      tables.push(block);
    else
      for (const line of [...block.titles.map((row) => ({ row, kind: 'remark' as const })), ...block.lines])
        last.lines.push(line);
  }
  return tables;
}

function tableOf(block: Block, sheet: string | undefined, inherited: string[], corrections: ColumnCorrection[]): Table {
  const { headings } = block;
  const remarks = remarksOf(block)
    .slice(0, 200)
    .map((row) => rowText(row).slice(0, 500));
  const told = toldColumns(corrections, headings);
  const units = { ...unitsIn(inherited), ...unitsIn(remarks) };
  const titled = columnsOf(headings, rowsOf(block), told).map((column): TableColumn => {
    const withUnit = (own: TableColumn): TableColumn => {
      const unit = own.sized ? (units[own.key] ?? units[SIZES]) : own.gauge && units[own.gauge];
      return unit && !unitAndRest(own.suffix)[0]
        ? { ...own, suffix: `${unit} ${own.suffix}`.trim(), source: 'schedule.from-title' }
        : own;
    };
    const doubtful =
      column.doubtful ||
      (column.role === 'quantity' && !column.told && column.basis !== 'total' && perPart(remarks) !== undefined);
    return { ...withUnit(column), doubtful, rivals: column.rivals.map(withUnit) };
  });
  const columns = toldUnits(corrections, titled);
  const width =
    Math.max(
      headings.findLastIndex((cell) => cell !== ''),
      ...told.keys(),
    ) + 1;
  const ignored = new Set([...told].flatMap(([index, heading]) => (heading ? [] : index)));
  return { sheet, headings, columns, ignored, width, signs: new Set(), millimetres: false, priced: false };
}

/** A ditto mark stands for the cell above. Before other words it stands for the kind of element, with what would stop it. */
function undoDittos(row: SheetRow, above: SheetRow | undefined, columns: TableColumn[]): void {
  for (const [at, cell] of above ? row.cells.entries() : []) {
    const column = columns.find(({ index }) => index === at);
    if (typeof cell !== 'string' || !cell || column?.role === 'mark') continue;
    const [earlier, [, first = '', rest] = []] = [
      above?.cells[at] ?? '',
      /^(\S+?)\.?,? (.*)$/s.exec(cell) ?? undefined,
    ];
    if (
      DITTO.test(
        folded(cell.slice(0, 20))
          .replace(/[-.\s]+/g, ' ')
          .trim(),
      )
    )
      row.cells[at] = earlier;
    else if (column?.key === 'element' && DITTO.test(folded(first).replaceAll('.', '')))
      row.cells[at] = [warningIn(String(earlier)), elementIn(String(earlier)), rest].filter(Boolean).join(' ');
  }
}

async function entriesOf(block: Block, table: Table): Promise<Entry[]> {
  const { sheet, columns } = table;
  const marks = columns.find(({ role }) => role === 'mark');
  const settings = settingsOf(block, sheet ?? '', (row) => String(row.cells[marks?.index ?? -1] ?? ''));
  const entries: Entry[] = [];
  for (const [i, { row, kind }] of block.lines.entries()) {
    if (kind !== 'element') continue;
    await pace();
    undoDittos(row, entries.at(-1)?.row, columns);
    entries.push({ sheet, table, row, ...settings[i] });
    for (const { role, index } of columns) {
      const sign = (role === 'number' || role === 'aside') && decimalSign(row.cells[index] ?? '');
      if (sign) table.signs.add(sign);
    }
  }
  // Nobody orders only whole thousands, so a column of "2,000" and "5,000" has three decimals.
  for (const { index } of columns.filter(({ role }) => role === 'quantity')) {
    const signs = entries.map(
      ({ row }) => /^\d{1,3}([.,])000\b/.exec(String(row.cells[index]))?.[1] as DecimalSign | undefined,
    );
    const [sign, ...others] = signs.flatMap((each) => each ?? []);
    if (sign && others.length >= Math.max(1, 0.6 * entries.length - 1)) table.signs.add(sign);
  }
  markSuperseded(
    entries,
    marks,
    columns.find(({ key }) => key === 'revision'),
  );
  await settleScales(table, entries);
  return entries;
}

export async function readSchedule(bytes: Buffer, said: Said[]): Promise<Schedule> {
  let first: Pick<Schedule, 'headings' | 'corrections'> | undefined;
  let entries: Entry[] = [];
  const [passedOver, skipped, struck]: [string[], string[], string[]] = [[], [], []];
  const notes = new Set<string>();
  let firstRow: SheetRow | undefined;
  for await (const { name, rows, note, cut, hidden } of sheetsOf(bytes)) {
    const blocks = joinPages(await blocksOf(cut ? rows.slice(0, 100) : rows));
    firstRow ??= rows[0];
    if (note) notes.add(note);
    const headings = blocks[0]?.headings.map((heading) => excerpt(String(heading)));
    first ??= headings && { headings, corrections: correctionsOf(said, headings) };
    const corrections = first?.corrections.flatMap(({ columns }) => columns) ?? [];
    if ((cut && blocks.length) || blocks.reduce((sum, block) => sum + rowsOf(block).length, entries.length) > MAX_ROWS)
      throw tooManyRows();
    if (!blocks.length && (hidden || rows.length))
      passedOver.push(phrase(hidden ? 'schedule.hidden-sheet' : 'schedule.headless-sheet', { name }));
    const quoted = (row: SheetRow): string =>
      `${placeOf({ sheet: name, row: row.number })} “${excerpt(rowText(row), 40)}”`;
    for (const block of blocks) {
      for (const row of block.titles) skipped.push(quoted(row));
      for (const { row, kind } of block.lines)
        if (kind !== 'element') (kind === 'struck' ? struck : skipped).push(quoted(row));
      const inherited = (blocks[0]?.titles ?? []).map(rowText);
      entries = entries.concat(await entriesOf(block, tableOf(block, name, inherited, corrections)));
    }
  }
  if (!firstRow) throw refused('schedule.empty');
  if (!first) throw refused('schedule.no-header', { row: excerpt(rowText(firstRow), 80) });
  if (!entries.length) throw refused('schedule.no-rows');
  if (entries.every(({ sheet }) => sheet === entries[0]?.sheet)) for (const entry of entries) entry.sheet = undefined;
  const named = [
    ...listNote('schedule.struck-rows', struck, 12),
    ...listNote('schedule.skipped-rows', skipped, 12),
    ...listNote('schedule.skipped-sheets', passedOver, 20),
  ];
  return { ...first, entries, notes: [...named, ...notes] };
}
