/** `/anchor …` */
import { setImmediate } from 'node:timers/promises';
import type { App } from '@slack/bolt';
import { type Bot, isGroup, type Origin, placeOf, rights } from '../bot.js';
import { answerWarily } from '../caution.js';
import { deliver, guarded } from '../deliver.js';
import { startSchedule } from '../schedule.js';
import { isPastedSchedule } from '../schedule-source.js';
import { typedText } from '../text.js';
import { blankKind, openForm } from './form.js';

export const COMMAND = '/anchor';

/** Only a search by date needs the asker's time zone. No other command waits for users.info. */
const NEEDS_TIME_ZONE = /\bhistory\b/i;

export function listenForCommands(app: App, bot: Bot): void {
  // Bolt would offer a command to every other listener first, which takes a twentieth of its time.
  app.use(async (args) => {
    if (!('command' in args) || args.command.command !== COMMAND) return args.next();
    const { ack, command, context } = args;
    const { user_id: userId, user_name: handle } = command;
    const flooded = bot.flood.check(userId);
    if (flooded) return ack(flooded.message);
    await ack();
    // Slack's clock is running on any other request that has arrived, so those are acknowledged first.
    await setImmediate();

    const place = placeOf(context, command.channel_id);
    const origin: Origin = { place, userId, responseUrl: command.response_url, group: isGroup(command.channel_name) };
    await guarded(bot, origin, async () => {
      const text = typedText(command.text ?? '', bot.self.userId);
      const blank = blankKind(bot, text);
      if (blank) return openForm(bot, origin, command.trigger_id, { blank });
      if (await isPastedSchedule(text)) return startSchedule(bot, origin, { pasted: text });
      const asker = NEEDS_TIME_ZONE.test(text)
        ? await bot.people.lookUp(userId, handle)
        : bot.people.known(userId, handle);
      const reply = answerWarily(bot, { place, ...asker, ...rights(bot, origin), text, addressed: true });
      if (reply) await deliver(bot, origin, reply);
    });
  });
}
