/**
 * Sorts a short text into kinds by two small models, whose scores are averaged. One is a logistic regression on the text's
 * words and their pieces. The other keeps the strongest sign at any one word, so that a long sentence can't drown it.
 * `npm run train` makes the weights.
 */
import { lazy } from '../lazy.js';
import { readShipped } from '../shipped.js';

export const [BUCKETS, SIGN_BUCKETS, SIGNS] = [2 ** 16, 2 ** 14, 32];

export interface Weights<T = ArrayLike<number>> {
  /** For each bucket, a weight for each label. */
  linear: T;
  /** For each bucket, its part in each sign. */
  signs: T;
  /** For each sign, a weight for each label. */
  verdicts: T;
}

/** Signed bytes in base 64, and what 1 stands for. */
export interface Packed {
  scale: number;
  bytes: string;
}

export type Model = Weights<Packed> & { labels: string[] };

export interface Features {
  linear: [bucket: number, value: number][];
  /** For each word: itself, its beginning, and its pair with the word before. */
  words: number[][];
}

/** FNV-1a. */
function hash(feature: string): number {
  let sum = 0x811c9dc5;
  for (let i = 0; i < feature.length; i++) sum = Math.imul(sum ^ feature.charCodeAt(i), 0x01000193);
  return sum >>> 0;
}

/** Every number is the same word, so that nothing learned depends on a figure. */
export function featuresOf(text: string): Features {
  const words =
    text
      .toLowerCase()
      .replace(/['’]/g, '')
      .match(/\p{L}+|\d+(?:[.,]\d+)*|\?/gu)
      ?.map((word) => (/^\d/.test(word) ? '0' : word)) ?? [];
  const pairs = words.map((word, i) => `${words[i - 1] ?? '^'} ${word}`);
  const pieces = new Set<string>();
  for (const word of words.map((each) => `<${each}>`))
    for (let size = 3; size <= 5; size++)
      for (let at = 0; at + size <= word.length; at++) pieces.add(`_${word.slice(at, at + size)}`);
  const valued = (features: Set<string>): [number, number][] =>
    [...features].map((feature) => [hash(feature) % BUCKETS, 1 / Math.sqrt(features.size)]);
  return {
    linear: [[0, 0.3], ...valued(new Set([...words, ...pairs])), ...valued(pieces)],
    words: words.map((word, i) =>
      [word, `${word.slice(0, 5)}~`, pairs[i] ?? ''].map((each) => hash(each) % SIGN_BUCKETS),
    ),
  };
}

/** For each label, the sum of each value times its weight. */
export function weighed(values: Iterable<[number, number]>, weights: ArrayLike<number>, labels: number): number[] {
  const sums = new Array<number>(labels).fill(0);
  for (const [at, value] of values)
    for (let label = 0; label < labels; label++)
      sums[label] = (sums[label] ?? 0) + value * (weights[at * labels + label] ?? 0);
  return sums;
}

/** Each sign's greatest strength, never below 0, and the word that has it. */
export function strongest(words: number[][], signs: ArrayLike<number>): { strengths: number[]; at: number[] } {
  const [strengths, at] = [new Array<number>(SIGNS).fill(0), new Array<number>(SIGNS).fill(-1)];
  for (const [i, buckets] of words.entries())
    for (let sign = 0; sign < SIGNS; sign++) {
      let sum = 0;
      for (const bucket of buckets) sum += signs[bucket * SIGNS + sign] ?? 0;
      if (sum <= (strengths[sign] ?? 0)) continue;
      strengths[sign] = sum;
      at[sign] = i;
    }
  return { strengths, at };
}

export function softmax(scores: number[]): number[] {
  const most = Math.max(...scores);
  const raised = scores.map((score) => Math.exp(score - most));
  const total = raised.reduce((sum, each) => sum + each);
  return raised.map((each) => each / total);
}

export function unpacked({ scale, bytes }: Packed): Float32Array {
  const values = new Float32Array(new Int8Array(Buffer.from(bytes, 'base64')));
  for (let i = 0; i < values.length; i++) values[i] = (values[i] ?? 0) * scale;
  return values;
}

/** A function from text to each label's probability. */
export function judgeOf<Label extends string>(model: Model): (text: string) => Record<Label, number> {
  const { labels } = model;
  const [linear, signs, verdicts] = [unpacked(model.linear), unpacked(model.signs), unpacked(model.verdicts)];
  return (text) => {
    const features = featuresOf(text);
    const first = weighed(features.linear, linear, labels.length);
    const second = weighed(strongest(features.words, signs).strengths.entries(), verdicts, labels.length);
    const chances = softmax(first.map((score, i) => (score + (second[i] ?? 0)) / 2));
    return Object.fromEntries(labels.map((label, i) => [label, chances[i] ?? 0])) as Record<Label, number>;
  };
}

/** The judge whose model is in prompts/learned/. */
export function classifier<Label extends string>(name: string): (text: string) => Record<Label, number> {
  const judge = lazy(() => judgeOf<Label>(JSON.parse(readShipped(`prompts/learned/${name}.json`))));
  return (text) => judge()(text);
}
