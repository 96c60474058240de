/** Listing and searching designs. A search walks one index, which holds the terms, from the newest design down. */
import { ON_HOLD, type Place, type Search, type Summary, searchTerm, termList } from './records.js';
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
  terms: string;
  message_ts: string | null;
  thread: string | null;
}

function summary(channel: string, row: Row): Summary {
  const { number, revision, title, answer } = row;
  const [mark, ts, thread] = [row.mark ?? undefined, row.message_ts ?? undefined, row.thread ?? undefined];
  const author = { id: row.author_id, name: row.author_name };
  const held = row.terms.includes(termList([ON_HOLD]));
  return { number, revision, title, answer, held, channel, mark, ts, thread, author, at: row.created_at };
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
    const [first = '', ...others] = terms.map((term) => termList([term]));
    // The first term is tried by itself, which spares most rows the slower walk through the others.
    const rows = this.sql.all<Row>(
      `SELECT * FROM designs
      WHERE channel = ? AND created_at >= ? AND created_at < ? AND instr(terms, ?)
        AND (? = 0 OR NOT EXISTS (SELECT 1 FROM json_each(?) WHERE NOT instr(terms, value)))
      ORDER BY created_at DESC, number DESC LIMIT ? OFFSET ?`,
      ...[this.sql.channel(place), from, to, first, others.length, JSON.stringify(others), limit, offset],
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
