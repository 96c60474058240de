import { expect, test } from 'vitest';
import { MAIN } from '../support/assistant.js';
import { shown } from '../support/slack/limits.js';
import { startPlant } from '../support/slack/plant.js';

test('stock is set before the channel, and the next design leads with it', async () => {
  const { member, last } = await startPlant();
  await member().command('stock T-050-0120 T-100-0150');
  expect(last()).toMatchObject({ channel: 'C1', onlyFor: undefined });
  expect(shown(last())).toMatch(/<@U1> set this channel's stock.*43225.*43273/s);
  await member().command(`${MAIN} no sketch`);
  expect(shown(last())).toMatch(/Use 2 × T-100-0150.*In stock: T-100-0150/s);
});

test("a job's order is posted, by command and from its history", async () => {
  const { member, last } = await startPlant();
  for (const quantity of [24, 3]) await member().command(`${MAIN} job 2231 quantity ${quantity} no sketch`);
  await member().command('order job 2231');
  expect(last()).toMatchObject({ channel: 'C1', onlyFor: undefined });
  expect(shown(last())).toMatch(/54 in all.*43842.*54/s);
  await member().command('history job 2231');
  await member().tap(last(), /Order list/);
  expect(shown(last())).toMatch(/54 in all/);
});
