/** Opening, migrating, inspecting and copying the SQLite file. */
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import type Database from 'better-sqlite3';
import { messageOf, phrase, SettingsError, StorageError, UserError } from '../core/index.js';
import { Connection } from './connection.js';
import { MIGRATIONS } from './migrations.js';

/** "ANCH". Tells our files from other programs'. */
const APPLICATION_ID = 0x414e4348;
const OPENING_TIMEOUT_MS = 5000;

function versionOf(db: Database.Database, path: string): number {
  const version = Number(db.pragma('user_version', { simple: true }));
  if (version > MIGRATIONS.length)
    throw new StorageError(phrase('terminal.db-newer', { path, version, newest: MIGRATIONS.length }));
  const empty = db.prepare('SELECT 1 FROM sqlite_schema LIMIT 1').get() === undefined;
  if (!empty && db.pragma('application_id', { simple: true }) !== APPLICATION_ID)
    throw new StorageError(phrase('terminal.db-foreign', { path }));
  return version;
}

function opened<T>(path: string, options: Database.Options, use: (db: Database.Database) => T): T {
  let db: Database.Database | undefined;
  try {
    if (!options.readonly && path !== ':memory:') mkdirSync(dirname(path), { recursive: true });
    db = new Connection(path, { timeout: OPENING_TIMEOUT_MS, ...options });
    return use(db);
  } catch (error) {
    db?.close();
    if (error instanceof StorageError) throw error;
    throw new StorageError(phrase('terminal.db-unusable', { path, cause: messageOf(error) }), { cause: error });
  }
}

export function openDatabase(path: string): Database.Database {
  return opened(path, {}, (db) => {
    const current = versionOf(db, path) === MIGRATIONS.length;
    // With a write-ahead log, NORMAL loses nothing when the process dies, and never corrupts the file when the power does.
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = NORMAL');
    // A checkpoint waits for the disk twice, and a design writes a dozen pages. The log then grows to 20 MB.
    db.pragma('wal_autocheckpoint = 5000');
    db.pragma('foreign_keys = ON');
    // The library's 16 MB would fill with bodies that are written once and seldom read. The system caches the file anyway.
    db.pragma('cache_size = -2000');
    const migrate = db.transaction(() => {
      for (const step of MIGRATIONS.slice(versionOf(db, path))) {
        if (typeof step === 'string') db.exec(step);
        else step(db);
      }
      db.pragma(`application_id = ${APPLICATION_ID}`);
      db.pragma(`user_version = ${MIGRATIONS.length}`);
    });
    if (!current) migrate.immediate();
    return db;
  });
}

/** Describes the database in a line, and changes nothing. */
export function inspectDatabase(path: string): string {
  if (!existsSync(path)) return phrase('terminal.db-to-come', { path });
  return opened(path, { readonly: true }, (db) => {
    const version = versionOf(db, path);
    const health = String(db.pragma('quick_check', { simple: true }));
    if (health !== 'ok') throw new StorageError(phrase('terminal.db-damaged', { path, health }));
    const designs = version ? Number(db.prepare('SELECT count(*) FROM designs').pluck().get()) : 0;
    db.close();
    return phrase('terminal.db-sound', { path, version, designs });
  });
}

/** Copies one consistent moment of the database, while another process may be writing to it. */
export function backUp(path: string, target: string): void {
  if (!existsSync(path)) throw new SettingsError(phrase('terminal.db-missing', { path }));
  if (existsSync(target)) throw new UserError(phrase('terminal.backup-exists', { target }));
  opened(path, { readonly: true }, (db) => {
    versionOf(db, path);
    try {
      db.prepare('VACUUM INTO ?').run(target);
    } catch (error) {
      // Half a copy must not pass for a backup.
      if (existsSync(target)) rmSync(target);
      throw new StorageError(phrase('terminal.backup-failed', { target, cause: messageOf(error) }));
    }
    db.close();
  });
}
