/**
 * The search index: for each run of a thousand design numbers, one bitmap for each term. Terms are combined a run at
 * a time, so even two common ones that never meet are quick, and a new design's terms share a few pages on disk.
 */
import type { Sql } from './sql.js';

/** Part of the stored format. */
const RUN = 1000;

interface Slice {
  first: number;
  last: number;
  offset: number;
  limit: number;
}

function locate(number: number): { run: number; byte: number; bit: number } {
  const place = (number - 1) % RUN;
  return { run: Math.floor((number - 1) / RUN), byte: place >> 3, bit: 1 << (place & 7) };
}

export class Terms {
  constructor(private readonly sql: Sql) {}

  private bitmap(channel: number, run: number, term: string): Buffer | undefined {
    const query = 'SELECT bitmap FROM terms WHERE channel = ? AND run = ? AND term = ?';
    return this.sql.get<{ bitmap: Buffer }>(query, channel, run, term)?.bitmap;
  }

  add(channel: number, number: number, terms: string[]): void {
    const { run, byte, bit } = locate(number);
    for (const term of new Set(terms)) {
      const bitmap = this.bitmap(channel, run, term) ?? Buffer.alloc(RUN / 8);
      bitmap[byte] = (bitmap[byte] ?? 0) | bit;
      this.put(channel, run, term, bitmap);
    }
  }

  /** A term that no design of the run has any more is deleted, so that a forgotten design's mark does not stay. */
  remove(channel: number, number: number, terms: string[]): void {
    const { run, byte, bit } = locate(number);
    for (const term of terms) {
      const bitmap = this.bitmap(channel, run, term);
      if (!bitmap) continue;
      bitmap[byte] = (bitmap[byte] ?? 0) & ~bit;
      if (bitmap.some(Boolean)) this.put(channel, run, term, bitmap);
      else this.sql.run('DELETE FROM terms WHERE channel = ? AND run = ? AND term = ?', channel, run, term);
    }
  }

  private put(channel: number, run: number, term: string, bitmap: Buffer): void {
    const query = 'INSERT INTO terms VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET bitmap = excluded.bitmap';
    this.sql.run(query, channel, run, term, bitmap);
  }

  /** The designs of one run that have every term. Undefined when there are none. */
  private common(channel: number, run: number, terms: string[]): Buffer | undefined {
    let common: Buffer | undefined;
    for (const term of terms) {
      const bitmap = this.bitmap(channel, run, term);
      if (!bitmap) return undefined;
      let any = 0;
      for (let i = 0; i < bitmap.length; i++) {
        const both = (bitmap[i] ?? 0) & (common?.[i] ?? 0xff);
        bitmap[i] = both;
        any |= both;
      }
      if (!any) return undefined;
      common = bitmap;
    }
    return common;
  }

  /** The numbers of the designs that have every term, from `last` down to `first`. */
  matching(channel: number, terms: string[], { first, last, offset, limit }: Slice): number[] {
    const numbers: number[] = [];
    let skipped = 0;
    for (let run = locate(last).run; run >= locate(first).run; run--) {
      const common = this.common(channel, run, terms);
      if (!common) continue;
      const base = run * RUN + 1;
      for (let place = Math.min(RUN - 1, last - base); place >= Math.max(0, first - base); place--) {
        if (!((common[place >> 3] ?? 0) & (1 << (place & 7))) || skipped++ < offset) continue;
        if (numbers.push(base + place) >= limit) return numbers;
      }
    }
    return numbers;
  }
}
