/** Parts headings that stand one space apart where a column is empty, so that no row shows them to be two. */
import { meaningsOf } from '../tables/headings.js';
import { joined, type Piece, wordsOf } from './pieces.js';

const MAX_WORDS = 8;

/** The words as headings that each have a meaning, the longest first, parted only where `free` allows. */
function partsOf(words: Piece[], free: (at: number) => boolean): Piece[] | undefined {
  if (!words.length) return [];
  for (let size = words.length; size > 0; size--) {
    const [first, next] = [words.slice(0, size).reduce(joined), words[size]];
    if (!meaningsOf(first.text).length || (next && (/^[([]/.test(next.text) || !free(first.end)))) continue;
    const rest = partsOf(words.slice(size), free);
    if (rest) return [first, ...rest];
  }
  return undefined;
}

/** `rows` holds the words of each row under the headings. */
export function unjoined(headings: Piece[], rows: Piece[][]): Piece[] {
  const free = (at: number): boolean => !rows.some((row) => row.some(({ start, end }) => start <= at && end > at));
  const taken = new Set(headings.map(({ text }) => meaningsOf(text)[0]?.key));
  return headings.flatMap((heading) => {
    const words = wordsOf(heading.text, heading.start);
    const parts = (words.length <= MAX_WORDS && partsOf(words, free)) || [];
    const meanings = parts.flatMap(({ text }) => meaningsOf(text).slice(0, 1));
    // "Anchor length" beside "Length" is one heading, and so is "Crane height": neither is the element's own size.
    const repeats = meanings.some(({ key, role }) => role === 'number' && taken.has(key));
    const qualifies = meanings.some(({ role }, i) => role === 'words' && meanings[i + 1]?.sized);
    return parts.length < 2 || repeats || qualifies ? [heading] : parts;
  });
}
