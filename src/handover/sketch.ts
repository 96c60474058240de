/** A whole sketch. It gets forwarded without its message, so it names its design and gives the verdict itself. */
import type { Handover } from '../assistant/api.js';
import { at, box, COLOURS, type Item, label, type Picture, shift, stack } from '../core/drawing/drawing.js';
import { textWidth } from '../core/drawing/font.js';
import { INNER, MARGIN, note, TEXT, titled, type Views, WIDTH } from '../core/drawing/frame.js';
import { paragraph, shortened } from '../core/drawing/text.js';
import { type DesignView, phrase } from '../core/index.js';
import { rangeOf } from '../ranges/index.js';
import { conditionTexts, holdTexts, identity, leadTexts, verdictOf } from './status.js';

const STRONG = { ...TEXT, bold: true };
const GREY = { ...TEXT, colour: COLOURS.grey };
const HEADING = { size: 14, bold: true };
/** Slack's limit for the alt text of an upload. */
const LONGEST_ALT = 1000;

const viewsOf = ({ kind, figure }: DesignView): Promise<Views> | undefined => figure && rangeOf(kind).sketch?.(figure);

function banner(words: string, standing: string | undefined, fill: string): Item[] {
  const style = { size: 13, bold: true, colour: COLOURS.paper };
  const both = `${words} · ${standing}`;
  const lines = !standing ? [words] : textWidth(both, style) < INNER - 14 ? [both] : [words, standing];
  return [
    box({ x: MARGIN, y: 0, width: INNER, height: 6 + 16 * lines.length }, { fill }),
    ...lines.map((text, i) => label(text, at(MARGIN + 7, 11 + 16 * i), style)),
  ];
}

/** Whoever works from the picture may never see the reply's warnings. */
function care({ verdict, warnings: all }: DesignView, wanted: Views['warnings']): Item[] {
  const warnings = wanted ? all.filter((text) => !wanted.except.includes(text)) : [];
  if (verdict !== 'pass' || !warnings.length) return [];
  const rows = warnings.map((text) => [...note('•'), ...paragraph(text, MARGIN + 10, INNER - 10, TEXT)]);
  return titled(phrase('sheet.warnings'), stack(rows, 3).items);
}

function picture(parts: Item[][]): Picture {
  const { items, height } = stack(parts, 8);
  return { width: WIDTH, height: Math.ceil(height + 2 * MARGIN), items: shift(items, 0, MARGIN) };
}

/** The drawing alone, for a page that says the rest. Its parts stand in two columns, as even as they will go. */
export async function figurePicture(view: DesignView): Promise<Picture | undefined> {
  const parts = (await viewsOf(view))?.parts.filter(({ length }) => length > 0);
  if (!parts || parts.length < 2) return parts && picture(parts);
  const splits = parts.slice(1).map((_, i) => {
    const [left, right] = [picture(parts.slice(0, i + 1)), picture(parts.slice(i + 1))];
    const items = [...left.items, ...shift(right.items, WIDTH, 0)];
    return { width: 2 * WIDTH, height: Math.max(left.height, right.height), items };
  });
  return splits.reduce((a, b) => (b.height < a.height ? b : a));
}

export async function sketchOf(design: Handover): Promise<(Picture & { alt: string }) | undefined> {
  const { ref, mark, checked, view } = design;
  const views = await viewsOf(view);
  if (!views) return undefined;
  const { parts, description, warnings } = views;
  const name = identity({ ref, mark: mark && shortened(mark, 3 * INNER, HEADING) });
  const verdict = verdictOf(design);
  const standing = phrase(checked ? 'sheet.marked' : 'sheet.unmarked');
  const lead = leadTexts(design);
  const heading = [
    note(name, HEADING),
    note(view.title, { size: 13 }),
    banner(verdict.words, view.verdict === 'pass' ? standing : undefined, verdict.colour),
    ...holdTexts(design).map((text) => note(text, STRONG)),
    note(view.answer),
    ...conditionTexts(design).map((text) => note(text, STRONG)),
    ...lead.map((text) => note(text, { ...STRONG, colour: COLOURS.blue })),
    lead.length ? note(phrase('sheet.not-the-plan'), GREY) : [],
  ];
  const footer = note(phrase('sheet.aid'), GREY);
  const alt = `${[phrase('sheet.alt', { name }), view.title, verdict.words, ...holdTexts(design), ...conditionTexts(design), description].join('. ')}.`;
  return {
    ...picture([stack(heading, 4).items, ...parts, care(view, warnings), footer]),
    alt: alt.length > LONGEST_ALT ? `${alt.slice(0, alt.lastIndexOf(' ', LONGEST_ALT - 1))}…` : alt,
  };
}
