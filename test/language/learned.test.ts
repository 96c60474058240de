import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { exampleNames, readExamples, train } from '../../scripts/learning.js';

it.each(exampleNames())(
  'the weights of %s come from its examples (else run npm run train)',
  { timeout: 120_000 },
  (name) => {
    const kept = readFileSync(`prompts/learned/${name}.json`, 'utf8');
    expect(kept.trim() === JSON.stringify(train(readExamples(name)))).toBe(true);
  },
);
