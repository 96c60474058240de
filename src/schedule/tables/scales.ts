/** Settles from a table's own figures what its headings leave open: units, and whether a figure is for one element or the line. */
import type { Bulk } from '../../core/columns.js';
import { pace } from '../limits.js';
import { agrees, eachOf, HEAVIEST, priceAgrees } from '../rows/checks.js';
import { type Measure, measureOf } from '../rows/figures.js';
import { figureOf } from '../rows/numbers.js';
import { requestOf } from '../rows/request.js';
import { cellOf, wordsOf } from '../rows/words.js';
import type { Basis } from './headings.js';
import type { TableColumn } from './roles.js';
import type { Entry, Table } from './table.js';
import { unitAndRest } from './units.js';

const SAMPLE = 24;
/** No element is this many centimetres long. */
const SURELY_MILLIMETRES = 2500;
/** The unit of the long sides, and that of the short ones. */
const SYSTEMS = [
  ['cm', 'cm'],
  ['m', 'cm'],
  ['ft', 'inches'],
  ['inches', 'inches'],
] as const;
const WEIGHT_UNITS = ['kg', 't', 'kN', 'lb'];

interface Trial {
  entry: Entry;
  count: number;
  bulk: Bulk;
}

const isBare = (column: TableColumn, entries: Entry[]): boolean =>
  !unitAndRest(column.suffix)[0] && entries.some((entry) => /^[\d\s.,'x×*/]+$/.test(String(cellOf(entry, column))));

/** The rows that have a whole size when the table has these columns. */
function trialsOf(entries: Entry[], table: Table): Trial[] {
  return entries.flatMap((own) => {
    const entry = { ...own, table };
    const { counts, measures, faults, ...row } = wordsOf(entry);
    const { range, stated } = requestOf(row, []);
    const bulk = !faults.length && !range.columns?.unlikely?.(stated) && range.columns?.bulk?.(stated);
    const count =
      (counts.find(({ column }) => column.key === 'quantity') ?? counts[0])?.value ??
      (measures.some(({ column }) => !column.gauge) ? 0 : 1);
    return bulk ? [{ entry, count, bulk }] : [];
  });
}

interface Fit {
  suffix: string;
  basis?: Basis;
  /** How many rows have a figure, how many of those agree with their size, and how many are heavier but possible. */
  given: number;
  agreeing: number;
  heavier: number;
  /** The counts of the agreeing rows. */
  counts: number[];
}

function fitOf(column: TableColumn, trials: Trial[], suffix: string, basis: Basis | undefined): Fit {
  const fit: Fit = { suffix, basis, given: 0, agreeing: 0, heavier: 0, counts: [] };
  for (const { entry, count, bulk } of trials) {
    const cell = cellOf(entry, column);
    const measure = cell === '' ? undefined : measureOf(cell, { ...column, suffix, basis }, entry.table.signs);
    if (!measure || 'fault' in measure || measure.unitless) continue;
    const each: Measure = eachOf(measure, count, bulk);
    const expected = bulk[each.gauge];
    fit.given++;
    if (agrees({ value: each.value, slack: Math.min(each.slack, 0.2 * expected) }, expected, bulk.gross))
      fit.agreeing = fit.counts.push(count);
    else if (each.gauge === 'weight' && each.value > expected && each.value <= HEAVIEST * expected) fit.heavier++;
  }
  return fit;
}

/** A figure is taken for the line's total only where that can't be chance: one row of two might as well be twice as heavy. */
function bestFit(column: TableColumn, trials: Trial[], units: string[]): Fit | undefined {
  const bases: (Basis | undefined)[] = column.basis ? [column.basis] : [undefined, 'total'];
  const fits = bases.flatMap((basis) => units.map((unit) => fitOf(column, trials, unit, basis)));
  const isProved = ({ basis, counts }: Fit): boolean =>
    basis === column.basis ||
    counts.filter((count) => count > 1).length > 1 ||
    counts.some((count) => count > HEAVIEST);
  return fits.filter(isProved).sort((a, b) => b.agreeing - a.agreeing || b.heavier - a.heavier)[0];
}

const hasRowUnits = ({ columns }: Table, { index }: TableColumn): boolean =>
  columns.some(({ of }) => of?.includes(index));

/** How many rows a weight or a volume bears out. One with no unit proves nothing, as kilograms and millimetres scale as tonnes and centimetres do. */
function support(trials: Trial[], gauges: TableColumn[]): number {
  return Math.max(0, ...gauges.map((column) => bestFit(column, trials, [column.suffix])?.agreeing ?? 0));
}

async function settleSizes(entries: Entry[], table: Table, trials: Trial[]): Promise<boolean> {
  const gauges = table.columns.filter(({ gauge, unnamed }) => !unnamed && (gauge === 'weight' || gauge === 'volume'));
  const bare = table.columns.filter((column) => column.sized && isBare(column, entries) && !hasRowUnits(table, column));
  if (!bare.length || !gauges.length || support(trials, gauges) > entries.length / 4) return false;
  const middle = bare.filter(({ key }) => key === 'width' || key === 'height').slice(0, 2);
  const found = new Map<string, { columns: TableColumn[]; rows: number }>();
  for (const [long, short] of SYSTEMS) {
    for (let choice = 0; choice < (long === short ? 1 : 2 ** middle.length); choice++) {
      const isLong = (column: TableColumn): boolean =>
        column.key === 'length' || (middle.includes(column) && Boolean(choice & (1 << middle.indexOf(column))));
      const columns = table.columns.map((column) =>
        bare.includes(column)
          ? { ...column, suffix: isLong(column) ? long : short, source: 'schedule.from-weights' }
          : column,
      );
      found.set(columns.map(({ suffix }) => suffix).join(), {
        columns,
        rows: support(trialsOf(entries, { ...table, columns }), gauges),
      });
      await pace();
    }
  }
  const [best, next] = [...found.values()].sort((a, b) => b.rows - a.rows);
  if (!best || best.rows < entries.length / 2 || best.rows === next?.rows) return false;
  table.columns = best.columns;
  return true;
}

/** A guessed column, or an area, that most rows do not bear out is something else, and is not used. */
function settleGauge(column: TableColumn, table: Table, entries: Entry[], trials: Trial[]): TableColumn[] {
  if (hasRowUnits(table, column)) return [column];
  const bare = column.gauge === 'weight' && isBare(column, entries);
  const sure = trials.filter(({ entry }) => !bare || !wordsOf(entry).unitDoubt);
  const fit = bestFit(column, sure, bare ? WEIGHT_UNITS : [column.suffix]);
  const holds =
    fit !== undefined &&
    (column.unnamed
      ? fit.agreeing >= 2 && fit.agreeing > fit.given / 2
      : fit.given > 0 && fit.agreeing + fit.heavier >= fit.given / 2);
  if (!holds) return (column.guessed || column.gauge === 'face') && !column.told ? [] : [column];
  const found = bare || fit.basis !== column.basis;
  return [{ ...column, suffix: fit.suffix, basis: fit.basis, source: found ? 'schedule.from-sizes' : column.source }];
}

export async function settleScales(table: Table, all: Entry[]): Promise<void> {
  const sides = table.columns.filter(({ sized, role, suffix }) => sized && role === 'number' && !suffix);
  table.millimetres = all.some((entry) =>
    sides.some((column) => (figureOf(cellOf(entry, column))?.values[0] ?? 0) > SURELY_MILLIMETRES),
  );
  const step = Math.ceil(all.length / SAMPLE);
  const entries = all.filter((_, i) => i % step === 0);
  const prices = entries.flatMap((entry) => priceAgrees(entry) ?? []);
  table.priced = prices.filter(Boolean).length > prices.length / 2;
  if (!table.columns.some(({ gauge }) => gauge)) return;
  let trials = trialsOf(entries, table);
  if (await settleSizes(entries, table, trials)) trials = trialsOf(entries, table);
  table.columns = table.columns.flatMap((column) =>
    column.gauge ? settleGauge(column, table, entries, trials) : column,
  );
}
