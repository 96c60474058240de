/** Which of the corrections in a schedule's thread bear on each of its rows. */
import { phrase, UserError } from '../core/index.js';
import type { Correction } from './corrections.js';
import { excerpt } from './format.js';
import { pace } from './limits.js';
import { requestOf } from './request.js';
import { isAbout, type RowCorrection, type RowIdentity, rowCorrectionsIn } from './row-corrections.js';
import { elementIn } from './stops.js';
import type { Entry } from './table.js';
import { cellOf, wordsOf } from './words.js';

export interface Amendment {
  /** The words of each change, in order. */
  changes: string[];
  /** The reply that adopted its plan, unless the row has changed since. */
  adopted?: Correction;
  /** The reply that left it out. */
  left?: Correction;
}

const TRIED = 50;

export function markOf(entry: Entry): string {
  const column = entry.table.columns.find(({ role }) => role === 'mark');
  return column ? String(cellOf(entry, column)) : '';
}

function identityOf(entry: Entry, byElement: boolean): RowIdentity {
  return {
    mark: markOf(entry),
    row: entry.row.number,
    element: byElement ? elementIn(wordsOf(entry).words) : undefined,
  };
}

/** Why a correction would do nothing. What stops a row that is named is no such thing: it leaves the row out. */
async function faultOf(
  own: RowCorrection,
  entries: Entry[],
  identity: (entry: Entry) => RowIdentity,
): Promise<string | undefined> {
  const meant: Entry[] = [];
  for (const entry of entries) {
    if (isAbout(own, identity(entry)) && meant.push(entry) >= TRIED) break;
    await pace();
  }
  if (!meant.length) return phrase('schedule.no-such-rows');
  if (own.verb !== 'change') return undefined;
  const doubts = meant.map((entry) => requestOf(wordsOf(entry).words, [own.words]).unread[0]);
  const [doubt] = doubts;
  const stops = doubt?.kind === 'refusal' || doubt?.alarm;
  return doubts.every(Boolean) && !(stops && (own.targets.length || !doubt?.keys.length)) ? doubt?.message : undefined;
}

/** Throws for a correction that can't be followed. */
export async function amender(corrections: Correction[], entries: Entry[]): Promise<(entry: Entry) => Amendment> {
  const marks = new Set(corrections.length ? entries.map((entry) => markOf(entry).toLowerCase()) : []);
  const steps = corrections.map((correction) => ({
    correction,
    rows: correction.rest ? rowCorrectionsIn(correction.rest, marks) : [],
  }));
  const byElement = steps.some(({ rows }) =>
    rows.some(({ targets, except }) => [...targets, ...except].some(({ element }) => element)),
  );
  const identity = (entry: Entry): RowIdentity => identityOf(entry, byElement);
  for (const { correction, rows } of steps) {
    const unmet = correction.columns.find(({ met }) => !met);
    let cause = unmet && phrase('schedule.no-such-column', { column: unmet.column ?? unmet.keys?.join(', ') });
    for (const own of rows) cause ??= await faultOf(own, entries, identity);
    if (cause) throw new UserError(phrase('schedule.not-corrected', { text: excerpt(correction.text), cause }));
  }

  return (entry) => {
    const amendment: Amendment = { changes: [] };
    const row = steps.length ? identity(entry) : undefined;
    for (const { correction, rows } of steps) {
      // A plan is adopted as it was shown, and a row that is read anew may need another.
      if (correction.columns.length) amendment.adopted = undefined;
      const own = rows.filter((each) => row && isAbout(each, row));
      const changes = own.filter(({ verb }) => verb === 'change').map(({ words }) => words);
      const unseen = changes.length > 0 || correction.columns.length > 0;
      amendment.changes.push(...changes);
      if (unseen) amendment.adopted = undefined;
      else if (own.some(({ verb }) => verb === 'adopt')) amendment.adopted ??= correction;
      if (own.some(({ verb }) => verb === 'leave')) amendment.left = correction;
    }
    return amendment;
  };
}
