/** Thread replies, mentions and direct messages, and their later edits. */
import type { App, Context } from '@slack/bolt';
import { z } from 'zod';
import type { Place } from '../../assistant/api.js';
import { phrase } from '../../prompts.js';
import { withNote } from '../blocks.js';
import { type Bot, isDirect, MAIN, type Origin, placeOf } from '../bot.js';
import { deliver, flooding, guarded } from '../deliver.js';
import { isPastedSchedule, isScheduleFile, sharedFileSchema, startSchedule } from '../schedule.js';
import { mentions, typedText } from '../text.js';

/** The few fields that we read, from the many shapes that a message can have. */
const postSchema = z.object({
  ts: z.string(),
  thread_ts: z.string().optional(),
  subtype: z.string().optional(),
  user: z.string().optional(),
  bot_id: z.string().nullish(),
  text: z.string().default(''),
  files: z.array(sharedFileSchema).default([]),
});
type Post = z.infer<typeof postSchema>;

const eventSchema = postSchema.extend({
  channel: z.string(),
  message: postSchema.optional(),
  previous_message: postSchema.optional(),
});
type MessageEvent = z.infer<typeof eventSchema>;

/** The subtypes that are a person speaking, as against joins, pins and the like. */
const SPEECH = [undefined, 'file_share', 'thread_broadcast', 'me_message'];

/** Undefined unless a person wrote the post: answering a bot, ourselves included, can start a loop. */
function originOf(bot: Bot, place: Place, post: Post): (Origin & { thread: string }) | undefined {
  const { user: userId, ts } = post;
  if (!userId || post.bot_id || userId === bot.self.userId || userId === 'USLACKBOT') return undefined;
  if (!SPEECH.includes(post.subtype)) return undefined;
  const viewing = post.thread_ts === ts ? undefined : post.thread_ts;
  return { place, userId, thread: viewing ?? (isDirect(place.channel) ? MAIN : ts), viewing, typed: true };
}

/** A thread's messages are taken in the order that they came, though each may wait for its author's name. */
function inTurn(bot: Bot, origin: Origin, task: () => Promise<void>): Promise<void> {
  return bot.work.inTurn(`thread ${origin.place.channel} ${origin.thread}`, () => guarded(bot, origin, task));
}

async function onPost(bot: Bot, place: Place, post: Post): Promise<void> {
  const { assistant, self } = bot;
  const origin = originOf(bot, place, post);
  const addressed = isDirect(place.channel) || mentions(post.text, self.userId);
  if (!origin || !(addressed || origin.viewing)) return;
  const { thread } = origin;
  await inTurn(bot, origin, async () => {
    if (!addressed && !assistant.follows(place, thread)) return;
    const asker = await bot.people.lookUp(origin.userId);
    const text = typedText(post.text, self.userId);
    const files = addressed ? post.files : [];
    const pasted = addressed && (await isPastedSchedule(text));
    if (!assistant.firstDelivery(place, post.ts) || flooding(bot, origin)) return;

    if (files.some(isScheduleFile) || (files.length > 0 && text === '')) {
      for (const file of files) startSchedule(bot, origin, { file, comment: text });
    } else if (pasted) startSchedule(bot, origin, { pasted: text });
    else {
      const reply = assistant.answer({ place, ...asker, text, thread, addressed, id: post.ts });
      const unread = phrase('slack.file-unread');
      if (reply) await deliver(bot, origin, files.length > 0 ? withNote(reply, unread) : reply);
    }
  });
}

async function onEdit(bot: Bot, place: Place, event: MessageEvent): Promise<void> {
  const { message: after, previous_message: before } = event;
  // A deleted message that has replies stays behind as a tombstone.
  const text = after?.subtype === 'tombstone' ? undefined : after?.text;
  // Slack also reports a new reply count or a link preview as a change.
  if (!before || text === before.text) return;
  const origin = originOf(bot, place, before);
  if (!origin) return;
  await inTurn(bot, origin, async () => {
    const asker = await bot.people.lookUp(origin.userId);
    if (!bot.assistant.firstDelivery(place, `edit ${before.ts} ${event.ts}`)) return;
    const message = {
      place,
      ...asker,
      thread: origin.thread,
      id: before.ts,
      addressed: isDirect(place.channel) || mentions(text ?? before.text, bot.self.userId),
      text: text === undefined ? undefined : typedText(text, bot.self.userId),
    };
    // A mention always gets an answer, even one that was added to earlier talk.
    const called = mentions(text ?? '', bot.self.userId) && !mentions(before.text, bot.self.userId);
    const reply =
      bot.assistant.edited(message) ??
      (called && bot.assistant.firstDelivery(place, `mention ${before.ts}`)
        ? bot.assistant.answer({ ...message, text: message.text ?? '' })
        : undefined);
    if (reply) await deliver(bot, origin, reply);
  });
}

export function listenForMessages(app: App, bot: Bot): void {
  const listener = async ({ event: raw, context }: { event: unknown; context: Context }): Promise<void> => {
    const event = eventSchema.parse(raw);
    const edit = event.subtype === 'message_changed' || event.subtype === 'message_deleted';
    await (edit ? onEdit : onPost)(bot, placeOf(context, event.channel), event);
  };
  // A mention comes as both events, in either order. Whichever is first is answered.
  app.event('message', listener);
  app.event('app_mention', listener);
}
