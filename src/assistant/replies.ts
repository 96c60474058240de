/** Builders for the assistant's replies. */

import type { Doubt } from '../core/doubt.js';
import { changeAction } from '../core/index.js';
import type { Parse } from '../core/reading/index.js';
import type { Shown } from '../core/reply/design.js';
import type { Action, Block, Doc, Line } from '../core/reply/document.js';
import { doubtActions, doubtLines } from '../core/reply/doubt.js';
import { reasonOf } from '../core/reply/hold.js';
import { phrase } from '../prompts.js';
import type { NewRevision, Revision } from '../store/records.js';
import type { Reply } from './api.js';

/** A reply that only the asker needs to see. */
export function aside(kind: string, doc: Doc, json: Reply['json'] = {}): Reply {
  return { ...doc, kind, audience: 'asker', json };
}

export function brief(kind: string, lead: Line, ...more: Line[]): Reply {
  const blocks: Block[] = [{ type: 'lead', lines: [lead] }];
  if (more.length) blocks.push({ type: 'text', lines: more });
  return aside(kind, { blocks, actions: [] });
}

export function doubtReply(doubt: Doubt, more: Line[] = [], actions: Action[] = []): Reply {
  const [lead = '', ...rest] = doubtLines(doubt);
  const json = { options: [], choices: doubt.choices?.map((choice) => choice.say) };
  return { ...brief(doubt.kind, lead, ...rest, ...more), actions: [...doubtActions(doubt), ...actions], json };
}

export function shownOf(revision: NewRevision & Partial<Revision>): Shown {
  const { ref, author, at, checked, holds = [], catalogVersion, view, built, stated } = revision;
  const notes = built ? [phrase('holds.built'), ...revision.notes] : revision.notes;
  const shown = { ref, author, at, checked, holds, catalogVersion, view, notes, mark: stated.mark?.toString() };
  if (!holds.length) return shown;
  // "Use 2 × …" would soften the stop, where "does not pass" adds to it.
  const answer = [phrase('holds.answer'), ...(view.verdict === 'pass' ? [] : [view.answer])].join(' ');
  const card = view.card && { ...view.card, lead: [] };
  return { ...shown, checked: undefined, view: { ...view, verdict: 'open', answer, card, order: [] } };
}

/** A reply that gives a design, in whichever words: it has the design's kind and JSON fields. */
export function designReply(shown: Shown, doc: Doc): Reply {
  const { view, ref, mark, holds } = shown;
  const options = view.options.map(({ designation, productNumber, utilisation, json }) => ({
    designation,
    productNumber,
    utilisation,
    ...json,
  }));
  const json = {
    design: ref?.number,
    revision: ref?.revision,
    mark,
    job: view.inputs.find(({ key }) => key === 'job')?.value,
    quantity: view.inputs.find(({ key }) => key === 'quantity')?.value,
    verdict: view.verdict,
    holds: holds.length ? holds.map((hold) => ({ reason: reasonOf(hold) })) : undefined,
    ...view.json,
    options,
    suggestions: view.suggestions.map(({ say, outcome }) => ({ say, outcome })),
  };
  const { blocks, actions, design } = doc;
  return { blocks, actions, design, kind: view.kind, audience: 'channel', json, handover: shown };
}

export const stays = ({ ref }: Revision): string => phrase('replies.stays', { ...ref });

/** Puts the other readings of a message a tap away. */
export function withOffers(reply: Reply, { sheet }: Parse): Reply {
  const offers = reply.design && reply.handover ? sheet.offers : [];
  const taps = offers.map(({ words, changes }) => changeAction(phrase('replies.meant', { words }), words, changes));
  return { ...reply, actions: [...reply.actions, ...taps] };
}
