import { expect, it } from 'vitest';
import { ask } from '../support/assistant.js';
import { corpusFiles, judge, readLines } from './judge.js';

it.each(corpusFiles())('%s is read rightly but for its known misses, and never unsafely', (file) => {
  const lines = readLines(file).filter((line) => !line.later && !line.new && line.expect !== 'answer');
  expect(lines.length).toBeGreaterThan(100);
  const marked = lines.map((line) => ({ ...line, mark: judge(line, ask(line.say), line.means && ask(line.means)) }));
  const wrong = marked.filter(({ mark, missed }) => mark === 'unsafe' || (mark !== 'right' && !missed));
  expect(wrong.map(({ mark, say }) => `${mark}: ${say}`)).toEqual([]);
});
