/** Prepared statements, transactions and channel ids, shared by the parts of the store. */
import Database from 'better-sqlite3';
import { phrase, StorageError } from '../core/index.js';
import type { Place } from './records.js';

/** How long a write waits for another process's lock. */
const BUSY_TIMEOUT_MS = 100;

interface Writing {
  failure?: unknown;
}

const typed = (error: unknown): unknown =>
  error instanceof Database.SqliteError ? new StorageError(error.message, { cause: error }) : error;

export class Sql {
  private readonly statements = new Map<string, Database.Statement>();
  private readonly channelIds = new Map<string, number>();
  private readonly transaction: Database.Transaction<(work: () => unknown) => unknown>;

  private patient?: boolean;
  private writing?: Writing;

  constructor(private readonly db: Database.Database) {
    this.transaction = db.transaction((work: () => unknown) => work());
    this.setPatient(true);
  }

  private execute<T>(sql: string, use: (statement: Database.Statement) => T): T {
    try {
      const statement = this.statements.get(sql) ?? this.db.prepare(sql);
      this.statements.set(sql, statement);
      return use(statement);
    } catch (error) {
      throw typed(error);
    }
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.execute(sql, (statement) => statement.get(...values) as Row | undefined);
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.execute(sql, (statement) => statement.all(...values) as Row[]);
  }

  run(sql: string, ...values: unknown[]): Database.RunResult {
    return this.execute(sql, (statement) => statement.run(...values));
  }

  /** All or nothing. Within another write it is part of that one, and its failure, even if caught, fails both. */
  write<T>(work: () => T): T {
    if (this.writing) return this.part(this.writing, work);
    const writing: Writing = {};
    this.writing = writing;
    try {
      const result = this.transaction.immediate(() => this.part(writing, work)) as T;
      this.setPatient(true);
      return result;
    } catch (error) {
      // An id that the failed write gave out will go to another channel.
      this.channelIds.clear();
      if (error instanceof Database.SqliteError && error.code === 'SQLITE_BUSY') this.setPatient(false);
      throw typed(error);
    } finally {
      this.writing = undefined;
    }
  }

  /** Does the work, and then takes back all that it wrote. */
  undone<T>(work: () => T): T {
    return this.write(() => {
      this.run('SAVEPOINT trial');
      const result = work();
      this.run('ROLLBACK TO trial');
      this.channelIds.clear();
      return result;
    });
  }

  private part<T>(writing: Writing, work: () => T): T {
    try {
      // After some errors SQLite rolls back by itself, and each later statement would then be committed alone.
      if (!this.db.inTransaction) throw new StorageError(phrase('terminal.rolled-back'));
      const result = work();
      if (writing.failure) throw writing.failure;
      return result;
    } catch (error) {
      writing.failure ??= error;
      throw error;
    }
  }

  /** Waiting for a lock blocks the whole process, so after one write has waited in vain, none waits until one succeeds. */
  private setPatient(patient: boolean): void {
    if (patient !== this.patient) this.db.pragma(`busy_timeout = ${patient ? BUSY_TIMEOUT_MS : 0}`);
    this.patient = patient;
  }

  /** 0, which no row has, for a place where nothing is stored. */
  channel({ workspace, channel }: Place): number {
    const query = 'SELECT id FROM channels WHERE workspace = ? AND channel = ?';
    const key = `${workspace} ${channel}`;
    const id = this.channelIds.get(key) ?? this.get<{ id: number }>(query, workspace, channel)?.id;
    if (id) this.channelIds.set(key, id);
    return id ?? 0;
  }

  renameChannel(id: number, channel: string): void {
    this.run('UPDATE channels SET channel = ? WHERE id = ?', channel, id);
    this.channelIds.clear();
  }

  /** For writing: makes the place's row if need be. */
  ownChannel(place: Place): number {
    const insert = 'INSERT INTO channels (workspace, channel) VALUES (?, ?)';
    return this.channel(place) || Number(this.run(insert, place.workspace, place.channel).lastInsertRowid);
  }
}
