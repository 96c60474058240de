/** Both Terwa systems as one list of products: an anchor in one finish, with its number. */
import { z } from 'zod';
import { cell, lazy, loadTable, type Product, type Table } from '../../../core/index.js';
import { type HbbAnchor, hbbAnchors } from './hbb.js';
import { type TSlotAnchor, tSlotAnchors } from './t-slot.js';

export type Anchor = TSlotAnchor | HbbAnchor;
export type System = Anchor['system'];
export const SYSTEMS: readonly System[] = ['T-slot', 'HBB'];
export const FINISHES = ['black', 'zinc', 'hot-dip', 'stainless'] as const;
export type Finish = (typeof FINISHES)[number];

export interface LiftingProduct extends Required<Product> {
  anchor: Anchor;
  finish: Finish;
}

const T_SLOT_SUFFIX: Partial<Record<Finish, string>> = { 'hot-dip': '-TV', stainless: '-SS2' };
const HBB_SUFFIX: Partial<Record<Finish, string>> = { 'hot-dip': ' TV', stainless: ' SS4' };

/** In the order of preference: least load group first, then shortest. */
export const liftingProducts: () => LiftingProduct[] = lazy(() =>
  [...tSlotAnchors(), ...hbbAnchors()]
    .sort((a, b) => a.group - b.group || a.length - b.length)
    .flatMap((anchor) =>
      FINISHES.flatMap((finish) => {
        const productNumber = (anchor.numbers as Partial<Record<Finish, string>>)[finish];
        const suffix = (anchor.system === 'HBB' ? HBB_SUFFIX : T_SLOT_SUFFIX)[finish] ?? '';
        return productNumber ? [{ anchor, finish, productNumber, designation: anchor.name + suffix }] : [];
      }),
    ),
);

export function liftingProduct(productNumber: string): LiftingProduct | undefined {
  return liftingProducts().find((product) => product.productNumber === productNumber);
}

export const HBB_SHORT = 'HBB-SHORT';

/** Whether a name covers an anchor. Without its length ("T-075", "HBB M20") a name covers the whole size. */
export function isNamed(anchor: Anchor, name: string): boolean {
  if (name === HBB_SHORT) return anchor.system === 'HBB' && anchor.range === 'short';
  return anchor.name === name || anchor.name.startsWith(`${name}-`) || anchor.name.startsWith(`${name}x`);
}

export const slingAngles: () => Table<{ beta: number; z: number }> = lazy(() =>
  loadTable('terwa/sling-angles.csv', z.strictObject({ beta: cell.number, z: cell.positive })),
);
