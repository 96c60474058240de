/** The plain forms mean the same side by side, in any order, as they do between commas. */
import { describe, expect, it } from 'vitest';
import { readPassing } from '../../src/core/reading/passing.js';
import { LIFT_GRAMMAR } from '../../src/ranges/lifting/reading/grammar.js';
import { BOLT_GRAMMAR } from '../../src/ranges/throughbolt/reading/grammar.js';
import { TIMBER_GRAMMAR } from '../../src/ranges/timber/reading/grammar.js';

/** The forms in one list are for one input, so a request has at most one of them. */
const LIFT = [
  ['4 anchors'],
  ['n=4'],
  ['spreader'],
  ['slings 3 m', 'slings 6 m'],
  ['crane capacity 5 t'],
  ['sling capacity 10 t'],
  ['quantity 24', 'quantity 4'],
  ['job 2231'],
  ['mark S-01'],
  ['not T-075-0140'],
  ['25 MPa'],
  ['beta 15'],
  ['oiled steel'],
  ['forklift'],
  ['tilting table'],
  ['weight 9 t'],
];
const FIXING = [['quantity 24', 'quantity 4'], ['job 2231'], ['edge 100'], ['C25/30'], ['wind']];
const REQUESTS = [
  ['slab 5x2x0.2', LIFT_GRAMMAR, LIFT],
  ['column 6x0.4x0.4', LIFT_GRAMMAR, LIFT],
  ['wall 6x3x0.2', LIFT_GRAMMAR, LIFT],
  ['round slab diameter 1800 thickness 200', LIFT_GRAMMAR, LIFT],
  ['bolt tension 8 kN', BOLT_GRAMMAR, [...FIXING, ['4 bolts spacing 150'], ['fixture 12']]],
  ['hold-down uplift 12 kN', TIMBER_GRAMMAR, [...FIXING, ['C24']]],
];
const RUNS = 300;

const pairsOf = (inputs) =>
  inputs.flatMap((first) =>
    inputs.filter((second) => second !== first).flatMap((second) => first.flatMap((a) => second.map((b) => [a, b]))),
  );

function runsOf(inputs, seed) {
  let state = seed;
  const below = (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  return Array.from({ length: RUNS }, () => {
    const left = [...inputs];
    return Array.from({ length: 3 + below(Math.min(6, inputs.length - 2)) }, () => {
      const [forms] = left.splice(below(left.length), 1);
      return forms[below(forms.length)];
    });
  });
}

function inputsOf(text, grammar) {
  const { changes, doubts } = readPassing(text, grammar, {}, {});
  const values = Object.entries(changes).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  return [...values.sort(), ...doubts.map(({ message }) => `asks: ${message}`)];
}

function misread(request, grammar, runs) {
  return runs.flatMap((forms) => {
    const [bare, parted] = [' ', ', '].map((gap) => inputsOf([request, ...forms].join(gap), grammar));
    const [wrong, lost] = [
      bare.filter((each) => !parted.includes(each) || each.startsWith('asks')),
      parted.filter((each) => !bare.includes(each)),
    ];
    return wrong.length || lost.length
      ? [`${request} ${forms.join(' ')}: ${wrong.join(' ')}, for ${lost.join(' ')}`]
      : [];
  });
}

describe.each(REQUESTS)('%s, without commas', (request, grammar, inputs) => {
  it('reads every pair of plain forms', () => {
    expect(misread(request, grammar, pairsOf(inputs))).toEqual([]);
  });

  it('reads longer runs of them', () => {
    expect(misread(request, grammar, runsOf(inputs, 2231 + request.length))).toEqual([]);
  }, 60_000);
});
