/** Keeps each design's first message at its latest revision, so that nobody lifts by an old one. */
import type { Card, Place } from '../assistant/api.js';
import { phrase } from '../prompts.js';
import { notice, singlePage } from './blocks.js';
import { type Bot, type Origin, threadTs } from './bot.js';
import { readTap, type Stamped } from './buttons.js';
import { refusal } from './client.js';
import { report } from './failure.js';
import { stamped } from './identity.js';
import { postPage, tell } from './send.js';

/** Everything that writes a design's card takes its turn under this key. */
export const cardKey = (place: Place, number: number): string => `card ${place.workspace} ${place.channel} ${number}`;

async function replace(bot: Bot, origin: Origin, card: Card | undefined, rest: string, stale: string): Promise<void> {
  if (!card?.ts) return;
  const { channel } = origin.place;
  try {
    const doc = stamped(bot, origin.place, card.doc);
    await bot.client.chat.update({ channel, ts: card.ts, ...singlePage(doc, bot.self.url, rest) });
  } catch (err) {
    // Someone deleted the card, so nothing stale is standing.
    if (refusal(err) === 'message_not_found') return;
    report(bot.log, err, 'could not update a card', { channel });
    const warning = notice([{ strong: phrase('slack.stale') }, ` ${stale}`]);
    await postPage(bot, channel, threadTs(card.thread ?? card.ts), singlePage(warning, bot.self.url, '')).catch(() =>
      tell(bot, origin, warning),
    );
  }
}

/** The card is fetched when its turn comes, so the last update sent is always the newest. */
export function refreshCard(bot: Bot, origin: Origin, number: number): Promise<void> {
  return bot.work.inTurn(cardKey(origin.place, number), async () =>
    replace(
      bot,
      origin,
      bot.assistant.card(origin.place, number),
      phrase('slack.card-cut', { number }),
      phrase('slack.card-stale', { number }),
    ),
  );
}

export function removeCard(bot: Bot, origin: Origin, card: Card): Promise<void> {
  return replace(bot, origin, card, '', phrase('slack.card-left'));
}

/** Records a card that was posted just before the bot was killed. False unless the design is stored and lacks one. */
export function adoptCard(bot: Bot, origin: Origin, design: Stamped | undefined, ts: string, thread = ts): boolean {
  if (!design?.card) return false;
  const stored = bot.assistant.stored(origin.place, design);
  if (!stored || stored.at !== design.at || stored.ts) return false;
  bot.assistant.posted(origin.place, design.number, { ts, thread });
  bot.work.track(refreshCard(bot, origin, design.number));
  return true;
}

/** For an unknown thread under a message of ours. True when that is a card, whose thread is followed from now on. */
export async function adoptThread(bot: Bot, origin: Origin, ts: string): Promise<boolean> {
  const { channel } = origin.place;
  if (bot.cardless.get(`${channel} ${ts}`)) return false;
  const { messages = [] } = await bot.client.conversations.replies({ channel, ts, limit: 1 });
  const parent = messages.find((message) => message.ts === ts && message.user === bot.self.userId);
  const [button] = parent?.blocks?.flatMap((block) => (String(block.type) === 'actions' && block.elements) || []) ?? [];
  // The card's own post may have been recorded while Slack was asked.
  if (adoptCard(bot, origin, readTap(button?.value)?.design, ts) || bot.assistant.follows(origin.place, ts))
    return true;
  bot.cardless.set(`${channel} ${ts}`, true);
  return false;
}
