/** The short reply to a schedule: what needs attention, then what to order. */
import { textBlock } from '../core/reply/design.js';
import type { Block, Doc, Line } from '../core/reply/document.js';
import { capital } from '../core/reply/format.js';
import type { RowResult } from './design.js';
import { counted, footer } from './files.js';
import { excerpt, thousands, wording } from './limits.js';
import { isUnnumbered, labelOf, type OrderTotal, placeOf } from './order.js';
import { listed } from './table.js';

const MOST_ROWS = 8;
const MOST_PRODUCTS = 30;

const sentence = (text: string): string => (/[.?!…]$/.test(text) ? text : `${text}.`);

function leftOutLines(left: RowResult[]): Line[] {
  const lines = left.slice(0, MOST_ROWS).map((row): Line => {
    const cause = [excerpt(row.answer, 300), ...row.remedies.slice(0, 1)].map(sentence).join(' ');
    return [{ strong: `${capital(placeOf(row))}${row.mark ? `, ${row.mark}` : ''}:` }, ` ${cause}`];
  });
  const more = left.length - MOST_ROWS;
  return more > 0 ? [...lines, wording('more-left-out', { count: counted(more, 'more row') })] : lines;
}

function orderBlocks(order: OrderTotal[], left: number): Block[] {
  if (!order.length) return [];
  const rows = order.slice(0, MOST_PRODUCTS).map((line) => ({
    label: `No. ${line.productNumber}`,
    detail: line.designation,
    value: thousands(line.quantity),
  }));
  const more = order.length - MOST_PRODUCTS;
  return [
    { type: 'table', title: left ? `Order list, without the ${counted(left, 'row')} left out` : 'Order list', rows },
    ...textBlock(more > 0 ? [wording('more-products', { count: counted(more, 'more product') })] : []),
  ];
}

/** One line for each text that passing rows share, with the rows that it is about. */
function grouped(rows: RowResult[], texts: (row: RowResult) => string[]): string[] {
  const groups = new Map<string, string[]>();
  for (const row of rows) {
    for (const text of texts(row)) {
      const label = row.mark ?? placeOf(row);
      if (!groups.get(text)?.push(label)) groups.set(text, [label]);
    }
  }
  const lines = [...groups]
    .slice(0, MOST_ROWS)
    .map(([text, labels]) => `${listed(labels, 4)}: ${sentence(excerpt(text, 240))}`);
  return groups.size > MOST_ROWS ? [...lines, wording('more-notes', { count: groups.size - MOST_ROWS })] : lines;
}

/** An answer's parts are set apart by dots: the product, its utilisation, then what it relies on. */
function conditionsOf({ answer }: RowResult): string[] {
  const conditions = answer.split(' · ').filter((part, i) => i > 0 && !/^[\d.]+%/.test(part));
  return conditions.length ? [conditions.join('; ')] : [];
}

/** What holds for the file as a whole, beyond how it was read. */
export function orderNotes(rows: RowResult[], shared: RowResult[][]): string[] {
  const labels = (test: (row: RowResult) => boolean): string[] => rows.filter(test).map(labelOf);
  const lists: [string, string[]][] = [
    ['shared-marks', shared.map((group) => `${group[0]?.mark} (${listed(group.map(placeOf), 3)})`)],
    ['none-wanted', labels((row) => row.status === 'pass' && row.quantity === 0)],
    ['unnumbered', labels(isUnnumbered)],
  ];
  return lists.flatMap(([id, items]) => (items.length ? [wording(id, { list: listed(items, 5) })] : []));
}

export function summaryOf(name: string, rows: RowResult[], order: OrderTotal[], notes: string[]): Doc {
  const passing = rows.filter((row) => row.status === 'pass');
  const left = rows.filter((row) => row.status !== 'pass');
  const pieces = order.reduce((sum, line) => sum + line.quantity, 0);
  const verdict = [
    `${thousands(passing.length)} of ${counted(rows.length, 'row')} ${passing.length === 1 ? 'passes' : 'pass'}`,
    ...(left.length ? [`${thousands(left.length)} left out of the order`] : []),
    order.length ? `${counted(pieces, 'piece')} of ${counted(order.length, 'product')} to order` : 'nothing to order',
  ];
  const origins = (label: string, texts: (row: RowResult) => string[]): Line[] => {
    const all = [...new Set(passing.flatMap(texts))];
    return all.length ? [[{ strong: `${label}:` }, ` ${listed(all, 12)}.`]] : [];
  };
  return {
    blocks: [
      { type: 'lead', lines: [`Schedule ${excerpt(name)}`, verdict.join(' · ')] },
      ...textBlock(leftOutLines(left), 'Left out'),
      ...orderBlocks(order, left.length),
      ...textBlock(grouped(passing, conditionsOf), 'Conditions'),
      ...textBlock([...notes, ...grouped(passing, (row) => row.notes)], 'How I read it'),
      ...textBlock([
        ...origins('Channel defaults', (row) => row.defaults),
        ...origins('Assumed where a row does not say', (row) => row.assumed),
      ]),
      { type: 'note', lines: [wording('see-results'), footer(rows)] },
    ],
    actions: [],
  };
}
