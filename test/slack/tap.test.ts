import { describe, expect, test } from 'vitest';
import { RANGES } from '../../src/ranges/index.js';
import { buttons, shown } from '../support/slack/limits.js';
import { MODES, startPlant } from '../support/slack/plant.js';
import type { OpenView } from '../support/slack/workspace.js';

const fieldId = (view: OpenView, label: RegExp): string | undefined =>
  view.blocks.find((block) => block.type === 'input' && label.test(block.label.text))?.block_id;

describe.each(MODES)('taps by %s', (mode) => {
  test.each([
    [/options/i, /T-100-/],
    [/working/i, /36\.4/],
  ])('%s is answered in the design’s thread, also after a restart', async (label, answer) => {
    const { slack, member, design, restart } = await startPlant({ mode });
    const card = await design();
    await restart();
    await member({ user: 'U2' }).tap(card, label);
    const replies = slack.messages.slice(1);
    expect(replies.map(shown).join()).toMatch(answer);
    expect(new Set(replies.map(({ thread }) => thread))).toEqual(new Set([card.ts]));
    expect(card.updates).toBe(0);
  });

  test('Change opens the inputs, shows an error at its field, and then revises', async () => {
    const { slack, member, view, design, restart } = await startPlant({ mode });
    const card = await design();
    await member().tap(card, /change/i);
    expect(JSON.stringify(view())).toContain('"initial_value":"200 mm"');
    await restart();

    const { errors = {} } = await member().submit(view(), [[/thickness/i, 'banana']]);
    expect(Object.keys(errors)).toEqual([fieldId(view(), /thickness/i)]);
    expect(slack.messages).toHaveLength(1);

    expect(await member().submit(view(), [[/thickness/i, '250']])).toEqual({ status: 200 });
    expect(slack.messages.slice(1)).toMatchObject([{ thread: card.ts, onlyFor: undefined }]);
    expect(card.text).toContain('62.5 kN');
  });
});

test('a suggested change is one tap', async () => {
  const { member, last, design } = await startPlant();
  const card = await design();
  const suggestion = buttons(card).find(({ value }) => /spreader/.test(value));
  await member().tap(card, suggestion ?? /a suggestion/);
  expect(last()).toMatchObject({ thread: card.ts, onlyFor: undefined });
  expect([card.updates, /HBB M\d+/.test(shown(card))]).toEqual([1, true]);
});

test('Mark as checked names the checker on the card, until the next revision', async () => {
  const { member, design } = await startPlant();
  const card = await design();
  await member({ user: 'U2' }).tap(card, /checked/i);
  expect(shown(card)).toMatch(/checked by <@U2>/i);
  await member().say('make it 250 thick', card.ts);
  expect(shown(card)).toMatch(/unchecked|not checked/i);
});

test('a refused tap is told to its user alone, in the thread that they have open', async () => {
  const { member, last, design } = await startPlant();
  const card = await design();
  await member().say('make it 250 thick', card.ts);
  const overtaken = last();
  await member().say('make it 300 thick', card.ts);
  await member({ user: 'U2' }).tap(overtaken, /undo/i);
  expect(last()).toMatchObject({ thread: card.ts, onlyFor: 'U2' });
  expect(card.text).toContain('75 kN');
});

test('a question is answered by a tap, after a command or in a direct message', async () => {
  const { member, last } = await startPlant();
  const unclear = 'slab 5x2x0.2 varnished timber n=2 sling angle 60 no sketch';
  await member().command(unclear);
  await member().tap(last(), /horizontal/i);
  expect(last()).toMatchObject({ onlyFor: undefined, thread: undefined, text: expect.stringContaining('50 kN') });

  const direct = member({ channel: 'DU1' });
  await direct.say(unclear);
  await direct.tap(last(), /horizontal/i);
  expect(last()).toMatchObject({ channel: 'DU1', thread: undefined, text: expect.stringContaining('50 kN') });
});

test('a revision made from /anchor show goes to the design’s thread, and the asker gets a link', async () => {
  const { slack, member, last, view, design } = await startPlant();
  const card = await design();
  await member().command('show 1');
  await member().tap(last(), /change/i);
  await member().submit(view(), [[/thickness/i, '250']]);
  expect(slack.messages.slice(2)).toMatchObject([{ thread: card.ts, onlyFor: undefined }, { onlyFor: 'U1' }]);
  expect(shown(last())).toContain('/archives/C1/p');
  expect(card.text).toContain('62.5 kN');
});

