import { describe, expect, test } from 'vitest';
import { read } from '../../../src/core/reading/index.js';
import { pickRange } from '../../../src/ranges/index.js';
import { timber } from '../../../src/ranges/timber/index.js';

const doubtsOf = (text: string) => read(text, timber.grammar).doubts;

describe('hazards in everyday words', () => {
  test.each([
    'the post has split at the bottom',
    'the timber is wet',
    'the rafter has a long crack',
    'the post is cracked',
    'no idea why the stud snapped',
    'the rafters are poplar',
    'a batten sits in between',
    'some of the nails have popped',
    'we flattened the rib',
    'it stands on cobbles',
    'manure is heaped against it',
    'a hammock hangs off it',
    'the van bumps it',
  ])('“%s” stops a design without the learned model', (remark) => {
    expect(doubtsOf(`hold-down uplift 8 kN, ${remark}`).map(({ alarm }) => alarm)).toContain(true);
  });

  test.each([
    'the studs have no splits',
    'the shed is on Willow Lane',
    'OSB goes on afterwards',
    'brick outer leaf',
    'stud on cracked concrete',
    'we have a palm nailer',
    'timber at 16% moisture content',
  ])('“%s” does not', (remark) => {
    expect(
      doubtsOf(`hold-down uplift 8 kN, ${remark}`).filter(({ alarm, kind }) => alarm || kind === 'refusal'),
    ).toEqual([]);
  });

  test('a moisture content is set aside only when the timber is dry', () => {
    expect(doubtsOf('hold-down uplift 8 kN, moisture content 16%')).toEqual([]);
    expect(doubtsOf('hold-down uplift 8 kN, moisture content 28%')[0]?.message).toContain('28%');
  });
});

describe('a load with no direction', () => {
  test('is uplift beside a word that is none', () => {
    expect(read('bracket 3 kN ticket kiosk', timber.grammar).changes).toMatchObject({ f1: 3 });
  });

  test.each(['acting down', 'outward', 'for a shelf', 'seitlich'])('is asked about beside “%s”', (words) => {
    expect(doubtsOf(`bracket 3 kN ${words}`)[0]?.message).toMatch(/^Which way/);
  });
});

test.each([
  ['5 kN straps for the gable', 'timber'],
  ['angle 4 kN', 'timber'],
  ['tension anchor for a C24 stud, 7 kN', 'timber'],
  ['7kN tension anchor', 'bolt'],
  ['4kN hold down per bolt', 'bolt'],
  ['Generator canopy tie-down bolts: two per bracket, 5 kN tension', 'bolt'],
  ['Shear wall bracket fixing, 6kN tension, 250 thick concrete', 'bolt'],
  ['cleat SC2, 2 anchors at 240, shear 35 kN', 'bolt'],
  ['steel angle to concrete wall, vertical load 6 kN', 'bolt'],
])('“%s” is for %s', (text, kind) => {
  expect(pickRange(text).range.kind).toBe(kind);
});

test.each(['bracket on a purlin, uplift north of 4 kN', 'stud weighs 12 kg, what hold-down'])(
  '“%s” gives no load to design for',
  (text) => {
    expect(doubtsOf(text)).not.toEqual([]);
  },
);

test('a design load that is taken back as SLS gets the load factor, with a note', () => {
  const { changes, notes } = read('flat steel anchor 8 kN uplift ULS. no wait, that one is SLS', timber.grammar);
  expect([changes.f1, changes.f1Ed]).toEqual([8, undefined]);
  expect(notes.join()).toContain('taken as unfactored');
});
