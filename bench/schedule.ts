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
  const [tiny, small] = [measure(folder, 50), measure(folder, 2500)];
  const [usual, large] = [measure(folder, 5000), measure(folder, 10_000)];
  // The tiny schedule's time stands for the start. Cost in line with the rows gives 1, and cost by their square gives 4.
  const growth = (large.seconds - tiny.seconds) / (small.seconds - tiny.seconds) / 4;
  return [
    { name: '2,500 rows', value: small.seconds, unit: 's' },
    { name: '5,000 rows', value: usual.seconds, unit: 's', target: { under: 5 } },
    { name: '10,000 rows', value: large.seconds, unit: 's' },
    { name: 'Cost of a row at 10,000, against one at 2,500', value: growth, unit: '×', target: { under: 1.5 } },
    { name: 'Peak memory, 5,000 rows', value: usual.peak, unit: 'MB', target: { under: 300 } },
    { name: 'Peak memory, 10,000 rows', value: large.peak, unit: 'MB' },
  ];
}
