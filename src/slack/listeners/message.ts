/** Thread replies, mentions and direct messages, and their later edits. */
import type { App, Context } from '@slack/bolt';
import { z } from 'zod';
import type { Place } from '../../assistant/api.js';
import { type Bot, isDirect, MAIN, type Origin, placeOf } from '../bot.js';
import { adoptThread } from '../cards.js';
import { isLate } from '../caution.js';
import { deliver, flooding } from '../deliver.js';
import { answerPost, inTurn, messageOf, type Post, postSchema, tableOf, wordsOf } from '../posts.js';
import { editedInSchedule, schedulesIn } from '../schedule-replies.js';
import { mentions } from '../text.js';

const eventSchema = postSchema.extend({
  type: z.string(),
  channel: z.string(),
  edited: z.unknown().optional(),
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

/** What an event's envelope says. */
interface Delivery {
  place: Place;
  /** The channel is shared with another organisation. */
  shared: boolean;
  retried: boolean;
}

/** In a shared channel, someone whose workspace is not given is not taken for a member. */
const teamOf = (post: Post, { shared }: Delivery): string | undefined =>
  post.user_team ?? post.team ?? (shared ? '' : undefined);

/** A message is answered once as talk, and once more if an edit then adds the mention. */
const mentionKey = (post: Post): string => `mention ${post.ts}`;

async function isFollowed(bot: Bot, origin: Origin & { thread: string }, post: Post): Promise<boolean> {
  if (bot.assistant.follows(origin.place, origin.thread) || schedulesIn(bot, origin).length) return true;
  return post.parent_user_id === bot.self.userId && adoptThread(bot, origin, origin.thread);
}

async function onPost(bot: Bot, delivery: Delivery, post: Post): Promise<void> {
  const { place } = delivery;
  const origin = originOf(bot, place, post);
  const called = mentions(post.text, bot.self.userId);
  const addressed = called || isDirect(place.channel);
  if (!origin || !(addressed || origin.viewing)) return;
  await inTurn(bot, origin, async () => {
    const followed = origin.viewing !== undefined && (await isFollowed(bot, origin, post));
    if (!addressed && !followed) return;
    const message = await messageOf(bot, origin, post, addressed, teamOf(post, delivery));
    // An emoji by itself, or words that are all struck out, ask for nothing.
    if (message.text === '' && post.text !== '' && !called && post.files.length === 0 && !tableOf(post)) return;
    if (!bot.assistant.firstDelivery(place, called ? mentionKey(post) : post.ts) || flooding(bot, origin)) return;
    await answerPost(bot, origin, post, message, isLate(bot, message, post.ts, delivery.retried));
  });
}

async function onEdit(bot: Bot, delivery: Delivery, event: MessageEvent): Promise<void> {
  const { assistant, self } = bot;
  const { place } = delivery;
  const { message: changed, previous_message: before } = event;
  // A deleted message that has replies stays behind as a tombstone.
  const after = changed?.subtype === 'tombstone' ? undefined : changed;
  const origin = before && originOf(bot, place, before);
  if (!origin) return;
  const reworded = !after || wordsOf(bot, after) !== wordsOf(bot, before);
  const called = after && mentions(after.text, self.userId) && !mentions(before.text, self.userId);
  // Slack also reports a new reply count or a link preview as a change.
  if (!reworded && !called) return;
  await inTurn(bot, origin, async () => {
    const post = { ...before, text: (after ?? before).text, attachments: (after ?? before).attachments };
    const addressed = isDirect(place.channel) || mentions(post.text, self.userId);
    const message = await messageOf(bot, origin, post, addressed, teamOf(post, delivery));
    if (!assistant.firstDelivery(place, `edit ${before.ts} ${event.ts}`)) return;
    // When `app_mention` came first, these very words have been answered.
    if (called && !assistant.firstDelivery(place, mentionKey(post))) return;
    const reply = reworded && assistant.edited({ ...message, text: after && message.text });
    if (reply) await deliver(bot, origin, reply);
    // A mention always gets an answer, even one that was added to earlier talk.
    else if (called && !flooding(bot, origin)) await answerPost(bot, origin, post, message);
    else if (reworded) await editedInSchedule(bot, origin, wordsOf(bot, before));
  });
}

export function listenForMessages(app: App, bot: Bot): void {
  const listener = async (args: { event: unknown; body: object; context: Context }): Promise<void> => {
    const { body, context } = args;
    const event = eventSchema.parse(args.event);
    // An edit also comes as `message_changed`, which alone says what the words were before.
    if (event.type === 'app_mention' && event.edited) return;
    const shared = 'is_ext_shared_channel' in body && body.is_ext_shared_channel === true;
    const edit = event.subtype === 'message_changed' || event.subtype === 'message_deleted';
    await (edit ? onEdit : onPost)(
      bot,
      { place: placeOf(context, event.channel), shared, retried: Number(context.retryNum) > 0 },
      event,
    );
  };
  // A mention comes as both events, in either order. Whichever is first is answered.
  app.event('message', listener);
  app.event('app_mention', listener);
}
