/** What a message asks: its topics, how surely, and which products it is about. */
import type { DesignView } from '../../core/reply/view.js';
import { tokenise } from '../../language/tokens.js';
import { type Guess, type Guesses, topicsOf } from '../../language/topics.js';
import { Vocabulary } from '../../language/vocabulary.js';
import { lazy } from '../../lazy.js';
import { subjectsNamed, topicsFor } from './general.js';

/** A topic is answered above `topic`, and so is a close second. A part of a longer message needs `part` to count on its own. */
const SURE = { topic: 0.26, second: 0.17, part: 0.7 };
/** What the chance of a topic is worth when there is nothing to say on it here. */
const UNLIKELY = 0.3;
const [MOST_CLAUSES, MOST_OFFERED] = [8, 3];
const UNLISTED = 'unlisted';

export interface Asked {
  text: string;
  /** The topics to answer. Empty for a weak match. */
  topics: string[];
  /** The chance that it asks those, and that it is any question at all. */
  chance: number;
  question: number;
  /** What to offer for a weak match. */
  nearest: string[];
  /** The concepts of prompts/words/signs/questions.txt that it holds. */
  cues: Set<string>;
}

const vocabulary = lazy(() => new Vocabulary(['signs/questions']));

export function questionCues(text: string): Set<string> {
  const { tokens } = tokenise(text);
  const cues = new Set<string>();
  for (let at = 0; at < tokens.length; at++) {
    const match = vocabulary().match(tokens, at);
    for (const concept of match?.concepts ?? []) cues.add(concept);
    if (match?.concepts.includes('other')) at = match.end - 1;
  }
  return cues.has('permission') ? cues.add('asking') : cues;
}

const isTopic = ({ topic }: Guess): boolean => topic !== UNLISTED;

function guessesFor(text: string, applies: (topic: string) => boolean): Guesses {
  const { question, topics } = topicsOf(text);
  const weighed = topics.map((guess) => ({
    ...guess,
    chance: guess.chance * (!isTopic(guess) || applies(guess.topic) ? 1 : UNLIKELY),
  }));
  const total = weighed.reduce((sum, { chance }) => sum + chance, 0);
  return {
    question,
    topics: weighed.map(({ topic, chance }) => ({ topic, chance: chance / total })).sort((a, b) => b.chance - a.chance),
  };
}

/** `view` is that of the design under discussion. */
export function askedIn(text: string, view?: DesignView): Asked {
  const cues = questionCues(text);
  const named = subjectsNamed({ text, cues });
  const applies = topicsFor(named, view);
  const { question, topics } = guessesFor(text, applies);
  const [first, second] = topics;
  const both =
    first && second && second.chance > SURE.second && isTopic(first) && isTopic(second) && second.topic !== 'status';
  const likely = both ? [first, second] : first && isTopic(first) && first.chance > SURE.topic ? [first] : [];
  // Of two close guesses, one with nothing to say is dropped, unless it is the likelier for a product that was named.
  const whole = likely.filter(
    (guess) =>
      applies(guess.topic) || (guess === first && (named.length > 0 || !likely.some(({ topic }) => applies(topic)))),
  );
  // "What torque, and what drill?" asks two things.
  const clauses = text.split(/[?,]+\s+(?:and\s+)?|\s+(?:and|also|plus|&)\s+/i).filter((part) => /\p{L}{3}/u.test(part));
  const parts = (clauses.length > 1 ? clauses.slice(0, MOST_CLAUSES) : [])
    .map((part) => guessesFor(part, applies))
    .flatMap(({ question: own, topics: [guess] }) =>
      guess && isTopic(guess) && guess.chance * own > SURE.part ? guess : [],
    );
  const all = [...whole.slice(0, 1), ...parts, ...whole.slice(1)];
  return {
    text,
    topics: [...new Set(all.map(({ topic }) => topic))],
    chance:
      question *
      Math.max(
        whole.reduce((sum, { chance }) => sum + chance, 0),
        ...parts.map(({ chance }) => chance),
      ),
    question,
    nearest: topics
      .filter(isTopic)
      .slice(0, MOST_OFFERED)
      .map(({ topic }) => topic),
    cues,
  };
}

/** For a tap on an offered topic. */
export const askedAbout = (topic: string, text: string): Asked => ({
  text,
  topics: [topic],
  chance: 1,
  question: 1,
  nearest: [],
  cues: questionCues(text),
});
