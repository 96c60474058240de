/** What the assistant needs of a product range. A new range implements this and is listed in ranges/index.ts. */

import type { Answers } from './answer.js';
import type { Columns } from './columns.js';
import type { Doubt } from './doubt.js';
import type { Views } from './drawing/frame.js';
import type { Changes, Inputs, KeyOf, Values } from './inputs.js';
import type { Grammar, Parse, Span } from './reading/index.js';
import type { Figure } from './reply/figure.js';
import type { DesignView } from './reply/view.js';
import type { Supply } from './supply.js';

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
  /** The parts of the message that it went by. */
  read: Span[];
  /** No other range can be meant by them. */
  certain?: boolean;
}

export interface Range<V extends Values = Values> {
  /** The JSON `kind` of its designs. */
  kind: string;
  name: string;
  grammar: Grammar<V>;
  /** A whole request, shown in help and used to try a channel's defaults. */
  example: string;
  /** The fields that the form shows, in order. The rest go in its last, free line. */
  form: readonly KeyOf<V>[];
  /** Its columns in a schedule. Without this, a column headed by a field's label fills that field. */
  columns?: Columns;
  /** Beside the product, the inputs that can't change once it is cast or fitted. */
  builtIn?: readonly KeyOf<V>[];
  /** What else is fixed once a design is built, such as where its anchors are. */
  builtAs?(view: DesignView): Changes<V>;
  /** `brief` lets it leave out the other ways for a design that needs none, as a schedule's row shows only the best. */
  design(inputs: Inputs<V>, brief?: boolean): DesignView | Doubt;
  /** `facts` is a file in catalog/. `subjects` are its families of products, as that file and the question's vocabulary name them. */
  maker?: { name: string; facts: string; subjects: readonly string[] };
  /** Without this, only what any design's view holds can be asked about. */
  answers?: Answers<V>;
  /** Without this, its products can't be stocked. */
  supply?: Supply;
  /** Draws the figure of one of its designs. It is asynchronous so that fonts load only when needed. */
  sketch?(figure: Figure): Promise<Views>;
  /** The products of this range that a message names or describes. */
  lookUp(parse: Parse, soldElsewhere: (size: string) => boolean): Found;
  /** Whether a bare size, such as "M12", names one of its products. */
  sells?(size: string): boolean;
  /** Everything that it sells. Loads and validates its tables. */
  products(): Product[];
}
