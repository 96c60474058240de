/** A whole sketch. It gets forwarded without its message, so it names its design and gives the verdict itself. */
import type { Handover } from '../assistant/api.js';
import { at, box, COLOURS, type Item, label, type Picture, shift, stack } from '../core/drawing/drawing.js';
import { INNER, MARGIN, note, TEXT, type Views, WIDTH } from '../core/drawing/frame.js';
import { shortened } from '../core/drawing/text.js';
import { type DesignView, lineText, onlyIfLines, phrase } from '../core/index.js';
import { rangeOf } from '../ranges/index.js';
import { holdTexts, identity, verdictOf } from './status.js';

const HEADING = { size: 14, bold: true };
/** Slack's limit for the alt text of an upload. */
const LONGEST_ALT = 1000;

const viewsOf = ({ kind, figure }: DesignView): Promise<Views> | undefined => figure && rangeOf(kind).sketch?.(figure);

function banner(words: string, fill: string): Item[] {
  return [
    box({ x: MARGIN, y: 0, width: INNER, height: 22 }, { fill }),
    label(words, at(MARGIN + 7, 11), { size: 13, bold: true, colour: COLOURS.paper }),
  ];
}

function picture(parts: Item[][]): Picture {
  const { items, height } = stack(parts, 8);
  return { width: WIDTH, height: Math.ceil(height + 2 * MARGIN), items: shift(items, 0, MARGIN) };
}

/** The drawing alone, for a page that says the rest. */
export async function figurePicture(view: DesignView): Promise<Picture | undefined> {
  const views = await viewsOf(view);
  return views && picture(views.parts);
}

export async function sketchOf(design: Handover): Promise<(Picture & { alt: string }) | undefined> {
  const { ref, mark, checked, view } = design;
  const views = await viewsOf(view);
  if (!views) return undefined;
  const { parts, description } = views;
  const name = identity({ ref, mark: mark && shortened(mark, 3 * INNER, HEADING) });
  const verdict = verdictOf(design);
  const standing = phrase(checked ? 'sheet.marked' : 'sheet.unmarked');
  const heading = [
    note(name, HEADING),
    note(view.title, { size: 13 }),
    banner(view.verdict === 'pass' ? `${verdict.words} · ${standing}` : verdict.words, verdict.colour),
    note(view.answer),
    ...(view.card?.lead ?? []).map((text) => note(text, { ...TEXT, bold: true })),
    ...onlyIfLines(view).map((line) => note(lineText(line))),
    ...holdTexts(design).map((text) => note(text)),
  ];
  const footer = note(phrase('sheet.aid'), { ...TEXT, colour: COLOURS.grey });
  const alt = `${[phrase('sheet.alt', { name }), view.title, verdict.words, ...holdTexts(design), description].join('. ')}.`;
  return {
    ...picture([stack(heading, 4).items, ...parts, footer]),
    alt: alt.length > LONGEST_ALT ? `${alt.slice(0, alt.lastIndexOf(' ', LONGEST_ALT - 1))}…` : alt,
  };
}
