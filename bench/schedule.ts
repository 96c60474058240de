/** `anchorbot schedule`, as a whole process. */
import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pickRange, read } from './built.js';
import { type Figure, median, timed } from './figures.js';
import { ANCHORBOT, runMeasured } from './processes.js';
import { nth } from './requests.js';

const ROUNDS = 3;
const TINY = 50;
const HEADER = 'Mark,Type,Length (mm),Width (mm),Thickness (mm),Qty,Formwork,Beta,Anchors,Notes';

/** No two of the first 10,000 are alike, and every size of schedule has the same spread of them. */
function plain(i: number): string {
  const [length, more] = [3000 + ((i * 617) % 1999), Math.floor(i / 1999)];
  const kinds = [
    `slab,${length},${2000 + more},200,12,oiled steel,15,2,`,
    `wall,${length},${2000 + more},200,3,oiled steel,0,2,tilting table`,
    `beam,${length},300,${600 + more},8,oiled steel,30,2,25 MPa`,
  ];
  return nth(kinds, i);
}

const wallLength = (i: number): number => 6000 + i;
const needsPlan = (i: number): string => `wall,${wallLength(i)},3000,200,1,,,,`;

/** Every row must come out with this status. */
function measure(
  folder: string,
  rows: number,
  row: (i: number) => string,
  status: string,
): { ms: number; peak: number } {
  const lines = Array.from({ length: rows }, (_, i) => `E-${i + 1},${row(i)}`);
  writeFileSync(join(folder, 'plant.csv'), [HEADER, ...lines].join('\n'));
  const runs = Array.from({ length: ROUNDS }, () => {
    rmSync(join(folder, 'out'), { recursive: true, force: true });
    return runMeasured(folder, [ANCHORBOT, 'schedule', '--out', 'out', 'plant.csv']);
  });
  const results = readFileSync(join(folder, 'out', 'plant-results.csv'), 'utf8');
  assert.equal(results.match(new RegExp(`^\\d+,E-\\d+,${status},`, 'gm'))?.length, rows);
  assert.ok(readFileSync(join(folder, 'out', 'plant-results-and-order.xlsx')).length > 0);
  return { ms: median(runs.map(({ ms }) => ms)), peak: Math.max(...runs.map(({ peak }) => peak)) };
}

/** What the same walls cost as single designs, each with its search, in milliseconds a wall. */
function search(walls: number): number {
  const { range } = pickRange('wall');
  const design = (i: number): void => {
    const { changes } = read(`wall ${wallLength(i)}x3000x200`, range.grammar);
    const stated = Object.fromEntries(
      Object.entries(changes).flatMap(([key, value]) => (value === null ? [] : [[key, value]])),
    );
    range.design({ stated, defaults: {} });
  };
  return timed(() => Array.from({ length: walls }, (_, i) => design(i))) / walls;
}

export async function schedule(folder: string): Promise<Figure[]> {
  const passing = (rows: number, row = plain): { ms: number; peak: number } => measure(folder, rows, row, 'Passes');
  // A tiny schedule's time stands for the start, which is no row's cost.
  const start = passing(TINY).ms;
  const aRow = (ms: number, rows: number): number => (ms - start) / (rows - TINY);
  const [small, large] = [1000, 10_000].map((rows) => aRow(passing(rows).ms, rows));
  const usual = passing(5000);
  const failing = (rows: number, row: (i: number) => string): number =>
    aRow(measure(folder, rows, row, 'LEFT OUT: nothing passes').ms, rows);
  // A plain row costs as much to read and write as to design, so only rows with a search show whether it is repeated.
  const [planned, alike] = [failing(1000, needsPlan), failing(5000, (i) => needsPlan(i % TINY))];
  return [
    { name: '5,000 different rows that need no plan', value: usual.ms / 1000, unit: 's', target: { under: 12 } },
    { name: 'Their highest resident size', value: usual.peak, unit: 'MB', target: { under: 400 } },
    { name: 'A row that needs a plan', value: planned, unit: 'ms' },
    {
      name: 'One of 5,000 such rows of 50 kinds, against that',
      value: alike / planned,
      unit: '×',
      target: { under: 0.4 },
    },
    {
      name: 'What that adds to a plain row, against its search alone',
      value: (planned - Number(small)) / search(1000),
      unit: '×',
      target: { under: 1.1 },
    },
    {
      name: 'A row among 10,000, against one among 1,000',
      value: Number(large) / Number(small),
      unit: '×',
      target: { under: 1.2 },
    },
  ];
}
