/** Turns a table of vocabulary into a recogniser that respects negation. */
import { prompt } from '../../prompts.js';
import type { Doubt } from '../doubt.js';
import { question } from '../doubt.js';
import type { Changes } from '../inputs.js';
import { CLAIMED, type Recogniser, type Scan, type Span } from './scan.js';

export interface Word {
  /** A regular expression for whole words. A space in it also matches a hyphen or nothing. */
  is: string;
  sets?: Changes;
  /** What "no ..." or "without ..." means. Without this, a negated word gets a question. */
  negated?: Changes;
  /** The id of a prompt that points the reading out. */
  note?: string;
  /** For words that stop a design. */
  doubt?: (words: string) => Doubt;
  /** Yields to any other value for the same field in the message: "panel" in "ribbed panel". */
  weak?: boolean;
}

const NEGATED_BEFORE =
  /\b(?:no|not|non|never|without|w\/o|none|neither|nor|except|excluding|lack(?:ing|s)?|missing|drop|remove|lose|instead of|rather than|(?:do|does|have|has|is|are|ca|wo|ai)n'?t|cannot)(?:[ -]+(?:a|an|any|the|on|with|by|in|be|being|use|using|have|got|need|want|longer|more))*[ -]*$/;
const NEGATED_AFTER =
  /^(?: ?[=:] ?(?:no|none|false|off)\b| (?:(?:is|are) )?(?:not|isn'?t|aren'?t) (?:available|used|needed|possible|allowed|an option)\b|(?:'s)? (?:is |are )?(?:unavailable|busy|gone|broken|missing|out of (?:action|order|use|service))\b)/;
/** "no spreader or compensating slings" denies both. */
const NEGATED_LIST = /\b(?:(?:no|not|without|\w+n't)\b[^,;.\d]{1,40} n?or|without [^,;.\d]{1,30} and)(?: an?| any)? $/i;
const AFFIRMED_AFTER = /^ ?[=:] ?(?:yes|true)\b/;

export function wholeWords(source: string): RegExp {
  // Spaces inside [...] and optional spaces are left as they are.
  const spaced = source.replace(/\[[^\]]*\]| \??/g, (part) => (part[0] === '[' ? part : '[ -]?'));
  return new RegExp(`(?<![a-z])(?:${spaced})(?![a-z])`, 'g');
}

/** The span with the words that negate it, if there are any. */
export function negation(scan: Scan, span: Span): Span | undefined {
  const before = scan.before(span.start, NEGATED_BEFORE)?.[0].length ?? 0;
  const after = scan.after(span.end, NEGATED_AFTER)?.[0].length ?? 0;
  const listed = NEGATED_LIST.test(scan.text.slice(Math.max(0, span.start - 60), span.start));
  return before || after || listed ? { start: span.start - before, end: span.end + after } : undefined;
}

function apply(scan: Scan, word: Word, span: Span, fill: string): void {
  const denied = negation(scan, span);
  const whole = denied ?? {
    start: span.start,
    end: span.end + (scan.after(span.end, AFFIRMED_AFTER)?.[0].length ?? 0),
  };
  scan.claim(whole, fill);
  const changes = Object.entries((denied ? word.negated : word.sets) ?? {});
  if (word.weak && changes.some(([key]) => scan.value(key) !== undefined)) return;
  for (const [key, value] of changes) scan.set(key, value, whole);
  if (!denied) {
    if (word.note) scan.note(prompt(word.note, { words: scan.quote(span) }).text);
    if (word.doubt) scan.doubts.push(word.doubt(scan.quote(span)));
  } else if (word.sets && !word.negated) {
    const keys = Object.keys(word.sets);
    scan.doubts.push(question('reading.negated', { words: scan.quote(whole) }, { keys, unlessGiven: true }));
  }
}

/** Earlier lines claim first, so longer phrases go above the words in them. */
export function words(table: Word[], fill = CLAIMED): Recogniser {
  const entries = table.map((word) => ({ word, pattern: wholeWords(word.is) }));
  return (scan) => {
    for (const { word, pattern } of entries) scan.take(pattern, (_, span) => apply(scan, word, span, fill), fill);
  };
}
