import { describe, expect, it } from 'vitest';
import { ask, bench } from '../../support/assistant.js';
import { changes, doubts, reading, SLAB } from './read.js';

const DISC = { element: 'round slab', diameter: 1800, thickness: 200 };
const COLUMN = { element: 'column', length: 6000, width: 300, height: 500 };
const STAIR = { element: 'stair', steps: 12, width: 1200, rise: 175, going: 250, waist: 150 };
const PIPE = { element: 'pipe', diameter: 900, thickness: 100, length: 2500 };

describe.each([
  [
    DISC,
    [
      'round slab diameter 1800 thickness 200',
      'round slab 1800 dia x 200',
      '1800 dia x 200 cover slab',
      'circular lid 1.8 m across 200 thick',
      'round slab 1.8 x 0.2',
      'round slab 1.8x1.8x0.2',
      'cover slab Ø1800 x 200',
      'lid dia 1800x200',
      'circular base 900 radius, 200 deep',
    ],
  ],
  [
    COLUMN,
    [
      'column 6x0.3x0.5',
      'column 300x500x6000',
      'column 300 x 500, 6 m tall',
      '6 m column 300x500',
      'column 300 wide 500 deep 6 m high',
    ],
  ],
  [
    STAIR,
    [
      'stair 12 steps, width 1200, rise 175, going 250, waist 150',
      'stair flight 12 treads 175 rise 250 going 150 waist 1.2 m wide',
      '12 steps rise 175 going 250 waist 150 1200 wide',
      'stair 12 risers, 175 riser, 250 tread, 150 thick waist, 1.2 m wide, 3 m long',
    ],
  ],
  [
    PIPE,
    [
      'pipe diameter 900, thickness 100, length 2.5 m',
      'pipe 900 bore, 100 wall, 2.5 m long',
      'concrete pipe 900 dia x 2.5 m, wall thickness 100',
      '900 pipe 2.5 m long 100 thick',
    ],
  ],
])('%j', (expected, texts) => {
  it.each(texts)('%s', (text) => {
    expect(changes(text)).toEqual(expected);
    expect(ask(text).kind).toBe('lift');
  });
});

it('lays a square column down, and reads an opening in a round slab', () => {
  expect(changes('400 square column 6 m high')).toEqual({ ...COLUMN, width: 400, height: 400 });
  expect(changes('1800 dia x 200 cover slab with 600 square opening in the centre')).toMatchObject({
    ...DISC,
    openings: [{ width: 600, height: 600 }],
  });
});

it.each([
  ['round slab 3x2x0.2', /plain rectangular/],
  ['slab 3x3x0.2 for the circular tank', /plain rectangular/],
  ['column 450 diameter 5 m high', /plain rectangular/],
  ['round slab 1800 dia x 200 with a 600 dia opening in the middle', /only rectangular openings/],
  ['stair 12 steps 1200 wide rise 170 going 280 waist 175 with a landing', /whole lift weigh/],
  ['slab 2x1x0.2 with 3 steps', /plain rectangular/],
])('asks about %s', (text, cause) => expect(doubts(text)).toMatch(cause));

it.each([
  [DISC, 'make the slab 250 thick', { element: 'round slab', thickness: 250 }],
  [DISC, 'make it 2100', { diameter: 2100 }],
  [DISC, 'add 300 to the diameter', { diameter: 2100 }],
  [DISC, 'make it 2 m square', { element: 'slab', length: 2000, width: 2000, diameter: null }],
  [SLAB, 'round slab, 1800 dia', { element: 'round slab', diameter: 1800, length: null, width: null }],
  [COLUMN, 'make it 7 m high', { length: 7000 }],
  [COLUMN, 'a metre taller', { length: 7000 }],
  [COLUMN, '450 square', { width: 450, height: 450 }],
  [STAIR, '14 steps, going 280', { steps: 14, going: 280 }],
  [PIPE, 'wall 120', { thickness: 120 }],
])('%j, %s', (earlier, text, expected) => expect(changes(text, earlier)).toEqual(expected));

it("keeps a stair's measures while it asks for the rest", () => {
  const reply = bench().thread('stair 12 steps');
  expect(reply('1200 wide, rise 175, going 250').text).toContain('I need its waist');
  expect(reply('150').kind).toBe('lift');
});

describe('by its proportions', () => {
  it.each([
    ['lid 2x1x0.15', { element: 'slab', thickness: 150 }],
    ['pile cap 3x0.6x0.6', { element: 'beam' }],
    ['coping 1.2x0.45x0.1', { element: 'slab' }],
    ['sill 2x0.25x0.15', { element: 'beam', width: 250, height: 150 }],
    ['parapet 4x1.1x0.2', { element: 'wall', height: 1100 }],
    ['parapet 6x0.5x0.3', { element: 'beam', width: 300, height: 500 }],
    ['block 1.6x0.8x0.8', { element: 'slab' }],
    ['block 2 m long 1.2 m high 300 thick', { element: 'wall', height: 1200 }],
  ])('%s', (text, expected) => {
    expect(changes(text)).toMatchObject(expected);
    expect(reading(text).notes.join()).toContain(`taken as a ${expected.element}`);
  });

  it('is not how a wall is taken', () => {
    expect(changes('wall 6x0.5x0.3')).toMatchObject({ element: 'wall', height: 500 });
    expect(changes('wall 2x6x0.2')).toMatchObject({ length: 2000, height: 6000 });
  });
});

const BEAM = { element: 'beam', length: 7000, width: 300, height: 500 };
const TALL = { element: 'wall', length: 2000, height: 3000, thickness: 200 };

it.each([
  ['beam L x H x B = 7000 x 500 x 300', BEAM],
  ['beam 7 x 0.5 x 0.3 m (LxHxW)', BEAM],
  ['beam (B x H x L) 300x500x7000', BEAM],
  ['beam L/H/D 700/50/30 cm', BEAM],
  ['beam LxHxB (cm): 700x50x30', BEAM],
  ['beam h/b = 50/30 cm, L 7 m', BEAM],
  ['beam L x W x D 7000 x 300 x 500', BEAM],
  ['wall H x L x T 3000 x 2000 x 200', TALL],
  ['wall 2000 x 3000 x 200 (L x H x T)', TALL],
  ['wall H x W x T 3 m x 2 m x 200 mm', TALL],
  ['slab T x W x L 200 x 2000 x 5000', SLAB],
])('follows the legend of “%s”', (text, expected) => expect(changes(text)).toEqual(expected));

it('does not take the digit of a mark for a count', () => {
  expect(changes('wall W1 precast 2x3x0.2')).toEqual({ ...TALL, mark: 'W1' });
});
