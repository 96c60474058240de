/** A design's first message. */
import { phrase } from '../../prompts.js';
import { designActions, footer, heading, inputLines, nextSteps, type Shown, statusLine, textBlock } from './design.js';
import type { Block, Doc, Line } from './document.js';
import { holdLine } from './hold.js';
import type { Card, DesignView } from './view.js';

export const onlyIfLines = ({ card }: DesignView): Line[] =>
  card?.onlyIf.length ? [[{ strong: phrase('card.only-if') }, ` ${card.onlyIf.join(' · ')}`]] : [];

function whole(view: DesignView): Block[] {
  return [
    ...view.body,
    ...textBlock(view.warnings, phrase('card.care')),
    ...nextSteps(view).blocks,
    ...textBlock(inputLines(view)),
  ];
}

function short(view: DesignView, card: Card): Block[] {
  const settled = view.options.length > 0 && !card.lead.length;
  const next = nextSteps(settled ? { ...view, verdict: 'pass', reasons: [], suggestions: [] } : view);
  return [...textBlock(onlyIfLines(view)), ...card.blocks, ...next.blocks];
}

/** `latest` is the design's newest revision, when an older one is being shown. */
export function card(shown: Shown, latest = shown.ref?.revision ?? 1): Doc {
  const { ref, view, holds, notes } = shown;
  const old = ref !== undefined && ref.revision !== latest;
  const title = [heading(shown)];
  if (old) title.push(phrase('card.old', { ...ref }));
  else if (latest > 1) title.push(phrase('card.latest-revision', { latest }));
  if (holds.some(({ kind }) => kind === 'edited')) title.push(phrase('card.stale'));
  const small = [footer(view), ...(ref ? [statusLine(shown, latest)] : [])];
  return {
    blocks: [
      { type: 'lead', lines: [title.join(' · '), view.answer, ...(view.card?.lead ?? [])] },
      ...textBlock([...holds.map(holdLine), ...notes]),
      ...(view.card ? short(view, view.card) : whole(view)),
      { type: 'note', lines: [...(view.card ? inputLines(view, view.card) : []), ...small] },
    ],
    actions: old || !ref ? [] : [...nextSteps(view).actions, ...designActions(shown)],
    design: ref,
  };
}
