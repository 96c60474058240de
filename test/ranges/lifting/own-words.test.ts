/** Plans, buttons and forms are sent as the fields' own words, so those must read back as what they say. */
import { expect, it } from 'vitest';
import { type Values, wordsFor } from '../../../src/core/index.js';
import { LIFT_FIELDS, SHAPES } from '../../../src/ranges/lifting/fields.js';
import { SCOPES } from '../../../src/ranges/lifting/request/staged.js';
import { reading, SLAB } from './read.js';

const WALL = { element: 'wall', length: 6000, height: 3000, thickness: 200 };
const ELEMENTS = [
  SLAB,
  WALL,
  { element: 'beam', length: 6000, width: 400, height: 800 },
  { element: 'column', length: 6000, width: 400, height: 500 },
  { element: 'round slab', diameter: 1800, thickness: 200 },
  { element: 'stair', steps: 12, width: 1200, rise: 175, going: 250, waist: 150 },
  { element: 'pipe', diameter: 1200, thickness: 120, length: 2500 },
  { element: 'double-T', length: 8500, flange: [3000, 100], web: [350, 250, 300] },
];

const staged = (base: string, values: number[]) =>
  [base, ...Object.keys(SCOPES).map((scope) => `${base}.${scope}`)].map((key) => [key, values]);
const both = [true, false];

/** What a plan may set. */
const LEVERS = {
  formwork: LIFT_FIELDS.formwork.options,
  table: both,
  siteTilt: both,
  anchors: [2, 4, 8],
  spreader: both,
  compensating: both,
  spacing: [1900],
  slings: [900, 3000, 5700, 15_000],
  'slings.plant': [4000],
  'slings.site': [2500],
  slingRating: [42.5, 50],
  crane: [50, 55, 5000],
  'crane.site': [40, 500],
  ...Object.fromEntries([...staged('beta', [0, 15]), ...staged('strength', [25]), ...staged('dynamic', [1.3])]),
};
const OTHERS = {
  openings: [[{ width: 1000, height: 900, xFrom: 'left', x: 1500, yFrom: 'centre', y: 0 }]],
  weight: [95],
  volume: [3.8],
  density: [26],
  area: [12],
  cog: [2200],
  cogOffset: [-300, 300],
  adhesion: [2.5],
  demoulded: both,
  upright: both,
  tiltUp: both,
  mouldOpened: both,
  bearing: [4],
  inRow: both,
  armA: [1000],
  armB: [2000],
  positions: [[1000, 4000]],
  endDistance: [900],
  concreteClass: ['C30/37'],
  system: LIFT_FIELDS.system.options,
  finish: LIFT_FIELDS.finish.options,
  thread: LIFT_FIELDS.thread.options,
  product: ['T-075-0140'],
  quantity: [24],
  mark: ['S-01'],
  job: ['2231'],
  excluded: [['T-075-0140'], ['T-050', 'HBB M20x140']],
  sketch: both,
};

const settings = (samples): Values[] =>
  Object.entries<unknown[]>(samples).flatMap(([key, values]) => values.map((value) => ({ [key]: value }) as Values));

/** The words that are not read back, with what was read. */
function misread(all: Values[], earlier: Values): string[] {
  return all.flatMap((wanted) => {
    const words = wordsFor(LIFT_FIELDS, wanted);
    const { changes, doubts } = reading(words, earlier);
    const set = Object.entries(changes).filter(([, value]) => value !== null);
    const same = JSON.stringify(set.sort()) === JSON.stringify(Object.entries(wanted).sort());
    return same && !doubts.length ? [] : `${words}: ${JSON.stringify(changes)} ${doubts[0]?.message ?? ''}`;
  });
}

it('has a sample of every field that people can give', () => {
  const sampled = Object.keys(Object.assign({ placed: [], stock: [] }, LEVERS, OTHERS, ...ELEMENTS));
  expect(sampled.sort()).toEqual(Object.keys(LIFT_FIELDS).sort());
});

it('reads every name of an element', () => {
  const names = Object.keys(SHAPES).filter((element) => element !== 'element');
  const wanted = names.map((element) => ({ element }));
  expect(misread(wanted, {})).toEqual([]);
});

it.each(ELEMENTS)('reads a $element whole, and each of its sizes in a thread', (element) => {
  const sizes = Object.entries(element).flatMap(([key, value]) => (key === 'element' ? [] : { [key]: value }));
  const whole = settings(LEVERS).map((setting) => ({ ...element, ...setting }));
  expect(misread([element, ...whole], {})).toEqual([]);
  expect(misread(sizes, element)).toEqual([]);
});

it.each([{}, ...ELEMENTS])('reads each setting alone, after %j', (earlier) => {
  expect(misread(settings({ ...LEVERS, ...OTHERS }), earlier)).toEqual([]);
});

it.each([
  {},
  WALL,
  { ...SLAB, slings: 3000, crane: 100, dynamic: 2.5, strength: 20, anchors: 2, formwork: 'rough timber' },
])('reads any two levers together, after %j', (earlier) => {
  const levers = settings(LEVERS);
  const pairs = levers.flatMap((a) =>
    levers.flatMap((b) => (Object.keys(a)[0] === Object.keys(b)[0] ? [] : { ...a, ...b })),
  );
  expect(misread(pairs, earlier)).toEqual([]);
});

it('reads a whole plan', () => {
  const plan = {
    anchors: 8,
    spreader: true,
    table: true,
    siteTilt: false,
    strength: 35,
    'beta.site': 15,
    slings: 5700,
    'slings.site': 6000,
    formwork: 'oiled steel',
    dynamic: 1.3,
    crane: 200,
    'crane.site': 500,
    slingRating: 112,
  };
  const turns = Object.entries(plan).map((_, i, all) => Object.fromEntries([...all.slice(i), ...all.slice(0, i)]));
  expect(misread(turns, WALL)).toEqual([]);
});
