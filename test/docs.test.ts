import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { applyChanges } from '../src/core/inputs.js';
import { read } from '../src/core/reading/index.js';
import { promptFile } from '../src/prompts.js';
import { RANGES, rangeOf } from '../src/ranges/index.js';
import { ask, bench, MAIN } from './support/assistant.js';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const text = (page) => readFileSync(page, 'utf8');
const fenced = (page, language) =>
  [...text(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^\`]+)\`\`\``, 'gm'))].flatMap(([, block]) =>
    block.trim().split('\n'),
  );

const ANSWERS = [...RANGES.map((range) => range.kind), 'product'];

function expectUnderstood(reply, words) {
  expect(reply, words).toBeDefined();
  expect(['question', 'refusal', 'error'], `${words}: ${reply.text}`).not.toContain(reply.kind);
  expect(reply.text, words).not.toContain('I ignored');
}

/** Part of a request, read as it would be in the thread of the range's example. */
function expectReadable(kind, words) {
  const { grammar, example } = rangeOf(kind);
  const reading = read(words, grammar, applyChanges(grammar.fields, {}, read(example, grammar).changes));
  expect([reading.doubts, reading.ignored], words).toEqual([[], []]);
  expect(reading.changes, words).not.toEqual({});
}

describe('the docs', () => {
  it.each(
    pages.flatMap((page) => [
      ...fenced(page, 'anchor'),
      ...[...text(page).matchAll(/anchorbot ask "([^"<…]+)"/g)].map(([, words]) => words),
    ]),
  )('answer “%s”', (words) => {
    const reply = ask(words);
    expectUnderstood(reply, words);
    expect(ANSWERS).toContain(reply.kind);
  });

  it('hold the conversation that they show', () => {
    const reply = bench().thread(MAIN);
    const lines = fenced('docs/requests.md', 'thread');
    expect(lines.length).toBeGreaterThan(20);
    for (const words of lines) expectUnderstood(reply(words), words);
  });

  it('answer the questions that they show', () => {
    const reply = bench().thread(MAIN);
    const replies = [
      ...fenced('docs/questions.md', 'thread').map((words) => reply(words)),
      ...fenced('docs/questions.md', 'question').map(ask),
    ];
    expect(replies.length).toBeGreaterThan(10);
    for (const { topics, text } of replies) expect(topics, text).not.toHaveLength(0);
  });

  it("list only words that a lift's reader knows", () => {
    const rows = text('docs/requests.md')
      .split('\n')
      .filter((line) => line.startsWith('| '));
    const examples = rows.flatMap((row) => [...row.matchAll(/`([^`]+)`/g)].map(([, words]) => words));
    expect(examples.length).toBeGreaterThan(40);
    for (const words of examples) expectReadable('lift', words);
  });

  it.each(pages)('%s links only to files that exist', (page) => {
    for (const [, target] of text(page).matchAll(/\]\((?!https?:)([^)#]+)/g)) {
      expect(() => readFileSync(new URL(target, new URL(`../${page}`, import.meta.url))), target).not.toThrow();
    }
  });
});

describe('the prompts', () => {
  it.each([...promptFile('help')].filter(([name]) => name !== 'intro'))('help for %s works', (_, entry) => {
    const reply = bench().thread(MAIN);
    const examples = [...entry.text.matchAll(/`([^`]+)`/g)].map(([, words]) => words);
    expect(examples).not.toHaveLength(0);
    for (const words of examples) expectUnderstood(reply(words, { addressed: true }), words);
  });

  const kinds = { lifting: 'lift', reading: 'lift', replies: 'lift', fixing: 'bolt', bolts: 'bolt', timber: 'timber' };
  it.each(Object.entries(kinds))('every example in %s.txt can be read', (file, kind) => {
    const examples = [...promptFile(file).values()].flatMap(({ example }) => example ?? []);
    expect(examples).not.toHaveLength(0);
    for (const words of examples) expectReadable(kind, words);
  });
});
