/** How each column was read, in words. */
import { phrase } from '../../core/index.js';
import { excerpt, listNote } from '../format.js';
import { columnLetter } from '../read/sheet.js';
import { elementIn } from '../rows/stops.js';
import { english } from './glossary.js';
import type { TableColumn } from './roles.js';
import type { Entry, Table } from './table.js';
import { unitAndRest } from './units.js';

const MOST_TABLES = 6;
const MOST_COLUMNS = 40;
const ROLES: Record<string, string> = {
  billed: 'schedule.as-quantity',
  drawn: 'schedule.as-quantity',
  further: 'schedule.as-further',
  element: 'schedule.as-type',
  face: 'schedule.as-check',
  rate: 'schedule.as-price',
  price: 'schedule.as-price',
  units: 'schedule.as-units',
  times: 'schedule.as-check',
  revision: 'schedule.as-check',
};

function roleOf(
  { key, role, suffix, sized, basis, gauge, source, told, doubtful, range }: TableColumn,
  rowUnits: boolean,
): string {
  const [written, rest] = role === 'aside' ? ['', ''] : unitAndRest(suffix);
  const unit = written.replace('kn', 'kN').replace('mpa', 'MPa').replace(/m2$/, 'm²').replace(/m3$/, 'm³');
  const name = ROLES[key]
    ? phrase(ROLES[key])
    : (role === 'number' && range.grammar.fields[key]?.label.toLowerCase()) || key;
  const scale = unit
    ? phrase('schedule.in-unit', { unit })
    : rowUnits
      ? phrase('schedule.in-row-unit')
      : sized && role === 'number'
        ? phrase('schedule.in-usual')
        : '';
  const whose =
    gauge && !unit.includes('/') ? phrase(basis === 'total' ? 'schedule.for-line' : 'schedule.for-each') : '';
  const why = told ? 'schedule.from-reply' : source;
  return [doubtful ? phrase('schedule.perhaps') : '', name, scale, rest, whose, why && `(${phrase(why)})`]
    .filter(Boolean)
    .join(' ');
}

function linesOf({ headings, columns }: Table, entries: Entry[]): string[] {
  const name = (at: number): string =>
    `${columnLetter(at)} ${headings[at] ? `“${excerpt(String(headings[at]), 40)}”` : phrase('schedule.no-heading')}`;
  const unused = [...headings.keys()].filter(
    (at) =>
      !columns.some(({ index }) => index === at) &&
      (headings[at] !== '' || entries.some(({ row }) => (row.cells[at] ?? '') !== '')),
  );
  const hasCellUnits = ({ index }: TableColumn): boolean =>
    entries.slice(0, 50).some(({ row }) => /\d ?(?:[a-z]|['"])/i.test(String(row.cells[index])));
  const roles = columns.slice(0, MOST_COLUMNS).map((column) => {
    const own =
      columns.some(({ of }) => of?.includes(column.index)) || (column.role === 'number' && hasCellUnits(column));
    return `${name(column.index)}: ${roleOf(column, own)}`;
  });
  return [
    roles.join(' · '),
    ...listNote('schedule.unused-columns', unused.map(name), MOST_COLUMNS),
    ...(columns.some(({ role }) => role === 'quantity') ? [] : [phrase('schedule.no-quantity-column')]),
  ];
}

/** The kinds of element that were named in another language. */
function translations(entries: Entry[]): string[] {
  const names = new Set(
    entries.flatMap(({ table, row }) =>
      table.columns.flatMap(({ key, index }) =>
        key === 'element'
          ? String(row.cells[index] ?? '')
              .slice(0, 200)
              .replace(/\d+/g, '')
          : [],
      ),
    ),
  );
  const words = new Map<string, string>();
  for (const name of [...names].slice(0, 200)) {
    const kind = english(name) === name ? undefined : elementIn(name);
    const word = name.split(/[^\p{L}]+/u).find((each) => english(each) !== each && elementIn(each) === kind);
    if (kind) words.set((word ?? name).toLowerCase(), `“${excerpt(word ?? name, 30)}” ${kind}`);
  }
  return listNote('schedule.translated', [...words.values()], 20);
}

/** Tables that were read alike are described once. */
export function columnLines(entries: Entry[]): string[] {
  const tables = new Map<Table, Entry[]>();
  for (const entry of entries) if (!tables.get(entry.table)?.push(entry)) tables.set(entry.table, [entry]);
  const described = new Map<string, { lines: string[]; first?: Entry }>();
  for (const [table, own] of tables) {
    const lines = linesOf(table, own);
    if (!described.has(lines.join())) described.set(lines.join(), { lines, first: own[0] });
  }
  const all = [...described.values()];
  const lines = all.slice(0, MOST_TABLES).flatMap(({ lines: [roles, ...rest], first }) => {
    const from = phrase('schedule.from-row', {
      place: [first?.sheet, phrase('schedule.row', { row: first?.row.number })].filter(Boolean).join(' '),
    });
    return [all.length > 1 ? `${from} ${roles}` : (roles ?? ''), ...rest];
  });
  const more = all.length > MOST_TABLES ? [phrase('schedule.more-tables', { count: all.length - MOST_TABLES })] : [];
  return [...lines, ...more, ...translations(entries)];
}
