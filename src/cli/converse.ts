/** `ask` and `chat`. */

import { randomUUID } from 'node:crypto';
import { createInterface } from 'node:readline';
import { brief } from '../assistant/replies.js';
import { withTrace } from '../assistant/trace.js';
import { phrase, UserError } from '../core/index.js';
import { contentOf, print, save, type Terminal } from './terminal.js';

export interface AskOptions {
  json: boolean;
  explain: boolean;
  pdf?: string;
  sketch?: string;
}

async function askOne({ assistant, sender }: Terminal, text: string, options: AskOptions): Promise<void> {
  const reply = assistant.answer({ ...sender, text, addressed: true, alone: true });
  if (!reply) return;
  await print(options.explain ? withTrace(reply, text) : reply, options.json);
  for (const type of ['pdf', 'sketch'] as const) {
    const path = options[type];
    if (path === undefined) continue;
    if (!reply.handover) throw new UserError(phrase('terminal.not-a-design', { path }));
    await save(path, await contentOf({ type, design: reply.handover }));
  }
}

export async function ask(terminal: Terminal, text: string | undefined, options: AskOptions): Promise<void> {
  if (text !== undefined) return askOne(terminal, text, options);
  if (options.pdf ?? options.sketch) throw new UserError(phrase('terminal.needs-request'));
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    if (line.trim()) await askOne(terminal, line, options);
  }
}

/** One thread. As in Slack, talk that is not about its design gets no answer, unless it begins with /anchor. */
export async function chat({ assistant, sender }: Terminal, json: boolean, opening?: string): Promise<void> {
  const thread = randomUUID();
  const interactive = process.stdin.isTTY && !json;
  const say = async (text: string): Promise<void> => {
    const addressed = /^\s*\/anchor\b/i.test(text) || !assistant.follows(sender.place, thread);
    const reply = assistant.answer({ ...sender, text, thread, addressed });
    await print(reply ?? brief('silent', json ? '' : phrase('terminal.talk')), json);
  };
  if (opening) {
    console.log(`> ${opening}\n`);
    await say(opening);
  }
  if (interactive) console.log(phrase('terminal.welcome'));
  const lines = createInterface({
    input: process.stdin,
    output: interactive ? process.stdout : undefined,
    crlfDelay: Infinity,
  });
  if (interactive) lines.prompt();
  for await (const line of lines) {
    if (interactive && /^(?:exit|quit)$/i.test(line.trim())) break;
    if (line.trim()) await say(line);
    if (interactive) lines.prompt();
  }
  lines.close();
}
