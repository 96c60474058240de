/** Sorts a short text into kinds, by logistic regression on its words and their pieces. `npm run train` makes the weights. */
import { lazy } from '../lazy.js';
import { readShipped } from '../shipped.js';

export const BUCKETS = 2 ** 16;

export interface Model {
  labels: string[];
  /** What 1 in `weights` stands for. */
  scale: number;
  /** Signed bytes in base 64: for each bucket, a weight for each label. */
  weights: string;
}

/** FNV-1a. */
function bucketOf(feature: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < feature.length; i++) hash = Math.imul(hash ^ feature.charCodeAt(i), 0x01000193);
  return (hash >>> 0) % BUCKETS;
}

/** Buckets with their values. Every number is the same word, so that nothing learned depends on a figure. */
export function featuresOf(text: string): [bucket: number, value: number][] {
  const words =
    text
      .toLowerCase()
      .replace(/['’]/g, '')
      .match(/\p{L}+|\d+(?:[.,]\d+)*|\?/gu)
      ?.map((word) => (/^\d/.test(word) ? '0' : word)) ?? [];
  const whole = new Set(words.flatMap((word, i) => [word, `${words[i - 1] ?? '^'} ${word}`]));
  const pieces = new Set<string>();
  for (const word of words.map((each) => `<${each}>`))
    for (let size = 3; size <= 5; size++)
      for (let at = 0; at + size <= word.length; at++) pieces.add(`_${word.slice(at, at + size)}`);
  const valued = (features: Set<string>): [number, number][] =>
    [...features].map((feature) => [bucketOf(feature), 1 / Math.sqrt(features.size)]);
  return [[bucketOf(''), 0.3], ...valued(whole), ...valued(pieces)];
}

export function probabilities(
  features: ReturnType<typeof featuresOf>,
  weights: ArrayLike<number>,
  count: number,
  scale = 1,
): number[] {
  const sums = Array.from(
    { length: count },
    (_, label) =>
      scale * features.reduce((sum, [bucket, value]) => sum + value * (weights[bucket * count + label] ?? 0), 0),
  );
  const raised = sums.map((sum) => Math.exp(sum - Math.max(...sums)));
  const total = raised.reduce((sum, each) => sum + each);
  return raised.map((each) => each / total);
}

/** The model in prompts/learned/, as a function from text to each label's probability. */
export function classifier<Label extends string>(name: string): (text: string) => Record<Label, number> {
  const model = lazy(() => {
    const { labels, scale, weights }: Model = JSON.parse(readShipped(`prompts/learned/${name}.json`));
    return { labels, scale, weights: new Int8Array(Buffer.from(weights, 'base64')) };
  });
  return (text) => {
    const { labels, scale, weights } = model();
    const found = probabilities(featuresOf(text), weights, labels.length, scale);
    return Object.fromEntries(labels.map((label, i) => [label, found[i] ?? 0])) as Record<Label, number>;
  };
}
