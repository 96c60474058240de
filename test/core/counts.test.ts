import { expect, it } from 'vitest';
import { read, readReply } from '../../src/core/reading/index.js';
import { pickRange } from '../../src/ranges/index.js';

it.each([
  ['slab 5x2x0.2', 'what centres are the two lifters at', { anchors: 2 }],
  ['slab 5x2x0.2', '150mm thick, 50 of them', { thickness: 150, quantity: 50 }],
  ['bolt tension 8 kN', '18 baseplates like this', { quantity: 18 }],
  ['bolt tension 8 kN', 'got 22 of these to fit', { quantity: 22 }],
  ['hold-down uplift 12 kN', 'got 22 of these to fit', { quantity: 22 }],
])('after "%s", the count in "%s" is no other figure', (request, reply, changes) => {
  const { grammar } = pickRange(request).range;
  expect(readReply(reply, grammar, read(request, grammar).changes).changes).toEqual(changes);
});

it.each([
  ['lintel beam 3000 long 200 wide 300 deep x 30no', { height: 300, quantity: 30 }],
  ['slab 3.8x1.9x0.16 4 anchors quantity 40', { anchors: 4, quantity: 40 }],
  ['slab 5x2x0.2 anchor qty 4', { anchors: 4 }],
  ['col 7000x450x450 25mpa spreader bar crane 8t', { element: 'column', spreader: true, crane: 80 }],
])('reads "%s"', (request, expected) => {
  const { changes, doubts } = read(request, pickRange(request).range.grammar);
  expect(doubts).toEqual([]);
  expect(changes).toMatchObject(expected);
});
