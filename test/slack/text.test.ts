import { expect, test } from 'vitest';
import { clip, escapeText, mentions, typedText } from '../../src/slack/text.js';

test.each([
  ['<@UBOT> slab 5x2x0.2', 'slab 5x2x0.2'],
  ['<@UBOT|anchorbot>: why?', 'why?'],
  ['try <@UBOT> 25 MPa', 'try 25 MPa'],
  ['history by <@U2|foreman> today', 'history by @U2 today'],
  ['slab 5*2*0.2', 'slab 5*2*0.2'],
  ['slab 5 * 2 * 0.2', 'slab 5 * 2 * 0.2'],
  ['*slab* `5x2x0.2` _25 MPa_, *n=2*.', 'slab 5x2x0.2 25 MPa, n=2.'],
  ['```Mark\tLength\nS-01\t5000```', 'Mark\tLength\nS-01\t5000'],
  ['```\n\tLength\nS-01\t5000\n```', '\tLength\nS-01\t5000'],
  ['<tel:5000-2000-200|5000 2000 200>', '5000 2000 200'],
  ['<http://5x2x0.2.no|5x2x0.2.no>', '5x2x0.2.no'],
  ['edge &gt; 100 &amp; &lt;!channel&gt; &amp;lt;', 'edge > 100 & <!channel> &lt;'],
  ['n=2<@U02X7>cc:<!subteam^S01|@crew 2> <#C024|200-series>', 'n=2 @U02X7 cc: @S01 #C024'],
  ['wall ~5 t or ~6 t, `~7 t~` ~35 MPa~', 'wall ~5 t or ~6 t, ~7 t~'],
  ['at 14:30:00 mix 1:2:3 l:5m:w:2m :+1::skin-tone-2: :100:', 'at 14:30:00 mix 1:2:3 l:5m:w:2m'],
  ['spreader:x: :snowman: ❌', 'spreader (no?) (no?)'],
  ['<!here> in <#C1|yard>', '@here in #yard'],
  ['&gt; wall ~5\u00a0t k_mod_x', 'wall ~5 t k_mod_x'],
])('%j was typed as %j', (sent, typed) => {
  expect(typedText(sent, 'UBOT')).toBe(typed);
});

test('a longer id that starts like ours is no mention', () => {
  expect([mentions('<@UBOT> hi', 'UBOT'), mentions('<@UBOT2> hi', 'UBOT')]).toEqual([true, false]);
});

test('outgoing text can neither notify nor format', () => {
  expect(escapeText('<!channel> & *a* ~5 t~ `b` _c_ k_mod')).toBe('&lt;!channel&gt; &amp; ∗a∗ ∼5 t∼ ˋbˋ ˍc_ k_mod');
});

test('a label is never cut inside a character or an entity', () => {
  expect([clip('ab😀cd', 4), clip('a &amp; b', 6), clip('abcd', 4)]).toEqual(['ab…', 'a …', 'abcd']);
});
