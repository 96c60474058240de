/** How a range's columns in a schedule become the words of a request. */

import { phrase } from '../prompts.js';
import type { Fields } from './inputs.js';

export interface Meaning {
  /** A regular expression for its headings, in lower case without accents or punctuation. */
  is: string;
  /** A number is a measure for `key`; a flag is yes or no; words and notes are read as typed. */
  role: 'mark' | 'quantity' | 'number' | 'flag' | 'words' | 'notes';
  key: string;
  /** Wraps a number, as "key {}" does without it. For a flag, the words for yes. */
  template?: string;
  /** A flag's words for no. */
  no?: string;
  /** Used only when no other column has the same key. */
  weak?: boolean;
  /** A header needs one such column. */
  describes?: boolean;
  /** Takes the unit of a title: "Dimensions in cm". */
  sized?: boolean;
  /** A cell may say "4 pcs". */
  counts?: boolean;
  /** The field whose bounds say which numbers are likely, and a regular expression for those it sets. Both are `key` unless given. */
  like?: string;
  sets?: string;
  /** Converts a number that has no unit. */
  bare?(number: number): number;
  /** Whether a cell may hold words in place of a number, under a heading with this unit. */
  wordy?(unit: string): boolean;
  /** The id of a question for a number other than 0, unless the heading has a qualifier. */
  asks?: string;
  /** Rewords a cell of words. `whole` has the heading's unit too. */
  reword?(text: string, whole: string): string;
}

export interface Columns {
  /** The first that matches is taken. */
  headings: Meaning[];
  /** A regular expression for words that may follow a heading: "on site". */
  qualifier?: string;
  /** The heading that a name and its brackets really make, and the brackets left over. */
  rename?(name: string, key: string, extras: string[]): string[] | undefined;
  /** What is wrong with a row's numbers taken together. */
  faults?(measures: string[], element: string): string[];
}

export const NO = /^(?:n|no|none|false|0|nein|nee|non)$/i;

/** A column for each field. `pattern` makes its heading from its label. */
export function fieldColumns(fields: Fields, pattern: (label: string) => string): Meaning[] {
  return Object.entries(fields).map(([key, { label, template, text, schema }]): Meaning => {
    const is = pattern(label);
    const fill = (words: string): string => template.replace('{}', () => words);
    if (schema.type === 'boolean') return { is, key, role: 'flag', template: fill(text(true)), no: fill(text(false)) };
    if (schema.type === 'number') return { is, key, role: 'number', template, sized: text(1).endsWith(' mm') };
    return { is, key, role: 'words', reword: (_, whole) => fill(whole) };
  });
}

/** A regular expression from prompts/headings.txt. */
export const synonyms = (id: string): string =>
  phrase(id, {
    thing: phrase('headings.thing'),
    counter: phrase('headings.counter'),
    lifters: phrase('headings.lifters'),
  });

export const meaning =
  (role: Meaning['role']) =>
  (key: string, id: string, more?: Partial<Meaning>): Meaning => ({ is: synonyms(id), role, key, ...more });
