/** What the assistant needs of a product range. A new range implements this and is listed in index.ts. */
import type { Grammar, Reading } from '../parse/read.js';
import type { Scan } from '../parse/scan.js';
import type { DesignView } from '../reply/view.js';
import type { Doubt, Inputs } from '../request/inputs.js';

export interface Product {
  designation: string;
  productNumber?: string;
}

/** One article in a look-up, in the finishes or variants that were asked for. */
export interface Entry {
  title: string;
  lines: string[];
  products: Product[];
}

export interface Found {
  entries: Entry[];
  /** Names that look like this range's but are not in it, each with the nearest that are. */
  missing: { words: string; nearest: string[] }[];
}

export interface Range {
  /** The JSON `kind` of its designs. */
  kind: string;
  name: string;
  grammar: Grammar;
  /** A whole request, shown in help and used to try a channel's defaults. */
  example: string;
  /** The fields that the form shows, in order. The rest go in its last, free line. */
  form: readonly string[];
  /** How surely normalised, lower-case text is for this range: 0 not at all, 1 a hint, 2 or more by name. The highest wins. */
  claim(text: string): number;
  /** Whether a message in a thread is a request in its own right, which inherits nothing. */
  isWhole(reading: Reading, text: string): boolean;
  design(inputs: Inputs): DesignView | Doubt;
  /** Claims the products and attributes of this range that the text names. */
  lookUp(scan: Scan): Found;
  /** Everything that it sells. Loads and validates its tables. */
  products(): Product[];
}
