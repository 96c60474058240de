import { catalogVersion, type Found, type Range } from '../core/index.js';
import { claimOf, read } from '../core/reading/index.js';
import { factsOf } from './facts.js';
import { lifting } from './lifting/index.js';
import { throughbolt } from './throughbolt/index.js';
import { timber } from './timber/index.js';

/** The first is taken when the text names none, and wins a tie. */
export const RANGES: readonly [Range, ...Range[]] = [lifting, throughbolt, timber];

export function rangeOf(kind: string): Range {
  const range = RANGES.find((candidate) => candidate.kind === kind);
  if (!range) throw new Error(`There is no "${kind}" range.`);
  return range;
}

export const facts = factsOf(RANGES.flatMap(({ maker }) => maker ?? []));

/** A claim that ends the search. */
const CERTAIN = 12;

/** The range that a message is for, and how surely. */
export function pickRange(message: string): { range: Range; claim: number } {
  let best = { range: RANGES[0], claim: Number.NEGATIVE_INFINITY };
  for (const range of RANGES) {
    const claim = claimOf(message, range.grammar);
    if (claim > best.claim) best = { range, claim };
    if (claim >= CERTAIN) break;
  }
  return best;
}

export const lookUpIn = (range: Range, text: string): Found =>
  range.lookUp(read(text, range.grammar), (size) => RANGES.some((other) => other !== range && other.sells?.(size)));

/** Loads and validates every table, and describes the catalogue in a line. */
export function checkCatalog(): string {
  facts();
  return `${RANGES.reduce((sum, range) => sum + range.products().length, 0)} products, version ${catalogVersion()}`;
}
