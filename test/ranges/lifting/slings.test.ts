import { expect, it } from 'vitest';
import { leastLeg } from '../../../src/ranges/lifting/design/index.js';
import { ask, MAIN } from '../../support/assistant.js';

it('1,465 mm from the centre at 15° needs 5,661 mm', () => {
  const { anchors, centreOfGravity } = ask(MAIN).view.figure;
  expect(leastLeg('slab', anchors, centreOfGravity, 15)).toBe(5661);
});

it.each([
  [MAIN, /^.*Slings at most 15° from the vertical, so legs at least 5\.7 m long\./m],
  // 1,465 / sin 30° = 2,930
  [
    `${MAIN}, site beta 30, site 35 MPa`,
    /15° from the vertical .+ 5\.7 m long\. .+30° from the vertical .+ 3\.0 m long/,
  ],
  // √(1,465² + 586²) / sin 30° = 3,156
  ['slab 5x2x0.2 oiled steel beta 30 4 anchors', /legs at least 3\.2 m long/],
  // 0.293 × 6,000 / sin 30° = 3,516, whatever the wall's height
  ['wall 6x2x0.18 oiled steel beta 30 tilting table', /legs at least 3\.6 m long/],
  [`${MAIN} spreader`, /Slings at most 15° from the vertical\./],
  ['slab 5x2x0.2 oiled steel beta 0', /Slings at most 0° from the vertical\./],
])('%s', (text, line) => {
  expect(ask(text).text).toMatch(line);
});
