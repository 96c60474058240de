/** The app's Home tab. */
import type { App } from '@slack/bolt';
import { phrase } from '../../prompts.js';
import { singlePage } from '../blocks.js';
import { type Bot, placeOf } from '../bot.js';

export function listenForHome(app: App, bot: Bot): void {
  app.event('app_home_opened', async ({ event, context }) => {
    if (event.tab !== 'home') return;
    const doc = bot.assistant.home(placeOf(context, event.channel).workspace, bot.people.known(event.user).user);
    const { blocks } = singlePage(doc, bot.self.url, phrase('slack.home-cut'));
    await bot.client.views.publish({
      user_id: event.user,
      view: { type: 'home', blocks },
    });
  });
}
