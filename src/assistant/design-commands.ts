/** Commands about one stored design. Each gets its latest revision. */

import type { DesignCommand } from '../core/command.js';
import { isDoubt } from '../core/doubt.js';
import { applyChanges } from '../core/inputs.js';
import { card, onlyIfLines } from '../core/reply/card.js';
import { footer, heading, inputLines, optionsDoc, statusLine, textBlock, workingDoc } from '../core/reply/design.js';
import type { Line } from '../core/reply/document.js';
import { holdActions, holdLine } from '../core/reply/hold.js';
import { comparisonDoc, inputChanges } from '../core/reply/revision.js';
import { phrase } from '../prompts.js';
import { rangeOf } from '../ranges/index.js';
import type { Revision } from '../store/records.js';
import type { Reply } from './api.js';
import { alreadyBuilt, designFrom } from './calculate.js';
import { altersBuilt } from './cast.js';
import { clearHold, confirmHold, maySign, notSigner } from './holds.js';
import { aside, brief, designReply, doubtReply, shownOf } from './replies.js';
import { revise } from './revise.js';
import type { Turn } from './turn.js';

type Handler = (turn: Turn, latest: Revision, numbers: number[]) => Reply;

function earlier({ store, message }: Turn, latest: Revision, revision: number): Revision | Reply {
  const { number } = latest.ref;
  const found = store.designs.revision(message.place, number, revision);
  return found ?? brief('refusal', phrase('replies.no-revision', { ...latest.ref, asked: revision }));
}

const isReply = (found: Revision | Reply): found is Reply => 'blocks' in found;

/** Going back is a revision too, so that nothing said in the thread is ever rewritten. */
function restore(
  turn: Turn,
  latest: Revision,
  revision: number,
  parentOf: (target: Revision) => number | undefined,
): Reply {
  const target = earlier(turn, latest, revision);
  if (isReply(target)) return target;
  const range = rangeOf(target.view.kind);
  if (latest.built && altersBuilt(range, latest, target.stated))
    return brief('refusal', phrase('holds.cast-fixed', { ...latest.ref }));
  const stated = applyChanges(range.grammar.fields, target.stated, latest.built ?? {});
  const view = designFrom(range, stated, target.defaults);
  if (isDoubt(view)) return doubtReply(view);
  const { defaults, notes } = target;
  const { text, id } = turn.message;
  return revise(turn, latest, { said: text, stated, defaults, notes, view }, id ? [id] : [], parentOf(target));
}

/** A tap on an older message must not act on figures that its sender has not seen. */
function overtaken({ message }: Turn, latest: Revision): Reply | undefined {
  const seen = message.design?.revision ?? latest.ref.revision;
  if (seen === latest.ref.revision) return undefined;
  return brief('refusal', phrase('replies.overtaken', { seen, ...latest.ref }), latest.view.answer);
}

const undo: Handler = (turn, latest) => {
  if (latest.parent === undefined) return brief('refusal', phrase('replies.no-undo', { ...latest.ref }));
  return overtaken(turn, latest) ?? restore(turn, latest, latest.parent, (target) => target.parent);
};

const goBack: Handler = (turn, latest, [revision = 1]) => restore(turn, latest, revision, () => latest.ref.revision);

const compare: Handler = (turn, latest, [from = latest.ref.revision - 1, to = latest.ref.revision]) => {
  if (latest.ref.revision === 1) return brief('refusal', phrase('replies.one-revision', { ...latest.ref }));
  const [first, second] = [earlier(turn, latest, from), earlier(turn, latest, to)];
  if (isReply(first)) return first;
  if (isReply(second)) return second;
  return { ...aside('comparison', comparisonDoc(shownOf(first), shownOf(second))), audience: 'channel' };
};

const revisions: Handler = ({ store, message }, latest) => {
  const all = store.designs.revisions(message.place, latest.ref.number).map((each) => shownOf({ ...each, holds: [] }));
  const holds = store.holds.all(message.place, latest.ref.number).map(holdLine);
  const lines = all.flatMap((shown, i): Line[] => {
    const before = all[i - 1];
    return [
      statusLine(shown, all.length),
      `${before ? `${inputChanges(before, shown).made}: ` : ''}${shown.view.answer}`,
    ];
  });
  return aside('revisions', {
    blocks: [{ type: 'lead', lines: [heading(shownOf(latest))] }, ...textBlock(lines), ...textBlock(holds)],
    actions: [],
  });
};

