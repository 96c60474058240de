import { describe, expect, test } from 'vitest';
import { shown } from '../support/slack/limits.js';
import { MODES, PLAIN_SLAB, startPlant } from '../support/slack/plant.js';
import { manifest } from '../support/slack/server.js';

describe.each(MODES)('/anchor by %s', (mode) => {
  test('posts the manifest’s example to the channel as a design', async () => {
    const { slack, member, last } = await startPlant({ mode });
    const ack = await member().command(`${manifest.features.slash_commands[0]?.usage_hint} no sketch`);
    expect(ack).toEqual({ status: 200 });
    expect(slack.messages).toMatchObject([{ channel: 'C1', thread: undefined, onlyFor: undefined }]);
    for (const part of ['50 kN', 'T-075-0140', '43842', ' 94']) expect(last().text).toContain(part);
    for (const part of ['*Use 2 × T-075-0140', '*Demould 36.4 kN*', 'Transport 33.8 kN', 'HBB'])
      expect(shown(last())).toContain(part);
    expect(slack.calls.slice(mode === 'http' ? 1 : 2)).toEqual(['chat.postMessage']);
  });

  test.each([
    ['', /slab/],
    ['help', /slab/],
    ['43842', /T-075-0140/],
    ['history', /#1\b/],
    ['show 1', /T-075-0140/],
    ['slab 5x2', /thick/i],
  ])('answers "%s" to the asker alone', async (text, answer) => {
    const { slack, member, last, design } = await startPlant({ mode });
    await design();
    await member({ user: 'U2' }).command(text);
    expect(slack.messages.slice(1)).toMatchObject([{ onlyFor: 'U2' }]);
    expect(shown(last())).toMatch(answer);
  });

  test('still answers where the bot may not post, with a hint to invite it', async () => {
    const { slack, member, last } = await startPlant({ mode });
    slack.closed.add('C1');
    await member().command(PLAIN_SLAB);
    expect(slack.messages).toMatchObject([{ onlyFor: 'U1' }]);
    expect(shown(last())).toMatch(/T-075-0140.*\/invite @Anchorbot/s);
  });

  test('a failure after the acknowledgement reaches the asker', async () => {
    const answer = (): never => {
      throw new Error('broken');
    };
    const { member, last, logs } = await startPlant({ mode, override: () => ({ answer }) });
    await member().command(PLAIN_SLAB);
    expect(last()).toMatchObject({ onlyFor: 'U1', text: expect.stringContaining('Something went wrong') });
    expect(logs.join()).toContain('broken');
  });
});

test('a second command answers the question that the first raised', async () => {
  const { member, last } = await startPlant();
  await member().command('slab 5x2 varnished timber beta 15 n=2 no sketch');
  await member().command('200');
  expect(last()).toMatchObject({ onlyFor: undefined, text: expect.stringContaining('T-075-0140') });
});

test('a design whose place could not be recorded is posted once, and its asker warned', async () => {
  const posted = (): never => {
    throw new Error('database is locked');
  };
  const { slack, design } = await startPlant({ override: () => ({ posted }) });
  expect((await design()).text).toContain('will not follow changes');
  expect(slack.messages.map(({ onlyFor }) => onlyFor)).toEqual([undefined, 'U1']);
});

test('a request of over 4,000 characters is refused', async () => {
  const { member, last } = await startPlant();
  await member().command('x'.repeat(4001));
  expect(last()).toMatchObject({ onlyFor: 'U1', text: expect.stringContaining('4,000') });
});

test('what a user types stays text', async () => {
  const { slack, member, last } = await startPlant();
  await member().command(`${PLAIN_SLAB} mark "&lt;!channel&gt;" <!everyone>`);
  expect(shown(last())).toMatch(/channel|everyone/);
  expect(JSON.stringify(slack.messages)).not.toMatch(/<!(?:channel|everyone)/);
});

test.each([{ channel: 'C2' }, { team: 'T2' }])('a design cannot be read from %j', async (seat) => {
  const { slack, member, design } = await startPlant();
  await design();
  for (const text of ['show 1', 'history']) await member(seat).command(text);
  expect(slack.messages).toHaveLength(3);
  expect(JSON.stringify(slack.messages.slice(1))).not.toContain('T-075-0140');
});

test('new defaults are announced to the channel, also where the bot is no member', async () => {
  const { slack, member } = await startPlant();
  slack.closed.add('C2');
  for (const channel of ['C1', 'C2']) await member({ channel }).command('defaults oiled steel 25 MPa');
  expect(slack.messages.map((message) => [message.onlyFor, shown(message).includes('<@U1>')])).toEqual([
    [undefined, true],
    [undefined, true],
  ]);
});

test('history is asked in the user’s time zone, which is looked up once', async () => {
  const zones: (string | undefined)[] = [];
  const { slack, member } = await startPlant({
    override: (real) => ({
      answer: (message) => {
        zones.push(message.timeZone);
        return real.answer(message);
      },
    }),
  });
  slack.users.set('U1', { real_name: 'Foreman', tz: 'Europe/Oslo' });
  for (const user of ['U1', 'U1', 'U2']) await member({ user }).command('history today');
  expect(zones).toEqual(['Europe/Oslo', 'Europe/Oslo', undefined]);
  expect([slack.count('users.info'), slack.messages.length]).toEqual([2, 3]);
});
