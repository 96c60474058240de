/** `anchorbot schedule`, as a whole process. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Figure, median } from './figures.js';
import { ANCHORBOT, runNode } from './processes.js';
import { scheduleOf } from './requests.js';

const ROUNDS = 3;
const TINY = 50;

/** In milliseconds. */
function measure(folder: string, rows: number): number {
  writeFileSync(join(folder, `${rows}.csv`), scheduleOf(rows));
  const args = [ANCHORBOT, 'schedule', `${rows}.csv`];
  const runs = Array.from({ length: ROUNDS }, () => runNode(folder, args));
  const results = readFileSync(join(folder, `${rows}-results.csv`), 'utf8');
  assert.equal(new Set(results.match(/\bE-\d+/g)).size, rows);
  assert.match(readFileSync(join(folder, `${rows}-order.csv`), 'utf8'), /T-075-0140/);
  return median(runs.map(({ ms }) => ms));
}

export async function schedule(folder: string): Promise<Figure[]> {
  // A tiny schedule's time stands for the start, which is no row's cost.
  const start = measure(folder, TINY);
  const aRow = (rows: number): number => (measure(folder, rows) - start) / (rows - TINY);
  const [small, large] = [aRow(1000), aRow(10_000)];
  return [
    { name: 'A row among 1,000', value: small, unit: 'ms' },
    { name: 'A row among 10,000', value: large, unit: 'ms' },
    { name: 'Ratio', value: large / small, unit: '×', target: { under: 1.2 } },
  ];
}
