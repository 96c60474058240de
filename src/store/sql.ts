/** Prepared statements, transactions and channel ids, shared by the parts of the store. */
import Database from 'better-sqlite3';
import type { Place } from './records.js';

/** How long a write waits for another process's lock. */
const BUSY_TIMEOUT_MS = 100;

export class Sql {
  private readonly statements = new Map<string, Database.Statement>();
  private readonly transaction: Database.Transaction<(work: () => unknown) => unknown>;
  private patient?: boolean;

  constructor(private readonly db: Database.Database) {
    this.transaction = db.transaction((work: () => unknown) => work());
    this.setPatient(true);
  }

  private prepared(sql: string): Database.Statement {
    let statement = this.statements.get(sql);
    if (!statement) {
      statement = this.db.prepare(sql);
      this.statements.set(sql, statement);
    }
    return statement;
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.prepared(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.prepared(sql).all(...values) as Row[];
  }

  run(sql: string, ...values: unknown[]): Database.RunResult {
    return this.prepared(sql).run(...values);
  }

  /**
   * All or nothing. Within another write, it is part of that one. Waiting for a lock blocks the whole process, so after
   * one write has waited in vain, none waits until one succeeds.
   */
  write<T>(work: () => T): T {
    if (this.db.inTransaction) return work();
    try {
      const result = this.transaction.immediate(work) as T;
      this.setPatient(true);
      return result;
    } catch (error) {
      if (error instanceof Database.SqliteError && error.code === 'SQLITE_BUSY') this.setPatient(false);
      throw error;
    }
  }

  private setPatient(patient: boolean): void {
    if (patient !== this.patient) this.db.pragma(`busy_timeout = ${patient ? BUSY_TIMEOUT_MS : 0}`);
    this.patient = patient;
  }

  /** 0, which no row has, for a place where nothing is stored. */
  channel({ workspace, channel }: Place): number {
    return (
      this.get<{ id: number }>('SELECT id FROM channels WHERE workspace = ? AND channel = ?', workspace, channel)?.id ??
      0
    );
  }

  /** For writing: makes the place's row if need be. */
  ownChannel(place: Place): number {
    return (
      this.channel(place) ||
      Number(
        this.run('INSERT INTO channels (workspace, channel) VALUES (?, ?)', place.workspace, place.channel)
          .lastInsertRowid,
      )
    );
  }
}
