import { catalogVersion, type Found, type Range } from '../core/index.js';
import { marks } from '../core/reading/common.js';
import { Scan } from '../core/reading/scan.js';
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

/** The range that a message is for, how surely, and the text that the ranges judged. */
export function pickRange(message: string): { range: Range; claim: number; text: string } {
  const scan = new Scan(message);
  marks(scan);
  const claims = RANGES.map((range) => ({ range, claim: range.claim(scan.rest), text: scan.rest }));
  return claims.reduce((best, next) => (next.claim > best.claim ? next : best));
}

export const lookUpIn = (range: Range, scan: Scan): Found =>
  range.lookUp(scan, (size) => RANGES.some((other) => other !== range && other.sells?.(size)));

/** Loads and validates every table, and describes the catalogue in a line. */
export function checkCatalog(): string {
  return `${RANGES.reduce((sum, range) => sum + range.products().length, 0)} products, version ${catalogVersion()}`;
}
