/** What people have said in a schedule's thread, sorted into corrections of its columns and of its rows. */
import { isLikelyTalk } from '../assistant/intent.js';
import { MAX_TEXT_LENGTH, read } from '../core/reading/index.js';
import { pickRange } from '../ranges/index.js';
import type { Said } from '../store/schedules.js';
import { type ColumnCorrection, columnCorrectionIn } from './column-corrections.js';
import { rowCorrectionsIn } from './row-corrections.js';

export interface Correction extends Said {
  columns: ColumnCorrection[];
  /** What is left, which is about rows. */
  rest: string;
}

const UNDO = /^(?:undo|go back|take that back)(?: that| it)?$/i;
const POLITE =
  /^(?:(?:no|sorry|actually|oh|right|ah|please|pls|but|and|also|can you|could you|(?:ok|okay|yes)(?=,))\b[\s,]*)+|(?:[\s,.!?]|\b(?:please|pls|thanks)\b)+$/gi;
const ASKING = /^(?:what|why|how|which|when|where|who|is|are|does|do (?:we|you|they|i)|did|has|have)\b/i;
const BREAKS = [/\s*(?:[;\n]|\.\s)\s*/, /,\s+/, /\s+and\s+/i];
/** A mark, a row or all of them, named first. */
const SCOPED = /^(?:all|every\w*|rows? \d|lines? \d|(?:the )?(?:slab|wall|beam|column)s)\b/i;

const bare = (text: string): string =>
  text.trim().replace(POLITE, (words) => (/^no\s+\w/i.test(text.trim()) && /^no\s*$/i.test(words) ? words : ''));

/** A clause is tried whole before it is parted, as in "length and width are in m". */
function sorted(text: string, depth = 0): (ColumnCorrection | string)[] {
  const [own, pattern] = [text.length < 200 ? columnCorrectionIn(bare(text)) : undefined, BREAKS[depth]];
  if (own || !pattern) return [own ?? text];
  const parts = text.split(pattern).flatMap((part) => sorted(part, depth + 1));
  return parts.every((part) => typeof part === 'string') ? [text] : parts;
}

function correctionOf(said: Said): Correction {
  const parts = sorted(bare(said.text.slice(0, MAX_TEXT_LENGTH)));
  const rest = parts.flatMap((part) => (typeof part === 'string' && bare(part)) || []).join('; ');
  return { ...said, rest, columns: parts.filter((part) => typeof part !== 'string') };
}

/** Those that stand, in their order. */
export function correctionsOf(said: Said[]): Correction[] {
  const standing: Correction[] = [];
  for (const each of said) {
    if (UNDO.test(bare(each.text))) standing.pop();
    else standing.push(correctionOf(each));
  }
  return standing;
}

/**
 * How surely a reply corrects a schedule. `sure` can be about nothing else; `likely` says which rows, or how they are all
 * handled; `maybe` would as well begin or change a single design.
 */
export type Sureness = 'sure' | 'likely' | 'maybe';

export function corrects(text: string, marks: string[]): Sureness | undefined {
  const { columns, rest } = correctionOf({ text });
  if (UNDO.test(rest)) return 'likely';
  const rows = rowCorrectionsIn(rest, new Set(marks.map((mark) => mark.toLowerCase())));
  if (rows.some(({ verb }) => verb !== 'change') || columns.some(({ heading }) => heading !== undefined)) return 'sure';
  if (columns.length) return 'likely';
  if (ASKING.test(rest)) return undefined;
  const named = rows.some(({ targets }) => targets.some(({ element }) => !element));
  const { grammar } = pickRange(rest).range;
  if (!named && grammar.isWhole(read(rest, grammar).sheet)) return undefined;
  const readings = rows.map(({ words }) => read(words, pickRange(words).range.grammar));
  const keys = readings.flatMap(({ changes }) => Object.keys(changes)).filter((key) => key !== 'mark' && key !== 'job');
  const doubtful = readings.some(({ doubts }) => doubts.length > 0);
  const plain = keys.length > 0 && !doubtful && readings.every(({ ignored }) => !ignored.length);
  if (!plain && isLikelyTalk(text)) return undefined;
  const usual = keys.every((key) => grammar.fields[key]?.defaultable && !grammar.fields[key].selects);
  if (plain && (named || usual || SCOPED.test(rest))) return 'likely';
  return named || doubtful || keys.length ? 'maybe' : undefined;
}
