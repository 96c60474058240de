/** One message in, one reply out. This is also the one boundary at which a failure becomes a message. */

import { refusal } from '../core/doubt.js';
import { MAX_TEXT_LENGTH } from '../core/reading/index.js';
import { card } from '../core/reply/card.js';

import { messageOf } from '../errors.js';
import { phrase } from '../prompts.js';
import { RANGES } from '../ranges/index.js';
import type { Store } from '../store/store.js';
import type { Assistant, FormContext, Message, Reply } from './api.js';
import { commandIn } from './command-words.js';
import { obey } from './commands.js';
import { edited } from './edits.js';
import { openForm, submitForm } from './form.js';
import { homeDoc } from './help.js';
import { holdFor } from './holds.js';
import { aboutJob } from './jobs/index.js';
import { brief, doubtReply, shownOf } from './replies.js';
import { request } from './request.js';
import { startingValues } from './stock/goods.js';
import { aboutStock } from './stock/index.js';
import { beginTurn, type Services, type Turn } from './turn.js';

/** Deliveries are also remembered here, for when the database can't take them. */
const REMEMBERED_DELIVERIES = 5000;

export interface AssistantOptions {
  store: Store;
  /** Told of each failure that the assistant survives. */
  onError?: (error: unknown) => void;
  now?: () => number;
  /** For a message that names no time zone. It is asked for only when needed, as finding one is slow. */
  timeZone?: () => string;
}

function respond(services: Services, message: Message): Reply | undefined {
  const { length } = message.text;
  if (length > MAX_TEXT_LENGTH)
    return message.addressed ? doubtReply(refusal('reading.too-long', { length, limit: '4,000' })) : undefined;
  const cleaned = { ...message, text: message.text.trim().replace(/^\/anchor\b\s*/i, '') };
  let turn: Turn;
  try {
    turn = beginTurn(services, cleaned);
  } catch (error) {
    // Without its thread a follow-up would be misread, but a slash command can be answered on its own.
    if (message.thread || message.design) throw error;
    services.onError(error);
    turn = beginTurn(services, { ...cleaned, alone: true });
  }
  if (message.design && !turn.current)
    return brief('refusal', phrase('replies.unknown-design', { number: message.design.number }));
  const command = message.command ?? commandIn(turn);
  return command ? obey(turn, command) : (aboutStock(turn) ?? aboutJob(turn) ?? request(turn));
}

export function createAssistant({
  store,
  onError = () => {},
  now = Date.now,
  timeZone = () => 'UTC',
}: AssistantOptions): Assistant {
  const services: Services = { store, onError, now, timeZone };
  const formTurn = (context: FormContext): Turn => beginTurn(services, { ...context, text: '', addressed: true });
  const delivered = new Set<string>();
  const surviving = <T>(work: () => T, otherwise: (error: unknown) => T): T => {
    try {
      return work();
    } catch (error) {
      onError(error);
      return otherwise(error);
    }
  };
  const failed = (error: unknown): Reply => brief('error', phrase('replies.failed', { cause: messageOf(error) }));

  return {
    answer: (message) => surviving(() => respond(services, message), failed),
    hold: (message) =>
      surviving(() => {
        const turn = beginTurn(services, message);
        return turn.current && holdFor(turn, turn.current, [], []);
      }, failed),
    rehearse: (message) => store.channels.rehearse(() => respond(services, message)),
    revised(place, thread, since) {
      const { design } = store.channels.thread(place, thread);
      const latest = design === undefined ? undefined : store.designs.revision(place, design);
      if (!latest || latest.at <= since) return undefined;
      return { at: latest.at, source: store.channels.source(place, latest.ref) };
    },
    follows(place, thread) {
      const { design, pending } = store.channels.thread(place, thread);
      return design !== undefined || pending !== undefined;
    },
    asks: (place, thread) => store.channels.thread(place, thread).pending !== undefined,
    firstDelivery(place, id) {
      const key = `${place.workspace} ${place.channel} ${id}`;
      if (delivered.has(key)) return false;
      delivered.add(key);
      if (delivered.size > REMEMBERED_DELIVERIES) delivered.delete(delivered.values().next().value ?? key);
      return surviving(
        () => store.channels.firstDelivery(place, id, now()),
        () => true,
      );
    },
    posted: (place, number, { ts, thread, also }) =>
      store.together(() => {
        store.designs.posted(place, number, ts, thread);
        store.channels.openThread(place, thread, number);
        if (also) store.channels.setThread(place, also, { design: number });
      }),
    stored(place, { number, revision }) {
      const [found, design] = [store.designs.revision(place, number, revision), store.history.find(place, number)];
      return found && { at: found.at, ts: design?.ts, thread: design?.thread };
    },
    moved: (place, channel) => store.channels.move(place, channel),
    card(place, number) {
      const [latest, design] = [store.designs.revision(place, number), store.history.find(place, number)];
      return latest && design && { doc: card(shownOf(latest)), ts: design.ts, thread: design.thread };
    },
    edited: (message) =>
      surviving(
        () =>
          edited(beginTurn(services, { ...message, text: message.text ?? '' }), message.id, message.text === undefined),
        () => brief('error', phrase('replies.edit-not-marked')),
      ),
    ranges: () => RANGES.map(({ kind, name }) => ({ kind, name })),
    form: (context, blank) => openForm(formTurn(context), blank),
    submit: (context, kind, values) => submitForm(formTurn(context), kind, values),
    home: (workspace, user) => homeDoc(store, workspace, user),
    defaults: (place) => startingValues(store, place),
    schedules: store.schedules,
  };
}
