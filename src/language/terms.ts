/** Groups tokens into terms: phrases of a vocabulary, names, references, and amounts of one or more sides. */
import { muteModifiers } from './modifiers.js';
import { isOurs } from './spelling.js';
import { type Amount, isStop, type Span, type Token } from './token.js';
import type { Tokens } from './tokens.js';
import type { Vocabulary } from './vocabulary.js';

export interface Side extends Amount {
  /** The concepts of the word that follows it within a size: "3 high x 2 wide". */
  label?: string[];
}

export interface Term<Name = unknown> extends Span {
  kind: 'word' | 'sign' | 'amount' | 'name' | 'aside';
  text: string;
  /** Empty for a word that the vocabulary lacks. */
  concepts: string[];
  tokens: Token[];
  index: number;
  clause: number;
  /** An amount's: one, or those of "5x2x0.2". */
  sides: Side[];
  name?: Name;
}

/** A name with a form of its own, such as a product's. It is matched on tokens in lower case, with numbers in digits. */
export interface NameRule<Name> {
  /** Sticky. */
  pattern: RegExp;
  concepts: string[];
  /** Undefined when the match is no such name after all. */
  read(match: RegExpExecArray): Name | undefined;
}

const SIDE_LABELS = ['long', 'wide', 'high', 'deep', 'thick', 'L', 'W', 'H', 'D', 'T', 'B'];
const CLAUSE_WORDS = /^(?:but|because|so|although|however)$/;

/** The tokens as one string, and where each begins in it. */
function spelt(tokens: Token[]): { line: string; starts: number[] } {
  let line = '';
  const starts = tokens.map((token, i) => {
    const start = line.length + (i && !token.glued ? 1 : 0);
    line =
      line.padEnd(start) +
      [token, ...(token.tail ?? [])].map((each, j) => (j && !each.glued ? ' ' : '') + each.text).join('');
    return start;
  });
  return { line, starts };
}

function nameAt<Name>(
  rules: readonly NameRule<Name>[],
  { line, starts }: ReturnType<typeof spelt>,
  at: number,
): { end: number; name: Name; concepts: string[] } | undefined {
  for (const { pattern, read, concepts } of rules) {
    pattern.lastIndex = starts[at] ?? 0;
    const match = pattern.exec(line);
    if (!match) continue;
    // It must end where a token does, which keeps a number that has a unit out of it.
    const stop = pattern.lastIndex + (line[pattern.lastIndex] === ' ' ? 1 : 0);
    const end = stop === line.length ? starts.length : starts.indexOf(stop, at);
    const name = end > at ? read(match) : undefined;
    if (name !== undefined) return { end, name, concepts };
  }
  return undefined;
}

/** Where a reference ends, if one begins here: "SL-04", "P14", "1045-S-203", "4B". `announced` says that a word like "drawing" is before it. */
function referenceEnd(tokens: Token[], at: number, concepts: string[], announced: boolean): number | undefined {
  let end = at + 1;
  while (
    tokens[end]?.glued &&
    end - at < 12 &&
    (tokens[end]?.kind !== 'sign' ||
      (/[-/.]/.test(tokens[end]?.text ?? '') && tokens[end + 1]?.glued && !isStop(tokens[end + 1])))
  )
    end++;
  const [first, second, third] = tokens.slice(at, end);
  if (!first || !second || first.kind === 'sign') return undefined;
  if (first.kind === 'number') {
    if (announced && /^[-/]$/.test(second.text) && !first.tail) return end;
    const lettered = second.kind === 'word' && second.text !== 'x' && second.text.length < 3;
    if (lettered && third?.text === '-' && !first.tail) return end;
    // No range ends in a number with a leading zero: "2291-07".
    if (second.text === '-' && /^0\d/.test(third?.text ?? '')) return end;
    return (lettered && !first.tail && !isOurs(second.text)) ||
      (second.text === '-' && tokens[at + 3]?.text === '-' && end > at + 4)
      ? end
      : undefined;
  }
  if (
    first.kind !== 'word' ||
    first.text === 'x' ||
    !(second.kind === 'number' || (second.text === '-' && third?.kind === 'number'))
  )
    return undefined;
  const labels =
    first.text.length > 2
      ? concepts.some((concept) => concept !== 'ordinary')
      : concepts.includes('symbol') && second.kind === 'number' && !/^0\d/.test(second.text) && third?.text !== '-';
  return labels || first.text === 'β' ? undefined : end;
}

const isLength = (token: Token | undefined): token is Token & { amount: Amount } =>
  token?.amount !== undefined && (token.amount.unit?.dimension ?? 'length') === 'length';

