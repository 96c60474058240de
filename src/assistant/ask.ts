/** A question or a refusal in place of a design. In a thread, the design is on hold meanwhile. */
import type { Doubt } from '../core/doubt.js';
import { wordsFor } from '../core/inputs.js';
import { changeAction, sayAction } from '../core/reply/design.js';
import type { Action } from '../core/reply/document.js';
import { holdActions } from '../core/reply/hold.js';
import { phrase } from '../prompts.js';
import { rangeOf } from '../ranges/index.js';
import type { Draft, Revision } from '../store/records.js';
import type { Reply } from './api.js';
import { lift, raise, reread } from './holds.js';
import { doubtReply } from './replies.js';
import type { Turn } from './turn.js';

/** A refused change is not kept, so each choice that goes on from it carries it along. */
function waysOn({ kind, changes }: Draft, { choices = [] }: Doubt): Action[] {
  const { fields } = rangeOf(kind).grammar;
  return choices.flatMap((choice) => {
    const all = { ...changes, ...choice.changes };
    const plain = Object.keys(choice.changes ?? {}).length > 0 && !Object.values(all).includes(null);
    return plain ? [changeAction(choice.label, wordsFor(fields, all), all)] : [];
  });
}

export function ask(turn: Turn, draft: Draft, asked: Doubt, base: Revision | undefined): Reply {
  const { message, current } = turn;
  const refusedChange = base !== undefined && asked.kind === 'refusal';
  const sources = message.id ? [...draft.sources, message.id] : draft.sources;
  const lines = base ? [phrase(refusedChange ? 'replies.stays-refused' : 'replies.stays-open', { ...base.ref })] : [];
  // Neither a refused what-if nor a mere offer holds anything.
  const idle = draft.mood === 'what-if' && (refusedChange || asked.choices?.every(({ say }) => say === 'yes'));
  const holding = idle ? undefined : base;
  try {
    turn.store.together(() => {
      const keys = [...new Set([...asked.keys, ...(refusedChange ? Object.keys(draft.changes) : [])])];
      const anew = holding && (refusedChange || draft.hold === undefined);
      if (base && refusedChange && draft.hold !== undefined) lift(turn, base, [{ number: draft.hold }]);
      const hold = anew ? raise(turn, holding, refusedChange ? 'refused' : 'question', keys, draft.said) : draft.hold;
      turn.follow(current?.ref.number, refusedChange ? undefined : { ...draft, asked, sources, hold, at: turn.now() });
    });
    if (holding) lines.push(phrase(refusedChange ? 'holds.now-held' : 'holds.until-answered', { ...holding.ref }));
  } catch (error) {
    turn.onError(error);
    lines.push(phrase('replies.draft-not-saved'));
  }
  if (!message.thread && !message.alone && !refusedChange) lines.push(phrase('replies.how-to-answer'));
  const actions: Action[] =
    refusedChange || message.alone
      ? []
      : [
          base
            ? sayAction(phrase('replies.cancel'), 'cancel', { do: 'cancel' })
            : { type: 'form', label: phrase('replies.form') },
        ];
  if (refusedChange) actions.push(...waysOn(draft, asked));
  const clearing = holding && refusedChange ? holdActions(reread(turn, holding)?.holds.slice(-1) ?? []) : [];
  const reply = doubtReply(refusedChange ? { ...asked, choices: [] } : asked, lines, [...actions, ...clearing]);
  return { ...reply, design: base?.ref, ...(holding && { audience: 'channel', changed: holding.ref.number }) };
}
