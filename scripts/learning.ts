/** Trains the classifier's two models by AdaGrad. The same examples always give the same weights. */
import { readFileSync } from 'node:fs';
import {
  BUCKETS,
  type Features,
  featuresOf,
  judgeOf,
  type Model,
  type Packed,
  SIGN_BUCKETS,
  SIGNS,
  softmax,
  strongest,
  weighed,
} from '../src/language/classifier.js';

export interface Example {
  label: string;
  text: string;
}

const EPOCHS = 5;
const RATES = { linear: 0.35, signs: 0.05, verdicts: 0.07 };
/** The share of a word's features that is hidden at each step, so that no one of them is leant on. */
const DROPOUT = 0.3;
const L2 = 1e-4;
const FOLDS = 5;

export const CLASSIFIERS = ['intents', 'remarks'];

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

/** From 0 to 1. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export const shuffled = <T>(items: T[], draw: () => number): T[] =>
  items
    .map((item) => ({ item, place: draw() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);

class Table {
  readonly values: Float64Array;
  private readonly squares: Float64Array;

  constructor(
    size: number,
    private readonly rate: number,
    first: () => number,
  ) {
    this.values = Float64Array.from({ length: size }, first);
    this.squares = new Float64Array(size).fill(1e-3);
  }

  step(at: number, slope: number): void {
    const square = (this.squares[at] ?? 0) + slope * slope;
    this.squares[at] = square;
    this.values[at] = (this.values[at] ?? 0) - (this.rate * slope) / Math.sqrt(square);
  }

  packed(factor = 1): Packed {
    const scale = this.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) / 127;
    const bytes = Int8Array.from(this.values, (value) => Math.round(value / scale));
    return { scale: scale * factor, bytes: Buffer.from(bytes.buffer).toString('base64') };
  }
}

type Errors = (scores: number[]) => number[];

function stepLinear(linear: Table, features: Features, errorsOf: Errors, count: number): void {
  for (const [label, error] of errorsOf(weighed(features.linear, linear.values, count)).entries())
    for (const [bucket, value] of features.linear) {
      const at = bucket * count + label;
      linear.step(at, error * value + L2 * (linear.values[at] ?? 0));
    }
}

function stepSigns(signs: Table, verdicts: Table, words: number[][], errorsOf: Errors, count: number): void {
  const { strengths, at } = strongest(words, signs.values);
  const errors = errorsOf(weighed(strengths.entries(), verdicts.values, count));
  for (const [sign, strength] of strengths.entries()) {
    const slope = errors.reduce((sum, error, label) => sum + error * (verdicts.values[sign * count + label] ?? 0), 0);
    for (const bucket of words[at[sign] ?? -1] ?? []) signs.step(bucket * SIGNS + sign, slope);
    for (const [label, error] of errors.entries()) verdicts.step(sign * count + label, error * strength);
  }
}

export function train(examples: Example[]): Model {
  const labels = [...new Set(examples.map(({ label }) => label))].sort();
  const count = labels.length;
  const rows = examples.map(({ label, text }) => ({ truth: labels.indexOf(label), features: featuresOf(text) }));
  const draw = seeded(1060);
  const linear = new Table(BUCKETS * count, RATES.linear, () => 0);
  const signs = new Table(SIGN_BUCKETS * SIGNS, RATES.signs, () => (draw() - 0.5) / 10);
  const verdicts = new Table(SIGNS * count, RATES.verdicts, () => (draw() - 0.5) / 3);
  for (let epoch = 0; epoch < EPOCHS; epoch++)
    for (const { truth, features } of shuffled(rows, draw)) {
      const errorsOf: Errors = (scores) => softmax(scores).map((chance, label) => chance - Number(label === truth));
      stepLinear(linear, features, errorsOf, count);
      const seen = features.words.map((buckets) => buckets.filter(() => draw() > DROPOUT));
      stepSigns(signs, verdicts, seen, errorsOf, count);
    }
  return { labels, linear: linear.packed(), signs: signs.packed(1 - DROPOUT), verdicts: verdicts.packed() };
}

/** Each example with what is made of it by a judge that has learned only from the others. */
export function folded<T>(examples: Example[], learn: (rest: Example[]) => (example: Example) => T): (Example & T)[] {
  const mixed = shuffled(examples, seeded(2024));
  return Array.from({ length: FOLDS }, (_, fold) => {
    const judge = learn(mixed.filter((_, i) => i % FOLDS !== fold));
    return mixed.filter((_, i) => i % FOLDS === fold).map((example) => ({ ...example, ...judge(example) }));
  }).flat();
}

export const crossValidate = (examples: Example[]): (Example & { chances: Record<string, number> })[] =>
  folded(examples, (rest) => {
    const judge = judgeOf(train(rest));
    return ({ text }) => ({ chances: judge(text) });
  });
