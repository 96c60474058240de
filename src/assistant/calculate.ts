/** Calculates a draft, stores the result, and words the reply: a new design's card, a revision, or a question. */

import { type Doubt, isDoubt, refusal } from '../core/doubt.js';
import { applyChanges, show, type Values, withDefaults } from '../core/inputs.js';
import type { Range } from '../core/range.js';
import { card, sayAction, textBlock } from '../core/reply/design.js';
import type { Action } from '../core/reply/document.js';
import { holdActions, holdLine } from '../core/reply/hold.js';
import { revisionDoc } from '../core/reply/revision.js';
import type { DesignView } from '../core/reply/view.js';
import { catalogVersion } from '../core/table.js';
import { messageOf } from '../errors.js';
import { phrase } from '../prompts.js';
import { rangeOf } from '../ranges/index.js';
import type { Body, Draft, NewRevision, Revision } from '../store/records.js';
import type { Reply } from './api.js';
import { altersBuilt, builtFrom, lostProduct, markBuilt } from './cast.js';
import { newDraft, readingOf } from './draft.js';
import { holdFor, lift, maySign, raise, reread, settledBy } from './holds.js';
import { brief, designReply, doubtReply, shownOf, stays } from './replies.js';
import type { Turn } from './turn.js';

const UNUSED = phrase('replies.unused');

/** Names each stated input that had no part in the result, so that none is dropped in silence. */
export function unusedNotes({ grammar: { fields } }: Range, stated: Values, view: DesignView): string[] {
  const unused = Object.entries(stated).flatMap(([key, value]) => {
    const field = fields[key];
    const counted =
      key === 'mark' || key === 'sketch' || view.inputs.some((input) => input.key === key && input.origin === 'stated');
    return field && !counted ? [show(field, value)] : [];
  });
  return unused.length ? [`${UNUSED} ${unused.join(', ')}.`] : [];
}

export function designFrom(range: Range, stated: Values, defaults: Values): DesignView | Doubt {
  return range.design(withDefaults(range.grammar.fields, stated, defaults));
}

function ask(turn: Turn, draft: Draft, asked: Doubt, base: Revision | undefined): Reply {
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
  // A refused change is not kept, so a choice that goes on from it would have nothing to go on from.
  const clearing = holding && refusedChange ? holdActions(reread(turn, holding)?.holds.slice(-1) ?? []) : [];
  const reply = doubtReply(refusedChange ? { ...asked, choices: [] } : asked, lines, [...actions, ...clearing]);
  return { ...reply, design: base?.ref, ...(holding && { audience: 'channel', changed: holding.ref.number }) };
}

function channelDefaults(turn: Turn, kind: string): { defaults: Values; notes: string[] } {
  try {
    return { defaults: turn.store.channels.defaults(turn.message.place)[kind] ?? {}, notes: [] };
  } catch (error) {
    turn.onError(error);
    return { defaults: {}, notes: [phrase('replies.no-defaults')] };
  }
}

function stamped(turn: Turn, body: Body, parent?: number): NewRevision {
  const { said, stated, defaults, notes, view } = body;
  return {
    said,
    stated,
    defaults,
    notes,
    view,
    parent,
    author: turn.message.user,
    at: turn.now(),
    catalogVersion: catalogVersion(),
  };
}

function create(turn: Turn, body: Body, sources: string[]): Reply {
  const { store, message } = turn;
  const revision = stamped(turn, body);
  let shown = shownOf(revision);
  try {
    shown.ref = store.together(() => {
      const ref = store.designs.create(message.place, revision, sources);
      turn.follow(ref.number);
      return ref;
    });
  } catch (error) {
    turn.onError(error);
    shown = { ...shown, notes: [phrase('replies.not-saved', { cause: messageOf(error) }), ...shown.notes] };
  }
  const sketched = body.view.figure && (body.stated.sketch ?? body.defaults.sketch) !== false;
  const reply = designReply(shown, card(shown));
  reply.created = shown.ref?.number;
  reply.attachments = sketched ? [{ type: 'sketch', design: shown }] : [];
  return reply;
}

/** A new "beta" leaves an earlier "beta.site" standing, which its sender may not expect. */
function untouchedNotes(base: Revision, { stated, view }: Body): string[] {
  const kept = view.inputs.filter(({ key = '', value, origin }) => {
    const [general = '', stage] = key.split('.');
    return stage && origin === 'stated' && value === base.stated[key] && stated[general] !== base.stated[general];
  });
  return kept.length ? [phrase('replies.still-applies', { list: kept.map((input) => input.text).join(', ') })] : [];
}

