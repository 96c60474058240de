/** Tells a change to the design from people's own talk in its thread. Bad news is heard more readily than good. */

import { sameValue, type Values } from '../core/inputs.js';
import type { Reading } from '../core/reading/index.js';

const ORDER = /^(?:make (?:it|that|them)|change (?:it|that|the)|re-?calc\w*|redo)\b/;
/** Opens a change, if what follows is about the design. */
export const CHANGE_CUE =
  /^(?:make (?:it|that|them)|change|what (?:about|if)|how about|try|suppose|assume|use|switch|actually|same but|re-?calc\w*|redo)\b/;
const TO_SOMEONE = /(?:^|\s)@\w/;
const ANOTHER_JOB = /\b(?:last (?:time|week|month|year|job|one)|yesterday|the other day|used to)\b/;
const ERRAND =
  /\b(?:truck|lorry|trailer|driver|order(?:ed)?|arriv\w+|lunch|o'clock|stock|stores?|left|spare|bring|fetch|send|get|booked|broken|late|thanks for|be there|minutes|mins)\b|\b\d\d?[:h]\d\d\b|\b\d\d? ?[ap]m\b/;
/** Nobody says these about anything but the design. */
const TECHNICAL =
  /mpa|n\/mm|beta|β|thick\b|\d (?:nails|screws)|\bedge\b|\bcubes?\b|from (?:the )?(?:left|right|vertical|horizontal)/;
const HANDLING = /\b(?:unload|offload|lift|mov|tak|carry|us|handl|lay)(?:e|es|ing|s)?\b/;
const HEARSAY = /\b(?:sa(?:ys|id)|reckons?|should|hope\w*|expect\w*|might|maybe|by (?:\w+day|tomorrow|next))\b/;
const ASKING = /^(?:is|are|was|were|did|does|has|have) (?:that|it|this|they|those|there|the|you)\b/;
const MOST_UNKNOWN = 2;

/** "Is that factored?" asks about the design. It does not say that it is. */
export const isQuery = (text: string): boolean =>
  ASKING.test(text) && !/\b(?:ok|okay|enough|fine|pass(?:es)?|works?|possible)\b/.test(text);

export const isAboutOthers = (text: string): boolean => TO_SOMEONE.test(text) || ANOTHER_JOB.test(text);

/** "unsure": it holds a change, in a sentence that may not ask for one. */
export type Hearing = 'talk' | 'unsure' | 'change';

/** `text` is bare and in lower case; `held` is what the design relies on. */
export function hear(text: string, reading: Reading, held: Values): Hearing {
  const { facts, doubts, ignored } = reading;
  const called = /^([a-z]+), /.exec(text)?.[1];
  if (
    TO_SOMEONE.test(text) ||
    (ASKING.test(text.slice((called?.length ?? 0) + 2)) && ignored.some((word) => word.toLowerCase() === called))
  )
    return 'talk';
  if (ORDER.test(text)) return 'change';
  if (CHANGE_CUE.test(text) && (facts.length || doubts.length)) return 'change';
  if (ANOTHER_JOB.test(text)) return 'talk';

  // Something that the design relies on is said to be missing, or is in doubt.
  const lost = facts.some(({ key, value }) => value === false && held[key] === true);
  if (lost || doubts.some(({ keys }) => keys.length === 1 && held[keys[0] ?? ''] === true)) return 'change';
  const measured = facts.some((fact) => fact.measured);
  const refused = doubts.some((doubt) => doubt.kind === 'refusal');
  const news = facts.some(
    ({ key, value }) => !sameValue(value ?? undefined, held[key] ?? (key === 'sketch' || undefined)),
  );
  const alarmed = doubts.some((doubt) => doubt.alarm);
  if (
    alarmed ||
    (news && !measured && ignored.length > 0 && HANDLING.test(text) && !/^(?:where|when|who)\b/.test(text))
  ) {
    return alarmed ? 'change' : 'unsure';
  }
  if (ERRAND.test(text) && !(measured && TECHNICAL.test(text))) return 'talk';
  if (measured) return ignored.length > MOST_UNKNOWN || (ignored.length && HEARSAY.test(text)) ? 'unsure' : 'change';
  if (ignored.length > 1) return refused ? 'change' : 'talk';

  const troubled =
    refused || doubts.some((doubt) => doubt.keys.length || doubt.template || doubt.carry || !doubt.choices);
  // One unknown word may be a misspelling or an aside ("telehandler tomorrow"); a sentence about the thing is talk.
  const plain = ignored.length
    ? news && !/\b(?:the|is|are|where|who|when)\b/.test(text)
    : news || (doubts.length > 0 && /\d/.test(text));
  const aside = /^(?:where|when|who)\b/.test(text);
  return (troubled || plain) && !aside ? 'change' : 'talk';
}
