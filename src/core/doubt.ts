/** Questions and refusals. */
import { type Fill, prompt } from '../prompts.js';
import { type Changes, type Fields, type Values, wordsFor } from './inputs.js';

export interface Choice {
  label: string;
  /** The words that a tap stands for. */
  say: string;
  /** What it sets. Without this, its words are read. */
  changes?: Changes;
  /** What is read in their place, where that is more than they say. */
  means?: string;
  /** A regular expression for typed answers that mean this choice. */
  match?: string;
}

/** A reason not to calculate yet. A question lacks something; a refusal is outside the tables. */
export interface Doubt<Key extends string = string> {
  kind: 'question' | 'refusal';
  message: string;
  /** The fields it is about. An answer that sets any of them settles it. */
  keys: Key[];
  choices?: Choice[];
  /** Turns a bare answer into words that can be read: "thickness {}". */
  template?: string;
  /** A regular expression for answers that belong in `template`, even if they could be read without it. */
  expects?: string;
  /** It is about a danger, so it is raised even from talk that is not meant for the bot. */
  alarm?: boolean;
  /** It is about words that were not read, and about no value. */
  remark?: boolean;
  /** It puts no value in doubt, so a revision that comes with it is made first. */
  beside?: boolean;
  /** Words of the request that could not be read without the answer, and are read again with it. */
  carry?: string;
  /** Words that work, shown to the user. */
  example?: string;
  /** Text that was not understood, where that is the trouble. An answer that is read and holds its numbers settles it. */
  unread?: string;
  /** Falls away when the same message sets one of `keys`: "oiled steel, not timber". */
  unlessGiven?: boolean;
}

export function isDoubt(outcome: unknown): outcome is Doubt {
  return typeof outcome === 'object' && outcome !== null && 'message' in outcome && 'keys' in outcome;
}

type Details<Key extends string> = Partial<Omit<Doubt<Key>, 'kind' | 'message'>>;

const raising =
  (kind: Doubt['kind']) =>
  <Key extends string = never>(id: string, fill: Fill = {}, details: Details<Key> = {}): Doubt<Key> => {
    const { text, example } = prompt(id, fill);
    return { kind, message: text, example, keys: [], ...details };
  };

export const question = raising('question');
export const refusal = raising('refusal');

/** A button that sets fields. Unless `own` says otherwise, it shows and says their words. */
export const choiceIn =
  <V extends Values>(fields: Fields<V>) =>
  (changes: Changes<V>, own: Partial<Choice> = {}): Choice => {
    const say = wordsFor(fields, changes);
    return { label: say, say, changes, ...own };
  };
