/** One reading of a message, as it is worked out: what is left to place, and the facts, doubts and notes so far. */
import { is } from '../../language/terms.js';
import type { Span } from '../../language/token.js';
import type { Tokens } from '../../language/tokens.js';
import type { Doubt } from '../doubt.js';
import type { Changes, KeyOf, Value, Values } from '../inputs.js';
import { excerpt } from '../reply/format.js';
import type { Measure, Word } from './grammar.js';

export interface Fact<Key extends string = string> extends Span {
  key: Key;
  /** null removes an earlier value. */
  value: Value | null;
  /** It came from a number, not only from a word. */
  measured: boolean;
  /** It was worked out from a value that the design holds. */
  derived?: boolean;
  weak?: boolean;
  old?: boolean;
  /** Said if the fact stands. */
  note?: string;
}

export const spanning = (...spans: Span[]): Span => ({
  start: Math.min(...spans.map(({ start }) => start)),
  end: Math.max(...spans.map(({ end }) => end)),
});

export const covers = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

export class Sheet<V extends Values = Values> {
  facts: Fact<KeyOf<V>>[] = [];
  doubts: (Span & { doubt: Doubt })[] = [];
  /** Some input was given two values. */
  clashes = false;
  /** Readings that the reply must point out. */
  readonly notes: string[] = [];
  /** Other readings, to be a tap away. */
  readonly offers: { words: string; changes: Changes }[] = [];
  /** Those that nothing has placed yet. */
  measures: Measure[] = [];
  readonly used = new Set<Word>();
  /** What is listed back as having no part in the design. */
  readonly asides: Span[] = [];

  constructor(
    readonly source: Tokens,
    readonly terms: readonly Word[],
    /** What the design already holds, when the message revises one. */
    readonly earlier: V,
  ) {}

  says(...concepts: string[]): boolean {
    return this.terms.some((term) => is(term, ...concepts));
  }

  /** The terms of these concepts, now counted as used. */
  words(...concepts: string[]): Word[] {
    const found = this.terms.filter((term) => is(term, ...concepts));
    this.use(...found);
    return found;
  }

  use(...terms: (Word | undefined)[]): void {
    for (const term of terms) if (term) this.used.add(term);
  }

  /** Removes and returns the measures with these roles, for a step that places them. */
  take(...roles: string[]): Measure[] {
    const taken = this.measures.filter(({ role }) => roles.includes(role));
    this.measures = this.measures.filter(({ role }) => !roles.includes(role));
    return taken;
  }

  set<Key extends KeyOf<V>>(
    key: Key,
    value: Changes<V>[Key],
    from: Span | Measure,
    more: Partial<Fact<Key>> = {},
  ): void {
    const measure = 'role' in from ? from : undefined;
    const { start, end } = from;
    this.facts.push({
      key,
      value: value ?? null,
      start,
      end,
      measured: measure !== undefined,
      old: measure?.old,
      ...more,
    });
  }

  /** This message's value for a field. */
  value<Key extends KeyOf<V>>(key: Key): Changes<V>[Key] | undefined {
    const own = this.facts.filter((fact) => fact.key === key);
    return (own.findLast(({ weak }) => !weak) ?? own[0])?.value as Changes<V>[Key] | undefined;
  }

  /** This message's value for a field, or else the design's. */
  held<Key extends KeyOf<V>>(key: Key): V[Key] | undefined {
    const value = this.value(key);
    return value === undefined ? this.earlier[key] : ((value ?? undefined) as V[Key] | undefined);
  }

  drop(...facts: Fact[]): void {
    this.facts = this.facts.filter((fact) => !facts.includes(fact));
  }

  ask(doubt: Doubt<KeyOf<V>>, { start, end }: Span): void {
    this.doubts.push({ doubt, start, end });
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  quote({ start, end }: Span): string {
    return excerpt(this.source.text.slice(start, end).trim());
  }

  /** The index of the first term that ends after a position. */
  indexAt(position: number): number {
    let [low, high] = [0, this.terms.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.terms[middle]?.end ?? 0) > position) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  within({ start, end }: Span): Word[] {
    return this.terms.slice(this.indexAt(start), this.indexAt(end));
  }

  sentenceOf(span: Span): Word[] {
    const stops = this.terms.filter((term) => is(term, 'stop'));
    const start = stops.findLast(({ end }) => end <= span.start)?.end ?? 0;
    return this.within({ start, end: stops.find((stop) => stop.start >= span.end)?.start ?? Number.POSITIVE_INFINITY });
  }

  /** The terms between two spans, in either order. */
  between(a: Span, b: Span): Word[] {
    return this.within({ start: Math.min(a.end, b.end), end: Math.max(a.start, b.start) });
  }

  /** The nearest term on one side of a span that is of none of the `skipped` concepts. */
  beside(span: Span, step: 1 | -1, ...skipped: string[]): Word | undefined {
    let at = step > 0 ? this.indexAt(span.end) : this.indexAt(span.start) - 1;
    for (let left = 6; left && is(this.terms[at], ...skipped); left--) at += step;
    return this.terms[at];
  }
}
