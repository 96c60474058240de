import { expect } from 'vitest';
import { readPassing } from '../../../src/core/reading/passing.js';
import { LIFT_GRAMMAR } from '../../../src/ranges/lifting/reading/grammar.js';

export const SLAB_WORDS = 'slab 5x2x0.2';
export const SLAB = { element: 'slab', length: 5000, width: 2000, thickness: 200 };

/** As a request, or as a reply to a design that states `earlier`. */
export const reading = (text, earlier = {}) => readPassing(text, LIFT_GRAMMAR, earlier, {});

export const doubts = (text, earlier = {}) =>
  reading(text, earlier)
    .doubts.map(({ message }) => message)
    .join('\n');

export function changes(text, earlier = {}) {
  expect(doubts(text, earlier)).toBe('');
  return reading(text, earlier).changes;
}
