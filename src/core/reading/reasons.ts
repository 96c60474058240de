/** Reads a reply that gives a change and its reason: "it's a one off, so rough timber". The reason sets nothing, and is quoted back. */
import { chancesOf } from '../../language/intents.js';
import { is } from '../../language/terms.js';
import type { Span } from '../../language/token.js';
import { phrase } from '../../prompts.js';
import { type Changes, differing, sameValue, type Values } from '../inputs.js';
import type { Grammar, Word } from './grammar.js';
import { readPassing } from './passing.js';
import { type Parse, termsIn } from './read.js';
import { isIdle } from './remarks.js';
import { covers, type Fact, Sheet, spanning } from './sheet.js';

interface Part extends Span {
  /** Its words say that it is a reason. */
  marked: boolean;
  /** It comes before the last "so", whose values replace its own. */
  premise: boolean;
}

const MOST_PARTS = 6;
/** What follows one of these is a reason, and what comes before "so" is. */
const BECAUSE =
  /^(?:because|cos|coz|cause|since|now that|once|so (?:that|we|it|they|i|you|the)|as (?:we|it|they|i|the)|to (?:match|suit|clear|miss|avoid|fit|line up|save|close|get|keep|reach|cover|give|take|make|stop|help))\b/;
/** These begin a new sentence, though nothing marks it. */
const SUBJECT =
  /^(?:(?:it|that|they|we|i|he|she|there)'(?:s|re|ve|ll|m|d)|its|thats|theyre|theres|im|ive|weve|otherwise)\b/;
/** A reason may name things like the design's own: "to match the columns". */
const NAMING = ['element', 'member', 'connector'];
/** A bare number up to this, in a reason, counts something else. */
const FEW = 8;

const soundsLikeChange = (text: string): boolean => chancesOf(text).change > 0.5;

function partsOf({ terms, source }: Sheet): Part[] {
  const runs: Word[][] = [[]];
  for (const term of terms) {
    const rest = source.text.slice(term.start).toLowerCase();
    const figured = runs.at(-1)?.some(({ kind }) => kind === 'amount');
    const opens = BECAUSE.test(rest) || (figured && SUBJECT.test(rest));
    if (opens || term.clause !== runs.at(-1)?.[0]?.clause) runs.push([]);
    if (!is(term, 'pause', 'stop')) runs.at(-1)?.push(term);
    // "Variation 17: …"
    if (term.text === ':' && (runs.at(-1)?.length ?? 0) > 2) runs.push([]);
  }
  const parts = runs.filter(({ length }) => length);
  const conclusion = parts.findLastIndex(([first], i) => i > 0 && first?.text === 'so');
  return parts.map((words, i) => {
    const span = spanning(...words);
    const premise = i < conclusion;
    return { ...span, premise, marked: premise || BECAUSE.test(source.text.slice(span.start).toLowerCase()) };
  });
}

const root = (key: string): string => key.replace(/\..*|Ed$/, '');

/** Whether a number is only the old or the new value of what changes, or belongs to a name such as "TQ 31". */
function isIdleNumber(sheet: Sheet, term: Word, changes: Changes, counting: boolean): boolean {
  const keys = Object.keys(changes).map(root);
  const old = Object.entries(sheet.earlier).flatMap(([key, value]) => (keys.includes(root(key)) ? [value] : []));
  const known = [...old, ...Object.values(changes)].map((value) => Number(String(value).replace(/^\D+/, '')));
  known.push(...Object.entries(changes).map(([key, value]) => Math.abs(Number(value) - Number(sheet.earlier[key]))));
  known.push(...Object.entries(changes).map(([key, value]) => Number(sheet.earlier[key]) / Number(value)));
  const [side, other] = term.sides;
  const before = sheet.terms[term.index - 1];
  if (!side || other) return false;
  if (known.includes(side.value) || (!side.unit && known.includes(side.value * 1000))) return true;
  const capital = before?.clause === term.clause && /^\p{Lu}/u.test(sheet.quote(before));
  const label = is(before, 'context', 'numbered') || (capital && isIdle(before));
  return !side.unit && (label || (counting && Number.isInteger(side.number) && side.number <= FEW));
}

/** `typed` has the terms before the design gave any a meaning, and `changes` are what the rest of the reply gives. */
function isReason(sheet: Sheet, typed: Sheet, part: Part, changes: Changes): boolean {
  const overlaps = ({ start, end }: Span): boolean => start < part.end && end > part.start;
  const terms = typed.terms.filter((term) => covers(part, term));
  const harmless = sheet.doubts.filter(overlaps).every(({ doubt, ...span }) => {
    if (doubt.alarm || doubt.kind === 'refusal') return false;
    const own = typed.within(span).some((term) => term.kind === 'amount' || is(term, 'multiple', 'no'));
    return (
      own ||
      doubt.remark ||
      (part.marked && !part.premise && doubt.unlessGiven && doubt.keys.length > 0) ||
      doubt.keys.some((key) => key in changes)
    );
  });
  const isVoid = ({ key, value, measured, derived }: Fact): boolean =>
    sameValue(value ?? undefined, key in changes ? (changes[key] ?? undefined) : typed.earlier[key]) ||
    (part.marked &&
      (!derived || (part.premise && key in changes)) &&
      (measured || key === 'each' || NAMING.includes(key) || (part.premise && key in changes)));
  // A small number that is no count of the design's, in words that sound like no change, counts something else.
  const isCounting = (term: Word): boolean => {
    const facts = sheet.facts.filter((fact) => covers(fact, term));
    const misread = facts.every(({ value }) => value !== term.sides[0]?.number);
    return part.marked ? misread : !facts.length && terms.length > 3 && !soundsLikeChange(sheet.quote(part));
  };
  return (
    harmless &&
    sheet.facts.filter((fact) => covers(part, fact)).every(isVoid) &&
    terms.every((term) => term.kind !== 'amount' || isIdleNumber(typed, term, changes, isCounting(term))) &&
    (part.marked || !terms.some((term) => is(term, 'qualifier', 'correction', 'or') && term.kind !== 'sign'))
  );
}

/** Every choice of some parts, but not all, the smallest first. */
function choicesOf(parts: Part[]): Part[][] {
  const all = Array.from({ length: 2 ** parts.length - 2 }, (_, n) => parts.filter((_, i) => ((n + 1) >> i) & 1));
  return all.sort((a, b) => a.length - b.length);
}

/** `assumed` are the values that the design took for want of any. */
export function readReply(text: string, grammar: Grammar, earlier: Values, assumed: Values = {}): Parse {
  const whole = readPassing(text, grammar, earlier, assumed);
  const { sheet } = whole;
  const typed = new Sheet(sheet.source, termsIn(text, grammar), { ...assumed, ...earlier });
  const parts = partsOf(typed);
  if (parts.length < 2 || parts.length > MOST_PARTS || !Object.keys(earlier).length) return whole;
  const troubles = [
    ...sheet.doubts.filter(({ doubt }) => !doubt.remark),
    ...sheet.facts.filter((fact) => parts.some((part) => part.marked && covers(part, fact))),
  ];
  const suspects = parts.filter((part) => troubles.some(({ start, end }) => start < part.end && end > part.start));
  for (const reasons of suspects.length ? choicesOf(parts) : []) {
    if (!reasons.every((part) => suspects.includes(part))) continue;
    const kept = parts.filter((part) => !reasons.includes(part));
    const rest = readPassing(
      kept.map(({ start, end }) => sheet.source.text.slice(start, end)).join(', '),
      grammar,
      earlier,
      assumed,
    );
    const clear = differing(rest.changes, typed.earlier).length > 0 && rest.doubts.every(({ remark }) => remark);
    if (!clear || !reasons.every((part) => isReason(sheet, typed, part, rest.changes))) continue;
    const notes = reasons.map((part) => phrase('reading.reason', { words: sheet.quote(part) }));
    return { ...rest, notes: [...rest.notes, ...notes] };
  }
  return whole;
}
