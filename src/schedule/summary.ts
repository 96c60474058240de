/** The short reply to a schedule: how it was read, what needs attention, then what to order. */

import { kindOf, namesIn } from '../assistant/stock/goods.js';
import { type Block, capital, type Doc, type Line, phrase, textBlock } from '../core/index.js';
import { footer } from './files.js';
import { counted, excerpt, listed, listNote, placeOf, thousands } from './format.js';
import { isUnnumbered, labelOf, nameOf, type OrderTotal } from './order.js';
import type { Defaults, RowResult } from './rows/design.js';

const MOST_ROWS = 8;
const MOST_CORRECTIONS = 20;
const MOST_PRODUCTS = 30;

const sentence = (text: string): string => (/[.?!…]$/.test(text) ? text : `${text}.`);

const isWaiting = ({ plan, adopted }: RowResult): boolean => plan !== undefined && !adopted;

function leftOutLines(left: RowResult[]): Line[] {
  const lines = left.slice(0, MOST_ROWS).map((row): Line => {
    const cause = [excerpt(row.answer, 300), ...row.remedies.slice(0, 1)].map(sentence).join(' ');
    return [{ strong: `${capital(placeOf(row))}${row.mark ? `, ${row.mark}` : ''}:` }, ` ${cause}`];
  });
  const more = left.length - MOST_ROWS;
  return more > 0
    ? [...lines, phrase('schedule.more-left-out', { count: counted('schedule.n-more-rows', more) })]
    : lines;
}

function orderBlocks(order: OrderTotal[], left: number): Block[] {
  if (!order.length) return [];
  const rows = order.slice(0, MOST_PRODUCTS).map((line) => ({
    label: phrase('schedule.number', { number: line.productNumber }),
    detail: line.designation,
    value: `× ${thousands(line.quantity)}`,
  }));
  const more = order.length - MOST_PRODUCTS;
  const title = phrase(left ? 'schedule.part-order' : 'schedule.order', { count: counted('schedule.n-rows', left) });
  return [
    { type: 'table', title, rows },
    ...textBlock(
      more > 0 ? [phrase('schedule.more-products', { count: counted('schedule.n-more-products', more) })] : [],
    ),
  ];
}

/** One line for each text that passing rows share, with the rows that it is about. */
function grouped(rows: RowResult[], texts: (row: RowResult) => string[]): string[] {
  const groups = new Map<string, string[]>();
  for (const row of rows) {
    for (const text of texts(row)) if (!groups.get(text)?.push(nameOf(row))) groups.set(text, [nameOf(row)]);
  }
  const lines = [...groups]
    .slice(0, MOST_ROWS)
    .map(([text, labels]) => `${listed(labels, 4)}: ${sentence(excerpt(text, 400))}`);
  return groups.size > MOST_ROWS
    ? [...lines, phrase('schedule.more-notes', { count: groups.size - MOST_ROWS })]
    : lines;
}

/** An answer's parts are set apart by dots: the product, its utilisation, then what it relies on. */
function conditionsOf({ answer, cracking }: RowResult): string[] {
  const parts = answer.split(' · ').slice(1, cracking ? -1 : undefined);
  const conditions = parts.filter((part) => !/^[\d.]+%/.test(part));
  return conditions.length ? [conditions.join('; ')] : [];
}

/** What holds for the file as a whole, beyond how it was read. */
export function orderNotes(rows: RowResult[], shared: RowResult[][]): string[] {
  const marks = shared.map((group) => `${group[0]?.mark} (${listed(group.map(placeOf), 3)})`);
  const unwanted = rows.filter((row) => row.status === 'pass' && row.quantity === 0);
  return [
    ...listNote('schedule.shared-marks', marks),
    ...listNote('schedule.none-wanted', unwanted.map(labelOf)),
    ...listNote('schedule.unnumbered', rows.filter(isUnnumbered).map(labelOf)),
  ];
}

