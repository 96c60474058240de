/** A change that is given against the design's own value: "50 thicker", "20% on both loads", "one less". */
import { type Finding, isLikely } from '../../language/roles.js';
import { is } from '../../language/terms.js';
import { type Amount, tidy } from '../../language/token.js';
import { phrase } from '../../prompts.js';
import type { Field } from '../inputs.js';
import type { Word } from './grammar.js';
import { type Edit, type Held, isFigure, type Mentions } from './mentions.js';
import { type Step, type Sum, stepOf } from './steps.js';

export interface Difference extends Edit {
  sum?: Sum;
}

interface Result {
  held: Held;
  value: number;
}

/** A bare number up to this is a count in "two more". */
const FEW = 8;
/** A side that changes by this factor has probably been misread. */
const FAR = 5;
const STAGES = ['demould', 'transport', 'site', 'plant'];
const MEASURES = ['length', 'width', 'height', 'depth', 'thickness', 'diameter', 'angle'];

function figureIn(mentions: Mentions, statement: Word[]): Word | undefined {
  const words = statement.slice(0, mentions.reasonAt(statement, statement.findIndex(isFigure) >>> 0));
  const figures = words.filter(isFigure);
  if (!figures.length)
    return words.find((word, i) => is(word, 'another') || (is(word, 'one') && is(words[i - 1], 'adder')));
  // "Another one" is one more, but the "one" of "make this one 50 thicker" is no figure.
  // Nor is the 25 of "3 down on the 25".
  const isHeld = ({ index, sides: [side] }: Word): boolean =>
    /^(?:the|that|on the|up on|down on|than)$/.test(mentions.words[index - 1]?.text ?? '') &&
    mentions.held.some(({ value }) => value === side?.value);
  const firm = figures.length > 1 ? figures.filter((word) => !word.tokens[0]?.loose && !isHeld(word)) : figures;
  return firm.length === 1 ? firm[0] : undefined;
}

/** A bare length is in metres if that is of the order of the value that it changes. NaN when it is unclear. */
function sizeOf(mentions: Mentions, { number, unit, value }: Amount, held: Held): number {
  const role = mentions.role(held.input);
  if (unit) return value;
  if (role?.dimension !== 'length') return role?.bare?.(number) ?? number;
  if (number * 1000 <= held.value && (number <= 5 || !Number.isInteger(number))) return number * 1000;
  return number < 1 || (held.value >= 1000 && number < 20) ? Number.NaN : number;
}

/** The stated values of some inputs or, for want of any, the assumed ones. */
function candidates({ held, assumed }: Mentions, inputs: string[]): Held[] {
  const [stated, taken] = [held, assumed].map((values) => values.filter(({ input }) => inputs.includes(input)));
  return (stated?.length ? stated : taken) ?? [];
}

function resultsOf(mentions: Mentions, step: Step, words: Word[], names: Word[]): Result[] {
  const { inputs, listed } = mentions.inputs(names);
  const amount = 'amount' in step ? step.amount : undefined;
  const counts = amount && amount.number <= FEW && words.some((word) => is(word, 'counting'));
  const unnamed = names.every((word) => is(word, 'member', 'slings', 'them'));
  // "A fifth higher, same length" is about size.
  const sized =
    !amount && names.every((word) => is(word, 'higher')) && mentions.words.some((word) => is(word, 'length', 'width'));
  const implied = unnamed ? (counts ? 'none' : amount ? undefined : 'force') : sized ? 'length' : undefined;
  const dimension = amount?.unit?.dimension ?? implied;
  const times = names.some((word) => is(word, 'each-end')) ? 2 : 1;
  const all = candidates(
    mentions,
    inputs.filter((input) => mentions.fits(input, dimension)),
  ).map((held) => ({
    held,
    value: tidy(
      'factor' in step
        ? held.value * step.factor
        : held.value + times * step.sign * sizeOf(mentions, step.amount, held),
    ),
  }));
  const loads = all.every(({ held }) => mentions.fits(held.input, 'force'));
  const together = listed || (loads && (!amount || words.some((word) => is(word, 'all'))));
  if (
    listed &&
    names.some((name) => !mentions.held.some(({ input }) => mentions.inputs([name]).inputs.includes(input)))
  )
    return [];
  const likely = all.filter(({ held, value }) => {
    const role = mentions.role(held.input);
    return (
      all.length === 1 || together || Number.isNaN(value) || (role && isLikely(role, value) && value < 3 * held.value)
    );
  });
  const sound = likely.every(({ held, value }) => value >= 0 && value !== held.value);
  return sound && (likely.length === 1 || together) ? likely : [];
}

