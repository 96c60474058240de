/** `anchorbot schedule FILE`. */
import { createReadStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { messageOf, phrase, plainText, UserError } from '../core/index.js';
import type { ScheduleFile } from '../schedule/files.js';
import { thousands } from '../schedule/format.js';
import { MAX_BYTES } from '../schedule/limits.js';
import { answerSchedule, refusalOf, type ScheduleReply } from '../schedule/run.js';
import { freeName, printable, save, type Terminal } from './terminal.js';

interface Options {
  json: boolean;
  out?: string;
  /** What would be replies in its thread. */
  say?: string[];
}

const PROGRESS_EVERY = 100;

function showProgress(done: number, total: number): void {
  if (done === total) process.stderr.write('\r\x1b[K');
  else if (done % PROGRESS_EVERY === 0)
    process.stderr.write(`\r${phrase('terminal.progress', { done: thousands(done), total: thousands(total) })}`);
}

async function answer(
  { assistant, sender }: Terminal,
  file: string,
  { json, say = [] }: Options,
): Promise<ScheduleReply> {
  let bytes: Buffer;
  try {
    // One byte over the limit is enough to refuse a file, however large it is.
    bytes = await buffer(createReadStream(file, { end: MAX_BYTES }));
  } catch (error) {
    const cause = messageOf(error).replace(/^[A-Z]+: ([^,]+),.*/s, '$1');
    return refusalOf(file, phrase('schedule.unopened', { cause }));
  }
  const onProgress = process.stderr.isTTY ? showProgress : undefined;
  const input = { name: basename(file), bytes, defaults: assistant.defaults(sender.place), onProgress, json };
  return answerSchedule({ ...input, said: say.map((text) => ({ text })) });
}

async function saveAll(files: ScheduleFile[], folder: string): Promise<string[]> {
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw new UserError(phrase('terminal.no-folder', { folder, cause: messageOf(error) }));
  });
  const paths: string[] = [];
  for (const { filename, content } of files) {
    const path = freeName(join(folder, filename));
    await save(path, content);
    paths.push(path);
  }
  return paths;
}

function jsonOf({ kind, doc, rows, order }: ScheduleReply, files: string[] | undefined): Record<string, unknown> {
  return {
    kind,
    text: plainText(doc),
    rows: rows.map(({ json, mark, sheet, row, quantity, plan, adopted }) => ({
      ...json,
      mark,
      sheet,
      row,
      quantity,
      plan,
      adopted,
    })),
    order: order.map(({ productNumber, designation, quantity }) => ({ productNumber, designation, quantity })),
    files,
  };
}

export async function schedule(terminal: Terminal, file: string, options: Options): Promise<void> {
  const { json, out } = options;
  const reply = await answer(terminal, file, options);
  const refused = reply.kind === 'refusal';
  if (refused) process.exitCode = 1;
  if (json) {
    const files = out === undefined || refused ? undefined : await saveAll(reply.files, out);
    console.log(JSON.stringify(jsonOf(reply, files)));
  } else if (refused) console.error(printable(plainText(reply.doc)));
  else {
    // The summary comes first, so that a folder which can't be written does not cost the answer.
    console.log(`${printable(plainText(reply.doc))}\n`);
    for (const path of await saveAll(reply.files, out ?? '.'))
      console.log(phrase('terminal.saved', { file: printable(path) }));
  }
}
