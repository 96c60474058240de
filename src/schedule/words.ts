/** A row's cells, turned into the words of a request. */

import { MAX_TEXT_LENGTH, read } from '../core/reading/read.js';
import { LIFT_GRAMMAR } from '../ranges/lifting/reading/grammar.js';
import { fault, readCell } from './cell.js';
import { SIDES } from './headings.js';
import { excerpt, thousands, wording } from './limits.js';
import { columnLetter, rowText } from './read/sheet.js';
import type { Entry } from './table.js';

export interface RowWords {
  mark?: string;
  /** Absent when it is not known. */
  quantity?: number;
  words: string;
  /** Why the row can't be designed or ordered as it stands. */
  faults: string[];
}

const MAX_MARK = 60;
const BARE_SIDE = new RegExp(`^(?:${SIDES.join('|')}) ([\\d.]+)$`);

/**
 * Taken one by one, the centimetres of 600, 240 and 35 would pass for millimetres, and the anchors would be for a
 * thousandth of the weight. Typed together they get a question, so here they are put to the same test.
 */
function unitFaults(measures: string[], element: string): string[] {
  const sides = measures.flatMap((clause) => BARE_SIDE.exec(clause)?.[1] ?? []);
  const numbers = sides.map(Number);
  if (sides.length !== 3 || Math.min(...numbers) > 60 || Math.max(...numbers) <= 30) return [];
  const { doubts } = read(`${element}; ${sides.join('x')}`, LIFT_GRAMMAR);
  const unsure = doubts.some(({ keys, choices = [] }) => keys.includes('length') && choices.length > 0);
  return unsure ? [wording('which-unit', { sizes: sides.join(' × ') })] : [];
}

/** Why the row's cells may not lie under their headings. Whatever else seems wrong with them would follow from that. */
function slipOf({ table, row }: Entry): string | undefined {
  const at = row.cells.findIndex((cell, i) => i >= table.width && cell !== '');
  if (row.fault || at < 0) return row.fault;
  return wording('stray-cell', { column: columnLetter(at), cell: excerpt(String(row.cells[at])) });
}

/** Each cell becomes a clause of its own. The mark never becomes words, so "W-200" can't be taken for a width. */
export function wordsOf(entry: Entry): RowWords {
  const { table, row } = entry;
  const [free, measures, faults, quantities]: [string[], string[], string[], number[]] = [[], [], [], []];
  let mark: string | undefined;
  let element = '';
  for (const column of table.columns) {
    const { role, key, index } = column;
    const own = row.cells[index] ?? '';
    // A quantity merged across rows may be each row's or their sum.
    const cell = own === '' && role !== 'quantity' ? (row.merged?.get(index) ?? '') : own;
    if (role === 'mark') {
      mark = excerpt(String(cell), MAX_MARK) || undefined;
      if (String(cell).length > MAX_MARK) faults.push(fault('long-cell', column, cell, { limit: MAX_MARK }).fault);
      continue;
    }
    const clause = readCell(cell, column, table);
    if (typeof clause === 'object') faults.push(clause.fault);
    else if (typeof clause === 'number') quantities.push(clause);
    else if (clause) (role === 'number' ? measures : free).push(clause);
    if (key === 'element' && typeof clause === 'string') element ||= clause;
  }

  // Free words go first: after "beta 15", a note's "30 on site" would borrow that label.
  const words = [...free, ...measures].join('; ');
  const stop =
    slipOf(entry) ?? (words || faults.length ? undefined : wording('no-element', { text: excerpt(rowText(row)) }));
  if (stop) return { mark, words: '', faults: [stop] };

  const counts = table.columns.find(({ role }) => role === 'quantity');
  if (quantities.length > 1) faults.push(wording('two-quantities', { list: quantities.join(', ') }));
  if (words.length > MAX_TEXT_LENGTH) faults.push(wording('long-row', { limit: thousands(MAX_TEXT_LENGTH) }));
  if (!faults.length) faults.push(...unitFaults(measures, element));
  if (!faults.length && counts && !quantities.length) faults.push(fault('no-quantity', counts, '').fault);
  return {
    mark,
    quantity: !counts ? 1 : quantities.length === 1 ? quantities[0] : undefined,
    words: words.length > MAX_TEXT_LENGTH ? '' : words,
    faults: faults.slice(0, 4),
  };
}
