/** The built command, as a process of its own. */
import { expect, test } from 'vitest';
import { ready, run } from '../support/command.js';
import { Member } from '../support/slack/member.js';
import { MODES, PLAIN_SLAB, startSlack } from '../support/slack/plant.js';
import { httpWire, socketWire } from '../support/slack/wire.js';

test.each(MODES)('serve by %s is healthy, and finishes the work in hand on SIGTERM', async (mode) => {
  const slack = await startSlack();
  const serving = run('serve', slack.env(mode));
  const { child, code } = serving;
  const port = await ready(serving);
  expect((await fetch(`http://127.0.0.1:${port}/healthz`)).status).toBe(200);

  slack.fail('chat.postMessage', { status: 429 });
  await new Member(slack, mode === 'http' ? httpWire(port) : socketWire(slack)).command(PLAIN_SLAB);
  child.kill('SIGTERM');
  expect(await code).toBe(0);
  expect(slack.messages).toMatchObject([{ onlyFor: undefined, text: expect.stringContaining('T-075-0140') }]);
});
