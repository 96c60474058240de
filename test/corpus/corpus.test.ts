import { expect, it } from 'vitest';
import { ask, bench } from '../support/assistant.js';
import { corpusFiles, judge, readLines } from './judge.js';
import { judgeThread } from './threads.js';

it.each(corpusFiles())(
  '%s is read rightly but for its known misses, and never unsafely',
  (file) => {
    const lines = readLines(file).filter((line) => !line.later && !line.new);
    expect(lines.length).toBeGreaterThan(100);
    const marked = lines.map((line) => ({ ...line, mark: judge(line, ask(line.say), line.means && ask(line.means)) }));
    const wrong = marked.filter(({ mark, missed }) => mark === 'unsafe' || (mark !== 'right' && !missed));
    expect(wrong.map(({ mark, say }) => `${mark}: ${say}`)).toEqual([]);
  },
  120_000,
);

it.each(corpusFiles('threads'))(
  '%s is heard rightly but for its known misses, and never unsafely',
  (file) => {
    const { send } = bench();
    const inThread = (text, thread, addressed) => send(text, { thread, addressed });
    const lines = readLines(file).filter((line) => !line.later && !line.new);
    expect(lines.length).toBeGreaterThan(50);
    const marked = lines.map((line, i) => ({ ...line, ...judgeThread(line, inThread, `${i}`) }));
    const wrong = marked.filter(({ mark, missed }) => mark === 'unsafe' || (mark !== 'right' && !missed));
    expect(wrong.map(({ mark, say }) => `${mark}: ${say.join(' → ')}`)).toEqual([]);
  },
  120_000,
);

// Whether an answer gives what a line `want`s is judged by reading it. This keeps each from turning into anything else.
it.each(corpusFiles('questions'))('%s gets short answers that change nothing, but for its known misses', (file) => {
  const { thread } = bench();
  const isAnswered = ({ say }, i) => {
    const [first, ...rest] = [say].flat();
    const reply = rest.length ? thread(first, `${i}`) : ask;
    const last = (rest.length ? rest : [first]).map((text) => reply(text)).at(-1);
    return last?.kind === 'answer' && last.text.length <= 700 && !last.changed;
  };
  const lines = readLines(file);
  expect(lines.length).toBeGreaterThan(100);
  expect(lines.filter((line, i) => !line.missed && !isAnswered(line, i)).map(({ say }) => say)).toEqual([]);
});
