/** How a range's columns in a schedule become the words of a request. */

import { phrase } from '../prompts.js';
import type { Fields, Values } from './inputs.js';
import type { DesignView } from './reply/view.js';

export interface Meaning {
  /** A regular expression for its headings, in lower case without accents or punctuation. */
  is: string;
  /** A number is a measure for `key`; a flag is yes or no; words and notes are read as typed. An aside is no part of the request. */
  role: 'mark' | 'quantity' | 'number' | 'flag' | 'words' | 'notes' | 'aside';
  key: string;
  /** Wraps a number, as "key {}" does without it. For a flag, the words for yes. */
  template?: string;
  /** A flag's words for no. */
  no?: string;
  /** Of columns with the same key, only those of the highest rank are used. It is 0 unless given. */
  rank?: number;
  /** It is checked against the size before it is used, and may be for the whole line. */
  gauge?: Gauge;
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
  /** Rewords a cell of words. `whole` has the heading's unit too. Undefined when the cell can't be used. */
  reword?(text: string, whole: string, heading: string): string | undefined;
  /** The id of what to say when it can't. */
  unfit?: string;
  /** The id of a question, where a cell of words has two readings for this kind of element. */
  doubt?(text: string, heading: string, element: string): string | undefined;
}

export type Gauge = 'weight' | 'volume' | 'face' | 'length';

/** What an element's size comes to, in kN, m³, m² and mm. */
export interface Bulk extends Record<Gauge, number> {
  /** How many times as much it would be without its openings. */
  gross: number;
}

/** A size from a column, in millimetres. */
export interface Side {
  key: string;
  value: number;
  /** The number as it was written, if it had no unit. */
  bare?: number;
  /** Its heading names another side too. */
  either?: boolean;
}

export interface Columns {
  /** The first that matches is taken. */
  headings: Meaning[];
  /** A regular expression for words that may follow a heading: "on site". */
  qualifier?: string;
  /** The heading that a name and its brackets really make, and the brackets left over. Empty when it means nothing. */
  rename?(name: string, key: string, extras: string[]): string[] | undefined;
  /** The key that each of a row's sides really has, where the headings were written for another kind of element. Undefined when that is in doubt. */
  sides?(sides: Side[], element: string): string[] | undefined;
  /** Why a row's sides, which have no unit, may be in another than the usual one. `sure` says that other rows are in millimetres. */
  unitDoubt?(sides: Side[], element: string, sure: boolean): string | undefined;
  /** Undefined without a whole size. */
  bulk?(values: Values): Bulk | undefined;
  /** Why its size is too unlikely to order for. */
  unlikely?(values: Values): string | undefined;
  /** How its sides were taken, where its words allow another way. */
  taken?(values: Values, words: string): string | undefined;
  /** Concepts that are looked for even in cells that are not used. Those of `stops` are looked for in titles too. */
  stops?: string[];
  warns?: string[];
  /** Its designs' first suggestion is a plan, which a row may adopt. */
  plans?: boolean;
  /** A passing design's warning that the element may crack. */
  cracking?(view: DesignView): string | undefined;
}

export const NO = /^(?:n|no|none|false|0|nein|nee|non|nie|nu|brak|keine?|geen|nil)$/i;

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
