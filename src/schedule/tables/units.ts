/** The units in headings and cells. */
import type { Unit } from '../../language/token.js';
import { amountIn } from '../../language/tokens.js';
import { remembering } from '../remember.js';

export const unitOf = remembering((text): Unit | undefined => (text ? amountIn(`1000 ${text}`)?.unit : undefined));

/** The amount in base units, when the text is a number with a unit and nothing more. */
export function measured(text: string): number | undefined {
  const quantity = amountIn(text);
  return quantity?.unit && quantity.value;
}

/** A heading's suffix as its unit, if it begins with one, and the rest. "kg/m" is a unit too. */
export function unitAndRest(suffix: string): [unit: string, rest: string] {
  const [first = '', ...others] = suffix.split(' ');
  return unitOf(first.split('/')[0] ?? '') || unitOf(first) ? [first, others.join(' ')] : ['', suffix];
}
