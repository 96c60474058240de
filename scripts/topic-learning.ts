/** Trains the topics of questions by AdaGrad. The same examples always give the same weights. */
import { chancesFrom, guesser, NO_QUESTION, type TopicModel, topicFeatures } from '../src/language/topics.js';
import { type Example, folded, readExamples, seeded, shuffled } from './learning.js';

const EPOCHS = 10;
const RATE = 0.6;
/** The share of features that is hidden at each step, so that no one of them is leant on. */
const DROPOUT = 0.35;
/** A label whose error is less than this is left alone, and a weight that is less is dropped. */
const [LEAST_ERROR, LEAST_WEIGHT] = [0.01, 0.15];
/** A thread's other replies teach it what is no question: all that are put as one, and one in so many of the rest. */
const PUT_AS_ONE = /\?|^(?:wh|how|is |are |can |could |does |do |any|will )/i;
const OTHER_REPLIES = 6;

export function topicExamples(): Example[] {
  const replies = readExamples('intents').filter(
    ({ label, text }, i) => label !== 'question' && (PUT_AS_ONE.test(text) || i % OTHER_REPLIES === 0),
  );
  return [...readExamples('topics'), ...replies.map(({ text }) => ({ label: NO_QUESTION, text }))];
}

export function trainTopics(examples: Example[]): TopicModel {
  const labels = [...new Set(examples.map(({ label }) => label))].sort();
  const count = labels.length;
  const apart = labels.indexOf(NO_QUESTION);
  const index = new Map<string, number>();
  const rows = examples.map(({ label, text }) => ({
    truth: labels.indexOf(label),
    features: [...topicFeatures(text)].map(([name, value]) => {
      if (!index.has(name)) index.set(name, index.size);
      return { at: (index.get(name) ?? 0) * count, value };
    }),
  }));
  const weights = new Float32Array(index.size * count);
  const squares = new Float32Array(index.size * count).fill(0.02);
  const draw = seeded(6205);
  for (let epoch = 0; epoch < EPOCHS; epoch++)
    for (const { truth, features } of shuffled(rows, draw)) {
      const seen = features.filter(() => draw() > DROPOUT);
      const scores = new Array<number>(count).fill(0);
      for (const { at, value } of seen)
        for (let label = 0; label < count; label++)
          scores[label] = (scores[label] ?? 0) + value * (weights[at + label] ?? 0);
      for (const [label, chance] of chancesFrom(scores, apart).entries()) {
        const error = chance - Number(label === truth);
        if (Math.abs(error) < LEAST_ERROR || (truth === apart && label !== apart)) continue;
        for (const { at, value } of seen) {
          const square = (squares[at + label] ?? 0) + (error * value) ** 2;
          squares[at + label] = square;
          weights[at + label] = (weights[at + label] ?? 0) - (RATE * error * value) / Math.sqrt(square);
        }
      }
    }
  const unit = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0) / 127;
  const features = [...index].flatMap(([name, at]) => {
    const bytes = [...weights.subarray(at * count, (at + 1) * count)].flatMap((weight, label) =>
      Math.abs(weight) < LEAST_WEIGHT ? [] : [label, Math.round(weight / unit)],
    );
    return bytes.length ? [[name, Buffer.from(bytes).toString('base64')]] : [];
  });
  return { labels, scale: unit * (1 - DROPOUT), features: Object.fromEntries(features) };
}

/** Each example with its likeliest topic, from a model that was trained without it. */
export const crossValidateTopics = (examples: Example[]): (Example & { topic: string; chance: number })[] =>
  folded(examples, (rest) => {
    const guess = guesser(trainTopics(rest));
    return ({ text }) => guess(text).topics[0] ?? { topic: '', chance: 0 };
  });
