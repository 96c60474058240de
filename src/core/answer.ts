/** What a range can say to a question, once the question's topic (prompts/topics.txt) is known. */
import type { Inputs, Values } from './inputs.js';
import type { DesignView } from './reply/view.js';

/** The fact, in a line or three, and where it is from. */
export interface Answer {
  text: string;
  /** A document and its table. Absent for what the design itself gives. */
  source?: string;
}

/** A question about a design's latest revision. */
export interface Inquiry<V extends Values = Values> {
  text: string;
  /** As it was given. One of an older storage format may lack newer fields. */
  view: DesignView;
  inputs: Inputs<V>;
  /** How many elements or fixings it asks about. */
  quantity?: number;
}

type ByTopic<Asked> = Record<string, (asked: Asked) => Answer | undefined>;

/** Where these give nothing, the answer is the makers' fact on that topic. */
export interface Answers<V extends Values = Values> {
  design: ByTopic<Inquiry<V>>;
  /** From the tables, for the products or sizes that the question's text names, or in brief for all. */
  tables: ByTopic<string>;
  /** Whether the text names one of this range's products or sizes. */
  names(text: string): boolean;
}

/**
 * The last whole multiple of `step` that passes, going from `from`, which passes, towards `limit`. What passes must be
 * one unbroken run. It is `limit` if that passes too.
 */
export function furthest(from: number, limit: number, step: number, passes: (value: number) => boolean): number {
  if (passes(limit)) return limit;
  const way = Math.sign(limit - from);
  const at = (steps: number): number => Number((way * steps * step).toFixed(6));
  const first = Math.floor((way * from) / step + 1e-9);
  let [good, bad] = [first, Math.ceil((way * limit) / step - 1e-9)];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (passes(at(middle))) good = middle;
    else bad = middle;
  }
  return good === first ? from : at(good);
}
