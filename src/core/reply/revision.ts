/** The difference between two revisions, kept short. */
import { phrase } from '../../prompts.js';
import { onlyIfLines } from './card.js';
import { designActions, nextSteps, type Shown, sayAction, textBlock } from './design.js';
import type { Block, Doc, Line } from './document.js';
import { kN, named, percent } from './format.js';
import { holdLine } from './hold.js';
import { lineText } from './plain.js';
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
      made.push(phrase('card.no-longer', { input: old.text }));
  if (before.mark !== after.mark) made.push(after.mark ? `mark ${after.mark}` : phrase('card.no-mark'));
  return {
    made: made.join(', ') || phrase('card.no-figure'),
    followed: followed.length ? phrase('card.now-assumed', { list: followed.join(', ') }) : '',
  };
}

function outcomeBlock(before: DesignView, after: DesignView): Block {
  const line = (label: string, read: (view: DesignView) => string | undefined): Line => {
    const [old, now] = [read(before) ?? phrase('card.none'), read(after) ?? phrase('card.none')];
    return old === now ? phrase('card.unchanged', { label, now }) : [`${label}: ${old} → `, { strong: now }];
  };
  const sameStage = !before.deciding || before.deciding.label === after.deciding?.label;
  return {
    type: 'text',
    lines: [
      line(
        (sameStage && after.deciding?.label) || phrase('card.load'),
        ({ deciding }) => deciding && kN(deciding.loadKN),
      ),
      line(phrase('card.product'), ({ options: [best] }) => best && named(best)),
      line(phrase('card.utilisation'), ({ options: [best] }) => best && percent(best.utilisation)),
    ],
  };
}

/** What people must now do or know that they were not told before. */
function newAdvice(before: DesignView, after: DesignView): Line[] {
  const advice = (view: DesignView): Line[] =>
    view.card
      ? [
          ...onlyIfLines(view),
          ...view.card.blocks.flatMap((block) => (block.type === 'text' && !block.title ? block.lines : [])),
        ]
      : view.warnings;
  const told = advice(before).map(lineText);
  return advice(after).filter((line) => !told.includes(lineText(line)));
}

/** `notes` are those that this revision added. */
export function revisionDoc(before: Shown, after: Shown, notes: string[]): Doc {
  const { ref, view } = after;
  const { made, followed } = inputChanges(before, after);
  const next =
    (view.verdict === 'pass' || (after.holds.length && view.options.length)) &&
    !view.question &&
    !view.card?.lead.length
      ? { blocks: [], actions: [] }
      : nextSteps(view);
  const unchecked = before.checked ? [phrase('card.was-checked', { ...before.ref })] : [];
  return {
    blocks: [
      {
        type: 'lead',
        lines: [
          `${ref ? phrase('card.name', { ...ref }) : phrase('card.not-saved')}: ${made}`,
          view.answer,
          ...(view.card?.lead ?? []),
        ],
      },
      outcomeBlock(before.view, view),
      ...textBlock([
        ...after.holds.map(holdLine),
        ...notes,
        ...(followed ? [followed] : []),
        ...newAdvice(before.view, view),
        ...unchecked,
      ]),
      ...next.blocks,
    ],
    actions: ref
      ? [...next.actions, sayAction(phrase('card.undo'), 'undo', { do: 'undo' }), ...designActions(after)]
      : [],
    design: ref,
  };
}

export function comparisonDoc(first: Shown, second: Shown): Doc {
  const { made, followed } = inputChanges(first, second);
  const label = ({ ref }: Shown): string => phrase('card.revision', { ...ref });
  const side = (shown: Shown): Line => [
    { strong: label(shown) },
    ` ${phrase('card.by')} `,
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
