/** Cross-checks a row: its count against its line's totals, and its weight, volume and area against its size. */
import type { Bulk, Gauge } from '../../core/columns.js';
import { phrase, type Values } from '../../core/index.js';
import { columnLetter } from '../read/sheet.js';
import type { Entry } from '../tables/table.js';
import { type Fault, fault, isBlank } from './cell.js';
import { isQuantity, type Measure, notAQuantity, pricesOf, rounded, type Stated, shown } from './figures.js';
import { plainNumber } from './numbers.js';
import type { Request } from './request.js';
import { cellOf, type RowWords } from './words.js';

export interface Checked {
  /** Absent when it is not known. */
  quantity?: number;
  /** The stated weight or volume, where the design is to use it. */
  clauses: string[];
  /** The same as inputs, for an element with a whole size. */
  values?: Values;
  faults: Fault[];
  notes: string[];
}

const TOLERANCE = 0.1;
/** Solid steel is about this many times as heavy as concrete. */
export const HEAVIEST = 3;
/** Two figures that one program gave for the same thing agree more closely. */
const CLOSE = 0.02;

/** Whether a figure is what the size gives, with or without its openings. */
export function agrees(
  { value, slack }: Pick<Stated, 'value' | 'slack'>,
  expected: number,
  gross = 1,
  tolerance = TOLERANCE,
): boolean {
  return (
    value + slack >= (1 - tolerance) * expected - 1e-9 && value - slack <= (1 + tolerance) * gross * expected + 1e-9
  );
}

/** For one element. */
export function eachOf(measure: Measure, count: number, bulk: Bulk | undefined): Measure {
  const { per, basis, value, slack } = measure;
  const times = per ? (bulk?.[per] ?? Number.NaN) : basis === 'total' ? 1 / count : 1;
  return { ...measure, value: value * times, slack: slack * times };
}

/** A bill's quantity with no unit, which is the count times the volume, the area, the length or the weight. */
function isLineMeasure(billed: Stated, count: number, bulk: Bulk | undefined): boolean {
  const units = bulk ? [bulk.volume, bulk.face, bulk.length / 1000, bulk.weight / 10] : [];
  return billed.column.key === 'billed' && units.some((each) => agrees(billed, count * each, bulk?.gross, CLOSE));
}

/** A count may be for each floor, or have the mirrored elements beside it. Those are added only to a count of the ones as drawn. */
function withFurther(entry: Entry, { column, value }: Stated): number | Fault {
  let count = value;
  for (const other of column.told || column.basis === 'total' ? [] : entry.table.columns) {
    const cell = cellOf(entry, other);
    const number = /^\d+$/.test(String(cell)) ? Number(cell) : undefined;
    if (other.key === 'times' && number !== undefined && number !== 1) return fault('schedule.multiplied', other, cell);
    if (other.key !== 'further' || number === 0 || isBlank(cell)) continue;
    if (column.key !== 'drawn' || number === undefined) return fault('schedule.further', other, cell);
    count += number;
  }
  return count;
}

function countOf(entry: Entry, row: RowWords, { stated, changed }: Request, bulk: Bulk | undefined): number | Fault {
  const said = stated.quantity === undefined ? undefined : Number(stated.quantity);
  if (said !== undefined && changed.includes('quantity')) return said;
  const counts = row.counts.filter(
    (own) => !row.counts.some((other) => other.column.key === 'quantity' && isLineMeasure(own, other.value, bulk)),
  );
  const [unfit, doubtful] = [
    counts.find(({ value }) => !isQuantity(value)),
    counts.find(({ column }) => column.doubtful),
  ];
  if (unfit) return notAQuantity(unfit);
  if (doubtful)
    return fault('schedule.which-count', doubtful.column, doubtful.cell, {
      letter: columnLetter(doubtful.column.index),
    });
  const values = [
    ...counts.map(({ value }) => value),
    ...(said === undefined || counts.some(({ value }) => value === said) ? [] : [said]),
  ];
  // Two columns with one heading are parts of the quantity, even when they are equal.
  const parts = counts.filter(({ column }) => column.suffix).length > 1;
  if (parts || new Set(values).size > 1)
    return { fault: phrase('schedule.two-quantities', { list: values.join(', ') }) };
  const [count] = counts;
  if (count) return withFurther(entry, count);
  if (said !== undefined) return said;
  const billed = row.measures.find(({ column }) => column.role === 'quantity');
  if (billed)
    return fault('schedule.no-count', billed.column, billed.cell, { measure: shown(billed.gauge, billed.value) });
  const empty = entry.table.columns.find(({ role }) => role === 'quantity');
  return empty ? fault('schedule.no-quantity', empty, '') : 1;
}

