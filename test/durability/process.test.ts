/** What befalls a running bot's database: a kill, a full disk, a lock and a backup. */
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test, vi } from 'vitest';
import { Connection } from '../../src/store/connection.js';
import { Member } from '../support/slack/member.js';
import { startSlack, temporaryDatabase } from '../support/slack/plant.js';
import { socketWire } from '../support/slack/wire.js';
import type { SlackMessage } from '../support/slack/workspace.js';
import { ANCHORBOT, answerTo, expectHeld, keepBusy, order, PATIENTLY, serve } from './support.js';

vi.setConfig({ testTimeout: 120_000 });

const unsaved = (message: SlackMessage): boolean => JSON.stringify(message.blocks).includes('Not saved');

function expectCalculatedButUnsaved(message: SlackMessage): void {
  expect(message.text).toContain('T-075-0140');
  expect(message.text).not.toMatch(/#\d/);
  expect(unsaved(message)).toBe(true);
}

test('killed while it creates its database, and then again and again under load, it loses nothing posted', async () => {
  const [slack, database] = [await startSlack(), temporaryDatabase()];
  const watcher = watch(dirname(database));
  const first = serve(slack, database);
  await once(watcher, 'change');
  await first.kill();
  watcher.close();

  // Each start is on the files as the kill left them. The longest run goes past a checkpoint of the write-ahead log.
  for (const posts of [1, 25, 500, 60]) {
    const bot = serve(slack, database);
    await bot.ready();
    const enough = slack.messages.length + posts;
    const stop = keepBusy(slack);
    await vi.waitUntil(() => slack.messages.length >= enough, PATIENTLY);
    await bot.kill();
    stop();
  }
  expectHeld(database, slack.messages);
});

test('killed after Slack took a card and before it heard so, it still follows that thread', async () => {
  const [slack, database] = [await startSlack(), temporaryDatabase()];
  const bot = serve(slack, database);
  await bot.ready();
  slack.fail('chat.postMessage', { after: true, connection: 'hang' });
  const card = await answerTo(slack, await order(slack));
  await bot.kill();

  await serve(slack, database).ready();
  await new Member(slack, socketWire(slack)).say('one of the anchors is bent', card.ts);
  await vi.waitFor(() => expect(card.text).toContain('ON HOLD'), PATIENTLY);
});

test.skipIf(process.platform === 'win32')(
  'with no room to write, it answers, says so, and saves again once there is',
  async () => {
    const [slack, database] = [await startSlack(), temporaryDatabase()];
    // A limit on the size of its files makes the write-ahead log fail to grow, as a full disk does.
    await serve(slack, database, ['/bin/sh', '-c', 'ulimit -f 1000 && exec "$@"', 'sh']).ready();
    const answers: SlackMessage[] = [];
    for (let i = 0; i < 40; i++) answers.push(await answerTo(slack, await order(slack)));
    const saved = answers.filter((answer) => !unsaved(answer));
    expect(saved.length).toBeGreaterThan(0);
    expect(saved.length).toBeLessThan(35);
    for (const answer of answers.slice(saved.length)) expectCalculatedButUnsaved(answer);
    const burst = await Promise.all(Array.from({ length: 10 }, () => order(slack)));
    for (const mark of burst) expectCalculatedButUnsaved(await answerTo(slack, mark));

    // This process has no limit, so it can make room by emptying the log.
    new Connection(database).exec('PRAGMA wal_checkpoint(TRUNCATE)').close();
    const after = await answerTo(slack, await order(slack));
    expect(after.text).toContain(`#${saved.length + 1} `);
    expectHeld(database, [...saved, after]);
  },
);

test('locked out, it acknowledges a burst in time, says that nothing was saved, and saves again afterwards', async () => {
  const [slack, database] = [await startSlack(), temporaryDatabase()];
  await serve(slack, database).ready();
  const other = new Connection(database).exec('BEGIN IMMEDIATE');
  // Were each to wait for the lock, the request after them would be acknowledged 6 s late.
  const marks = await Promise.all(Array.from({ length: 60 }, () => order(slack)));
  marks.push(await order(slack));
  for (const mark of marks) expectCalculatedButUnsaved(await answerTo(slack, mark));

  other.close();
  const after = await answerTo(slack, await order(slack));
  expect(after.text).toContain('#1 ');
  expectHeld(database, [after]);
});

test('a backup made while it writes is whole, holds all that was posted before, and costs no design', async () => {
  const [slack, database] = [await startSlack(), temporaryDatabase()];
  const copy = join(dirname(database), 'copy.db');
  const bot = serve(slack, database);
  await bot.ready();
  const stop = keepBusy(slack);
  await vi.waitUntil(() => slack.messages.length >= 50, PATIENTLY);

  const before = [...slack.messages];
  const options = { cwd: dirname(database), env: { ANCHORBOT_DB: database } };
  await promisify(execFile)(process.execPath, [ANCHORBOT, 'backup', copy], options);
  expect(slack.messages.length).toBeGreaterThan(before.length);
  await bot.kill();
  stop();
  expectHeld(copy, before);
  expectHeld(database, slack.messages);
});
