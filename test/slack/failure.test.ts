import { expect, test } from 'vitest';
import { CatalogError, SettingsError, StorageError, UserError } from '../../src/errors.js';
import { shown } from '../support/slack/limits.js';
import { PLAIN_SLAB, startPlant } from '../support/slack/plant.js';

const failures = (logs: string[]) => logs.map((line) => JSON.parse(line)).filter(({ kind }) => kind);

test.each([
  ['user', UserError, 20, /a detail/],
  ['settings', SettingsError, 50, /One of my settings/],
  ['catalog', CatalogError, 50, /my catalogue/],
  ['storage', StorageError, 50, /database failed/],
  ['bug', TypeError, 50, /Something went wrong/],
])('a %s failure is logged and worded as one', async (kind, Type, level, words) => {
  const answer = (): never => {
    throw new Type('a detail');
  };
  const { member, last, logs } = await startPlant({
    env: { ANCHORBOT_LOG_LEVEL: 'debug' },
    override: () => ({ answer }),
  });
  await member().command(PLAIN_SLAB);
  expect(shown(last())).toMatch(words);
  expect(shown(last()).includes('a detail')).toBe(kind === 'user');
  expect(failures(logs)).toMatchObject([{ kind, level, err: { message: 'a detail' } }]);
});

test.each([{ error: 'expired_trigger_id' }, { status: 500 }, { connection: 'drop' as const }])(
  'a call that meets %j is a failure of Slack’s',
  async (fault) => {
    const { slack, member, last, logs } = await startPlant();
    slack.fail('views.open', fault, 3);
    await member().command('new');
    expect(last().text).toContain('A call to Slack failed');
    expect(failures(logs)).toMatchObject([{ kind: 'slack' }]);
  },
);
