import { expect, it } from 'vitest';
import { timber } from '../../../src/ranges/timber/index.js';

const design = (more) => timber.design({ stated: { connector: 'hold-down', f1Ed: 8, ...more }, defaults: {} });
const kMod = (view) => view.working.flatMap(({ steps }) => steps).find(({ symbol }) => symbol === 'k_mod').value;

it('a stated k_mod replaces the assumed duration and the offer of wind', () => {
  const view = design({ kMod: 0.8 });
  expect(kMod(view)).toBe(0.8);
  expect(view.options).toEqual(design({ duration: 'medium-term' }).options);
  expect(view.options).not.toEqual(design({}).options);
  expect(view.inputs).toContainEqual(expect.objectContaining({ text: 'k_mod 0.8', origin: 'stated' }));
  expect(JSON.stringify(view)).not.toMatch(/permanent|undefined|"wind"/);
});

it.each([
  [0.9, 'long-term', 0.7, true],
  [0.75, 'short-term', 0.75, false],
])('k_mod %d with %s load uses %d', (stated, duration, used, warned) => {
  const view = design({ kMod: stated, duration });
  expect(kMod(view)).toBe(used);
  expect(view.warnings.join().includes(`I used k_mod ${used}`)).toBe(warned);
});

it("refuses more than the service class's greatest", () => {
  expect(design({ kMod: 1, serviceClass: 3 })).toMatchObject({
    kind: 'refusal',
    message: expect.stringContaining('above 0.9'),
  });
  expect(kMod(design({ kMod: 0.9, serviceClass: 3 }))).toBe(0.9);
});
