import { expect, it } from 'vitest';
import { read } from '../../../src/core/reading/index.js';
import { lifting } from '../../../src/ranges/lifting/index.js';
import { MAIN } from '../../support/assistant.js';

const changesOf = (words) => read(words, lifting.grammar).changes;

it.each([
  ['beam 8x0.4x0.8', 'HBB'],
  ['wall 7.5x2x0.18', 'tilting table'],
  [`${MAIN} T-013-0065`, 'any product'],
  ['slab 5x2x0.2 varnished timber beta 15 end distance 50 mm', 'propose positions'],
  ['beta 15', 'wall'],
  ['slab 5x2x0.2 weight 1 t', 'calculated weight'],
  ['wall 6x2x0.2 not tilted', 'cast upright'],
  ['slab 5x2x0.2 a=1 b=2 no spreader', 'spreader'],
  ['weight 4 t', 'no demoulding'],
  ['slab 5x2x0.2 HBB black', 'any finish'],
])('the buttons under “%s” set what they say, such as “%s”', (request, offer) => {
  const outcome = lifting.design({ stated: changesOf(request), defaults: {} });
  const buttons = outcome.suggestions ?? outcome.choices;
  expect(buttons.map(({ say }) => say).join('\n')).toContain(offer);
  for (const { say, changes } of buttons) expect(changes, say).toEqual(changesOf(say));
});
