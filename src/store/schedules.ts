/** Schedules that were sent in Slack, kept for a while so that a reply in their thread can correct them. */
import { z } from 'zod';
import type { Values } from '../core/inputs.js';
import { defaultsSchema, type Place, readStored } from './records.js';
import type { Sql } from './sql.js';

export const KEPT_DAYS = 30;

const texts = z.array(z.string());
const namesSchema = z.object({ marks: texts.default([]), headings: texts.default([]) });
export type Names = z.infer<typeof namesSchema>;

const saidSchema = z.object({ text: z.string(), by: z.string().optional() });
/** A reply that corrected a schedule, and who wrote it. */
export type Said = z.infer<typeof saidSchema>;

export interface KeptSchedule {
  id: number;
  at: number;
  name: string;
  /** Where its summaries and files are posted. */
  thread: string;
  /** The channel's defaults and stock when it was sent. */
  defaults: Record<string, Values>;
  names: Names;
  said: Said[];
  /** The messages of its latest summary. */
  summary: string[];
}

export interface NewSchedule extends Pick<KeptSchedule, 'name' | 'thread' | 'defaults'> {
  bytes: Buffer;
  /** Another conversation that it may be corrected from. */
  also?: string;
}

type Row = Pick<KeptSchedule, 'id' | 'at'> & Record<Exclude<keyof KeptSchedule, 'id' | 'at'>, string>;

export class Schedules {
  constructor(private readonly sql: Sql) {}

  /** Gives its id. */
  keep(place: Place, { name, thread, also, bytes, defaults }: NewSchedule, now: number): number {
    const { sql } = this;
    return sql.write(() => {
      // The row stays, so that a late reply is told why nothing changes.
      const before = now - KEPT_DAYS * 24 * 3600_000;
      sql.run("UPDATE schedules SET bytes = NULL, names = '{}' WHERE at < ? AND bytes IS NOT NULL", before);
      const { lastInsertRowid } = sql.run(
        'INSERT INTO schedules (channel, thread, also, at, name, defaults, bytes) VALUES (?, ?, ?, ?, ?, ?, ?)',
        ...[sql.ownChannel(place), thread, also ?? null, now, name, JSON.stringify(defaults), bytes],
      );
      return Number(lastInsertRowid);
    });
  }

  forget(id: number): void {
    this.sql.write(() => this.sql.run('DELETE FROM schedules WHERE id = ?', id));
  }

  /** Those of a conversation, the latest first. */
  in(place: Place, thread: string): KeptSchedule[] {
    const channel = this.sql.channel(place);
    const rows = this.sql.all<Row>(
      `SELECT id, at, name, thread, defaults, names, said, summary FROM schedules
      WHERE (channel = ? AND thread = ?) OR (channel = ? AND also = ?) ORDER BY id DESC LIMIT 20`,
      ...[channel, thread, channel, thread],
    );
    return rows.map((row) => ({
      ...row,
      defaults: readStored(defaultsSchema, row.defaults),
      names: readStored(namesSchema, row.names),
      said: readStored(z.array(saidSchema), row.said),
      summary: readStored(texts, row.summary),
    }));
  }

  /** Undefined once it is no longer kept. */
  bytes(id: number): Buffer | undefined {
    return this.sql.get<{ bytes: Buffer | null }>('SELECT bytes FROM schedules WHERE id = ?', id)?.bytes ?? undefined;
  }

  correct(id: number, { names, said, summary }: Pick<KeptSchedule, 'names' | 'said' | 'summary'>): void {
    const json = [names, said, summary].map((value) => JSON.stringify(value));
    this.sql.write(() =>
      this.sql.run('UPDATE schedules SET names = ?, said = ?, summary = ? WHERE id = ?', ...json, id),
    );
  }
}
