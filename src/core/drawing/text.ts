/** Wraps text into labels, with subscripts and powers where the text is ours. */
import { type Align, alignedLeft, type Item, type Label, type Style, shift } from './drawing.js';
import { drawable, textWidth } from './font.js';

interface Run {
  text: string;
  script?: 'sub' | 'super';
}

/** A string is drawn as it stands. `notation` is for our own formulas, and never for what a user typed. */
export type Text = string | { notation: string };

export const lineHeight = ({ size }: Style): number => 1.35 * size;

const SCRIPT_SIZE = 0.75;
const SCRIPT_DROP = { sub: 0.17, super: -0.29 };
const SUBSCRIPT = /(?<=(?<![\p{L}_])\p{L}{1,2}\p{No}?)_([\p{L}\d]+(?:(?:,|(?<=\d)\/(?=\d))[\p{L}\d]+)*)/u;
const POWER = /(?<=\S)\^(-?\d+(?:\.\d+)?|\p{L}|\([^()]+\))/u;
const SCRIPTS = new RegExp(`${SUBSCRIPT.source}|${POWER.source}`, 'u');
/** A line does not break between a number and its unit, after a sign, or before a dot or a times sign. */
const BREAKS = /(?<=(?<![≥≤β×]|no\.) )(?!(?:kN|kNm|mm|m|MPa|Nm|t)\b|[·×])/u;

function runsOf(word: string, notation: boolean): Run[] {
  if (!notation) return [{ text: word }];
  const scripts = [undefined, 'sub', 'super'] as const;
  return word.split(SCRIPTS).flatMap((text, i) => (text ? [{ text, script: scripts[i % 3] }] : []));
}

const styleOf = ({ script }: Run, style: Style): Style =>
  script ? { ...style, size: SCRIPT_SIZE * style.size } : style;

function widthOf(runs: Run[], style: Style): number {
  return runs.reduce((sum, run) => sum + textWidth(run.text, styleOf(run, style)), 0);
}

/** Joins neighbours of the same kind, and drops the spaces that end the line. */
function joined(runs: Run[]): Run[] {
  const result: Run[] = [];
  for (const run of runs) {
    const last = result.at(-1);
    if (last && last.script === run.script) last.text += run.text;
    else result.push({ ...run });
  }
  return result
    .map((run, i) => (i === result.length - 1 ? { ...run, text: run.text.trimEnd() } : run))
    .filter(({ text }) => text);
}

function breakLines(text: Text, width: number, style: Style): Run[][] {
  const notation = typeof text !== 'string';
  const lines: Run[][] = [];
  let used = Infinity;
  const add = (runs: Run[]): void => {
    if (used + widthOf(joined(runs), style) > width) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(...runs);
    used += widthOf(runs, style);
  };
  for (const word of drawable(notation ? text.notation : text, style)
    .replace(/ +/g, ' ')
    .trim()
    .split(BREAKS)) {
    const runs = runsOf(word, notation);
    if (widthOf(joined(runs), style) <= width) add(runs);
    else for (const run of runs) for (const character of run.text) add([{ ...run, text: character }]);
  }
  return lines.map(joined).filter(({ length }) => length > 0);
}

function setLine(runs: Run[], width: number, style: Style, align: Align): Label[] {
  let x = alignedLeft(0, widthOf(runs, style) - width, align);
  return runs.map((run) => {
    const y = style.size * (1 + (run.script ? SCRIPT_DROP[run.script] : 0));
    const made: Label = { type: 'label', text: run.text, x, y, width: widthOf([run], style), ...styleOf(run, style) };
    x += made.width;
    return made;
  });
}

/** Each line lies between x = 0 and `width`, with its top at y = 0. A word too long for a line is broken. */
export function wrap(text: Text, width: number, style: Style, align: Align = 'left'): Label[][] {
  return breakLines(text, width, style).map((runs) => setLine(runs, width, style, align));
}

export function paragraph(text: Text, x: number, width: number, style: Style): Item[] {
  return wrap(text, width, style).flatMap((labels, i) => shift(labels, x, i * lineHeight(style)));
}

/** As much of the text as fits the width, ending in "…" if that is not all. */
export function shortened(words: string, width: number, style: Style): string {
  const text = drawable(words, style);
  if (textWidth(text, style) <= width) return text;
  let kept = '';
  for (const character of text) {
    if (textWidth(`${kept}${character}…`, style) > width) break;
    kept += character;
  }
  return `${kept}…`;
}
