/** Picks among the facts on a topic by the question's own words. */
import { lazy } from '../../lazy.js';
import { facts } from '../../ranges/index.js';

/** A word that more facts than this hold tells nothing. */
const RARE = 4;

const stemsOf = (text: string): Set<string> =>
  new Set(
    text
      .toLowerCase()
      .replace(/(?<=\bre)-|_/g, '')
      .match(/\p{L}[\p{L}\d]{2,}|\p{L}\d/gu)
      ?.map((word) => word.slice(0, 5)),
  );

const counts = lazy(() => {
  const all = new Map<string, number>();
  for (const { text } of facts()) for (const stem of stemsOf(text)) all.set(stem, (all.get(stem) ?? 0) + 1);
  return all;
});

/** How many of the question's rare words a fact holds, which what has been `said` does not. */
export function tellingWords(question: string, fact: string, said = ''): number {
  const [held, known] = [stemsOf(fact), stemsOf(said)];
  return [...stemsOf(question)].filter(
    (stem) => held.has(stem) && !known.has(stem) && (counts().get(stem) ?? 0) <= RARE,
  ).length;
}
