import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { bytesOf, exampleNames, readExamples, train } from '../../scripts/learning.js';

it.each(exampleNames())('the weights of %s come from its examples (else run npm run train)', (name) => {
  const kept = JSON.parse(readFileSync(`prompts/learned/${name}.json`, 'utf8'));
  const made = train(readExamples(name));
  expect(kept.labels).toEqual(made.labels);
  expect(kept.scale).toBeCloseTo(made.scale, 6);
  const [ours, theirs] = [bytesOf(kept), bytesOf(made)];
  expect(ours.length).toBe(theirs.length);
  // Nodes differ in a last bit, which can tip a rounding.
  expect(ours.filter((byte, i) => Math.abs(byte - theirs[i]) > 1).length).toBe(0);
});
