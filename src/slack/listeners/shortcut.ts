/** "Design this", in a message's menu. */
import type { App, MessageShortcut } from '@slack/bolt';
import { phrase } from '../../prompts.js';
import { notice } from '../blocks.js';
import { type Bot, isGroup, type Origin, placeOf } from '../bot.js';
import { flooding } from '../deliver.js';
import { answerPost, inTurn, messageOf, postSchema } from '../posts.js';
import { tell } from '../send.js';

export function listenForShortcuts(app: App, bot: Bot): void {
  app.shortcut<MessageShortcut>('design_this', async ({ ack, shortcut, context }) => {
    await ack();
    const { channel, user, response_url: responseUrl } = shortcut;
    const post = postSchema.parse(shortcut.message);
    const viewing = post.thread_ts === post.ts ? undefined : post.thread_ts;
    const place = placeOf(context, channel.id);
    const thread = viewing ?? post.ts;
    const origin: Origin = {
      place,
      userId: user.id,
      thread,
      viewing,
      responseUrl,
      typed: true,
      group: isGroup(channel.name),
    };
    if (flooding(bot, origin)) return;
    await inTurn(bot, origin, async () => {
      if (post.user === bot.self.userId || post.bot_id === bot.self.botId)
        return tell(bot, origin, notice(phrase('slack.own-message')));
      const message = await messageOf(bot, origin, post, true, user.team_id);
      if (message.text === '' && post.files.length === 0)
        return tell(bot, origin, notice(phrase('slack.nothing-to-design')));
      await answerPost(bot, origin, post, message);
    });
  });
}
