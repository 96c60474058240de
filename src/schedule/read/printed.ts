/** The header of a text whose columns are set out with spaces: its headings, even when they are one space apart. */

import { MAX_COLUMNS } from '../limits.js';
import { headerScore, meaningsOf } from '../tables/headings.js';
import { byPosition, type Grid, gridOf } from './grid.js';
import { isNumber, isRule, joined, MAX_WIDTH, overlaps, type Piece, piecesOf, strokesOf, wordsOf } from './pieces.js';
import { unjoined } from './unjoin.js';

export interface Header {
  line: string;
  headings: string[];
  /** Absent where the gaps are what is left of tabs, and so put nothing under its heading. */
  grid?: Grid;
}

/** How many lines under a header are looked at. */
const SAMPLE = 60;
const LONGEST_HEADING = 4;

const texts = (pieces: Piece[]): string[] => pieces.map(({ text }) => text);
const scoreOf = (pieces: Piece[]): number => headerScore(texts(pieces.slice(0, MAX_COLUMNS)));
const known = ({ text }: Piece): boolean => meaningsOf(text).some(({ role }) => role !== 'aside');
const bracketed = ({ text }: Piece): boolean => /^[([]|^[^([]*[)\]]$/.test(text);

/** A first sieve, for a line that is no header when parted at its wider gaps. */
function namesColumns(line: string): boolean {
  if (line.length > MAX_WIDTH) return false;
  const words = wordsOf(line).filter((word) => !bracketed(word));
  return !words.some(isNumber) && words.filter(known).length >= Math.max(3, words.length / 3);
}

const mayBeHeader = (line: string): boolean => scoreOf(piecesOf(line)) > 0 || namesColumns(line);

/** The line's cells, if each tab became the same number of spaces, as it did in the header. */
export function byTabWidth(line: string, header: string): string[] | undefined {
  const indent = header.slice(0, header.search(/\S/));
  const own = line.startsWith(indent) ? line.slice(indent.length) : line;
  const [tab = '', ...others] = header.trimStart().match(/ {2,}/g) ?? [];
  const even = others.every((gap) => gap === tab) && own.match(/ {2,}/g)?.every((gap) => gap.length % tab.length === 0);
  const cells = tab && even ? own.split(tab) : undefined;
  return cells && cells.length <= others.length + 2 ? cells : undefined;
}

/** One heading for each stroke of a rule, if no word lies across two. */
function byStrokes(line: string, rule: string): Piece[] | undefined {
  const [strokes, words] = [strokesOf(rule), wordsOf(line)];
  if (strokes.length < 2 || words.some((word) => strokes.filter((own) => overlaps(word, own)).length !== 1))
    return undefined;
  const headings = strokes.map((stroke) => ({
    ...stroke,
    text: texts(words.filter((word) => overlaps(word, stroke))).join(' '),
  }));
  return headings.some(bracketed) ? undefined : headings;
}

/** Parts a stretch of the header at those single spaces that the rows, too, leave blank. */
function byRows(piece: Piece, reach: number, rows: Piece[][]): Piece[] {
  const cellUnder = (row: Piece[], { start, end }: Piece): Piece | undefined =>
    row.findLast((word) => word.start < (end === piece.end ? reach : end) && word.end > start);
  const used = (heading: Piece): boolean => rows.some((row) => cellUnder(row, heading));
  const blankAfter = ({ end }: Piece): boolean =>
    rows.filter((row) => row.some((word) => word.start <= end && word.end > end)).length < rows.length / 2;
  const twoCells = (left: Piece, right: Piece): boolean =>
    blankAfter(left) &&
    rows.some((row) => {
      const [a, b] = [cellUnder(row, left), cellUnder(row, right)];
      return a && b && a !== b && (b.start - a.end > 1 || isNumber(b));
    });

  const words: Piece[] = [];
  for (const word of wordsOf(piece.text, piece.start)) {
    const last = bracketed(word) && words.pop();
    words.push(last ? joined(last, word) : word);
  }
  const headings: Piece[] = [];
  while (words.length) {
    // The longest run of words that is one known heading, and that the rows do not show to be two.
    const runs = words.slice(0, LONGEST_HEADING).map((_, i) => words.slice(0, i + 1));
    const whole = (run: Piece[]): boolean => run.every((word, i) => !i || !twoCells(run[i - 1] ?? word, word));
    const size = runs.findLast((run) => known(run.reduce(joined)) && whole(run))?.length ?? 1;
    const [heading, last] = [words.splice(0, size).reduce(joined), headings.at(-1)];
    // A word with nothing under it belongs to its neighbour, lest "Total weight" become "Weight".
    const apart = last && blankAfter(last) && ((known(last) && known(heading)) || (used(last) && used(heading)));
    if (!last || apart) headings.push(heading);
    else headings[headings.length - 1] = joined(last, heading);
  }
  return headings.filter(used).length > 1 ? headings : [piece];
}

/** The lines with figures under a header, down to the rule that ends them or the next header. */
function rowsUnder(lines: string[], at: number): string[] {
  const rows: string[] = [];
  for (const line of lines.slice(at + 1, at + 1 + SAMPLE)) {
    if (isRule(line) ? rows.length : mayBeHeader(line)) break;
    if (/(?:^|[^m])\d/.test(line)) rows.push(line.slice(0, MAX_WIDTH));
  }
  return rows;
}

/** The header that a line is, if it is one. `lines` holds none that are empty. */
export function headerAt(lines: string[], at: number): Header | undefined {
  const line = lines[at] ?? '';
  if (!mayBeHeader(line)) return undefined;
  const plain = piecesOf(line).slice(0, MAX_COLUMNS);
  const score = scoreOf(plain);
  const rows = rowsUnder(lines, at);
  // A line of units may come between the header and its rule.
  const rules = [1, 2, -1].map((step) => lines[at + step] ?? '').filter(isRule);
  const ruled = rules.length > 0;
  const tabbed = rows.filter((row) => byTabWidth(row, line)).length > rows.length / 2;
  if (line.length > MAX_WIDTH || (score && tabbed && !ruled)) return { line, headings: texts(plain) };
  const header = (headings: Piece[]): Required<Header> => ({
    line,
    headings: texts(headings),
    grid: gridOf(headings, rows, ruled),
  });

  const drawn = rules.map((rule) => byStrokes(line, rule.slice(0, MAX_WIDTH))).find(Boolean);
  if (drawn && drawn.length >= plain.length && scoreOf(drawn) >= Math.max(1, score)) return header(drawn);

  const words = rows.map((row) => wordsOf(row));
  const seen = plain.flatMap((piece, i) => byRows(piece, (plain[i + 1]?.start ?? MAX_WIDTH) - 1, words));
  const parted = ruled ? unjoined(seen, words) : seen;
  if (parted.length > plain.length && scoreOf(parted) >= (score || 3)) {
    const shown = header(parted);
    const placed = rows.filter((row) => byPosition(row, shown.grid)).length;
    const fullAsItIs = rows.filter((row) => piecesOf(row).length === plain.length).length;
    if (placed >= rows.length / 2 && (scoreOf(parted) > score || placed > fullAsItIs)) return shown;
  }
  return score ? header(plain) : undefined;
}
