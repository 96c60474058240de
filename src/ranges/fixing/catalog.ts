/** Mungo m2 and m2-C throughbolts. */
import { z } from 'zod';
import { CatalogError, cell, figures, lazy, loadTable } from '../../core/index.js';

/** The approved concrete classes, weakest first. */
export const CLASSES = [
  { name: 'C20/25', cube: 25 },
  { name: 'C25/30', cube: 30 },
  { name: 'C30/37', cube: 37 },
  { name: 'C35/45', cube: 45 },
  { name: 'C40/50', cube: 50 },
  { name: 'C45/55', cube: 55 },
  { name: 'C50/60', cube: 60 },
] as const;
export type ConcreteClass = (typeof CLASSES)[number];

const n = cell.positive;
const sizeRow = z.object({
  ...figures('diameter h_ef clearance spanner hole_depth torque h_min c_min s_for_c s_min c_for_s steel_tension'),
  ...figures('steel_shear bending cone gamma_c'),
  size: z.string(),
});
const pullOutRow = z.object({ size: z.string(), 25: n, 30: n, 37: n, 45: n, 50: n, 55: n, 60: n });
const articleRow = z.object({
  product_number: z.string().regex(/^\d{7}$/, 'is not an article number'),
  family: z.enum(['m2', 'm2-C']),
  diameter: n,
  length: n,
  h_nom: n,
  t_fix: n,
  h_ef: n,
  size: z.string(),
  coating: z.string(),
});

/** What all lengths with the same performance share. */
export type BoltSize = z.infer<typeof sizeRow> & { pullOut: Record<ConcreteClass['cube'], number> };

export interface Bolt extends Omit<z.infer<typeof articleRow>, 'size' | 'product_number'> {
  /** "m2-C M12x125". */
  designation: string;
  productNumber: string;
  /** Every name that picks it, from its thread size to its designation. */
  names: string[];
  /** Absent where the sheet gives no performance. */
  size?: BoltSize;
}

export type RatedBolt = Bolt & { size: BoltSize };

export const boltSizes: () => BoltSize[] = lazy(() => {
  const pullOuts = loadTable('mungo/pull-out.csv', pullOutRow).rows;
  return loadTable('mungo/sizes.csv', sizeRow).rows.map((row) => {
    const pullOut = pullOuts.find(({ size }) => size === row.size);
    if (!pullOut) throw new CatalogError(`catalog/mungo/pull-out.csv has no row for ${row.size}.`);
    return { ...row, pullOut };
  });
});

/** Thinnest first, then shortest, then m2 before m2-C. */
export const bolts: () => Bolt[] = lazy(() =>
  loadTable('mungo/articles.csv', articleRow)
    .rows.map(({ product_number: productNumber, ...row }): Bolt => {
      const size = boltSizes().find((each) => each.size === row.size);
      if (row.size && size?.h_ef !== row.h_ef)
        throw new CatalogError(`catalog/mungo/articles.csv: ${productNumber} does not agree with a row of sizes.csv.`);
      const thread = `M${row.diameter}`;
      const name = `${thread}x${row.length}`;
      const designation = `${row.family} ${name}`;
      const family = row.family === 'm2-C' ? ['m2-C', `m2-C ${thread}`] : [];
      return { ...row, size, productNumber, designation, names: [...family, thread, name, designation] };
    })
    .sort((a, b) => a.diameter - b.diameter || a.length - b.length || a.family.length - b.family.length),
);

export const boltsNamed = (name: string): Bolt[] => bolts().filter((bolt) => bolt.names.includes(name));

export const isRated = (bolt: Bolt): bolt is RatedBolt => bolt.size !== undefined;

export const hasRating = (name: string): boolean => boltsNamed(name).some(isRated);

/** Below the 40 mm that the method takes as the least depth of an anchor that stands alone. */
export const isShallow = (bolt: Bolt): boolean => bolt.h_ef < 40;
