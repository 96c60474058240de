/** Cuts a reply into statements, and finds which of a design's inputs each is about. */
import { is, termsOf } from '../../language/terms.js';
import type { Dimension } from '../../language/token.js';
import { Vocabulary } from '../../language/vocabulary.js';
import type { Value, Values } from '../inputs.js';
import type { Grammar, RoleSpec, Topic, Word } from './grammar.js';
import type { Sheet } from './sheet.js';

export const FACTORS = {
  twice: 2,
  thrice: 3,
  half: 1 / 2,
  third: 1 / 3,
  quarter: 1 / 4,
  fifth: 1 / 5,
  tenth: 1 / 10,
  'two-thirds': 2 / 3,
  'three-quarters': 3 / 4,
};
const SMALL = ['link', 'tie', 'filler', 'when', 'change', 'correction', 'about', 'paren', 'but'];

let vocabulary: Vocabulary | undefined;

/** A stated number of the design. */
export interface Held {
  key: string;
  /** Its role: "strength" for "strength.site", and "shear" for "shearEd". */
  input: string;
  value: number;
}

/** What some words do to the design. */
export interface Edit {
  words: Word[];
  /** Empty when it must be asked about. */
  changes: { key: string; value: Value | null; note?: string }[];
}

const heldIn = (values: Values): Held[] =>
  Object.entries(values).flatMap(([key, value]) =>
    typeof value === 'number' ? [{ key, value, input: key.replace(/\..*|Ed$/, '') }] : [],
  );

export const isFigure = (word: Word): boolean =>
  (word.kind === 'amount' && word.sides.length === 1) || is(word, 'pair', ...Object.keys(FACTORS));

/** A reply in the words of prompts/words/changes.txt, beside the design that it speaks of. */
export class Mentions {
  readonly words: Word[];
  /** Clauses, cut again at an "and" that has a figure on either side. */
  readonly statements: Word[][] = [];
  readonly held: Held[];
  readonly assumed: Held[];
  readonly topics: Readonly<Record<string, Topic>>;

  constructor(
    readonly sheet: Sheet,
    readonly grammar: Grammar,
    assumed: Values,
  ) {
    vocabulary ??= new Vocabulary(['changes']);
    this.words = termsOf(sheet.source, vocabulary, grammar.names ?? []);
    this.topics = grammar.topics?.(sheet.earlier) ?? {};
    this.held = heldIn(sheet.earlier);
    // An assumed length or load stands for one that is far off or absent, so nothing can be added to it.
    this.assumed = heldIn(assumed).filter(
      ({ input }) => this.role(input) && !this.fits(input, 'length') && !this.fits(input, 'force'),
    );
    const figured = (word: Word): boolean => isFigure(word) || is(word, 'another');
    let open: Word[] = [];
    for (const word of this.words) {
      const next = this.words[word.index + 1];
      const joins =
        (is(word, 'and') || (word.text === 'with' && (this.topicOf(next) || next?.kind === 'amount'))) &&
        open.some((each) => figured(each) || each.kind !== 'word') &&
        this.words.some(
          (each) => each.index > word.index && each.clause === word.clause && (figured(each) || is(each, 'same')),
        );
      const follows = word.text === 'which' && !open.some(figured);
      if (joins || follows || word.clause !== open[0]?.clause) open = [];
      if (joins || follows || is(word, 'pause', 'stop')) continue;
      if (!open.length) this.statements.push(open);
      open.push(word);
    }
  }

  role(input: string): RoleSpec | undefined {
    return this.grammar.roles[input];
  }

  fits(input: string, dimension: Dimension | undefined): boolean {
    return !dimension || this.role(input)?.dimension === dimension;
  }

  /** The range's own terms at the place of a word. */
  termsAt({ start, end }: Word): Word[] {
    return this.sheet.terms.filter((term) => term.start < end && term.end > start);
  }

  says(words: Word[], ...concepts: string[]): boolean {
    return words.some((word) => this.termsAt(word).some((term) => is(term, ...concepts)));
  }

