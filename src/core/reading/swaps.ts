/** Changes that give no new figure: "F4 instead", "swap width and depth", "forget the edge". */
import { is } from '../../language/terms.js';
import { phrase } from '../../prompts.js';
import { type Field, say } from '../inputs.js';
import type { Word } from './grammar.js';
import { type Edit, type Held, isFigure, type Mentions } from './mentions.js';

const heldAs = (mentions: Mentions, name: Word): Held[] =>
  mentions.held.filter(({ input }) => mentions.topicOf(name)?.own.includes(input));

const leadOf = ({ words }: Mentions, name: Word): Word | undefined =>
  words.slice(0, name.index).findLast((word) => !is(word, 'the') && !/^(?:in|an?|as)$/.test(word.text));

const isDenied = (mentions: Mentions, name: Word): boolean => is(leadOf(mentions, name), 'old', 'removing');

/** A held value under another input, on the same basis. */
function moved({ grammar: { fields } }: Mentions, { key, input, value }: Held, to: string): Edit['changes'][number] {
  const target = key.replace(input, to);
  const [from, now] = [key, target].map((each) => say(fields[each] as Field, value));
  return { key: target, value, note: phrase('reading.moved', { from: from ?? '', now: now ?? '' }) };
}

const cleared = ({ key }: Held): Edit['changes'][number] => ({ key, value: null });

/** "Tension and shear are the wrong way round". */
function exchange(mentions: Mentions): Edit | undefined {
  const swaps = mentions.words.filter((word) => is(word, 'swapping'));
  const names = mentions.words.filter((word) => mentions.topicOf(word) && !mentions.topicOf(word)?.has);
  const [first, second, third] = new Set(names.flatMap((name) => heldAs(mentions, name)));
  const counts = mentions.words.filter(({ kind }) => kind === 'amount');
  if (counts.some(({ text }) => text !== '2')) return undefined;
  const joined = names.length < 2 || mentions.words.some((word) => is(word, 'and') || word.text === 'with');
  if (!swaps.length || !first || !second || third || !joined) return undefined;
  if (mentions.role(first.input)?.dimension !== mentions.role(second.input)?.dimension) return undefined;
  return {
    words: [...swaps, ...names, ...counts],
    changes: [moved(mentions, first, second.input), moved(mentions, second, first.input)],
  };
}

/** "It's shear, not tension" turns the one load, and "shear only" leaves one of several. */
function redirection(mentions: Mentions): Edit | undefined {
  const loads = mentions.held.filter(({ input }) => mentions.topics.loads?.own.includes(input));
  const names = mentions.words.filter((word) => is(word, 'direction') && mentions.topicOf(word)?.own.length);
  const denied = names.filter((name) => isDenied(mentions, name));
  const [wanted, other] = names.filter((name) => !denied.includes(name));
  const to = wanted && mentions.topicOf(wanted)?.own[0];
  if (!wanted || !to || other || mentions.says(mentions.words, 'too', 'plus')) return undefined;
  const kept = heldAs(mentions, wanted);
  const beside = [leadOf(mentions, wanted), mentions.words[wanted.index + 1]];
  const only = beside.find((word) => is(word, 'only'));
  const leads = denied.flatMap((name) => leadOf(mentions, name) ?? []);
  const words = [...names, ...leads];
  const gone = denied.length
    ? denied.flatMap((name) => heldAs(mentions, name))
    : loads.filter((load) => !kept.includes(load));
  if (kept.length) {
    const dropped = gone.length && (only || leads.some((word) => is(word, 'removing')));
    return dropped ? { words, changes: gone.map(cleared) } : undefined;
  }
  const [load, second] = gone;
  const turned = denied.length || only || mentions.words.some((word) => is(word, 'instead'));
  return load && !second && turned ? { words, changes: [cleared(load), moved(mentions, load, to)] } : undefined;
}

/** "Make the width the same as the depth". */
function copy(mentions: Mentions): Edit | undefined {
  const link = mentions.words.find((word) => is(word, 'alike'));
  const names = mentions.words.filter((word) => mentions.topicOf(word) && !mentions.topicOf(word)?.has);
  const [target, source, third] = names.flatMap((name) => heldAs(mentions, name));
  if (!link || !target || !source || third || names[1]?.index !== link.index + 1) return undefined;
  if (mentions.role(target.input)?.dimension !== mentions.role(source.input)?.dimension) return undefined;
  const echoes = mentions.words.filter(({ kind }) => kind === 'amount');
  if (echoes.some(({ sides }) => sides[0]?.value !== source.value)) return undefined;
  return { words: [link, ...names, ...echoes], changes: [{ key: target.key, value: source.value }] };
}

export function swapIn(mentions: Mentions): Edit | undefined {
  const figured = mentions.words.some(({ kind }) => kind === 'amount');
  const edit = exchange(mentions) ?? copy(mentions) ?? (figured ? undefined : redirection(mentions));
  const own = mentions.statements.filter((statement) => statement.some((word) => edit?.words.includes(word)));
  const rest = own.flat().filter((word) => !edit?.words.includes(word));
  return rest.every((word) => mentions.isPlain(word)) && !mentions.says(rest, 'no') ? edit : undefined;
}

/** "Forget the edge". */
export function removalIn(mentions: Mentions, statement: Word[]): Edit | undefined {
  const verb = statement.find((word) => is(word, 'removing'));
  const words = verb && !statement.some(isFigure) ? mentions.about(statement, verb) : undefined;
  const [name, other] = words?.filter((word) => mentions.topicOf(word)) ?? [];
  if (!verb || !name || other || !mentions.topicOf(name)?.optional || leadOf(mentions, name) !== verb) return undefined;
  const gone = heldAs(mentions, name);
  const plain = words?.every((word) => word.index <= name.index || !is(word, 'up', 'down', 'small'));
  const denied = mentions.says(statement.slice(0, statement.indexOf(verb)), 'no');
  return gone.length && plain && !denied ? { words: [verb, name], changes: gone.map(cleared) } : undefined;
}
