/** One message being read. Recognisers claim spans of it; whatever stays unclaimed is accounted for afterwards. */

import { normalise } from '../../language/normalise.js';
import type { Doubt } from '../doubt.js';
import type { Value, Values } from '../inputs.js';

/** Stands in `rest` for each claimed character. */
export const CLAIMED = '¦';

export interface Span {
  start: number;
  end: number;
}

export interface Fact extends Span {
  key: string;
  /** null removes an earlier value. */
  value: Value | null;
  /** It came from a number, not only from a word. */
  measured: boolean;
}

export type Recogniser = (scan: Scan) => void;

/** Skips a recogniser unless a cheap test says that it may match. Patterns that hold quantities are slow to compile. */
export function when(hint: RegExp, recognise: Recogniser): Recogniser {
  return (scan) => {
    if (hint.test(scan.rest)) recognise(scan);
  };
}

/** Like `matchAll`, which is slow because it copies the pattern. The pattern must be global and never match nothing. */
export function allMatches(text: string, pattern: RegExp): RegExpExecArray[] {
  const found: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) found.push(match);
  return found;
}

export class Scan {
  /** Normalised, in its own letter case. */
  readonly text: string;
  /** The same in lower case, with claimed spans struck out. Positions agree with `text`. */
  rest: string;
  facts: Fact[] = [];
  readonly doubts: Doubt[] = [];
  /** Readings that the reply must point out. */
  readonly notes: string[] = [];
  /** What the design already holds, when the message revises one. */
  readonly earlier: Values;

  constructor(text: string, earlier: Values = {}) {
    this.text = normalise(text);
    this.rest = this.text.toLowerCase();
    this.earlier = earlier;
  }

  /** With a space as `fill`, the words on either side become neighbours. */
  claim({ start, end }: Span, fill = CLAIMED): void {
    this.rest = this.rest.slice(0, start) + fill.repeat(end - start) + this.rest.slice(end);
  }

  /** Claims each match of a global pattern, unless `handle` returns false for it. */
  take(pattern: RegExp, handle?: (match: RegExpExecArray, span: Span) => unknown, fill = CLAIMED): void {
    pattern.lastIndex = 0;
    for (let match = pattern.exec(this.rest); match; match = pattern.exec(this.rest)) {
      const span = { start: match.index, end: match.index + match[0].length };
      if (handle?.(match, span) !== false) this.claim(span, fill);
      pattern.lastIndex = Math.max(span.end, span.start + 1);
    }
  }

  /** Matches a pattern that ends in $ against what comes just before a position. */
  before(position: number, pattern: RegExp): RegExpExecArray | null {
    return pattern.exec(this.rest.slice(Math.max(0, position - 80), position));
  }

  /** Matches a pattern that begins with ^ against what comes just after a position. */
  after(position: number, pattern: RegExp): RegExpExecArray | null {
    return pattern.exec(this.rest.slice(position, position + 120));
  }

  set(key: string, value: Value | null, { start, end }: Span): void {
    this.facts.push({ key, value, start, end, measured: /\d/.test(this.text.slice(start, end)) });
  }

  /** This message's value for a field. */
  value(key: string): Value | null | undefined {
    return this.facts.find((fact) => fact.key === key)?.value;
  }

  /** Removes and returns the facts with these keys, for a recogniser that reinterprets them. */
  withdraw(...keys: string[]): Fact[] {
    const taken = this.facts.filter((fact) => keys.includes(fact.key));
    if (taken.length) this.facts = this.facts.filter((fact) => !keys.includes(fact.key));
    return taken;
  }

  quote({ start, end }: Span): string {
    const words = this.text.slice(start, end).trim();
    return words.length > 80 ? `${words.slice(0, 79)}…` : words;
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }
}
