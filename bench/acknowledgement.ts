/** Acknowledgements at Slack's top rate, from the bot's very first request, with sketches on and a schedule running. */
import assert from 'node:assert/strict';
import { on } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Member } from '../test/support/slack/member.js';
import { httpWire } from '../test/support/slack/wire.js';
import { type Figure, median } from './figures.js';
import { bounded, Load } from './load.js';
import { startAnchorbot } from './processes.js';
import { MIX, nth, scheduleOf } from './requests.js';

const A_SECOND = 8;
const COUNT = 15 * A_SECOND;
/** The last two each need a library that the others do not. */
const TEXTS = [...MIX, 'history 1 March to 5 March', 'pdf 1'];

export async function acknowledgement(folder: string): Promise<Figure[]> {
  const load = await Load.start();
  const bot = await startAnchorbot(folder, load.slack);
  const files: string[] = [];
  for (const channel of ['C1', 'DU1']) load.arrivals.on(`file ${channel}`, (args) => files.push(args.files));
  const made = (extension: string): number => files.filter((file) => file.includes(extension)).length;

  const planner = new Member(load.slack, httpWire(bot.port), { user: 'U2', channel: 'DU2' });
  const rows = scheduleOf(5000);
  const start = performance.now();
  const lastFile = async (): Promise<void> => {
    for await (const [args] of on(load.arrivals, 'file DU2')) if (args.files.includes('.xlsx')) return;
  };
  const schedules = async (): Promise<number> => {
    let finished = 0;
    for (; performance.now() - start < (1000 * COUNT) / A_SECOND; finished++) {
      await Promise.all([lastFile(), planner.share('plant.csv', rows)]);
    }
    return finished;
  };
  // Timed from when it was due, so that one slow answer cannot hide the wait of those behind it.
  const member = load.member(bot.port, 1);
  const command = async (index: number): Promise<number> => {
    const due = start + (1000 * index) / A_SECOND;
    await sleep(due - performance.now());
    assert.equal((await member.command(nth(TEXTS, index))).status, 200);
    return performance.now() - due;
  };
  const commands = Promise.all(Array.from({ length: COUNT }, (_, index) => command(index)));
  const [finished, waits] = await bounded(Promise.all([schedules(), commands]));
  await bot.stop();
  await load.slack.close();
  assert.ok(made('.png') > COUNT / 2 && made('.pdf') > 0, 'Sketches and sheets were not uploaded');

  return [
    { name: `Slowest of ${COUNT}`, value: Math.max(...waits), unit: 'ms', target: { under: 300 } },
    { name: 'Median', value: median(waits), unit: 'ms' },
    { name: 'Sketches and sheets uploaded meanwhile', value: files.length, unit: '' },
    { name: 'Schedules of 5,000 rows run back to back', value: finished, unit: '' },
  ];
}
