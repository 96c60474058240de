import Database from 'better-sqlite3';

const kept: object[] = [];

/**
 * Nothing that it makes is ever garbage collected, since that can abort Node before 24.22 (docs/node.md).
 * So prepare each statement once, and do not `iterate`, which makes an object that is not kept.
 */
export class Connection extends Database {
  constructor(path: string, options?: Database.Options) {
    super(path, options);
    kept.push(this);
  }

  override prepare<Values extends object = unknown[], Row = unknown>(source: string) {
    const statement = super.prepare<Values, Row>(source);
    kept.push(statement);
    return statement;
  }

  override pragma(source: string, options?: Database.PragmaOptions): unknown {
    if (source.includes('=')) return void this.exec(`PRAGMA ${source}`);
    const statement = this.prepare(`PRAGMA ${source}`);
    return options?.simple ? statement.pluck().get() : statement.all();
  }
}
