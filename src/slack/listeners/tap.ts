/** Buttons. */

import type { App, BlockButtonAction, Context } from '@slack/bolt';
import { phrase } from '../../prompts.js';
import { notice } from '../blocks.js';
import { type Bot, isDirect, isGroup, MAIN, type Origin, placeOf, rights } from '../bot.js';
import { readTap, TAP_ACTION, type Tap } from '../buttons.js';
import { adoptCard } from '../cards.js';
import { answerWarily } from '../caution.js';
import { deliver, flooding, guarded } from '../deliver.js';
import { isGenuine, unstamped } from '../identity.js';
import { tapInSchedule } from '../schedule-replies.js';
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
  return {
    place: placeOf(context, channel),
    userId: user.id,
    thread,
    viewing,
    responseUrl,
    group: isGroup(body.channel?.name),
  };
}

export function listenForTaps(app: App, bot: Bot): void {
  app.action<BlockButtonAction>(TAP_ACTION, async ({ ack, action, body, context }) => {
    await ack();
    const tap = readTap(action.value);
    const origin = originOf(context, body, tap);
    if (!origin || flooding(bot, origin)) return;
    await guarded(bot, origin, async () => {
      if (!tap) return tell(bot, origin, notice(phrase('replies.bad-button')));
      const { say, command } = tap;
      const { place, thread } = origin;
      const ts: string | undefined = body.container.message_ts ?? body.message?.ts;
      if (tap.design && !isGenuine(bot, place, tap.design, { ts, thread }))
        return tell(bot, origin, notice(phrase('slack.other-design')));
      if (ts && !body.container.is_ephemeral) adoptCard(bot, origin, tap.design, ts, origin.viewing);
      const design = unstamped(tap.design);
      if (say === undefined) return openForm(bot, origin, body.trigger_id, { design });
      const blank = blankKind(bot, say);
      if (blank) return openForm(bot, origin, body.trigger_id, { blank });
      const asker = {
        ...(await bot.people.lookUp(origin.userId, body.user.username)),
        ...rights(bot, origin, body.user.team_id),
      };
      if (!design && (await tapInSchedule(bot, origin, ts, { text: say, by: asker.user.name }))) return;
      const reply = answerWarily(bot, { place, ...asker, text: say, command, thread, design, addressed: true });
      if (reply) await deliver(bot, origin, reply);
    });
  });
}
