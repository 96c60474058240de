import { describe, expect, test } from 'vitest';
import { shown } from '../support/slack/limits.js';
import { MENTION } from '../support/slack/member.js';
import { MODES, PLAIN_SLAB, startPlant } from '../support/slack/plant.js';
import { BOT_ID, BOT_USER } from '../support/slack/workspace.js';

// At 250 mm the slab weighs 5 × 2 × 0.25 × 25 = 62.5 kN, and at 300 mm 75 kN.
const THICKER = 'make it 250 thick';

describe.each(MODES)('a thread by %s', (mode) => {
  test('a reply revises the design, and the first message follows', async () => {
    const { slack, member, design } = await startPlant({ mode });
    const card = await design();
    await member({ user: 'U2' }).say(THICKER, card.ts);
    expect(slack.messages.slice(1)).toMatchObject([{ thread: card.ts, onlyFor: undefined }]);
    expect(card.text).toContain('62.5 kN');
    expect(shown(card)).toMatch(/rev(?:ision|\.)? 2/i);
  });

  test('a message is answered once, however often it comes, also across a restart', async () => {
    const { slack, member, design, restart } = await startPlant({ mode });
    const card = await design();
    const typed = await member().say(`${MENTION} ${THICKER}`, card.ts);
    await Promise.all([member().event(typed), member().event(typed)]);
    await restart();
    await member().event(typed);
    expect([slack.messages.length, card.updates]).toEqual([2, 1]);
    await member().say('make it 300 thick', card.ts);
    expect(card.text).toContain('75 kN');
  });

  test('a mention at the top level is answered in its own thread, which goes on', async () => {
    const { slack, member, last } = await startPlant({ mode });
    const { ts } = await member().say(`${MENTION} slab 5x2 varnished timber beta 15 n=2 no sketch`);
    await member().say('200', ts);
    const card = last();
    await member().say(THICKER, ts);
    expect(slack.messages).toMatchObject(Array(3).fill({ thread: ts, onlyFor: undefined }));
    expect(card.text).toContain('62.5 kN');
  });
});

test('people’s own talk, other threads and the channel itself get no answer', async () => {
  const { slack, member, design } = await startPlant();
  const card = await design();
  await member().say('thanks, truck 2 is here at 14:00', card.ts);
  await member().say(THICKER, '1.000001');
  await member().say(PLAIN_SLAB);
  await member().say(THICKER, card.ts, { subtype: 'pinned_item' });
  expect(slack.messages).toHaveLength(1);
  await member().say(`${MENTION} thanks, truck 2 is here at 14:00`, card.ts);
  expect(slack.messages).toHaveLength(2);
});

test('no loop starts from another bot, or from our own messages and their updates', async () => {
  const { slack, member, design } = await startPlant();
  const card = await design();
  const text = `${MENTION} ${THICKER}`;
  await member().say(text, card.ts, { bot_id: 'B2' });
  await member().say(text, card.ts, { subtype: 'bot_message', user: undefined });
  const own = { user: BOT_USER, bot_id: BOT_ID };
  const typed = await member().say(text, card.ts, own);
  await member().edit({ ...typed, ...own }, 'make it 300 thick');
  expect([slack.messages.length, card.updates]).toEqual([1, 0]);
});

test('a reply that is also sent to the channel, or has a photo, still counts', async () => {
  const { member, design } = await startPlant();
  const card = await design();
  await member().say(THICKER, card.ts, { subtype: 'thread_broadcast' });
  expect(card.text).toContain('62.5 kN');
  await member().say('make it 300 thick', card.ts, { subtype: 'file_share', files: [{ name: 'mould.jpg' }] });
  expect(card.text).toContain('75 kN');
});

test('a look-up in a thread is for everyone, and history for the asker', async () => {
  const { slack, member, design } = await startPlant();
  const card = await design();
  await member().say(`${MENTION} 43842`, card.ts);
  await member().say(`${MENTION} history`, card.ts);
  await member().say(`${MENTION} history`);
  expect(slack.messages.slice(1).map(({ thread, onlyFor }) => [thread, onlyFor])).toEqual([
    [card.ts, undefined],
    [card.ts, 'U1'],
    [undefined, 'U1'],
  ]);
});

test('a direct message needs no mention, and goes on at the top level or under the design', async () => {
  const { slack, member, last } = await startPlant();
  const direct = member({ channel: 'DU1' });
  await direct.say(PLAIN_SLAB);
  const card = last();
  await direct.say(THICKER);
  expect(card.text).toContain('62.5 kN');
  await direct.say('make it 300 thick', card.ts);
  expect(card.text).toContain('75 kN');
  expect(slack.messages.map(({ thread }) => thread)).toEqual([undefined, undefined, card.ts]);
});

test('two people revising at once lose nothing, even when Slack is slow with the first', async () => {
  const { slack, member, design } = await startPlant();
  const card = await design();
  slack.fail('chat.update', { delayMs: 200 });
  slack.fail('users.info', { delayMs: 50 });
  await Promise.all([member().say(THICKER, card.ts), member({ user: 'U2' }).say('what about 35 MPa?', card.ts)]);
  expect(slack.messages).toHaveLength(3);
  expect(card.text).toContain('62.5 kN');
  expect(shown(card)).toContain('35 MPa');
});

test('when the first message cannot be updated, the thread is warned', async () => {
  const { slack, member, design } = await startPlant();
  const card = await design();
  slack.fail('chat.update', { error: 'edit_window_closed' });
  await member().say(THICKER, card.ts);
  const warnings = slack.messages.filter((message) => /out of date.*\/anchor show 1/.test(shown(message)));
  expect(warnings).toMatchObject([{ thread: card.ts, onlyFor: undefined }]);
});

test.each([
  ['editing', 'make it 300 thick'],
  ['deleting', undefined],
])('%s the message behind a revision is answered once in the thread', async (_, text) => {
  const { slack, member, design } = await startPlant();
  const card = await design();
  const typed = await member().say(THICKER, card.ts);
  await member().event(await member().edit(typed, text));
  expect(slack.messages.slice(2)).toMatchObject([{ thread: card.ts, onlyFor: undefined }]);
});

test('an edit that changes no text, or is of people’s own talk, is ignored', async () => {
  const { slack, member, design } = await startPlant();
  const card = await design();
  await member().edit(await member().say(THICKER, card.ts), THICKER);
  await member().edit(await member().say('thanks', card.ts), 'thanks all');
  expect([slack.messages.length, card.updates]).toEqual([2, 1]);
});

test('a mention added to earlier talk is answered', async () => {
  const { slack, member, design } = await startPlant();
  const card = await design();
  await member().edit(await member().say('any thoughts', card.ts), `${MENTION} why not HBB?`);
  expect(slack.messages.slice(1).map(shown)).toEqual([expect.stringContaining('270 mm')]);
});

test('forgetting a design takes its result off the first message', async () => {
  const { member, design } = await startPlant();
  const card = await design();
  await member().command('forget 1');
  expect(card.updates).toBe(1);
  expect(JSON.stringify(card)).not.toContain('T-075-0140');
});