/** Whether the line's price is its rate times its quantity. Undefined when it lacks one of them. */
export function priceAgrees(entry: Entry): boolean | undefined {
  const [rates, prices, quantities] = [['rate'], ['price'], ['billed', 'quantity']].map((keys) =>
    entry.table.columns
      .flatMap((column) => (keys.includes(column.key) ? pricesOf(cellOf(entry, column)) : []))
      .filter(Boolean),
  );
  if (!rates?.length || !prices?.length || !quantities?.length) return undefined;
  return rates.some((rate) =>
    quantities.some((quantity) => prices.some((value) => agrees({ value, slack: 0.5 }, rate * quantity, 1, 0.005))),
  );
}

const against = (id: string, { column, cell, gauge }: Measure, expected: number, count: number): Fault =>
  fault(id, column, cell, { expected: shown(gauge, expected), count });

/** Whether a line's total is that of another number of elements. */
function isMiscounted({ value, slack }: Measure, each: number, count: number, tolerance: number): boolean {
  const implied = Math.round(value / each);
  return (
    implied !== count &&
    agrees({ value, slack }, implied * each, 1, tolerance) &&
    !agrees({ value, slack }, count * each, 1, tolerance)
  );
}

function totalFault(total: Measure, others: Measure[], count: number, bulk: Bulk | undefined): Fault | undefined {
  const singles = others.filter(({ gauge, basis, per }) => gauge === total.gauge && basis !== 'total' && !per);
  const [single] = singles;
  if (single) {
    const fits = singles.some(({ value, slack }) =>
      agrees({ value: total.value, slack: total.slack + count * slack }, count * value, 1, CLOSE),
    );
    return fits ? undefined : against('schedule.other-total', total, count * single.value, count);
  }
  const each = bulk?.[total.gauge];
  if (!each) return undefined;
  const heavier = total.gauge === 'weight' && total.value > count * each;
  const wrong = isMiscounted(total, each, count, 0.002) || (!heavier && !agrees(total, count * each, bulk.gross));
  return wrong ? against('schedule.other-total', total, count * each, count) : undefined;
}

/** `measure` is for one element. */
function sizeFault(measure: Measure, count: number, bulk: Bulk): Fault | undefined {
  const { gauge, value, column } = measure;
  const expected = bulk[gauge];
  if (agrees(measure, expected, bulk.gross)) return undefined;
  if (value < expected) return against('schedule.too-little', measure, expected, count);
  if (count > 1 && !column.basis && !measure.per && agrees(measure, count * expected))
    return against('schedule.line-total', measure, expected, count);
  return gauge === 'weight' && value <= HEAVIEST * expected
    ? undefined
    : against('schedule.too-much', measure, expected, count);
}

const greatest = (measures: Measure[], gauge: Gauge): Measure | undefined =>
  measures.filter((measure) => measure.gauge === gauge).sort((a, b) => b.value - a.value)[0];

