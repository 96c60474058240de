/** `anchorbot schedule`, as a whole process. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Figure, median } from './figures.js';
import { ANCHORBOT, megabytes, runNode } from './processes.js';
import { scheduleOf } from './requests.js';

const PEAK = new URL('peak.js', import.meta.url).href;
const ROUNDS = 3;

function measure(folder: string, rows: number): { seconds: number; peak: number } {
  writeFileSync(join(folder, `${rows}.csv`), scheduleOf(rows));
  const args = ['--import', PEAK, ANCHORBOT, 'schedule', `${rows}.csv`];
  const runs = Array.from({ length: ROUNDS }, () => runNode(folder, args));
  const results = readFileSync(join(folder, `${rows}-results.csv`), 'utf8');
  assert.equal(new Set(results.match(/\bE-\d+/g)).size, rows);
  assert.match(readFileSync(join(folder, `${rows}-order.csv`), 'utf8'), /T-075-0140/);
  return {
    seconds: median(runs.map(({ ms }) => ms / 1000)),
    peak: Math.max(...runs.map(({ stderr }) => megabytes(Number(/peak (\d+)/.exec(stderr)?.[1])))),
  };
}

export async function schedule(folder: string): Promise<Figure[]> {
  const [small, usual, large] = [measure(folder, 2500), measure(folder, 5000), measure(folder, 10_000)];
  // Differences leave the start out. Cost in line with the rows gives 1, and cost by their square gives 2.
  const growth = (large.seconds - usual.seconds) / 5000 / ((usual.seconds - small.seconds) / 2500);
  return [
    { name: '2,500 rows', value: small.seconds, unit: 's' },
    { name: '5,000 rows', value: usual.seconds, unit: 's', target: { under: 5 } },
    { name: '10,000 rows', value: large.seconds, unit: 's' },
    { name: 'Cost of a row past 5,000, against one past 2,500', value: growth, unit: '×', target: { under: 1.5 } },
    { name: 'Peak memory, 5,000 rows', value: usual.peak, unit: 'MB', target: { under: 300 } },
    { name: 'Peak memory, 10,000 rows', value: large.peak, unit: 'MB' },
  ];
}
