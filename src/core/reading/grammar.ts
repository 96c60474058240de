/** What a range tells the reader: its vocabulary, the names of its products, the roles of its numbers, and what its words mean. */
import type { Role, Scoring } from '../../language/roles.js';
import type { NameRule, Term } from '../../language/terms.js';
import type { Span } from '../../language/token.js';
import type { Doubt } from '../doubt.js';
import type { Changes, Fields, KeyOf, Values } from '../inputs.js';
import type { Sheet } from './sheet.js';

/** What a name with a form of its own stands for. */
export interface Name {
  value: string;
  /** What else its form says: a finish, a kind of hole. */
  detail?: string;
  /** It has a product's form, and there is no such product. */
  unknown?: boolean;
}

export type Word = Term<Name>;

/** A rule's pattern is one line, and is tried at the start of each token. */
export const nameRule = (concepts: string[], pattern: RegExp, read: NameRule<Name>['read']): NameRule<Name> => ({
  concepts,
  pattern: new RegExp(pattern, 'y'),
  read,
});

export interface RoleSpec<V extends Values = Values> extends Role {
  /** The field that it sets, unless a step takes it first. */
  key?: KeyOf<V>;
  /** More of it ("plus 500 kg") is never the whole. */
  total?: boolean;
  /** For a number that is understood, and stops the design. */
  doubt?(words: string): Doubt<KeyOf<V>>;
  /** For a number that has no part in the design. It is listed back. */
  aside?: boolean;
  /** It says only what kind of number it is, so a design's own values may say more. */
  vague?: boolean;
  /** The field that takes a difference, where that is not its own. */
  changedAs?: string;
}

/** The inputs, by the names of their roles, that a concept of prompts/words/changes.txt stands for. */
export interface Topic {
  /** What it means by itself. For `it`, what a reply that names nothing may mean. */
  own: readonly string[];
  /** For a thing: what else may be said of it. For `it`, what a bare number may always be. */
  has?: readonly string[];
  /** What it means only beside a thing that has it: "longer" of the slings. */
  lent?: readonly string[];
  /** A design can do without it. */
  optional?: boolean;
}

/** The values of a field in order, for "one class lower". `noun` and `of` are concepts of prompts/words/changes.txt. */
export interface Ladder {
  key: string;
  noun: 'class' | 'size';
  of: readonly string[];
  rungs: readonly string[];
}

/** What a reply may name in passing, and then does not mean. */
export interface Passing {
  /** Concepts that say what the design is. */
  kinds?: readonly string[];
  /** Concepts for what it may have, each with the field that holds those it has. */
  parts?: Readonly<Record<string, string>>;
}

/** An amount with its role. The span takes in the words that gave it that role. */
export interface Measure extends Span {
  role: string;
  term: Word;
  values: number[];
  value: number;
  cues: Word[];
  /** It is listed with the one before it: "1 m and 4 m". */
  listed: boolean;
  /** It was given as how things were. */
  old: boolean;
}

/** What the words of one concept do. */
export interface Meaning<V extends Values = Values> {
  sets?: Changes<V>;
  /** What "no ..." means. Without this, a negated word that sets something gets a question. */
  negated?: Changes<V>;
  /** The id of a prompt that points the reading out. */
  note?: string;
  /** For words that stop a design. */
  doubt?(words: string): Doubt<KeyOf<V>>;
  /** Yields to any other value for the same field. */
  weak?: boolean;
  /** Applies only if nothing else made use of the word, as when a label has no number. */
  loose?: boolean;
}

/** Hazards in everyday words. A `[telltale]` is one by itself, and a `[harmless]` phrase hides the signs within it. */
export interface Signs<V extends Values = Values> {
  /** The word files that it needs. */
  words: readonly string[];
  /** Other concepts that are one by themselves. */
  alone?: readonly string[];
  /** The concepts of words that may be a sign even though they were read: a crack may be the timber's. */
  contested?: readonly string[];
  /** For a concept with a question of its own. That is undefined once the matter is settled. */
  questions?: Readonly<Record<string, (words: string, sheet: Sheet<V>) => Doubt<KeyOf<V>> | undefined>>;
  /** Concepts that are one only with another in their clause, within so many terms. */
  partners?: Readonly<Record<string, readonly [reach: number, ...concepts: string[]]>>;
}

export interface Grammar<V extends Values = Values> extends Partial<Omit<Scoring, 'roles'>> {
  fields: Fields<V>;
  /** Its files in prompts/words/. */
  words: readonly string[];
  signs?: Signs<V>;
  names?: readonly NameRule<Name>[];
  /** Runs of concepts that each give an input by themselves. `#` is a bare number, `#force` has a unit, and `?` may be left out. */
  forms?: readonly string[];
  roles: Readonly<Record<string, RoleSpec<V>>>;
  meanings: Readonly<Record<string, Meaning<V>>>;
  /** What the design under discussion adds to a role's score. */
  prior?(role: string, values: number[], earlier: V): number;
  /** What a reply may call the design's inputs. */
  topics?(earlier: V): Readonly<Record<string, Topic>>;
  ladders?(earlier: V): Ladder[];
  passing?: Passing;
  /** Makes facts of what takes more than one word or number, once `meanings` are applied. */
  build?(sheet: Sheet<V>): void;
  /** A second look at the facts, once every number is placed. */
  finish?(sheet: Sheet<V>): void;
  /** How surely a message is for this range: 0 not at all, 1 a hint, 2 or more by name. The highest wins, or the first of 12 or more. */
  claim(terms: readonly Word[], says: (...concepts: string[]) => boolean): number;
  /** Whether a message in a thread is a request in its own right, which inherits nothing. */
  isWhole(sheet: Sheet<V>): boolean;
}
