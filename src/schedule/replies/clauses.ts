/** A reply in a schedule's thread as sentences and clauses, and the cues in each. */
import { closest, distance } from 'fastest-levenshtein';
import { cuesIn } from '../../assistant/evidence.js';
import { phrase } from '../../core/index.js';
import { isEnglish, isOurs } from '../../language/spelling.js';
import { holding } from '../tables/glossary.js';

export interface Clause {
  /** As typed, but for slips in the words that matter here. */
  text: string;
  sentence: number;
  /** Its sentence only asks, wonders, or speaks of another job. A polite request does not. */
  musing: boolean;
}

const SPELLINGS = phrase('corrections.spellings').split(' ');
const SENTENCES = /(?<=[.!?;])\s+|\n+/;
const CLAUSES = /,\s+|\s+[-–—]\s+|\s+(?:and|so|because|cos|as|then)\s+|\s+&\s+|(?<!all|every\w*)\s+but\s+(?!not\b)/i;
const REQUESTING = /\b(?:can|could|would|will) (?:you|we)\b|\b(?:please|pls|possible)\b/i;

const cues = new Map<string, RegExp>();
/** `id` is an entry of prompts/corrections.txt. */
export function cue(id: string, flags = 'i'): RegExp {
  const pattern = cues.get(id + flags) ?? holding(id, flags);
  cues.set(id + flags, pattern);
  return pattern;
}

export const has = (text: string, id: string): boolean => cue(id).test(text);

function mended(word: string): string {
  const lower = word.toLowerCase();
  if (isEnglish(lower) || isOurs(lower)) return word;
  const nearest = closest(lower, SPELLINGS);
  const swapped = [...lower].sort().join() === [...nearest].sort().join();
  return distance(lower, nearest) <= (swapped || lower.length > 7 ? 2 : 1) ? nearest : word;
}

export function clausesOf(reply: string): Clause[] {
  const text = reply
    .replace(/[“”]/g, '"')
    .replaceAll('’', "'")
    .replace(/[:;]-?[)D](?!\w)/g, ' ')
    .replace(/\b(no|nr|col|pos|pcs)\.(?= \w)/gi, '$1')
    .replace(/\b[a-z]{5,14}\b/gi, mended);
  return text.split(SENTENCES).flatMap((whole, sentence) => {
    const unsure = whole.trim().endsWith('?') || has(whole, 'corrections.hedging');
    const musing = (unsure && !REQUESTING.test(whole)) || cuesIn(whole).has('elsewhere');
    const parts = whole
      .replace(/[.!?;\s]+$/, '')
      .split(CLAUSES)
      .map((part) => part.trim());
    return parts.filter(Boolean).map((part) => ({ text: part, sentence, musing }));
  });
}
