/** The words that the bot reads, from prompts/words/: phrases listed under concepts. prompts/README.md gives the notation. */
import { readShipped } from '../shipped.js';
import { isStop, type Token } from './token.js';

type Mode = '' | '?' | '>' | '!' | '<' | '!<';

interface Slot {
  mode: Mode;
  words: string[];
  concepts: string[];
  number: boolean;
  stop: boolean;
}

interface Phrase {
  concept: string;
  slots: Slot[];
}

interface Match {
  /** The index after its last token. */
  end: number;
  concept: string;
}

/** Stands in the index for a phrase that may begin with any number. */
const ANY_NUMBER = ' ';

/** "lift~" is lift, lifted and lifting. Some of the spellings made here are no words, which does no harm. */
function inflected(word: string): string[] {
  if (word.length < 2 || !word.endsWith('~')) return [word.replace(/^\\/, '')];
  const base = word.slice(0, -1);
  const stems = [base.replace(/e$/, ''), ...(/[^aeiou][aeiou][bdglmnprt]$/.test(base) ? [base + base.at(-1)] : [])];
  return [base, ...stems.flatMap((stem) => [`${stem.replace(/(?<![aeiou])y$/, 'i')}ed`, `${stem}ing`])];
}

function slotOf(text: string): Slot {
  const [, look, body = '', optional] = /^(?:(!<|[!<>])(?=.))?(.+?)(?<!\\)(\?)?$/.exec(text) ?? [];
  const slot: Slot = {
    mode: (look ?? optional ?? '') as Mode,
    words: [],
    concepts: [],
    number: false,
    stop: false,
  };
  for (const option of body.split('|')) {
    if (option === '#') slot.number = true;
    else if (option === '.') slot.stop = true;
    else if (option.startsWith('$')) slot.concepts.push(option.slice(1));
    else slot.words.push(...inflected(option));
  }
  return slot;
}

/** One file. Most entries are one plain word, and are kept apart since they need no matching. */
interface WordFile {
  plain: Map<string, string[]>;
  phrases: Phrase[];
}

const list = <T>(index: Map<string, T[]>, key: string, item: T): unknown =>
  index.get(key)?.push(item) ?? index.set(key, [item]);
const files = new Map<string, WordFile>();

