import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SCOPES } from '../../src/slack/client.js';
import { COMMAND } from '../../src/slack/listeners/command.js';
import { manifest } from '../support/slack/server.js';

const HISTORY = ['channels:history', 'groups:history', 'im:history', 'mpim:history'];

/** The scopes that each method needs. A method that the code starts to use must be added here. */
const METHODS: Record<string, string[]> = {
  'auth.test': [],
  'chat.postEphemeral': ['chat:write'],
  'chat.postMessage': ['chat:write'],
  'chat.update': ['chat:write'],
  'conversations.history': HISTORY,
  'conversations.replies': HISTORY,
  'files.completeUploadExternal': ['files:write'],
  'files.getUploadURLExternal': ['files:write'],
  'files.info': ['files:read'],
  'users.info': ['users:read'],
  'views.open': [],
  'views.publish': [],
  'views.update': [],
};

const EVENTS: Record<string, { subscriptions: string[]; scopes: string[] }> = {
  app_home_opened: { subscriptions: ['app_home_opened'], scopes: [] },
  app_mention: { subscriptions: ['app_mention'], scopes: ['app_mentions:read'] },
  channel_id_changed: { subscriptions: ['channel_id_changed'], scopes: [] },
  message: { subscriptions: ['message.channels', 'message.groups', 'message.im', 'message.mpim'], scopes: HISTORY },
};

const folder = new URL('../../src/slack/', import.meta.url);
const source = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => readFileSync(new URL(name, folder), 'utf8'))
  .join('\n');

const sorted = (items: string[]): string[] => [...new Set(items)].sort();
const found = (pattern: RegExp): string[] => sorted([...source.matchAll(pattern)].map((match) => match[1] ?? ''));
const methods = found(/\bclient\.(?:apiCall\(')?(\w+\.\w+)['(]/g);
const events = found(/\bapp\.event\('(\w+)'/g);

test('the manifest subscribes to the events and commands that have listeners', () => {
  expect(events).toEqual(Object.keys(EVENTS));
  expect(manifest.settings.event_subscriptions.bot_events).toEqual(
    events.flatMap((event) => EVENTS[event]?.subscriptions),
  );
  expect(manifest.features.slash_commands.map(({ command }) => command)).toEqual([COMMAND]);
});

test('the manifest asks for the scopes that the code uses, and no others', () => {
  expect(methods).toEqual(Object.keys(METHODS));
  const needed = sorted([
    ...methods.flatMap((method) => METHODS[method] ?? []),
    ...events.flatMap((event) => EVENTS[event]?.scopes ?? []),
    'commands',
    ...(source.includes('url_private') ? ['files:read'] : []),
  ]);
  expect(manifest.oauth_config.scopes.bot).toEqual(needed);
  expect(SCOPES).toEqual(needed);
});