/** Stores the next revision of `base`. `parent` is the one that "undo" will go back to. */
export function revise(
  turn: Turn,
  base: Revision,
  body: Body,
  sources: string[],
  parent: number | undefined,
  draft?: Draft,
): Reply {
  const { store, message } = turn;
  const revision = stamped(turn, body, parent);
  let shown = shownOf({ ...revision, holds: base.holds });
  const notes = [...body.notes.filter((note) => !base.notes.includes(note)), ...untouchedNotes(base, body)];
  const product = lostProduct(rangeOf(body.view.kind), base, body);
  const mayBeIn = product !== undefined && draft?.mood === 'report';
  try {
    shown = store.together(() => {
      turn.follow(base.ref.number);
      const ref = store.designs.revise(message.place, base.ref.number, revision, sources);
      settle(turn, base, body, draft);
      if (mayBeIn) raise(turn, base, 'cast');
      const holds = base.holds.length || mayBeIn ? reread(turn, base)?.holds : [];
      return shownOf({ ...revision, ref, holds, built: base.built });
    });
  } catch (error) {
    turn.onError(error);
    notes.unshift(phrase('replies.revision-not-saved', { cause: messageOf(error), ...base.ref }));
  }
  if (mayBeIn) notes.unshift(phrase('holds.ask-cast', { product, ...base.ref }));
  const doc = revisionDoc(shownOf({ ...base, holds: [] }), shown, notes);
  const [lead] = doc.blocks;
  if (product && lead?.type === 'lead') lead.lines.unshift(phrase('holds.superseded', { product }));
  return { ...designReply(shown, doc), changed: shown.ref?.number };
}

/** An answer ends its question's hold. Only a change that is meant settles others: not a what-if, and not going back. */
function settle(turn: Turn, base: Revision, body: Body, draft: Draft | undefined): void {
  if (!draft || !maySign(turn)) return;
  lift(turn, base, [
    ...(draft.mood === 'what-if' ? [] : settledBy(base, body)),
    ...(draft.hold === undefined ? [] : [{ number: draft.hold }]),
  ]);
}

const sorted = (values: Values): string => JSON.stringify(Object.entries(values).sort());

function reviseWith(turn: Turn, base: Revision, draft: Draft, body: Body, sources: string[]): Reply {
  const { view } = body;
  if (typeof draft.changes.product === 'string' && view.verdict === 'fail') {
    turn.follow(base.ref.number);
    return {
      ...brief('refusal', view.answer, ...view.reasons, `${stays(base)}: ${shownOf(base).view.answer}`),
      json: { options: [] },
    };
  }
  if (sorted(body.stated) === sorted(base.stated)) {
    turn.follow(base.ref.number);
    settle(turn, base, body, draft);
    const shown = shownOf((base.holds.length ? reread(turn, base) : undefined) ?? base);
    const blocks = [
      { type: 'lead' as const, lines: [phrase('replies.same', { ...base.ref }), shown.view.answer] },
      ...textBlock([...shown.holds.map(holdLine), ...draft.notes]),
    ];
    return { ...designReply(shown, { blocks, actions: [] }), changed: base.holds.length ? base.ref.number : undefined };
  }
  const earlier = base.notes.filter((note) => !note.startsWith(UNUSED));
  return revise(
    turn,
    base,
    { ...body, notes: [...new Set([...earlier, ...body.notes])].slice(-10) },
    sources,
    base.ref.revision,
    draft,
  );
}

export function calculate(turn: Turn, draft: Draft): Reply {
  const base = draft.revises === undefined ? undefined : turn.current;
  const [unread] = draft.doubts;
  if (unread) return ask(turn, draft, unread, base);

  const range = rangeOf(draft.kind);
  const { defaults, notes } = base ? { defaults: base.defaults, notes: [] } : channelDefaults(turn, draft.kind);
  if (base?.built && altersBuilt(range, base, draft.changes))
    return ask(turn, draft, refusal('holds.cast-fixed', { ...base.ref }), base);
  const stated = applyChanges(range.grammar.fields, base?.stated ?? {}, { ...base?.built, ...draft.changes });
  const view = designFrom(range, stated, defaults);
  if (isDoubt(view)) return ask(turn, draft, view, base);

  if (base?.built && draft.mood === 'what-if') {
    turn.follow(base.ref.number);
    return {
      ...brief('answer', phrase('holds.cast-what-if', { answer: view.answer }), `${stays(base)}.`),
      audience: 'channel',
    };
  }

  const body = {
    said: draft.said,
    stated,
    defaults,
    view,
    notes: [...notes, ...draft.notes, ...unusedNotes(range, stated, view)],
  };
  const sources = turn.message.id ? [...draft.sources, turn.message.id] : draft.sources;
  return base ? reviseWith(turn, base, draft, body, sources) : create(turn, body, sources);
}

/** "Already cast". If a report has led to another product since, the design goes back to the one that is in. */
export function alreadyBuilt(turn: Turn, latest: Revision): Reply {
  const current = markBuilt(turn, latest);
  if (!current) return holdFor(turn, latest, [], [phrase('holds.cast-unknown', { ...latest.ref })]);
  const product = current.built?.product;
  if (product !== builtFrom(latest)?.product)
    return calculate(
      { ...turn, current },
      newDraft(latest.view.kind, turn.message.text, readingOf({}), latest.ref.number),
    );
  const reply = brief('cast', phrase('holds.cast-noted', { ...latest.ref, product }), shownOf(current).view.answer);
  return { ...reply, audience: 'channel', design: latest.ref, changed: latest.ref.number };
}
