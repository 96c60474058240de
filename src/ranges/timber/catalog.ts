/** BB hold-downs, storey connectors, KR angle brackets and concrete flat steel anchors. */
import { z } from 'zod';
import { CatalogError, cell, figures, lazy, loadTable } from '../../core/index.js';

export const CONNECTOR_TYPES = ['hold-down', 'storey connector', 'bracket', 'flat anchor'] as const;
export type ConnectorType = (typeof CONNECTOR_TYPES)[number];

const n = cell.positive;
const maybe = cell.optional(n);
const list = cell.words.pipe(z.array(n));
const text = z.string();

const fastenerRow = z.object({ kind: z.enum(['nails', 'screws']), diameter: n, length: n, thread: n, shear: n });
const holdDownRow = z.object({
  ...figures('pieces thickness tension kt_concrete kt_timber'),
  family: text,
  lengths: list,
  holes: list,
  washer: text,
  plate: text,
  plate_tension: maybe,
  plate_kt_concrete: maybe,
  plate_kt_timber: maybe,
});
const flangeRow = z
  .object({ flange: text, e: cell.number, only: text, tension: n, counts: list, effective: list })
  .refine((row) => row.counts.length === row.effective.length, 'needs an effective number for each count');
const zebraRow = z.object({ holes: text, effective: n, shear: n, narrow: z.stringbool() });
const bracketRow = z.object({
  name: text,
  member: z.enum(['purlin', 'column']),
  count: n,
  f1: n,
  f1_pair: n,
  f23: maybe,
  f23_pair: maybe,
  f45_pair: maybe,
  kt_concrete: n,
  kt_timber: n,
  thickness: n,
  washer: n,
  holes: list,
  nails: text,
  screws: text,
});
const f4Row = z.object({ name: text, height: n, steel: n, timber: maybe });
const f5Row = z.object({ name: text, width: n, height: n, capacity: n, kt: n });
const flatRow = z.object({
  ...figures('thickness nail bending tension least_count'),
  lengths: list,
  nails: text,
  screws: text,
});
const partRow = z.object({ name: text, steel: text, thickness: n, vertical: text, horizontal: text, width: text });

export type FastenerRow = z.infer<typeof fastenerRow>;
export type Part = z.infer<typeof partRow>;

/** Nominal sizes in mm. A flat strap has no foot. */
export interface Shape {
  leg: number;
  foot: number;
  width: number;
  thickness: number;
}

interface Named {
  designation: string;
  /** Every name that picks it, the designation last. */
  names: string[];
  part: Part;
  shape: Shape;
}

export type HoldDown = Named & { type: 'hold-down'; row: z.infer<typeof holdDownRow> };
type StoreyConnector = Named & { type: 'storey connector' };
export type Bracket = Named & {
  type: 'bracket';
  rows: z.infer<typeof bracketRow>[];
  f4: z.infer<typeof f4Row>[];
  f5: z.infer<typeof f5Row>[];
};
export type FlatAnchor = Named & { type: 'flat anchor'; row: z.infer<typeof flatRow> };
export type Connector = HoldDown | StoreyConnector | Bracket | FlatAnchor;

export const fasteners = lazy(() => loadTable('bb/fasteners.csv', fastenerRow).rows);
export const flanges = lazy(() => loadTable('bb/flanges.csv', flangeRow).rows);
export const zebraScrews = lazy(() => loadTable('bb/zebra-screws.csv', zebraRow).rows);
export const parts = lazy(() => loadTable('bb/parts.csv', partRow).rows);

function midway(range: string): number {
  const [least = 0, most = least] = range.split(' to ').map(Number);
  return Math.round((least + most) / 2);
}

/** A name of four figures is leg × foot × width × thickness. */
function shapeOf({ name, vertical, horizontal, width, thickness }: Part): Shape {
  const sides = /(\d+)x(\d+)x(\d+)x\d/.exec(name)?.slice(1).map(Number);
  const [leg = 0, foot = 0, across = 0] = sides ?? [vertical, horizontal, width].map(midway);
  return { leg, foot, width: across, thickness };
}

/** By a flange's name in flanges.csv. Its lengths differ in nothing else. */
export function flangeShape(flange: string): Shape {
  const mark = flange.replace(/^(\d+) mm$/, 'x$1x').toLowerCase();
  const part = parts().find(({ name }) => /^(?:Vertical|Storey)/.test(name) && name.toLowerCase().includes(mark));
  if (!part) throw new CatalogError(`catalog/bb/parts.csv has no row for the ${flange} flange.`);
  return shapeOf(part);
}

function called(designation: string, ...others: string[]): Named {
  const part = parts().find(({ name }) => name === designation);
  if (!part) throw new CatalogError(`catalog/bb/parts.csv has no row for ${designation}.`);
  return { designation, names: [...others, designation], part, shape: shapeOf(part) };
}

function holdDowns(): HoldDown[] {
  const { rows } = loadTable('bb/hold-downs.csv', holdDownRow);
  const isShared = (length: number): boolean => rows.filter(({ lengths }) => lengths.includes(length)).length > 1;
  return rows.flatMap((row) =>
    row.lengths.map((length): HoldDown => {
      const designation = row.family.replace(' Lx', ` ${length}x`);
      // "KR 460" is made in two thicknesses. The two-piece types go by their full names: "KR 95" is the angle bracket.
      const short = isShared(length) ? [designation.replace(/x.*/, '')] : [];
      const others = row.pieces === 1 ? [row.family, ...short] : [];
      return { type: 'hold-down', row, ...called(designation, ...others) };
    }),
  );
}

function brackets(): Bracket[] {
  const { rows } = loadTable('bb/brackets.csv', bracketRow);
  const [f4, f5] = [loadTable('bb/brackets-f4.csv', f4Row).rows, loadTable('bb/brackets-f5.csv', f5Row).rows];
  return [...new Set(rows.map((row) => row.name))].map((name) => {
    const own = (row: { name: string }): boolean => row.name === name;
    return { type: 'bracket', rows: rows.filter(own), f4: f4.filter(own), f5: f5.filter(own), ...called(name) };
  });
}

function flatAnchors(): FlatAnchor[] {
  return loadTable('bb/flat-anchors.csv', flatRow).rows.flatMap((row) =>
    row.lengths.map((length): FlatAnchor => {
      const [name, section] = [`Flat anchor ${length}`, `x40x40x${row.thickness}`];
      return { type: 'flat anchor', row, ...called(name + section, `Flat anchor L${section}`, name) };
    }),
  );
}

/** Lightest first within each type. */
export const connectors: () => Connector[] = lazy(() => [
  ...holdDowns(),
  { type: 'storey connector', ...called('Storey connector 353x40x3') },
  ...brackets(),
  ...flatAnchors(),
]);

export const connectorsNamed = (name: string): Connector[] => connectors().filter(({ names }) => names.includes(name));
