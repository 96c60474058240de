/** Keeps each design's first message at its latest revision, so that nobody lifts by an old one. */
import type { Card, Place } from '../assistant/api.js';
import { phrase } from '../prompts.js';
import { notice, singlePage } from './blocks.js';
import { type Bot, type Origin, threadTs } from './bot.js';
import { refusal } from './client.js';
import { report } from './failure.js';
import { postPage, tell } from './send.js';

/** Everything that writes a design's card takes its turn under this key. */
export const cardKey = (place: Place, number: number): string => `card ${place.workspace} ${place.channel} ${number}`;

async function replace(bot: Bot, origin: Origin, card: Card | undefined, rest: string, stale: string): Promise<void> {
  if (!card?.ts) return;
  const { channel } = origin.place;
  try {
    await bot.client.chat.update({ channel, ts: card.ts, ...singlePage(card.doc, bot.self.url, rest) });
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
