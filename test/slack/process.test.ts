/** The built command, as a process of its own. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Member } from '../support/slack/member.js';
import { MODES, PLAIN_SLAB, startSlack, temporaryDatabase } from '../support/slack/plant.js';
import { httpWire, socketWire } from '../support/slack/wire.js';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

interface Run {
  child: ChildProcess;
  output(): string;
  code: Promise<number>;
}

/** Runs in an empty folder, so that no .env of the developer's is read. */
function run(command: string, env: Record<string, string>, database = temporaryDatabase()): Run {
  const child = spawn(process.execPath, [MAIN, command], {
    cwd: dirname(database),
    env: { ...env, ANCHORBOT_DB: database },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  return { child, output: () => output, code: once(child, 'close').then(([code]) => code) };
}

test.each(MODES)('serve by %s is healthy, and finishes the work in hand on SIGTERM', async (mode) => {
  const slack = await startSlack();
  const { child, output, code } = run('serve', slack.env(mode));
  await vi.waitFor(() => expect(output()).toContain('"ready"'), { timeout: 20_000 });
  const port = Number(/"port":(\d+)/.exec(output())?.[1]);
  expect((await fetch(`http://127.0.0.1:${port}/healthz`)).status).toBe(200);

  slack.fail('chat.postMessage', { status: 429 });
  await new Member(slack, mode === 'http' ? httpWire(port) : socketWire(slack)).command(PLAIN_SLAB);
  child.kill('SIGTERM');
  expect(await code).toBe(0);
  expect(slack.messages).toMatchObject([{ onlyFor: undefined, text: expect.stringContaining('T-075-0140') }]);
});

test.each([
  [{ SLACK_BOT_TOKEN: '' }, /SLACK_BOT_TOKEN is missing/],
  [{ SLACK_BOT_TOKEN: 'xoxb-wrong' }, /Slack refused SLACK_BOT_TOKEN \(invalid_auth\)/],
  [{ SLACK_APP_TOKEN: 'xapp-wrong' }, /Slack refused SLACK_APP_TOKEN \(invalid_auth\)/],
])('serve with %j stops with one line', async (change, line) => {
  const slack = await startSlack();
  const { output, code } = run('serve', { ...slack.env('socket'), ANCHORBOT_LOG_LEVEL: 'silent', ...change });
  expect(await code).toBe(1);
  expect(output().trim().split('\n')).toEqual([expect.stringMatching(line)]);
});

test('serve says so when its port is taken', async () => {
  const slack = await startSlack();
  const { output, code } = run('serve', { ...slack.env('http'), PORT: new URL(slack.url).port });
  expect(await code).toBe(1);
  expect(output()).toMatch(/EADDRINUSE.*Set PORT/);
});

test('doctor passes a sound setup, and creates nothing', async () => {
  const database = temporaryDatabase();
  const { output, code } = run('doctor', (await startSlack()).env('socket'), database);
  expect(await code).toBe(0);
  const names = [...output().matchAll(/^ok +([^:]+)/gm)].map(([, name]) => name);
  expect(names).toEqual(['Settings', 'Bot token', 'Scopes', 'App token', 'Catalogue', 'Database']);
  expect(existsSync(database)).toBe(false);
});

test('doctor reports every fault, with its mend', async () => {
  const slack = await startSlack();
  slack.scopes = slack.scopes.filter((scope) => scope !== 'files:write');
  const database = temporaryDatabase();
  writeFileSync(database, 'This is not a database. '.repeat(50));
  const { output, code } = run('doctor', { ...slack.env('socket'), SLACK_APP_TOKEN: 'xapp-wrong' }, database);
  expect(await code).toBe(1);
  expect(output().match(/^FAIL.*/gm)).toEqual([
    expect.stringMatching(/Scopes: The token lacks files:write.*reinstall/),
    expect.stringMatching(/App token: .*connections:write/),
    expect.stringMatching(/Database: /),
  ]);
});
