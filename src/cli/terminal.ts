/** The assistant as the terminal uses it, and how its replies are printed. */
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { parse } from 'node:path';
import type { Assistant, Attachment, Message, Reply } from '../assistant/api.js';
import { createAssistant } from '../assistant/assistant.js';
import { replyJson } from '../assistant/json.js';
import { messageOf, phrase, plainText, UserError } from '../core/index.js';
import { openStore } from '../store/store.js';
import { explain } from './failure.js';

const TERMINAL = { workspace: 'terminal', channel: 'terminal' };

export interface Terminal {
  assistant: Assistant;
  /** Who is typing, and where. */
  sender: Pick<Message, 'place' | 'user'>;
  close(): void;
}

/** Without ANCHORBOT_DB, history lasts for one run, so that trying a request leaves no file behind. */
export function openTerminal(env: NodeJS.ProcessEnv): Terminal {
  const store = openStore(env.ANCHORBOT_DB || ':memory:');
  const name = env.USER || env.USERNAME || 'terminal';
  const timeZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';
  return {
    assistant: createAssistant({ store, timeZone, onError: (error) => console.error(explain(error)) }),
    sender: { place: TERMINAL, user: { id: name, name } },
    close: store.close,
  };
}

export async function save(path: string, content: string | Buffer): Promise<void> {
  await writeFile(path, content).catch((error: unknown) => {
    throw new UserError(phrase('terminal.not-written', { path, cause: messageOf(error) }));
  });
}

/** The name itself, or the first numbered one like it that would overwrite nothing. */
export function freeName(filename: string): string {
  const { name, ext, base } = parse(filename);
  let candidate = filename;
  for (let n = 2; existsSync(candidate); n++) candidate = `${filename.slice(0, -base.length)}${name}-${n}${ext}`;
  return candidate;
}

export async function contentOf(attachment: Attachment): Promise<string | Buffer> {
  if (attachment.type === 'text') return attachment.content;
  const { renderPdf, renderSketch } = await import('../handover/index.js');
  if (attachment.type === 'pdf') return renderPdf(attachment.design);
  const sketch = await renderSketch(attachment.design);
  if (!sketch) throw new UserError(phrase('terminal.no-sketch'));
  return sketch.png;
}

/** Saves the files that were asked for in words. A new design's sketch is Slack's extra, and is not one of them. */
async function saveAttachments({ attachments = [], handover }: Reply): Promise<string[]> {
  const files: string[] = [];
  for (const attachment of handover ? [] : attachments) {
    const { number, revision } = (attachment.type !== 'text' && attachment.design.ref) || {};
    const path = freeName(
      attachment.type === 'text'
        ? attachment.filename
        : `design-${number}-r${revision}.${attachment.type === 'pdf' ? 'pdf' : 'png'}`,
    );
    await save(path, await contentOf(attachment));
    files.push(path);
  }
  return files;
}

/** Control characters in a user's text could otherwise rewrite the screen. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, ' ');

export async function print(reply: Reply, json: boolean): Promise<void> {
  const files = await saveAttachments(reply);
  if (json) console.log(JSON.stringify({ ...replyJson(reply), ...(files.length > 0 && { files }) }));
  else
    console.log(
      `${printable([plainText(reply), ...files.map((file) => phrase('terminal.saved', { file }))].join('\n'))}\n`,
    );
}
