import { Worker } from 'node:worker_threads';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it, vi } from 'vitest';
import { filesOf, footer, type ScheduleFile } from '../../src/schedule/files.js';
import { orderOf } from '../../src/schedule/order.js';
import type { Cell } from '../../src/schedule/read/sheet.js';
import type { RowResult } from '../../src/schedule/rows/design.js';
import * as thread from '../../src/schedule/write/worker.js';
import { sheetsIn } from './read/support.js';

const NONE = { remedies: [], reasons: [], warnings: [], notes: [], assumed: [], defaults: [], order: [] };
const PASSES: RowResult = {
  ...NONE,
  row: 2,
  mark: 'S1',
  quantity: 3,
  words: 'slab',
  status: 'pass',
  answer: 'Use two',
  best: { designation: 'Pin 5', productNumber: '00417', utilisation: 0.8123 },
  loadKN: 36.4,
  order: [{ designation: 'Pin 5', productNumber: '00417', quantity: 2 }],
  notChecked: 'the weather',
  cracking: 'May crack',
};
const FAILS: RowResult = {
  ...NONE,
  row: 3,
  mark: 'W1',
  words: 'wall',
  status: 'fail',
  answer: 'No.',
  plan: 'spreader',
};

const files = (...rows: RowResult[]): Promise<ScheduleFile[]> => filesOf('job.xlsx', rows, orderOf(rows), ['A note']);

async function sheets(...rows: RowResult[]): Promise<Record<string, Cell[][]>> {
  const read = await sheetsIn((await files(...rows))[2]?.content ?? '');
  return Object.fromEntries(read.map((sheet) => [sheet.name, sheet.rows.map(({ cells }) => cells)]));
}

async function resultsXml(row: RowResult, part = 'xl/worksheets/sheet1.xml'): Promise<string> {
  const parts = unzipSync(Buffer.from((await files(row))[2]?.content ?? ''));
  return strFromU8(parts[part] ?? new Uint8Array());
}

it('comes third, under a name that is not the input’s', async () => {
  const names = (await files(PASSES)).map(({ filename }) => filename);
  expect(names).toEqual(['job-results.csv', 'job-order.csv', 'job-results-and-order.xlsx']);
});

it('has the columns and the notes of the results file, with the plan and cracking last', async () => {
  const [header, first, second]: string[][] = parse((await files(PASSES, FAILS))[0]?.content ?? '', {
    bom: true,
    to: 3,
  });
  const { Results: results = [] } = await sheets(PASSES, FAILS);
  expect(results[0]).toEqual(header);
  expect([header, first, second].map((cells) => cells?.slice(19, 21))).toEqual([
    ['Plan', 'Cracking'],
    ['spreader', ''],
    ['', 'May crack'],
  ]);
  expect(results[2]?.slice(5, 11)).toEqual([3, 'Pin 5', '00417', '81.3%', '36.4 kN', '6 × 00417']);
  expect(results.slice(3).join()).toMatch(/A note.*Not checked: the weather.*Catalogue version/);
});

it('holds figures as numbers, under a frozen header', async () => {
  const xml = await resultsXml(PASSES);
  const numbers = [...xml.matchAll(/<c r="(\w+)" s="\d+"><v>([^<]*)/g)].map(([, cell, value]) => `${cell}=${value}`);
  expect(numbers).toEqual(['A2=2', 'F2=3', 'I2=0.813', 'J2=36.4']);
  expect(xml).toMatch(/ySplit="1"[^>]*state="frozen".*orientation="landscape"/s);
});

it('says above the order that it is partial, and shows the plan beside a row left out', async () => {
  const book = await sheets(PASSES, FAILS);
  expect(Object.keys(book)).toEqual(['Results', 'Order', 'Left out']);
  expect(book.Order).toEqual([
    [expect.stringMatching(/^NOT COMPLETE.*1 row.*“Left out”/)],
    ['Product number', 'Product', 'Quantity', 'For'],
    ['00417', 'Pin 5', 6, 'S1'],
    [expect.stringContaining('lifting clutches are not listed')],
    [expect.stringContaining('Not checked: the weather')],
  ]);
  expect(book['Left out']?.[2]).toEqual([3, 'W1', 'LEFT OUT: nothing passes', 'No.', 'spreader']);
  expect(String((await files(FAILS))[1]?.content)).toContain('W1 (row 3): No. Plan: spreader');
});

it('says that a whole order is whole, and lists a product that has no number', async () => {
  const best = { designation: 'Bracket', productNumber: '', utilisation: 0.5 };
  const { Order: order = [] } = await sheets({ ...PASSES, best, order: [] });
  expect(order[0]).toEqual(['No row is left out of this order.']);
  expect(order[2]).toEqual(['No product number', 'Bracket', '', 'S1 (row 2), 3 times: Use two']);
});

it.each([
  '=1+1',
  '0012',
  '1-2',
  '#REF!',
  '<a b="c">&amp;',
  'a\x00\x1b\r\n\uFFFFb',
  '_x0041_x0042_',
  '_x0041\x00',
  '🏗',
  'a\uFFFDb',
  'constructor',
  '__proto__',
])('keeps the mark %j as text', async (mark) => {
  expect((await sheets({ ...PASSES, mark })).Results?.[1]?.[1]).toBe(mark);
  expect(await resultsXml({ ...PASSES, mark })).not.toContain('<f>');
});

it.each([
  ['half an emoji', 'a\uD83Db', 'a\uFFFDb'],
  ['more than a cell takes', 'x'.repeat(40_000), `${'x'.repeat(32_766)}…`],
  ['an emoji at the limit', `${'x'.repeat(32_765)}🏗🏗`, `${'x'.repeat(32_765)}…`],
])('makes a sound cell of %s', async (_, mark, cell) => {
  expect((await sheets({ ...PASSES, mark })).Results?.[1]?.[1]).toBe(cell);
});

it('is set up to print, with its header and key columns on every page', async () => {
  expect(await resultsXml(PASSES)).toMatch(
    /<worksheet[^>]*><sheetPr><pageSetUpPr fitToPage="1".*<pageSetup [^>]*fitToHeight="0".*<oddFooter>/s,
  );
  expect(await resultsXml(PASSES, 'xl/workbook.xml')).toContain("'Results'!$A:$B,'Results'!$1:$1");
});

it('keeps every row of a long schedule, in order', async () => {
  const marks = Array.from({ length: 130 }, (_, i) => `S${i}`);
  const { Results: results = [] } = await sheets(...marks.map((mark) => ({ ...PASSES, mark })));
  expect(results.slice(1, 131).map((cells) => cells[1])).toEqual(marks);
});

it('gives way to a note when it cannot be written, and the next one is written', async () => {
  vi.spyOn(thread, 'startWorker').mockImplementationOnce(
    () => new Worker('throw new Error("no room")', { eval: true }),
  );
  const [results, order, note] = await files(PASSES);
  expect(String(results?.content)).toContain('S1');
  expect(String(order?.content)).toContain('00417');
  expect(note).toEqual({ filename: 'job-no-workbook.txt', content: expect.stringMatching(/CSV files.*no room/) });
  expect(Object.keys(await sheets(PASSES))).toHaveLength(3);
});

it('names once what was not checked', () => {
  const rows = ['the chart', 'bending, and the chart', 'splitting', 'splitting'].map((notChecked) => ({
    ...PASSES,
    notChecked,
  }));
  expect(footer(rows)).toContain('Not checked: bending, and the chart; splitting.');
});
