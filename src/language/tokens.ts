/** Cuts a message into words, signs and numbers with their units. Everything later works on these, not on the text. */

import { withLegendsApplied } from './legend.js';
import { arithmetic } from './maths.js';
import { normalise } from './normalise.js';
import { mended } from './spelling.js';
import { afterEcho, spokenAt } from './spoken.js';
import { type Amount, formsOf, isStop, type Token, tidy } from './token.js';
import { hearingOf, withUnits } from './units.js';

export interface Tokens {
  /** Normalised, in its own letter case. Spans point into this. */
  text: string;
  tokens: Token[];
  /** It has both capitals and small letters, so a capital may mark a name. */
  cased: boolean;
}

const THOUSANDS = /^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;
const NUMBER = String.raw`(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?(?!\d)|\d+(?:[.,]\d+)?|(?<![a-wyz)\d.])\.\d+)`;
// Outside brackets a hyphen is a range and a slash is "or", so neither is arithmetic there.
const TERM = String.raw`(?:${NUMBER}|\(${NUMBER}(?: ?[-+*/] ?${NUMBER}){1,9}\))`;
/** A longer run of digits is no input, and could be read as infinity. */
const MOST_DIGITS = 15;
/** After a comma in an engineer's symbol: "F1,d", "fck,cube". */
const SUBSCRIPTS = /^(?:[dkth]|[esr][dk]|cube|cyl|timber)$/;
const ABBREVIATIONS =
  /^(?:nr|nos|approx|dia|thk|max|min|deg|drg|dwg|ref|art|cu|sq|pcs|ft|lg|conc|dist|incl|wt|no|rev)$/;

