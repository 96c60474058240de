/** Terwa T-slot anchors, each joined to its rows of the capacity and reinforcement tables. */
import { z } from 'zod';
import { CatalogError, cell, figures, lazy, loadTable, type Table } from '../../../core/index.js';

const { positive } = cell;
const anchor = z.string().regex(/^T-\d{3}-\d{4}$/);
const productNumber = z.string().regex(/^\d{5}$/);

const productRow = z.strictObject({
  ...figures('group length head shaft foot'),
  anchor,
  black: productNumber,
  hot_dip: productNumber,
  stainless: cell.optional(productNumber),
});

const groupRow = z.strictObject({
  ...figures('group clutch recess_radius cover mesh edge_bar axial_stirrups axial_stirrup_d axial_stirrup_l1'),
  ...figures('angled_stirrups angled_stirrup_d angled_stirrup_l1 pull_bars pull_bar_d pull_bar_length'),
});

const capacityRow = z.strictObject({
  ...figures('thickness axial15 angled15 f25 f35 spacing'),
  anchor,
  restored: cell.words,
});
const beamRow = capacityRow.extend({ min_height: positive });

export type TSlotRow = z.infer<typeof capacityRow>;

export interface TSlotAnchor {
  system: 'T-slot';
  name: string;
  group: number;
  length: number;
  diameters: { head: number; shaft: number; foot: number };
  numbers: { black: string; 'hot-dip': string; stainless: string | undefined };
  details: z.infer<typeof groupRow>;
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
    const { anchor: name, group, length, head, shaft, foot, black, hot_dip, stainless } = product;
    const own = <Row extends TSlotRow>({ source, rows }: Table<Row>): Table<Row> => ({
      source,
      rows: rows.filter((row) => row.anchor === name).sort((a, b) => a.thickness - b.thickness),
    });
    const details = groups.rows.find((row) => row.group === group);
    if (!details) throw new CatalogError(`catalog/terwa/t-slot-groups.csv has no row for ${product.anchor}.`);
    return {
      system: 'T-slot',
      name,
      group,
      length,
      diameters: { head, shaft, foot },
      numbers: { black, 'hot-dip': hot_dip, stainless },
      details,
      slab: own(slabs),
      beam: own(beams),
      reinforcedWall: own(walls),
    };
  });
});
