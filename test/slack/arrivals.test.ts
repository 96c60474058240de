import { expect, test } from 'vitest';
import { shown } from '../support/slack/limits.js';
import { MENTION } from '../support/slack/member.js';
import { MODES, PLAIN_SLAB, startPlant } from '../support/slack/plant.js';

// The slab weighs 5 × 2 × 0.2 × 25 = 50 kN; at 250 mm 62.5 kN, and at 300 mm 75 kN.

test.each(['<!here>', '<@U02X7CYEVE8>', '<#C024BE7LR|200-series>'])(
  '%s is no number, and hides no bad news',
  async (mention) => {
    const { member, last } = await startPlant();
    await member().command(`${PLAIN_SLAB}${mention}`);
    const card = last();
    expect(card.text).toMatch(/50 kN.*T-075-0140/s);
    await member().say(`${mention} cubes came back at 12 MPa`, card.ts);
    expect(card.text).toContain('ON HOLD');
  },
);

test('struck-out words and emoji are no input', async () => {
  const { slack, member, last } = await startPlant();
  await member().command('slab 5x2x0.2 beta 15 n=2 no sketch');
  const plain = last();
  await member().command('slab 5x2x0.2 ~35 MPa~ beta 15 n=2 :oil_drum: :wood: no sketch');
  expect(last().text.slice(2)).toBe(plain.text.slice(2));
  expect(shown(last())).not.toMatch(/35 MPa|wood|drum/);
  for (const text of ['thanks :+1:', ':wood:', '~make it 250 thick~']) await member().say(text, plain.ts);
  expect([slack.messages.length, plain.updates]).toEqual([2, 0]);
});

test.each(['spreader :x:', ':no_entry: spreader', 'with a spreader :x:', '35 MPa :x:', 'anchor cracked :x:'])(
  '“%s” holds a design, and neither revises nor makes one',
  async (text) => {
    const { member, last, design } = await startPlant();
    const card = await design();
    await member().say(text, card.ts);
    expect(card.text).toContain('ON HOLD');
    expect(shown(card)).toMatch(/revision 1/i);
    await member().command(`${PLAIN_SLAB} ${text}`);
    expect(last()).toMatchObject({ onlyFor: 'U1', text: expect.not.stringContaining('Use 2') });
  },
);

test('a forwarded message is a request, with any words beside it, but a link’s preview is not', async () => {
  const { member, last } = await startPlant();
  await member({ channel: 'DU1' }).say('', undefined, { attachments: [{ is_share: true, text: PLAIN_SLAB }] });
  expect(last().text).toMatch(/50 kN.*T-075-0140/s);
  const attachments = [{ is_share: true, text: 'slab 5x2 no sketch' }, { text: '300 thick' }];
  await member().say(`${MENTION} 250 thick`, undefined, { attachments });
  expect(last().text).toContain('62.5 kN');
});

test.each([
  ['first', { user: 'U1', ts: '1.1' }],
  ['first', undefined],
  ['last', { user: 'U1', ts: '1.1' }],
  ['last', undefined],
])('an edit that adds the mention makes one design, with app_mention %s and edited: %j', async (order, edited) => {
  const { slack, member, last } = await startPlant();
  const typed = await member().say(PLAIN_SLAB);
  const text = `${MENTION} ${PLAIN_SLAB}`;
  const steps = [
    () => member().event({ ...typed, type: 'app_mention', text, edited }),
    () => member().edit(typed, text),
  ];
  for (const step of order === 'first' ? steps : steps.reverse()) await step();
  expect(slack.messages).toMatchObject([{ thread: typed.ts, updates: 0 }]);
  expect(last().text).toContain('T-075-0140');
});

test.each(MODES)('by %s, a late retry holds the design and does not override it', async (mode) => {
  const { slack, member, last, design } = await startPlant({ mode });
  const card = await design();
  const lost = (text: string): object => ({
    type: 'message',
    user: 'U1',
    text,
    ts: slack.nextTs(),
    thread_ts: card.ts,
  });
  const [talk, working, signOff, change] = [
    lost('thanks'),
    lost('working'),
    lost('mark as checked'),
    lost('make it 250 thick'),
  ];
  await member().say('make it 300 thick', card.ts);
  await member().event(talk, 2);
  expect(slack.messages).toHaveLength(2);
  await member().event(working, 2);
  expect(shown(last())).toContain('75');
  expect(shown(last())).not.toContain('reached me late');
  await member().event(signOff, 2);
  expect(shown(last())).toContain('reached me late');
  expect(shown(card)).not.toMatch(/checked by|ON HOLD/i);
  await member().event(change, 2);
  expect(last()).toMatchObject({ thread: card.ts, onlyFor: undefined });
  expect(shown(last())).toMatch(/on hold.*make it 250 thick.*reached me late/s);
  expect(card.text).toMatch(/75 kN.*ON HOLD/s);
});

test('retries that come in the order written are all applied', async () => {
  const { slack, member, design } = await startPlant();
  const card = await design();
  const replies = ['make it 250 thick', 'make it 300 thick'].map((text) => ({ text, ts: slack.nextTs() }));
  for (const reply of replies) await member().event({ ...reply, type: 'message', user: 'U1', thread_ts: card.ts }, 1);
  expect(card.text).toContain('75 kN');
  expect(card.text).not.toContain('ON HOLD');
});

test('in a direct message, a change goes to the latest design, also one from a command', async () => {
  const { member, last } = await startPlant();
  const direct = member({ channel: 'DU1' });
  const typed = await direct.say(PLAIN_SLAB).then(last);
  const commanded = await direct.command(PLAIN_SLAB).then(last);
  await direct.say('250 thick');
  expect([typed.updates, commanded.text]).toEqual([0, expect.stringContaining('62.5 kN')]);
});

test.each([false, true])('history, defaults and threads follow a new channel id (used early: %s)', async (early) => {
  const { slack, member, last, design } = await startPlant();
  const card = await design();
  await member().command('defaults 25 MPa');
  for (const message of slack.messages) message.channel = 'C9';
  const moved = member({ channel: 'C9' });
  const second = early ? await moved.command(PLAIN_SLAB).then(last) : undefined;
  const event = { type: 'channel_id_changed', channel: undefined, old_channel_id: 'C1', new_channel_id: 'C9' };
  await moved.event(event);
  await moved.event(event, 1);
  await moved.say('make it 250 thick', card.ts);
  expect(card.text).toMatch(/^#1 .*62\.5 kN/);
  if (second) {
    await moved.say('make it 300 thick', second.ts);
    expect(second.text).toMatch(/^#2 .*75 kN/);
  }
  await moved.command(PLAIN_SLAB);
  expect(shown(last())).toMatch(new RegExp(`#${early ? 3 : 2} .*25 MPa`, 's'));
  await moved.command('history');
  expect(shown(last())).toContain('62.5 kN');
});
