/** A private channel gets a new id when it is shared with another workspace. */
import type { App } from '@slack/bolt';
import { type Bot, placeOf } from '../bot.js';
import { refreshCard } from '../cards.js';

export function listenForChannels(app: App, bot: Bot): void {
  app.event('channel_id_changed', async ({ event, context }) => {
    const renumbered = bot.assistant.moved(placeOf(context, event.old_channel_id), event.new_channel_id);
    const origin = { place: placeOf(context, event.new_channel_id), userId: bot.self.userId };
    for (const number of renumbered) await refreshCard(bot, origin, number);
  });
}