test('/anchor new opens an empty form, which designs', async () => {
  const { member, last, view } = await startPlant();
  await member().command('new');
  expect(JSON.stringify(view().blocks.filter(({ type }) => type === 'input'))).not.toContain('initial_');
  expect((await member().submit(view())).errors).toBeDefined();
  const ack = await member().submit(view(), [
    [/element/i, 'slab'],
    [/length/i, '5 m'],
    [/width/i, '2 m'],
    [/thickness/i, '200'],
  ]);
  expect(ack).toEqual({ status: 200 });
  expect(last()).toMatchObject({ onlyFor: undefined, thread: undefined, text: expect.stringContaining('50 kN') });
});

test('the empty form opens for the range named, and switches to any other', async () => {
  const { member, view } = await startPlant({
    override: () => ({
      ranges: () => ['lift', 'bolt', 'timber'].map((kind) => ({ kind, name: kind })),
      form: (_, kind = '') => ({ title: 'New design', kind, fields: [{ id: 'load', label: 'Load', value: '' }] }),
    }),
  });
  const kind = (): string => JSON.parse(view().private_metadata ?? '').kind;
  await member().command('new bolt');
  expect(kind()).toBe('bolt');
  const { id } = view();
  for (const range of ['timber', 'lift']) {
    await member().pick(view(), range);
    expect([view().id, kind()]).toEqual([id, range]);
  }
});

test.each([{ channel: 'C2' }, { team: 'T2' }])('no button reaches a design from %j', async (seat) => {
  const { slack, member, design } = await startPlant();
  const card = await design();
  for (const button of buttons(card)) {
    const value = JSON.stringify({ ...JSON.parse(button.value), workspace: 'T1', channel: 'C1' });
    await member(seat).tap(card, { ...button, value });
  }
  expect(slack.messages).toHaveLength(1 + buttons(card).length);
  expect(JSON.stringify(slack.messages.slice(1))).not.toMatch(/36\.4|50 kN/);
  expect([card.updates, slack.views, slack.files]).toEqual([0, [], []]);
});

test('a form submitted from another workspace leaves the design alone', async () => {
  const { slack, member, view, design } = await startPlant();
  const card = await design();
  await member().tap(card, /change/i);
  await member({ team: 'T2' }).submit(view(), [[/thickness/i, '250']]);
  await member().command('show 1');
  expect(card.updates).toBe(0);
  expect(slack.messages.at(-1)?.text).toContain('50 kN');
});

test('a button or a form that cannot be read gets a clear answer', async () => {
  const { member, last, view, design } = await startPlant();
  const card = await design();
  for (const button of buttons(card).slice(0, 1)) await member().tap(card, { ...button, value: '{"design":"1"}' });
  expect(last().text).toContain('cannot read that button');
  await member().tap(card, /change/i);
  const { errors = {} } = await member().submit({ ...view(), private_metadata: '' });
  expect(Object.values(errors)).toEqual([expect.stringContaining('cannot read this form')]);
});

test('the Home tab shows examples and the user’s own designs', async () => {
  const { member, view, design } = await startPlant();
  await design();
  await member().openHome();
  expect(shown(view())).toMatch(/#1\b/);
  await member({ user: 'U2' }).openHome();
  expect(shown(view())).toMatch(/^(?!.*#1\b).*slab/s);
});

test('every range’s form, every example in the help and every button under it is answered within the limits', async () => {
  const { slack, member, last, logs } = await startPlant({ env: { ANCHORBOT_RATE_LIMIT: '0' } });
  for (const { kind } of RANGES) await member().command(`new ${kind}`);
  expect(slack.views.map((view) => JSON.parse(view.private_metadata ?? '').kind)).toEqual(
    RANGES.map(({ kind }) => kind),
  );

  await member().command('help');
  const examples = [...shown(last()).matchAll(/`([^`]+)`/g)].map(([, example = '']) => example);
  expect(examples.length).toBeGreaterThan(5);
  await member().command('defaults no sketch');
  const answers = (): number => slack.messages.length + slack.views.length;
  for (const example of examples.filter((text) => !text.startsWith('defaults'))) {
    await member().command(example);
    const reply = last();
    for (const button of buttons(reply).filter(({ text }) => !/sheet/i.test(text.text))) {
      const before = answers();
      await member().tap(reply, button);
      expect(answers(), `${example}: ${button.text.text}`).toBeGreaterThan(before);
    }
  }
  expect(logs.filter((line) => JSON.parse(line).level >= 50)).toEqual([]);
});
