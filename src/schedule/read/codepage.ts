/** A code page is not marked, so it is guessed from where the bytes above ASCII stand among the letters. */
import { dosEncoding } from './dos.js';

const SAMPLE = 64 * 1024;

/** The patterns show each byte as Windows-1252 does, and match where that would be no Western word. */
const CENTRAL = [
  // Ś Ť Ź ť ź, Ţ ţ
  /[\x8d\x8f\x9d\x9fÞþ]|[\x8c\x9c](?![uUiI])/g,
  // ł, but not the ³ of m³ or ft³
  /(?<=[a-zA-Zóê])(?<![mM]|ft|yd|\bin)³|³(?=[aeouyó¹ê]|[a-z]{2})/g,
  // Ł, but not the £ of £k or £GBP
  /(?<=[A-ZÓ])£(?![\d ]*\d)|£(?=[AOUY]|[a-zó¹ê]{2})/g,
  // ą Ą ż Ż
  /(?<=[a-zA-Z³£])[¹¥¿¯]|[¹¥¿¯](?=[a-zA-Z])/g,
  // ş Ş, but not the º of 30º, ºC or Nº
  /(?<!\d|\b[nN])[ºª](?=[a-zãîâ]|[A-Z]{2})|(?<=[a-zA-Z]{2}[aeiouAEIOU]|[A-Z]{2})[ºª]/g,
  // ă, but not the ã of -ão, -ãe or -çã
  /(?<![çÇ])[ãÃ](?![oeOE])/g,
  // ć follows a vowel, and æ a consonant
  /(?<=[aeiouyAEIOUY¹¥êÊ])[æÆ]|[æÆ](?=[wW]|i[ae])/g,
  // ę, where French and Portuguese have no ê
  /(?<=[iI])[êÊ](?![nN])|[êÊ](?=[bdgkzBDGKZ]|[cC][^hH])|(?<=[nwNW])[êÊ](?![\p{L}])/gu,
  // ń, where Spanish would have a vowel next
  /[ñÑ](?![aeiouAEIOUáéíóú])/g,
  // Czech ě, ř and č
  /ì(?=[a-zø])|[øè](?=[íáéì])|(?<=[íáì])[øè]|[èÈ](?=[aeioí])/g,
];
const WESTERN = [
  /[àÀåÅõÕòðû²¼½]/g,
  /(?<=[mM]|ft|yd|\bin)³(?![a-zó¹ê])/g,
  /(?<=\d|\b[nN])[ºª]|ºC/g,
  /[ãÃ][oeOE]|[\x8c\x9c][uU]|[ñÑ][aeiou]|[bdfgjklmnprstv]æ|ête|être|ême|è[a-z]{1,2}e/g,
  /£ ?\d|[øØ] ?\d/g,
];
/** "pręt" and "prêt" are the same bytes, which only the other words tell apart. */
const CENTRAL_WORD = /\b(?:szt|poz|nazwa|uwagi|liczba|waga|buc|lungime|grosime)\b/i;

/** For bytes that are not UTF-8. */
export function guessEncoding(bytes: Buffer): string {
  const text = bytes.toString('latin1');
  const from = Math.max(0, text.search(/[\x80-\xff]/) - 1024);
  const sample = text.slice(from, from + SAMPLE);
  const count = (pattern: RegExp): number => (sample.match(pattern) ?? []).join('').length;
  const votes = (patterns: RegExp[]): number =>
    patterns.reduce((sum, pattern) => sum + (sample.match(pattern)?.length ?? 0), 0);
  const high = count(/[\x80-\xff]/g);
  // UTF-8 with a few broken bytes, as when two exports were joined. Polish capitals (ĘŻ, ÓŁ) only look like it.
  if (count(/(?![ÊÓ])[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g) > 0.6 * high) return 'utf-8';
  const dos = dosEncoding(sample);
  if (dos) return dos;
  // Only in Cyrillic are whole words made of such bytes.
  if (count(/[\xc0-\xff]{4,}/g) > 0.5 * high) return 'windows-1251';
  // ISO 8859-2 has ś, Ś and ą where Windows has signs that stand in no word.
  if (/[a-zó³][¶±][a-zæ\W]|[¶¦][a-z]{2}/.test(sample) && !/[\x80-\x9f]/.test(sample)) return 'iso-8859-2';
  const central = votes(CENTRAL) + (CENTRAL_WORD.test(text.slice(0, SAMPLE)) ? 0.5 : 0);
  return central > votes(WESTERN) ? 'windows-1250' : 'windows-1252';
}

/** "CIĘŻAR" and "PÓŁKA" in Windows-1250 happen to be valid UTF-8, for letters that never stand among capitals. */
export function isPolishCapitals(bytes: Buffer): boolean {
  const sample = bytes.toString('latin1', 0, SAMPLE);
  const rest = sample.replace(/(?<=[A-Z])[ÊÓ][£¯\x8c\x8f]/g, '');
  return rest !== sample && !/[\x80-\xff]/.test(rest);
}
