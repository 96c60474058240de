/** A printed line, as the stretches of text on it and where they lie. */
import { MAX_SHEET_ROWS } from '../limits.js';

/** No printer is wider. */
export const MAX_WIDTH = 400;
/** Enough for one above and one below each row. */
export const MAX_RULES = 2 * MAX_SHEET_ROWS;

export interface Piece {
  text: string;
  start: number;
  /** Just past its last character. */
  end: number;
}

const found = (line: string, pattern: RegExp, offset = 0): Piece[] =>
  Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({
    text,
    start: offset + index,
    end: offset + index + text.length,
  }));

/** Parted by two spaces or more. */
export const piecesOf = (line: string): Piece[] => found(line, /\S+(?: \S+)*/g);

export const wordsOf = (line: string, offset = 0): Piece[] => found(line, /\S+/g, offset);

/** The strokes of a rule, which may be one for each column. */
export const strokesOf = (rule: string): Piece[] => found(rule, /[-=_~─━═]+/g);

export const joined = (left: Piece, right: Piece): Piece => ({
  text: `${left.text} ${right.text}`,
  start: left.start,
  end: right.end,
});

export const overlaps = (a: Piece, b: Piece): boolean => a.start < b.end && b.start < a.end;

export const isNumber = ({ text }: Piece): boolean => /^[-+]?\d[\d.,]*$/.test(text);

/** A line that is only drawn: "-----", "+===+===+", "|:--|--:|". */
export const isRule = (line: string): boolean =>
  !/[^-=_~+|:*\s\u2500-\u257F]/.test(line) && /[-=_~─━═]|\*{3}/.test(line);
