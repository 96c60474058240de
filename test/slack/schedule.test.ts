import { expect, test } from 'vitest';
import { MAX_BYTES } from '../../src/schedule/index.js';
import { isSlackAddress } from '../../src/slack/files.js';
import { shown } from '../support/slack/limits.js';
import { MENTION } from '../support/slack/member.js';
import { type Plant, startPlant, startSlack } from '../support/slack/plant.js';

const ROWS = [
  ['Mark', 'Type', 'Length', 'Width', 'Thickness', 'Quantity', 'Anchors', 'Notes'],
  ['S-01', 'slab', '5000', '2000', '200', '3', '2', 'varnished timber beta 15'],
];
const CSV = Buffer.from(ROWS.map((row) => row.join(',')).join('\n'));
const PASTED = ROWS.map((row) => row.join('\t')).join('\n');
const DIRECT = { channel: 'DU1' };

/** Three slabs with two T-075-0140 each. */
function expectOrder({ slack }: Plant, thread: string | undefined): void {
  expect(slack.messages).toMatchObject([{ onlyFor: undefined, updates: 1 }]);
  expect(slack.files.map((file) => file.thread)).toEqual([thread, thread, thread]);
  expect(String(slack.files.find(({ name }) => /order\.csv/.test(name))?.bytes)).toMatch(/^(?=.*43842).*\b6\b/m);
}

test('a file in a direct message gives a summary, results and an order list', async () => {
  const plant = await startPlant();
  await plant.member(DIRECT).share('elements.csv', CSV);
  expectOrder(plant, undefined);
});

test('in a channel a file needs a mention, and is designed once', async () => {
  const plant = await startPlant();
  await plant.member().share('elements.csv', CSV);
  const { ts } = await plant.member().share('elements.csv', CSV, `${MENTION} from the Leeds office`);
  expectOrder(plant, ts);
  expect(plant.slack.count('download')).toBe(1);
  expect(shown(plant.last())).toContain('did not read the words');
});

test('rows can be pasted into a message or a command', async () => {
  const direct = await startPlant();
  await direct.member(DIRECT).say(`\`\`\`${PASTED}\`\`\``);
  expectOrder(direct, undefined);
  const channel = await startPlant();
  await channel.member().command(PASTED);
  expectOrder(channel, channel.last().ts);
});

test('a file that is too large is refused before it is downloaded, or while', async () => {
  const { slack, member } = await startPlant();
  await member(DIRECT).share('big.csv', CSV, '', { size: MAX_BYTES + 1 });
  expect(slack.count('download')).toBe(0);
  await member(DIRECT).share('big.csv', Buffer.alloc(MAX_BYTES + 1, 'a'), '', { size: 1 });
  expect(slack.messages.map(shown)).toEqual(Array(2).fill(expect.stringContaining('larger than 10 MB')));
});

test('a file of another sort, or one that Slack will not give, is explained', async () => {
  const { slack, member } = await startPlant();
  await member(DIRECT).share('drawing.pdf', CSV);
  slack.fail('download', { status: 403 });
  await member(DIRECT).share('elements.csv', CSV);
  expect(slack.messages.map(shown)).toEqual([
    expect.stringMatching(/drawing\.pdf.*CSV or xlsx/s),
    expect.stringContaining('would not let me download'),
  ]);
});

test('the token follows a redirect within Slack, and goes to no other server', async () => {
  const { slack, member, last } = await startPlant();
  const elsewhere = await startSlack();
  for (const address of [elsewhere.host(CSV), slack.host({ redirect: elsewhere.host(CSV) })]) {
    await member(DIRECT).share('elements.csv', CSV, '', { url_private_download: address });
    expect(shown(last())).toContain('kept outside Slack');
  }
  expect(elsewhere.calls).toEqual([]);
  const address = slack.host({ redirect: slack.host(CSV) });
  await member(DIRECT).share('elements.csv', CSV, '', { url_private_download: address });
  expect(slack.files).toHaveLength(3);
});

test.each([
  ['https://files.slack.com/a', true],
  ['https://files.slack-gov.com/a', true],
  ['http://files.slack.com/a', false],
  ['https://files.slack.com:8443/a', false],
  ['https://files.slack.com.example/a', false],
  ['https://files.slack.com@other.example/a', false],
  ['https://notslack.com/a', false],
])('%s counts as Slack: %s', (address, expected) => {
  expect(isSlackAddress(new URL(address), 'https://slack.com/api/')).toBe(expected);
});
