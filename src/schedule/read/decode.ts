/** Bytes to text, in whichever encoding a spreadsheet saved them. */
import { isUtf8 } from 'node:buffer';
import { refused, wording } from '../limits.js';
import { pace } from '../pace.js';

const CHUNK = 256 * 1024;
const CODE_PAGE = 'windows-1252';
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
  return isUtf8(bytes) ? 'utf-8' : CODE_PAGE;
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
  return text + (decoder.end() ?? '');
}

async function fromUtf8(bytes: Buffer): Promise<string> {
  const decoder = new TextDecoder();
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += decoder.decode(bytes.subarray(at, at + CHUNK), { stream: true });
    await pace();
  }
  return text;
}

export async function decode(bytes: Buffer): Promise<{ text: string; note?: string }> {
  const encoding = encodingOf(bytes);
  const text = await (encoding === 'utf-8' ? fromUtf8(bytes) : convert(bytes, encoding));
  const head = text.slice(0, 2000);
  const controls = head.match(/(?![\t\r\n])\p{Cc}/gu)?.length ?? 0;
  if (controls > 2 + head.length / 50 || /^\s*<(?:\?xml|!doctype|html|table)/i.test(head)) throw refused('not-a-table');
  return { text, note: encoding === CODE_PAGE ? wording('code-page') : undefined };
}
