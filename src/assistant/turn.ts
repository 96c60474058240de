/** One message with what it may refer to: the design under discussion, and the request that waits for an answer. */
import type { Draft, Revision } from '../store/records.js';
import type { Store } from '../store/store.js';
import type { Message } from './api.js';

/** Outside a thread nothing shows that a question is still open, so it lapses. */
const OPEN_QUESTION_MS = 15 * 60_000;

export interface Services {
  store: Store;
  now(): number;
  timeZone(): string;
  onError(error: unknown): void;
}

export interface Turn extends Services {
  message: Message;
  /** The latest revision of the design that was tapped or that the thread follows. */
  current?: Revision;
  pending?: Draft;
  /** Records what the conversation is about from here on. */
  follow(design: number | undefined, pending?: Draft): void;
}

export function beginTurn(services: Services, message: Message): Turn {
  const { store, now, timeZone, onError } = services;
  const { place, thread, alone, user } = message;
  const key = thread ?? `user:${user.id}`;
  const state = alone ? {} : store.channels.thread(place, key);
  const lapsed = !thread && now() - (state.pending?.at ?? 0) > OPEN_QUESTION_MS;
  const elsewhere = message.design && message.design.number !== state.pending?.revises;
  const pending = lapsed || elsewhere ? undefined : state.pending;
  const number = message.design?.number ?? pending?.revises ?? state.design;
  return {
    store,
    now,
    timeZone,
    onError,
    message,
    pending,
    current: number === undefined ? undefined : store.designs.revision(place, number),
    follow(design, next) {
      const followed = thread ? design : undefined;
      if (!alone && (next || state.pending || followed !== state.design))
        store.channels.setThread(place, key, { design: followed, pending: next });
    },
  };
}

/** The request that waits, or the question that the design itself left open. */
export function waiting({ pending, current }: Turn): Draft | undefined {
  if (pending || !current?.view.question) return pending;
  const { view, ref } = current;
  return {
    kind: view.kind,
    revises: ref.number,
    said: '',
    changes: {},
    doubts: [],
    asked: view.question,
    notes: [],
    sources: [],
    at: 0,
  };
}
