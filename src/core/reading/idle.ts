/** Words of a reply that would raise a question in a request, and ask for nothing beside a design. */
import { is } from '../../language/terms.js';
import type { Word } from './grammar.js';
import { type Edit, isFigure, type Mentions } from './mentions.js';

/** "The shear stays the same". */
function kept(mentions: Mentions, statement: Word[]): Word[] {
  const rest = statement.filter((word) => !is(word, 'same'));
  const plain = rest.every((word) => mentions.isPlain(word) && !isFigure(word) && !is(word, 'up', 'down'));
  const denied = mentions.says(rest, 'no') || rest.some(({ text }) => /^(?:not|cannot|cant|never)$/.test(text));
  if (rest.length === statement.length || !plain || denied) return [];
  const names = rest.filter((word) => mentions.held.some(({ input }) => mentions.topicOf(word)?.own.includes(input)));
  return names.length ? [...names, ...statement.filter((word) => is(word, 'same'))] : [];
}

/** The pull of "no shear, straight pull only" is the one that the design has. */
function remaining(mentions: Mentions, statement: Word[]): Word[] {
  if (statement.some(isFigure) || !statement.some((word) => is(word, 'only')) || mentions.says(statement, 'no'))
    return [];
  const isHeld = (word: Word): boolean =>
    mentions.held.some(({ input }) => mentions.topicOf(word)?.own.includes(input));
  const denied = mentions.statements.some((other) => other !== statement && mentions.says(other, 'no', 'lose'));
  return denied ? statement.filter((word) => is(word, 'direction') && isHeld(word)) : [];
}

/** In "take the strength up to 30", the "up to" is no limit. */
function reached(mentions: Mentions, statement: Word[]): Word[] {
  const at = statement.findIndex((word, i) => word.text === 'up to' && statement[i + 1]?.kind === 'amount');
  const verb = statement.findLastIndex((word, i) => i < at && is(word, 'bringing'));
  const object = verb < 0 ? [] : statement.slice(verb + 1, at);
  const moved = object.length > 0 && object.every((word) => is(word, 'the', 'it') || mentions.topicOf(word));
  const limit = moved && !mentions.says(statement, 'no') ? statement.slice(at, at + 1) : [];
  return limit.filter((word) => mentions.says([word], 'bound'));
}

/** The "not 24" of "C16 not 24", where the design has C24. */
function formerName({ words, sheet }: Mentions, statement: Word[]): Word[] {
  const held = Object.values(sheet.earlier);
  return statement.flatMap((figure) => {
    const mark = words[figure.index - 1];
    if (figure.kind !== 'amount' || figure.sides[0]?.unit || !mark || !is(mark, 'old')) return [];
    const name = words.slice(0, mark.index).findLast((word) => !is(word, 'pause'));
    const series = name && /\b([a-z]{1,2} ?)\d+$/i.exec(sheet.source.text.slice(0, name.end))?.[1];
    return series && held.includes(`${series.toUpperCase()}${figure.text}`) ? [mark, figure] : [];
  });
}

/** "The gable one is the same" has the design's shape, and "edge zone" or "for prying" only says why a load changes. */
function purposes(mentions: Mentions, statement: Word[], edits: Edit[]): Word[] {
  if (mentions.says(statement, 'no')) return [];
  const loads = mentions.held.filter(({ input }) => mentions.fits(input, 'force'));
  const given = [
    ...edits.flatMap(({ changes }) => changes.filter(({ key }) => loads.some((load) => load.key === key))),
    ...mentions.words.flatMap(({ sides }) => sides.filter(({ unit }) => unit?.dimension === 'force')),
  ];
  const loaded = given.some(({ value }) => loads.some((load) => Number(value) > load.value));
  const relieved = edits.some(({ changes }) =>
    changes.some(({ key, value }) => loads.some((load) => load.key === key && Number(value) < load.value)),
  );
  const pulled = given.length > 0 && !relieved && mentions.words.some((word) => is(word, 'tension'));
  return statement.filter((word, i) => {
    const alike = is(statement[i + 1], 'verb') && statement.slice(i + 2, i + 4).some(({ text }) => text === 'same');
    const allowed =
      is(word, 'levering') && pulled && statement.slice(0, i).some(({ text }) => /^(?:for|from)$/.test(text));
    return (
      (is(word, 'gable-one') && alike) ||
      (is(word, 'wind-zone') && loaded) ||
      (is(word, 'dead-load') && relieved) ||
      allowed
    );
  });
}

/** The wall of "it's on the river wall" is where the element goes, and is not what it becomes. */
function surroundings(mentions: Mentions, statement: Word[]): Word[] {
  return statement.filter((word, i) => {
    const before = statement.slice(Math.max(0, i - 3), i);
    const placed = before.some(
      (each, j) =>
        is(each, 'the') &&
        /^(?:on|in|inside|by|near|under|over|between|against|of|for)$/.test(
          statement[i - before.length + j - 1]?.text ?? '',
        ),
    );
    return (
      placed &&
      'element' in mentions.sheet.earlier &&
      mentions.termsAt(word).every((term) => is(term, 'element') && !is(term, 'hazard'))
    );
  });
}

export function idleIn(mentions: Mentions, edits: Edit[]): Word[] {
  return mentions.statements.flatMap((statement) => {
    const edited = edits.some(({ words }) => words.some((word) => statement.includes(word)));
    const unchanged = edited ? [] : [kept, remaining, reached, formerName].flatMap((find) => find(mentions, statement));
    return [...unchanged, ...purposes(mentions, statement, edits), ...surroundings(mentions, statement)];
  });
}
