/** The difference between two revisions, kept short. */
import { designActions, nextSteps, type Shown, sayAction, textBlock } from './design.js';
import type { Block, Doc, Line } from './document.js';
import { kN, named, percent } from './format.js';
import type { DesignView, ShownInput } from './view.js';

const withOrigin = ({ text, origin }: ShownInput): string => (origin === 'stated' ? text : `${text} (${origin})`);

/** What people changed, and the assumptions that moved with it. */
export function inputChanges(before: Shown, after: Shown): { made: string; followed: string } {
  const absentFrom = (inputs: ShownInput[]) => (input: ShownInput) =>
    !inputs.some((other) => other.text === input.text);
  const gone = before.view.inputs.filter(absentFrom(after.view.inputs));
  const come = after.view.inputs.filter(absentFrom(before.view.inputs));
  const made: string[] = [];
  const followed: string[] = [];
  for (const input of come) {
    const old = gone.find((other) => other.label === input.label);
    // "thickness 200 mm → 250 mm" names its subject once.
    const subject = /^[a-z ]+ (?=\d)/.exec(input.text)?.[0] ?? '';
    if (input.origin === 'assumed' && old?.origin !== 'stated') followed.push(input.text);
    else
      made.push(
        old
          ? `${old.text} → ${withOrigin(input).slice(old.text.startsWith(subject) ? subject.length : 0)}`
          : withOrigin(input),
      );
  }
  for (const old of gone)
    if (old.origin !== 'assumed' && !come.some((input) => input.label === old.label))
      made.push(`no longer ${old.text}`);
  if (before.mark !== after.mark) made.push(after.mark ? `mark ${after.mark}` : 'no mark');
  return {
    made: made.join(', ') || 'no figure changes',
    followed: followed.length ? `Now assumed: ${followed.join(', ')}.` : '',
  };
}

function outcomeBlock(before: DesignView, after: DesignView): Block {
  const line = (label: string, read: (view: DesignView) => string | undefined): Line => {
    const [old, now] = [read(before) ?? 'none', read(after) ?? 'none'];
    return old === now ? `${label}: ${now}, unchanged` : [`${label}: ${old} → `, { strong: now }];
  };
  return {
    type: 'text',
    lines: [
      line(after.deciding?.label ?? 'Load', ({ deciding }) => deciding && kN(deciding.loadKN)),
      line('Product', ({ options: [best] }) => best && named(best)),
      line('Utilisation', ({ options: [best] }) => best && percent(best.utilisation)),
    ],
  };
}

/** `notes` are those that this revision added. */
export function revisionDoc(before: Shown, after: Shown, notes: string[]): Doc {
  const { ref, view } = after;
  const { made, followed } = inputChanges(before, after);
  const next = view.verdict === 'pass' && !view.question ? { blocks: [], actions: [] } : nextSteps(view);
  const unchecked = before.checked ? [`Revision ${before.ref?.revision} was checked. This one is unchecked.`] : [];
  return {
    blocks: [
      {
        type: 'lead',
        lines: [`${ref ? `#${ref.number} revision ${ref.revision}` : 'Not saved'}: ${made}`, view.answer],
      },
      outcomeBlock(before.view, view),
      ...textBlock([
        ...notes,
        ...(followed ? [followed] : []),
        ...view.warnings.filter((warning) => !before.view.warnings.includes(warning)),
        ...unchecked,
      ]),
      ...next.blocks,
    ],
    actions: ref ? [...next.actions, sayAction('Undo', 'undo'), ...designActions(after)] : [],
    design: ref,
  };
}

export function comparisonDoc(first: Shown, second: Shown): Doc {
  const { made, followed } = inputChanges(first, second);
  const label = ({ ref }: Shown): string => `Revision ${ref?.revision}`;
  const side = (shown: Shown): Line => [
    { strong: label(shown) },
    ' by ',
    { person: shown.author },
    `: ${shown.view.answer}`,
  ];
  return {
    blocks: [
      {
        type: 'lead',
        lines: [`#${first.ref?.number} ${label(first)} → ${second.ref?.revision}`, made],
      },
      outcomeBlock(first.view, second.view),
      ...textBlock([...(followed ? [followed] : []), side(first), side(second)]),
    ],
    actions: [],
  };
}
