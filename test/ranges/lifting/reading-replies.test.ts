import { describe, expect, it } from 'vitest';
import { changes, reading, SLAB } from './read.js';

const RIGGED = { ...SLAB, anchors: 4, spreader: true };

describe('gear that is somewhere else', () => {
  it.each([
    "spreader's on the other site, we'll use 5m chains",
    "the other yard has the spreader, we'll use 5m chains",
    'spreader has been lent to another job, 5m chains',
    'we lent the spreader out, use 5m chains',
    'spreader in use on another job, 5m chains',
    'left the spreader at the other site, 5m chains',
    'spreader under repair, 5m chains',
  ])('is lost, and its place is no stage: %s', (text) => {
    expect(reading(text, RIGGED).changes).toEqual({ spreader: false, slings: 5000 });
  });

  it('is asked about when that is denied', () => {
    expect(reading("spreader isn't on the other site", RIGGED).doubts[0].keys).toEqual(['spreader']);
  });

  it.each(['the 6m chains are on the other site', 'the long chains are on the other site'])('alarms: %s', (text) => {
    const { changes: given, doubts } = reading(text, { ...SLAB, slings: 6000 });
    expect([given, doubts.some(({ alarm }) => alarm)]).toEqual([{}, true]);
  });
});

describe('a change of rigging', () => {
  it('takes a length for an angle, and an angle for a length', () => {
    expect(changes('use 3.5m slings instead of the 30 deg', { ...SLAB, beta: 30 })).toEqual({
      slings: 3500,
      beta: null,
    });
    expect(changes('beta 30 instead of the 6m slings', { ...SLAB, slings: 6000 })).toEqual({ slings: null, beta: 30 });
  });

  it('takes a bare count for the anchors', () => {
    expect(changes('try it with two', RIGGED)).toEqual({ anchors: 2 });
  });
});
