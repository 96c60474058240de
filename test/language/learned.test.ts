import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CLASSIFIERS, readExamples, train } from '../../scripts/learning.js';
import { topicExamples, trainTopics } from '../../scripts/topic-learning.js';

it.each([...CLASSIFIERS, 'topics'])(
  'the weights of %s come from its examples (else run npm run train)',
  { timeout: 120_000 },
  (name) => {
    const kept = readFileSync(`prompts/learned/${name}.json`, 'utf8');
    const model = name === 'topics' ? trainTopics(topicExamples()) : train(readExamples(name));
    expect(kept.trim() === JSON.stringify(model)).toBe(true);
  },
);
