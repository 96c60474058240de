/** Lengths of elements, where a bare number may be metres or millimetres. */
import { LENGTH, tidy, toQuantity } from '../../../language/quantity.js';

/** Without a unit, up to 30 is metres and more is millimetres. */
export function bareLength(number: number): number {
  return Math.abs(number) <= 30 ? tidy(number * 1000) : number;
}

export function millimetres(text: string): number {
  const { unit, value } = toQuantity(text);
  return unit ? value : bareLength(value);
}

/** One side of a size. Unlike LENGTH it takes a lone "in" when an earlier side was in feet or inches. */
export const SIDE = `(?:(?<=(?:ft|feet|foot|in|['"]) ?(?:x|\\*|by) ?)[\\d.]+ in\\b|${LENGTH})`;
export const BY = '(?: ?(?:x|\\*|by) ?|(?<=met(?:er|re)s?) on )';

export function sideText(text: string): string {
  return text.replace(/ in$/, 'in');
}

/** A unit after the last number covers the others if `plausible` says that the result is; otherwise each stands alone. */
export function sidesOf(texts: string[], plausible: (sides: number[]) => boolean): number[] {
  const quantities = texts.map((text) => toQuantity(sideText(text)));
  const unit = quantities.at(-1)?.unit;
  if (unit && quantities.slice(0, -1).every((quantity) => !quantity.unit)) {
    const covered = quantities.map(({ number, unit: own, value }) => (own ? value : tidy(number * unit.factor())));
    if (plausible(covered)) return covered;
  }
  return texts.map((text) => millimetres(sideText(text)));
}
