/** Signed command to posted design, beside a bare Bolt app that posts the same message. */

import assert from 'node:assert/strict';
import { Connection } from './built.js';
import { type Figure, median } from './figures.js';
import { bounded, Load } from './load.js';
import { databaseIn, type Server, startAnchorbot, startBareBolt } from './processes.js';
import { MAIN } from './requests.js';

const TEXT = `${MAIN} no sketch`;
const WARM_UP = 2000;
const ROUNDS = 9;
const A_ROUND = 500;

interface Round {
  rate: number;
  /** The share of the time in which this process, which plays Slack, had work to do. */
  busy: number;
}

async function round(load: Load, { port }: Server, count: number): Promise<Round> {
  const before = performance.eventLoopUtilization();
  await load.run(port, count, () => TEXT);
  const { active, idle, utilization } = performance.eventLoopUtilization(before);
  return { rate: (1000 * count) / (active + idle), busy: 100 * utilization };
}

export async function throughput(folder: string): Promise<Figure[]> {
  const load = await Load.start();
  const bot = await startAnchorbot(folder, load.slack);
  const { text = '', blocks = '' } = await bounded(load.ask(load.member(bot.port, 0), TEXT));
  assert.match(text, /T-075-0140/);
  const bare = await startBareBolt(folder, load.slack, { text, blocks: JSON.parse(blocks), unfurl_links: false });

  for (const server of [bot, bare]) await round(load, server, WARM_UP);
  const pairs: { ours: Round; theirs: Round }[] = [];
  for (let i = 0; i < ROUNDS; i++) {
    pairs.push({ ours: await round(load, bot, A_ROUND), theirs: await round(load, bare, A_ROUND) });
  }
  await Promise.all([bot.stop(), bare.stop()]);
  await load.slack.close();

  const db = new Connection(databaseIn(folder), { readonly: true });
  const stored = db.prepare('SELECT count(message_ts) FROM designs').pluck().get();
  db.close();
  assert.equal(stored, 1 + WARM_UP + ROUNDS * A_ROUND);

  const ratios = pairs.map(({ ours, theirs }) => ours.rate / theirs.rate);
  return [
    { name: 'Anchorbot', value: median(pairs.map(({ ours }) => ours.rate)), unit: '/s' },
    { name: 'Bare Bolt', value: median(pairs.map(({ theirs }) => theirs.rate)), unit: '/s' },
    {
      name: `Ratio, median of ${ROUNDS} rounds (the aim is 0.9)`,
      value: median(ratios),
      unit: '×',
      target: { atLeast: 0.4 },
    },
    { name: 'Ratio, worst round', value: Math.min(...ratios), unit: '×' },
    // Near 100, the harness would be holding the bare app back, and so flattering the ratio.
    {
      name: 'Harness busy while driving bare Bolt',
      value: median(pairs.map(({ theirs }) => theirs.busy)),
      unit: '%',
      target: { under: 80 },
    },
  ];
}
