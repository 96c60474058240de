/** What a range tells of its products, so that a channel can stock them and a design can do without one. */
import type { Span } from '../language/token.js';
import type { Changes, Values } from './inputs.js';
import type { Product } from './range.js';
import type { DesignView } from './reply/view.js';

/** A product's name or number in a message. */
export interface Mention extends Span {
  /** It may be a whole size: "T-050". */
  name: string;
  /** What chooses it in a design. */
  changes: Changes;
  /** The designations that it may mean. None when there is no such product. */
  products: string[];
  nearest(): string[];
}

export type Need = Product & { quantity: number };

export interface Supply {
  mentions(text: string): Mention[];
  /** Every designation that a name covers, in any finish. */
  named(name: string): string[];
  /** The keys of the fields that choose a product by name. */
  keys: readonly string[];
  /** What a product's name says of the sort that is wanted, which still holds once that product is out. */
  sort?(name: string): Values;
  /** The kind of another range whose products its designs also use. */
  standsOn?: string;
  /** What one passing design needs that has no number, and so is not in its `order`. */
  unnumbered?(view: DesignView): Need[];
}

/** Keeps the order of the rest. */
export const stockedFirst = <T>(items: T[], stock: string[] | undefined, designation: (item: T) => string): T[] =>
  stock
    ? items.toSorted((a, b) => Number(stock.includes(designation(b))) - Number(stock.includes(designation(a))))
    : items;
