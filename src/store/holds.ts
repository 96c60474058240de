/** A design's holds, and what is fixed once it is cast. */
import { z } from 'zod';
import { type Changes, changesSchema } from '../core/inputs.js';
import type { Person } from '../core/reply/document.js';
import type { Hold } from '../core/reply/hold.js';
import { ON_HOLD, type Place, readStored } from './records.js';
import type { Sql } from './sql.js';

type Row = Pick<Hold, 'number' | 'kind' | 'quote' | 'revision'> & {
  author_id: string;
  author_name: string;
  created_at: number;
  keys: string;
  cleared_id: string | null;
  cleared_name: string;
  cleared_at: number;
};

export const DESIGN_ID = '(SELECT id FROM designs WHERE channel = ? AND number = ?)';
const keysSchema = z.array(z.string());

export const readCast = (json: string | null): Changes | undefined =>
  json ? readStored(changesSchema, json) : undefined;

export class Holds {
  constructor(private readonly sql: Sql) {}

  /** Cleared ones too, oldest first. */
  all(place: Place, design: number): Hold[] {
    const rows = this.sql.all<Row>(
      `SELECT * FROM holds WHERE design = ${DESIGN_ID} ORDER BY number`,
      this.sql.channel(place),
      design,
    );
    return rows.map((row) => ({
      number: row.number,
      kind: row.kind,
      quote: row.quote,
      revision: row.revision,
      author: { id: row.author_id, name: row.author_name },
      at: row.created_at,
      keys: readStored(keysSchema, row.keys),
      cleared:
        row.cleared_id === null
          ? undefined
          : { by: { id: row.cleared_id, name: row.cleared_name }, at: row.cleared_at },
    }));
  }

  raise(place: Place, design: number, { kind, quote, author, at, revision, keys }: Omit<Hold, 'number'>): number {
    const { sql } = this;
    return sql.write(() => {
      const number = (this.all(place, design).at(-1)?.number ?? 0) + 1;
      sql.run(
        `INSERT INTO holds (design, number, kind, quote, author_id, author_name, created_at, revision, keys) VALUES (${DESIGN_ID}, ?, ?, ?, ?, ?, ?, ?, ?)`,
        ...[
          sql.channel(place),
          design,
          number,
          kind,
          quote,
          author.id,
          author.name,
          at,
          revision,
          JSON.stringify(keys),
        ],
      );
      this.index(place, design);
      return number;
    });
  }

  clear(place: Place, design: number, numbers: number[], by: Person, at: number): void {
    const { sql } = this;
    sql.write(() => {
      sql.run(
        `UPDATE holds SET cleared_id = ?, cleared_name = ?, cleared_at = ?
        WHERE design = ${DESIGN_ID} AND cleared_id IS NULL AND number IN (SELECT value FROM json_each(?))`,
        ...[by.id, by.name, at, sql.channel(place), design, JSON.stringify(numbers)],
      );
      this.index(place, design);
    });
  }

  /** Keeps the design's search terms true to its holds. */
  index(place: Place, design: number): void {
    this.sql.run(
      `UPDATE designs SET terms = replace(terms, char(10) || ?, char(10))
        || iif(EXISTS (SELECT 1 FROM holds WHERE design = designs.id AND cleared_id IS NULL), ?, '')
      WHERE channel = ? AND number = ?`,
      ...[`${ON_HOLD}\n`, `${ON_HOLD}\n`, this.sql.channel(place), design],
    );
  }

  /** `built` is what every later revision must keep. */
  cast(place: Place, design: number, built: Changes): void {
    this.sql.run(
      'UPDATE designs SET built = ? WHERE channel = ? AND number = ?',
      JSON.stringify(built),
      this.sql.channel(place),
      design,
    );
  }
}
