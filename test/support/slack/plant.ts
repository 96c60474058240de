/** The real bot, assistant and database in this process, joined to a fake Slack for one test. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import type { Assistant } from '../../../src/assistant/api.js';
import { createAssistant } from '../../../src/assistant/assistant.js';
import { type Env, slackSettings } from '../../../src/settings.js';
import { type RunningBot, startBot } from '../../../src/slack/app.js';
import { createLog } from '../../../src/slack/log.js';
import { openStore } from '../../../src/store/store.js';
import type { Certificate } from '../certificate.js';
import { Member, type Seat } from './member.js';
import { FakeSlack } from './server.js';
import { httpWire, socketWire, type Wire } from './wire.js';
import type { OpenView, SlackMessage } from './workspace.js';

export const SLAB = 'slab 5x2x0.2 varnished timber beta 15 n=2';
/** For tests that are not about the sketch, which takes time to draw. */
export const PLAIN_SLAB = `${SLAB} no sketch`;
export const MODES = ['http', 'socket'] as const;

export interface Options {
  mode?: (typeof MODES)[number];
  env?: Env;
  timeoutMs?: number;
  /** Replaces some of the assistant's methods. */
  override?: (assistant: Assistant) => Partial<Assistant>;
}

export interface Plant {
  slack: FakeSlack;
  logs: string[];
  bot(): RunningBot;
  /** Each thing that this person does ends when the bot has finished with it. */
  member(seat?: Partial<Seat>): Member;
  /** The newest message. */
  last(): SlackMessage;
  /** The newest modal or Home tab. */
  view(): OpenView;
  /** Has U1 design the slab in C1, and gives its card. */
  design(): Promise<SlackMessage>;
  /** `meanwhile` is given the database's path while the bot is down. */
  restart(meanwhile?: (database: string) => void): Promise<void>;
}

export function temporaryDatabase(): string {
  const folder = mkdtempSync(join(tmpdir(), 'anchorbot-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'test.db');
}

export async function startSlack(certificate?: Certificate): Promise<FakeSlack> {
  const slack = await FakeSlack.start(certificate);
  onTestFinished(async () => {
    await slack.close();
    expect(slack.violations).toEqual([]);
  });
  return slack;
}

function newest<T>(items: T[], what: string): T {
  const item = items.at(-1);
  if (!item) throw new Error(`The bot has sent no ${what}`);
  return item;
}

export async function startPlant({ mode = 'http', env, timeoutMs = 5000, override }: Options = {}): Promise<Plant> {
  const slack = await startSlack();
  const database = temporaryDatabase();
  const settings = slackSettings({ ...slack.env(mode), ...env });
  const logs: string[] = [];
  const log = createLog(settings, { write: (line) => logs.push(line) });

  async function boot(): Promise<RunningBot> {
    const store = openStore(database);
    const real = createAssistant({ store });
    const assistant: Assistant = Object.assign(Object.create(real), override?.(real));
    const running = await startBot(settings, assistant, log, { timeoutMs, pauseMs: 5 });
    return { ...running, stop: () => running.stop().then(() => store.close()) };
  }
  let bot = await boot();
  onTestFinished(() => bot.stop());

  const wire: Wire = async (type, payload, retry) => {
    const ack = await (mode === 'http' ? httpWire(bot.port) : socketWire(slack))(type, payload, retry);
    await bot.idle();
    return ack;
  };
  const plant: Plant = {
    slack,
    logs,
    bot: () => bot,
    member: (seat) => new Member(slack, wire, seat),
    last: () => newest(slack.messages, 'message'),
    view: () => newest(slack.views, 'view'),
    design: () => plant.member().command(PLAIN_SLAB).then(plant.last),
    restart: async (meanwhile) => {
      await bot.stop();
      meanwhile?.(database);
      bot = await boot();
    },
  };
  return plant;
}