/** Whether it is denied, a limit, or for one stage or basis only. What is worse at one stage is taken for all. */
function isQualified(mentions: Mentions, statement: Word[], words: Word[], { held, value }: Result): boolean {
  const plain = words.filter((word) => !isFigure(word) && !is(word, 'up', 'down') && !mentions.topicOf(word));
  const role = mentions.role(held.input);
  const worse = role?.worse === (value > held.value ? 'high' : 'low');
  const stages = STAGES.filter((stage) => `${held.input}.${stage}` in mentions.grammar.fields);
  // "So each takes half" is read as a load on each.
  const shared = statement[0]?.text === 'so';
  const bases = role?.dimension === 'force' ? ['basis', ...(shared ? [] : ['each'])] : [];
  const rest = statement.filter((word) => !is(word, 'all'));
  return (
    mentions.says(plain, 'no') ||
    mentions.says(statement.slice(0, statement.indexOf(words[0] as Word)).slice(-3), 'no') ||
    (!worse && mentions.says(plain, 'bound')) ||
    mentions.says(rest, ...bases, ...(worse && held.key === held.input ? [] : stages))
  );
}

function changeOf(mentions: Mentions, step: Step, { held, value }: Result): Edit['changes'][number] {
  const key = mentions.role(held.input)?.changedAs ?? held.key;
  const { text, label } = mentions.grammar.fields[key] as Field;
  const by =
    'factor' in step
      ? `× ${Number(step.factor.toFixed(3))}`
      : `${value < held.value ? '−' : '+'} ${text(tidy(Math.abs(value - held.value)))}`;
  return {
    key,
    value,
    note: phrase('reading.worked-out', { label, sum: `${text(held.value)} ${by}`, value: text(value) }),
  };
}

export function differenceIn(mentions: Mentions, statement: Word[], carried?: Sum): Difference | undefined {
  const figure = figureIn(mentions, statement);
  const words = figure && (mentions.about(statement, figure) ?? mentions.around(statement, figure));
  const step = figure && words && stepOf(mentions, words, figure, carried);
  if (!figure || !words || !step) return undefined;
  const sum = 'amount' in step ? step : undefined;
  const names = mentions.names(statement, words);
  const { inputs } = mentions.inputs(names);
  const held = candidates(mentions, inputs).length > 0;
  const counted = inputs.some((input) => mentions.fits(input, 'none'));
  const introduces = words.every((word) => !is(word, 'up', 'down') || is(word, 'introducing', 'placing'));
  // "Add 20 mm of grout" and "add 5 kN shear" bring in what the design lacks.
  if (!held && sum && introduces && !counted) return undefined;
  if (is(figure, 'another') && !(held && names.length && counted)) return undefined;
  if (!inputs.length && !words.some((word) => is(word, 'comparative'))) return undefined;
  const strange = words.some((word) => is(word, ...MEASURES) && !mentions.topicOf(word));
  const results = strange ? [] : resultsOf(mentions, step, words, names);
  if (sum?.tentative) {
    // It is a difference only if it can't be the new value.
    const isSmall = ({ held, value }: Result): boolean =>
      Math.abs(value - held.value) < held.value * (sum.sign > 0 && !introduces ? 1 : 0.5);
    if (!results.length || !results.every(isSmall)) return undefined;
  }
  const qualified = results.some((result) => isQualified(mentions, statement, words, result));
  const said = words.filter((word) => isFigure(word) || is(word, 'up', 'down', 'by', 'times', 'all', 'again'));
  return {
    sum,
    words: [...said, ...names.filter((word) => !is(word, 'other'))],
    changes: qualified ? [] : results.map((result) => changeOf(mentions, step, result)),
  };
}

/** A difference that was not understood must not become the new value: "grow by 100", or a side that is far from the design's own. */
export function strayDifference(mentions: Mentions, statement: Word[], findings: Finding[]): Edit | undefined {
  const loose = statement.some((word) => is(word, 'up', 'down') || !mentions.isPlain(word));
  const at = statement.findIndex((word, i) => {
    const { role = '', values: [value = 0] = [] } = findings.find(({ term }) => term.start === word.start) ?? {};
    const isLoad = (input: string): boolean => mentions.fits(input, 'force');
    const held = mentions.held.find(({ input }) => input === role || (isLoad(input) && isLoad(role)));
    const [lead, next] = [statement[i - 1], statement[i + 1]];
    if (word.sides.length !== 1 || is(lead, 'to') || next?.text === 's') return false;
    if (is(lead, 'by') && is(statement[i - 2], 'up', 'down')) return true;
    if (!held) return false;
    const far = MEASURES.includes(role) && loose && (value < held.value / FAR || value > held.value * FAR);
    return far || (value < held.value / 2 && ((is(lead, 'adder') && held.input === role) || is(next, 'comparative')));
  });
  return at < 0 ? undefined : { words: statement.slice(Math.max(0, at - 1), at + 2), changes: [] };
}
