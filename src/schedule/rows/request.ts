/** A row's words as the inputs of a design, with the changes that were made to it in the thread. */
import { notesOf } from '../../assistant/draft.js';
import { applyChanges, type Doubt, phrase, type Range, type Values } from '../../core/index.js';
import { type Reading, read, readReply } from '../../core/reading/index.js';
import { pickRange, RANGES } from '../../ranges/index.js';
import type { RowWords } from './words.js';

export interface Request {
  range: Range;
  stated: Values;
  doubts: Doubt[];
  notes: string[];
  /** The keys that replies have set. */
  changed: string[];
  /** The changes that could not be read for this row. */
  unread: Doubt[];
}

export const unclear = (message: string): Doubt => ({ kind: 'question', message, keys: [] });

function doubtOf(words: string, { changes, doubts }: Reading): Doubt | undefined {
  if (doubts[0]) return doubts[0];
  if (changes.mark) return unclear(phrase('schedule.no-mark', { mark: changes.mark }));
  return Object.keys(changes).length ? undefined : unclear(phrase('schedule.unread-change', { words }));
}

export function requestOf({ words, sized }: Pick<RowWords, 'words' | 'sized'>, changes: string[]): Request {
  const range = sized ? RANGES[0] : pickRange(words).range;
  const { grammar } = range;
  let reading = read(words, grammar);
  // Sides mean nothing until the element is known, so a change that names it is read with them.
  const naming = changes.findLast(
    (change) => reading.doubts.some(({ keys }) => keys.includes('element')) && read(change, grammar).changes.element,
  );
  if (naming) reading = read(`${read(naming, grammar).changes.element}; ${words}`, grammar);
  const stated = applyChanges(grammar.fields, {}, reading.changes);
  const request: Request = { range, stated, doubts: reading.doubts, notes: notesOf(reading), changed: [], unread: [] };
  for (const change of changes) {
    const own = readReply(change, grammar, request.stated);
    const doubt = doubtOf(change, own);
    if (doubt && pickRange(change).range !== range)
      request.notes.push(phrase('schedule.not-applied', { words: change }));
    else if (doubt) request.doubts = [doubt, ...request.doubts];
    if (doubt) request.unread.push(doubt);
    if (doubt) continue;
    const keys = Object.keys(own.changes);
    request.stated = applyChanges(grammar.fields, request.stated, own.changes);
    request.doubts = request.doubts.filter(
      (each) => request.unread.includes(each) || !each.keys.some((key) => keys.includes(key)),
    );
    request.changed.push(...keys);
    request.notes.push(...notesOf(own));
  }
  return request;
}
