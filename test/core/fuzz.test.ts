import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RANGES } from '../../src/ranges/index.js';
import { bench } from '../support/assistant.js';

// `npm run fuzz` sets these for a long run.
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1060), numRuns: Number(process.env.FUZZ_RUNS ?? 600) };
const TIMEOUT = 30_000 + RUNS.numRuns * 100;

const WORDS = `
  slab wall beam double-T ribbed pipe 5x2x0.2 6x0.3x0.6 4x2.5x160 1x1 x by long wide thick high deep weight volume area
  beta spread angle vertical horizontal site plant demoulding on at and no not without from the left right bottom middle
  n= a= b= q= psi anchors spreader compensating tilting table upright forklift crane oiled steel timber rough opening
  door sill cog flange webs hbb t-slot stainless m20x140 T-075-0140 43842 C30/37 C24 mark kN t kg MPa m mm cm ft in ° " '
  bolt bolts m2 M12x125 tension shear pull design edge edges spacing c/c fixture gap corner hold-down bracket brackets KR
  135 purlin column uplift F1 F2 F4 F5 B= H= e= wind nails screws 4x50 flat two-piece history today show undo why compare
  use defaults page constructor __proto__ , ; : = ( ) * / - + ? { } $& <!channel>`
  .trim()
  .split(/\s+/);

const number = fc.oneof(
  fc.constantFrom(
    '0',
    '1',
    '2',
    '3',
    '4',
    '8',
    '15',
    '25',
    '30',
    '45',
    '100',
    '200',
    '0.2',
    '1,5',
    '5,000',
    '1e9',
    '-1',
    '9'.repeat(330),
  ),
  fc.double({ min: 0, max: 5000, noNaN: true }).map((n) => n.toFixed(2)),
);
const token = fc.oneof(
  { arbitrary: fc.constantFrom(...WORDS), weight: 8 },
  { arbitrary: number, weight: 4 },
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const soup = fc
  .tuple(fc.array(token, { maxLength: 8 }), fc.constantFrom(' ', ' ', ' ', ''))
  .map(([tokens, gap]) => tokens.join(gap));
const example = fc.constantFrom(...RANGES.map((range) => range.example), 'wall 6x3x0.2', 'beam 8x0.4x0.8');
const message = fc.oneof(
  soup,
  fc.tuple(example, soup).map((parts) => parts.join(' ')),
);

function expectSound(reply) {
  expect(reply.text).not.toMatch(/NaN|undefined|Infinity|\[object/);
  JSON.stringify([reply.json, reply.view], (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
    return value;
  });
  for (const { utilisation } of reply.options ?? []) expect(utilisation).toBeLessThanOrEqual(1 + 1e-9);
}

it('never crashes or gives NaN, whatever is said in a thread', { timeout: TIMEOUT }, () => {
  const { send } = bench();
  let threads = 0;
  fc.assert(
    fc.property(fc.array(message, { minLength: 1, maxLength: 3 }), (messages) => {
      const thread = `${threads++}`;
      for (const text of messages) expectSound(send(text, { thread }));
    }),
    RUNS,
  );
});

it('drops no number in silence: one that is added changes the reply', { timeout: TIMEOUT }, () => {
  const { send } = bench({ now: () => 0 });
  const answer = (text) => send(text, { alone: true });
  const unnumbered = (reply) => reply.text.replace(/^#\d+/, '');
  let designs = 0;
  fc.assert(
    fc.property(
      example,
      fc.array(fc.constantFrom(...WORDS), { maxLength: 3 }),
      fc.nat(3),
      fc.constantFrom(['3', '4'], ['17', '19'], ['137', '173']),
      (start, words, at, numbers) => {
        const [first, second] = numbers.map((n) => answer(`${start} ${words.toSpliced(at, 0, n).join(' ')}`));
        if (!first.view) return;
        designs++;
        expect(unnumbered(first)).not.toBe(unnumbered(second));
      },
    ),
    { ...RUNS, numRuns: RUNS.numRuns * 3 },
  );
  expect(designs).toBeGreaterThan(10);
});

// A pattern that backtracks without bound would run into the test's time limit.
it.each([
  '1',
  '1 ',
  '1x',
  '1,',
  '(1+',
  'a',
  'no ',
  '* ',
  '*a ',
  'site ',
  'beta 1 ',
  'site beta 1 ',
  'opening 1x1 ',
  'is ',
  'mark ',
  '43842 ',
  'edge 1 ',
])(
  'answers 4,000 characters of “%s”',
  (piece) => {
    const { send } = bench();
    for (const start of ['', 'history ', ...RANGES.map((range) => `${range.example} `)])
      expectSound(send((start + piece.repeat(4000)).slice(0, 4000), { alone: true }));
  },
  120_000,
);
