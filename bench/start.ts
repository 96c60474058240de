/** `anchorbot ask` from spawn to exit, beside a bare Bolt app from spawn to listening. */
import assert from 'node:assert/strict';
import { FakeSlack } from '../test/support/slack/server.js';
import { type Figure, median } from './figures.js';
import { ANCHORBOT, runNode, startBareBolt } from './processes.js';
import { MAIN } from './requests.js';

const ROUNDS = 9;

export function askTime(folder: string): number {
  const { ms, stdout } = runNode(folder, [ANCHORBOT, 'ask', MAIN]);
  assert.match(stdout, /T-075-0140/);
  return ms;
}

export async function start(folder: string): Promise<Figure[]> {
  const slack = await FakeSlack.start();
  const ours: number[] = [];
  const theirs: number[] = [];
  for (let i = 0; i < ROUNDS; i++) {
    ours.push(askTime(folder));

    const began = performance.now();
    const bare = await startBareBolt(folder, slack);
    theirs.push(performance.now() - began);
    await bare.stop();
  }
  await slack.close();
  return [
    { name: 'anchorbot ask', value: median(ours), unit: 'ms' },
    { name: 'Bare Bolt', value: median(theirs), unit: 'ms' },
    {
      name: `Ratio of the medians of ${ROUNDS}`,
      value: median(ours) / median(theirs),
      unit: '×',
      target: { under: 1.5 },
    },
  ];
}
