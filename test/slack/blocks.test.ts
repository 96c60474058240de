import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Doc } from '../../src/core/reply/document.js';
import { notice, pages, singlePage } from '../../src/slack/blocks.js';
import { buttons, type Content, messageSchema, shown } from '../support/slack/limits.js';

/** Throws for a page that Slack would refuse. */
function render(doc: Doc): Content[] {
  return pages(doc, 'https://plant.slack.example/').map((page) => messageSchema.parse(page));
}

test('each kind of span has its markup, and the notification has none', () => {
  const [page] = render(
    notice(
      [{ strong: 'Use ' }, { example: 'a<b' }, ' ', { person: { id: 'U1', name: '<!here>' } }],
      [{ time: Date.UTC(2026, 0, 2, 3, 4) }, ' ', { label: 'thread', channel: 'C1', ts: '17.000042' }],
    ),
  );
  expect(shown(page)).toBe(
    '*Use* `a&lt;b` <@U1>\n' +
      '<!date^1767323040^{date_short} {time}|2026-01-02 03:04 UTC> <https://plant.slack.example/archives/C1/p17000042|thread>',
  );
  expect(page?.text).toBe('Use “a&lt;b” &lt;!here&gt;\n2026-01-02 03:04 UTC');
});

test('a table row has its value in bold, and its flag in words', () => {
  const rows = [{ label: 'Demould', detail: '70 × 1.04 / 2', value: '36.4 kN', flag: 'decides' }];
  const [page] = render({ blocks: [{ type: 'table', rows }], actions: [] } satisfies Doc);
  expect(shown(page)).toMatch(/^Demould +\*36\.4 kN\* +← decides\n↳ 70 × 1\.04 \/ 2$/);
});

const long: Doc = {
  blocks: Array.from({ length: 120 }, (_, index) => ({ type: 'text', lines: [`line ${index}`] })),
  actions: Array.from({ length: 30 }, (_, index) => ({ type: 'say', label: 'x'.repeat(90), text: `say ${index}` })),
};

test('a long reply runs over several messages, with every button on the last', () => {
  const all = render(long);
  expect(all.map((page) => buttons(page).length)).toEqual([0, 0, 30]);
  expect(all.map(shown).join('\n').split('\n')).toEqual(long.blocks.map((_, index) => `line ${index}`));
});

test('where only one message fits, it says how to see the rest', () => {
  expect(shown(messageSchema.parse(singlePage(long, 'https://plant.slack.example/', 'See more')))).toMatch(/See more$/);
});

test('words too long for a button are shown for typing', () => {
  const text = 'y'.repeat(2100);
  const [page] = render({ ...notice('Which?'), actions: [{ type: 'say', label: 'This', text }] });
  expect(buttons(page)).toEqual([]);
  expect(shown(page).replaceAll('`', '')).toContain(`This: say ${text}`);
});

test('any text fits the limits, and no character of it is lost', () => {
  const run = fc
    .tuple(fc.constantFrom('a', '&', '<', '😀', 'word ', '\n'), fc.nat(4000))
    .map(([unit, times]) => unit.repeat(times));
  const line = fc.array(run, { maxLength: 3 }).map((runs) => runs.join(''));
  fc.assert(
    fc.property(fc.array(line, { maxLength: 5 }), (lines) => {
      const text = render(notice('start', ...lines))
        .map(shown)
        .join('');
      expect(text).not.toMatch(/<|\p{Surrogate}/u);
      const read = text.replaceAll('&lt;', '<').replaceAll('&amp;', '&');
      expect(read.replace(/\s/g, '')).toBe(`start${lines.join('')}`.replace(/\s/g, ''));
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([
  ['an empty section', { text: '' }, 1],
  ['a section of 3,001 characters', { text: 'a'.repeat(3001) }, 1],
  ['51 blocks', { text: 'a' }, 51],
])('the fake Slack refuses %s', (_, text, count) => {
  const blocks = Array(count).fill({ type: 'section', text: { type: 'mrkdwn', ...text } });
  expect(messageSchema.safeParse({ text: 'a', blocks }).success).toBe(false);
});
