import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { databasePath, hasSlackSettings, slackSettings } from '../../src/settings.js';

const http = { SLACK_BOT_TOKEN: 'xoxb-1', SLACK_SIGNING_SECRET: 's' };

test('an app token chooses Socket Mode, and the rest has defaults', () => {
  expect(slackSettings({ ...http, SLACK_APP_TOKEN: ' xapp-1 ', PORT: '' })).toEqual({
    botToken: 'xoxb-1',
    connection: { mode: 'socket', appToken: 'xapp-1' },
    port: 3000,
    apiUrl: 'https://slack.com/api/',
    rateLimit: 120,
    logLevel: 'info',
  });
  expect(slackSettings(http).connection.mode).toBe('http');
  expect([databasePath({}), databasePath({ ANCHORBOT_DB: 'a.db' })]).toEqual(['./anchorbot.db', 'a.db']);
});

test.each([
  [{ SLACK_BOT_TOKEN: '' }, /^SLACK_BOT_TOKEN is missing: set it/],
  [{ SLACK_BOT_TOKEN: 'xapp-hush' }, /^SLACK_BOT_TOKEN is not a bot token(?!.*hush)/],
  [{ SLACK_APP_TOKEN: 'xoxb-hush' }, /^SLACK_APP_TOKEN is not an app-level token(?!.*hush)/],
  [{ SLACK_SIGNING_SECRET: '' }, /^Set SLACK_APP_TOKEN .* or SLACK_SIGNING_SECRET/],
  [{ ANCHORBOT_SIGNERS: '@kari' }, /^ANCHORBOT_SIGNERS must be user ids/],
  [{ PORT: '70000' }, /^PORT must be/],
  [{ SLACK_API_URL: 'slack.com' }, /^SLACK_API_URL must be/],
  [{ ANCHORBOT_RATE_LIMIT: 'lots' }, /^ANCHORBOT_RATE_LIMIT must be/],
])('%j says what to set', (change, message) => {
  expect(() => slackSettings({ ...http, ...change })).toThrow(message);
});

test('an untouched copy of .env.example is no Slack setting, and half a setup is', () => {
  const example = readFileSync(new URL('../../.env.example', import.meta.url), 'utf8');
  const env = Object.fromEntries([...example.matchAll(/^(\w+)=(.*)$/gm)].map(([, name, value]) => [name, value]));
  expect(Object.keys(env)).toContain('SLACK_BOT_TOKEN');
  expect([hasSlackSettings(env), hasSlackSettings({ SLACK_APP_TOKEN: 'xapp-1' })]).toEqual([false, true]);
});
