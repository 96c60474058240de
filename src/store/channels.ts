/** A channel's state apart from its designs: defaults, stock, what each thread is about, and messages already answered. */
import type { Values } from '../core/inputs.js';
import type { DesignRef } from '../core/reply/document.js';
import { type Draft, defaultsSchema, draftSchema, type Place, readStored, stockSchema } from './records.js';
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
  /** What its new designs start from. */
  settings(place: Place): { defaults: Record<string, Values>; stock: string[] } {
    const query = 'SELECT defaults, stock FROM channels WHERE id = ?';
    const { defaults = '{}', stock = '[]' } =
      this.sql.get<{ defaults: string; stock: string }>(query, this.sql.channel(place)) ?? {};
    return {
      defaults: defaults === '{}' ? {} : readStored(defaultsSchema, defaults),
      stock: stock === '[]' ? [] : readStored(stockSchema, stock),
    };
  }

  defaults(place: Place): Record<string, Values> {
    return this.settings(place).defaults;
  }

  setDefaults(place: Place, defaults: Record<string, Values>): void {
    const { sql } = this;
    sql.write(() =>
      sql.run('UPDATE channels SET defaults = ? WHERE id = ?', JSON.stringify(defaults), sql.ownChannel(place)),
    );
  }

  /** Designations, of any range. */
  stock(place: Place): string[] {
    return this.settings(place).stock;
  }

  setStock(place: Place, stock: string[]): void {
    const { sql } = this;
    sql.write(() =>
      sql.run('UPDATE channels SET stock = ? WHERE id = ?', JSON.stringify(stock), sql.ownChannel(place)),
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

  /** The newest of the messages that a revision came from. */
  source(place: Place, { number, revision }: DesignRef): string | undefined {
    return this.sql.get<{ message: string }>(
      'SELECT message FROM sources WHERE channel = ? AND design = ? AND revision = ? ORDER BY message DESC LIMIT 1',
      ...[this.sql.channel(place), number, revision],
    )?.message;
  }

  /** Gives the work's result, and leaves every channel as it was. */
  rehearse<T>(work: () => T): T {
    return this.sql.undone(work);
  }

  /** Gives a channel its new id. Designs already made under that id are numbered on from the rest, and their numbers returned. */
  move(from: Place, channel: string): number[] {
    const { sql } = this;
    const to = { ...from, channel };
    return sql.write(() => {
      const [old, early] = [sql.channel(from), sql.channel(to)];
      if (!old || old === early) return [];
      const renumbered = early ? this.absorb(old, early) : [];
      sql.renameChannel(old, channel);
      return renumbered;
    });
  }

  /** Moves all that channel `early` holds into `old`. Where both have a thread, a default or a stock, `early` has the newer. */
  private absorb(old: number, early: number): number[] {
    const { sql } = this;
    const shift = sql.get<{ n: number }>('SELECT last_number AS n FROM channels WHERE id = ?', old)?.n ?? 0;
    const designs = sql.all<{ number: number }>('SELECT number FROM designs WHERE channel = ?', early);
    sql.run('UPDATE designs SET channel = ?, number = number + ? WHERE channel = ?', old, shift, early);
    sql.run('UPDATE OR REPLACE sources SET channel = ?, design = design + ? WHERE channel = ?', old, shift, early);
    sql.run(
      `UPDATE OR REPLACE threads SET channel = ?, design = design + ?,
        pending = json_replace(pending, '$.revises', (pending ->> 'revises') + ?) WHERE channel = ?`,
      ...[old, shift, shift, early],
    );
    sql.run('UPDATE schedules SET channel = ? WHERE channel = ?', old, early);
    sql.run('UPDATE OR REPLACE deliveries SET channel = ? WHERE channel = ?', old, early);
    sql.run(
      `UPDATE channels SET last_number = channels.last_number + early.last_number,
        defaults = json_patch(channels.defaults, early.defaults),
        stock = iif(early.stock = '[]', channels.stock, early.stock)
      FROM channels AS early WHERE channels.id = ? AND early.id = ?`,
      ...[old, early],
    );
    sql.run('DELETE FROM channels WHERE id = ?', early);
    return designs.map(({ number }) => number + shift);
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
