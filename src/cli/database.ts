/** The database at start-up: `serve` opens it, and `doctor` rehearses that without changing it. */
import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { messageOf, StorageError } from '../errors.js';
import { phrase } from '../prompts.js';
import { Connection } from '../store/connection.js';
import { backUp, inspectDatabase } from '../store/database.js';
import { MIGRATIONS } from '../store/migrations.js';
import { openStore, type Store } from '../store/store.js';
import { checkPlace, companions, fileAt, nearest, writeFault } from './database-place.js';

/** Words a failure by SQLite's code for it, where that has a mend of its own. */
function diagnosed(path: string, error: unknown): unknown {
  const source = error instanceof StorageError ? error.cause : error;
  if (!(source instanceof Connection.SqliteError)) return error;
  const { code, message: cause } = source;
  if (/^SQLITE_(?:NOTADB|CORRUPT)/.test(code)) return new StorageError(phrase('terminal.db-corrupt', { path, cause }));
  if (code.startsWith('SQLITE_BUSY')) return new StorageError(phrase('terminal.db-locked', { path }));
  if (code === 'SQLITE_FULL') return new StorageError(phrase('terminal.db-full', { path }));
  return new StorageError(phrase('terminal.db-unusable', { path, cause }));
}

/** The faults that stop a start before the file is opened, SQLite's own module first. */
function checkGround(path: string): void {
  openStore(':memory:').close();
  checkPlace(path);
}

/** A database that can be read but not written still serves: its replies are marked "Not saved". */
export function openForServing(path: string, onReadOnly: (fault: Error) => void): Store {
  checkGround(path);
  const fault = writeFault(path);
  try {
    const store = openStore(path);
    if (fault) onReadOnly(fault);
    return store;
  } catch (error) {
    throw fault ?? diagnosed(path, error);
  }
}

function newScratch(folder: string): string {
  try {
    return mkdtempSync(join(folder, '.anchorbot-'));
  } catch (error) {
    throw new StorageError(phrase('terminal.db-no-trial', { folder, cause: messageOf(error) }));
  }
}

/** Does the work in a new folder within this one, and removes it. */
function inScratch<T>(folder: string, work: (scratch: string) => T): T {
  const scratch = newScratch(folder);
  try {
    return work(scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Works on another file, whose failures are told as the database's own. */
function standingIn<T>(path: string, standIn: string, work: (standIn: string) => T): T {
  try {
    return work(standIn);
  } catch (error) {
    if (!(error instanceof StorageError)) throw error;
    throw new StorageError(messageOf(error).replaceAll(standIn, path), { cause: error.cause });
  }
}

const start = (file: string): void => openStore(file).close();

function rehearseCreation(path: string, file: string): string {
  const folder = nearest(file);
  inScratch(folder, (scratch) => standingIn(path, join(scratch, relative(folder, file)), start));
  return inspectDatabase(path);
}

/** Opening would mend the files that a crash or a partial copy left, so that is tried on copies of them. */
function rehearseRecovery(path: string, file: string): string {
  return inScratch(tmpdir(), (scratch) => {
    for (const name of [file, ...companions(file)]) copyFileSync(name, join(scratch, basename(name)));
    return standingIn(path, join(scratch, basename(file)), (copy) => {
      start(copy);
      return inspectDatabase(copy).replace(copy, () => path);
    });
  });
}

/**
 * Reading makes -wal and -shm files. The last connection to close removes them if it may write, after folding the log
 * into the database. So the writer closes last only when there was no log, and the reader otherwise.
 */
function rehearseOpening(path: string, file: string): string {
  const hadLog = companions(file).length > 0;
  const [writer, reader] = [new Connection(file), new Connection(file, { readonly: true })];
  try {
    const outdated = Number(writer.pragma('user_version', { simple: true })) < MIGRATIONS.length;
    const logged = reader.pragma('journal_mode', { simple: true }) === 'wal';
    const description = inspectDatabase(path);
    // The start writes only to migrate, or to turn the log on.
    if (outdated || !logged) writer.exec('BEGIN EXCLUSIVE; ROLLBACK');
    if (outdated) {
      inScratch(tmpdir(), (scratch) =>
        standingIn(path, join(scratch, 'copy.db'), (copy) => {
          backUp(path, copy);
          start(copy);
        }),
      );
    }
    return description;
  } finally {
    for (const connection of hadLog ? [writer, reader] : [reader, writer]) connection.close();
  }
}

/** Throws what `openForServing` would, and also for damage or a lack of rights that it would meet only later. */
export function rehearseDatabase(path: string): string {
  checkGround(path);
  if (path === ':memory:') return phrase('terminal.db-in-memory');
  const fault = writeFault(path);
  if (fault) throw fault;
  const file = fileAt(path);
  try {
    if (!existsSync(file)) return rehearseCreation(path, file);
    const usual = existsSync(`${file}-wal`) === existsSync(`${file}-shm`) && !existsSync(`${file}-journal`);
    return usual ? rehearseOpening(path, file) : rehearseRecovery(path, file);
  } catch (error) {
    throw diagnosed(path, error);
  }
}
