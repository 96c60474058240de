/** Calculates a draft, stores the result, and words the reply: a new design's card, a revision, or a question. */

import { type Doubt, isDoubt, refusal } from '../core/doubt.js';
import { differing, type Values, withDefaults, wordsFor } from '../core/inputs.js';
import type { Range } from '../core/range.js';
import { card } from '../core/reply/card.js';
import { textBlock } from '../core/reply/design.js';
import type { DesignView } from '../core/reply/view.js';
import { messageOf } from '../errors.js';
import { phrase } from '../prompts.js';
import { rangeOf } from '../ranges/index.js';
import type { Body, Draft, Revision } from '../store/records.js';
import type { Reply } from './api.js';
import { ask } from './ask.js';
import { altersBuilt, builtFrom, markBuilt } from './cast.js';
import { newDraft, readingOf } from './draft.js';
import { holdFor, reread } from './holds.js';
import { brief, designReply, shownOf, stays } from './replies.js';
import { reviseWith, stamped, unusedNotes } from './revise.js';
import { restated } from './stock/choice.js';
import { startingValues } from './stock/goods.js';
import { withStockStatus } from './stock/status.js';
import type { Turn } from './turn.js';

export function designFrom(range: Range, stated: Values, defaults: Values, brief = false): DesignView | Doubt {
  const inputs = withDefaults(range.grammar.fields, stated, defaults);
  const view = range.design(inputs, brief);
  return isDoubt(view) ? view : withStockStatus(range, inputs, view);
}

function channelDefaults(turn: Turn, kind: string): { defaults: Values; notes: string[] } {
  try {
    return { defaults: startingValues(turn.store, turn.message.place)[kind] ?? {}, notes: [] };
  } catch (error) {
    turn.onError(error);
    return { defaults: {}, notes: [phrase('replies.no-defaults')] };
  }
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

/** Makes the change, and then asks about what came with it. The design is on hold until that is answered. */
function reviseAndAsk(turn: Turn, draft: Draft, doubt: Doubt, base: Revision): Reply {
  const revised = calculate(turn, { ...draft, doubts: [] });
  const current = reread(turn, base);
  if (!current || current.ref.revision === base.ref.revision) return ask(turn, draft, doubt, base);
  const asked = ask({ ...turn, current }, { ...draft, changes: {}, notes: [] }, doubt, current);
  const made = phrase('replies.revised-meanwhile', {
    ...current.ref,
    list: wordsFor(rangeOf(draft.kind).grammar.fields, draft.changes),
  });
  return { ...asked, blocks: [...asked.blocks, ...textBlock([made])], changed: revised.changed };
}

export function calculate(turn: Turn, draft: Draft): Reply {
  const base = draft.revises === undefined ? undefined : turn.current;
  const [unread] = draft.doubts;
  const beside = draft.doubts.every((doubt) => doubt.beside) && draft.hold === undefined && draft.mood !== 'what-if';
  if (unread && base && beside && differing(draft.changes, base.stated).length)
    return reviseAndAsk(turn, draft, unread, base);
  if (unread) return ask(turn, draft, unread, base);

  const range = rangeOf(draft.kind);
  const { defaults, notes } = base ? { defaults: base.defaults, notes: [] } : channelDefaults(turn, draft.kind);
  if (base?.built && altersBuilt(range, base, draft.changes))
    return ask(turn, draft, refusal('holds.cast-fixed', { ...base.ref }), base);
  const stated = restated(range, base?.stated ?? {}, { ...base?.built, ...draft.changes });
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
