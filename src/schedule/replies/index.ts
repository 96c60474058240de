/** What people say in a schedule's thread, sorted into corrections of its columns and of its rows. */
import { isLikelyNews, isLikelyTalk } from '../../assistant/intent.js';
import { MAX_TEXT_LENGTH, read } from '../../core/reading/index.js';
import { pickRange } from '../../ranges/index.js';
import type { Names, Said } from '../../store/schedules.js';
import { type Clause, clausesOf, has } from './clauses.js';
import { type ColumnCorrection, sortColumns } from './columns.js';
import { sortRows } from './rows.js';
import { withRowLists } from './targets.js';

export interface Correction extends Said {
  columns: ColumnCorrection[];
  /** The clauses that may be about rows. */
  rest: Clause[];
  /** It names a column. */
  mentioned: boolean;
}

const MOST_CLAUSES = 40;

const undoes = (text: string): boolean =>
  !/\d/.test(text) &&
  clausesOf(text).some(
    (clause) =>
      has(clause.text, 'corrections.undo') &&
      !clause.musing &&
      !has(clause.text.replace(/^no\b/i, ''), 'corrections.denying'),
  );

function correctionOf(said: Said, headings: string[]): Correction {
  const clauses = clausesOf(withRowLists(said.text.slice(0, MAX_TEXT_LENGTH)));
  return { ...said, ...sortColumns(clauses.length > MOST_CLAUSES ? [] : clauses, headings) };
}

/** Those that stand, in their order. */
export function correctionsOf(said: Said[], headings: string[]): Correction[] {
  const standing: Correction[] = [];
  for (const each of said) {
    const own = correctionOf(each, headings);
    if (undoes(each.text) && !own.columns.length) standing.pop();
    else standing.push(own);
  }
  return standing;
}

/**
 * How surely a reply corrects a schedule. `sure` can be about nothing else; `likely` says which rows, or how they are all
 * handled; `maybe` would as well begin or change a single design, or can't be followed and is no mere talk.
 */
export type Sureness = 'sure' | 'likely' | 'maybe';

/** `corrected` says that the schedule has had corrections before. */
export function corrects(text: string, { marks, headings }: Names, corrected: boolean): Sureness | undefined {
  const { columns, rest, mentioned } = correctionOf({ text }, headings);
  if (columns.some(({ heading }) => heading !== undefined)) return 'sure';
  if (undoes(text) && !columns.length) return 'likely';
  const found = sortRows(rest, new Set(marks.map((mark) => mark.toLowerCase())));
  const rows = found.rows.filter(({ verb }) => corrected || verb !== 'reject');
  if (rows.some(({ verb }) => verb !== 'change' && verb !== 'unsure')) return 'sure';
  if (columns.length) return 'likely';
  const { grammar } = pickRange(text).range;
  const named = rows.some(({ targets }) => targets.some(({ element }) => !element));
  if (!named && grammar.isWhole(read(text, grammar).sheet)) return undefined;
  const readings = rows.map(({ words }) => read(words, pickRange(words).range.grammar));
  const plain =
    rows.length > 0 &&
    !found.ignored.length &&
    readings.every(({ ignored, doubts }) => !ignored.length && !doubts.length);
  const usual = readings.every(({ changes }) =>
    Object.keys(changes).every((key) => grammar.fields[key]?.defaultable && !grammar.fields[key].selects),
  );
  if (plain) return named || usual || has(text, 'corrections.every') ? 'likely' : 'maybe';
  if (isLikelyTalk(text) || (!rows.length && (found.rows.length || text.endsWith('?')))) return undefined;
  if (rows.every(({ verb }) => verb === 'unsure') && isLikelyNews(text)) return undefined;
  return rows.length || mentioned || found.mentioned ? 'maybe' : undefined;
}
