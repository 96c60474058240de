import { expect, it } from 'vitest';
import { type Text, wrap } from '../../src/core/drawing/text.js';

/** Subscripts come back in [brackets] and powers in {braces}. */
function lines(text: Text, width = 500): string[] {
  return wrap(text, width, { size: 10 }).map((labels) =>
    labels.map(({ text: run, y }) => (y > 10 ? `[${run}]` : y < 10 ? `{${run}}` : run)).join(''),
  );
}

it.each([
  ['N_Rd,s = n × N⁰_Rd,s', 'N[Rd,s] = n × N⁰[Rd,s]'],
  ['min(F_G, h_ef/c)', 'min(F[G], h[ef]/c)'],
  ['d^α h_ef^β β_N^1.5', 'd{α} h[ef]{β} β[N]{1.5}'],
  ['(h/h_min)^(2/3)', '(h/h[min]){(2/3)}'],
  ['F_2/3,d', 'F[2/3,d]'],
  ['hole_depth', 'hole_depth'],
])('sets %s', (notation, expected) => expect(lines({ notation })).toEqual([expected]));

it('leaves plain text as it is', () => expect(lines('W_01^2')).toEqual(['W_01^2']));

it('keeps a number with its unit', () => expect(lines('carries 36.4 kN', 70)).toEqual(['carries', '36.4 kN']));
