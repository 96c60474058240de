/** Which of the corrections in a schedule's thread bear on each of its rows. */
import { phrase, UserError } from '../../core/index.js';
import { excerpt, listed } from '../format.js';
import { pace } from '../limits.js';
import { requestOf } from '../rows/request.js';
import { elementIn } from '../rows/stops.js';
import { cellOf, wordsOf } from '../rows/words.js';
import type { Entry } from '../tables/table.js';
import type { Correction } from './index.js';
import { isAbout, type RowCorrection, sortRows } from './rows.js';
import { hits, type RowIdentity, type Target } from './targets.js';

export interface Amendment {
  /** The words of each change, in order. */
  changes: string[];
  /** The reply that adopted its plan, unless the row has changed since. */
  adopted?: Correction;
  /** The reply that left it out. */
  left?: Correction;
}

export interface Amendments {
  of(entry: Entry): Amendment;
  /** Each correction, and what was made of it. */
  lines: string[];
}

const TRIED = 50;
const VERBS = { adopt: 'schedule.did-adopt', reject: 'schedule.did-reject', leave: 'schedule.did-leave' };

function markOf(entry: Entry): string {
  const column = entry.table.columns.find(({ role }) => role === 'mark');
  return column ? String(cellOf(entry, column)) : '';
}

/** Why a correction can't be followed. What stops a row that is named is no such thing: it leaves the row out. */
function faultOf(own: RowCorrection, rows: Map<Entry, RowIdentity>): string | undefined {
  const identities = [...rows.values()];
  const count = (target: Target): number => identities.filter((row) => hits(row, target)).length;
  const meant = [...rows].filter(([, row]) => isAbout(own, row)).slice(0, TRIED);
  const named = [...own.targets, ...own.except];
  if (own.verb === 'unsure' || named.some((target) => target.single && count(target) > 1))
    return phrase('schedule.which-rows');
  if (!meant.length || named.some((target) => !count(target))) return phrase('schedule.no-such-rows');
  if (own.verb !== 'change') return undefined;
  const doubts = meant.map(([entry]) => requestOf(wordsOf(entry), [own.words]).unread[0]);
  const [doubt] = doubts;
  const stops = (doubt?.kind === 'refusal' || doubt?.alarm) && own.targets.length > 0;
  return doubts.every(Boolean) && !stops ? doubt?.message : undefined;
}

function described(own: RowCorrection, rows: RowIdentity[]): string {
  const meant = rows.filter((row) => isAbout(own, row));
  const names = meant.map(({ mark, row }) => mark || phrase('schedule.row', { row }));
  const which = meant.length === rows.length && rows.length > 1 ? phrase('schedule.every-row') : listed(names, 8);
  return `${which}: ${own.verb === 'change' || own.verb === 'unsure' ? own.words : phrase(VERBS[own.verb])}`;
}

/** Throws for a correction that can't be followed. */
export async function amendmentsOf(corrections: Correction[], entries: Entry[]): Promise<Amendments> {
  const marks = new Set(corrections.length ? entries.map((entry) => markOf(entry).toLowerCase()) : []);
  const steps = corrections.map((correction) => ({ correction, ...sortRows(correction.rest, marks) }));
  const byElement = steps.some(({ rows }) =>
    rows.some(({ targets, except }) => [...targets, ...except].some(({ element }) => element)),
  );
  const identities = new Map<Entry, RowIdentity>();
  for (const entry of steps.length ? entries : []) {
    identities.set(entry, {
      mark: markOf(entry),
      row: entry.row.number,
      element: byElement ? elementIn(wordsOf(entry).words) : undefined,
    });
    await pace();
  }
  const lines: string[] = [];
  for (const { correction, rows, ignored } of steps) {
    const { text, by, columns } = correction;
    const unmet = columns.find(({ met }) => !met);
    let cause = unmet && phrase('schedule.no-such-column', { column: unmet.column ?? unmet.keys?.join(', ') });
    if (!rows.length && !columns.length) cause = phrase('schedule.unread-reply');
    for (const own of rows) cause ??= faultOf(own, identities);
    if (cause) throw new UserError(phrase('schedule.not-corrected', { text: excerpt(text), cause }));
    const made = [
      ...(columns.length ? [phrase('schedule.did-columns')] : []),
      ...rows.map((own) => described(own, [...identities.values()])),
      ...(ignored.length ? [phrase('schedule.did-ignore', { list: excerpt(ignored.join(', '), 100) })] : []),
    ];
    lines.push(`${by ? `${by}: ` : ''}“${excerpt(text, 100)}” → ${made.join(' · ')}`);
    await pace();
  }

  function of(entry: Entry): Amendment {
    const amendment: Amendment = { changes: [] };
    const row = identities.get(entry);
    for (const { correction, rows } of steps) {
      const own = rows.filter((each) => row && isAbout(each, row));
      const does = (verb: RowCorrection['verb']): boolean => own.some((each) => each.verb === verb);
      amendment.changes.push(...own.filter(({ verb }) => verb === 'change').map(({ words }) => words));
      // A plan is adopted as it was shown, and a row that is read anew may need another.
      if (does('change') || does('reject') || correction.columns.length) amendment.adopted = undefined;
      else if (does('adopt')) amendment.adopted ??= correction;
      if (does('leave')) amendment.left = correction;
    }
    return amendment;
  }
  return { of, lines };
}
