import { expect, it } from 'vitest';
import { lifting } from '../../../src/ranges/lifting/index.js';
import { ask, bench, MAIN } from '../../support/assistant.js';
import { phoneLines } from '../../support/phone.js';

const lead = ({ text }) => text.split('\n').slice(0, 3).join('\n');

it('leads with a plan when only our assumptions fail', () => {
  const reply = ask('wall 6x3x0.2');
  expect(reply).toMatchObject({ verdict: 'fail', options: [] });
  expect(lead(reply)).toMatch(/off a tilting table: 2 × T-100-0680/);
  expect(reply.text).not.toMatch(/do not lift/i);
  expect(reply.suggestions.length).toBeLessThanOrEqual(3);
});

it('says "do not lift" of what people stated', () => {
  expect(lead(ask('slab 8x3x0.16 rough timber beta 45 15 MPa 2 anchors no spreader'))).toMatch(/do not lift/i);
});

it("adopts a plan with one tap, and makes it the channel's default with another", () => {
  const { thread, send } = bench();
  const reply = thread('wall 6x3x0.2');
  const tap = ({ text, command }) => reply(text, { command, addressed: true });
  const adopted = tap(reply.first.actions[0]);
  expect(adopted.text).toMatch(/Cast in at 1240 and 4760/);
  expect(tap(adopted.actions.find(({ label }) => /default/.test(label))).defaults).toEqual({ lift: { table: true } });
  expect(send('wall 6x3x0.2', { thread: 'other' }).verdict).toBe('pass');
});

it('has an uncracked plan for every element that a plant would cast', () => {
  const panels = [100, 130, 180, 250].flatMap((thickness) =>
    [1000, 3500, 6000, 8000].flatMap((length) =>
      [600, 1800, 3000].flatMap((side) => [
        { element: 'slab', length, width: side, thickness },
        { element: 'wall', length, height: side, thickness },
      ]),
    ),
  );
  const bars = [2000, 7000, 12000].flatMap((length) =>
    [300, 450, 800].flatMap((width) => [300, 600, 1000].map((height) => ({ element: 'beam', length, width, height }))),
  );
  for (const stated of [...panels, ...bars]) {
    const design = (changes) => lifting.design({ stated: { ...stated, ...changes }, defaults: {} });
    const plain = design({});
    const { verdict, json } = plain.card.lead.length ? design(plain.suggestions[0]?.changes) : plain;
    expect([verdict, json.bending?.utilisation <= 1, json.anchors <= 8], JSON.stringify(stated)).toEqual([
      'pass',
      true,
      true,
    ]);
  }
});

it('names a thickness that would do where no plan exists', () => {
  const [, thickness] = /No plan of up to eight anchors.* At (\d+) mm thick/.exec(ask('slab 12x3x0.08').text);
  const thicker = ask(`slab 12000x3000x${thickness}`);
  expect(thicker.suggestions[0].outcome).not.toContain('crack');
  expect(thicker.text).not.toContain('No plan');
});

it("fits the README's request on a phone", () => {
  expect(phoneLines(ask(MAIN).text)).toBeLessThanOrEqual(32);
});

it('offers no plan that only adds to another', () => {
  const says = ask('wall 5x3x0.15 beta 15').suggestions.map(({ say }) => say);
  expect(says.filter((say) => say.includes('tilting table'))).toEqual(['tilting table']);
});
