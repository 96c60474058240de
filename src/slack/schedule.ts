/** A schedule sent as a file or pasted: one message that shows progress and then the summary, and the files after it. */
import { z } from 'zod';
import { type Doc, phrase, UserError } from '../core/index.js';
import { notice, type Page, pages, withNote } from './blocks.js';
import { type Bot, canInvite, type Origin, threadTs } from './bot.js';
import { refusal } from './client.js';
import { guarded } from './deliver.js';
import { explain, report } from './failure.js';
import { download, type OutgoingFile, tooLarge, upload, uploadAdvice } from './files.js';
import { type Posted, postPage, tell } from './send.js';

export const sharedFileSchema = z.object({
  name: z.string().nullish(),
  mimetype: z.string().nullish(),
  size: z.number().optional(),
  url_private_download: z.string().optional(),
  url_private: z.string().optional(),
});
type SharedFile = z.infer<typeof sharedFileSchema>;

type Source = { file: SharedFile; comment: string } | { pasted: string };

/** chat.update allows about 50 calls a minute, which cards need too. */
const PROGRESS_EVERY_MS = 3000;

/** The schedule reader is loaded only when it is needed. */
const reader = (): Promise<typeof import('../schedule/index.js')> => import('../schedule/index.js');

export const isScheduleFile = (file: SharedFile): boolean => /\.(?:csv|tsv|txt|xlsx)$/i.test(file.name ?? '');

export async function isPastedSchedule(text: string): Promise<boolean> {
  return text.includes('\n') && (await reader()).looksLikeSchedule(text);
}

async function bytesOf(bot: Bot, source: Source): Promise<Buffer> {
  if ('pasted' in source) return Buffer.from(source.pasted);
  const { file } = source;
  const { MAX_BYTES } = await reader();
  const address = file.url_private_download ?? file.url_private;
  if (!isScheduleFile(file) || !address) throw new UserError(phrase('slack.not-a-schedule'));
  if ((file.size ?? 0) > MAX_BYTES) throw tooLarge(MAX_BYTES);
  return download(bot, address, MAX_BYTES);
}

async function design(
  bot: Bot,
  origin: Origin,
  name: string,
  source: Source,
  onProgress: (done: number, total: number) => void,
): Promise<{ doc: Doc; files: OutgoingFile[] }> {
  try {
    const bytes = await bytesOf(bot, source);
    const defaults = bot.assistant.defaults(origin.place);
    const { doc, files } = await (await reader()).runSchedule({ name, bytes, defaults, onProgress });
    return {
      doc: 'file' in source && source.comment && files.length > 0 ? withNote(doc, phrase('slack.comment-unread')) : doc,
      files,
    };
  } catch (err) {
    report(bot.log, err, 'could not design a schedule');
    return { doc: notice(phrase('slack.unread', { name }), explain(err)), files: [] };
  }
}

async function run(bot: Bot, origin: Origin, source: Source): Promise<void> {
  const { channel } = origin.place;
  const name = 'file' in source ? (source.file.name ?? phrase('slack.the-file')) : phrase('slack.pasted-rows');
  const line = (text: string): Page => pages(notice(text), bot.self.url)[0];
  let status: Posted;
  try {
    status = await postPage(bot, channel, threadTs(origin.thread), line(phrase('slack.reading', { name })));
  } catch (error) {
    if (!refusal(error)) throw error;
    return tell(bot, origin, notice(phrase(canInvite(origin) ? 'slack.schedule-barred' : 'slack.schedule-private')));
  }
  const show = (page: Page): Promise<unknown> =>
    bot.work.inTurn(`status ${channel} ${status.ts}`, () => bot.client.chat.update({ ...status, ...page }));

  let nextProgress = Date.now() + PROGRESS_EVERY_MS;
  const onProgress = (done: number, total: number): void => {
    if (Date.now() < nextProgress) return;
    nextProgress = Infinity;
    bot.work.track(show(line(phrase('slack.designing', { name, done, total })))).then(() => {
      nextProgress = Date.now() + PROGRESS_EVERY_MS;
    });
  };
  // One at a time, which bounds the memory that schedules can take.
  const { doc, files } = await bot.work.inTurn('schedule', () => design(bot, origin, name, source, onProgress));

  const thread = threadTs(origin.thread ?? status.ts);
  const [first, ...others] = pages(doc, bot.self.url);
  await show(first).catch(() => postPage(bot, channel, thread, first));
  for (const page of others) await postPage(bot, channel, thread, page);
  for (const file of files) {
    await upload(bot, { channel, thread }, file).catch((err: unknown) => {
      report(bot.log, err, 'could not upload a schedule’s results');
      return tell(
        bot,
        origin,
        notice(
          phrase('slack.not-uploaded', { name: file.filename, advice: uploadAdvice(err, phrase('slack.send-again')) }),
        ),
      );
    });
  }
}

/** Returns at once, so that the conversation goes on during a long run. */
export function startSchedule(bot: Bot, origin: Origin, source: Source): void {
  bot.work.track(guarded(bot, origin, () => run(bot, origin, source)));
}
