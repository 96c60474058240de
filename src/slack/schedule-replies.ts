/** Replies and taps in a schedule's thread. Each correction designs the kept file again, with all that was said before. */
import type { Message } from '../assistant/api.js';
import { isLikelyNews, isLikelyTalk } from '../assistant/intent.js';
import { phrase } from '../prompts.js';
import { KEPT_DAYS, type KeptSchedule, type Said } from '../store/schedules.js';
import { notice, withNote } from './blocks.js';
import type { Bot, Origin } from './bot.js';
import { inOrder, run } from './schedule.js';
import { reader } from './schedule-source.js';
import { tell } from './send.js';

export function schedulesIn({ assistant }: Bot, { place, thread }: Origin): KeptSchedule[] {
  return thread ? assistant.schedules.in(place, thread) : [];
}

/** `tapped` is the message whose button was tapped. A plan is adopted as it was shown, so that must be the latest summary. */
function correct(bot: Bot, origin: Origin, id: number, reply: Said, tapped?: string): void {
  inOrder(bot, origin, async () => {
    const all = schedulesIn(bot, origin);
    const [kept, bytes] = [all.find((each) => each.id === id), bot.assistant.schedules.bytes(id)];
    if (!kept || !bytes) return tell(bot, origin, notice(phrase('slack.schedule-gone', { days: KEPT_DAYS })));
    if (tapped && !kept.summary.includes(tapped)) return tell(bot, origin, notice(phrase('slack.old-summary')));
    const { name, defaults, thread } = kept;
    const said = [...kept.said, reply];
    await run(bot, origin, name, async (onProgress) => {
      const answer = await (await reader()).runSchedule({ name, bytes, defaults, said, onProgress });
      if (!answer.names) return answer;
      const shared = all.some((other) => other.id !== id && other.thread === thread);
      const doc = shared ? withNote(answer.doc, phrase('slack.one-schedule', { name })) : answer.doc;
      return { doc, files: answer.files, kept: { id, names: answer.names, said } };
    });
  });
}

/** True when the message has been dealt with. A design in the same conversation gets any bad news, and all else once it is the newer. */
export async function answerInSchedule(bot: Bot, origin: Origin, message: Message): Promise<boolean> {
  const [kept] = schedulesIn(bot, origin);
  const { text, user, addressed, place, thread = '' } = message;
  if (!kept || !text) return false;
  const { assistant } = bot;
  const [shared, news] = [assistant.follows(place, thread), !text.endsWith('?') && isLikelyNews(text)];
  const behind = shared && (news || assistant.asks(place, thread) || assistant.revised(place, thread, kept.at));
  const own = thread === kept.thread && !shared;
  const sureness = await (await reader()).correctsSchedule(text, kept.names, kept.said.length > 0);
  if (sureness === 'sure' ? !(shared && news) : sureness === 'likely' ? !behind : sureness && own)
    correct(bot, origin, kept.id, { text, by: user.name });
  else if (own && news) await tell(bot, origin, notice(phrase('slack.schedule-news')));
  else if (addressed || shared) return false;
  else if (!isLikelyTalk(text))
    await tell(bot, origin, notice(phrase(text.endsWith('?') ? 'slack.schedule-question' : 'slack.schedule-unsure')));
  return true;
}

/** True when the tap was on a schedule's summary. */
export async function tapInSchedule(bot: Bot, origin: Origin, ts: string | undefined, reply: Said): Promise<boolean> {
  if (reply.text !== phrase('schedule.adopt-all')) return false;
  const all = schedulesIn(bot, origin);
  const kept = all.find(({ summary }) => summary.includes(ts ?? ''));
  if (kept) correct(bot, origin, kept.id, reply, ts);
  else await tell(bot, origin, notice(phrase('slack.old-summary')));
  return true;
}

/** An edit changes no schedule, and whoever edits a correction is told so. */
export async function editedInSchedule(bot: Bot, origin: Origin, before: string): Promise<void> {
  if (schedulesIn(bot, origin).some(({ said }) => said.some(({ text }) => text === before)))
    await tell(bot, origin, notice(phrase('slack.schedule-edit', { text: before })));
}
