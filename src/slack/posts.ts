/** What a person's message holds, and the answer to it. */
import { z } from 'zod';
import type { Message } from '../assistant/api.js';
import { phrase } from '../prompts.js';
import { notice, withNote } from './blocks.js';
import { type Bot, type Origin, rights } from './bot.js';
import { answerLate, answerWarily } from './caution.js';
import { deliver, guarded } from './deliver.js';
import { startSchedule } from './schedule.js';
import { answerInSchedule } from './schedule-replies.js';
import { described, isPastedSchedule, isScheduleFile, isUndescribed, sharedFileSchema } from './schedule-source.js';
import { tell } from './send.js';
import { tableText } from './tables.js';
import { typedText } from './text.js';

const attachmentSchema = z.object({
  is_share: z.boolean().nullish(),
  author_id: z.string().nullish(),
  text: z.string().nullish(),
  blocks: z.array(z.unknown()).nullish(),
});

/** The few fields that we read, from the many shapes that a message can have. */
export const postSchema = z.object({
  ts: z.string(),
  thread_ts: z.string().optional(),
  parent_user_id: z.string().nullish(),
  subtype: z.string().optional(),
  user: z.string().optional(),
  user_team: z.string().nullish(),
  team: z.string().nullish(),
  bot_id: z.string().nullish(),
  text: z.string().default(''),
  blocks: z.array(z.unknown()).nullish(),
  files: z.array(sharedFileSchema).default([]),
  attachments: z.array(attachmentSchema).default([]),
});
export type Post = z.infer<typeof postSchema>;

/** Of a card of our own only the headline is forwarded, which would be read as a request with inputs missing. */
function forwarded({ self }: Bot, { attachments }: Post): string[] {
  const own = [self.userId, self.botId];
  return attachments.flatMap(({ is_share, author_id, text }) =>
    is_share && text && !own.includes(author_id ?? '') ? [text] : [],
  );
}

/** Cells that were pasted from a spreadsheet. */
export const tableOf = ({ blocks, attachments }: Post): string | undefined =>
  tableText([blocks ?? [], ...attachments.map((attachment) => attachment.blocks ?? [])].flat());

/** Any forwarded words, and then the sender's own. */
export function wordsOf(bot: Bot, post: Post): string {
  const parts = [...forwarded(bot, post), post.text].map((text) => typedText(text, bot.self.userId));
  return parts.filter(Boolean).join('\n');
}

/** `team` is the asker's workspace. Nobody signs off in another's words. */
export async function messageOf(
  bot: Bot,
  origin: Origin,
  post: Post,
  addressed: boolean,
  team: string | undefined,
): Promise<Message & { id: string }> {
  const { place, thread, userId } = origin;
  const borrowed = post.user !== userId || forwarded(bot, post).length > 0;
  const asker = {
    ...(await bot.people.lookUp(userId)),
    ...(borrowed ? { maySign: false } : rights(bot, origin, team)),
  };
  return { place, ...asker, text: wordsOf(bot, post), thread, addressed, id: post.ts };
}

/** A thread's messages are taken in the order that they came, though each may wait for its author's name. */
export function inTurn(bot: Bot, origin: Origin, task: () => Promise<void>): Promise<void> {
  return bot.work.inTurn(`thread ${origin.place.channel} ${origin.thread}`, () => guarded(bot, origin, task));
}

export async function answerPost(bot: Bot, origin: Origin, post: Post, message: Message, late = false): Promise<void> {
  const { text, addressed } = message;
  const attached = await Promise.all((addressed ? post.files : []).map((file) => described(bot, file)));
  const files = attached.filter(({ mimetype }) => !/^(?:audio|video)\//.test(mimetype ?? ''));
  if (files.length < attached.length) {
    await tell(bot, origin, notice(phrase('slack.clip')));
    if (text === '' && files.length === 0) return;
  }
  const table = tableOf(post);
  if (table && !addressed) await tell(bot, origin, notice(phrase('slack.table-unread')));
  if ((table && addressed) || files.some((file) => isScheduleFile(file) || isUndescribed(file) || text === '')) {
    if (table) startSchedule(bot, origin, { pasted: table, comment: text });
    for (const file of files) startSchedule(bot, origin, { file, comment: text });
  } else if (addressed && (await isPastedSchedule(text))) startSchedule(bot, origin, { pasted: text });
  else if (!(await answerInSchedule(bot, origin, message))) {
    const reply = (late ? answerLate : answerWarily)(bot, message);
    if (reply) await deliver(bot, origin, files.length > 0 ? withNote(reply, phrase('slack.file-unread')) : reply);
  }
}
