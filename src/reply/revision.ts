/** The difference between two revisions, kept short. */
import { designActions, nextSteps, type Shown, sayAction, textBlock } from './design.js';
import type { Block, Doc, Line } from './document.js';
import { kN, named, percent } from './format.js';
import type { DesignView, ShownInput } from './view.js';

const withOrigin = ({ text, origin }: ShownInput): string => (origin === 'stated' ? text : `${text} (${origin})`);

export function inputChanges(before: Shown, after: Shown): string[] {
  const absentFrom = (inputs: ShownInput[]) => (input: ShownInput) =>
    !inputs.some((other) => other.text === input.text);
  const gone = before.view.inputs.filter(absentFrom(after.view.inputs));
  const come = after.view.inputs.filter(absentFrom(before.view.inputs));
  return [
    ...come.map((input) => {
      const old = gone.find((other) => other.label === input.label);
      // "thickness 200 mm → 250 mm" names its subject once.
      const subject = /^[a-z ]+ (?=\d)/.exec(input.text)?.[0] ?? '';
      return old
        ? `${old.text} → ${withOrigin(input).slice(old.text.startsWith(subject) ? subject.length : 0)}`
        : withOrigin(input);
    }),
    ...gone
      .filter((old) => old.origin !== 'assumed' && !come.some((input) => input.label === old.label))
      .map((old) => `no longer ${old.text}`),
    ...(before.mark === after.mark ? [] : [after.mark ? `mark ${after.mark}` : 'no mark']),
  ];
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
  const changes = inputChanges(before, after).join(', ') || 'the same figures, now stated';
  const next = view.verdict === 'pass' && !view.question ? { blocks: [], actions: [] } : nextSteps(view);
  const unchecked = before.checked ? [`Revision ${before.ref?.revision} was checked. This one is unchecked.`] : [];
  return {
    blocks: [
      {
        type: 'lead',
        lines: [`${ref ? `#${ref.number} revision ${ref.revision}` : 'Not saved'}: ${changes}`, view.answer],
      },
      outcomeBlock(before.view, view),
      ...textBlock([
        ...notes,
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
        lines: [
          `#${first.ref?.number} ${label(first)} → ${second.ref?.revision}`,
          inputChanges(first, second).join(', ') || 'The inputs are the same.',
        ],
      },
      outcomeBlock(first.view, second.view),
      ...textBlock([side(first), side(second)]),
    ],
    actions: [],
  };
}
