/** A new value without its usual label, which the design's own values place: "it's going up to 9.5m", "6 not 5". */
import { type Finding, isLikely, valuesFor } from '../../language/roles.js';
import { is } from '../../language/terms.js';
import type { Word } from './grammar.js';
import { directionOf, type Mentions } from './mentions.js';

/** As logarithms of a ratio: how far a value may be from the one that it replaces, and how much further any other must be. */
const [NEAR, CLEAR] = [Math.log(2.6), Math.log(1.5)];
/** A bare number up to this would do as a count. */
const FEW = 8;

export interface Reported {
  input: string;
  figure: Word;
  names: Word[];
  /** The words that give the value which it replaces. */
  old: Word[];
}

function valueAs(mentions: Mentions, input: string, { sides }: Word): number {
  const role = mentions.role(input);
  if (role?.dimension === 'none' && !Number.isInteger(sides[0]?.number)) return Number.NaN;
  return role && mentions.fits(input, sides[0]?.unit?.dimension)
    ? (valuesFor(role, sides)[0] ?? Number.NaN)
    : Number.NaN;
}

/** The word that gives a figure as the old one. */
function markOf(mentions: Mentions, { index }: Word): Word | undefined {
  const { words } = mentions;
  const lead = words[index - (/^(?:an?|the)$/.test(words[index - 1]?.text ?? '') ? 2 : 1)];
  if (is(lead, 'old')) return lead;
  // In "200 thick should be 175" a name stands between.
  const at = index + (mentions.topicOf(words[index + 1]) ? 2 : 1);
  return is(words[at], 'becoming') && words[at + 1]?.kind === 'amount' ? words[at] : undefined;
}

/** The inputs that hold the 5 of "not 5" or "from 5". */
function holding(mentions: Mentions, figure: Word): string[] {
  const [next, ...later] = mentions.words.slice(figure.index + 1, figure.index + 4);
  // "4 for the length".
  const name = /^(?:for|as)$/.test(next?.text ?? '') ? later.find((word) => !is(word, 'the')) : next;
  if (figure.sides.length !== 1 || !markOf(mentions, figure)) return [];
  return mentions.held
    .filter(({ input, value }) => valueAs(mentions, input, figure) === value)
    .map(({ input }) => input)
    .filter((input) => mentions.topicOf(name)?.own.includes(input) ?? true);
}

function nearest(mentions: Mentions, inputs: string[], figure: Word, way: number): string | undefined {
  const unit = figure.sides[0]?.unit;
  const loads = mentions.held.filter(({ input }) => inputs.includes(input) && mentions.fits(input, 'force'));
  const gaps = inputs.flatMap((input): { input?: string; gap: number }[] => {
    const [role, value] = [mentions.role(input), valueAs(mentions, input, figure)];
    const held = mentions.held.find((each) => each.input === input)?.value;
    if (!role || !isLikely(role, value) || (held && way * (value - held) < 0)) return [];
    // A bare number that would do as a count, or for something that is assumed, is not placed by its size.
    const open = !unit && (role.dimension === 'none' ? Number.isInteger(value) && value <= FEW : held === undefined);
    if (open && (held || mentions.topics.it?.has?.includes(input))) return [{ gap: 0 }];
    return held ? [{ input, gap: Math.abs(Math.log(value / held)) }] : [];
  });
  const [best, second] = gaps.sort((a, b) => a.gap - b.gap);
  const clear = best && best.gap < NEAR && (!second || second.gap - best.gap > CLEAR);
  // Size is no guide to the direction of a load.
  return clear && !(loads.length > 1 && loads.some(({ input }) => input === best.input)) ? best.input : undefined;
}

/** The one count that a design has, for "try it with two". */
function countedWith(mentions: Mentions, inputs: string[], figure: Word): string | undefined {
  const lead = mentions.sheet.source.text.slice(0, figure.start);
  if (figure.sides[0]?.unit || !/\b(?:it|them|that|this|try|about) (?:with|using) (?:just |only )?$/i.test(lead))
    return undefined;
  const [count, other] = mentions.held.filter(({ input }) => inputs.includes(input) && mentions.fits(input, 'none'));
  const alone = mentions.words.every((word) => word === figure || word.kind !== 'amount');
  // The 8 of "try it with 8" is as likely a load or a size, unless it is spelt out.
  const most = /\d/.test(mentions.sheet.quote(figure)) ? FEW / 2 : FEW;
  return alone && !other && Number(figure.sides[0]?.number) <= most ? count?.input : undefined;
}

