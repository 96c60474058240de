import { expect, it } from 'vitest';
import { applyChanges, say } from '../../src/core/inputs.js';
import { read } from '../../src/core/reading/index.js';
import { plainText } from '../../src/core/reply/plain.js';
import { lifting } from '../../src/ranges/lifting/index.js';
import { bench, FOREMAN, MAIN, PLACE } from '../support/assistant.js';

function open(request = MAIN) {
  const { assistant, thread } = bench();
  const reply = thread(request);
  const context = {
    place: PLACE,
    user: FOREMAN,
    thread: 'thread',
    design: reply.first.created && { number: 1, revision: 1 },
  };
  const form = assistant.form(context);
  const values = Object.fromEntries(form.fields.map(({ id, value }) => [id, value]));
  return { reply, values, submit: (edits) => assistant.submit(context, form.kind, { ...values, ...edits }) };
}

it('is filled with the current inputs', () => {
  expect(open().values).toMatchObject({
    element: 'slab',
    thickness: '200 mm',
    formwork: 'varnished timber',
    strength: '15 MPa',
    more: 'n = 2',
  });
});

it('changes only what was edited, so that an assumption stays one and a change made meanwhile stays too', () => {
  const { reply, submit } = open();
  reply('oiled steel');
  const { inputs } = submit({ thickness: '250', dynamic: 'forklift' }).reply.handover.view;
  expect(inputs.map(({ text, origin }) => `${text}, ${origin}`)).toEqual(
    expect.arrayContaining([
      'thickness 250 mm, stated',
      'flat terrain (ψ 2.5), stated',
      'oiled steel, stated',
      '15 MPa, assumed',
    ]),
  );
});

it('returns an emptied field to its assumption', () => {
  expect(plainText(open().submit({ beta: '' }).reply)).toContain('β 15° → β 30° (assumed)');
});

it.each([
  [{ thickness: 'banana' }, 'thickness', /banana/],
  [{ beta: '50' }, 'beta', /45°/],
  [{ weight: '5 kN' }, 'weight', /weighs 50 kN/],
  [{ thickness: '' }, 'thickness', /How thick/],
  [{ product: 'T-100-0135' }, 'product', /36\.3/],
  [{ more: 'zork 7' }, 'more', /zork 7/],
  [{ beta: '20', more: 'beta 25' }, 'more', /disagrees/],
])('shows the error in %j at its field', (edits, field, message) => {
  expect(open().submit(edits).errors).toEqual({ [field]: expect.stringMatching(message) });
});

it('finishes a request that was waiting for an answer', () => {
  expect(open('slab 5x2 oiled steel').submit({ thickness: '200' }).reply).toMatchObject({
    created: 1,
    json: { weightKN: 50 },
  });
});

it.each([
  'wall 6x3x0.2 door 1x2.1 at 1 m from the right, window 1x1 in the middle, cast upright, mould opened first, delivered flat, weight 8 t, contact area 20 m2',
  'beam 6x0.3x0.6 a=1 b=2 spreader, cog 0.2 m left of centre, q=2.5, density 26 kN/m3, C30/37, hbb stainless rd',
  'slab 5x2x0.2 3 anchors in a triangle, no compensating slings, no demoulding, plant beta 10, site 35 MPa, transport forklift, T-075-0140, mark "North 3"',
  'double-T 8.5 m long, flange 3x0.1, webs 0.35/0.25x0.3, n=4, end distance 1 m, volume 4 m3, M thread',
  'wall 4x2x0.2 tilted by its anchors, cast flat, no tilting table, anchors at 1 m and 3 m, cog 2.1 m from the left, delivered upright',
])('can say back every input of: %s', (text) => {
  const { grammar } = lifting;
  const reading = read(text, grammar);
  expect([reading.doubts, reading.ignored]).toEqual([[], []]);
  const stated = applyChanges(grammar.fields, {}, reading.changes);
  for (const [key, value] of Object.entries(stated))
    expect(read(say(grammar.fields[key], value), grammar, stated).changes).toEqual({ [key]: value });
});
