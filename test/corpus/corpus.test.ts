import { expect, it } from 'vitest';
import { ask, bench } from '../support/assistant.js';
import { corpusFiles, judge, readLines } from './judge.js';
import { judgeThread } from './threads.js';

it.each(corpusFiles())(
  '%s is read rightly but for its known misses, and never unsafely',
  (file) => {
    const lines = readLines(file).filter((line) => !line.later && !line.new && line.expect !== 'answer');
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
