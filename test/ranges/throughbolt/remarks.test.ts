import { expect, it } from 'vitest';
import { ask } from '../../support/assistant.js';

it.each([
  ['the forklifts clip that upright most weeks', /forklifts clip/],
  ['holes are stood full of rainwater', /full of rainwater/],
  ['bolts came out of the skip', /out of the skip/],
  ['for a punch press', /punch press/],
  ['there is a rubber mat under the plate', /rubber/],
  ['slab only went down on Tuesday', /cube strength/],
  ['plate is up on its nuts', /How big is the gap/],
])('asks about “%s”', (remark, cause) =>
  expect(ask(`M12 bolt 6 kN shear, ${remark}`)).toMatchObject({ kind: 'question', text: expect.stringMatching(cause) }),
);

it.each([
  ['M12 bolt 6 kN shear, at the fire station', /design shear 8\.4 kN/],
  ['M12 bolt 6 kN shear, slab went down on Tuesday, cube strength 30 MPa', /design shear 8\.4 kN/],
  ['M12 bolt 2 kN shear, plate 10 on its nuts, stand-off 20', /design shear 2\.8 kN/],
  ['M12 7 kN for a gazebo leg', /Throughbolt.*9\.8 kN/],
  ['bolt 8 kN shear, sorry I mean pull-out not shear', /design tension 11\.2 kN/],
  ['bolt, no idea if the 6 kN pull is factored', /design tension 8\.4 kN/],
  // 4 × 7 × 1.4
  ['every one of the four bolts takes 7 kN shear, spacing 200', /design shear 39\.2 kN/],
  // 20 × 1.4
  ['4 bolts at 150, 5 kN tension each, so 20 kN total', /design tension 28 kN/],
  ['4 bolts at 150, 20 kN total shear, so 5 kN per bolt', /design shear 28 kN/],
])('designs “%s”', (text, reading) => expect(ask(text).text).toMatch(reading));

it.each([
  '4 bolts at 150, 5 kN tension each, so 30 kN total',
  '4 bolts at 150, 5 kN tension each, 20 kN total shear',
  '4 bolts at 150, 5 kN tension each plus 20 kN total',
])('does not take “%s” as one load', (text) => expect(ask(text).kind).toBe('question'));
