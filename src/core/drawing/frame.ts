/** What all sketches share. One unit is one pixel of a phone's screen. */
import { num } from '../step.js';
import { at, COLOURS, type Item, type Label, line, type Paint, type Style, stack } from './drawing.js';
import { paragraph } from './text.js';

export const WIDTH = 380;
export const MARGIN = 10;
export const INNER = WIDTH - 2 * MARGIN;

/** Nothing is written smaller than this. */
export const TEXT: Style = { size: 12 };
export const LOAD: Style = { size: 13, bold: true, colour: COLOURS.blue };

export const CONCRETE: Paint = { fill: COLOURS.concrete, stroke: COLOURS.ink, weight: 1.2 };
export const THIN: Paint = { stroke: COLOURS.grey, weight: 0.7 };

/** One kind of figure, drawn and described. */
export interface Views {
  /** To be set one below another. */
  parts: Item[][];
  /** Says in words what the drawing shows, for the alt text. */
  description: string;
  /** Asks for the design's warnings below the drawing, all but those that it has said itself. */
  warnings?: { except: string[] };
}

export const mm = (length: number): string => num(length, 0);

export const note = (text: string, style: Style = TEXT): Item[] => paragraph(text, MARGIN, INNER, style);

export function titled(title: string, view: Item[]): Item[] {
  const rule = line([at(MARGIN, 0), at(WIDTH - MARGIN, 0)], { stroke: COLOURS.rule, weight: 0.7 });
  return stack([[rule], note(title, { ...TEXT, bold: true, colour: COLOURS.grey }), view], 5).items;
}

/** Slides a label sideways until it is within the margins. */
export function inside(text: Label): Label {
  return { ...text, x: Math.max(MARGIN / 2, Math.min(text.x, WIDTH - MARGIN / 2 - text.width)) };
}