  topicOf(word: Word | undefined): Topic | undefined {
    return word?.concepts.flatMap((concept) => (concept === 'it' ? [] : (this.topics[concept] ?? [])))[0];
  }

  /** Where a statement turns to its reasons, after some word. "For the length" and "and the width" go on with it. */
  reasonAt(statement: Word[], from: number): number {
    const at = statement.findIndex((word, i) => {
      if (i <= from) return false;
      // Nothing need mark the end of "a metre longer gets rid of a joint".
      if (i === from + 2 && this.endsDifference(statement[i - 1], statement.slice(i))) return true;
      if (
        is(word, 'subject') ||
        (/^(?:it|that|they|we|i|there)$/.test(word.text) && /^'/.test(statement[i + 1]?.text ?? ''))
      )
        return true;
      if (word.text === 'as' && /^(?:it|we|they|i|the)$/.test(statement[i + 1]?.text ?? '')) return true;
      // "Widen it by 50 to give it a bearing".
      if (word.text === 'to' && statement[i + 1]?.kind === 'word' && !statement[i + 1]?.concepts.length) return true;
      if (!is(word, 'reason', 'and')) return false;
      const name = statement.slice(i + 1).find((each) => !is(each, 'the', 'towards'));
      const topic = this.topicOf(name);
      return is(word, 'and')
        ? !topic
        : word.text !== 'for' || !topic || topic.has !== undefined || is(name, 'comparative');
    });
    return at < 0 ? statement.length : at;
  }

  private endsDifference(last: Word | undefined, rest: Word[]): boolean {
    const binds = rest
      .slice(0, 2)
      .some((word) => is(word, 'placing', 'by', 'ends') || /^(?:than|each|one|1)$/.test(word.text));
    const complete = is(last, 'comparative') && this.topicOf(last) !== undefined && !this.topicOf(last)?.has;
    return (
      complete &&
      !binds &&
      (!this.topicOf(rest[0]) || is(rest[0], 'them')) &&
      !rest.some(isFigure) &&
      !rest.every((word) => this.isPlain(word))
    );
  }

  /** "Half the load is wind" says something of that half. */
  private isSubject(words: Word[]): boolean {
    const verb = words.findIndex((word) => is(word, 'verb'));
    return verb > 0 && this.topicOf(words[verb - 1]) !== undefined && !is(words[verb + 1], 'fine');
  }

  isPlain(word: Word): boolean {
    if (word.kind !== 'word') return word.kind === 'sign' || isFigure(word);
    return word.concepts.length > 0 || this.termsAt(word).every((term) => is(term, ...SMALL));
  }

  /**
   * The words of a statement that bear on a figure, without who said so or why.
   * Undefined when it may be about something else: "the nib is 50 thicker", "two more bolts failed".
   */
  about(statement: Word[], figure: Word): Word[] | undefined {
    const at = statement.indexOf(figure);
    const [before, after] = [statement.slice(0, at), statement.slice(at, this.reasonAt(statement, at))];
    if (!after.every((word) => this.isPlain(word)) || this.isSubject(after)) return undefined;
    const strange = before.findLastIndex((word) => !this.isPlain(word));
    const own = before.slice(strange + 1);
    const isNamed = (words: Word[]): boolean => words.some((word, i) => is(word, 'the') && this.topicOf(words[i + 1]));
    const fresh =
      isNamed(own) ||
      (before.some((word) => is(word, 'member', 'sibling')) &&
        !before.some((word) => is(word, 'other')) &&
        is(own[0], 'verb') &&
        !this.says(before, 'shape', 'hazard', 'opening')) ||
      (before.some((word) => is(word, 'reworked')) && own.some((word) => is(word, 'outcome'))) ||
      own.some((word) => is(word, 'it', 'telling') || (is(word, 'adder') && isNamed(after)));
    return strange < 0 || fresh ? [...own, ...after] : undefined;
  }

  /**
   * The same, where a noun or a unit leaves no doubt of the input, so that strange words further off do not matter:
   * "temp works have took 3 kN off the shear", "0.7 kN more net uplift at the corner".
   */
  around(statement: Word[], figure: Word): Word[] | undefined {
    const at = statement.indexOf(figure);
    const before = statement.slice(0, at);
    const lead = before.slice(before.findLastIndex((word) => !this.isPlain(word)) + 1);
    const rest = statement.slice(at, this.reasonAt(statement, at));
    const isNoun = (word: Word | undefined): boolean => {
      const topic = this.topicOf(word);
      return topic !== undefined && !topic.has && !is(word, 'comparative', 'measuring');
    };
    const kept = rest.filter((word, i) => this.isPlain(word) || !isNoun(rest[i + 1]) || is(rest[i - 1], 'the'));
    const place = kept.findIndex(
      (word, i) =>
        is(word, 'placing') &&
        kept.slice(i + 1, i + 3).some((each) => !this.isPlain(each) || is(each, 'timber', 'ends')),
    );
    const after = place < 0 || isNoun(kept[place + 1]) || isNoun(kept[place + 2]) ? kept : kept.slice(0, place);
    const words = [...lead, ...after.slice(0, after.findIndex((word) => !this.isPlain(word)) >>> 0)];
    const dimension = figure.sides[0]?.unit?.dimension;
    const united = dimension !== undefined && dimension !== 'length';
    // "The nib length" is not the length.
    const owned =
      isNoun(lead[0]) && lead.length < before.length && !united && !is(lead[0], 'adder', 'angle', 'direction');
    const stated = after.every((word) => this.isPlain(word)) || lead.some(isNoun);
    return (united || words.some(isNoun)) && stated && !owned && !this.isSubject(rest) ? words : undefined;
  }

  /** The words that name inputs. One that names none, or says "it", goes on from the statement before. */
  names(statement: Word[], words: Word[]): Word[] {
    const named = words.filter((word) => this.topicOf(word));
    const own = named.length ? named : statement.filter((word) => is(word, 'reworked') && this.topicOf(word));
    const last = this.statements[this.statements.indexOf(statement) - 1] ?? [];
    const earlier = last.filter((word) => this.topicOf(word));
    if (own.every((word) => is(word, 'them')) && earlier.length && !last.some(isFigure)) return earlier;
    if (!own.length) return last.some(isFigure) ? earlier.filter((word) => is(word, 'other')) : earlier;
    // "There is an edge, 90 from the bolts".
    const measured = earlier.filter((word) => is(word, 'edge') && !last.some(isFigure));
    if (measured.length && own.every((word) => is(word, 'bolts', 'anchors'))) return [...measured, ...own];
    const unowned = own.every((word) => is(word, 'comparative')) || words.some((word) => is(word, 'it'));
    return unowned ? [...earlier.filter((word) => this.topicOf(word)?.has && !last.some(isFigure)), ...own] : own;
  }

  /** The inputs that every name allows: "plate" and "thicker" leave the plate's thickness. Names in a list add up. */
  inputs(names: Word[]): { inputs: string[]; listed: boolean } {
    const topics = names.flatMap((word) => this.topicOf(word) ?? []);
    const listed = names.some(
      (word, i) =>
        i > 0 &&
        this.words.slice((names[i - 1]?.index ?? 0) + 1, word.index).some((each) => is(each, 'and')) &&
        [word, names[i - 1]].every((each) => !this.topicOf(each)?.has),
    );
    if (names.every((word) => is(word, 'them')))
      return { inputs: [...new Set([...(topics[0]?.has ?? []), ...(this.topics.it?.own ?? [])])], listed };
    const owners = listed ? topics.filter(({ has }) => has) : topics;
    const inputs = [...new Set(topics.flatMap(({ own, has }) => (listed && has ? [] : own)))];
    return {
      inputs: inputs.filter((input) =>
        owners.every(({ own, has, lent }) => [own, has, lent].some((each) => each?.includes(input))),
      ),
      listed,
    };
  }
}

/** 1 for more and -1 for less. 0 when the words give neither, or both. */
export function directionOf(words: Word[]): number {
  return Number(words.some((word) => is(word, 'up'))) - Number(words.some((word) => is(word, 'down')));
}
