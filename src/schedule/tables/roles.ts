/** Gives each column its role, from its heading, its unit, its values and the other columns. */

import { excerpt } from '../format.js';
import type { Cell, SheetRow } from '../read/sheet.js';
import { figureOf } from '../rows/numbers.js';
import { elementIn, warningIn } from '../rows/stops.js';
import { holding } from './glossary.js';
import { basisOf, COUNT_UNIT, type Column, meaningsOf, singleMeanings, spelled, unitAlone } from './headings.js';
import { unitAndRest, unitOf } from './units.js';

export interface TableColumn extends Column {
  index: number;
  heading: string;
  /** What the heading means to later ranges. */
  rivals: TableColumn[];
  /** Someone said what it is. */
  told?: boolean;
  /** Its role is a guess, and stands only if its values agree with the sizes. */
  guessed?: boolean;
  /** Nothing but its values can show that it is a weight. */
  unnamed?: boolean;
  /** It may be a count, and no row is ordered until someone says. */
  doubtful?: boolean;
  /** For a column of units, the columns that they are the units of. */
  of?: number[];
  /** The id of where its unit or its basis comes from, if not from its heading. */
  source?: string;
}

/** A column whose role may be open. */
interface Candidate {
  index: number;
  heading: string;
  /** Those that hold something, in the first rows. */
  cells: Cell[];
  column?: TableColumn;
}

