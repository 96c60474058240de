/** Buttons. */

import type { App, BlockButtonAction, Context } from '@slack/bolt';
import { phrase } from '../../prompts.js';
import { notice } from '../blocks.js';
import { type Bot, isDirect, MAIN, type Origin, placeOf } from '../bot.js';
import { readTap, TAP_ACTION, type Tap } from '../buttons.js';
import { deliver, flooding, guarded } from '../deliver.js';
import { tell } from '../send.js';
import { blankKind, openForm } from './form.js';

function originOf(context: Context, body: BlockButtonAction, tap: Tap | undefined): Origin | undefined {
  const { container, message, user, response_url: responseUrl } = body;
  const channel: string | undefined = body.channel?.id ?? container.channel_id;
  if (!channel) return undefined;
  const ts: string | undefined = container.message_ts ?? message?.ts;
  const parent: string | undefined = container.thread_ts ?? message?.thread_ts;
  const viewing = parent === ts ? undefined : parent;
  const topLevel = isDirect(channel) ? MAIN : ts;
  const thread = viewing ?? (container.is_ephemeral ? tap?.thread : topLevel);
  return { place: placeOf(context, channel), userId: user.id, thread, viewing, responseUrl };
}

export function listenForTaps(app: App, bot: Bot): void {
  app.action<BlockButtonAction>(TAP_ACTION, async ({ ack, action, body, context }) => {
    await ack();
    const tap = readTap(action.value);
    const origin = originOf(context, body, tap);
    if (!origin || flooding(bot, origin)) return;
    await guarded(bot, origin, async () => {
      if (!tap) return tell(bot, origin, notice(phrase('replies.bad-button')));
      const { say, command, design } = tap;
      if (say === undefined) return openForm(bot, origin, body.trigger_id, { design });
      const blank = blankKind(bot, say);
      if (blank) return openForm(bot, origin, body.trigger_id, { blank });
      const asker = await bot.people.lookUp(origin.userId, body.user.username);
      const { place, thread } = origin;
      const reply = bot.assistant.answer({ place, ...asker, text: say, command, thread, design, addressed: true });
      if (reply) await deliver(bot, origin, reply);
    });
  });
}
