import { createAssistant } from '../../src/assistant/assistant.js';
import { plainText } from '../../src/core/reply/plain.js';
import { openStore } from '../../src/store/store.js';

export const MAIN = 'slab 5x2x0.2 varnished timber beta 15 n=2';
export const PLACE = { workspace: 'T1', channel: 'C1' };
export const FOREMAN = { id: 'U1', name: 'foreman' };
export const ENGINEER = { id: 'U2', name: 'engineer' };

/** An assistant on its own database. A failure that it would survive fails the test instead, unless `onError` is given. */
export function bench({ store = openStore(':memory:'), now = undefined, onError = undefined } = {}) {
  const assistant = createAssistant({
    store,
    now,
    onError:
      onError ??
      ((error) => {
        throw error;
      }),
  });
  const send = (text, more = {}) => {
    const reply = assistant.answer({ place: PLACE, user: FOREMAN, text, addressed: true, ...more });
    return reply && { ...reply, ...reply.json, text: plainText(reply), view: reply.handover?.view };
  };
  /** Opens a thread with a request, and returns a function that replies in it. */
  const thread = (opening, id = 'thread') => {
    const first = send(opening, { thread: id });
    return Object.assign((text, more = {}) => send(text, { thread: id, addressed: false, ...more }), { first });
  };
  return { assistant, store, send, thread };
}

const shared = bench();

export const ask = (text) => shared.send(text, { alone: true });

export const loads = (reply) =>
  Object.fromEntries(reply.stages.map(({ stage, loadKN }) => [stage, Number(loadKN.toFixed(3))]));

export const designations = (reply) => reply.options.map((option) => option.designation);
