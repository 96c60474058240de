/** Numbers in words, as they are written and as they are dictated: "two fifty", "five point two", "three and a half". */
import type { Token } from './token.js';

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const VALUES = new Map([
  ...SMALL.map((word, i): [string, number] => [word, i]),
  ...TENS.map((word, i): [string, number] => [word, 20 + 10 * i]),
  ['nought', 0],
  ['fourty', 40],
]);
const HOMOPHONES = new Map([
  ['won', 1],
  ['too', 2],
  ['tree', 3],
  ['free', 3],
  ['fore', 4],
  ['ate', 8],
]);
const FRACTIONS = new Map([
  ['half', 0.5],
  ['quarter', 0.25],
]);

/** A value, and the index after its last token. */
type Heard = [value: number, end: number];

export interface Hearing {
  tokens: readonly Token[];
  /** Whether the word at an index is counted in ones, as anchors are. The "two" of "two hundred two pins" is theirs. */
  isCounted(at: number): boolean;
  isUnit(at: number): boolean;
}

const textAt = ({ tokens }: Hearing, at: number): string => tokens[at]?.text ?? '';

function digit(hearing: Hearing, at: number): number | undefined {
  const value = textAt(hearing, at) === 'oh' ? 0 : VALUES.get(textAt(hearing, at));
  return value !== undefined && value < 10 ? value : undefined;
}

/** A digit that goes on from the number before it. */
const lastDigit = (hearing: Hearing, at: number): number | undefined =>
  hearing.isCounted(at + 1) ? undefined : digit(hearing, at);

function belowHundred(hearing: Hearing, at: number): Heard | undefined {
  const value = VALUES.get(textAt(hearing, at));
  const units = value !== undefined && value >= 20 ? lastDigit(hearing, at + 1) : undefined;
  return value === undefined ? undefined : units ? [value + units, at + 2] : [value, at + 1];
}

function scaled(
  hearing: Hearing,
  at: number,
  word: string,
  scale: number,
  lesser: typeof belowHundred,
): Heard | undefined {
  const { amount, kind } = hearing.tokens[at] ?? {};
  const head: Heard | undefined =
    lesser(hearing, at) ??
    (textAt(hearing, at) === 'a' ? [1, at + 1] : kind === 'number' && amount ? [amount.number, at + 1] : [1, at]);
  // "Twenty-five hundred" is said, and "thirty hundred" is not.
  if (textAt(hearing, head[1]) !== word || (scale === 100 && head[0] > 10 && head[0] % 10 === 0))
    return lesser(hearing, at);
  const from = head[1] + (textAt(hearing, head[1] + 1) === 'and' ? 2 : 1);
  const rest = lesser(hearing, from);
  // In "two hundred thirty degrees" the thirty has its own unit, but nothing here can know that it is no length.
  const joins = rest && rest[0] < scale && !(rest[0] < 10 && hearing.isCounted(rest[1]));
  return joins ? [head[0] * scale + rest[0], rest[1]] : [head[0] * scale, head[1] + 1];
}

function belowThousand(hearing: Hearing, at: number): Heard | undefined {
  const heard = scaled(hearing, at, 'hundred', 100, belowHundred);
  if (!heard || heard[0] < 1 || heard[0] > 9 || heard[1] !== at + 1) return heard;
  // "Two fifty", "two oh five" and "two eight five" leave the hundred out.
  const [tens, units] = [belowHundred(hearing, at + 1), digit(hearing, at + 2)];
  if (
    tens &&
    tens[0] < 10 &&
    lastDigit(hearing, at + 2) !== undefined &&
    !/^(?:point|by|hundred)$/.test(textAt(hearing, at + 3))
  )
    return [heard[0] * 100 + tens[0] * 10 + (units ?? 0), at + 3];
  if (tens && tens[0] >= 10) return [heard[0] * 100 + tens[0], tens[1]];
  return textAt(hearing, at + 1) === 'oh' && units !== undefined ? [heard[0] * 100 + units, at + 3] : heard;
}

function decimals(hearing: Hearing, at: number): Heard | undefined {
  if (textAt(hearing, at) !== 'point') return undefined;
  const first = digit(hearing, at + 1);
  if (first === undefined) {
    const tens = belowHundred(hearing, at + 1);
    return tens && !hearing.isUnit(tens[1]) ? [tens[0] / 100, tens[1]] : undefined;
  }
  let [digits, end] = [`${first}`, at + 2];
  // The "two" of "point two two hundred" begins the next number.
  const goesOn = (): boolean => lastDigit(hearing, end) !== undefined && belowThousand(hearing, end)?.[1] === end + 1;
  for (; digits.length < 3 && goesOn(); end++) digits += digit(hearing, end);
  return [Number(`0.${digits}`), end];
}

export function andAHalf(hearing: Hearing, at: number): Heard | undefined {
  const part = FRACTIONS.get(textAt(hearing, at + 2));
  return part && textAt(hearing, at) === 'and' && textAt(hearing, at + 1) === 'a' ? [part, at + 3] : undefined;
}

/** The number that begins at a token, if any of it is in words. */
export function spokenAt(hearing: Hearing, at: number): Heard | undefined {
  const [text, next] = [textAt(hearing, at), textAt(hearing, at + 1)];
  if (text === 'half')
    return hearing.isUnit(next === 'a' || next === 'an' ? at + 2 : at + 1)
      ? [0.5, next[0] === 'a' ? at + 2 : at + 1]
      : undefined;
  if (text === 'a' && next === 'dozen') return [12, at + 2];
  if (text === 'a' && /^(?:tonne|ton|metre|meter|foot)$/.test(next))
    return /^(?:per|kn|kg)$/.test(textAt(hearing, at - 1)) ? undefined : [1, at + 1];
  // A phone hears "too point four".
  const misheard = HOMOPHONES.get(text);
  const rest = misheard && decimals(hearing, at + 1);
  if (misheard && rest) return [misheard + rest[0], rest[1]];
  const typed = hearing.tokens[at]?.amount?.number;
  const whole: Heard | undefined =
    scaled(hearing, at, 'thousand', 1000, belowThousand) ?? (typed === undefined ? undefined : [typed, at + 1]);
  const end = whole?.[1] ?? at;
  const afterCount = !whole && /^(?:\d+|lift\w*|pick\w*|single)$/.test(textAt(hearing, at - 1));
  const part = (afterCount ? undefined : decimals(hearing, end)) ?? (whole && andAHalf(hearing, end));
  if (part) return [(whole?.[0] ?? 0) + part[0], part[1]];
  return typed !== undefined && end === at + 1 ? undefined : whole;
}

/** "Fifteen, one five" says one number twice. Returns where its digits end, or `at` if they don't follow. */
export function afterEcho(hearing: Hearing, value: number, at: number): number {
  const from = textAt(hearing, at) === ',' ? at + 1 : at;
  const digits = [...`${value}`];
  const end = from + digits.length;
  if (digits.length < 2 || digits.some((each, i) => `${digit(hearing, from + i)}` !== each)) return at;
  return textAt(hearing, end) === ',' && hearing.isUnit(end + 1) ? end + 1 : end;
}
