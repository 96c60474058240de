/** The arithmetic that a statement asks for: a factor, or an amount to add or take away. */
import { is } from '../../language/terms.js';
import type { Amount } from '../../language/token.js';
import type { Word } from './grammar.js';
import { directionOf, FACTORS, type Mentions } from './mentions.js';

export interface Sum {
  /** 0 when the words give no direction: "out by 50". */
  sign: number;
  amount: Amount;
  /** A verb leads it, which may lead the next figure too: "add 500 to the length and 100 to the width". */
  led?: boolean;
  /** It may as well be the new value: "reduce the thickness 20". */
  tentative?: boolean;
}

export type Step = Sum | { factor: number };

const SIDES = ['length', 'width', 'height', 'depth', 'thickness'];
const COUNTED = ['anchors', 'bolts', 'connectors', 'nails', 'screws'];
const GREATEST_FACTOR = 3;

/** The words around a figure. */
interface Setting {
  before: Word[];
  after: Word[];
  lead?: Word;
  next?: Word;
  sign: number;
  /** Its words say that it is a difference. */
  marked: boolean;
}

function settingOf(mentions: Mentions, words: Word[], figure: Word): Setting {
  const [before, after] = [words.slice(0, words.indexOf(figure)), words.slice(words.indexOf(figure) + 1)];
  const lead = before.findLast((word) => !is(word, 'roughly') && !/^(?:an?|it|them)$/.test(word.text));
  // In "two anchors less" a name stands between.
  const next = after.find((word) => is(word, 'comparative') || !mentions.topicOf(word));
  const particle = /^(?:off|up|down|over|under)$/.test(next?.text ?? '');
  const compared = is(next, 'comparative') && !(particle && is(lead, 'to'));
  const own = [compared ? next : undefined, is(lead, 'adder') ? lead : undefined].flatMap((word) => word ?? []);
  const sign = before.some((word) => is(word, 'closing')) ? -1 : directionOf(own) || directionOf(words);
  return { before, after, lead, next, sign, marked: own.length > 0 || is(lead, 'by') };
}

function partStep(part: number, { after, sign, marked }: Setting): Step {
  if (part < 1 && after.some((word) => is(word, 'again'))) return { factor: 1 + part };
  if (part < 1 && after[0]?.text === 'on') return { factor: 1 + part };
  if (!marked) return { factor: part };
  if (part < 1) return { factor: sign ? 1 + sign * part : Number.NaN };
  return { factor: sign < 0 ? Number.NaN : part };
}

function percentStep({ number }: Amount, { after, lead, sign }: Setting): Step {
  if (is(lead, 'to') || (after[0]?.text === 'of' && !is(lead, 'adder'))) return { factor: number / 100 };
  const way = sign || Number(number < 0 || after.some(({ text }) => /^on(?:to)?$/.test(text)));
  return { factor: way ? 1 + (way * number) / 100 : Number.NaN };
}

/** `carried` is the sum of the statement before. A factor that is NaN must be asked about. */
export function stepOf(mentions: Mentions, words: Word[], figure: Word, carried?: Sum): Step | undefined {
  const setting = settingOf(mentions, words, figure);
  const { before, after, lead, next, sign, marked } = setting;
  const part = Object.entries(FACTORS).find(([concept]) => is(figure, concept))?.[1];
  if (part) return partStep(part, setting);
  const number = is(figure, 'pair') ? 2 : 1;
  const amount = figure.sides[0] ?? { number, value: number };
  if (is(figure, 'another')) return { sign: 1, amount };
  if (amount.unit?.dimension === 'percent') return percentStep(amount, setting);
  const multiplies = [...before, ...after.slice(0, 1)].some((word) => is(word, 'times'));
  if (multiplies && !amount.unit) {
    const counts = words.some((word) => is(word, ...COUNTED)) && words.some(({ text }) => text === 'x');
    return counts || amount.number > GREATEST_FACTOR ? undefined : { factor: sign < 0 ? Number.NaN : amount.number };
  }
  if (amount.number < 0 && words.some((word) => is(word, ...SIDES, 'strength', 'edge', 'spacing', 'angle')))
    return { sign: -1, amount: { ...amount, number: -amount.number, value: -amount.value } };
  if (!(amount.number > 0)) return undefined;
  const towards = is(next, 'towards') && after.some((word) => mentions.topicOf(word));
  if (marked) return { sign: sign || (carried?.sign ?? 0), amount, led: is(lead, 'adder', 'by') };
  if (is(lead, 'target')) return undefined;
  if (carried?.led && !before.length && (towards || amount.unit?.dimension === 'force'))
    return { sign: carried.sign, amount, led: true };
  // "500 on the length" adds, where "9 kN on the shear" is the new value.
  if (towards && next?.text === 'on' && after.some((word) => is(word, ...SIDES)))
    return { sign: 1, amount, tentative: true };
  const verb = before.findLastIndex(
    (word) =>
      is(word, 'up', 'down') &&
      (!is(word, 'comparative') || word === before.at(-1) || /^(?:more|less)$/.test(word.text)),
  );
  const bare = verb >= 0 && !before.slice(verb).some((word) => is(word, 'target')) && !is(after[0], 'measuring');
  return bare && sign && !before.some((word) => /^(?:like|than)$/.test(word.text))
    ? { sign, amount, tentative: true }
    : undefined;
}
