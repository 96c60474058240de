/** Finds the header in a text, and with it the separator. It loads no reader, as every Slack message is put to it. */
import { headerScore } from '../tables/headings.js';
import { headerAt } from './printed.js';

const HEAD = 32 * 1024;
export const GAP = /[ \u00a0]{2,}/;
/** A space stands for runs of spaces, which is what Slack makes of tabs. The earlier wins a tie. */
const SEPARATORS = ['\t', ';', ',', '|', '│', ' '];

export function split(line: string, separator: string): string[] {
  return line.split(separator === ' ' ? GAP : separator, 300).map((cell) => cell.replaceAll('"', '').trim());
}

/** Words before or after a code block stay, as rows of their own. */
export function unfenced(text: string): string {
  const open = text.slice(0, HEAD).indexOf('```');
  const close = text.lastIndexOf('```');
  if (open < 0 || close < open + 3) return text;
  const inside = text.slice(open + 3, close).replace(/^(?:csv|tsv|text)?\r?\n/, '');
  return [text.slice(0, open).trim(), inside, text.slice(close + 3).trim()].filter(Boolean).join('\n');
}

function firstLines(text: string): string[] {
  // A heading may be wrapped inside its quotes: "Length⏎(mm)".
  const head = text.slice(0, HEAD).replace(/(?<=^|[,;|\t])"[^",;|\t]{1,60}"/gm, (cell) => cell.replace(/\s+/g, ' '));
  return head
    .split(/[\r\n]+/)
    .filter((line) => /[\p{L}\d]/u.test(line))
    .slice(0, 60);
}

export interface Layout {
  separator: string;
  score: number;
  header: string;
  below: string[];
}

/** A report whose headings are a single space apart, so that only its rules or rows show the columns. */
function printedLayout(text: string): Layout | undefined {
  const lines = text
    .slice(0, HEAD)
    .replaceAll('\u00a0', ' ')
    .split(/[\r\n\f]+/)
    .map((line) => line.trimEnd())
    .filter(Boolean);
  for (const [i, header] of lines.slice(0, 60).entries()) {
    const score = headerScore(headerAt(lines, i)?.headings ?? []);
    if (score > 2) return { separator: ' ', score, header, below: lines.slice(i + 1) };
  }
  return undefined;
}

/** The separator that makes the best header of one of the first lines, and the lines after that header. */
export function layoutOf(text: string): Layout | undefined {
  const lines = firstLines(text);
  let best: Layout | undefined;
  for (const [i, line] of lines.entries()) {
    for (const separator of SEPARATORS) {
      const score = headerScore(split(line, separator));
      if (score > (best?.score ?? 0)) best = { separator, score, header: line, below: lines.slice(i + 1) };
    }
    if (best && best.score > 3) return best;
  }
  return best && best.score > 2 ? best : (printedLayout(text) ?? best);
}

/** Rows copied without their header are still a schedule, whose answer is to ask for the header. */
function isBareRow(line: string): boolean {
  const cells = split(line, line.includes('\t') ? '\t' : ' ');
  const figures = cells.map((cell) => (/^[\d.,]+$/.test(cell) ? '1' : ' ')).join('');
  // Three numbers side by side, where a request would put a label between them.
  return cells.length > 3 && figures.includes('111');
}

/** Whether a message is rows from a spreadsheet, rather than one request on several lines. */
export function looksLikeSchedule(message: string): boolean {
  if (!message.includes('\n')) return false;
  const text = unfenced(message);
  const layout = layoutOf(text);
  if (layout && layout.score > 1) return layout.below.some((line) => split(line, layout.separator).length > 1);
  return firstLines(text).filter(isBareRow).length > 1;
}
