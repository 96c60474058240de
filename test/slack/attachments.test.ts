import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { webApi } from '@slack/bolt';
import { createEmulator } from 'emulate';
import { expect, onTestFinished, test } from 'vitest';
import { shown } from '../support/slack/limits.js';
import { SLAB, startPlant } from '../support/slack/plant.js';
import { BOT_TOKEN, manifest } from '../support/slack/server.js';

const signature = (bytes: Buffer | undefined): string | undefined => bytes?.toString('latin1', 1, 4);

test('a sketch with alt text follows the design into its thread', async () => {
  const { slack, member, last } = await startPlant();
  await member().command(SLAB);
  expect(slack.files).toMatchObject([{ channel: 'C1', thread: last().ts, alt: expect.stringMatching(/slab/i) }]);
  expect(signature(slack.files[0]?.bytes)).toBe('PNG');
  expect(slack.calls.indexOf('chat.postMessage')).toBeLessThan(slack.calls.indexOf('upload'));
  expect(slack.authorised).not.toContain('upload');
});

test('the calculation sheet comes by a tap or a word, for the current revision', async () => {
  const { slack, member, design } = await startPlant();
  const card = await design();
  await member().tap(card, /sheet|pdf/i);
  await member().say('make it 250 thick', card.ts);
  await member().say('pdf', card.ts);
  expect(slack.files.map(({ name, thread, bytes }) => [name, thread, signature(bytes)])).toEqual([
    ['design-1-rev-1.pdf', card.ts, 'PDF'],
    ['design-1-rev-2.pdf', card.ts, 'PDF'],
  ]);
});

test.each([
  ['files.getUploadURLExternal', { error: 'missing_scope' }],
  ['upload', { status: 500 }],
  ['files.completeUploadExternal', { connection: 'drop' }],
] as const)('a failure of %s costs only the sketch, and the asker is told', async (call, fault) => {
  const { slack, member } = await startPlant();
  slack.fail(call, fault, 99);
  await member().command(SLAB);
  expect(slack.messages).toMatchObject([
    { onlyFor: undefined, text: expect.stringContaining('T-075-0140') },
    { onlyFor: 'U1', text: expect.stringContaining('could not send the sketch') },
  ]);
});

test('history export goes to the asker’s direct messages', async () => {
  const { slack, member, last, design } = await startPlant();
  await design();
  await member().command('history export');
  expect(slack.files).toMatchObject([{ channel: 'DU1', name: expect.stringMatching(/\.csv$/) }]);
  expect(String(slack.files[0]?.bytes)).toContain('T-075-0140');
  expect(shown(last())).toContain('/archives/DU1/');
});

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

test('an outside emulator, held to the manifest’s scopes, takes the design and its sketch', async () => {
  const port = await freePort();
  const tokens = [
    { token: BOT_TOKEN, user: 'anchorbot', scopes: manifest.oauth_config.scopes.bot },
    { token: 'xoxp-reader', user: 'anchorbot', scopes: ['channels:read', 'channels:history', 'files:read'] },
  ];
  const seed = { slack: { strict_scopes: true, users: [{ name: 'anchorbot' }], channels: [{ name: 'yard' }], tokens } };
  const emulator = await createEmulator({ service: 'slack', port, baseUrl: `http://127.0.0.1:${port}`, seed });
  onTestFinished(() => emulator.close());
  const slackApiUrl = `${emulator.url}/api/`;
  const reader = new webApi.WebClient('xoxp-reader', { slackApiUrl, retryConfig: { retries: 0 } });
  const channel = (await reader.conversations.list()).channels?.find(({ name }) => name === 'yard')?.id ?? '';

  const { slack, member } = await startPlant({ env: { SLACK_API_URL: slackApiUrl } });
  await member({ channel }).command(SLAB);
  expect(slack.messages).toEqual([]);

  const [card] = (await reader.conversations.history({ channel })).messages ?? [];
  expect(card?.text).toContain('T-075-0140');
  const { messages = [] } = await reader.conversations.replies({ channel, ts: card?.ts ?? '' });
  const [file] = messages.flatMap((message) => message.files ?? []);
  expect(file?.name).toBe('design-1-rev-1.png');
  const response = await fetch(file?.url_private ?? '', { headers: { authorization: 'Bearer xoxp-reader' } });
  expect(signature(Buffer.from(await response.arrayBuffer()))).toBe('PNG');
});
