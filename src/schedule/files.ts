/** What a schedule's files hold: the results and the order as CSV, and both in a workbook with the rows left out. */

import { catalogVersion, phrase } from '../core/index.js';
import { counted } from './format.js';
import { isUnnumbered, type OrderTotal } from './order.js';
import type { RowResult } from './rows/design.js';
import {
  LEFT_OUT_COLUMNS,
  leftOutEntry,
  ORDER_COLUMNS,
  type OrderEntry,
  orderEntry,
  RESULT_COLUMNS,
  unnumberedEntry,
} from './write/columns.js';
import { csvCells, csvFile } from './write/csv.js';
import { worksheetOf } from './write/worksheet.js';

export interface ScheduleFile {
  filename: string;
  content: string | Buffer;
}

interface Contents {
  /** Rows that need attention come first. */
  results: RowResult[];
  left: RowResult[];
  lines: OrderEntry[];
  unnumbered: OrderEntry[];
  /** Whether the order is whole, in words. */
  verdict: string;
  notes: string[];
  foot: string;
}

const isLeftOut = ({ status }: RowResult): boolean => status !== 'pass';

export function footer(rows: RowResult[]): string {
  const items = [...new Set(rows.flatMap((row) => row.notChecked ?? []))];
  const notChecked = items.filter((item) => !items.some((other) => other !== item && other.includes(item))).join('; ');
  const version = phrase('schedule.version', { version: catalogVersion() });
  return notChecked ? `${phrase('replies.footer', { notChecked })} ${version}` : version;
}

function resultsFile({ results, notes, foot }: Contents): Promise<Buffer> {
  const below = [...notes, foot].map((note) => [undefined, undefined, phrase('schedule.note'), note]);
  return csvFile(RESULT_COLUMNS, [], results, [[], ...below]);
}

function orderFile({ left, lines, unnumbered, verdict }: Contents): Promise<Buffer> {
  const above = [...lines.map((line) => csvCells(ORDER_COLUMNS, line)), [], [verdict]];
  return csvFile(ORDER_COLUMNS, above, [...left.map(leftOutEntry), ...unnumbered], [[phrase('schedule.order-note')]]);
}

async function workbookFile({ results, left, lines, unnumbered, verdict, notes, foot }: Contents): Promise<Buffer> {
  const { workbookOf } = await import('./write/workbook.js');
  const [alarm, leftOutSheet] = [left.length > 0, phrase('schedule.left')];
  return workbookOf([
    worksheetOf({
      name: phrase('schedule.results-sheet'),
      columns: RESULT_COLUMNS,
      keyColumns: 2,
      items: results,
      flagged: isLeftOut,
      notes: [...notes, foot],
    }),
    worksheetOf({
      name: phrase('schedule.order-sheet'),
      banner: { text: alarm ? phrase('schedule.see-sheet', { verdict, name: leftOutSheet }) : verdict, alarm },
      columns: ORDER_COLUMNS,
      items: [...lines, ...unnumbered],
      flagged: ({ quantity }) => quantity === undefined,
      notes: [phrase('schedule.order-note'), foot],
    }),
    worksheetOf({
      name: leftOutSheet,
      banner: { text: verdict, alarm },
      columns: LEFT_OUT_COLUMNS,
      items: left,
      notes: [foot],
    }),
  ]);
}

/** The CSV files hold all that the workbook does, so a failure costs only the workbook, and a note stands in for it. */
async function workbookOrNote(stem: string, contents: Contents): Promise<ScheduleFile> {
  try {
    return { filename: `${stem}-results-and-order.xlsx`, content: await workbookFile(contents) };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return { filename: `${stem}-no-workbook.txt`, content: `${phrase('schedule.no-workbook', { cause })}\n` };
  }
}

export async function filesOf(
  name: string,
  rows: RowResult[],
  order: OrderTotal[],
  notes: string[],
): Promise<ScheduleFile[]> {
  const base = name.slice(-200).replace(/^.*[\\/]|\.\w{1,5}$/gs, '');
  const stem =
    base
      .replace(/[^\p{L}\p{N}_]+/gu, '-')
      .slice(0, 50)
      .replace(/^-|-$/g, '') || 'schedule';
  const left = rows.filter(isLeftOut);
  const contents: Contents = {
    results: [...left, ...rows.filter((row) => !isLeftOut(row))],
    left,
    lines: order.map(orderEntry),
    unnumbered: rows.filter(isUnnumbered).map(unnumberedEntry),
    verdict: left.length
      ? phrase('schedule.left-out', { count: counted('schedule.n-rows', left.length) })
      : phrase('schedule.none-left-out'),
    notes,
    foot: footer(rows),
  };
  return [
    { filename: `${stem}-results.csv`, content: await resultsFile(contents) },
    { filename: `${stem}-order.csv`, content: await orderFile(contents) },
    await workbookOrNote(stem, contents),
  ];
}
