import { expect, onTestFinished, test, vi } from 'vitest';
import { runSchedule } from '../../src/schedule/index.js';
import { notice } from '../../src/slack/blocks.js';
import { Member } from '../support/slack/member.js';
import { startPlant } from '../support/slack/plant.js';
import { httpWire } from '../support/slack/wire.js';

// A real schedule ends too soon to show progress, so this one lasts until the test ends it.
vi.mock(import('../../src/schedule/index.js'), { spy: true });

test('a long run shows its progress in one message, and the conversation goes on meanwhile', async () => {
  let finish = (): void => undefined;
  const finished = new Promise<void>((resolve) => {
    finish = resolve;
  });
  vi.mocked(runSchedule).mockImplementation(async ({ onProgress }) => {
    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 5000);
    for (let done = 1; done <= 100; done++) onProgress?.(done, 5000);
    clock.mockRestore();
    await finished;
    return { kind: 'schedule', doc: notice('All designed'), files: [], rows: [], order: [] };
  });
  const { slack, bot } = await startPlant();
  onTestFinished(finish);
  const member = new Member(slack, httpWire(bot().port), { channel: 'DU1' });

  await member.share('elements.csv', Buffer.from('Mark'));
  await expect.poll(() => slack.messages[0]?.text, { timeout: 10_000 }).toContain('1 of 5000 rows');
  await member.say('43842');
  await expect.poll(() => slack.messages[1]?.text, { timeout: 10_000 }).toContain('T-075-0140');
  finish();
  await bot().idle();
  expect(slack.messages).toMatchObject([{ text: 'All designed', updates: 2 }, { updates: 0 }]);
});