export function reportedIn(
  mentions: Mentions,
  statement: Word[],
  isOpen: (figure: Word) => boolean,
): Reported | undefined {
  const isFormer = (word: Word): boolean => holding(mentions, word).length > 0;
  const paired = statement.some(isFormer) && statement.filter(({ kind }) => kind === 'amount').length === 2;
  const scope = paired ? statement : mentions.words;
  const former = scope.find(isFormer);
  const others = scope.filter((word) => word.kind === 'amount' && word !== former);
  const replaces = former && others.length === 1 ? former : undefined;
  const [figure, second] = statement.filter(
    (word) => word.kind === 'amount' && word !== replaces && !word.tokens[0]?.loose,
  );
  if (!figure || second || figure.sides.length > 1 || mentions.words[figure.index - 1]?.text === 'half')
    return undefined;
  const words = mentions.about(statement, figure) ?? mentions.around(statement, figure);
  const old = replaces ? [markOf(mentions, replaces) ?? replaces, replaces] : [];
  if (!words || !(replaces || isOpen(figure))) return undefined;
  const names = mentions.names(statement, words);
  const named = mentions.inputs(names).inputs.filter((input) => !Number.isNaN(valueAs(mentions, input, figure)));
  const inputs = replaces ? holding(mentions, replaces).filter((input) => named.includes(input)) : named;
  // "8 metres and 650 deep".
  const listed =
    statement.length === 1 &&
    figure.sides[0]?.unit &&
    (is(mentions.words[figure.index + 1], 'and') || mentions.words.some((word) => is(word, 'same', 'next')));
  const proposed =
    listed ||
    names.length > 0 ||
    replaces ||
    words.some((word) => is(word, 'proposing', 'instead', 'it', 'up', 'down'));
  // "This is for 3086" names a job or a drawing.
  const referring = /^(?:for|on|under|against|from)$/.test(mentions.words[figure.index - 1]?.text ?? '');
  const unnamed = !replaces && names.every((word) => mentions.topicOf(word)?.has);
  if (referring && unnamed && /^\d{3,}$/.test(figure.text) && !figure.sides[0]?.unit) return undefined;
  // "Try a 16" may be the size of a bolt.
  const rungs = mentions.grammar.ladders?.(mentions.sheet.earlier).find(({ noun }) => noun === 'size')?.rungs ?? [];
  const pointed = /^(?:the|an?)$/.test(mentions.words[figure.index - 1]?.text ?? '');
  if (pointed && !names.length && rungs.some((rung) => rung.replace(/\D/g, '') === figure.text)) return undefined;
  const [only] = new Set(inputs);
  const single =
    new Set(inputs).size === 1 &&
    (replaces || names.some((word) => !mentions.topicOf(word)?.has || is(word, 'anchors', 'plate')));
  const input = single
    ? only
    : (countedWith(mentions, inputs, figure) ?? nearest(mentions, inputs, figure, directionOf(words)));
  const role = input === undefined ? undefined : mentions.role(input);
  if (!proposed || !input || !role || !isLikely(role, valueAs(mentions, input, figure))) return undefined;
  // "Thicker, 50" may be by 50.
  const compared = names.filter((word) => is(word, 'comparative') && !words.includes(word));
  const ratio = valueAs(mentions, input, figure) / (mentions.held.find((held) => held.input === input)?.value ?? 0);
  const replacing = directionOf(compared) > 0 ? ratio > 1 && ratio < 1.5 : ratio < 1 && ratio > 0.6;
  return !compared.length || replacing ? { input, figure, names, old } : undefined;
}

/** The length that a statement labels outright, as in "the edge is 95", where the roles gave its figure to a neighbour's label. */
export function relabelledIn(mentions: Mentions, statement: Word[], findings: Finding[]): Reported | undefined {
  const [figure, other] = statement.filter(({ kind }) => kind === 'amount');
  const found = findings.find(({ term }) => term.start === figure?.start)?.role;
  const [name, rival] = statement.filter((word) => mentions.topicOf(word));
  const { own = [], has } = mentions.topicOf(name) ?? {};
  const [input] = own;
  if (!figure || other || !name || rival || has || !input || !found || own.includes(found)) return undefined;
  const stated = statement[statement.indexOf(name) + 1]?.concepts.includes('target') && name.index + 2 === figure.index;
  const alike = [input, found].every((each) => mentions.topics.it?.own.includes(each) && mentions.fits(each, 'length'));
  return stated && alike && is(name, 'edge', 'spacing') ? { input, figure, names: [name], old: [] } : undefined;
}

/** Whether a figure is said of something that has no such input: "the lorry is 12 m long", "new chains, they're 3 m long". */
export function isOfAnother(mentions: Mentions, statement: Word[], figure: Word, input: string): boolean {
  const before = statement.slice(0, statement.indexOf(figure)).filter((word) => !is(word, 'roughly'));
  const subject = is(before.at(-1), 'verb') || before.at(-1)?.text === "'s" ? before.at(-2) : before.at(-1);
  const names =
    subject && is(subject, 'them')
      ? mentions.names(statement, [subject])
      : subject !== before.at(-1) && subject
        ? [subject]
        : [];
  const isLength = mentions.fits(input, 'length') && mentions.topics.it?.own.includes(input);
  return (
    Boolean(isLength) &&
    names.some((name) => is(name, 'other', 'slings') && !mentions.topicOf(name)?.has?.includes(input))
  );
}
