/** Rows set out with spaces: a printed report, or a paste that lost its tabs. A doubtful row is not guessed at. */

import { phrase } from '../../core/index.js';
import { MAX_COLUMNS, MAX_SHEET_ROWS, pace, refused } from '../limits.js';
import { meaningsOf } from '../tables/headings.js';
import { byPosition, cellsOf } from './grid.js';
import { GAP } from './pasted.js';
import { isRule, MAX_RULES, MAX_WIDTH, piecesOf } from './pieces.js';
import { byTabWidth, type Header, headerAt } from './printed.js';
import { type Sheet, type SheetRow, trimCell } from './sheet.js';

const MAX_LINE = 16 * 1024;

interface Placed {
  cells: string[];
  fault?: string;
}

/** The line's cells, if each begins exactly under a heading. */
function byStarts(line: string, header: string): string[] | undefined {
  const [starts, own] = [piecesOf(header).map(({ start }) => start), piecesOf(line)];
  if (!own.every(({ start }) => starts.includes(start))) return undefined;
  return starts.map((at) => own.find(({ start }) => start === at)?.text ?? '');
}

function place(line: string, { line: header, headings, grid: own }: Header): Placed {
  const grid = line.length > 2 * MAX_WIDTH ? undefined : own;
  const cells = line.trim().split(GAP, MAX_COLUMNS);
  const aligned = grid && byPosition(line, grid);
  if (aligned) return { cells: aligned };
  const doubtful = { cells, fault: phrase('schedule.lost-gaps') };
  // Counting goes wrong where a report has two cells a single space apart.
  if (grid?.ruled && cells.length <= headings.length && cellsOf(line, grid.columns).length > cells.length)
    return doubtful;
  if (cells.length >= headings.length) return { cells };
  const started = !grid && byStarts(line, header);
  if (started) return { cells: started };
  // Slack trims the end of a line, but a gap that vanished would shift every cell after it.
  const exact = byTabWidth(line, header);
  const placed = exact ?? cells;
  const missing = headings.slice(placed.length);
  const onlyNotes = missing.every((heading) => meaningsOf(heading)[0]?.role === 'notes');
  const sure = exact?.includes('') || (onlyNotes && /^[\d.,]+$/.test(placed.at(-1) ?? ''));
  const gapsShow = exact !== undefined && !/\S {2}\S/.test(header);
  return sure || gapsShow ? { cells: placed } : doubtful;
}

/** The lines with anything on them, and their numbers. A form feed begins a line without being counted as one. */
async function linesOf(text: string): Promise<{ lines: string[]; numbers: number[]; cut: boolean }> {
  const [lines, numbers]: [string[], number[]] = [[], []];
  let [number, rows, rules] = [1, 0, 0];
  for (const [, whole = '', end] of text.matchAll(/([^\r\n\f]*)(\r\n?|\n|\f+|$)/g)) {
    if (number % 100 === 0 || whole) await pace();
    if (whole.length > MAX_LINE) throw refused('schedule.endless-row', { row: number });
    const line = whole.replaceAll('\u00a0', ' ').trimEnd();
    if (line) {
      if (rows > MAX_SHEET_ROWS || rules > MAX_RULES) return { lines, numbers, cut: true };
      if (isRule(line)) rules++;
      else rows++;
      lines.push(line);
      numbers.push(number);
    }
    if (!end?.startsWith('\f')) number++;
  }
  return { lines, numbers, cut: false };
}

/** A page's title comes again with another page number. */
const gistOf = (title: string): string => title.replace(/\d+/g, '0').replace(/\s+/g, '');

export async function spacedRows(text: string): Promise<Pick<Sheet, 'rows' | 'cut'>> {
  const { lines, numbers, cut } = await linesOf(text);
  const rows: SheetRow[] = [];
  const titles = new Set<string>();
  // A header that comes again keeps its columns, though its page may have too few rows to show them.
  const headers = new Map<string, Header>();
  let header: Header | undefined;
  for (const [i, line] of lines.entries()) {
    await pace();
    if (isRule(line)) continue;
    // Of a file that is too long, it only matters whether it is a schedule at all.
    if (cut && rows.length > 100) break;
    const own = headers.get(line) ?? headerAt(lines, i);
    if (own) headers.set(line, own);
    header = own ?? header;
    if (!header) titles.add(gistOf(line));
    const { cells, fault }: Placed = own
      ? { cells: own.headings }
      : header && !titles.has(gistOf(line))
        ? place(line, header)
        : { cells: [line] };
    rows.push({ number: numbers[i] ?? 0, cells: cells.map(trimCell), fault });
  }
  return { rows, cut };
}
