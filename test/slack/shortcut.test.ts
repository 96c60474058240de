import { expect, test } from 'vitest';
import { shown } from '../support/slack/limits.js';
import { MODES, PLAIN_SLAB, startPlant } from '../support/slack/plant.js';
import { BOT_USER } from '../support/slack/workspace.js';

test.each(MODES)('by %s, “Design this” designs a colleague’s message in its thread, which goes on', async (mode) => {
  const { member, last } = await startPlant({ mode });
  const typed = await member({ user: 'U2' }).say(PLAIN_SLAB);
  await member().shortcut(typed);
  const card = last();
  expect(card).toMatchObject({ thread: typed.ts, onlyFor: undefined, text: expect.stringContaining('T-075-0140') });
  // 5 × 2 × 0.25 × 25 = 62.5 kN
  await member().say('make it 250 thick', typed.ts);
  expect(card.text).toContain('62.5 kN');
});

test('“Design this” works on a reply, and where the bot is no member', async () => {
  const { slack, member, last } = await startPlant();
  await member().shortcut(await member().say(PLAIN_SLAB, '1.000001'));
  expect(last()).toMatchObject({ thread: '1.000001', text: expect.stringContaining('T-075-0140') });
  slack.closed.add('C2');
  await member({ channel: 'C2' }).shortcut({ user: 'U2', ts: slack.nextTs(), text: PLAIN_SLAB });
  expect([last().onlyFor, shown(last())]).toEqual(['U1', expect.stringMatching(/T-075-0140.*\/invite/s)]);
});

test('“Design this” says why it leaves an empty message, or one of the bot’s own', async () => {
  const { slack, member, last, design } = await startPlant();
  const { ts, text } = await design();
  await member().shortcut({ user: BOT_USER, ts, text });
  expect(last()).toMatchObject({ onlyFor: 'U1', text: expect.stringContaining('That message is mine') });
  await member().shortcut({ user: 'U2', ts: slack.nextTs(), text: ':wave:' });
  expect(last()).toMatchObject({ onlyFor: 'U1', text: expect.stringContaining('no request') });
});
