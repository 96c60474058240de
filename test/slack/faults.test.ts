import { describe, expect, test, vi } from 'vitest';
import { shown } from '../support/slack/limits.js';
import { Member } from '../support/slack/member.js';
import { MODES, PLAIN_SLAB, startPlant } from '../support/slack/plant.js';
import { APP_TOKEN, BOT_TOKEN, type Fault, SIGNING_SECRET } from '../support/slack/server.js';
import { httpWire } from '../support/slack/wire.js';

const health = async (port: number): Promise<number> => (await fetch(`http://127.0.0.1:${port}/healthz`)).status;

describe('when Slack fails', () => {
  const faults: Fault[] = [{ status: 500 }, { connection: 'hang' }, { connection: 'drop' }];

  test.each([
    { status: 429 },
    { error: 'internal_error' },
    ...faults,
    ...faults.map((one) => ({ ...one, after: true })),
  ])('a design is posted exactly once after %j, and its thread works', async (fault) => {
    const { slack, member, design } = await startPlant({ timeoutMs: 500 });
    slack.fail('chat.postMessage', fault);
    const card = await design();
    expect(slack.messages).toMatchObject([{ onlyFor: undefined }]);
    slack.fail('chat.postMessage', fault);
    await member().say('make it 250 thick', card.ts);
    expect(slack.messages).toHaveLength(2);
    expect(card.text).toContain('62.5 kN');
  });

  test('it stops after three attempts, and the asker still gets the design', async () => {
    const { slack, design } = await startPlant();
    slack.fail('chat.postMessage', { status: 500 }, 99);
    const copy = await design();
    expect([slack.count('chat.postMessage'), copy.onlyFor]).toEqual([3, 'U1']);
    expect(shown(copy)).toMatch(/T-075-0140.*did not confirm/s);
  });

  test('a post is not repeated when nothing shows that it is missing', async () => {
    const { slack, design } = await startPlant();
    slack.fail('chat.postMessage', { status: 500 });
    slack.fail('conversations.history', { status: 500 }, 99);
    expect((await design()).onlyFor).toBe('U1');
    expect([slack.count('chat.postMessage'), slack.count('conversations.history')]).toEqual([1, 3]);
  });

  test('a response URL that answers ok: false is not taken for success', async () => {
    const { slack, member } = await startPlant();
    slack.fail('respond', { error: 'expired_url' });
    await member().command('43842');
    expect(slack.messages).toMatchObject([{ onlyFor: 'U1', text: expect.stringContaining('T-075-0140') }]);
  });

  test('a revision made while its design waits to be posted still reaches the card', async () => {
    const { slack, member } = await startPlant();
    slack.fail('chat.postMessage', { delayMs: 500 });
    const posting = member().command(PLAIN_SLAB);
    await vi.waitFor(() => expect(slack.count('chat.postMessage')).toBe(1), { timeout: 5000, interval: 5 });
    const value = JSON.stringify({ say: 'make it 250 thick', design: { number: 1, revision: 1 } });
    const button = {
      type: 'button',
      action_id: 'tap:0',
      text: { type: 'plain_text', text: 'Thicker' },
      value,
    } as const;
    await member().tap({ channel: 'C1', ts: slack.nextTs(), onlyFor: 'U1', text: '', blocks: [], updates: 0 }, button);
    await posting;
    expect(slack.messages.find(({ updates }) => updates > 0)?.text).toContain('62.5 kN');
  });

  test('a users.info that hangs costs no answer', async () => {
    const { slack, member, design } = await startPlant();
    const card = await design();
    slack.fail('users.info', { connection: 'hang' });
    await member().say('make it 250 thick', card.ts);
    expect(card.text).toContain('62.5 kN');
  });

  test('a dropped socket is opened again, through an outage of the API, and health follows it', async () => {
    const { slack, bot, design } = await startPlant({ mode: 'socket' });
    expect(await health(bot().port)).toBe(200);
    slack.fail('apps.connections.open', { status: 500 }, 4);
    for (const socket of slack.sockets.clients) socket.terminate();
    await expect.poll(() => health(bot().port)).toBe(503);
    await expect.poll(() => health(bot().port), { timeout: 20_000 }).toBe(200);
    expect((await design()).text).toContain('T-075-0140');
  });
});

test.each([{ secret: 'another' }, { ageSeconds: 301 }])('a request signed with %j is rejected', async (signing) => {
  const { slack, bot } = await startPlant();
  const ack = await new Member(slack, httpWire(bot().port, signing)).command(PLAIN_SLAB);
  await bot().idle();
  expect([ack.status, slack.messages.length]).toEqual([401, 0]);
});

test('in Socket Mode the port takes no events', async () => {
  const { slack, bot } = await startPlant({ mode: 'socket' });
  expect(await new Member(slack, httpWire(bot().port)).command(PLAIN_SLAB)).toEqual({ status: 404 });
});

test.each(MODES)('by %s, logs are JSON and hold no secret, even one that an error repeats', async (mode) => {
  const secret = mode === 'http' ? SIGNING_SECRET : APP_TOKEN;
  const { slack, logs, design } = await startPlant({ mode, env: { ANCHORBOT_LOG_LEVEL: 'debug' } });
  slack.fail('chat.postMessage', { error: `${BOT_TOKEN} ${secret}` }, 3);
  await design();
  const entries = logs.map((line) => JSON.parse(line));
  expect(entries).toContainEqual(expect.objectContaining({ from: 'bolt' }));
  expect(entries.find(({ msg }) => msg === 'could not post').err.message).toContain('[secret] [secret]');
  expect(logs.join()).not.toContain('made-up');
});

test('a flood is slowed with a clear message, for that user and that minute only', async () => {
  const { slack, member, last, design } = await startPlant({ env: { ANCHORBOT_RATE_LIMIT: '2' } });
  const card = await design();
  for (const thickness of [250, 260, 270, 280]) await member().say(`make it ${thickness} thick`, card.ts);
  expect(slack.messages).toHaveLength(3);
  expect(last()).toMatchObject({ onlyFor: 'U1', text: expect.stringContaining('more than 2 requests in a minute') });
  expect((await member().command('43842')).text).toContain('more than 2 requests');
  expect(await member({ user: 'U2' }).command('43842')).toEqual({ status: 200 });

  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 61_000);
  await member()
    .command('43842')
    .finally(() => clock.mockRestore());
  expect(last()).toMatchObject({ onlyFor: 'U1', text: expect.stringContaining('T-075-0140') });
});
