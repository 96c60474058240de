/** Binds each number to the label beside it, or to the field that its unit alone implies. */

import { type Dimension, QUANTITY, type Quantity, START, toQuantity } from '../../language/quantity.js';
import { question } from '../doubt.js';
import type { Recogniser, Scan, Span } from './scan.js';

export interface Measure {
  key: string;
  dimension: Dimension;
  /** Regular expressions for the label before the number ("thickness 200") and after it ("200 thick"). */
  before?: string;
  after?: string;
  /** A number with this dimension's unit needs no label. */
  byUnit?: boolean;
  /** Narrows the quantities that it takes. */
  only?: (quantity: Quantity) => boolean;
  /** Converts a number that has no unit; undefined asks for one. Without this, it is in base units already. */
  bare?: (number: number) => number | undefined;
}

const LINK =
  '(?:[ =:@~≈(]|- |\\b(?:is|are|of|at|to|be|will|should|now|only|just|about|around|approx\\.?|approximately|roughly|max\\.?|maximum|up to|equals?)\\b){0,24}';
const ANY_QUANTITY = new RegExp(`${START}${QUANTITY}(?![.,/^-]?\\d)`, 'g');
const MINUS = /(?:^|[^a-z\d)])-$/;
/** "5.000 kg" is five tonnes to some and five kilograms to others. */
const DOTTED_THOUSANDS = /^[1-9]\d{0,2}\.\d{3} ?(?:kg|kilo|lb|pound|mm|n\b|psi)/;

interface Compiled {
  measure: Measure;
  before: RegExp | undefined;
  after: RegExp | undefined;
}

function longest(candidates: Compiled[], length: (entry: Compiled) => number): Compiled | undefined {
  let best: Compiled | undefined;
  let most = 0;
  for (const entry of candidates) {
    const size = length(entry);
    if (size > most) [best, most] = [entry, size];
  }
  return best;
}

function record(scan: Scan, measure: Measure, quantity: Quantity, span: Span, text: string): void {
  const value = quantity.unit || !measure.bare ? quantity.value : measure.bare(quantity.number);
  const [words, keys] = [scan.quote(span), [measure.key]];
  if (value === undefined) {
    const units = measure.dimension === 'force' ? ['kN', 't', 'kg'] : [];
    const choices = units.map((unit) => ({
      label: `${text} ${unit}`,
      say: words.replace(text, `${text} ${unit}`),
      match: unit === 't' ? '^t(on(ne)?s?)?$' : `^${unit}$`,
    }));
    scan.doubts.push(question('reading.unit', { words }, { keys, choices }));
  } else if (DOTTED_THOUSANDS.test(text) || !Number.isFinite(value)) {
    scan.doubts.push(question('reading.number', { words }, { keys }));
  } else {
    scan.set(measure.key, value, span);
    if (quantity.unit?.note) scan.note(quantity.unit.note);
  }
}

/** Numbers bind from left to right, so "pull 8 kN shear 5 kN" and "8 kN pull 5 kN shear" read alike. */
export function measures(table: Measure[]): Recogniser {
  const compiled = table.map((measure) => ({
    measure,
    before: measure.before ? new RegExp(`(?<![a-z])(?:${measure.before})${LINK}$`) : undefined,
    // A label followed by "=" belongs to the next number.
    after: measure.after ? new RegExp(`^[ -]*(?:${measure.after})(?![a-z]| ?[=:] ?\\d)`) : undefined,
  }));

  return (scan) =>
    scan.take(ANY_QUANTITY, ([text], number) => {
      const minus = scan.before(number.start, MINUS) ? 1 : 0;
      const start = number.start - minus;
      const read = toQuantity(text);
      const quantity = minus ? { ...read, number: -read.number, value: -read.value } : read;
      const fitting = compiled.filter(
        ({ measure }) =>
          (!quantity.unit || quantity.unit.dimension === measure.dimension) && measure.only?.(quantity) !== false,
      );
      const left = ({ before }: Compiled): number => (before && scan.before(start, before)?.[0].length) || 0;
      const right = ({ after }: Compiled): number => (after && scan.after(number.end, after)?.[0].length) || 0;
      // Digits inside a word, as in "S12" or "B-2", are a name and not a measure.
      const inWord = scan.before(start, /[a-z]-?$/) !== null;
      const labelled = longest(fitting, left);
      const entry =
        labelled ??
        (inWord
          ? undefined
          : (longest(fitting, right) ?? fitting.find(({ measure }) => measure.byUnit && quantity.unit)));
      if (!entry) return false;

      // "thickness 200 thick" says it twice; in "width 2 width 3" the second label has a number of its own.
      const echo = right(entry);
      const end =
        labelled && scan.after(number.end + echo, /^ ?\d/) && scan.before(number.end + echo, entry.before ?? /$^/)
          ? number.end
          : number.end + echo;
      const span = { start: start - left(entry), end };
      record(scan, entry.measure, quantity, span, text);
      scan.claim(span);
      return true;
    });
}
