import { describe, expect, test } from 'vitest';
import { ask, bench } from '../../support/assistant.js';

const CORED = [
  'diamond cored hole',
  'cored',
  'cored holes',
  'core drilled',
  'core-drilled holes',
  'diamond drilled',
  'diamond-drilled holes',
  'the holes were cored',
  'holes have all been cored',
  'holes will be cored',
  'we are coring the holes',
  'they cored them',
  'we used a core bit',
  'holes done with the diamond rig',
  'drilled with a diamond bit',
  'wet cored',
  'had to core through the rebar',
  'cored not hammer drilled',
  'no percussion allowed so the holes were diamond cored',
  'the holes in the slab got cored',
  'hammer drill died so we cored',
  'holes by diamond drilling',
];
const REUSED = [
  'reused bolt',
  'reusing the old bolts',
  're-using the anchors',
  'we reused the same bolts',
  'reusing the old M12 bolts',
  'second hand bolts',
  'second-hand anchors',
  'the bolts are secondhand',
  'used bolts',
  'bolts have been used before',
  'bolts were taken out and reused',
  'the bolts will be re-used',
  'salvaged throughbolts',
  'using the same bolts again',
  'put the old bolts back in',
  'pulled the bolt out and knocked it back in',
  'previously used anchors',
];
const FINE = [
  'hammer drilled',
  'hammer-drilled holes',
  'new bolt',
  'core wall',
  'in the stair core',
  'cores came back at 30 MPa',
  'hammer drilled not cored',
  'no diamond drilling',
  'not core drilled',
];
const NOT_THESE = [
  'holes drilled in the lift core',
  'cored the slab to check the thickness',
  'core drilled samples gave 30 MPa',
  'the holes will not be cored',
  'diamond drilling is not allowed',
  'we are not reusing the old bolts',
  'bolts are not reused',
  'no second hand bolts',
  'reusing the bolt layout',
  'second hand racking',
  'we used bolts for the last one',
  'diamond plate',
  'for Diamond Drilling Ltd',
];
/** In a thread, this may only mean the same size. */
const VAGUE = 'using the same bolts again';
const [HAMMER, ONCE] = [/only in hammer-drilled holes/, /set only once/];
const refused = [...CORED.map((words) => [words, HAMMER]), ...REUSED.map((words) => [words, ONCE])];

describe.each(['bolt tension 5 kN', 'hold-down uplift 6 kN wind C24'])('%s', (request) => {
  test.each(refused)('refuses “%s”', (words, reason) =>
    expect(ask(`${request}, ${words}`)).toMatchObject({ kind: 'refusal', text: expect.stringMatching(reason) }),
  );

  test.each(refused.filter(([words]) => words !== VAGUE))('holds a design for “%s”', (words, reason) => {
    const { text } = bench().thread(request)(words);
    expect(text).toMatch(reason);
    expect(text).toMatch(/on hold/i);
  });

  test.each(FINE)('designs with “%s”', (words) => expect(ask(`${request}, ${words}`).options).not.toHaveLength(0));

  test.each([...FINE, ...NOT_THESE])('finds no cored hole or reused bolt in “%s”', (words) => {
    const texts = [ask(`${request}, ${words}`).text, bench().thread(request)(words)?.text].join('\n');
    expect(texts).not.toMatch(HAMMER);
    expect(texts).not.toMatch(ONCE);
  });

  test('stops a sign-off for a vaguer remark', () => {
    const reply = bench().thread(request);
    reply(VAGUE);
    expect(reply('mark as checked').kind).toBe('refusal');
  });

  test.each(['can we core the holes?', 'could we reuse the bolts?'])('holds nothing for “%s”', (words) => {
    const reply = bench().thread(request);
    expect(reply(words).text).not.toMatch(/on hold/i);
    expect(reply('show 1', { addressed: true })).toMatchObject({ verdict: 'pass', revision: 1 });
  });
});

test('leaves the hole of another maker’s anchor to its maker', () =>
  expect(ask('hold-down uplift 6 kN wind C24, resin anchor, cored holes').text).not.toMatch(HAMMER));
