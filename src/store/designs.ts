/** Designs and their revisions. Every query is bound to one place. */

import type { DesignRef, Person } from '../core/reply/document.js';
import { readBody, writeBody } from './body.js';
import { DESIGN_ID, type Holds, readCast } from './holds.js';
import { type NewRevision, ON_HOLD, type Place, type Revision, searchTerm, termList } from './records.js';
import type { Sql } from './sql.js';

interface RevisionRow {
  number: number;
  parent: number | null;
  author_id: string;
  author_name: string;
  created_at: number;
  catalog_version: string;
  checked_id: string | null;
  checked_name: string;
  checked_at: number;
  terms: string;
  built: string | null;
  body: string;
}

const markOf = ({ stated }: NewRevision): string | null => (stated.mark === undefined ? null : String(stated.mark));

/** A design is found by its latest revision, and by everyone who has had a hand in it. */
function termsOf(revision: NewRevision, earlierAuthors: Person[]): string {
  const { view, author, stated } = revision;
  const mark = markOf(revision);
  const terms = [view.kind, view.element, ...view.tags].map((tag) => searchTerm('is', tag));
  if (mark) terms.push(searchTerm('mark', mark));
  if (stated.job !== undefined) terms.push(searchTerm('job', String(stated.job)));
  for (const { id, name } of [...earlierAuthors, author]) terms.push(searchTerm('by', id), searchTerm('name', name));
  return termList(terms);
}

export class Designs {
  constructor(
    private readonly sql: Sql,
    private readonly holds: Holds,
  ) {}

  /** `sources` are the ids of the messages that the revision came from. */
  create(place: Place, revision: NewRevision, sources: string[]): DesignRef {
    const { sql } = this;
    const { author, at, view } = revision;
    return sql.write(() => {
      const channel = sql.ownChannel(place);
      sql.run('UPDATE channels SET last_number = last_number + 1 WHERE id = ?', channel);
      const counted = sql.get<{ n: number }>('SELECT last_number AS n FROM channels WHERE id = ?', channel);
      const ref = { number: counted?.n ?? 0, revision: 1 };
      sql.run(
        'INSERT INTO designs (channel, number, author_id, author_name, created_at, revision, mark, title, answer, terms) VALUES (?, ?, ?, ?, ?, 1, ?, ?, ?, ?)',
        ...[channel, ref.number, author.id, author.name, at],
        ...[markOf(revision), view.title, view.answer, termsOf(revision, [])],
      );
      this.append(channel, ref, revision, sources);
      return ref;
    });
  }

  revise(place: Place, number: number, revision: NewRevision, sources: string[]): DesignRef {
    const { sql } = this;
    return sql.write(() => {
      const channel = sql.channel(place);
      const authors = sql.all<Person & { revision: number }>(
        `SELECT author_id AS id, author_name AS name, number AS revision FROM revisions WHERE design = ${DESIGN_ID} ORDER BY number`,
        ...[channel, number],
      );
      const latest = authors.at(-1);
      if (!latest) throw new Error(`Design #${number} is gone.`);
      const ref = { number, revision: latest.revision + 1 };
      const { title, answer } = revision.view;
      sql.run(
        'UPDATE designs SET revision = ?, mark = ?, title = ?, answer = ?, terms = ? WHERE channel = ? AND number = ?',
        ...[ref.revision, markOf(revision), title, answer, termsOf(revision, authors), channel, number],
      );
      this.append(channel, ref, revision, sources);
      this.holds.index(place, number);
      return ref;
    });
  }

  private append(channel: number, ref: DesignRef, revision: NewRevision, sources: string[]): void {
    const { author, at, catalogVersion, parent } = revision;
    this.sql.run(
      `INSERT INTO revisions (design, number, parent, author_id, author_name, created_at, catalog_version, body) VALUES (${DESIGN_ID}, ?, ?, ?, ?, ?, ?, ?)`,
      ...[channel, ref.number, ref.revision, parent ?? null, author.id, author.name, at, catalogVersion],
      writeBody(revision),
    );
    for (const source of sources)
      this.sql.run('INSERT OR REPLACE INTO sources VALUES (?, ?, ?, ?)', channel, source, ref.number, ref.revision);
  }

  private read(place: Place, number: number, row: RevisionRow): Revision {
    return {
      ...readBody(row.body),
      ref: { number, revision: row.number },
      parent: row.parent ?? undefined,
      author: { id: row.author_id, name: row.author_name },
      at: row.created_at,
      catalogVersion: row.catalog_version,
      checked:
        row.checked_id === null
          ? undefined
          : { by: { id: row.checked_id, name: row.checked_name }, at: row.checked_at },
      holds: row.terms.includes(termList([ON_HOLD]))
        ? this.holds.all(place, number).filter(({ cleared }) => !cleared)
        : [],
      built: readCast(row.built),
    };
  }

  /** The latest, unless one is named. */
  revision(place: Place, number: number, revision?: number): Revision | undefined {
    const row = this.sql.get<RevisionRow>(
      'SELECT r.*, d.terms, d.built FROM designs d JOIN revisions r ON r.design = d.id AND r.number = coalesce(?, d.revision) WHERE d.channel = ? AND d.number = ?',
      ...[revision ?? null, this.sql.channel(place), number],
    );
    return row && this.read(place, number, row);
  }

  revisions(place: Place, number: number): Revision[] {
    const rows = this.sql.all<RevisionRow>(
      'SELECT r.*, d.terms, d.built FROM designs d JOIN revisions r ON r.design = d.id WHERE d.channel = ? AND d.number = ? ORDER BY r.number',
      this.sql.channel(place),
      number,
    );
    return rows.map((row) => this.read(place, number, row));
  }

  /** The revision that a message caused. */
  causedBy(place: Place, message: string): DesignRef | undefined {
    return this.sql.get(
      'SELECT design AS number, revision FROM sources WHERE channel = ? AND message = ?',
      this.sql.channel(place),
      message,
    );
  }

  check(place: Place, ref: DesignRef, by: Person, at: number): void {
    this.sql.run(
      `UPDATE revisions SET checked_id = ?, checked_name = ?, checked_at = ? WHERE design = ${DESIGN_ID} AND number = ?`,
      ...[by.id, by.name, at, this.sql.channel(place), ref.number, ref.revision],
    );
  }

  posted(place: Place, number: number, ts: string, thread: string): void {
    this.sql.run(
      'UPDATE designs SET message_ts = ?, thread = ? WHERE channel = ? AND number = ?',
      ts,
      thread,
      this.sql.channel(place),
      number,
    );
  }

  forget(place: Place, number: number): void {
    const { sql } = this;
    sql.write(() => {
      const channel = sql.channel(place);
      sql.run('DELETE FROM designs WHERE channel = ? AND number = ?', channel, number);
      sql.run('DELETE FROM sources WHERE channel = ? AND design = ?', channel, number);
      sql.run('DELETE FROM threads WHERE channel = ? AND design = ?', channel, number);
    });
  }
}
