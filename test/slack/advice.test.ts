import { expect, test } from 'vitest';
import { buttons, shown } from '../support/slack/limits.js';
import { PLAIN_SLAB, startPlant } from '../support/slack/plant.js';

test('a form that outlives its response URL, where the bot is no member, is answered in a direct message', async () => {
  const { slack, member, view, last } = await startPlant();
  slack.closed.add('C1');
  await member().command(PLAIN_SLAB);
  await member().tap(last(), /change/i);
  slack.fail('respond', { status: 404 }, 5);
  await member().submit(view(), [[/thickness/i, '250']]);
  expect(last()).toMatchObject({ channel: 'DU1', onlyFor: undefined });
  expect(shown(last())).toMatch(/250 mm.*could not answer where you asked/s);
  expect(buttons(last())).toEqual([]);
});

test('where uploads are off, nobody is told to ask again', async () => {
  const { slack, member, last, design } = await startPlant();
  await design();
  slack.fail('files.getUploadURLExternal', { error: 'file_uploads_disabled' }, 9);
  await member().command('history export');
  expect(shown(slack.messages.findLast(({ text }) => text.includes('disabled')))).toContain('workspace admin');
  await member({ channel: 'DU1' }).share('a.csv', Buffer.from('Mark,Request\nA,slab 5x2x0.2'));
  expect(shown(last())).toContain('workspace admin');
  expect(slack.messages.map(shown).join()).not.toMatch(/Ask for it again|Send the schedule again/);
});

test('in other people’s direct messages, nobody is told to invite the bot', async () => {
  const { slack, member } = await startPlant();
  slack.closed.add('D77');
  await member({ channel: 'D77' }).command(PLAIN_SLAB);
  await member({ channel: 'D77' }).command('Mark\tLength\tWidth\tThickness\nS-01\t5000\t2000\t200');
  expect(slack.messages.map(shown)).toEqual([
    expect.stringMatching(/T-075-0140.*send me a direct message/s),
    expect.stringContaining('in a direct message'),
  ]);
  expect(slack.messages.map(shown).join()).not.toContain('/invite');
});

test('a voice clip gets a request to type it', async () => {
  const { slack, member } = await startPlant();
  await member({ channel: 'DU1' }).share('audio_message.m4a', Buffer.from('…'), '', { mimetype: 'audio/mp4' });
  expect(slack.messages.map(shown)).toEqual([expect.stringContaining('Please type')]);
});
