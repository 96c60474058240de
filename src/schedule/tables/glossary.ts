/** A cell's words in English, by prompts/glossary.txt. */
import { phrase } from '../../core/index.js';
import { promptFile } from '../../prompts.js';
import { remembering } from '../remember.js';

const LONGEST = 3;
const UNIT = 'unit.';

/** In lower case, without accents. */
export const folded = (text: string): string =>
  text.replace(/[º˚]/g, '°').normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ł', 'l');

/** Matches a text that is one of an entry's alternatives, and no more. */
export const exactly = (id: string): RegExp => new RegExp(`^(?:${phrase(id)})$`);
/** Matches a text that holds one of them as whole words. */
export const holding = (id: string, flags = ''): RegExp => new RegExp(`(?<![a-z])(?:${phrase(id)})(?![a-z\\d])`, flags);

const ENTRIES = [...promptFile('glossary')].map(([name, { text }]) => ({
  name,
  pattern: new RegExp(`^(?:${text})$`),
}));
const WORDS = ENTRIES.filter(({ name }) => !name.startsWith(UNIT));
const UNITS = ENTRIES.filter(({ name }) => name.startsWith(UNIT));

const meaningOf = remembering((words: string) =>
  words.length > 60 ? undefined : WORDS.find(({ pattern }) => pattern.test(words))?.name.replaceAll('-', ' '),
);

export const english = remembering((text: string): string => {
  // FT is German for precast, where it is no unit. The odd parts are words, and the even ones what lies between them.
  const parts = text.replace(/(?<![\p{L}\d]|\d )FT(?:[-_ ](?=\p{L})|\b(?![-_]))/gu, '').split(/(\p{L}[\p{L}\p{M}]*)/u);
  for (let at = 1; at < parts.length; at += 2) {
    for (let end = Math.min(at + 2 * LONGEST - 1, parts.length - 1); end > at; end -= 2) {
      const meaning = meaningOf(folded(parts.slice(at, end).join('')).replace(/[\s-]+/g, ' '));
      if (!meaning) continue;
      // The full stop of an abbreviation goes with it.
      const short = (parts[at]?.length ?? 0) < 5;
      parts.splice(at, end - at + 1, meaning, (short ? parts[end]?.replace(/^\. ?(?=\d)/, ' ') : parts[end]) ?? '');
      break;
    }
  }
  return parts.join('');
});

/** A unit as a request would spell it. */
export const unitName = remembering((typed: string): string => {
  const plain = typed.normalize('NFKC').toLowerCase().replace(/\.$/, '');
  return UNITS.find(({ pattern }) => pattern.test(plain))?.name.slice(UNIT.length) ?? typed;
});
