/** Tells a change to the design from people's own talk in its thread. */
import type { Reading } from '../parse/read.js';
import { sameValue, type Values } from '../request/inputs.js';

const ORDER = /^(?:make (?:it|that|them)|change (?:it|that|the)|re-?calc\w*|redo)\b/;
/** Opens a change, if what follows is about the design. */
export const CHANGE_CUE =
  /^(?:make (?:it|that|them)|change|what (?:about|if)|how about|try|suppose|assume|use|switch|actually|same but|re-?calc\w*|redo)\b/;
const TO_SOMEONE = /(?:^|\s)@\w/;
const ERRAND =
  /\b(?:truck|lorry|trailer|driver|order(?:ed)?|arriv\w+|lunch|o'clock|stock|stores?|left|spare|bring|fetch|send|get|booked|broken|late|thanks for)\b|\b\d\d?[:h]\d\d\b|\b\d\d? ?[ap]m\b/;
/** Nobody says these about anything but the design. */
const TECHNICAL = /mpa|n\/mm|beta|β|thick\b|from (?:the )?(?:left|right|vertical|horizontal)/;

/** `text` is bare and in lower case; `stated` is what the design holds. */
export function isForBot(text: string, reading: Reading, stated: Values): boolean {
  if (TO_SOMEONE.test(text)) return false;
  if (ORDER.test(text)) return true;
  const { facts, doubts, ignored } = reading;
  const measured = facts.some((fact) => fact.measured);
  const news = facts.some(
    ({ key, value }) =>
      !sameValue(value ?? undefined, stated[key]) && !(key === 'sketch' && value && stated.sketch === undefined),
  );
  const troubled = doubts.some(
    (doubt) => doubt.kind === 'refusal' || doubt.keys.length || doubt.template || doubt.carry,
  );
  if (ERRAND.test(text)) return measured && TECHNICAL.test(text);
  if (measured) return true;
  if (CHANGE_CUE.test(text)) return facts.length > 0 || doubts.length > 0;
  if (ignored.length > 1) return doubts.some((doubt) => doubt.kind === 'refusal');
  // One unknown word may be a misspelling or an aside ("telehandler tomorrow"); a sentence about the thing is talk.
  if (ignored.length) return troubled || (news && !/\b(?:the|is|are|where|who|when)\b/.test(text));
  return news || troubled || (doubts.length > 0 && /\d/.test(text));
}