function wordFile(name: string): WordFile {
  const known = files.get(name);
  if (known) return known;
  const file: WordFile = { plain: new Map(), phrases: [] };
  for (const entry of readShipped(`prompts/words/${name}.txt`)
    .replace(/^# .*/gm, '')
    .split(/^\[(?=\S+\])/m)
    .slice(1)) {
    const concept = entry.slice(0, entry.indexOf(']'));
    for (const text of entry
      .slice(concept.length + 1)
      .trim()
      .split(/\s*[,\n]\s*/)) {
      if (/^[a-z]+~?$/.test(text)) for (const word of inflected(text)) list(file.plain, word, concept);
      else if (text) file.phrases.push({ concept, slots: text.split(/ +/).map(slotOf) });
    }
  }
  files.set(name, file);
  return file;
}

/** Every word of these files. */
export const wordsIn = (names: readonly string[]): Set<string> =>
  new Set(
    names
      .map(wordFile)
      .flatMap(({ plain, phrases }) => [
        ...plain.keys(),
        ...phrases.flatMap(({ slots }) => slots.flatMap(({ words }) => words)),
      ]),
  );

type Reading = [word: string, end: number];

/** What a token may be looked up as, each with the index that it reaches. "Fork lift" is also "forklift". */
function readings(tokens: readonly Token[], at: number): Reading[] {
  const [token, next] = [tokens[at], tokens[at + 1]];
  if (!token || token.tail) return [];
  const own = token.forms.map((form): Reading => [form, at + 1]);
  if (token.kind === 'word' && next?.kind === 'word' && token.text.length > 1 && next.text.length > 1)
    for (const form of next.forms) own.push([token.text + form, at + 2]);
  return own;
}

export class Vocabulary {
  private readonly plain: WordFile['plain'][];
  /** By the word that they begin with, or by "$concept" or "#". */
  private readonly phrases = new Map<string, Phrase[]>();
  private last?: { tokens: readonly Token[]; found: Match[][] };

  constructor(names: readonly string[]) {
    this.plain = names.map((name) => wordFile(name).plain);
    for (const phrase of names.flatMap((name) => wordFile(name).phrases))
      for (const { mode, words, concepts, number } of phrase.slots) {
        if (mode !== '' && mode !== '?') continue;
        for (const key of [...words, ...concepts.map((concept) => `$${concept}`), ...(number ? [ANY_NUMBER] : [])])
          list(this.phrases, key, phrase);
        if (mode === '') break;
      }
  }

  /** Every phrase that begins at a token. One that begins with a concept is tried once that concept is found there. */
  private all(tokens: readonly Token[], at: number): Match[] {
    if (this.last?.tokens !== tokens) {
      this.last = { tokens, found: new Array(tokens.length) };
      // From the end, so that a phrase finds the concepts after its first word already known.
      for (let from = tokens.length - 1; from >= 0; from--) this.all(tokens, from);
    }
    const known = this.last.found[at];
    if (known || !tokens[at]) return known ?? [];
    const found: Match[] = [];
    this.last.found[at] = found;
    const keys = tokens[at]?.kind === 'number' ? [ANY_NUMBER] : [];
    const add = (concept: string, end: number): void => {
      if (end <= at || found.some((match) => match.concept === concept && match.end === end)) return;
      found.push({ concept, end });
      keys.push(`$${concept}`);
    };
    for (const [word, end] of readings(tokens, at)) {
      keys.push(word);
      for (const plain of this.plain) for (const concept of plain.get(word) ?? []) add(concept, end);
    }
    for (const key of keys)
      for (const { concept, slots } of this.phrases.get(key) ?? [])
        for (const end of this.ends(slots, 0, tokens, at)) add(concept, end);
    return found;
  }

  /** Where a slot may end, if it begins at `at`. */
  private slotEnds({ words, concepts, number, stop }: Slot, tokens: readonly Token[], at: number): number[] {
    const ends: number[] = [];
    if (words.length) for (const [word, end] of readings(tokens, at)) if (words.includes(word)) ends.push(end);
    if ((number && tokens[at]?.kind === 'number') || (stop && isStop(tokens[at]))) ends.push(at + 1);
    if (concepts.length)
      for (const { concept, end } of this.all(tokens, at)) if (concepts.includes(concept)) ends.push(end);
    return ends;
  }

  private ends(slots: Slot[], i: number, tokens: readonly Token[], at: number): number[] {
    const slot = slots[i];
    if (!slot) return [at];
    const { mode } = slot;
    const own = this.slotEnds(slot, tokens, mode.endsWith('<') ? at - 1 : at);
    if (mode === '?') own.push(at);
    if (mode === '' || mode === '?')
      return own.length ? own.flatMap((from) => this.ends(slots, i + 1, tokens, from)) : own;
    const found = mode.endsWith('<') ? own.includes(at) : own.length > 0;
    return found === mode.startsWith('!') ? [] : this.ends(slots, i + 1, tokens, at);
  }

  /** The longest phrase that begins at a token, with every concept that lists it. A concept named "_…" is only a part of others. */
  match(tokens: readonly Token[], at: number): { end: number; concepts: string[] } | undefined {
    let best: { end: number; concepts: string[] } | undefined;
    for (const { concept, end } of this.all(tokens, at)) {
      if (concept.startsWith('_') || end < (best?.end ?? 0)) continue;
      if (end === best?.end) best.concepts.push(concept);
      else best = { end, concepts: [concept] };
    }
    return best;
  }
}
