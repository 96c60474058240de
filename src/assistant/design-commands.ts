/** Commands about one stored design. Each gets its latest revision. */

import { isDoubt } from '../core/doubt.js';
import {
  card,
  footer,
  heading,
  inputLines,
  optionsDoc,
  statusLine,
  textBlock,
  workingDoc,
} from '../core/reply/design.js';
import type { Line } from '../core/reply/document.js';
import { comparisonDoc, inputChanges } from '../core/reply/revision.js';
import { prompt } from '../prompts.js';
import { rangeOf } from '../ranges/index.js';
import type { Revision } from '../store/records.js';
import type { Reply } from './api.js';
import { designFrom, revise } from './calculate.js';
import { aside, brief, designReply, doubtReply, shownOf } from './replies.js';
import type { Turn } from './turn.js';

export type DesignCommand = (turn: Turn, latest: Revision, numbers: number[]) => Reply;

function earlier({ store, message }: Turn, latest: Revision, revision: number): Revision | Reply {
  const { number } = latest.ref;
  const found = store.designs.revision(message.place, number, revision);
  return found ?? brief('refusal', `#${number} has no revision ${revision}: its latest is ${latest.ref.revision}.`);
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
  const view = designFrom(rangeOf(target.view.kind), target.stated, target.defaults);
  if (isDoubt(view)) return doubtReply(view);
  const { stated, defaults, notes } = target;
  const { text, id } = turn.message;
  return revise(turn, latest, { said: text, stated, defaults, notes, view }, id ? [id] : [], parentOf(target));
}

/** A tap on an older message must not act on figures that its sender has not seen. */
function overtaken({ message }: Turn, latest: Revision): Reply | undefined {
  const seen = message.design?.revision ?? latest.ref.revision;
  if (seen === latest.ref.revision) return undefined;
  return brief(
    'refusal',
    `That button is for revision ${seen}, and #${latest.ref.number} is now at revision ${latest.ref.revision}. Look at that one first.`,
    latest.view.answer,
  );
}

export const undo: DesignCommand = (turn, latest) => {
  if (latest.parent === undefined)
    return brief('refusal', `There is nothing to undo: #${latest.ref.number} is as it was first given.`);
  return overtaken(turn, latest) ?? restore(turn, latest, latest.parent, (target) => target.parent);
};

export const goBack: DesignCommand = (turn, latest, [revision = 1]) =>
  restore(turn, latest, revision, () => latest.ref.revision);

export const compare: DesignCommand = (turn, latest, [from = latest.ref.revision - 1, to = latest.ref.revision]) => {
  if (latest.ref.revision === 1) return brief('refusal', `#${latest.ref.number} has only one revision so far.`);
  const [first, second] = [earlier(turn, latest, from), earlier(turn, latest, to)];
  if (isReply(first)) return first;
  if (isReply(second)) return second;
  return { ...aside('comparison', comparisonDoc(shownOf(first), shownOf(second))), audience: 'channel' };
};

export const revisions: DesignCommand = ({ store, message }, latest) => {
  const all = store.designs.revisions(message.place, latest.ref.number).map(shownOf);
  const lines = all.flatMap((shown, i): Line[] => {
    const before = all[i - 1];
    return [
      statusLine(shown, all.length),
      `${before ? `${inputChanges(before, shown).made}: ` : ''}${shown.view.answer}`,
    ];
  });
  return aside('revisions', {
    blocks: [{ type: 'lead', lines: [heading(shownOf(latest))] }, ...textBlock(lines)],
    actions: [],
  });
};

export const show: DesignCommand = (turn, latest, [revision = latest.ref.revision]) => {
  const found = earlier(turn, latest, revision);
  if (isReply(found)) return found;
  const shown = shownOf(found);
  return { ...designReply(shown, card(shown, latest.ref.revision)), audience: 'asker' };
};

export const status: DesignCommand = (_, latest) => {
  const shown = shownOf(latest);
  const { view } = shown;
  const provisos =
    view.verdict === 'pass' ? [prompt('replies.safe').text, ...inputLines(view), ...view.warnings] : view.reasons;
  const [lead] = card(shown).blocks;
  const note = { type: 'note' as const, lines: [footer(view), statusLine(shown, latest.ref.revision)] };
  return designReply(shown, { blocks: [...(lead ? [lead] : []), ...textBlock(provisos), note], actions: [] });
};

export const working: DesignCommand = (_, latest) => designReply(shownOf(latest), workingDoc(shownOf(latest)));

export const options: DesignCommand = (_, latest) => designReply(shownOf(latest), optionsDoc(shownOf(latest)));

export const attach =
  (type: 'sketch' | 'pdf'): DesignCommand =>
  (_, latest) => {
    const design = shownOf(latest);
    const name = `#${latest.ref.number} revision ${latest.ref.revision}`;
    if (type === 'sketch' && !latest.view.figure)
      return brief('refusal', `I can't sketch ${name} without its dimensions.`);
    const reply = brief(type, `${type === 'pdf' ? 'Calculation sheet' : 'Sketch'} for ${name}:`);
    return { ...reply, audience: 'channel', design: latest.ref, attachments: [{ type, design }] };
  };

export const signOff: DesignCommand = (turn, latest) => {
  const { ref, checked, view, edited } = latest;
  const name = `#${ref.number} revision ${ref.revision}`;
  const stale = overtaken(turn, latest);
  if (stale) return stale;
  if (view.verdict !== 'pass')
    return brief('refusal', `${name} has no product that passes, so it can't be marked as checked.`);
  if (checked && !edited)
    return brief('checked', [`${name} was already checked by `, { person: checked.by }, ', ', { time: checked.at }]);
  const at = turn.now();
  turn.store.designs.check(turn.message.place, ref, turn.message.user, at);
  const reply = brief(
    'checked',
    [`${name} checked by `, { person: turn.message.user }, ', ', { time: at }],
    view.answer,
  );
  return { ...reply, audience: 'channel', design: ref, changed: ref.number };
};

export const forget: DesignCommand = ({ store, message: { place, user } }, { ref: { number } }) => {
  const design = store.history.find(place, number);
  if (design && design.author.id !== user.id)
    return brief('refusal', ['Only its author, ', { person: design.author }, `, can delete #${number}.`]);
  store.designs.forget(place, number);
  const { blocks } = brief('forgotten', [
    `#${number} was deleted by `,
    { person: user },
    '. Do not lift or fix by it.',
  ]);
  return {
    ...brief('forgotten', `#${number} is deleted, with all its revisions.`),
    removed: { doc: { blocks, actions: [] }, ts: design?.ts, thread: design?.thread },
  };
};
