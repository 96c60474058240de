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

const runOf = (number: number): number => Math.floor((number - 1) / RUN);
const bitOf = (number: number): bigint => 1n << BigInt((number - 1) % RUN);

export class Terms {
  constructor(private readonly sql: Sql) {}

  private bitmap(channel: number, run: number, term: string): bigint {
    const row = this.sql.get<{ bitmap: string }>(
      'SELECT bitmap FROM terms WHERE channel = ? AND run = ? AND term = ?',
      channel,
      run,
      term,
    );
    return row ? BigInt(`0x${row.bitmap}`) : 0n;
  }

  /** An empty bitmap is deleted, so that a forgotten design's mark does not stay behind. */
  private change(channel: number, run: number, terms: string[], changed: (bitmap: bigint) => bigint): void {
    for (const term of new Set(terms)) {
      const bitmap = changed(this.bitmap(channel, run, term));
      if (bitmap)
        this.sql.run('INSERT OR REPLACE INTO terms VALUES (?, ?, ?, ?)', channel, run, term, bitmap.toString(16));
      else this.sql.run('DELETE FROM terms WHERE channel = ? AND run = ? AND term = ?', channel, run, term);
    }
  }

  add(channel: number, number: number, terms: string[]): void {
    this.change(channel, runOf(number), terms, (bitmap) => bitmap | bitOf(number));
  }

  remove(channel: number, number: number, terms: string[]): void {
    this.change(channel, runOf(number), terms, (bitmap) => bitmap & ~bitOf(number));
  }

  /** The numbers of the designs that have every one of some terms, from `last` down to `first`. */
  matching(channel: number, terms: string[], { first, last, offset, limit }: Slice): number[] {
    const numbers: number[] = [];
    const order = [...terms];
    let skipped = 0;
    for (let run = runOf(last); run >= runOf(first); run--) {
      let common = -1n;
      const decisive = order.findIndex((term) => {
        common &= this.bitmap(channel, run, term);
        return common === 0n;
      });
      // The term that emptied this run goes first in the next, so that terms which rule nothing out are seldom read.
      if (decisive > 0) order.unshift(...order.splice(decisive, 1));
      const digits = common.toString(2);
      for (let i = digits.indexOf('1'); i >= 0; i = digits.indexOf('1', i + 1)) {
        const number = run * RUN + digits.length - i;
        if (number > last || number < first || skipped++ < offset) continue;
        if (numbers.push(number) >= limit) return numbers;
      }
    }
    return numbers;
  }
}
