/** A whole sketch. It gets forwarded without its message, so it names its design and gives the verdict itself. */
import type { Handover } from '../../assistant/api.js';
import type { Figure } from '../../reply/figure.js';
import { at, box, COLOURS, type Item, label, type Picture, shift, stack } from '../drawing.js';
import { identity, STALE, VERDICTS } from '../status.js';
import { shortened } from '../text.js';
import { boltViews } from './bolt.js';
import { INNER, MARGIN, note, TEXT, type Views, WIDTH } from './frame.js';
import { liftViews } from './lift.js';
import { loadPathViews } from './load-path.js';

const HEADING = { size: 14, bold: true };
/** Slack's limit for the alt text of an upload. */
const LONGEST_ALT = 1000;

function viewsOf(figure: Figure): Views {
  if (figure.type === 'lift') return liftViews(figure);
  return figure.type === 'bolt' ? boltViews(figure) : loadPathViews(figure);
}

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
export const figurePicture = (figure: Figure): Picture => picture(viewsOf(figure).parts);

export function sketchOf({ ref, mark, edited, checked, view }: Handover): (Picture & { alt: string }) | undefined {
  if (!view.figure) return undefined;
  const { parts, description } = viewsOf(view.figure);
  const name = identity({ ref, mark: mark && shortened(mark, 3 * INNER, HEADING) });
  const verdict = VERDICTS[view.verdict];
  const status =
    view.verdict === 'pass'
      ? `${verdict.words} · ${checked ? 'marked as checked' : 'not marked as checked'}`
      : verdict.words;
  const heading = [
    note(name, HEADING),
    note(view.title, { size: 13 }),
    edited ? banner(STALE, COLOURS.amber) : [],
    banner(status, verdict.colour),
    note(view.answer),
  ];
  const footer = note('A design aid. Read it with the calculation and its warnings.', {
    ...TEXT,
    colour: COLOURS.grey,
  });
  const alt = `${[`Sketch of ${name}`, view.title, ...(edited ? [STALE] : []), verdict.words, description].join('. ')}.`;
  return {
    ...picture([stack(heading, 4).items, ...parts, footer]),
    alt: alt.length > LONGEST_ALT ? `${alt.slice(0, alt.lastIndexOf(' ', LONGEST_ALT - 1))}…` : alt,
  };
}
