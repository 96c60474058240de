/** Finds the phrases of some word files among tokens. Phrases that begin alike share a path, so more words cost no more time. */
import { isStop, type Token } from './token.js';
import { type Phrase, type Slot, wordFile } from './word-files.js';

/** A word or a concept, and the index after its last token. */
type Found = [name: string, end: number];

/** Stand among the words for any number, and for the end of a clause. */
const [NUMBER, STOP] = [' #', ' .'];

interface Branches {
  words: Map<string, Step>;
  concepts: Map<string, Step>;
  conditions: [Slot, Step][];
  complete: Phrase[];
}

/** The phrases that are still in the running after the same words. Its branches are made when first needed. */
class Step {
  private readonly waiting: [Phrase, slot: number][] = [];
  private made?: Branches;

  add(phrase: Phrase, slot: number): this {
    this.waiting.push([phrase, slot]);
    if (phrase.slots[slot]?.mode === '?') this.add(phrase, slot + 1);
    return this;
  }

  get branches(): Branches {
    if (this.made) return this.made;
    const made: Branches = { words: new Map(), concepts: new Map(), conditions: [], complete: [] };
    for (const [phrase, at] of this.waiting) {
      const slot = phrase.slots[at];
      const go = (to: Map<string, Step>, key: string): unknown =>
        to.set(key, (to.get(key) ?? new Step()).add(phrase, at + 1));
      if (!slot) made.complete.push(phrase);
      else if (slot.mode !== '' && slot.mode !== '?') made.conditions.push([slot, new Step().add(phrase, at + 1)]);
      else {
        for (const word of wordsOf(slot)) go(made.words, word);
        for (const concept of slot.concepts) go(made.concepts, concept);
      }
    }
    this.made = made;
    return made;
  }
}

const wordsOf = ({ words, number, stop }: Slot): string[] =>
  number || stop ? [...words, ...(number ? [NUMBER] : []), ...(stop ? [STOP] : [])] : words;

/** What a token may be looked up as. "Fork lift" is also "forklift". */
function readings(tokens: readonly Token[], at: number): Found[] {
  const [token, next] = [tokens[at], tokens[at + 1]];
  const own: Found[] = token && !token.tail ? token.forms.map((form) => [form, at + 1]) : [];
  if (token?.kind === 'number') own.push([NUMBER, at + 1]);
  if (isStop(token)) own.push([STOP, at + 1]);
  if (token?.kind === 'word' && next?.kind === 'word' && token.text.length > 1 && next.text.length > 1)
    for (const form of next.forms) own.push([token.text + form, at + 2]);
  return own;
}

/** The phrases in one message. */
class Search {
  private readonly words: Found[][];
  readonly concepts: Found[][];

  constructor(tokens: readonly Token[], plain: Map<string, string[]>, first: Step) {
    this.words = Array.from({ length: tokens.length + 1 }, (_, at) => readings(tokens, at));
    this.concepts = new Array(tokens.length);
    // From the end, so that a phrase finds the concepts after its first word already known.
    for (let at = tokens.length - 1; at >= 0; at--) {
      const found: Found[] = [];
      this.concepts[at] = found;
      for (const [word, end] of this.words[at] ?? []) {
        for (const concept of plain.get(word) ?? []) this.note(concept, at, end);
        this.follow(first.branches.words.get(word), at, end);
      }
      // The list grows as it is read, since a phrase may begin with another's concept.
      for (const [concept, end] of found) this.follow(first.branches.concepts.get(concept), at, end);
    }
  }

  private note(concept: string, start: number, end: number): void {
    const found = this.concepts[start];
    if (!found?.some((each) => each[0] === concept && each[1] === end)) found?.push([concept, end]);
  }

  private holds(slot: Slot, at: number): boolean {
    const behind = slot.mode.endsWith('<');
    const from = behind ? at - 1 : at;
    const wanted = wordsOf(slot);
    const found =
      (this.words[from] ?? [[STOP, at]]).some(([word, end]) => wanted.includes(word) && (!behind || end === at)) ||
      (!behind && (this.concepts[at] ?? []).some(([concept]) => slot.concepts.includes(concept)));
    return found !== slot.mode.startsWith('!');
  }

  private follow(step: Step | undefined, start: number, at: number): void {
    if (!step) return;
    const { words, concepts, conditions, complete } = step.branches;
    for (const { concept, behind } of complete)
      if (behind.every((slot) => this.holds(slot, start))) this.note(concept, start, at);
    for (const [slot, next] of conditions) if (this.holds(slot, at)) this.follow(next, start, at);
    if (words.size) for (const [word, end] of this.words[at] ?? []) this.follow(words.get(word), start, end);
    if (concepts.size) for (const [name, end] of this.concepts[at] ?? []) this.follow(concepts.get(name), start, end);
  }
}

export class Vocabulary {
  private readonly plain = new Map<string, string[]>();
  private readonly first = new Step();
  private last?: { tokens: readonly Token[]; search: Search };

  constructor(names: readonly string[]) {
    const files = names.map(wordFile);
    for (const { plain } of files)
      for (const [word, concepts] of plain) this.plain.set(word, this.plain.get(word)?.concat(concepts) ?? concepts);
    for (const { phrases } of files) for (const phrase of phrases) this.first.add(phrase, 0);
  }

  /** The longest phrase that begins at a token, with every concept that lists it. A concept named "_…" is only a part of others. */
  match(tokens: readonly Token[], at: number): { end: number; concepts: string[] } | undefined {
    if (this.last?.tokens !== tokens) this.last = { tokens, search: new Search(tokens, this.plain, this.first) };
    let best: { end: number; concepts: string[] } | undefined;
    for (const [concept, end] of this.last.search.concepts[at] ?? []) {
      if (concept.startsWith('_') || end < (best?.end ?? 0)) continue;
      if (end === best?.end) best.concepts.push(concept);
      else best = { end, concepts: [concept] };
    }
    return best;
  }
}