const show: Handler = (turn, latest, [revision = latest.ref.revision]) => {
  const found = earlier(turn, latest, revision);
  if (isReply(found)) return found;
  const shown = shownOf(found);
  return { ...designReply(shown, card(shown, latest.ref.revision)), audience: 'asker' };
};

const status: Handler = (_, latest) => {
  const shown = shownOf(latest);
  const { view } = shown;
  const provisos =
    view.verdict === 'pass'
      ? [phrase('replies.safe'), ...onlyIfLines(view), ...inputLines(view), ...view.warnings]
      : [...shown.holds.map(holdLine), ...view.reasons];
  const [lead] = card(shown).blocks;
  const note = { type: 'note' as const, lines: [footer(view), statusLine(shown, latest.ref.revision)] };
  return designReply(shown, { blocks: [...(lead ? [lead] : []), ...textBlock(provisos), note], actions: [] });
};

const working: Handler = (_, latest) => designReply(shownOf(latest), workingDoc(shownOf(latest)));

const options: Handler = (_, latest) => designReply(shownOf(latest), optionsDoc(shownOf(latest)));

const attach =
  (type: 'sketch' | 'pdf'): Handler =>
  (_, latest) => {
    const design = shownOf(latest);
    if (type === 'sketch' && !latest.view.figure)
      return brief('refusal', phrase('replies.no-sketch', { ...latest.ref }));
    const reply = brief(type, phrase(type === 'pdf' ? 'replies.sheet-for' : 'replies.sketch-for', { ...latest.ref }));
    return { ...reply, audience: 'channel', design: latest.ref, attachments: [{ type, design }] };
  };

const signOff: Handler = (turn, latest) => {
  const { ref, checked, view, holds } = latest;
  if (!maySign(turn)) return notSigner();
  if (holds.length)
    return {
      ...brief('refusal', phrase('holds.blocked', { ...ref }), ...holds.map(holdLine)),
      actions: holdActions(holds),
      design: ref,
    };
  const stale = overtaken(turn, latest);
  if (stale) return stale;
  if (view.verdict !== 'pass') return brief('refusal', phrase('replies.not-passing', { ...ref }));
  if (checked)
    return brief('checked', [
      `${phrase('replies.already-checked', { ...ref })} `,
      { person: checked.by },
      ', ',
      { time: checked.at },
    ]);
  const at = turn.now();
  turn.store.designs.check(turn.message.place, ref, turn.message.user, at);
  const reply = brief(
    'checked',
    [`${phrase('replies.checked', { ...ref })} `, { person: turn.message.user }, ', ', { time: at }],
    view.answer,
  );
  return { ...reply, audience: 'channel', design: ref, changed: ref.number };
};

const forget: Handler = ({ store, message: { place, user } }, { ref: { number } }) => {
  const design = store.history.find(place, number);
  if (design && design.author.id !== user.id)
    return brief('refusal', [
      `${phrase('replies.only-author')} `,
      { person: design.author },
      phrase('replies.can-delete', { number }),
    ]);
  store.designs.forget(place, number);
  const { blocks } = brief('forgotten', [
    `${phrase('replies.deleted-by', { number })} `,
    { person: user },
    phrase('replies.deleted-warning'),
  ]);
  return {
    ...brief('forgotten', phrase('replies.deleted', { number })),
    removed: { doc: { blocks, actions: [] }, ts: design?.ts, thread: design?.thread },
  };
};

export const DESIGN_COMMANDS: Record<DesignCommand['do'], Handler> = {
  show,
  forget,
  working,
  options,
  sketch: attach('sketch'),
  pdf: attach('pdf'),
  signOff,
  status,
  revisions,
  undo,
  goBack,
  compare,
  clear: clearHold,
  matters: confirmHold,
  cast: (turn, latest) => alreadyBuilt(turn, latest),
};
