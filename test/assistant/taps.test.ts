import { expect, it } from 'vitest';
import { bench, MAIN } from '../support/assistant.js';

const CONVERSATIONS = [
  [MAIN],
  [MAIN, 'all options'],
  [MAIN, '250 thick'],
  [MAIN, 'why not HBB?'],
  [`${MAIN} stainless 35 MPa`, 'all options'],
  ['wall 6x3x0.2'],
  ['slab 5x2x0.2 4 anchors beta 15 beta 30'],
  ['slab 500x200x20'],
  ['bolt 30 kN pull, C25/30, concrete 200 thick, edge 100, fixture 12'],
  ['bolt 8 kN pull, C25/30, concrete 200 thick, edge 100, fixture 12', 'all options'],
  ['hold-down uplift 12 kN wind C24'],
  ['hold-down uplift 6 kN wind C24 concrete 250 thick edge 200', 'all options'],
  ['43841'],
  [...Array.from({ length: 11 }, () => MAIN), 'history slabs'],
];

function held(lines) {
  const say = bench({ now: () => 0 }).thread(lines[0]);
  return { say, last: lines.slice(1).reduce((_, line) => say(line, { addressed: true }), say.first) };
}

it.each(CONVERSATIONS.map((lines) => [lines.at(-1), lines]))(
  'each button after “%s” does what its words do',
  (_, lines) => {
    const { actions, design } = held(lines).last;
    const buttons = actions.filter(({ type }) => type === 'say');
    expect(buttons).not.toHaveLength(0);
    for (const { text, command } of buttons) {
      expect(command, text).toBeDefined();
      const tap = (more) => held(lines).say(text, { addressed: true, design, ...more });
      const [typed, tapped] = [tap({}), tap({ command })];
      expect([tapped.text, tapped.json], text).toEqual([typed.text, typed.json]);
    }
  },
);

it('obeys a button by its command, whatever its words', () => {
  const say = bench().thread(MAIN);
  const reply = say('beta 45', { addressed: true, command: { do: 'change', changes: { thickness: 250 } } });
  // 5 × 2 × 0.25 m at 25 kN/m³.
  expect(reply.weightKN).toBe(62.5);
  expect(reply.text).not.toContain('45°');
});
