import { expect, test } from 'vitest';
import type { FormContext } from '../../src/assistant/api.js';
import { shown } from '../support/slack/limits.js';
import { startPlant } from '../support/slack/plant.js';

const CASES = [
  ['a guest from another workspace', {}, { user: 'U2', home: 'T2' }],
  ['a member who is not named', { ANCHORBOT_SIGNERS: 'U7, U1' }, { user: 'U2' }],
] as const;

test.each(CASES)('%s may ask and report, but not sign off or clear', async (_, env, seat) => {
  const { member, last, design } = await startPlant({ env });
  const card = await design();
  const other = member(seat);
  await other.tap(card, /working/i);
  expect(shown(last())).toContain('36.4');
  await other.tap(card, /checked/i);
  await other.say('mark as checked', card.ts);
  expect(shown(card)).not.toMatch(/checked by/i);
  await other.say('the anchor is cracked', card.ts);
  await other.tap(last(), /clear/i);
  await other.say('clear hold 1', card.ts);
  expect(card.text).toContain('ON HOLD');
  await member({ home: 'T1' }).say('clear hold 1', card.ts);
  await member().tap(card, /checked/i);
  expect(shown(card)).toMatch(/checked by <@U1>/i);
});

test('a command signs off only for someone who is named', async () => {
  const { member, design } = await startPlant({ env: { ANCHORBOT_SIGNERS: 'U2' } });
  const card = await design();
  await member().command('sign off 1');
  await member({ user: 'U2' }).command('sign off 1');
  expect(shown(card)).toMatch(/checked by <@U2>/i);
});

test.each(CASES)('the form of %s is marked as theirs', async (_, env, seat) => {
  const seen: FormContext['maySign'][] = [];
  const { member, view, design } = await startPlant({
    env,
    override: (real) => ({
      submit(context, kind, values) {
        seen.push(context.maySign);
        return real.submit(context, kind, values);
      },
    }),
  });
  const card = await design();
  for (const who of [member(seat), member()]) {
    await who.tap(card, /change/i);
    await who.submit(view(), [[/thickness/i, '250']]);
  }
  expect(seen).toEqual([false, undefined]);
});
