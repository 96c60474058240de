/** Takes a reply to the people who should see it, with its card updates and files. */
import type { Reply } from '../assistant/api.js';
import { type Doc, phrase } from '../core/index.js';
import { sendAttachments } from './attachments.js';
import { notice, pages, withNote } from './blocks.js';
import { type Bot, canInvite, isDirect, MAIN, type Origin, threadTs } from './bot.js';
import { cardKey, refreshCard, removeCard } from './cards.js';
import { isOutside, refusal } from './client.js';
import { explain, report } from './failure.js';
import { stamped } from './identity.js';
import { type Posted, postPage, respond, tell } from './send.js';

function isPublic(origin: Origin, reply: Reply): boolean {
  if (reply.audience === 'channel') return true;
  return origin.typed === true && (reply.kind !== 'history' || isDirect(origin.place.channel));
}

/** A revision belongs in its design's thread, wherever it was asked for. */
function conversation(bot: Bot, origin: Origin, reply: Reply): string | undefined {
  if (reply.changed === undefined || reply.created !== undefined || origin.thread === MAIN) return origin.thread;
  return bot.assistant.card(origin.place, reply.changed)?.thread ?? origin.thread;
}

/** A design that could not be posted goes to the asker alone: a public copy with no ts could never be updated. */
async function fallBack(bot: Bot, origin: Origin, reply: Reply, err: unknown): Promise<void> {
  const code = refusal(err);
  if (!isOutside(err)) {
    report(bot.log, err, 'could not post', { channel: origin.place.channel });
    const note = code ? phrase('slack.post-refused', { code }) : phrase('slack.post-unsure');
    return tell(bot, origin, withNote(reply, note));
  }
  const doc = withNote(reply, phrase(canInvite(origin) ? 'slack.invite' : 'slack.cannot-join'));
  if (reply.design || reply.handover || origin.typed || !origin.responseUrl) return tell(bot, origin, doc);
  try {
    for (const page of pages(doc, bot.self.url)) await respond(bot, origin.responseUrl, page, 'in_channel');
  } catch {
    await tell(bot, origin, doc);
  }
}

function record(bot: Bot, origin: Origin, number: number, ts: string, thread: string): void {
  // What is typed next in a direct message is about the newest design there, even one from a command.
  const also = origin.thread === undefined && isDirect(origin.place.channel) ? MAIN : undefined;
  try {
    bot.assistant.posted(origin.place, number, { ts, thread, also });
  } catch (err) {
    report(bot.log, err, 'could not record where a design was posted');
    bot.work.track(tell(bot, origin, notice(phrase('slack.post-unrecorded', { number }))));
  }
}

/** Undefined when the reply had to go another way. */
async function publish(bot: Bot, origin: Origin, reply: Reply, thread?: string): Promise<Posted | undefined> {
  const { place } = origin;
  const [first, ...others] = pages(reply, bot.self.url);
  try {
    const posted = await postPage(bot, place.channel, threadTs(thread), first);
    if (reply.created !== undefined) record(bot, origin, reply.created, posted.ts, threadTs(thread) ?? posted.ts);
    for (const page of others) await postPage(bot, place.channel, threadTs(thread ?? posted.ts), page);
    return posted;
  } catch (err) {
    await fallBack(bot, origin, reply, err);
    return undefined;
  }
}

function pointer(reply: Reply, { channel, ts }: Posted): Doc {
  const link = notice([{ label: phrase('slack.see-thread'), channel, ts }]);
  return { blocks: [...reply.blocks.slice(0, 1), ...link.blocks], actions: [] };
}

/** Ends when the text is out. Cards and files follow by themselves, so that neither can hold up or cost an answer. */
export async function deliver(bot: Bot, origin: Origin, answer: Reply): Promise<void> {
  const { work } = bot;
  const reply = stamped(bot, origin.place, answer);
  const { changed } = reply;
  if (changed !== undefined) work.track(guarded(bot, origin, () => refreshCard(bot, origin, changed)));
  if (reply.removed) work.track(removeCard(bot, origin, reply.removed));

  const thread = conversation(bot, origin, reply);
  let posted: Posted | undefined;
  if (!isPublic(origin, reply)) await tell(bot, origin, reply);
  else if (reply.created === undefined) posted = await publish(bot, origin, reply, thread);
  else posted = await work.inTurn(cardKey(origin.place, reply.created), () => publish(bot, origin, reply, thread));

  if (posted && thread !== origin.thread) work.track(tell(bot, origin, pointer(reply, posted)));
  if (reply.attachments?.length) {
    const target = posted && { channel: posted.channel, thread: threadTs(thread ?? posted.ts) };
    work.track(sendAttachments(bot, origin, reply, target));
  }
}

/** After the acknowledgement Slack shows no error by itself, so every failure is told to the asker. */
export async function guarded(bot: Bot, origin: Origin, task: () => Promise<void>): Promise<void> {
  try {
    await task();
  } catch (err) {
    report(bot.log, err, 'could not answer', { channel: origin.place.channel, user: origin.userId });
    await tell(bot, origin, notice(...explain(err).split('\n')));
  }
}

/** Counts a request against its user's limit. True when it must be skipped, which the user is told once. */
export function flooding(bot: Bot, origin: Origin): boolean {
  const flooded = bot.flood.check(origin.userId);
  if (flooded?.first) bot.work.track(tell(bot, origin, notice(flooded.message)));
  return flooded !== undefined;
}