const SAMPLE = 200;
const NOT_CONCRETE = holding('headings.not-concrete');
const PER_PART = holding('headings.per-part');
const CODE = /^(?:\p{L}{0,4}[-_/ .]?\d[\w./-]*|\p{L})$/u;
const SIZED = /\d\s*(?:[x×*]\s*\d|[cm]m\b|")/i;
/** More of one element than a row is likely to hold. */
const MANY = 500;
const MOST_GUESSES = 6;

const share = ({ cells }: Candidate, test: (cell: Cell) => unknown): number =>
  cells.filter(test).length / (cells.length || 1);
const mostly = (candidate: Candidate, test: (cell: Cell) => unknown): boolean => share(candidate, test) > 0.5;
const isCount = (cell: Cell): boolean => {
  const figure = figureOf(cell);
  return (
    figure !== undefined &&
    Number.isInteger(figure.values[0]) &&
    (!figure.rest || COUNT_UNIT.test(spelled(figure.rest)))
  );
};
/** The steel's weight is not the element's, but a weight with its steel is. */
const isOthers = (heading: string): boolean =>
  NOT_CONCRETE.test(spelled(heading).replace(/\b(?:in[ck]l?\w*|with|mit|met|cu|ze) .*/, ''));
const isCode = (cell: Cell): boolean => CODE.test(String(cell)) && !SIZED.test(String(cell));
const names = (cell: Cell): boolean => elementIn(String(cell)) !== undefined;

function columnOf(
  meanings: Column[],
  index: number,
  heading: string,
  more: Partial<TableColumn> = {},
): TableColumn | undefined {
  const [column, ...rivals] = meanings.map((own): TableColumn => ({ ...own, index, heading, rivals: [], ...more }));
  return column && { ...column, rivals: column.role === 'mark' || column.role === 'quantity' ? [] : rivals };
}

/** Reads a column as if it had another heading. */
function give(candidate: Candidate, as: string, more?: Partial<TableColumn>): void {
  candidate.column = columnOf(meaningsOf(as), candidate.index, candidate.heading, more);
}

const withKey = (all: Candidate[], ...keys: string[]): Candidate[] =>
  all.filter(({ column }) => keys.includes(column?.key ?? ''));
const open = (all: Candidate[]): Candidate[] => all.filter(({ column }) => !column);
const counting = (all: Candidate[]): Candidate[] => all.filter(({ column }) => column?.role === 'quantity');

/** "Unit" may hold units, counts, kinds or marks. */
function settleUnits(all: Candidate[]): void {
  const isUnit = (cell: Cell): boolean => /[^-]/.test(unitAlone(cell) ?? '');
  for (const each of withKey(all, 'units').filter(({ column, cells }) => !column?.told && cells.length)) {
    if (share(each, isUnit) > 0.3) continue;
    give(each, mostly(each, isCount) && /s$/i.test(each.heading) ? 'pcs' : mostly(each, names) ? 'description' : 'ref');
  }
  for (const each of open(all))
    if (share(each, isUnit) > 0.8 && !mostly(each, (cell) => /^(?:no|x|t|m)$/i.test(String(cell)))) give(each, 'unit');
}

/** "No." numbers the rows when it comes first and rises, and counts when it follows the mark or the kind. */
function settleSerials(all: Candidate[]): void {
  for (const each of withKey(all, 'serial')) {
    const numbers = each.cells.map((cell) => figureOf(cell)?.values[0] ?? Number.NaN);
    const rises = numbers.every((number, i) => !i || number > (numbers[i - 1] ?? 0));
    const first = !all.some(
      ({ index, column }) => index < each.index && (column?.role === 'mark' || column?.describes),
    );
    const billed = withKey(all, 'billed').length > 0;
    const numbering = first ? rises || billed : billed && rises && numbers.length > 2;
    if (!mostly(each, isCount)) give(each, 'ref');
    else if (numbering || withKey(all, 'quantity').length) give(each, 'lp');
    else give(each, 'nos', { doubtful: first && !withKey(all, 'mark').length });
  }
}

/** "Amount" and "Total" count only where nothing else does, and there is no price to total. */
function settleAmounts(all: Candidate[]): void {
  const parts = counting(all).length > 1 && counting(all).every(({ column }) => column?.suffix || column?.doubtful);
  for (const each of withKey(all, 'amount')) {
    const { suffix = '' } = each.column ?? {};
    const small = mostly(each, (cell) => isCount(cell) && (figureOf(cell)?.values.at(-1) ?? 0) <= MANY);
    const gauge = { force: 'weight', volume: 'volume', area: 'area' }[unitOf(suffix)?.dimension as string];
    if (gauge) give(each, `total ${gauge} (${suffix})`, { guessed: true });
    else if (withKey(all, 'rate').length || suffix || !small) give(each, 'value');
    else if (!counting(all).length || parts) give(each, 'total nos');
    else give(each, 'total nos', { doubtful: true });
  }
}

/** A heading that is not known whole may still hold a word or a unit that is. */
function guessOthers(all: Candidate[]): void {
  for (const each of all)
    if (each.column?.gauge && !each.column.told && isOthers(each.heading)) each.column = undefined;
  // "Dimensions (Perimeter)" is no size.
  for (const each of withKey(all, 'size', 'section'))
    if (unitAndRest(each.column?.suffix ?? '')[1]) each.column = undefined;
  for (const each of open(all)) {
    const text = spelled(each.heading);
    if (!mostly(each, figureOf) || isOthers(text)) continue;
    const meanings = text.split(/[ /]/).flatMap((word) => (word.length > 2 ? meaningsOf(word).slice(0, 1) : []));
    const unit =
      text
        .split(/[ /]/)
        .map(unitAlone)
        .findLast((own) => unitOf(own ?? '')) ??
      unitAlone(figureOf(each.cells[0] ?? '')?.rest ?? '') ??
      '';
    const dimension = unitOf(unit)?.dimension;
    const basis = basisOf(each.heading);
    if (dimension === 'force' || meanings.some(({ gauge }) => gauge === 'weight'))
      give(each, `weight (${dimension === 'force' ? unit : ''})`, { guessed: true, basis });
    else if (dimension === 'volume') give(each, `volume (${unit})`, { guessed: true, basis });
    else if (meanings.some(({ role }) => role === 'quantity') && mostly(each, isCount))
      give(each, 'nos', { doubtful: true });
  }
}

/** With no count, a column of pieces is one, and a column of small whole numbers that we do not know may be. */
function guessCount(all: Candidate[]): void {
  if (counting(all).length) return;
  const isSmall = (cell: Cell): boolean => isCount(cell) && (figureOf(cell)?.values.at(-1) ?? 0) <= MANY;
  const numbers = ({ cells }: Candidate): boolean =>
    cells.length > 2 && cells.every((cell, i) => Number(cell) === Number(cells[0]) + i);
  const possible = open(all).filter(
    (each) =>
      share(each, isSmall) > 0.8 &&
      !numbers(each) &&
      !isOthers(each.heading) &&
      !/[([]/.test(each.heading) &&
      !unitIn(each.heading) &&
      !warningIn(each.heading),
  );
  const pieces = possible.find((each) => mostly(each, (cell) => figureOf(cell)?.rest));
  const own = pieces ?? possible.find((each) => share(each, (cell) => Number(cell) === 1) < 1);
  if (own) give(own, 'nos', { doubtful: !pieces });
}

/** Where no heading says so, figures that follow the sizes from row to row are still weights. */
function guessWeight(all: Candidate[]): void {
  if (withKey(all, 'weight').length) return;
  const isBare = (cell: Cell): boolean => figureOf(cell)?.rest === '';
  const possible = open(all).filter(
    (each) =>
      share(each, isBare) === 1 && new Set(each.cells).size > 1 && !isOthers(each.heading) && !unitIn(each.heading),
  );
  for (const each of possible.slice(0, MOST_GUESSES)) give(each, 'weight', { guessed: true, unnamed: true });
}

/** Of several counts, one that is told or is a total stands alone, and a doubtful one gives way to a sure one. */
function settleCounts(all: Candidate[]): void {
  for (const each of withKey(all, 'drawn', 'further')) if (!mostly(each, isCount)) each.column = undefined;
  for (const { column, heading } of counting(all))
    if (column && !column.told && PER_PART.test(spelled(heading))) column.doubtful = true;
  const keep = (test: (column: TableColumn) => unknown): void => {
    const kept = counting(all).filter(({ column }) => column && test(column));
    // A bill's quantity may be a measure, which is worth checking against any count.
    const billed = (each: Candidate): boolean => each.column?.key === 'billed' && withKey(all, 'units').length > 0;
    for (const each of kept.length ? counting(all) : [])
      if (!kept.includes(each) && !billed(each)) each.column = undefined;
  };
  keep(({ told }) => told);
  keep(({ doubtful }) => !doubtful);
  keep(
    ({ basis, key, suffix }) =>
      basis === 'total' && !unitOf(suffix) && (key === 'quantity' || !withKey(all, 'units').length),
  );
  for (const each of counting(all).length > 1 ? counting(all) : [])
    if (each.column?.rank && !mostly(each, isCount)) each.column = undefined;
}

/** The kind is read from the first column that names elements, and from any that gives a size which the row would lack. */
function settleNames(all: Candidate[]): void {
  const sides = all
    .filter(({ column }) => column?.sized)
    .reduce((sum, { column }) => sum + ({ size: 3, section: 2 }[column?.key ?? ''] ?? 1), 0);
  const typed = withKey(all, 'element').some(({ column }) => !column?.rank);
  for (const each of all.filter(({ column }) => !column?.told)) {
    const { key, rank = 0 } = each.column ?? {};
    const coded = each.cells.length > 0 && mostly(each, isCode);
    if (
      key === 'element' &&
      ((coded && (sides > 1 || rank)) || (typed && /^(?:element|member)$/i.test(each.heading) && !mostly(each, names)))
    )
      give(each, 'ref', { rank: rank ? -0.5 : -1.5 });
    else if (
      key === 'mark' &&
      rank < 0 &&
      mostly(each, names) &&
      (withKey(all, 'mark').length > 1 || !withKey(all, 'element').length)
    )
      give(each, 'description');
  }
  if (!withKey(all, 'element').some((each) => mostly(each, names)))
    for (const each of open(all)) if (share(each, names) > 0.8) give(each, 'description');
  const isMarks = (each: Candidate): boolean =>
    each.index < 2 &&
    new Set(each.cells).size === each.cells.length &&
    mostly(each, (cell) => isCode(cell) && !figureOf(cell));
  const marks = withKey(all, 'mark').some(({ column }) => (column?.rank ?? 0) > -2)
    ? undefined
    : open(all).find(isMarks);
  if (marks) give(marks, 'ref');
  const naming = withKey(all, 'element').sort(
    (a, b) =>
      Number(b.column?.told ?? 0) - Number(a.column?.told ?? 0) ||
      share(b, names) - share(a, names) ||
      (b.column?.rank ?? 0) - (a.column?.rank ?? 0),
  );
  for (const each of naming.slice(1)) {
    const needed =
      (sides < 3 && share(each, (cell) => SIZED.test(String(cell))) > 0) ||
      (!each.column?.rank && !naming[0]?.column?.told && sides < 2);
    if (!needed) each.column = undefined;
  }
}

/** Units are a bill's, or those of the column before them, or of every side, or of the weight. */
function shareUnits(all: Candidate[]): void {
  const units = withKey(all, 'units');
  const places = (test: (column: TableColumn) => unknown): number[] =>
    all.flatMap(({ column }) => (column && test(column) ? column.index : []));
  const isSized = (at: number): boolean => places(({ sized }) => sized).includes(at);
  for (const { column, cells, index } of units) {
    const names = cells.map((cell) => unitAlone(cell) ?? '');
    const every = (dimension: string): boolean => names.every((name) => !name || unitOf(name)?.dimension === dimension);
    const before = all.find((other) => other.index === index - 1)?.column;
    const follows = before?.sized
      ? every('length')
      : before?.gauge !== undefined && !every('length') && names.every(unitOf) && !before.suffix;
    const small = every('length') && names.some((name) => name && name !== 'm');
    const billed = places(({ key }) => key === 'billed');
    if (!column) continue;
    if (billed.length && !small && (!follows || withKey(all, 'rate').length)) column.of = billed;
    else if (follows && (before?.gauge || units.filter((each) => isSized(each.index - 1)).length > 1))
      column.of = [index - 1];
    else
      column.of = every('length')
        ? places(({ sized }) => sized)
        : every('force')
          ? places(({ gauge }) => gauge === 'weight')
          : [];
  }
}

/** `told` holds the headings that people gave in a reply, by column. An empty one takes the column out. */
export function columnsOf(headings: Cell[], rows: SheetRow[], told: Map<number, string>): TableColumn[] {
  const sample = rows.slice(0, SAMPLE);
  const width = Math.max(headings.length, ...[...told.keys()].map((index) => index + 1));
  const all = Array.from({ length: width }, (_, index): Candidate => {
    const heading = excerpt(String(headings[index] ?? ''));
    const cells = sample.flatMap(({ cells: { [index]: cell = '' } }) => (/^[-–—]*$/.test(String(cell)) ? [] : [cell]));
    // In Romanian, a small "l" beside a capital is the width.
    const small = /^l\b/.test(heading) && headings.some((other) => /^L\b/.test(String(other)));
    const single = cells.length > 0 && cells.every((cell) => !/\d.*[x×*/].*\d/.test(String(cell)));
    const own = (single ? singleMeanings : meaningsOf)(
      small ? heading.replace('l', 'b') : String(headings[index] ?? ''),
    );
    const said = told.get(index);
    const meanings =
      said === undefined
        ? own
        : meaningsOf(said).map((each) => ({
            ...each,
            suffix: each.suffix || (each.role === 'number' ? unitIn(heading) : ''),
          }));
    return {
      index,
      heading,
      cells,
      column: columnOf(meanings, index, heading, said === undefined ? {} : { told: true, rank: 2 }),
    };
  }).filter(({ index }) => told.get(index) !== '');

  for (const each of all) if (each.column?.told && each.column.role === 'quantity') each.column.key = 'quantity';
  for (const settle of [
    settleUnits,
    settleSerials,
    guessOthers,
    settleAmounts,
    guessCount,
    settleCounts,
    settleNames,
    shareUnits,
    guessWeight,
  ])
    settle(all);
  const columns = all.flatMap(({ column }) => (column && column.key !== 'other' ? column : []));
  const best = ({ key }: TableColumn): number =>
    Math.max(...columns.filter((other) => other.key === key).map(({ rank = 0 }) => rank));
  const ranked = columns.filter(
    (column) => column.role === 'quantity' || column.key === 'element' || (column.rank ?? 0) === best(column),
  );
  return ranked.filter((column) => column.role !== 'mark' || column === ranked.find(({ role }) => role === 'mark'));
}

const unitIn = (heading: string): string =>
  spelled(heading)
    .split(' ')
    .slice(1)
    .map(unitAlone)
    .findLast((unit) => unitOf(unit ?? '')) ?? '';
