/** Gives each number the unit that follows it. The units' spellings are in prompts/words/units.txt. */
import { lazy } from '../lazy.js';
import { arithmetic, unitFactor } from './maths.js';
import { andAHalf, type Hearing } from './spoken.js';
import { type Dimension, type Token, tidy, type Unit } from './token.js';
import { Vocabulary } from './vocabulary.js';

/** The load groups count 10 kN to the tonne, so masses do too. */
const KN_PER_KG = 0.01;

/** Each dimension's base unit, then the units that convert to it. */
const FAMILIES: [Dimension, ...string[]][] = [
  ['length', 'mm', 'cm', 'm', 'ft', 'in'],
  ['force', 'kN', 'N', 'daN', 'MN', 'lbf', 'kip'],
  ['force', 'kg', 'tonne', 'lb', 'ton'],
  ['stress', 'MPa', 'psi', 'kpsi'],
  ['angle', 'deg'],
  ['area', 'm^2', 'ft^2'],
  ['volume', 'm^3', 'yd^3', 'ft^3'],
  ['density', 'kN/m^3'],
  ['density', 'kg/m^3', 'tonne/m^3', 'lb/ft^3'],
  ['pressure', 'kPa', 'lbf/ft^2'],
  ['percent', '%'],
];

const UNITS = new Map(
  FAMILIES.flatMap(([dimension, ...names]) => {
    const [base = ''] = names;
    const factor = (name: string): number => unitFactor(name, base) * (base.startsWith('kg') ? KN_PER_KG : 1);
    return names.map((name): [string, Unit] => [name, { name, dimension, factor: lazy(() => factor(name)) }]);
  }),
);

const vocabulary = lazy(() => new Vocabulary(['units']));

/** Nobody lifts or fixes under 100 newtons. Said of concrete, they are N/mm². */
const MOST_NEWTONS_OF_STRENGTH = 100;
/** "700 in from the left" is not in inches. */
const MOST_INCHES_IN = 24;
const MOST_TONNES_BESIDE_LETTERS = 60;
/** "5.000 kg" is five tonnes to some and five kilograms to others. */
const SMALL_UNITS = ['kg', 'lb', 'mm', 'N', 'psi'];

export function hearingOf(tokens: readonly Token[]): Hearing {
  const conceptAt = (at: number): string[] => vocabulary().match(tokens, at)?.concepts ?? [];
  return {
    tokens,
    isCounted: (at) => conceptAt(at).includes('counted'),
    isUnit: (at) => conceptAt(at).some((name) => UNITS.has(name)),
  };
}

/** Whether a one-letter unit is really the label of the next number: "t=200", "n 2", "M16", "T-075". */
function isLabel(hearing: Hearing, at: number): boolean {
  const [letter, next, after] = hearing.tokens.slice(at, at + 3);
  if (!letter || !next || !/^[a-z]$/.test(letter.text)) return false;
  if (next.text === '=' || (next.text === ':' && after?.kind === 'number' && !letter.glued)) return true;
  if (next.glued && next.kind === 'number') return true;
  if (letter.text === 't' && next.glued && next.text === '-') return /^(?:0|\d\d)/.test(after?.text ?? '');
  return letter.text === 'n' && !letter.glued && next.kind === 'number' && !hearing.isCounted(at + 2);
}

/** In "4.2L 2.8H 0.15T" and "H 2950 t 160" the t is no tonne. */
function isThickness({ tokens }: Hearing, at: number, size: number): boolean {
  const isLetter = (token: Token | undefined): boolean => /^[lhw]$/.test(token?.text ?? '');
  const inRun = isLetter(tokens[at - 2]) && tokens[at - 3]?.kind === 'number';
  return inRun || (size > MOST_TONNES_BESIDE_LETTERS && tokens.slice(Math.max(0, at - 6), at + 6).some(isLetter));
}

