/** The built bot as a process of its own, with people who keep it busy. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { Connection } from '../../src/store/connection.js';
import { searchTerm } from '../../src/store/records.js';
import { openStore } from '../../src/store/store.js';
import { PLACE } from '../support/assistant.js';
import { Member } from '../support/slack/member.js';
import { PLAIN_SLAB } from '../support/slack/plant.js';
import type { FakeSlack } from '../support/slack/server.js';
import { socketWire } from '../support/slack/wire.js';
import type { SlackMessage } from '../support/slack/workspace.js';

export const ANCHORBOT = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
export const PATIENTLY = { timeout: 30_000, interval: 2 };

export interface Running {
  ready(): Promise<void>;
  kill(): Promise<void>;
}

/** `launcher` is a command that runs the rest of its arguments. */
export function serve(slack: FakeSlack, database: string, launcher: string[] = []): Running {
  const [command, ...args] = [...launcher, process.execPath, ANCHORBOT, 'serve'];
  const env = { ...slack.env('socket'), ANCHORBOT_DB: database, ANCHORBOT_RATE_LIMIT: '0' };
  const child = spawn(command, args, { cwd: dirname(database), env });
  const closed = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const kill = async (): Promise<void> => {
    child.kill('SIGKILL');
    await closed;
  };
  onTestFinished(kill);
  return { kill, ready: () => vi.waitFor(() => expect(output).toContain('"ready"'), PATIENTLY) };
}

let marks = 0;

/** Asks for the slab under a mark of its own, and gives the mark. Fails unless it is acknowledged within Slack's 3 s. */
export async function order(slack: FakeSlack): Promise<string> {
  const mark = `S-${++marks}`;
  await new Member(slack, socketWire(slack)).command(`${PLAIN_SLAB} mark ${mark}`);
  return mark;
}

export async function answerTo(slack: FakeSlack, mark: string): Promise<SlackMessage> {
  return vi.waitUntil(() => slack.messages.find(({ text }) => text.includes(`${mark} `)), PATIENTLY);
}

/** Keeps ten requests in hand until the function that it gives is called. */
export function keepBusy(slack: FakeSlack): () => void {
  // The requests in hand when a bot is killed are never acknowledged.
  const next = (): void => void order(slack).catch(() => undefined);
  slack.onMessage = next;
  for (let i = 0; i < 10; i++) next();
  return () => {
    slack.onMessage = undefined;
  };
}

/** The file is whole, and each message's design can be read and found under the number and mark that it showed. */
export function expectHeld(database: string, messages: SlackMessage[]): void {
  const store = openStore(database);
  const db = new Connection(database, { readonly: true });
  try {
    expect(db.pragma('integrity_check', { simple: true })).toBe('ok');
    const counts = ['count(*) FROM designs', 'count(*) FROM revisions', 'total(last_number) FROM channels'];
    expect(new Set(counts.map((count) => db.prepare(`SELECT ${count}`).pluck().get())).size).toBe(1);
    for (const { text } of messages) {
      const [, number, mark = ''] = /#(\d+) (S-\d+)/.exec(text) ?? [];
      const found = store.history.search(PLACE, { terms: [searchTerm('mark', mark)], offset: 0, limit: 2 });
      expect(found, text).toMatchObject([{ number: Number(number) }]);
      expect(store.designs.revision(PLACE, Number(number))?.view.answer).toContain('T-075-0140');
    }
  } finally {
    db.close();
    store.close();
  }
}
