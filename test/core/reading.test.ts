import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withTrace } from '../../src/assistant/trace.js';
import { read } from '../../src/core/reading/index.js';
import { pickRange } from '../../src/ranges/index.js';
import { ask } from '../support/assistant.js';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1060), numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
const TIMEOUT = 30_000 + RUNS.numRuns * 100;

/** One input: a value, the ways to say it, and what it must be read as. */
const input = (values, ways, means) =>
  fc.tuple(fc.constantFrom(...values), fc.constantFrom(...ways)).map(([value, way]) => ({
    words: way.replace('#', `${value}`),
    changes: means(value),
  }));
const request = (needed, optional) =>
  fc
    .tuple(fc.tuple(...needed), fc.tuple(...optional.map((each) => fc.option(each))))
    .map((parts) => parts.flat().filter(Boolean))
    .chain((parts) => fc.shuffledSubarray(parts, { minLength: parts.length }));

const lift = request(
  [
    input([3, 4.5, 6], ['slab #x2x0.2', 'slab # m long, 2 m wide, 200 thick', '# by 2 by 0.2 slab'], (length) => ({
      element: 'slab',
      length: length * 1000,
      width: 2000,
      thickness: 200,
    })),
  ],
  [
    input([2, 4], ['# anchors', '# No. lifters', 'number of anchors #'], (anchors) => ({ anchors })),
    input([20, 25, 35], ['# MPa', '#N concrete', 'at least # N/mm2', 'strength #'], (strength) => ({ strength })),
    input([15, 20, 30], ['beta #', '#° from vertical', 'beta up to #'], (beta) => ({ beta })),
    input([7, 8.5], ['weighs # t', 'weight # tonnes'], (tonnes) => ({ weight: tonnes * 10 })),
  ],
);
const bolt = request(
  [input([4, 8.5], ['bolt tension # kN', 'throughbolt # kN pull'], (tension) => ({ tension }))],
  [
    input([3, 6], ['shear # kN', '#kN shear'], (shear) => ({ shear })),
    input([150, 250], ['concrete # thick', '# slab'], (thickness) => ({ thickness })),
    input([90, 120], ['edge #', '# from the edge'], (edge) => ({ edge })),
    input([10, 15], ['# plate', 'fixture #'], (fixture) => ({ fixture })),
  ],
);
const any = fc.oneof(lift, bolt);

const reading = (text) => read(text, pickRange(text).range.grammar);
const meant = (parts) => Object.assign({}, ...parts.map(({ changes }) => changes));
const worded = (parts, extra, at) => {
  const all = parts.map(({ words }) => words);
  return (extra ? all.toSpliced(at % (all.length + 1), 0, extra) : all).join(', ');
};

describe('whatever the order and letter case', { timeout: TIMEOUT }, () => {
  it('each number gets its role', () => {
    fc.assert(
      fc.property(any, fc.boolean(), (parts, loud) => {
        const { changes, doubts } = reading(loud ? worded(parts).toUpperCase() : worded(parts));
        expect({ changes, doubts }).toEqual({ changes: meant(parts), doubts: [] });
      }),
      RUNS,
    );
  });

  it('context changes nothing', () => {
    const context = fc.constantFrom(
      'level 3',
      'drawing 1045-S-203',
      'for Tuesday 14/03/2027',
      'thanks Dave',
      'plot 12',
    );
    fc.assert(
      fc.property(any, context, fc.nat(), (parts, extra, at) => {
        const { changes, doubts } = reading(worded(parts, extra, at));
        expect({ changes, doubts }).toEqual({ changes: meant(parts), doubts: [] });
      }),
      RUNS,
    );
  });

  it('a hazard stops a pass, also in a word that no list has', () => {
    const hazard = fc.constantFrom('lightweight concrete', 'honeycombed', 'zorblite aggregate', 'frost damage');
    fc.assert(
      fc.property(any, hazard, fc.nat(), (parts, extra, at) => {
        expect(['question', 'refusal']).toContain(ask(worded(parts, extra, at)).kind);
      }),
      RUNS,
    );
  });
});

describe('what is said about a value', () => {
  it.each([
    ['four lifters on the drawing, beam 6x0.4x0.5, but make it two', { anchors: 2 }],
    ['slab 5x2x0.2, cubes 24, 19 and 22', { strength: 19 }],
    ['slab 5x2x0.2, slings 30 to 45 from vertical', { beta: 45 }],
    ['slab 3.3x2x0.2 going to level 12', { length: 3300 }],
    ['4x2x0.2 slab for the pit 6 t', { weight: 60 }],
    ['slab 4x2x0.2, the whole order is 96 t', { length: 4000 }],
    ["slab 5x2x0.2, 40 MPa by the time it's lifted on site", { 'strength.site': 40 }],
    ['wall 5x2.6x0.18, lorry at 7, cheers', { length: 5000 }],
    ['door lintel 2100x200x225', { element: 'beam', length: 2100 }],
  ])('%s', (text, changes) => expect(reading(text)).toMatchObject({ changes, doubts: [] }));
});

it('explains each term, with the runner-up for a number', () => {
  const text = 'slab 5x2x0.2 4 anchors 25N';
  const { json, blocks } = withTrace(ask(text), text);
  expect(json.explain.map(({ words }) => words)).toEqual(['slab', '5x2x0.2', '4', 'anchors', '25N']);
  expect(json.explain[2]).toMatchObject({ role: 'anchors = 4', runnerUp: { role: expect.any(String) } });
  expect(JSON.stringify(blocks.slice(-1))).toMatch(/25N +strength = 25, score/);
});
