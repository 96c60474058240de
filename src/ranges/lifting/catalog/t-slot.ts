/** Terwa T-slot anchors, each joined to its rows of the capacity and reinforcement tables. */
import { z } from 'zod';
import { cell, loadTable, type Table } from '../../../core/table.js';
import { CatalogError } from '../../../errors.js';
import { lazy } from '../../../lazy.js';

const { positive } = cell;
const anchor = z.string().regex(/^T-\d{3}-\d{4}$/);
const productNumber = z.string().regex(/^\d{5}$/);

const productRow = z.strictObject({
  anchor,
  group: positive,
  length: positive,
  head: positive,
  shaft: positive,
  foot: positive,
  black: productNumber,
  hot_dip: productNumber,
  stainless: cell.optional(productNumber),
});

const groupRow = z.strictObject({
  group: positive,
  clutch: positive,
  recess_radius: positive,
  cover: positive,
  mesh: positive,
  edge_bar: positive,
  axial_stirrups: positive,
  axial_stirrup_d: positive,
  axial_stirrup_l1: positive,
  angled_stirrups: positive,
  angled_stirrup_d: positive,
  angled_stirrup_l1: positive,
  pull_bars: positive,
  pull_bar_d: positive,
  pull_bar_length: positive,
});

const capacityRow = z.strictObject({
  anchor,
  thickness: positive,
  axial15: positive,
  angled15: positive,
  f25: positive,
  f35: positive,
  spacing: positive,
  restored: cell.words,
});
const beamRow = capacityRow.extend({ min_height: positive });

export type TSlotRow = z.infer<typeof capacityRow>;
export type TSlotGroup = z.infer<typeof groupRow>;

export interface TSlotAnchor {
  system: 'T-slot';
  name: string;
  group: number;
  length: number;
  diameters: { head: number; shaft: number; foot: number };
  numbers: { black: string; 'hot-dip': string; stainless: string | undefined };
  details: TSlotGroup;
  /** Each table holds this anchor's rows only, thinnest first, and may be empty. */
  slab: Table<TSlotRow>;
  beam: Table<z.infer<typeof beamRow>>;
  reinforcedWall: Table<TSlotRow>;
}

export const tSlotAnchors: () => TSlotAnchor[] = lazy(() => {
  const groups = loadTable('terwa/t-slot-groups.csv', groupRow);
  const slabs = loadTable('terwa/t-slot-slabs.csv', capacityRow);
  const beams = loadTable('terwa/t-slot-beams-and-walls.csv', beamRow);
  const walls = loadTable('terwa/t-slot-reinforced-walls.csv', capacityRow);
  return loadTable('terwa/t-slot-products.csv', productRow).rows.map((product) => {
    const own = <Row extends TSlotRow>({ source, rows }: Table<Row>): Table<Row> => ({
      source,
      rows: rows.filter((row) => row.anchor === product.anchor).sort((a, b) => a.thickness - b.thickness),
    });
    const details = groups.rows.find((row) => row.group === product.group);
    if (!details) throw new CatalogError(`catalog/terwa/t-slot-groups.csv has no row for ${product.anchor}.`);
    return {
      system: 'T-slot',
      name: product.anchor,
      group: product.group,
      length: product.length,
      diameters: { head: product.head, shaft: product.shaft, foot: product.foot },
      numbers: { black: product.black, 'hot-dip': product.hot_dip, stainless: product.stainless },
      details,
      slab: own(slabs),
      beam: own(beams),
      reinforcedWall: own(walls),
    };
  });
});
