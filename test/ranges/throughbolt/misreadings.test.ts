import { expect, it } from 'vitest';
import { ask, bench } from '../../support/assistant.js';

// Each wording here has a careless reading that would pass something which fails.

it.each([
  // 4 × 6 × 1.4
  ['4 bolts at 150, 6 kN/bolt tension', /design tension 33\.6 kN/],
  ['4 bolts at 150, 6 kN tension a bolt', /design tension 33\.6 kN/],
  ['4 bolts at 150, 6 kN tension on the worst bolt', /design tension 33\.6 kN/],
  ['4 bolts at 150, 6 kN tension each bolt 100 from the edge', /design tension 33\.6 kN/],
  // 20 × 1.4: this "each" belongs to the distance.
  ['4 bolts at 150, 20 kN tension, each bolt 100 from the edge', /design tension 28 kN/],
  ['2 hold-downs R 440, 15 kN/hold-down wind', /design uplift 45 kN/],
  ['bolt 8 kN pull needs to be factored', /design tension 11\.2 kN/],
  ['bolt 3 kN shear, 45 thick sole plate', /timber fixture/],
  ['KR 135 purlin 100x180 2 kN towards the bracket, wind', /Does not pass[\s\S]*F4/],
  ['KR 135 purlin 100x180 4 kN away from the bracket, wind', /Does not pass[\s\S]*F5/],
  ['hold-down 8 kN wind on C16 concrete', /no m2 bolt may be used[\s\S]*Assumed:.*C24/],
  ['hold-down C30 concrete 10 kN wind', /Assumed:.*C24/],
  ['hold-down 10 kN wind to a timber beam', /to the timber not designed/],
])('%s', (text, reading) => expect(ask(text).text).toMatch(reading));

it.each([
  ['bolt 5 kN/m shear at 2000 centres', /along a length/],
  ['bolt 5 kN pull in thermalite', /solid, normal-weight/],
  ['bolt 5 kN pull drilled upwards', /cracked/],
  ['bolt 5 kN pull for a harness', /static/],
  ['4 bolts at 150, 20 kN tension off centre', /through the centre/],
  ['bolt 5 kN shear, plate 10 with spacers', /spacers/],
  ['4 bolts at 100 along the edge, edge 100, 8 kN shear', /layout/],
  ['KR 135 purlin 100x180 2 kN down the slope', /Which way/],
  ['KR 135 purlin 100x180 2 kN sliding', /along the purlin/],
  ['hold-down 10 kN wind smooth nails', /ringed-shank/],
  ['hold-down 8 kN wind on a sole plate', /clamp that too/],
  ['2 KR 135 column uplift 8 kN wind, 6 nails shared', /in each connector/],
  ['2 hold-downs R 440 on the same side, 20 kN wind', /opposite sides/],
])('%s gets no result', (text, cause) => {
  expect(ask(text)).toMatchObject({
    kind: expect.stringMatching(/question|refusal/),
    text: expect.stringMatching(cause),
  });
});

it.each([
  ['bolt 5 kN shear edge 60', "there's another edge at 120", /second edge 120/],
  ['bolt 10 kN pull', 'is that factored?', /Should I change/],
  ['hold-down 8 kN', 'is it wind?', /Should I change.*permanent/],
  // (5 + 3) × 1.5
  ['bolt 5 kN dead and 3 kN live tension', 'tension', /design tension 12 kN/],
  ['KR 135 purlin 100x180 uplift 2 kN wind', 'also 1 kN', /on top of/],
  ['hold-down 8 kN wind', 'can only get 8 nails in', /8 fasteners/],
])('%s, then “%s”', (opening, text, answer) => expect(bench().thread(opening)(text).text).toMatch(answer));

it('leaves a question to a colleague alone', () => {
  expect(bench().thread('bolt 5 kN shear edge 100')('foreman, is the edge 150 on the other one?')).toBeUndefined();
});

it.each([
  ['bolt 3 kN shear, 75 in from the edge', /edge ≥ 75 /],
  // 4 × 25.4
  ['bolt 3 kN shear, 4 in from the edge', /edge ≥ 101\.6 /],
  ['4 bolts 150 square, 10 kN tension', /spacing ≥ 150 /],
  // 2 × 5 × 1.4: this "each" is not the plate's.
  ['2 bolts at 150, tension 5 kN each plate 10', /design tension 14 kN/],
  // 5 × 1.4
  ['2 bolts at 150, tension 5 kN on each leg', /design tension 7 kN/],
  ['bolt uplift 15 kN ULS (10 kN SLS)', /design tension 15 kN/],
  ['bolt in a wall, 5 kN horizontal', /as tension or as shear/],
  ['bolt 5 kN tension, C30/37 or C25/30', /non-cracked C25\/30/],
  ['bolt for a compressor, 3 kN shear', /taken as static/],
  ['Holes in the baseplate are 18mm, one bolt, uplift 5 kN', /Use 1 × m2 M16/],
])('%s', (text, reading) => expect(ask(text).text).toMatch(reading));

it.each([
  ['bolt 8 kN uplift, slab poured yesterday, C30/37', /strength yet/],
  ['bolt 5 kN shear plus whatever the pipe weighs', /no figure/],
  ['bolt shear 3 kN, tension 12 kN, sorry, other way round', /which load is which/],
  ['one bolt in a 300 square pad, 8 kN tension', /opposite edges/],
  ['2 bolts 300 square, 8 kN tension', /spacing of 4 bolts/],
  ['bolt 200 lb per foot shear', /along a length/],
  ['bolt to hang a pipe off the slab above, 2 kN', /cracked/],
  ['bolt 2 kN shear, wall is 100 block', /masonry/],
])('%s gets no design', (text, cause) => {
  expect(ask(text)).toMatchObject({
    kind: expect.stringMatching(/question|refusal/),
    text: expect.stringMatching(cause),
  });
});
