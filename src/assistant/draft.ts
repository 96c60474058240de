/** A request on its way to being complete: what has been read of it, and how an answer fills it in. */

import type { Choice, Doubt } from '../core/doubt.js';
import { type Changes, mergeChanges, type Values } from '../core/inputs.js';
import { type Grammar, IGNORE, type Reading, read } from '../core/reading/index.js';
import { inDigits } from '../language/tokens.js';
import { phrase } from '../prompts.js';
import type { Draft } from '../store/records.js';

const MOST_IGNORED = 20;

export function notesOf({ notes, ignored }: Pick<Reading, 'notes' | 'ignored'>): string[] {
  const fill = { list: ignored.slice(0, MOST_IGNORED).join(', '), more: ignored.length - MOST_IGNORED };
  return ignored.length ? [...notes, phrase(fill.more > 0 ? 'reading.ignored-more' : 'reading.ignored', fill)] : notes;
}

export const isEmpty = ({ facts, doubts }: Reading): boolean => !facts.length && !doubts.length;

export function newDraft(kind: string, said: string, reading: Reading, revises?: number): Draft {
  return {
    kind,
    revises,
    said,
    changes: reading.changes,
    doubts: reading.doubts,
    notes: notesOf(reading),
    sources: [],
    at: 0,
  };
}

/** Lower case, without the courtesies and punctuation round it. */
export function bare(text: string): string {
  return inDigits(text)
    .toLowerCase()
    .replace(/^(?:(?:please|pls|ok|okay|so|and|now|then|hi|hey|can you|could you|it's|it is)\b[ ,]*)+(?=\S)/, '')
    .replace(/[ ,]+(?:please|pls|thanks|then)[.!?]*$|[ .!?]{1,9}$/, '');
}

function chosen({ choices = [] }: Doubt, text: string): Choice | undefined {
  const typed = bare(text);
  return choices.find(
    ({ say, label, match }) =>
      typed === bare(say) || typed === bare(label) || (match && new RegExp(match, 'i').test(typed)),
  );
}

const numbersIn = (text: string): string[] => text.match(/\d+/g) ?? [];
const gives = (reading: Reading): boolean => Object.keys(reading.changes).length > 0;

/** Ways to turn a bare answer into words that can be read: "200" into "thickness 200", "MPa" into "25 MPa". */
function templates({ template, keys, unread }: Doubt, grammar: Grammar): string[] {
  if (template) return [template];
  if (unread) return [`{} ${unread}`, `${unread} {}`];
  const only = keys.length === 1 ? grammar.fields[keys[0] ?? '']?.template : undefined;
  return only ? [only] : [];
}

interface Heard {
  reading: Reading;
  /** It was plainly an answer: a choice, or a value for what was asked. */
  direct: boolean;
  choice?: Choice;
}

export const readingOf = (changes: Changes): Reading => ({ changes, doubts: [], notes: [], ignored: [], facts: [] });

const concerns = (reading: Reading, { keys }: Doubt): boolean =>
  keys.some((key) => key in reading.changes || reading.doubts.some((doubt) => doubt.keys.includes(key)));

/** What a message says, taken as an answer to `asked`. `choice` is the one that was tapped. */
export function hearAnswer(
  asked: Doubt,
  text: string,
  grammar: Grammar,
  earlier: Values,
  choice = chosen(asked, text),
): Heard {
  const hears = (words: string): Reading => read(words, grammar, earlier);
  if (choice)
    return {
      reading: choice.changes ? readingOf(choice.changes) : hears(choice.means ?? choice.say),
      direct: true,
      choice,
    };
  let reading = hears(asked.carry ? `${asked.carry}, ${text}` : text);
  let direct = false;
  if (asked.template && asked.expects && new RegExp(asked.expects).test(bare(text))) {
    [reading, direct] = [hears(asked.template.replace('{}', () => text)), true];
  } else if (!asked.carry && (reading.doubts.length || !gives(reading))) {
    const fits = (tried: Reading): boolean =>
      !tried.ignored.length &&
      (asked.keys.length
        ? concerns(tried, asked)
        : tried.doubts.length
          ? tried.doubts.every((doubt) => doubt.template && doubt.message !== asked.message) && /\d/.test(text)
          : gives(tried));
    const filled = templates(asked, grammar)
      .map((template) => hears(template.replace('{}', () => text)))
      .find(fits);
    if (filled) [reading, direct] = [filled, true];
  }
  return { reading, direct };
}

/** The draft with an answer in it, and whether that dealt with its question. */
export function answerDraft(
  draft: Draft,
  asked: Doubt,
  text: string,
  grammar: Grammar,
  { reading, direct, choice }: Heard,
): { draft: Draft; settles: boolean } {
  const restates = ({ unread }: Doubt): boolean =>
    unread !== undefined && gives(reading) && numbersIn(unread).every((n) => numbersIn(text).includes(n));
  const settles = direct || asked.carry !== undefined || restates(asked) || concerns(reading, asked);
  const open = draft.doubts.filter(
    (doubt, i) =>
      !(i === 0 && settles) && !concerns(reading, doubt) && !(doubt.unread && !doubt.template && restates(doubt)),
  );
  const dropped =
    choice?.say === IGNORE.say ? [phrase('reading.left-out', { words: `${/“.*?”/.exec(asked.message)?.[0]}` })] : [];
  return {
    settles,
    draft: {
      ...draft,
      said: `${draft.said} → ${text}`.slice(0, 8000),
      changes: mergeChanges(grammar.fields, draft.changes, reading.changes),
      doubts: [...reading.doubts, ...open],
      notes: [...new Set([...draft.notes, ...notesOf(reading), ...dropped])],
    },
  };
}
