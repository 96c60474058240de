/** A schedule's run: one message that shows progress and then the summary, and the files after it. */
import { type Doc, leadText, phrase } from '../core/index.js';
import type { ScheduleInput } from '../schedule/run.js';
import type { Names, Said } from '../store/schedules.js';
import { notice, type Page, pages, withNote } from './blocks.js';
import { type Bot, canInvite, type Origin, threadTs } from './bot.js';
import { refusal } from './client.js';
import { guarded } from './deliver.js';
import { explain, report } from './failure.js';
import { type OutgoingFile, upload, uploadAdvice } from './files.js';
import { bytesOf, nameOf, reader, type Source } from './schedule-source.js';
import { type Posted, postPage, tell } from './send.js';

/** chat.update allows about 50 calls a minute, which cards need too. */
const PROGRESS_EVERY_MS = 3000;

export interface Result {
  doc: Doc;
  files: OutgoingFile[];
  /** What to store, for one that was designed. */
  kept?: { id: number; names: Names; said: Said[] };
}

/** `thread` is the conversation that the summary is in, or the one under it. */
export type Job = (onProgress: ScheduleInput['onProgress'], thread: string) => Promise<Result>;

async function sendFiles(bot: Bot, origin: Origin, thread: string | undefined, files: OutgoingFile[]): Promise<void> {
  for (const file of files) {
    await upload(bot, { channel: origin.place.channel, thread }, file).catch((err: unknown) => {
      report(bot.log, err, 'could not upload a schedule’s results');
      const advice = uploadAdvice(err, phrase('slack.send-again'));
      return tell(bot, origin, notice(phrase('slack.not-uploaded', { name: file.filename, advice })));
    });
  }
}

export async function run(bot: Bot, origin: Origin, name: string, job: Job): Promise<void> {
  const { channel } = origin.place;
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
  const { doc, files, kept } = await bot.work
    .inTurn('schedule', () => job(onProgress, threadTs(origin.thread) ?? status.ts))
    .catch((err: unknown): Result => {
      report(bot.log, err, 'could not design a schedule');
      return { doc: notice(phrase('slack.unread', { name }), explain(err)), files: [] };
    });

  const thread = threadTs(origin.thread ?? status.ts);
  const [first, ...others] = pages(doc, bot.self.url);
  const summary = [
    (
      await show(first).then(
        () => status,
        () => postPage(bot, channel, thread, first),
      )
    ).ts,
  ];
  for (const page of others) summary.push((await postPage(bot, channel, thread, page)).ts);
  if (kept) bot.assistant.schedules.correct(kept.id, { ...kept, summary });
  await sendFiles(bot, origin, thread, files);
}

/** A channel's schedules and their corrections are taken in the order that they came. Returns at once, so that the talk goes on. */
export function inOrder(bot: Bot, origin: Origin, task: () => Promise<void>): void {
  bot.work.track(bot.work.inTurn(`schedules ${origin.place.channel}`, () => guarded(bot, origin, task)));
}

/** It is kept before it is designed, so that a reply during a long run is heard. */
async function first(
  bot: Bot,
  origin: Origin,
  source: Source,
  ...[onProgress, thread]: Parameters<Job>
): Promise<Result> {
  const { assistant, log } = bot;
  const { correctsSchedule, runSchedule } = await reader();
  const input = { name: nameOf(source), bytes: await bytesOf(bot, source), defaults: assistant.defaults(origin.place) };
  const notes: string[] = [];
  let id: number | undefined;
  try {
    id = assistant.schedules.keep(origin.place, { ...input, thread, also: origin.thread }, Date.now());
  } catch (err) {
    report(log, err, 'could not keep a schedule');
    notes.push(phrase('slack.schedule-not-kept'));
  }
  let reply = await runSchedule({ ...input, onProgress });
  const { comment: text = '' } = source;
  const { names } = reply;
  if (!names) {
    if (id) assistant.schedules.forget(id);
    return reply;
  }
  // What was written with it is its first correction, if it is one.
  let said: Said[] = [];
  if (text && (await correctsSchedule(text, names, false))) {
    const corrected = await runSchedule({ ...input, said: [{ text }], onProgress });
    if (corrected.names) [reply, said] = [corrected, [{ text }]];
    else notes.push(leadText(corrected.doc));
  } else if (text) notes.push(phrase('slack.comment-unread'));
  const kept = id ? { id, names: reply.names ?? names, said } : undefined;
  return { doc: notes.reduce<Doc>(withNote, reply.doc), files: reply.files, kept };
}

export function startSchedule(bot: Bot, origin: Origin, source: Source): void {
  inOrder(bot, origin, () => run(bot, origin, nameOf(source), (...rest) => first(bot, origin, source, ...rest)));
}
