/** The results file and the order file. */

import { type Cell, catalogVersion, csv, kN, percent, phrase } from '../core/index.js';
import type { RowResult } from './design.js';
import { counted, listed, placeOf } from './format.js';
import { pace } from './limits.js';
import { isUnnumbered, labelOf, nameOf, type OrderTotal } from './order.js';

export interface ScheduleFile {
  filename: string;
  content: string | Buffer;
}

const STATUS: Record<RowResult['status'], string> = {
  pass: 'schedule.passes',
  fail: 'schedule.fails',
  unclear: 'schedule.unclear',
  refused: 'schedule.outside',
};

/** Figures with decimals carry their unit, so that no spreadsheet takes "49.4" for a date or for 494. */
const resultCells = (row: RowResult): Cell[] => [
  row.sheet ? placeOf(row) : row.row,
  row.mark,
  phrase(STATUS[row.status]),
  row.answer,
  row.title,
  row.quantity,
  row.best?.designation,
  row.best?.productNumber,
  row.best && percent(row.best.utilisation),
  row.loadKN === undefined ? undefined : kN(row.loadKN),
  row.order.map((line) => `${line.quantity * (row.quantity ?? 0)} × ${line.productNumber}`).join(', '),
  row.reasons.join(' '),
  row.remedies.join('. '),
  row.warnings.join(' '),
  row.assumed.join(', '),
  row.defaults.join(', '),
  row.notes.join(' '),
  row.words,
  row.notChecked,
];

/** Written a few rows at a time, with the byte-order mark only at the start. */
async function written<T>(head: Cell[][], items: T[], cells: (item: T) => Cell[], foot: Cell[][]): Promise<Buffer> {
  const more = (rows: Cell[][]): Buffer => Buffer.from(csv(rows).slice(1));
  const parts: Buffer[] = [Buffer.from(csv(head))];
  for (let at = 0; at < items.length; at += 50) {
    parts.push(more(items.slice(at, at + 50).map(cells)));
    await pace();
  }
  return Buffer.concat([...parts, more(foot)]);
}

function orderFile(rows: RowResult[], order: OrderTotal[]): Promise<Buffer> {
  const left = rows.filter((row) => row.status !== 'pass');
  const head: Cell[][] = [
    phrase('schedule.order-columns').split(' | '),
    ...order.map((line) => [line.productNumber, line.designation, line.quantity, listed(line.rows.map(nameOf), 100)]),
    [],
    [
      left.length
        ? phrase('schedule.left-out', { count: counted('schedule.n-rows', left.length) })
        : phrase('schedule.none-left-out'),
    ],
  ];
  const aside = (row: RowResult): Cell[] =>
    row.status === 'pass'
      ? [
          phrase('schedule.no-number'),
          row.best?.designation,
          undefined,
          phrase('schedule.times', { row: labelOf(row), count: row.quantity, answer: row.answer }),
        ]
      : [phrase('schedule.left'), undefined, undefined, `${labelOf(row)}: ${row.answer}`];
  return written(head, [...left, ...rows.filter(isUnnumbered)], aside, [[phrase('schedule.order-note')]]);
}

export function footer(rows: RowResult[]): string {
  const notChecked = [...new Set(rows.flatMap((row) => row.notChecked ?? []))].join('; ');
  const version = phrase('schedule.version', { version: catalogVersion() });
  return notChecked ? `${phrase('replies.footer', { notChecked })} ${version}` : version;
}

/** Rows that need attention come first. */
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
  const results = await written(
    [phrase('schedule.results-columns').split(' | ')],
    [...rows.filter((row) => row.status !== 'pass'), ...rows.filter((row) => row.status === 'pass')],
    resultCells,
    [[], ...[...notes, footer(rows)].map((note) => [undefined, undefined, phrase('schedule.note'), note])],
  );
  return [
    { filename: `${stem}-results.csv`, content: results },
    { filename: `${stem}-order.csv`, content: await orderFile(rows, order) },
  ];
}
