/** Text to changes: the choice of range and the reading, on the corpus. */
import { corpusFiles, readLines } from '../test/corpus/judge.js';
import { pickRange, read } from './built.js';
import { type Figure, median, timed } from './figures.js';

const cost = (text: string): number => timed(() => read(text, pickRange(text).range.grammar));

export async function reading(): Promise<Figure[]> {
  const messages = corpusFiles()
    .flatMap((file) => readLines(file))
    .map(({ say }) => say);
  messages.forEach(cost);
  const all = messages.join('. ');
  const perCharacter = (length: number): number =>
    median(Array.from({ length: 21 }, (_, i) => cost(all.slice(i * 4000, i * 4000 + length)))) / length;
  return [
    { name: 'Median message', value: median(messages.map(cost)), unit: 'ms', target: { under: 2 } },
    {
      name: 'Cost of a character at 4,000, against 500',
      value: perCharacter(4000) / perCharacter(500),
      unit: '',
      target: { under: 1.5 },
    },
  ];
}