const sticky = (source: string | RegExp): RegExp => new RegExp(source, 'uy');
/** The first that matches is taken. */
const LEXEMES: [Token['kind'], RegExp][] = [
  ['aside', sticky(/https?:\/\/\S+|[\w.]{1,40}@[a-z][\w-]*\.[a-z.]{2,}|(?<!\S)[@#][a-z][\w.-]*\w|[£$€] ?\d[\d.,]*k?/)],
  [
    'aside',
    sticky(/(?<![\d/.-])(?:20\d\d-\d\d-\d\d|(?:[0-2]?\d|3[01])([/.-])(?:0?\d|1[0-2])\1(?:20)?[2-3]\d)(?![\d/])/),
  ],
  ['aside', sticky(/\d\d?(?:[:.]\d\d)? ?[ap]m\b|[0-2]?\d[:h][0-5]\d\b(?![.,]\d)|\d\d?(?:st|nd|rd|th)\b(?! ?\d)/)],
  // The number of an item in a list.
  ['aside', sticky(/(?<!\([^)]{0,80})(?<!\S)\d\)(?= )|(?<=^|; )\d\.(?= \p{L})/u)],
  ['number', sticky(/(?:\d+[ -])?\d\d?\/(?:2|4|8|16)(?= ?(?:"|in))|(?<![\d/] ?)\d+ [13]\/[24](?![\d/])/)],
  ['number', sticky(String.raw`${TERM}(?: ?\+ ?${TERM}(?![\d.,]* ?[a-z]{4})){0,9}`)],
  [
    'word',
    sticky(
      /(?:mm|cm|m|ft|yd)\^?[23](?![.,]?\d)|(?<=[\d'"°)])x(?=[mth]\p{L}{0,2}[-\d]|hbb)|(?:mm|cm|ft|in|[mlwhtdb])(?=x ?[\d.(])/u,
    ),
  ],
  [
    'word',
    sticky(/(?<=\p{L})'(?:s|re|ve|ll|d|m)\b|n't\b|\p{L}+?(?=n't\b)|c\.o\.g\b\.?|[wcn]\/[oca]\b|w\/|[\p{L}\p{M}]+|°/u),
  ],
  ['sign', sticky(/[-=]>|[<>]=|\S/)],
];

/** A comma before exactly three digits marks thousands, unless it follows a lone 0. Any other comma is decimal. */
export const toNumber = (text: string): number =>
  Number(THOUSANDS.test(text) ? text.replaceAll(',', '') : text.replace(',', '.'));

function evaluate(text: string): number {
  if (text.replace(/\D/g, '').length > MOST_DIGITS && !/[.+(]/.test(text)) return Number.NaN;
  if (/^[\d.,]+$/.test(text)) return toNumber(text);
  const value = arithmetic(
    text.replace(/^(\d+)[ -](?=\d+\/)/, '$1+').replace(new RegExp(NUMBER, 'g'), (each) => `${toNumber(each)}`),
  );
  return Number.isFinite(value) ? value : Number.NaN;
}

const bare = (number: number): Amount => ({ number, value: number });

function lex(lower: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < lower.length; ) {
    if (lower[at] === ' ') at++;
    for (const [kind, pattern] of LEXEMES) {
      pattern.lastIndex = at;
      const typed = pattern.exec(lower)?.[0];
      if (!typed) continue;
      const text = typed === "n't" ? 'not' : kind === 'word' ? typed.replace(/\^|\.$/, '') : typed;
      const token = {
        kind,
        text,
        forms: formsOf(text),
        start: at,
        end: at + typed.length,
        glued: at > 0 && lower[at - 1] !== ' ',
      };
      tokens.push(kind === 'number' ? { ...token, amount: bare(evaluate(text)) } : token);
      at = token.end;
      break;
    }
  }
  return tokens;
}

/** Drops the signs that only join or abbreviate, and gives a minus to its number. */
function tidied(raw: Token[], text: string): Token[] {
  const tokens: Token[] = [];
  let quoting = false;
  for (const [i, token] of raw.entries()) {
    const [before, next] = [tokens.at(-1), raw[i + 1]];
    const inches = token.glued && before?.kind === 'number' && !(quoting && !text.includes('"', token.end));
    if (token.text === '"' && !inches) {
      quoting = !quoting;
      tokens.push({ ...token, text: '“', forms: ['“'] });
    } else if (token.text === '-' && token.glued && next?.glued && next.kind === 'word' && before?.kind !== 'sign') {
      next.glued = before?.kind === 'number';
    } else if (
      token.text === ',' &&
      token.glued &&
      next?.glued &&
      SUBSCRIPTS.test(next.text) &&
      next.kind === 'word' &&
      (!raw[i + 2]?.glued || next.text.length > 1 || next.text === 'd')
    ) {
      next.glued = false;
    } else if (token.text === '.' && token.glued && before && ABBREVIATIONS.test(before.text) && next) {
      const counts = tokens.at(-2)?.kind === 'number' || next.kind === 'number' || next.text === 'of';
      if (before.text === 'no' && !counts) tokens.push(token);
      else Object.assign(before, { end: token.end }, before.text === 'no' && { forms: ['no.'] });
    } else if (token.text === '/' && !token.glued && !next?.glued && separatesFields(raw, i)) {
      tokens.push({ ...token, text: ',', forms: [','] });
    } else if (token.amount && token.glued && before?.text === '-' && isMinus(before, tokens.at(-2))) {
      tokens[tokens.length - 1] = {
        ...token,
        start: before.start,
        glued: before.glued,
        text: `-${token.text}`,
        amount: bare(-token.amount.number),
      };
    } else
      tokens.push(
        token.text === 'no' && token.glued && before?.kind === 'number' ? { ...token, forms: ['no.'] } : token,
      );
  }
  return tokens;
}

/** A stroke with spaces round it parts fields, unless it is within a unit, a class, or a size that has no other sign. */
function separatesFields(raw: Token[], at: number): boolean {
  const [far, before, , next, beyond] = [-2, -1, 0, 1, 2].map((offset) => raw[at + offset]);
  if (before?.kind === 'number' && next?.kind === 'number')
    return (
      far?.text === 'x' ||
      beyond?.text === 'x' ||
      beyond?.text === 'no' ||
      (before.glued && !/^[lr]?c$/.test(far?.text ?? ''))
    );
  return !/^(?:m|mm|m[23]|mm2|ft3|sq|[csg])$/.test(next?.text ?? '');
}

/** A hyphen before a number is also a bullet, a range, or part of a name. */
const isMinus = (hyphen: Token, before: Token | undefined): boolean =>
  before !== undefined &&
  before.text !== ';' &&
  (hyphen.glued ? /^[x=:(*]$/.test(before.text) : !before.amount && !/^['"]$/.test(before.text));

function withSpoken(words: Token[]): Token[] {
  const hearing = hearingOf(words);
  const tokens: Token[] = [];
  for (let at = 0; at < words.length; ) {
    const token = words[at];
    if (!token) break;
    const [value, own] = spokenAt(hearing, at) ?? [undefined, at + 1];
    const end = value === undefined ? own : afterEcho(hearing, value, own);
    const [text, loose] = [
      `${tidy(value ?? 0)}`,
      end === at + 1 && (token.text === 'one' || (words[at - 1]?.text === 'the' && isStop(words[end]))),
    ];
    tokens.push(
      value === undefined
        ? token
        : {
            ...token,
            kind: 'number',
            text,
            forms: [text],
            end: words[end - 1]?.end ?? 0,
            amount: bare(tidy(value)),
            loose,
          },
    );
    at = end;
  }
  return tokens;
}

/** Whether a word is typed like a name: with a capital that no sentence begins with. */
export function isCapitalised(
  { text, cased }: Omit<Tokens, 'tokens'>,
  { start, end }: Pick<Token, 'start' | 'end'>,
): boolean {
  return (
    cased &&
    /^\p{Lu}\p{Ll}/u.test(text.slice(start, end)) &&
    !/^$|[.;?!] ?$/.test(text.slice(Math.max(0, start - 2), start))
  );
}

function cut(message: string): Tokens {
  const text = withLegendsApplied(normalise(message));
  const source = { text, cased: /\p{Ll}{3}/u.test(text) };
  const lower = [...text]
    .map((sign) => (sign.toLowerCase().length === sign.length ? sign.toLowerCase() : sign))
    .join('');
  const words = withSpoken(tidied(lex(lower), text)).flatMap((token, i, all) => {
    const inCode =
      (token.glued && !isStop(all[i - 1]) && token.text.length < 4) ||
      (all[i + 1]?.glued && /^[-\d]/.test(all[i + 1]?.text ?? '') && token.text.length < 5);
    return token.kind === 'word' && !inCode ? mended(token, isCapitalised(source, token)) : [token];
  });
  return { ...source, tokens: withUnits(words) };
}

/** Commands, the choice of range and the reader each ask for the same message in turn. */
let last: { message: string; cut: Tokens } | undefined;

export function tokenise(message: string): Tokens {
  if (last?.message !== message) last = { message, cut: cut(message) };
  return last.cut;
}

/** The text with its spoken numbers in digits. */
export function inDigits(message: string): string {
  const { text, tokens } = tokenise(message);
  const spoken = tokens.filter(
    ({ kind, loose, start }) => kind === 'number' && !loose && /\p{L}/u.test(text[start] ?? ''),
  );
  return spoken.reduceRight(
    (done, { start, end, tail, text: digits }) =>
      `${done.slice(0, start)}${digits}${tail ? ' ' : ''}${done.slice(tail?.[0]?.start ?? end)}`,
    text,
  );
}

/** The amount that a text is, if it is nothing more. */
export function amountIn(text: string): Amount | undefined {
  const { tokens } = cut(text);
  return tokens.length === 1 ? tokens[0]?.amount : undefined;
}