/** What is to be ordered that the channel does not keep, of the ranges that it keeps any of. */
export function stockNotes(order: OrderTotal[], defaults: Defaults): string[] {
  const stock = Object.values(defaults).flatMap((values) => namesIn(values, 'stock'));
  const kinds = stock.map(kindOf);
  const wanting = order
    .map(({ designation }) => designation)
    .filter((name) => !stock.includes(name) && kinds.includes(kindOf(name)));
  return listNote('stock.schedule', wanting, MOST_PRODUCTS);
}

/** The rows that may crack, and the plans that have been adopted or wait to be. */
function planBlocks(rows: RowResult[]): Block[] {
  const [cracking, adopted] = [rows.filter((row) => row.cracking), rows.filter((row) => row.adopted)];
  const [waiting] = rows.filter(isWaiting);
  const needs = ({ cracking: text = '', plan, adopted: taken }: RowResult): string[] => [
    [sentence(capital(text)), ...(plan && !taken ? [phrase('schedule.uncracked', { plan })] : [])].join(' '),
  ];
  const adopt = (row: RowResult): Line => [
    `${phrase('schedule.adopt-how')} `,
    { example: phrase('schedule.adopt-all') },
    ` ${phrase('schedule.or')} `,
    {
      example: phrase('schedule.adopt-one', {
        row: /^(?=.*\d)(?=.*\p{L})\S+$/u.test(row.mark ?? '') ? row.mark : placeOf({ row: row.row }),
      }),
    },
  ];
  return [
    ...textBlock(
      grouped(cracking, needs),
      phrase('schedule.may-crack', { count: counted('schedule.n-rows', cracking.length) }),
    ),
    ...textBlock(
      grouped(adopted, ({ plan = '' }) => [plan]),
      phrase('schedule.adopted'),
    ),
    ...textBlock(waiting ? [adopt(waiting)] : []),
  ];
}

export interface Results {
  rows: RowResult[];
  order: OrderTotal[];
  /** How the columns were read. */
  columns: string[];
  corrections: string[];
  notes: string[];
}

export function summaryOf(name: string, { rows, order, columns, corrections, notes }: Results): Doc {
  const passing = rows.filter((row) => row.status === 'pass');
  const left = rows.filter((row) => row.status !== 'pass');
  const pieces = order.reduce((sum, line) => sum + line.quantity, 0);
  const tally = { count: thousands(passing.length), rows: counted('schedule.n-rows', rows.length) };
  const goods = {
    pieces: counted('schedule.n-pieces', pieces),
    products: counted('schedule.n-products', order.length),
  };
  const verdict = [
    phrase(passing.length === 1 || rows.length === 1 ? 'schedule.one-passes' : 'schedule.some-pass', tally),
    ...(left.length ? [phrase('schedule.some-left', { count: thousands(left.length) })] : []),
    phrase(order.length ? 'schedule.to-order' : 'schedule.no-order', goods),
  ];
  const origins = (id: string, texts: (row: RowResult) => string[]): Line[] => {
    const all = [...new Set(passing.flatMap(texts))];
    return all.length ? [[{ strong: phrase(id) }, ` ${listed(all, 12)}.`]] : [];
  };
  return {
    blocks: [
      { type: 'lead', lines: [phrase('schedule.title', { name: excerpt(name) })] },
      ...textBlock(columns, phrase('schedule.columns')),
      ...textBlock(corrections.slice(-MOST_CORRECTIONS), phrase('schedule.corrections')),
      { type: 'lead', lines: [verdict.join(' · ')] },
      ...textBlock(leftOutLines(left), phrase('schedule.left')),
      ...planBlocks(rows),
      ...orderBlocks(order, left.length),
      ...textBlock(grouped(passing, conditionsOf), phrase('schedule.conditions')),
      ...textBlock([...notes, ...grouped(passing, (row) => row.notes)], phrase('schedule.how-read')),
      ...textBlock([
        ...origins('schedule.defaults', (row) => row.defaults),
        ...origins('schedule.assumed', (row) => row.assumed),
      ]),
      { type: 'note', lines: [phrase('schedule.correct-how'), phrase('schedule.see-results'), footer(rows)] },
    ],
    actions: rows.some(isWaiting)
      ? [{ type: 'say', label: phrase('schedule.adopt-label'), text: phrase('schedule.adopt-all') }]
      : [],
  };
}
