/** The XML parts of a workbook, unpacked as streams under one cap. */
import { TextDecoder } from 'node:util';
import { SaxesParser } from 'saxes';
import { type Entry, fromBufferPromise } from 'yauzl';
import { phrase } from '../../core/index.js';
import { MAX_UNPACKED_BYTES, MB, pace, refused } from '../limits.js';

const MAX_ENTRIES = 5000;
const MAX_DEPTH = 50;
const CHUNK = 16 * 1024;
/** For each list that is kept whole: a few bytes of XML could otherwise add an item, millions of times. */
const MAX_ITEMS = 1_000_000;

/** Names come without their namespace prefix. */
export interface Visitor {
  open?(name: string, attributes: Record<string, string>): void;
  /** `text` is what came since the last tag. */
  close?(name: string, text: string): void;
  done?(): boolean;
}

export interface Archive {
  has(path: string): boolean;
  visit(path: string, visitor: Visitor): Promise<void>;
}

export function limit(count: number, id: string): void {
  if (count > MAX_ITEMS) throw new Error(phrase(id));
}

export const isTrue = (attribute: string | undefined): boolean => attribute === '1' || attribute === 'true';

/** A part is UTF-8 or UTF-16, which shows in its byte-order mark or in the zero beside its first "<". */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

function xmlReader(visitor: Visitor): { write(xml: string): void; end(): void } {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  let [text, depth, sinceTag] = ['', 0, 0];
  const append = (more: string): void => {
    text += more;
  };
  parser.on('text', append);
  parser.on('cdata', append);
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw new Error(phrase('schedule.too-deep'));
    [text, sinceTag] = ['', 0];
    visitor.open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    visitor.close?.(local(name), text);
  });
  return {
    write(xml) {
      sinceTag += xml.length;
      if (sinceTag > MB) throw new Error(phrase('schedule.huge-cell'));
      parser.write(xml);
    },
    end: () => parser.close(),
  };
}

export async function openArchive(bytes: Buffer): Promise<Archive> {
  // The cap goes by the sizes that the zip declares. yauzl stops a stream as soon as it outgrows its declared size.
  const zip = await fromBufferPromise(bytes, { validateEntrySizes: true });
  if (zip.entryCount > MAX_ENTRIES) throw new Error(phrase('schedule.many-parts', { limit: MAX_ENTRIES }));
  const entries = new Map<string, Entry>();
  for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
  let unpacked = 0;

  return {
    has: (path) => entries.has(path.toLowerCase()),
    async visit(path, visitor) {
      const entry = entries.get(path.toLowerCase());
      if (!entry) throw new Error(phrase('schedule.no-part', { path }));
      unpacked += entry.uncompressedSize;
      if (unpacked > MAX_UNPACKED_BYTES) throw refused('schedule.unpacked', { limit: MAX_UNPACKED_BYTES / MB });
      const reader = xmlReader(visitor);
      let decoder: TextDecoder | undefined;
      const chunks: AsyncIterable<Buffer> = await zip.openReadStreamPromise(entry);
      for await (const chunk of chunks) {
        decoder ??= new TextDecoder(encodingOf(chunk));
        for (let at = 0; at < chunk.length; at += CHUNK) {
          reader.write(decoder.decode(chunk.subarray(at, at + CHUNK), { stream: true }));
          if (visitor.done?.()) return;
          await pace();
        }
      }
      reader.end();
    },
  };
}
