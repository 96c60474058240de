/** Multinomial logistic regression by AdaGrad. The same examples always give the same weights. */
import { readdirSync, readFileSync } from 'node:fs';
import { BUCKETS, featuresOf, type Model, probabilities } from '../src/language/classifier.js';

export interface Example {
  label: string;
  text: string;
}

const EPOCHS = 12;
const RATE = 0.5;
const L2 = 1e-4;
const FOLDS = 5;

export const exampleNames = (): string[] =>
  readdirSync('prompts/examples').flatMap((file) => /^(.+)\.tsv$/.exec(file)?.[1] ?? []);

export function readExamples(name: string): Example[] {
  const path = `prompts/examples/${name}.tsv`;
  return readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .flatMap((line, i) => {
      if (!line.trim() || line.startsWith('#')) return [];
      const [, label, text] = /^(\S+)\t(.+)$/.exec(line) ?? [];
      if (!label || !text) throw new Error(`${path}, line ${i + 1}: expected a label, a tab and a text.`);
      return [{ label, text }];
    });
}

function shuffled<T>(items: T[], seed: number): T[] {
  let state = seed;
  const draw = (): number => {
    state = (state * 48271) % 2147483647;
    return state;
  };
  return items
    .map((item) => ({ item, place: draw() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

export function train(examples: Example[]): Model {
  const labels = [...new Set(examples.map(({ label }) => label))].sort();
  const count = labels.length;
  // Each class weighs the same in all, however many examples it has.
  const shares = labels.map((own) => examples.length / count / examples.filter(({ label }) => label === own).length);
  const rows = examples.map(({ label, text }) => ({ truth: labels.indexOf(label), features: featuresOf(text) }));
  const weights = new Float64Array(BUCKETS * count);
  const squares = new Float64Array(BUCKETS * count).fill(1e-3);
  for (let epoch = 1; epoch <= EPOCHS; epoch++)
    for (const { truth, features } of shuffled(rows, epoch))
      for (const [label, chance] of probabilities(features, weights, count).entries()) {
        const error = (chance - Number(label === truth)) * (shares[truth] ?? 1);
        for (const [bucket, value] of features) {
          const at = bucket * count + label;
          const weight = weights[at] ?? 0;
          const slope = error * value + L2 * weight;
          const square = (squares[at] ?? 0) + slope * slope;
          squares[at] = square;
          weights[at] = weight - (RATE * slope) / Math.sqrt(square);
        }
      }
  const scale = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0) / 127;
  const bytes = Int8Array.from(weights, (weight) => Math.round(weight / scale));
  return { labels, scale, weights: Buffer.from(bytes.buffer).toString('base64') };
}

export const bytesOf = ({ weights }: Model): Int8Array => new Int8Array(Buffer.from(weights, 'base64'));

/** Each example with its labels' probabilities, from a model that was trained without it. */
export function crossValidate(examples: Example[]): (Example & { chances: Record<string, number> })[] {
  const mixed = shuffled(examples, 2024);
  return Array.from({ length: FOLDS }, (_, fold) => {
    const model = train(mixed.filter((_, i) => i % FOLDS !== fold));
    const bytes = bytesOf(model);
    return mixed
      .filter((_, i) => i % FOLDS === fold)
      .map((example) => {
        const found = probabilities(featuresOf(example.text), bytes, model.labels.length, model.scale);
        return { ...example, chances: Object.fromEntries(model.labels.map((label, i) => [label, found[i] ?? 0])) };
      });
  }).flat();
}
