/** A step along the sizes or classes that a range has: "one class lower", "go up to the 285". */
import { is } from '../../language/terms.js';
import { phrase } from '../../prompts.js';
import type { Word } from './grammar.js';
import { directionOf, type Edit, isFigure, type Mentions } from './mentions.js';

/** A size above this is no count or strength. */
const MOST_COUNTED = 90;

/** "The 285" is the KR 285, where the design names another KR. */
export function namedRungIn(mentions: Mentions, statement: Word[]): Edit | undefined {
  const { earlier } = mentions.sheet;
  const ladder = mentions.grammar.ladders?.(earlier).find(({ noun, key }) => noun === 'size' && earlier[key]);
  const found = statement.flatMap((figure) => {
    const rung = ladder?.rungs.find((each) => each.replace(/\D/g, '') === figure.text);
    const [lead, next] = [mentions.words[figure.index - 1], statement[statement.indexOf(figure) + 1]];
    const pointed =
      Number(figure.text) > MOST_COUNTED ||
      /^(?:the|an?|to|use|try|are|little|big|bigger|small|smaller)$/.test(lead?.text ?? '') ||
      next?.text === 's' ||
      is(next, 'instead');
    const other = next && mentions.topicOf(next) && !is(next, ...(ladder?.of ?? []));
    const stated = mentions.held.some(({ value }) => value === figure.sides[0]?.number);
    return rung && rung !== earlier[ladder?.key ?? ''] && pointed && !other && !stated ? [{ figure, rung }] : [];
  });
  const [{ figure, rung } = {}, second] = found;
  const own = figure ? statement.slice(0, mentions.reasonAt(statement, statement.indexOf(figure))) : [];
  const names = own.filter(
    (word) => mentions.topicOf(word) && !is(word, 'it', 'nails', 'screws', ...(ladder?.of ?? [])),
  );
  if (!ladder || !figure || !rung || second || names.length || mentions.says(statement, 'no')) return undefined;
  const note = phrase('reading.moved', { from: String(earlier[ladder.key]), now: rung });
  return {
    words: [figure, ...statement.filter((word) => is(word, 'up', 'down', 'size', 'next'))],
    changes: [{ key: ladder.key, value: rung, note }],
  };
}

/** "Go up a grade", "next size down". */
export function rungIn(mentions: Mentions, statement: Word[]): Edit | undefined {
  const ladders = mentions.grammar.ladders?.(mentions.sheet.earlier) ?? [];
  const [noun, ...nouns] = statement.filter((word) => is(word, 'class', 'size'));
  const words = noun && mentions.about(statement, noun);
  const way = directionOf(words ?? []);
  if (!noun || !words || !way) return undefined;
  const [count, other] = words.filter(isFigure);
  const steps = count
    ? count.sides[0]?.unit
      ? 0
      : (count.sides[0]?.number ?? 0)
    : Number(words.some((word) => is(word, 'next')));
  if (other || ![1, 2, 3].includes(steps) || mentions.says(words, 'no')) return undefined;
  const things = words.filter((word) => mentions.topicOf(word)?.has);
  const [ladder, rival] = ladders.filter(
    (each) => is(noun, each.noun) && things.every((word) => is(word, ...each.of)) && mentions.sheet.earlier[each.key],
  );
  if (!ladder && is(noun, 'size')) return undefined;
  const from = String(mentions.sheet.earlier[ladder?.key ?? '']);
  const value =
    ladder && !rival && ladder.rungs.includes(from) && ladder.rungs[ladder.rungs.indexOf(from) + way * steps];
  return {
    words: [noun, ...nouns, ...things, ...words.filter((word) => word === count || is(word, 'up', 'down', 'next'))],
    changes: value ? [{ key: ladder.key, value, note: phrase('reading.moved', { from, now: value }) }] : [],
  };
}
