/** Listing and searching designs. Every query walks an index from the newest design down. */
import { type Place, type Search, type Summary, searchTerm } from './records.js';
import type { Sql } from './sql.js';

interface Row {
  number: number;
  revision: number;
  author_id: string;
  author_name: string;
  created_at: number;
  mark: string | null;
  title: string;
  answer: string;
  message_ts: string | null;
  thread: string | null;
}

function summary(channel: string, row: Row): Summary {
  const { number, revision, title, answer } = row;
  const [mark, ts, thread] = [row.mark ?? undefined, row.message_ts ?? undefined, row.thread ?? undefined];
  const author = { id: row.author_id, name: row.author_name };
  return { number, revision, title, answer, channel, mark, ts, thread, author, at: row.created_at };
}

export class History {
  constructor(private readonly sql: Sql) {}

  find(place: Place, number: number): Summary | undefined {
    const row = this.sql.get<Row>(
      'SELECT * FROM designs WHERE channel = ? AND number = ?',
      this.sql.channel(place),
      number,
    );
    return row && summary(place.channel, row);
  }

  /** Newest first. */
  search(place: Place, { terms, from = 0, to = Number.MAX_SAFE_INTEGER, offset, limit }: Search): Summary[] {
    const { sql } = this;
    const channel = sql.channel(place);
    const period = 'created_at >= ? AND created_at < ?';
    const [first, ...others] = new Set(terms);
    const rows =
      first === undefined
        ? sql.all<Row>(
            `SELECT * FROM designs WHERE channel = ? AND ${period} ORDER BY created_at DESC, number DESC LIMIT ? OFFSET ?`,
            ...[channel, from, to, limit, offset],
          )
        : sql.all<Row>(
            `SELECT designs.* FROM terms t CROSS JOIN designs USING (channel, number)
            WHERE t.channel = ? AND t.term = ? AND ${period} AND ? = (
              SELECT count(*) FROM terms
              WHERE channel = t.channel AND number = t.number AND term IN (SELECT value FROM json_each(?))
            ) ORDER BY t.number DESC LIMIT ? OFFSET ?`,
            ...[channel, first, from, to, others.length, JSON.stringify(others), limit, offset],
          );
    return rows.map((row) => summary(place.channel, row));
  }

  /** The newest designs that someone began or revised, in all of a workspace's channels. */
  recent(workspace: string, user: string, limit: number): Summary[] {
    const channels = this.sql.all<{ channel: string }>(
      'SELECT channel FROM channels WHERE workspace = ? AND last_number > 0',
      workspace,
    );
    return channels
      .flatMap(({ channel }) =>
        this.search({ workspace, channel }, { terms: [searchTerm('by', user)], offset: 0, limit }),
      )
      .sort((a, b) => b.at - a.at || b.number - a.number)
      .slice(0, limit);
  }
}
