/** Bytes to text, in whichever encoding a spreadsheet saved them. */
import { isUtf8 } from 'node:buffer';
import { phrase } from '../../core/index.js';
import { pace, refused } from '../limits.js';
import { guessEncoding, isPolishCapitals } from './codepage.js';

const CHUNK = 256 * 1024;
const CODE_PAGES: Record<string, string> = {
  cp850: 'schedule.western',
  cp852: 'schedule.central',
  'iso-8859-2': 'schedule.central',
  'windows-1250': 'schedule.central',
  'windows-1251': 'schedule.cyrillic',
  'windows-1252': 'schedule.western',
};
const MARKS: [hex: string, encoding: string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([hex]) => start.startsWith(hex));
  if (marked) return marked[1];
  // Without a mark, UTF-16 shows in the zero that goes with each Latin letter.
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  if (zeros(0) > head.length / 4) return 'utf-16be';
  return isUtf8(bytes) && !isPolishCapitals(bytes) ? 'utf-8' : guessEncoding(bytes);
}

async function convert(bytes: Buffer, encoding: string): Promise<string> {
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding)) throw new Error(`There is no decoder for ${encoding}.`);
  const decoder = iconv.getDecoder(encoding);
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += decoder.write(bytes.subarray(at, at + CHUNK));
    await pace();
  }
  // A UTF-8 file that was cut within a character loses only that character.
  return encoding === 'utf-8' ? text : text + (decoder.end() ?? '');
}

export async function decode(bytes: Buffer): Promise<{ text: string; note?: string }> {
  const encoding = encodingOf(bytes);
  const text = await convert(bytes, encoding);
  const head = text.slice(0, 2000);
  const controls = head.match(/(?![\t\r\n\f])\p{Cc}/gu)?.length ?? 0;
  if (controls > 2 + head.length / 50 || /^\s*<(?:\?xml|!doctype|html|table)/i.test(head))
    throw refused('schedule.not-a-table');
  const region = CODE_PAGES[encoding];
  if (region) return { text, note: phrase('schedule.code-page', { region: phrase(region), encoding }) };
  return { text, note: text.includes('\uFFFD') ? phrase('schedule.broken-text') : undefined };
}
