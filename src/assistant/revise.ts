import { show, type Values } from '../core/inputs.js';
import type { Range } from '../core/range.js';
import { textBlock } from '../core/reply/design.js';
import { holdLine } from '../core/reply/hold.js';
import { revisionDoc } from '../core/reply/revision.js';
import type { DesignView } from '../core/reply/view.js';
import { catalogVersion } from '../core/table.js';
import { messageOf } from '../errors.js';
import { phrase } from '../prompts.js';
import { rangeOf } from '../ranges/index.js';
import type { Body, Draft, NewRevision, Revision } from '../store/records.js';
import type { Reply } from './api.js';
import { ask } from './ask.js';
import { lostProduct } from './cast.js';
import { lift, maySign, raise, reread, settledBy } from './holds.js';
import { defaultOffer } from './plan-default.js';
import { brief, designReply, shownOf, stays } from './replies.js';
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

export function stamped(turn: Turn, body: Body, parent?: number): NewRevision {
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
  if (shown.ref) doc.actions.unshift(...defaultOffer(base, body));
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

export function reviseWith(turn: Turn, base: Revision, draft: Draft, body: Body, sources: string[]): Reply {
  const { view } = body;
  if (typeof draft.changes.product === 'string' && view.verdict === 'fail') {
    const why = [view.answer, ...view.reasons];
    if (draft.mood !== 'what-if') return ask(turn, draft, { kind: 'refusal', message: why.join('\n'), keys: [] }, base);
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
