/** The cells that are checked before they are used: counts, and weights, volumes and areas. */
import type { Gauge } from '../../core/columns.js';
import { thousands } from '../format.js';
import type { Cell } from '../read/sheet.js';
import { unitName } from '../tables/glossary.js';
import type { Basis } from '../tables/headings.js';
import type { TableColumn } from '../tables/roles.js';
import { unitAndRest, unitOf } from '../tables/units.js';
import { amountOf, type Fault, fault, isCounted, type Signs, twoReadings } from './cell.js';
import { figureOf, settle } from './numbers.js';

export interface Stated {
  column: TableColumn;
  cell: Cell;
  /** In base units, or as written when it has no unit. */
  value: number;
  /** How far rounding may have moved it. */
  slack: number;
}

export interface Measure extends Stated {
  gauge: Gauge;
  basis?: Basis;
  /** A weight for each square metre, or for each metre. */
  per?: Gauge;
  unitless?: boolean;
}

export const isMeasure = (stated: Stated): stated is Measure => 'gauge' in stated;

const MAX_QUANTITY = 100_000;
const GAUGES: Record<string, Gauge> = { force: 'weight', volume: 'volume', area: 'face', length: 'length' };
const PER: Record<string, Gauge> = { m2: 'face', m: 'length' };
const IMPLIED: Partial<Record<Gauge, string>> = { volume: 'm3', face: 'm2' };

/** Half the last digit that is written. */
const slackOf = (value: number, cell: Cell): number => {
  const written = typeof cell === 'number' || value >= 1000 ? undefined : /[.,](\d+)\D*\d?$/.exec(cell)?.[1];
  return 0.5 * 10 ** -(written ?? String(value).split('.')[1] ?? '').length;
};

export function measureOf(cell: Cell, column: TableColumn, signs: Signs): Measure | Fault | undefined {
  const figure = figureOf(
    typeof cell === 'string' ? cell.replace(/^(?:~|≈|ca?\.|approx\.?|ok\.|cca\.?) ?/i, '') : cell,
  );
  if (!figure) return column.gauge === 'face' ? undefined : fault('schedule.unreadable-cell', column, cell);
  const written =
    figure.rest.normalize('NFKC') || unitAndRest(column.suffix)[0] || IMPLIED[column.gauge ?? 'weight'] || '';
  const [top = '', under] = written.replace(/^psf$/i, 'lb/ft2').split('/').map(unitName);
  const unit = unitOf(top);
  const gauge = unit ? GAUGES[unit.dimension] : column.gauge;
  const per = under === undefined || isCounted(under) ? undefined : (PER[under] ?? (under === 'ft2' ? 'face' : null));
  if (!gauge || (top && !unit) || per === null || (column.gauge && gauge !== column.gauge))
    return fault('schedule.unreadable-cell', column, cell);
  const like = { ...column, like: gauge === 'face' ? 'area' : gauge };
  const value = amountOf(figure, top, like, signs);
  if (value === undefined) return twoReadings(figure, column, cell);
  if (value < 0 || value >= 1e9) return fault('schedule.unreadable-cell', column, cell);
  const factor = (unit?.factor() ?? 1) / (per ? (unitOf(under ?? '')?.factor() ?? 1) : 1);
  const basis = column.gauge ? column.basis : 'total';
  const measure = { column, cell, gauge, per, basis, unitless: !unit };
  // A program writes 0 for what it has not worked out.
  return value ? { ...measure, value: value * factor, slack: slackOf(value, cell) * factor } : undefined;
}

/** A count, or in a bill the measure of the whole line. A quantity with no unit is given as a count even when it is not whole. */
export function quantityOf(cell: Cell, column: TableColumn, signs: Signs): Stated | Measure | Fault | undefined {
  const [, first, sign, second] = /^(\d{1,4}) ?([+x×*]) ?(\d{1,4})$/i.exec(String(cell)) ?? [];
  if (sign)
    return {
      column,
      cell,
      slack: 0,
      value: sign === '+' ? Number(first) + Number(second) : Number(first) * Number(second),
    };
  const figure = figureOf(cell);
  const own = unitName(figure?.rest ?? '');
  if (figure && unitOf(own || column.suffix)) return measureOf(cell, column, signs);
  const unfit = fault('schedule.quantity', column, cell, { most: thousands(MAX_QUANTITY) });
  if (!figure || !isCounted(own)) return unfit;
  const value = settle(figure, signs, isQuantity);
  if (value === undefined) return twoReadings(figure, column, cell);
  return value < 0 || value > 1e9 ? unfit : { column, cell, value: Math.abs(value), slack: slackOf(value, cell) };
}

export const isQuantity = (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= MAX_QUANTITY;

export const notAQuantity = ({ column, cell }: Stated): Fault =>
  fault('schedule.quantity', column, cell, { most: thousands(MAX_QUANTITY) });

/** A price, whatever its currency. Where its decimal sign is in doubt it has both values. */
export const pricesOf = (cell: Cell): number[] =>
  figureOf(typeof cell === 'number' ? cell : cell.replace(/^[^\d-]{1,4}/, ''))?.values ?? [];

const UNITS: Record<Gauge, [string, number]> = {
  weight: ['kN', 1],
  volume: ['m³', 1],
  face: ['m²', 1],
  length: ['m', 1000],
};

/** Without the noise of arithmetic, and to 100 grams or a litre. */
export const rounded = (value: number): number => Number(value.toFixed(3));

export function shown(gauge: Gauge, value: number): string {
  const [unit, size] = UNITS[gauge];
  return `${Number((value / size).toFixed(2))} ${unit}`;
}