function unitAt(hearing: Hearing, at: number, number: Token): { unit: Unit; end: number } | undefined {
  const match = vocabulary().match(hearing.tokens, at);
  const size = number.amount?.number ?? 0;
  let name = match?.concepts.find((concept) => UNITS.has(concept));
  // Standing alone, "in" is an inch only where it can't be the preposition.
  if (!name && hearing.tokens[at]?.text === 'in') {
    const [by, before] = [hearing.tokens[at - 2]?.text ?? '', hearing.tokens[at - 3]?.text ?? ''];
    if (
      (hearing.tokens[at + 1]?.text === 'from'
        ? Number.isInteger(size) && size <= MOST_INCHES_IN
        : hearing.tokens[at]?.glued) ||
      (/^(?:x|\*|by)$/.test(by) && /^(?:ft|feet|foot|in|['"])$/.test(before)) ||
      /^(?:ft|feet|foot|')$/.test(by)
    )
      name = 'in';
  }
  const end = match?.concepts.includes(name ?? '') ? match.end : at + 1;
  if (!name || (end === at + 1 && isLabel(hearing, at))) return undefined;
  if (hearing.tokens[at]?.text === 't' && isThickness(hearing, at, size)) return undefined;
  if (name === 'N' && size < MOST_NEWTONS_OF_STRENGTH)
    name = size >= 10 || hearing.tokens[at]?.text !== 'n' ? 'MPa' : '';
  // After a small number, "psi" is the dynamic factor's name.
  if (
    name === 'psi' &&
    (size < 100 || (/^(?:=|:|dyn|\d(?:\.\d+)?)$/.test(hearing.tokens[end]?.text ?? '') && !hearing.isCounted(end + 1)))
  )
    return undefined;
  const unit = UNITS.get(name);
  return unit && { unit, end };
}

function withUnit(token: Token, unit: Unit, tail: Token[], extra = 0): Token {
  const dotted = SMALL_UNITS.includes(unit.name) && /^[1-9]\d{0,2}\.\d{3}$/.test(token.text);
  const number = dotted ? Number.NaN : (token.amount?.number ?? 0) + extra;
  return {
    ...token,
    end: tail.at(-1)?.end ?? token.end,
    tail,
    loose: false,
    amount: { number, unit, value: tidy(number * unit.factor()) },
  };
}

/** "2*25 kN" is a product. Between lengths an asterisk makes a size. */
function multiplied(done: Token[], token: Token): Token {
  const [left, sign] = done.slice(-2);
  const { unit, number = 0 } = token.amount ?? {};
  if (sign?.text !== '*' || !left?.amount || left.tail || !unit || unit.dimension === 'length') return token;
  done.length -= 2;
  const product = arithmetic(`${left.amount.number}*${number}`);
  return multiplied(done, {
    ...token,
    start: left.start,
    glued: left.glued,
    text: `${product}`,
    amount: { number: product, unit, value: tidy(product * unit.factor()) },
  });
}

/** 12' - 4 1/2" is one length. */
function withFeet(done: Token[], token: Token): Token {
  const dashed = done.at(-1)?.text === '-';
  const feet = done.at(dashed ? -2 : -1);
  const { amount } = token;
  if (
    feet?.amount?.unit?.name !== 'ft' ||
    amount?.unit?.name !== 'in' ||
    amount.number >= 12 ||
    !Number.isInteger(feet.amount.number)
  )
    return token;
  done.length -= dashed ? 2 : 1;
  return {
    ...feet,
    end: token.end,
    tail: [...(feet.tail ?? []), token],
    amount: { ...feet.amount, value: tidy(feet.amount.value + amount.value) },
  };
}

export function withUnits(tokens: readonly Token[]): Token[] {
  const hearing = hearingOf(tokens);
  const done: Token[] = [];
  let inCode = false;
  for (let at = 0; at < tokens.length; ) {
    const token = tokens[at++];
    if (!token) break;
    // A number in a run that began with a letter, such as "M12x100" or "B2", takes no unit from across a space.
    if (!token.glued || /[=:,;(]/.test(token.text))
      inCode = token.kind === 'word' && token.text !== 'x' && token.text.length < 3;
    const found =
      token.kind === 'number' &&
      (!inCode || tokens[at]?.glued || /^(?:mm|cm|kn)$/.test(tokens[at]?.text ?? '')) &&
      unitAt(hearing, at, token);
    if (!found) {
      done.push(token);
      continue;
    }
    const [extra, end] = andAHalf(hearing, found.end) ?? [0, found.end];
    done.push(withFeet(done, multiplied(done, withUnit(token, found.unit, tokens.slice(at, end), extra))));
    at = end;
  }
  return done;
}