function used(singles: Measure[], bulk: Bulk | undefined): Pick<Checked, 'clauses' | 'values' | 'notes'> {
  const [weight, volume] = [greatest(singles, 'weight'), greatest(singles, 'volume')];
  const clause = ({ gauge, value, unitless }: Measure): string =>
    `${gauge} ${plainNumber(rounded(value))} ${unitless ? '' : gauge === 'weight' ? 'kN' : 'm3'}`.trim();
  if (!bulk)
    return {
      clauses: [weight, volume].flatMap((each) => (each && Number.isFinite(each.value) ? clause(each) : [])),
      notes: [],
    };
  const taking = (measure: Measure | undefined, notes: string[] = []): ReturnType<typeof used> =>
    measure
      ? { clauses: [clause(measure)], values: { [measure.gauge]: rounded(measure.value) }, notes }
      : { clauses: [], notes };
  // Where only rounding makes it less than the size's, the size's is used.
  const rounding = weight && weight.value < bulk.weight && weight.value + weight.slack >= bulk.weight;
  if (!weight || rounding || weight.value < (1 - TOLERANCE) * bulk.weight)
    return taking(volume && volume.value - volume.slack > bulk.volume ? volume : undefined);
  const fill = { stated: shown('weight', weight.value), derived: shown('weight', bulk.weight) };
  if (weight.value - weight.slack > bulk.weight) return taking(weight, [phrase('schedule.heavier', fill)]);
  return taking(weight, weight.value < (1 - CLOSE) * bulk.weight ? [phrase('schedule.lighter')] : []);
}

export function check(entry: Entry, row: RowWords, request: Request): Checked {
  const { range, stated, changed, doubts } = request;
  const bulk = range.columns?.bulk?.(stated);
  const count = countOf(entry, row, request, bulk);
  const quantity = typeof count === 'number' ? count : undefined;
  // Someone who gives a row's weight or quantity in a reply has settled what the file's figures could not.
  const settled = (measure: Measure): boolean =>
    changed.includes('weight') ||
    changed.includes('volume') ||
    (measure.basis === 'total' && (!quantity || changed.includes('quantity')));
  const measures = row.measures.filter((measure) => !settled(measure) && (bulk || measure.column.gauge));
  const unitless = bulk && measures.find((measure) => measure.unitless);
  const own = measures.filter(
    ({ basis, gauge }) =>
      basis !== 'total' || !measures.some((other) => other.gauge === gauge && other.basis !== 'total'),
  );
  const singles = own.map((measure) => eachOf(measure, quantity ?? 1, bulk));
  const checked = [greatest(singles, 'weight'), ...singles.filter(({ gauge }) => gauge !== 'weight')].flatMap(
    (each) => each ?? [],
  );
  const borneOut =
    bulk &&
    checked.some((measure) => !measure.unitless && !measure.per && agrees(measure, bulk[measure.gauge], bulk.gross));
  const unsure = borneOut ? undefined : row.unitDoubt;
  const unlikely = unsure ?? range.columns?.unlikely?.(stated);
  const disagreements = (): (Fault | undefined)[] => [
    ...measures.map((measure) =>
      measure.basis === 'total' ? totalFault(measure, measures, quantity ?? 1, bulk) : undefined,
    ),
    ...checked.map((measure) => bulk && sizeFault(measure, quantity ?? 1, bulk)),
    entry.table.priced && !changed.includes('quantity') && priceAgrees(entry) === false
      ? { fault: phrase('schedule.other-price') }
      : undefined,
  ];
  const first = unlikely
    ? { fault: unlikely }
    : unitless
      ? fault('schedule.weight-unit', unitless.column, unitless.cell)
      : disagreements().find(Boolean);
  // What the tables leave out is said first, as a hollow slab's weight would only seem too low.
  const refused = doubts.some(({ kind }) => kind === 'refusal');
  const faults = refused ? [] : [...(first ? [first] : []), ...(typeof count === 'number' ? [] : [count])];
  const figures = used(singles, bulk);
  const way = changed.includes('height') ? undefined : range.columns?.taken?.(stated, row.words);
  return { quantity, faults, ...figures, notes: [...(way ? [way] : []), ...figures.notes] };
}
