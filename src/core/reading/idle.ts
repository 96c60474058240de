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

/** "The gable one is the same" has the design's shape, and "edge zone" only says why a load grows. */
function purposes(mentions: Mentions, statement: Word[], edits: Edit[]): Word[] {
  if (mentions.says(statement, 'no')) return [];
  const loaded = edits
    .flatMap(({ changes }) => changes)
    .some(({ key, value }) =>
      mentions.held.some(
        (held) => held.key === key && mentions.fits(held.input, 'force') && Number(value) > held.value,
      ),
    );
  return statement.filter((word, i) => {
    const alike = is(statement[i + 1], 'verb') && statement.slice(i + 2, i + 4).some(({ text }) => text === 'same');
    return (is(word, 'gable-one') && alike) || (is(word, 'wind-zone') && loaded);
  });
}

export function idleIn(mentions: Mentions, edits: Edit[]): Word[] {
  return mentions.statements.flatMap((statement) => {
    const edited = edits.some(({ words }) => words.some((word) => statement.includes(word)));
    const unchanged = edited ? [] : [kept, reached, formerName].flatMap((find) => find(mentions, statement));
    return [...unchanged, ...purposes(mentions, statement, edits)];
  });
}
