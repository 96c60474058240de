/** Reads prompts/words/: phrases listed under concepts. prompts/README.md gives the notation. */
import { readShipped } from '../shipped.js';

type Mode = '' | '?' | '>' | '!' | '<' | '!<';

export interface Slot {
  mode: Mode;
  words: string[];
  concepts: string[];
  number: boolean;
  stop: boolean;
}

export interface Phrase {
  concept: string;
  /** What must, or must not, stand before it. */
  behind: Slot[];
  slots: Slot[];
}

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

function phraseOf(concept: string, text: string): Phrase {
  const slots = text.split(/ +/).map(slotOf);
  const first = slots.findIndex(({ mode }) => !mode.endsWith('<'));
  return { concept, behind: slots.splice(0, first), slots };
}

/** One file. Most entries are one plain word, and are kept apart since they need no matching. */
export interface WordFile {
  plain: Map<string, string[]>;
  phrases: Phrase[];
}

const list = <T>(index: Map<string, T[]>, key: string, item: T): unknown =>
  index.get(key)?.push(item) ?? index.set(key, [item]);
const files = new Map<string, WordFile>();

export function wordFile(name: string): WordFile {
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
      else if (text) file.phrases.push(phraseOf(concept, text));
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
