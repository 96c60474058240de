/** What is known of a reply in a thread: what the learned model makes of it, its cue words, and what the reader found. */
import { sameValue, type Values } from '../core/inputs.js';
import type { Reading } from '../core/reading/index.js';
import { type Chances, chancesOf } from '../language/intents.js';
import { tokenise } from '../language/tokens.js';
import { Vocabulary } from '../language/vocabulary.js';
import { lazy } from '../lazy.js';

const vocabulary = lazy(() => new Vocabulary(['signs/thread']));

/** The concepts of prompts/words/signs/thread.txt that a reply holds. */
export function cuesIn(text: string): Set<string> {
  const { tokens } = tokenise(text);
  const cues = new Set<string>();
  for (let at = 0; at < tokens.length; at++) {
    const match = vocabulary().match(tokens, at);
    for (const concept of match?.concepts ?? []) cues.add(concept);
    if (match?.concepts.some((concept) => concept === 'harmless' || concept === 'not-cast')) at = match.end - 1;
  }
  return cues;
}

export interface Evidence {
  text: string;
  reading: Reading;
  addressed: boolean;
  whole: Chances;
  parts: (Chances & { text: string })[];
  cues: Set<string>;
  /** It gives a value that the design does not have. */
  differs: boolean;
  /** The keys of those values. */
  fresh: string[];
  /** Such a value is a figure, and no product. */
  figured: boolean;
  /** It gives a value, and the reader has made sense of every word. */
  plain: boolean;
  /** It holds a listed hazard, or something outside the tables. */
  alarmed: boolean;
  /** Words that were not read may bear on the design. */
  remarked: boolean;
  /** Something that the design relies on is said to be missing, or is in doubt. */
  shaken: boolean;
  /** It is a harmless question to someone by name. */
  toColleague: boolean;
  /** It has a figure beside a word of correction, or beside one of the design's own words. */
  amends: boolean;
}

/** Talk mentions these, and they change no figure. */
const IDLE_KEYS = ['sketch', 'quantity', 'job'];

const partsOf = (text: string): string[] =>
  text.split(/[,.;!?]+(?:\s+|$)|\s+(?:and|but|so|also|-)\s+/i).filter((part) => /\S\s+\S/.test(part));

/** `held` is what the design relies on, stated or assumed. */
export function evidenceOf(text: string, reading: Reading, held: Values, addressed: boolean): Evidence {
  const { changes, doubts, ignored, facts } = reading;
  const cues = cuesIn(text);
  const keys = Object.keys(changes).filter((key) => !IDLE_KEYS.includes(key));
  const fresh = keys.filter((key) => !sameValue(changes[key] ?? undefined, held[key]));
  const lost = (key: string): boolean => held[key] === true && changes[key] !== true;
  const shaken = keys.some(lost) || doubts.some((doubt) => doubt.keys.length === 1 && doubt.keys.every(lost));
  const alarmed = doubts.some(({ alarm, kind }) => alarm || kind === 'refusal');
  const remarked = doubts.some(({ remark }) => remark);
  const called = /(?:^|\s)@\w/.test(text) || ignored.includes(/^(\p{L}+), /u.exec(text)?.[1] ?? '');
  const toColleague = called && text.endsWith('?') && !remarked && !alarmed && !shaken && !cues.has('report');
  return {
    text,
    reading,
    addressed,
    whole: chancesOf(text),
    parts: partsOf(text).map((part) => ({ text: part, ...chancesOf(part) })),
    cues,
    differs: fresh.length > 0,
    fresh,
    figured: facts.some(({ key, measured }) => measured && key !== 'product' && fresh.includes(key)),
    plain: keys.length > 0 && !doubts.length && !ignored.length,
    alarmed,
    remarked,
    shaken,
    toColleague,
    amends: /\d/.test(text) && (cues.has('amending') || (facts.length > 0 && !cues.has('elsewhere') && !toColleague)),
  };
}
