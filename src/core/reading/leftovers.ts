/** Accounts for everything that no recogniser claimed. Only politeness and grammar go unmentioned. */

import { distance } from 'fastest-levenshtein';
import { QUANTITY } from '../../language/quantity.js';
import { phrase } from '../../prompts.js';
import type { Choice, Doubt } from '../doubt.js';
import { question } from '../doubt.js';
import { allMatches, type Scan, type Span } from './scan.js';

export const wordSet = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const FILLER = wordSet(`
  a about actually add again all also am an and any anything are as at be been best but by calculate can change check cheers
  choose could design designed did do does enough fine fit fits for from get give go going good got had has have hello help
  hey hi how i i'd i'll i'm i've if in instead into is it it's its just kindly let let's lets like look make made mate may me
  might morning must my need needed needs now of oh ok okay on one only or our pick please pls plz recommend required right
  put run s say select set shall should show size sizes so some sorry suggest suitable sure switch take tell than thank thanks
  that that's the their them then there these they this those thx to try u up us use used using want was we we'd we'll we're
  we've were what what's whats which will with work works would x yes you your`);

/** The unclaimed words on either side of a span, as far as the next punctuation or anything else that was read. */
export function neighbours(scan: Scan, { start, end }: Span): string[] {
  const before = scan.before(start, /[a-z' -]*$/)?.[0] ?? '';
  const after = scan.after(end, /^[a-z' -]*/)?.[0] ?? '';
  return `${before} ${after}`.match(/[a-z][a-z']*/g) ?? [];
}

export const isFiller = (word: string): boolean => FILLER.has(word);

/** Everyday words that happen to lie one letter from a trade word. */
const EVERYDAY = wordSet(`
  bean bear beat belt best boat bold boot crate edgy plan plane planet plank plate root rouge sale shall share sheer sheet
  ship side sine sits slap slam sling slip slob slow speak spear stair steal steep still stream table tale think tick tile
  till trick wait walk wash week well while wide wife will wind wine wing`);

const NEGATIONS = /^(?:no|not|never|without|except|cannot|\w+n't)$/;
const NUMBER_WORDS = /^(?:hundred|thousand|million|dozen|half|quarter|nan|infinity)$/;
const TOKEN = /[\p{L}\p{N}°]+(?:[-.,:/'^][\p{L}\p{N}°]+)*/gu;

const ONE_QUANTITY = new RegExp(`^${QUANTITY}$`);

export const IGNORE: Choice = {
  label: phrase('reading.leave-out'),
  say: 'ignore it',
  means: '',
  match: '^(ignore|skip|leave|drop)\\b',
};

const letters = (word: string): string => [...word].sort().join('');

function nearMiss(word: string, spellings: readonly string[]): string | undefined {
  if (word.length < 4 || word.length > 20 || EVERYDAY.has(word) || spellings.includes(word)) return undefined;
  return spellings.find((known) => {
    if (known[0] !== word[0] || word === `${known}s`) return false;
    const edits = distance(word, known);
    return edits <= 1 || (edits === 2 && (known.length >= 8 || letters(word) === letters(known)));
  });
}

function misspelt(scan: Scan, span: Span, meant: string): Doubt {
  const withWord = (word: string): string => scan.text.slice(0, span.start) + word + scan.text.slice(span.end);
  const choices = [
    {
      label: phrase('reading.yes-meant', { meant }),
      say: 'yes',
      means: withWord(meant),
      match: `^(y|yes|yep|yeah|ok|correct|${meant})$`,
    },
    { ...IGNORE, means: withWord(''), match: `^no$|${IGNORE.match}` },
  ];
  return question('reading.spelling', { word: scan.quote(span), meant }, { choices, carry: withWord('') });
}

function unreadNumber(scan: Scan, span: Span): Doubt {
  const [label = '', word = ''] = scan.before(span.start, /(?:(\p{L}+) ?[=:]? ?)?-?$/u) ?? [];
  const lead = FILLER.has(word) ? 0 : label.length;
  const tail = scan.after(span.end, /^ ?(?:\p{L}+|%)/u)?.[0] ?? '';
  // A unit stays with its number, for an answer that only says what the number is.
  const unit = ONE_QUANTITY.test(scan.rest.slice(span.start, span.end) + tail) ? tail.length : 0;
  const unread = scan.quote({ start: span.start, end: span.end + unit });
  const asMark = /^[a-z]{1,4}-?\d/i.test(unread)
    ? [{ label: phrase('reading.is-mark'), say: `mark ${unread}`, match: '^(the )?mark$' }]
    : [];
  const words = scan.quote({
    start: span.start - lead,
    end: span.end + (FILLER.has(tail.trim()) ? unit : tail.length),
  });
  return question('reading.unread', { words }, { unread, choices: [...asMark, IGNORE] });
}

export interface Leftovers {
  ignored: string[];
  doubts: Doubt[];
  /** The first word that is a near miss of a known one. */
  misspelling?: Doubt;
}

export function leftovers(scan: Scan, filler: ReadonlySet<string>, spellings: readonly string[]): Leftovers {
  const ignored = new Set<string>();
  const doubts: Doubt[] = [];
  let misspelling: Doubt | undefined;
  for (const { 0: word, index: start } of allMatches(scan.rest, TOKEN)) {
    if (FILLER.has(word) || filler.has(word)) continue;
    const span = { start, end: start + word.length };
    if (/\p{N}/u.test(word) || NUMBER_WORDS.test(word)) {
      doubts.push(unreadNumber(scan, span));
    } else if (NEGATIONS.test(word)) {
      // A leading "no," only corrects the bot. Elsewhere it may reverse something that was read.
      if (start === 0 && scan.after(span.end, /^ ?(?:[,.!-]|sorry|wait|actually|make it)/)) continue;
      const words = scan.quote({
        start,
        end: span.end + (/^(?: \S+){0,3}/.exec(scan.text.slice(span.end))?.[0].length ?? 0),
      });
      doubts.push(question('reading.negation', { words }, { unread: '', choices: [IGNORE] }));
    } else {
      const meant = misspelling ? undefined : nearMiss(word, spellings);
      if (meant) misspelling = misspelt(scan, span, meant);
      ignored.add(scan.quote(span));
    }
  }
  return { ignored: [...ignored], doubts, misspelling };
}
