/** Opening, migrating, inspecting and copying the SQLite file. */
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { messageOf, UserError } from '../errors.js';
import { MIGRATIONS } from './migrations.js';

/** "ANCH". Tells our files from other programs'. */
const APPLICATION_ID = 0x414e4348;
const OPENING_TIMEOUT_MS = 5000;

function versionOf(db: Database.Database, path: string): number {
  const version = Number(db.pragma('user_version', { simple: true }));
  if (version > MIGRATIONS.length) {
    throw new UserError(
      `${path} was written by a newer Anchorbot (format ${version}; this one reads up to ${MIGRATIONS.length}). It is untouched: upgrade Anchorbot, or set ANCHORBOT_DB to another file.`,
    );
  }
  const empty = db.prepare('SELECT 1 FROM sqlite_schema LIMIT 1').get() === undefined;
  if (!empty && db.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new UserError(`${path} is another program's database. It is untouched: set ANCHORBOT_DB to another file.`);
  }
  return version;
}

function opened<T>(path: string, options: Database.Options, use: (db: Database.Database) => T): T {
  let db: Database.Database | undefined;
  try {
    if (!options.readonly && path !== ':memory:') mkdirSync(dirname(path), { recursive: true });
    db = new Database(path, { timeout: OPENING_TIMEOUT_MS, ...options });
    return use(db);
  } catch (error) {
    db?.close();
    if (error instanceof UserError) throw error;
    throw new UserError(
      `The database ${path} can't be used: ${messageOf(error)}. Check the file and its folder, or set ANCHORBOT_DB.`,
      { cause: error },
    );
  }
}

export function openDatabase(path: string): Database.Database {
  return opened(path, {}, (db) => {
    const current = versionOf(db, path) === MIGRATIONS.length;
    // With a write-ahead log, NORMAL loses nothing when the process dies, and never corrupts the file when the power does.
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = NORMAL');
    // Each checkpoint waits for the disk twice. This is 16 MB, or a few hundred designs.
    db.pragma('wal_autocheckpoint = 4000');
    db.pragma('foreign_keys = ON');
    // The library's 16 MB would fill with bodies that are written once and seldom read. The system caches the file anyway.
    db.pragma('cache_size = -2000');
    const migrate = db.transaction(() => {
      for (const step of MIGRATIONS.slice(versionOf(db, path))) db.exec(step);
      db.pragma(`application_id = ${APPLICATION_ID}`);
      db.pragma(`user_version = ${MIGRATIONS.length}`);
    });
    if (!current) migrate.immediate();
    return db;
  });
}

/** Describes the database in a line, and changes nothing. */
export function inspectDatabase(path: string): string {
  if (!existsSync(path)) return `${path} will be created at the first start`;
  return opened(path, { readonly: true }, (db) => {
    const version = versionOf(db, path);
    const health = db.pragma('quick_check', { simple: true });
    if (health !== 'ok') throw new UserError(`${path} is damaged (${health}). Restore it from a backup.`);
    const designs = version ? db.prepare('SELECT count(*) FROM designs').pluck().get() : 0;
    db.close();
    return `${path}, format ${version}, ${designs} designs`;
  });
}

/** Copies one consistent moment of the database, while another process may be writing to it. */
export function backUp(path: string, target: string): void {
  if (!existsSync(path))
    throw new UserError(`There is no database at ${path}. Set ANCHORBOT_DB to the file that the bot uses.`);
  if (existsSync(target))
    throw new UserError(`${target} exists already. Choose a new name, so that no earlier backup is lost.`);
  opened(path, { readonly: true }, (db) => {
    versionOf(db, path);
    try {
      db.prepare('VACUUM INTO ?').run(target);
    } catch (error) {
      // Half a copy must not pass for a backup.
      if (existsSync(target)) rmSync(target);
      throw new UserError(`The backup could not be written to ${target}: ${messageOf(error)}.`);
    }
    db.close();
  });
}
