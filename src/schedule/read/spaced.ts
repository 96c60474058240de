/** Rows whose tabs have become spaces. An empty cell leaves no sure trace there, so a doubtful row is not guessed at. */

import { phrase } from '../../core/index.js';
import { headerScore, meaningsOf } from '../headings.js';
import { MAX_COLUMNS, MAX_SHEET_ROWS, pace, refused } from '../limits.js';
import { GAP, split } from './pasted.js';
import { type Sheet, type SheetRow, trimCell } from './sheet.js';

const MAX_LINE = 16 * 1024;

/** The line's cells, if each tab became the same number of spaces, as it did in the header. */
function byTabWidth(line: string, header: string): string[] | undefined {
  const [tab = '', ...others] = header.match(/ {2,}/g) ?? [];
  const even =
    others.every((gap) => gap === tab) && line.match(/ {2,}/g)?.every((gap) => gap.length % tab.length === 0);
  return tab && even ? line.split(tab) : undefined;
}

/** The line's cells, if each begins exactly under a heading. */
function byAlignment(line: string, header: string): string[] | undefined {
  const pieces = (text: string): RegExpExecArray[] => [...text.matchAll(/\S+(?: \S+)*/g)];
  const [starts, own] = [pieces(header).map(({ index }) => index), pieces(line)];
  if (!own.every(({ index }) => starts.includes(index))) return undefined;
  return starts.map((start) => own.find(({ index }) => index === start)?.[0] ?? '');
}

function place(line: string, header: string): { cells: string[]; fault?: string } {
  const headings = header.split(GAP);
  const cells = line.trim().split(GAP, MAX_COLUMNS);
  if (cells.length >= headings.length) return { cells };
  const aligned = byAlignment(line, header);
  if (aligned) return { cells: aligned };
  // Slack trims the end of a line, but a gap that vanished would shift every cell after it.
  const exact = byTabWidth(line, header);
  const placed = exact ?? cells;
  const missing = headings.slice(placed.length);
  const onlyNotes = missing.every((heading) => meaningsOf(heading)[0]?.role === 'notes');
  const sure = exact?.includes('') || (onlyNotes && /^[\d.,]+$/.test(placed.at(-1) ?? ''));
  const gapsShow = exact !== undefined && !/\S {2}\S/.test(header);
  return sure || gapsShow ? { cells: placed } : { cells, fault: phrase('schedule.lost-gaps') };
}

export async function spacedRows(text: string): Promise<Pick<Sheet, 'rows' | 'cut'>> {
  const rows: SheetRow[] = [];
  let header: string | undefined;
  let [number, indent] = [0, ''];
  for (const [, whole = ''] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (++number % 100 === 0 || whole) await pace();
    if (whole.length > MAX_LINE) throw refused('schedule.endless-row', { row: number });
    const line = whole.replaceAll('\u00a0', ' ').trimEnd();
    if (!line) continue;
    if (rows.length > MAX_SHEET_ROWS) return { rows, cut: true };
    if (headerScore(split(line, ' '))) [header, indent] = [line.trimStart(), line.slice(0, line.search(/\S/))];
    const own = line.startsWith(indent) ? line.slice(indent.length) : line;
    const { cells, fault } = header ? place(own, header) : { cells: [line], fault: undefined };
    rows.push({ number, cells: cells.map(trimCell), fault });
  }
  return { rows };
}
