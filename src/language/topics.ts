/**
 * What a question is about, by a logistic regression on its words and their pieces. There are over a hundred topics, so
 * each feature keeps only the few that it tells of. `npm run train` makes the weights.
 */
import { lazy } from '../lazy.js';
import { readShipped } from '../shipped.js';
import { softmax } from './classifier.js';

export interface TopicModel {
  labels: string[];
  /** What a weight of 1 stands for. */
  scale: number;
  /** For each feature, in base 64: a label's index and then its weight as a signed byte, for each label that it has. */
  features: Record<string, string>;
}

export interface Guess {
  topic: string;
  chance: number;
}

/** Words that carry no topic of their own, so that those on either side of them count as a pair. */
const SLIGHT = new Set(
  'a an the is are was be it its this that these those them they do does i we you our my of for to on in at with please pls'.split(
    ' ',
  ),
);

const stem = (word: string): string => word.replace(/(?<=...)(?:ing|ed|es|e|s)$/, '');

/** Every number is the same word, so that nothing learned depends on a figure. */
export function topicFeatures(text: string): Map<string, number> {
  const all = (
    text
      .toLowerCase()
      .replace(/['’]/g, '')
      .match(/\p{L}+|\d+(?:[.,-]\d+)*|[%°]/gu) ?? []
  ).map((word) => (/^\d/.test(word) ? '0' : word));
  const full = all.filter((word) => !SLIGHT.has(word));
  const pairsOf = (words: string[]): string[] => words.map((word, i) => `${words[i - 1] ?? '^'} ${word}`);
  const pieces = full.flatMap((word) => {
    const marked = `<${word}>`;
    return [3, 4, 5].flatMap((size) =>
      Array.from({ length: Math.max(0, marked.length - size + 1) }, (_, at) => `_${marked.slice(at, at + size)}`),
    );
  });
  const groups = [all.map(stem), [...pairsOf(all.map(stem)), ...pairsOf(full.map(stem))], pieces];
  const features = new Map([['', 0.3]]);
  for (const group of groups.map((each) => new Set(each)))
    for (const feature of group) features.set(feature, 1 / Math.sqrt(group.size));
  return features;
}

/** The label of what is no question. It stands apart: its chance is its own, and the topics share the whole of theirs. */
export const NO_QUESTION = 'none';

export function chancesFrom(scores: number[], apart: number): number[] {
  const chances = softmax(scores.with(apart, -Infinity));
  return chances.with(apart, 1 / (1 + Math.exp(-(scores[apart] ?? 0))));
}

export interface Guesses {
  /** The chance that it is a question at all. */
  question: number;
  /** If it is, every topic, the likeliest first. */
  topics: Guess[];
}

export function guesser({ labels, scale, features }: TopicModel): (text: string) => Guesses {
  const apart = labels.indexOf(NO_QUESTION);
  return (text) => {
    const scores = labels.map(() => 0);
    for (const [feature, value] of topicFeatures(text)) {
      const bytes = Buffer.from(Object.hasOwn(features, feature) ? (features[feature] ?? '') : '', 'base64');
      for (let at = 0; at < bytes.length; at += 2) {
        const label = bytes.readUInt8(at);
        scores[label] = (scores[label] ?? 0) + value * scale * bytes.readInt8(at + 1);
      }
    }
    const chances = chancesFrom(scores, apart);
    const topics = chances.flatMap((chance, i) => (i === apart ? [] : { topic: labels[i] ?? '', chance }));
    return { question: 1 - (chances[apart] ?? 0), topics: topics.sort((a, b) => b.chance - a.chance) };
  };
}

const model = lazy(() => guesser(JSON.parse(readShipped('prompts/learned/topics.json'))));

export const topicsOf = (text: string): Guesses => model()(text);
