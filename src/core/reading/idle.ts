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

/** The shear of "the shear is live load" is the one that the design has. */
function described(mentions: Mentions, statement: Word[]): Word[] {
  const [name, verb] = statement.filter((word) => !is(word, 'the'));
  const held = mentions.held.some(({ input }) => mentions.topicOf(name)?.own.includes(input));
  const rest = statement.slice(statement.indexOf(verb as Word) + 1);
  const kind = rest.length > 0 && rest.every((word) => mentions.says([word], 'qualifier', 'link') && !isFigure(word));
  return name && held && is(name, 'direction') && is(verb, 'verb') && kind ? [name] : [];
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
  const moved =
    (object.length > 0 && object.every((word) => is(word, 'the', 'it') || mentions.topicOf(word))) ||
    (at === 1 && is(statement[0], 'depth', 'thickness'));
  const limit = moved && !mentions.says(statement, 'no') ? statement.slice(at, at + 1) : [];
  return limit.filter((word) => mentions.says([word], 'bound'));
}

/** The "not 24" of "C16 not 24", where the design has C24. */
function formerName({ words, sheet }: Mentions, statement: Word[]): Word[] {
  const held = Object.values(sheet.earlier);
  return statement.flatMap((figure) => {
    const mark = words[figure.index - 1];
    if (figure.kind !== 'amount' || figure.sides[0]?.unit || !mark || !is(mark, 'old')) return [];
    const name = words.slice(0, mark.index).findLast((word) => !is(word, 'pause', 'small', 'reason'));
    const series = name && /\b([a-z]{1,2} ?)\d+$/i.exec(sheet.source.text.slice(0, name.end))?.[1];
    return series && held.includes(`${series.toUpperCase()}${figure.text}`) ? [mark, figure] : [];
  });
}

/** "The gable one is the same" has the design's shape, and "edge zone" or "for prying" only says why a load changes. */
function purposes(mentions: Mentions, statement: Word[], edits: Edit[]): Word[] {
  const denied = mentions.says(statement, 'no');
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
      is(word, 'levering') &&
      pulled &&
      statement.slice(0, i).some(({ text }) => /^(?:for|from|because|cos|due to)$/.test(text));
    const explains = (is(word, 'gable-one') && alike) || (is(word, 'wind-zone') && loaded) || allowed;
    return (explains && !denied) || (is(word, 'dead-load') && relieved);
  });
}

/** The 30 of "legs vertical instead of 30". */
function formerValue({ words, held }: Mentions, statement: Word[]): Word[] {
  const [figure, other] = words.filter(({ kind }) => kind === 'amount');
  const mark = figure && !other && statement.includes(figure) ? words[figure.index - 1] : undefined;
  const former = held.some(({ value }) => value === figure?.sides[0]?.value);
  return figure && mark && mark.index > 1 && former && /^(?:instead of|rather than)$/.test(mark.text)
    ? [mark, figure]
    : [];
}

/** The wind of "change wind for snow". */
function givenUp(mentions: Mentions, statement: Word[]): Word[] {
  const verb = statement.findIndex(({ text }) => /^(?:change|swap|switch|replace)$/.test(text));
  const link = statement.findIndex(({ text }, i) => i > verb && /^(?:for|with|to)$/.test(text));
  const [old, now] = [statement.slice(verb + 1, link), statement.slice(link + 1)];
  const isKind = (words: Word[]): boolean => mentions.says(words, 'qualifier') && !words.some(isFigure);
  return verb >= 0 && link > verb && old.length < 4 && isKind(old) && isKind(now) ? old : [];
}

/** "Taped at three points" counts no anchors. */
function sampled({ words }: Mentions, statement: Word[]): Word[] {
  const gauged = words.some((word) => is(word, 'gauging'));
  return statement.filter((word) => is(word, 'corners') || (gauged && is(word, 'sampled')));
}

export function idleIn(mentions: Mentions, edits: Edit[]): Word[] {
  return mentions.statements.flatMap((statement) => {
    const edited = edits.some(({ words }) => words.some((word) => statement.includes(word)));
    const unchanged = edited
      ? []
      : [kept, described, remaining, reached, formerName, formerValue, givenUp].flatMap((find) =>
          find(mentions, statement),
        );
    return [...unchanged, ...purposes(mentions, statement, edits), ...sampled(mentions, statement)];
  });
}
