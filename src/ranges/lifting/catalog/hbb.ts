/** Terwa HBB and HBB-SHORT sockets, each joined to the table rows that rate it. */
import { z } from 'zod';
import { CatalogError, cell, figures, lazy, loadTable, type Table } from '../../../core/index.js';

const { positive } = cell;
const productNumber = z.string().regex(/^\d{5}$/);

const productRow = z.strictObject({
  anchor: z.string().regex(/^HBB (M|Rd)\d+x\d+$/),
  range: z.enum(['long', 'short']),
  thread: z.enum(['M', 'Rd']),
  size: positive,
  length: positive,
  group: positive,
  thread_depth: cell.optional(positive),
  bolt: z.string().min(1),
  zinc: productNumber,
  hot_dip: productNumber,
  stainless: productNumber,
});

const wallRow = z.strictObject(figures('size length thickness mesh_layers mesh edge_bars edge_bar_d f15 f25'));
const axialRow = wallRow.extend({ spacing: positive });
const diagonalRow = axialRow.extend(figures('diagonal_d diagonal_length ths25'));
const tiltingRow = wallRow.extend(
  figures('turning_d turning_length turning_height turning_radius lateral_d lateral_length'),
);
const tiltBarRow = z.strictObject(figures('size d length height'));
const slabRow = z.strictObject(
  figures('size length thickness_s thickness_rated spacing edge f25 mesh diagonal_d diagonal_length'),
);

type Sourced<Row> = Row & { source: string };
export type HbbWallRow = Sourced<z.infer<typeof wallRow>>;

export interface HbbAnchor extends Omit<z.infer<typeof productRow>, 'anchor' | 'zinc' | 'hot_dip' | 'stainless'> {
  system: 'HBB';
  name: string;
  numbers: { zinc: string; 'hot-dip': string; stainless: string };
  /** A row is absent where its table does not rate this anchor. */
  slab?: Sourced<z.infer<typeof slabRow>>;
  axial?: Sourced<z.infer<typeof axialRow>>;
  diagonal?: Sourced<z.infer<typeof diagonalRow>>;
  tilting?: Sourced<z.infer<typeof tiltingRow>>;
  tiltBar: z.infer<typeof tiltBarRow>;
}

function rowOf<Row>({ source, rows }: Table<Row>, test: (row: Row) => boolean): Sourced<Row> | undefined {
  const row = rows.find(test);
  return row && { source, ...row };
}

export const hbbAnchors: () => HbbAnchor[] = lazy(() => {
  const slabs = loadTable('terwa/hbb-short-slabs.csv', slabRow);
  const axial = loadTable('terwa/hbb-axial.csv', axialRow);
  const diagonal = loadTable('terwa/hbb-diagonal.csv', diagonalRow);
  const tilting = loadTable('terwa/hbb-tilting.csv', tiltingRow);
  const tiltBars = loadTable('terwa/hbb-tilt-bars.csv', tiltBarRow);
  return loadTable('terwa/hbb-products.csv', productRow).rows.map((product) => {
    const { anchor: name, zinc, hot_dip, stainless, ...sizes } = product;
    const { range, size, length } = sizes;
    // A wall row rates sockets of its thread size that are at least as long as the one it names.
    const rates = (row: { size: number; length: number }): boolean => row.size === size && row.length <= length;
    const tiltBar = tiltBars.rows.find((row) => row.size === size);
    if (!tiltBar) throw new CatalogError(`catalog/terwa/hbb-tilt-bars.csv has no row for ${name}.`);
    return {
      system: 'HBB',
      name,
      ...sizes,

      numbers: { zinc, 'hot-dip': hot_dip, stainless },
      slab: range === 'short' ? rowOf(slabs, (row) => row.size === size && row.length === length) : undefined,
      axial: rowOf(axial, rates),
      diagonal: rowOf(diagonal, rates),
      tilting: range === 'long' ? rowOf(tilting, rates) : undefined,
      tiltBar,
    };
  });
});
