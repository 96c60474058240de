/**
 * The schema, as the steps that build it. `user_version` counts the steps that a database has had.
 * A released step is never edited: add another.
 */
import type Database from 'better-sqlite3';
import { toFormat2 } from './format-2.js';

export const MIGRATIONS: readonly (string | ((db: Database.Database) => void))[] = [
  `
  CREATE TABLE channels (
    id INTEGER PRIMARY KEY,
    workspace TEXT NOT NULL,
    channel TEXT NOT NULL,
    -- Numbers are never given out twice, even after a design is forgotten.
    last_number INTEGER NOT NULL DEFAULT 0,
    defaults TEXT NOT NULL DEFAULT '{}',
    UNIQUE (workspace, channel)
  ) STRICT;

  -- Enough of the latest revision to list a design without reading it.
  CREATE TABLE designs (
    id INTEGER PRIMARY KEY,
    channel INTEGER NOT NULL REFERENCES channels,
    number INTEGER NOT NULL,
    author_id TEXT NOT NULL,
    author_name TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    revision INTEGER NOT NULL,
    mark TEXT,
    title TEXT NOT NULL,
    answer TEXT NOT NULL,
    message_ts TEXT,
    thread TEXT,
    UNIQUE (channel, number)
  ) STRICT;
  CREATE INDEX designs_by_time ON designs (channel, created_at, number);

  CREATE TABLE revisions (
    design INTEGER NOT NULL REFERENCES designs ON DELETE CASCADE,
    number INTEGER NOT NULL,
    -- The revision that "undo" goes back to.
    parent INTEGER,
    author_id TEXT NOT NULL,
    author_name TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    catalog_version TEXT NOT NULL,
    checked_id TEXT,
    checked_name TEXT,
    checked_at INTEGER,
    -- The revision whose message was edited or deleted while this one was the latest.
    edited INTEGER,
    -- JSON: what was said, the inputs, and the result as it was given.
    body TEXT NOT NULL,
    PRIMARY KEY (design, number)
  ) STRICT;

  -- Bit i of run r says whether design 1000 r + i + 1 has the term. Bitmaps are hexadecimal, which reads faster than a blob.
  CREATE TABLE terms (
    channel INTEGER NOT NULL,
    run INTEGER NOT NULL,
    term TEXT NOT NULL,
    bitmap TEXT NOT NULL,
    PRIMARY KEY (channel, run, term)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE threads (
    channel INTEGER NOT NULL,
    thread TEXT NOT NULL,
    design INTEGER,
    -- JSON: a request that waits for an answer.
    pending TEXT,
    PRIMARY KEY (channel, thread)
  ) STRICT, WITHOUT ROWID;

  -- Which message caused which revision.
  CREATE TABLE sources (
    channel INTEGER NOT NULL,
    message TEXT NOT NULL,
    design INTEGER NOT NULL,
    revision INTEGER NOT NULL,
    PRIMARY KEY (channel, message)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE deliveries (
    channel INTEGER NOT NULL,
    message TEXT NOT NULL,
    at INTEGER NOT NULL,
    PRIMARY KEY (channel, message)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX deliveries_by_time ON deliveries (at);
  `,
  toFormat2,
  `
  CREATE TABLE holds (
    design INTEGER NOT NULL REFERENCES designs ON DELETE CASCADE,
    number INTEGER NOT NULL,
    kind TEXT NOT NULL,
    quote TEXT NOT NULL,
    author_id TEXT NOT NULL,
    author_name TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    revision INTEGER NOT NULL,
    -- JSON: the inputs whose revision settles it.
    keys TEXT NOT NULL,
    cleared_id TEXT,
    cleared_name TEXT,
    cleared_at INTEGER,
    PRIMARY KEY (design, number)
  ) STRICT;
  -- JSON: the inputs that are fixed, once it is cast or fitted.
  ALTER TABLE designs ADD COLUMN built TEXT;

  -- An edited message becomes a hold. Who edited it was not kept, but only a message's author can.
  INSERT INTO holds (design, number, kind, quote, author_id, author_name, created_at, revision, keys)
  SELECT d.id, 1, 'edited', '', source.author_id, source.author_name, r.created_at, r.edited, '[]'
  FROM designs d JOIN revisions r ON r.design = d.id AND r.number = d.revision
  JOIN revisions source ON source.design = d.id AND source.number = r.edited;
  UPDATE designs SET terms = terms || 'is:on hold' || char(10) WHERE id IN (SELECT design FROM holds);
  `,
  `
  -- JSON: the designations of the products that the channel keeps.
  ALTER TABLE channels ADD COLUMN stock TEXT NOT NULL DEFAULT '[]';

  -- A job was already stored with a design, and can now be searched by.
  UPDATE designs SET terms = terms || 'job:' || lower(latest.job) || char(10)
  FROM (
    SELECT design, number, iif(json_valid(body), body ->> '$.stated.job', NULL) AS job
    FROM revisions WHERE instr(body, '"job":')
  ) AS latest
  WHERE latest.design = designs.id AND latest.number = designs.revision AND latest.job IS NOT NULL;
  `,
  `
  CREATE TABLE schedules (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    channel INTEGER NOT NULL,
    thread TEXT NOT NULL,
    -- The conversation that it was sent in, which in a direct message is not its thread.
    also TEXT,
    at INTEGER NOT NULL,
    name TEXT NOT NULL,
    -- JSON: the channel's defaults when it was sent, its marks and headings, its corrections, and the messages of its latest summary.
    defaults TEXT NOT NULL,
    names TEXT NOT NULL DEFAULT '{}',
    said TEXT NOT NULL DEFAULT '[]',
    summary TEXT NOT NULL DEFAULT '[]',
    -- The file as it was sent, until it is no longer kept.
    bytes BLOB
  ) STRICT;
  CREATE INDEX schedules_by_thread ON schedules (channel, thread);
  CREATE INDEX schedules_by_conversation ON schedules (channel, also);
  CREATE INDEX schedules_kept ON schedules (at) WHERE bytes IS NOT NULL;
  `,
];
