/** Schedules as Slack delivers them, and the replies that correct one. */
import { expect, test } from 'vitest';
import { Connection } from '../../src/store/connection.js';
import { shown } from '../support/slack/limits.js';
import { MENTION } from '../support/slack/member.js';
import { PLAIN_SLAB, startPlant } from '../support/slack/plant.js';

const ROWS = [
  ['Mark', 'Type', 'Length', 'Width', 'Thickness', 'Phase', 'Notes'],
  ['S1', 'slab', '5000', '2000', '200', '3', 'varnished timber beta 15 n=2'],
];
const CSV = Buffer.from(ROWS.join('\n'));
const WALL = Buffer.from('Mark,Type,Length,Height,Thickness,Qty\nW1,wall,6000,3000,200,4');
const DIRECT = { channel: 'DU1' };

/** How many T-075-0140 the latest order file has. Each slab takes two. */
function anchors({ slack }) {
  const order = slack.files.findLast(({ name }) => name.endsWith('order.csv'));
  return Number(/^(?=.*43842).*?,(\d{1,2})(?:,|\r?$)/m.exec(String(order?.bytes))?.[1]);
}

async function sent(bytes = CSV, text = '') {
  const plant = await startPlant();
  const { ts } = await plant.member().share('elements.csv', bytes, `${MENTION} ${text}`);
  return { plant, thread: ts, reply: (words) => plant.member().say(words, ts) };
}

test('cells pasted from a spreadsheet are a schedule, without those struck out', async () => {
  const plant = await startPlant();
  const cell = (text) =>
    /^\d+$/.test(text) ? { type: 'raw_number', value: Number(text) } : { type: 'raw_text', text };
  const struck = (text) => ({
    type: 'rich_text',
    elements: [{ type: 'rich_text_section', elements: [{ type: 'text', text, style: { strike: true } }] }],
  });
  const rows = [ROWS[0].with(5, 'Qty').map(cell), ROWS[1].map(cell), ROWS[1].with(0, 'S2').map(struck)];
  await plant.member().say(MENTION, undefined, { attachments: [{ blocks: [{ type: 'table', rows }] }] });
  expect(anchors(plant)).toBe(6);
  expect(shown(plant.last())).toMatch(/struck/i);
});

test('a snippet with no file name goes by its type', async () => {
  const plant = await startPlant();
  await plant.member(DIRECT).share('Untitled', CSV, '', { filetype: 'csv' });
  expect(anchors(plant)).toBe(2);
});

test('a Slack Connect file is looked up, or its absence explained', async () => {
  const plant = await startPlant();
  const share = (id) =>
    plant
      .member({ home: 'T9' })
      .say(MENTION, undefined, { subtype: 'file_share', files: [{ id, file_access: 'check_file_info' }] });
  plant.slack.shared.set('F7', { id: 'F7', name: 'elements.csv', url_private_download: plant.slack.host(CSV) });
  await share('F7');
  expect(anchors(plant)).toBe(2);
  await share('F8');
  expect([plant.slack.files.length, shown(plant.last())]).toEqual([3, expect.stringMatching(/Slack/)]);
});

test('a reply corrects it, after a restart too, and “undo” takes that back', async () => {
  const { plant, thread, reply } = await sent();
  await plant.restart();
  await reply('column F is the quantity');
  expect([anchors(plant), plant.last().thread]).toEqual([6, thread]);
  await reply('undo');
  expect([anchors(plant), plant.slack.count('download')]).toEqual([2, 1]);
});

test('what is written with the file is its first correction', async () => {
  expect(anchors((await sent(CSV, 'column F is the quantity')).plant)).toBe(6);
});

test('talk is left alone; bad news and a reply that can’t be followed are answered', async () => {
  const { plant, reply } = await sent();
  await reply('thanks, see you tomorrow');
  expect(plant.slack.messages).toHaveLength(1);
  await reply('the cubes failed this morning');
  expect(shown(plant.last())).toContain('may be bad news');
  await reply('column Q is the quantity');
  expect(shown(plant.last())).toContain('no such column');
  expect(plant.slack.files).toHaveLength(3);
});

test('an edited correction still stands, and its author is told', async () => {
  const { plant, reply } = await sent();
  await plant.member().edit(await reply('column F is the quantity'), 'column E is the quantity');
  expect([anchors(plant), shown(plant.last())]).toEqual([6, expect.stringContaining('An edit changes no schedule')]);
});

test('a tap adopts the plans, but only from the latest summary', async () => {
  const { plant, reply } = await sent(WALL);
  const first = plant.last();
  await reply('all on oiled steel');
  const second = plant.last();
  await plant.member().tap(first, /Adopt/);
  expect(plant.slack.files).toHaveLength(6);
  await plant.member().tap(second, /Adopt/);
  expect(shown(plant.last())).toMatch(/1 of 1 row passes.*Plan adopted by/s);
});

test('in a direct message a later design takes the replies that could be for either', async () => {
  const plant = await startPlant();
  const member = plant.member(DIRECT);
  await member.share('elements.csv', CSV);
  await member.say(PLAIN_SLAB);
  await member.say('oiled steel');
  expect(shown(plant.last())).toContain('revision 2');
  await member.say('column F is the quantity');
  expect(anchors(plant)).toBe(6);
});

test('a schedule’s file is dropped after 30 days, and a late reply is told', async () => {
  const { plant, reply } = await sent();
  await plant.restart((path) => new Connection(path).exec('UPDATE schedules SET at = at - 31 * 86400000').close());
  await plant.member(DIRECT).share('other.csv', CSV);
  await reply('column F is the quantity');
  expect(shown(plant.last())).toContain('I keep one for 30 days');
});
