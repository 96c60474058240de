import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { schedule } from '../../src/cli/schedule.js';
import { openTerminal } from '../../src/cli/terminal.js';
import { PLANT } from './support.js';

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'schedule-'));
  writeFileSync(join(folder, 'plant.csv'), PLANT);
});
afterEach(() => {
  vi.restoreAllMocks();
  process.exitCode = 0;
  rmSync(folder, { recursive: true });
});

async function printed(file: string, options: { json: boolean; out?: string; say?: string[] }): Promise<string[]> {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const terminal = openTerminal({});
  await schedule(terminal, join(folder, file), options);
  terminal.close();
  return log.mock.calls.map(([line]) => String(line));
}

it('prints one JSON object, and saves nothing', async () => {
  const lines = await printed('plant.csv', { json: true });
  expect(lines).toHaveLength(1);
  const { kind, rows, order, files } = JSON.parse(lines[0] ?? '');
  expect([kind, files, order.length]).toEqual(['schedule', undefined, 4]);
  expect(rows[0]).toMatchObject({ kind: 'lift', mark: 'F1', row: 2, weightKN: 50 });
  expect(rows[3]).toMatchObject({ kind: 'lift', mark: 'P2', options: [] });
  expect(rows[5]).toMatchObject({ kind: 'question', mark: 'F3' });
});

it('saves the results and the order, overwriting nothing', async () => {
  writeFileSync(join(folder, 'plant-order.csv'), 'mine');
  expect((await printed('plant.csv', { json: false, out: folder }))[0]).toContain('4 of 6 rows pass');
  expect(readdirSync(folder).sort()).toEqual([
    'plant-order-2.csv',
    'plant-order.csv',
    'plant-results-and-order.xlsx',
    'plant-results.csv',
    'plant.csv',
  ]);
  expect(readFileSync(join(folder, 'plant-order.csv'), 'utf8')).toBe('mine');
});

it('takes the replies of a thread', async () => {
  const [line = ''] = await printed('plant.csv', { json: true, say: ['F3 is 200 thick', 'adopt P2'] });
  const { rows } = JSON.parse(line);
  expect(rows[3]).toMatchObject({ mark: 'P2', verdict: 'pass', adopted: true });
  expect(rows[5]).toMatchObject({ mark: 'F3', weightKN: 50 });
});

it('refuses a file that is not there', async () => {
  const [line = ''] = await printed('missing.csv', { json: true });
  expect(JSON.parse(line)).toMatchObject({ kind: 'refusal', text: expect.stringContaining('no such file') });
  expect(process.exitCode).toBe(1);
});
