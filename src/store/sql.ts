/** Prepared statements, transactions and channel ids, shared by the parts of the store. */
import type Database from 'better-sqlite3';
import type { Place } from './records.js';

export class Sql {
  private readonly statements = new Map<string, Database.Statement>();
  private readonly transaction: Database.Transaction<(work: () => unknown) => unknown>;

  constructor(private readonly db: Database.Database) {
    this.transaction = db.transaction((work: () => unknown) => work());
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

  /** All or nothing. */
  write<T>(work: () => T): T {
    return this.transaction.immediate(work) as T;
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
