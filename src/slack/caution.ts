/** Messages that must not be acted on as they stand: one that came late, and one with an emoji that may negate. */
import type { Message, Reply } from '../assistant/api.js';
import { excerpt } from '../core/reply/format.js';
import { phrase } from '../prompts.js';
import { notice } from './blocks.js';
import type { Bot } from './bot.js';
import { MAYBE_NOT } from './emoji.js';

/** A first delivery may trail this far behind a revision: people write at once, and our clock is not Slack's. */
const GRACE_MS = 5000;

/** Whether the thread's design has been revised since the message at `ts` was written. */
export function isLate(bot: Bot, { place, thread }: Message, ts: string, retried: boolean): boolean {
  const written = Number(ts) * 1000 + (retried ? 0 : GRACE_MS);
  const revised = thread === undefined ? undefined : bot.assistant.revised(place, thread, written);
  return revised !== undefined && (revised.source === undefined || Number(revised.source) * 1000 > written);
}

/** Says why a message was not acted on. With `holding`, the thread's design goes on hold until someone has looked. */
function setAside(bot: Bot, message: Message, why: string, holding: boolean): Reply {
  const held = holding ? bot.assistant.hold(message) : undefined;
  if (!held) return { ...notice(why), kind: 'question', audience: 'channel', json: {} };
  return { ...held, blocks: held.blocks.toSpliced(1, 0, { type: 'text', lines: [why] }) };
}

/** Talk, and what only reads, are taken as ever. */
export function answerLate(bot: Bot, message: Message): Reply | undefined {
  const trial = bot.assistant.rehearse(message);
  if (!trial) return undefined;
  const why = phrase('slack.late', { words: excerpt(message.text) });
  // A sign-off or another design says nothing against this one.
  if (trial.kind === 'checked' || trial.created !== undefined) return setAside(bot, message, why, false);
  const acts = trial.changed !== undefined || ['question', 'refusal', 'cancelled'].includes(trial.kind);
  return acts ? setAside(bot, message, why, true) : bot.assistant.answer(message);
}

/** No design or revision comes of words that an emoji may have negated. */
export function answerWarily(bot: Bot, message: Message): Reply | undefined {
  const { assistant } = bot;
  if (!message.text.includes(MAYBE_NOT)) return assistant.answer(message);
  const trial = assistant.rehearse(message);
  const ref = trial?.handover?.ref;
  if (!ref || assistant.stored(message.place, ref)) return assistant.answer(message);
  const why = phrase('slack.maybe-not', { words: excerpt(message.text) });
  const reply = setAside(bot, message, why, trial.created === undefined);
  return message.thread ? reply : { ...reply, audience: 'asker' };
}
