import { copyFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Button, buttons, shown } from '../support/slack/limits.js';
import { type Plant, startPlant } from '../support/slack/plant.js';
import type { SlackMessage } from '../support/slack/workspace.js';

/** The sign-off button as it was posted before buttons held a time. */
function olderButton(message: SlackMessage): Button {
  const button = buttons(message).find(({ text }) => /checked/i.test(text.text));
  if (!button) throw new Error('No sign-off button');
  return {
    ...button,
    value: JSON.stringify(JSON.parse(button.value), (key, value) =>
      key === 'at' || key === 'card' ? undefined : value,
    ),
  };
}

test('after a restore, no button or form of a lost design acts on the one that has its number', async () => {
  const { member, last, view, design, restart } = await startPlant();
  await restart((database) => copyFileSync(database, `${database}.backup`));
  const lost = await design();
  await member().tap(lost, /change/i);
  await restart((database) => copyFileSync(`${database}.backup`, database));
  const card = await design();
  expect([lost.text, card.text]).toEqual(Array(2).fill(expect.stringMatching(/^#1 /)));

  for (const button of [...buttons(lost), olderButton(lost)]) {
    await member().tap(lost, button);
    expect(last()).toMatchObject({ onlyFor: 'U1', text: expect.stringContaining('no longer have') });
  }
  const { errors = {} } = await member().submit(view(), [[/thickness/i, '250']]);
  expect(Object.values(errors)).toEqual([expect.stringContaining('no longer have')]);
  await member().say('make it 250 thick', lost.ts);
  expect(card.updates).toBe(0);
});

test('a button with no time works on the card, and in its thread', async () => {
  const { member, last, design } = await startPlant();
  const card = await design();
  await member().tap(card, olderButton(card));
  expect(shown(card)).toMatch(/checked by <@U1>/i);
  await member().say('make it 250 thick', card.ts);
  await member({ user: 'U2' }).tap(last(), olderButton(last()));
  expect(shown(card)).toMatch(/checked by <@U2>/i);
});

/** Leaves the database as a kill straight after the post does. */
async function unlinkedCard(): Promise<Plant & { card: SlackMessage }> {
  let killed = false;
  const plant = await startPlant({ override: () => (killed ? {} : { posted: () => undefined }) });
  const card = await plant.design();
  killed = true;
  await plant.restart();
  return { ...plant, card };
}

test('a card that was posted but never recorded is found by a reply, with one call', async () => {
  const { slack, member, card } = await unlinkedCard();
  await member().say('make it 250 thick', card.ts);
  await member().say('the anchor is cracked', card.ts);
  // 5 × 2 × 0.25 × 25 = 62.5 kN
  expect(card.text).toMatch(/62\.5 kN.*ON HOLD/s);
  expect(slack.count('conversations.replies')).toBe(1);
});

test('such a card is also found by a tap', async () => {
  const { member, card } = await unlinkedCard();
  await member().tap(card, /checked/i);
  expect(shown(card)).toMatch(/checked by <@U1>/i);
});

test('no other message is taken for the card, and other people’s threads cost no call', async () => {
  const { slack, member, last } = await unlinkedCard();
  const working = await member().command('working 1').then(last);
  for (const thread of [working.ts, working.ts, '1.000001']) await member().say('make it 250 thick', thread);
  expect([last(), working.updates, slack.count('conversations.replies')]).toEqual([working, 0, 1]);
});
