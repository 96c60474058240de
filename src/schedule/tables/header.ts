/** A header that runs over several rows: groups above the headings, and units or finer headings below them. */

import { type Cell, filled, type SheetRow } from '../read/sheet.js';
import { warningIn } from '../rows/stops.js';
import { exactly, holding } from './glossary.js';
import { basisOf, headerScore, isFigure, meaningsOf, spelled, unitAlone } from './headings.js';

const GROUP = exactly('headings.group');
const NOT_CONCRETE = holding('headings.not-concrete');
const LAST_UNIT = /^(.*?)(?: in| w)? (\S+)$/;

export interface Header {
  headings: Cell[];
  /** The places in the sheet's rows of its first and last. */
  first: number;
  last: number;
}

/** "Dimensions (mm)" is a group that leaves its headings as they are, and gives them its unit. */
function groupOf(parent: Cell): { unit?: string } | undefined {
  const text = spelled(parent);
  const [, name = '', last = ''] = LAST_UNIT.exec(text) ?? [];
  if (unitAlone(last) && GROUP.test(name)) return { unit: unitAlone(last) };
  return GROUP.test(text) ? {} : undefined;
}

/** The Width under "Opening" and the Weight under "Rebar" are not the element's, so those keep both words. */
function joined(parent: Cell, child: Cell): Cell {
  if (parent === '' || child === '') return child === '' ? parent : child;
  const [own, under] = [meaningsOf(parent)[0], meaningsOf(child)[0]];
  const group = groupOf(parent);
  // Under a group, "t" is a thickness and no tonne.
  const unit = group && under ? undefined : unitAlone(child);
  if (unit) return own?.suffix === unit || /^-$/.test(unit) ? parent : `${parent} (${unit})`;
  if (group && under) return group.unit && under.sized && !under.suffix ? `${child} (${group.unit})` : child;
  if (meaningsOf(`${parent} ${child}`).length) return `${parent} ${child}`;
  if (own && own.key === under?.key) return under.suffix ? child : parent;
  if (own?.sized && under?.sized) return own.suffix && !under.suffix ? `${child} (${own.suffix})` : child;
  if (!own || under) return `${parent} ${child}`;
  return own.role === 'number' || own.sized || own.role === 'quantity' ? `${parent} (${child})` : parent;
}

/** What stands over each column of `below`. A group is written once, over its first column. */
function parentsOf(parents: Cell[], spans: Map<number, number> | undefined, below: Cell[]): Cell[] {
  let [parent, until]: [Cell, number] = ['', -1];
  return Array.from({ length: Math.max(parents.length, below.length) }, (_, at) => {
    const own = parents[at] ?? '';
    if (own !== '') [parent, until] = [own, spans ? (spans.get(at) ?? at) : below[at] ? Infinity : at];
    else if (!below[at]) until = -1;
    return at <= until ? parent : own;
  });
}

function continues(headings: Cell[], row: SheetRow | undefined): row is SheetRow {
  const cells = row ? filled(row) : [];
  if (!row || !cells.length || cells.some(isFigure)) return false;
  const units = cells.filter((cell) => /[^-]/.test(unitAlone(cell) ?? '')).length;
  const known = cells.filter((cell) => unitAlone(cell) || meaningsOf(cell).length || basisOf(String(cell))).length;
  const short = cells.every((cell) => unitAlone(cell) || /^\D{1,8}$/.test(String(cell)));
  if (short && units && units >= Math.min(2, cells.length)) return true;
  const repeated = cells.every((cell) => headings.includes(cell));
  return !repeated && known > 1 && known >= cells.length / 2;
}

/** Only what changes a heading's meaning is taken from the row above, which may as well be a title. */
function underGroups(above: SheetRow, headings: Cell[]): Cell[] | undefined {
  const matters = (parent: Cell): boolean =>
    groupOf(parent) !== undefined ||
    meaningsOf(parent)[0]?.gauge !== undefined ||
    (String(parent).length < 30 && (NOT_CONCRETE.test(spelled(parent)) || warningIn(String(parent)) !== undefined));
  const isTitle = filled(above).length === 1 && above.cells[0] !== '';
  if (isTitle || filled(above).some(isFigure) || !above.cells.some(matters)) return undefined;
  const parents = parentsOf(above.cells, above.spans, headings);
  return parents.map((parent, at) => {
    const child = headings[at] ?? '';
    const own = meaningsOf(child)[0];
    // Where a group ends is a guess, unless its cells are merged.
    const beyond = !above.spans && above.cells[at] !== parent && own !== undefined && !own.sized;
    const stays =
      (beyond && !own.gauge) ||
      (own !== undefined && (groupOf(parent) === undefined) === own.sized && !matters(parent));
    if (child === '') return parent;
    return !matters(parent) || stays ? child : joined(parent, child);
  });
}

/** Bills number their columns in a row under the header. */
function isNumbering(row: SheetRow | undefined): boolean {
  const numbers = row ? filled(row).map((cell) => Number(String(cell).replace(/[().]/g, ''))) : [];
  return numbers.length > 3 && numbers.every((number, i) => number === i + Math.min(numbers[0] ?? 0, 1));
}

/** The header that begins at this row or has its headings in it. `free` says that the row above is not taken. */
export function headerAt(rows: SheetRow[], at: number, free: boolean): Header {
  const [above, row] = [rows[at - 1], rows[at]];
  let headings = row?.cells ?? [];
  const grouped = free && above && above.number + 1 === row?.number ? underGroups(above, headings) : undefined;
  headings = grouped ?? headings;
  let last = at;
  for (let below = rows[last + 1]; last < at + 2 && continues(headings, below); below = rows[++last + 1]) {
    const { cells } = below;
    headings = parentsOf(headings, rows[last]?.spans, cells).map((parent, i) => joined(parent, cells[i] ?? ''));
  }
  return { headings, first: grouped ? at - 1 : at, last: isNumbering(rows[last + 1]) ? last + 1 : last };
}

/** A title such as "Type:, Slabs, Notes:" can pass for a header, so a fuller one just below it wins, unless they make one together. */
export function beginsHeader(rows: SheetRow[], at: number, least: number): boolean {
  const score = headerScore(rows[at]?.cells ?? []);
  if (score <= least) return false;
  const next = headerScore(rows[at + 1]?.cells ?? []);
  return score >= next || headerScore(headerAt(rows, at, false).headings) > next;
}
