/** Opening, switching and submitting the form. */
import type { App, BlockStaticSelectAction, Context } from '@slack/bolt';
import { type DesignRef, phrase } from '../../core/index.js';
import { notice } from '../blocks.js';
import { type Bot, type Origin, placeOf, rights } from '../bot.js';
import { deliver, guarded } from '../deliver.js';
import { explain, report } from '../failure.js';
import { isGenuine, stamp, unstamped } from '../identity.js';
import { FORM, type FormState, fieldErrors, formState, formValues, modal, RANGE_ACTION } from '../modal.js';
import { tell } from '../send.js';

/** The range that "new" or "new bolt" asks an empty form for. Anything longer is a request, not a call for the form. */
export function blankKind(bot: Bot, text: string): string | undefined {
  const match = /^new(?:\s+([a-z-]{3,}?)s?)?$/i.exec(text);
  if (!match) return undefined;
  const word = match[1]?.toLowerCase() ?? '';
  const ranges = bot.assistant.ranges();
  return (ranges.find(({ kind, name }) => `${kind} ${name}`.toLowerCase().includes(word)) ?? ranges[0])?.kind;
}

/** A trigger lasts three seconds, so nothing is awaited before the form opens. */
export async function openForm(
  bot: Bot,
  origin: Origin,
  trigger: string,
  { design, blank }: { design?: DesignRef; blank?: string },
): Promise<void> {
  const { place, thread, viewing, responseUrl, group } = origin;
  const form = bot.assistant.form({ place, ...bot.people.known(origin.userId), thread, design }, blank);
  if (!form) {
    const start = [`${phrase('slack.empty-form')} `, { example: '/anchor new' }];
    return tell(bot, origin, notice(phrase('slack.no-form'), start));
  }
  const state = {
    channel: place.channel,
    thread,
    viewing,
    responseUrl,
    group,
    design: form.design && stamp(bot, place, form.design),
  };
  await bot.client.views.open({ trigger_id: trigger, view: modal(form, state, blank ? bot.assistant.ranges() : []) });
  // The name is then at hand for the submission, which cannot wait for it.
  await bot.people.lookUp(origin.userId);
}

function originOf(
  context: Context,
  userId: string,
  { channel, thread, viewing, responseUrl, group }: FormState,
): Origin {
  return { place: placeOf(context, channel), userId, thread, viewing, responseUrl, group };
}

export function listenForForms(app: App, bot: Bot): void {
  app.action<BlockStaticSelectAction>(RANGE_ACTION, async ({ ack, action, body: { view, user }, context }) => {
    await ack();
    const state = view && formState(view);
    if (!state) return;
    const origin = originOf(context, user.id, state);
    await guarded(bot, origin, async () => {
      const asker = bot.people.known(user.id, user.username);
      const form = bot.assistant.form({ place: origin.place, ...asker }, action.selected_option.value);
      if (form) await bot.client.views.update({ view_id: view.id, view: modal(form, state, bot.assistant.ranges()) });
    });
  });

  app.view(FORM, async ({ ack, body: { user }, view, context }) => {
    const state = formState(view);
    const refuse = (errors: Record<string, string>): Promise<void> =>
      ack({ response_action: 'errors', errors: fieldErrors(view, state?.kind ?? '', errors) });
    if (!state) return refuse({ form: phrase('slack.bad-form') });
    const flooded = bot.flood.check(user.id);
    if (flooded) return refuse({ form: flooded.message });

    const origin = originOf(context, user.id, state);
    const { kind, thread, design } = state;
    let result: ReturnType<Bot['assistant']['submit']>;
    try {
      if (design?.at !== undefined && !isGenuine(bot, origin.place, design, {}))
        return await refuse({ form: phrase('slack.other-design') });
      const asker = { ...bot.people.known(user.id, user.name), ...rights(bot, origin, user.team_id) };
      result = bot.assistant.submit(
        { place: origin.place, ...asker, thread, design: unstamped(design) },
        kind,
        formValues(view, kind),
      );
    } catch (err) {
      report(bot.log, err, 'could not read a form');
      return refuse({ form: explain(err) });
    }
    if ('errors' in result) return refuse(result.errors);
    const { reply } = result;
    // The revision is stored by now, so it is delivered even if the acknowledgement is lost.
    await Promise.all([ack(), guarded(bot, origin, () => deliver(bot, origin, reply))]);
  });
}
