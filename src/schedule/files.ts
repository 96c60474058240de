/** The results file and the order file. */

import { type Cell, csv } from '../core/reply/csv.js';
import { kN, percent } from '../core/reply/format.js';
import { catalogVersion } from '../core/table.js';
import { prompt } from '../prompts.js';
import type { RowResult } from './design.js';
import { thousands, wording } from './limits.js';
import { isUnnumbered, labelOf, type OrderTotal, placeOf } from './order.js';
import { pace } from './pace.js';
import { listed } from './table.js';

export interface ScheduleFile {
  filename: string;
  content: string | Buffer;
}

const STATUS: Record<RowResult['status'], string> = {
  pass: 'Passes',
  fail: 'LEFT OUT: nothing passes',
  unclear: 'LEFT OUT: unclear',
  refused: 'LEFT OUT: outside the tables',
};

/** Figures with decimals carry their unit, so that no spreadsheet takes "49.4" for a date or for 494. */
const RESULTS: [heading: string, cell: (row: RowResult) => Cell][] = [
  ['Row', (row) => (row.sheet ? placeOf(row) : row.row)],
  ['Mark', (row) => row.mark],
  ['Status', (row) => STATUS[row.status]],
  ['Result and conditions', (row) => row.answer],
  ['Element', (row) => row.title],
  ['Quantity', (row) => row.quantity],
  ['Product', (row) => row.best?.designation],
  ['Product number', (row) => row.best?.productNumber],
  ['Utilisation', (row) => row.best && percent(row.best.utilisation)],
  ['Deciding load', (row) => (row.loadKN === undefined ? undefined : kN(row.loadKN))],
  [
    'To order',
    (row) => row.order.map((line) => `${line.quantity * (row.quantity ?? 0)} × ${line.productNumber}`).join(', '),
  ],
  ['Why not', (row) => row.reasons.join(' ')],
  ['What would work', (row) => row.remedies.join('. ')],
  ['Take care', (row) => row.warnings.join(' ')],
  ['Assumed', (row) => row.assumed.join(', ')],
  ['Channel defaults', (row) => row.defaults.join(', ')],
  ['Notes on reading', (row) => row.notes.join(' ')],
  ['Read as', (row) => row.words],
  ['Not checked', (row) => row.notChecked],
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
    ['Product number', 'Product', 'Quantity', 'For'],
    ...order.map((line) => [
      line.productNumber,
      line.designation,
      line.quantity,
      listed(
        line.rows.map((row) => row.mark ?? placeOf(row)),
        100,
      ),
    ]),
    [],
    [left.length ? wording('left-out', { count: counted(left.length, 'row') }) : wording('none-left-out')],
  ];
  const aside = (row: RowResult): Cell[] =>
    row.status === 'pass'
      ? ['No product number', row.best?.designation, undefined, `${labelOf(row)}, ${row.quantity} times: ${row.answer}`]
      : ['Left out', undefined, undefined, `${labelOf(row)}: ${row.answer}`];
  return written(head, [...left, ...rows.filter(isUnnumbered)], aside, [[wording('order-note')]]);
}

export const counted = (count: number, noun: string): string => `${thousands(count)} ${noun}${count === 1 ? '' : 's'}`;

export function footer(rows: RowResult[]): string {
  const notChecked = [...new Set(rows.flatMap((row) => row.notChecked ?? []))].join('; ');
  const version = `Catalogue version ${catalogVersion()}.`;
  return notChecked ? `${prompt('replies.footer', { notChecked }).text} ${version}` : version;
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
    [RESULTS.map(([heading]) => heading)],
    [...rows.filter((row) => row.status !== 'pass'), ...rows.filter((row) => row.status === 'pass')],
    (row) => RESULTS.map(([, cell]) => cell(row)),
    [[], ...[...notes, footer(rows)].map((note) => [undefined, undefined, 'Note', note])],
  );
  return [
    { filename: `${stem}-results.csv`, content: results },
    { filename: `${stem}-order.csv`, content: await orderFile(rows, order) },
  ];
}
