/** A channel's state apart from its designs: defaults, what each thread is about, and messages already answered. */
import type { Values } from '../core/inputs.js';
import { type Draft, defaultsSchema, draftSchema, type Place, readStored } from './records.js';
import type { Sql } from './sql.js';

/** Slack gives up redelivering long before this. */
const DELIVERY_MEMORY_MS = 7 * 24 * 3600_000;

export interface Thread {
  design?: number;
  pending?: Draft;
}

export class Channels {
  constructor(private readonly sql: Sql) {}

  /** By range. */
  defaults(place: Place): Record<string, Values> {
    const row = this.sql.get<{ defaults: string }>(
      'SELECT defaults FROM channels WHERE id = ?',
      this.sql.channel(place),
    );
    return row ? readStored(defaultsSchema, row.defaults) : {};
  }

  setDefaults(place: Place, defaults: Record<string, Values>): void {
    const { sql } = this;
    sql.write(() =>
      sql.run('UPDATE channels SET defaults = ? WHERE id = ?', JSON.stringify(defaults), sql.ownChannel(place)),
    );
  }

  thread(place: Place, thread: string): Thread {
    const row = this.sql.get<{ design: number | null; pending: string | null }>(
      'SELECT design, pending FROM threads WHERE channel = ? AND thread = ?',
      ...[this.sql.channel(place), thread],
    );
    return {
      design: row?.design ?? undefined,
      pending: row?.pending ? readStored(draftSchema, row.pending) : undefined,
    };
  }

  setThread(place: Place, thread: string, { design, pending }: Thread): void {
    const { sql } = this;
    sql.write(() => {
      const channel = sql.ownChannel(place);
      const state = [design ?? null, pending ? JSON.stringify(pending) : null];
      if (design === undefined && !pending)
        sql.run('DELETE FROM threads WHERE channel = ? AND thread = ?', channel, thread);
      else sql.run('INSERT OR REPLACE INTO threads VALUES (?, ?, ?, ?)', channel, thread, ...state);
    });
  }

  /** Makes a thread follow a design, unless the talk there has already moved on. */
  openThread(place: Place, thread: string, design: number): void {
    this.sql.run('INSERT OR IGNORE INTO threads VALUES (?, ?, ?, NULL)', this.sql.channel(place), thread, design);
  }

  firstDelivery(place: Place, message: string, now: number): boolean {
    const { sql } = this;
    return sql.write(() => {
      sql.run('DELETE FROM deliveries WHERE at < ?', now - DELIVERY_MEMORY_MS);
      return (
        sql.run('INSERT OR IGNORE INTO deliveries VALUES (?, ?, ?)', sql.ownChannel(place), message, now).changes > 0
      );
    });
  }
}