/** The sides of "5m x 2m x 200", and the index after the last. */
function sidesAt(tokens: Token[], at: number, vocabulary: Vocabulary): { sides: Side[]; end: number } {
  const first = tokens[at];
  const sides: Side[] = first?.amount ? [{ ...first.amount }] : [];
  let end = at + 1;
  while (isLength(first) && sides.length < 8) {
    const bracket = tokens[end]?.text === '(' && tokens[end + 2]?.text === ')' ? 1 : 0;
    const word = vocabulary.match(tokens, end + bracket);
    const label = word?.concepts.some((concept) => SIDE_LABELS.includes(concept)) ? word : undefined;
    const by = label ? label.end + bracket : end;
    const next = tokens[by + 1];
    const joined =
      vocabulary.match(tokens, by)?.concepts.includes('by') ||
      (tokens[by]?.text === 'on' && tokens[by - 1]?.tail && next?.tail && !label);
    // In "2400w x 200t" the t is no tonne.
    const thick =
      next?.amount && next.tail?.[0]?.text === 't' && sides.length === 2 && (label || next.amount.number > 60);
    // The 30 of "300 deep x 30no" is no side.
    const counts =
      vocabulary.match(tokens, by + 2)?.concepts.includes('off') &&
      (sides.length === 3 ||
        (!next?.tail && (tokens[by + 2]?.forms[0] === 'no.' || (label && isStop(tokens[by + 3])))));
    if (!joined || counts || !next?.amount || !(isLength(next) || thick)) break;
    Object.assign(sides.at(-1) ?? {}, { label: label?.concepts });
    sides.push(thick ? { number: next.amount.number, value: next.amount.number, label: ['T'] } : { ...next.amount });
    end = by + 2;
  }
  return { sides, end };
}

export function termsOf<Name>(
  { tokens: all }: Tokens,
  vocabulary: Vocabulary,
  rules: readonly NameRule<Name>[],
): Term<Name>[] {
  // "4 m2 bolts" and "0.2 t 75 140" hold a name where a unit seemed to be.
  const loosened = all.flatMap((token, i) => {
    const { tail, amount } = token;
    if (
      !amount ||
      tail?.length !== 1 ||
      !/^(?:t|m2)$/.test(tail[0]?.text ?? '') ||
      (nameAt(rules, spelt([...tail, ...all.slice(i + 1, i + 8)]), 0)?.end ?? 0) < 2
    )
      return [token];
    return [
      {
        ...token,
        tail: undefined,
        end: token.start + token.text.length,
        amount: { number: amount.number, value: amount.number },
      },
      ...tail,
    ];
  });
  const line = spelt(loosened);
  const terms: Term<Name>[] = [];
  let clause = 0;
  for (let at = 0; at < loosened.length; ) {
    const token = loosened[at];
    if (!token) break;
    const add = (kind: Term['kind'], end: number, concepts: string[], more: Partial<Term<Name>> = {}): void => {
      const tokens = loosened.slice(at, end);
      const text = line.line.slice(line.starts[at], line.starts[end]).trimEnd();
      terms.push({
        kind,
        text,
        concepts,
        tokens,
        start: token.start,
        end: tokens.at(-1)?.end ?? token.end,
        index: terms.length,
        clause,
        sides: [],
        ...more,
      });
      at = end;
    };
    const named = token.kind === 'sign' && token.text !== '#' ? undefined : nameAt(rules, line, at);
    const phrase = named ? undefined : vocabulary.match(loosened, at);
    const reference =
      named || (phrase && phrase.end > at + 1)
        ? undefined
        : referenceEnd(loosened, at, phrase?.concepts ?? [], is(terms.at(-1), 'context'));
    if (CLAUSE_WORDS.test(token.text)) clause++;
    // "Gridline C20" is no concrete.
    if (named && is(terms.at(-1), 'context') && named.end === at + 2) add('aside', named.end, ['reference']);
    else if (named) add('name', named.end, named.concepts, { name: named.name });
    else if (reference) add('aside', reference, ['reference']);
    else if (token.kind === 'aside' && !phrase) add('aside', at + 1, ['aside']);
    else if (token.amount && !phrase) {
      const { sides, end } = sidesAt(loosened, at, vocabulary);
      add('amount', end, [], { sides });
    } else if (isStop(token) && !/[()]/.test(token.text) && (phrase?.end ?? at + 1) === at + 1) {
      add('sign', at + 1, [...(phrase?.concepts ?? []), /[,-]/.test(token.text) ? 'pause' : 'stop']);
      clause++;
    } else add(token.kind === 'sign' ? 'sign' : 'word', phrase?.end ?? at + 1, phrase?.concepts ?? []);
  }
  muteModifiers(terms);
  return terms;
}

export function is(term: Term | undefined, ...concepts: string[]): boolean {
  if (term) for (const own of term.concepts) for (const concept of concepts) if (own === concept) return true;
  return false;
}

/** Every concept that some term has. */
export function conceptsOf(terms: readonly Term[]): Set<string> {
  const said = new Set<string>();
  for (const { concepts } of terms) for (const concept of concepts) said.add(concept);
  return said;
}
