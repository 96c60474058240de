/** What both the sketch and the sheet say first: which design this is, and whether it may be used. */
import type { Handover } from '../assistant/api.js';
import { COLOURS } from '../core/drawing/drawing.js';
import { type DesignView, lineText, onlyIfLines, phrase } from '../core/index.js';
import { reasonOf } from '../core/reply/hold.js';

const VERDICTS: Record<DesignView['verdict'], { words: string; colour: string }> = {
  pass: { words: phrase('sheet.pass'), colour: COLOURS.green },
  fail: { words: phrase('sheet.fail'), colour: COLOURS.red },
  open: { words: phrase('sheet.open'), colour: COLOURS.amber },
};

const HELD = { words: phrase('holds.banner'), colour: COLOURS.red };

export function verdictOf({ view, holds }: Handover): typeof HELD {
  if (holds.length) return HELD;
  const caveat = view.verdict === 'pass' && view.figure?.caveat;
  return caveat ? { words: phrase('sheet.pass-but', { caveat }), colour: COLOURS.amber } : VERDICTS[view.verdict];
}

/** A design on hold gives no conditions and no plan, as either would read as a way to go ahead. */
export const conditionTexts = ({ view, holds }: Handover): string[] =>
  holds.length ? [] : onlyIfLines(view).map((line) => lineText(line));

export const leadTexts = ({ view, holds }: Handover): string[] => (holds.length ? [] : (view.card?.lead ?? []));

export const holdTexts = ({ holds }: Handover): string[] =>
  holds.map((hold) => `${reasonOf(hold)} (${hold.author.name})`);

export function identity({ ref, mark }: Pick<Handover, 'ref' | 'mark'>): string {
  const name = ref ? phrase('sheet.design', { ...ref }) : phrase('sheet.unsaved-design');
  return mark ? `${name} · ${mark}` : name;
}
