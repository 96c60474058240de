/** Whether the database's path is a place where SQLite can work. SQLite says only that it is "unable to open" it. */
import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { StorageError } from '../errors.js';
import { phrase } from '../prompts.js';

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function isThere(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** The path itself, or the nearest folder, file or link above it that exists. */
export const nearest = (path: string): string =>
  isThere(path) || dirname(path) === path ? path : nearest(dirname(path));

/** The file that SQLite opens: it follows a link, also one to a file that is still to be made. */
export function fileAt(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  const full = resolve(path);
  const target = isThere(full) ? resolve(dirname(full), readlinkSync(full)) : full;
  return existsSync(dirname(target)) ? target : full;
}

/** The files that SQLite keeps beside a database that is open, or was not closed. */
export const companions = (file: string): string[] =>
  ['-wal', '-shm', '-journal'].map((suffix) => file + suffix).filter((name) => existsSync(name));

/** Only a real write shows a read-only disk, a full one, or Windows' access lists. */
function folderFault(path: string, folder: string): StorageError | undefined {
  const probe = join(folder, `.anchorbot-${randomUUID()}`);
  try {
    writeFileSync(probe, '', { flag: 'wx' });
    rmSync(probe);
    return undefined;
  } catch (error) {
    const code = codeOf(error);
    if (code === 'ENOSPC') return new StorageError(phrase('terminal.db-full', { path }));
    return new StorageError(phrase('terminal.db-folder-barred', { path, folder, code }));
  }
}

/** Throws when the database can neither be opened nor created there. */
export function checkPlace(path: string): void {
  if (path === ':memory:') return;
  const file = fileAt(path);
  const found = nearest(file);
  if (!existsSync(found)) throw new StorageError(phrase('terminal.db-broken-link', { path, link: found }));
  const isFolder = statSync(found).isDirectory();
  if (found === file ? isFolder : /[\\/]$/.test(path)) {
    throw new StorageError(phrase('terminal.db-is-folder', { path, example: join(path, 'anchorbot.db') }));
  }
  if (found === file) return;
  if (!isFolder) throw new StorageError(phrase('terminal.db-under-file', { path, file: found }));
  const fault = folderFault(path, found);
  if (fault) throw fault;
}

/** Why a database that exists can't be written to. SQLite may still open it, to read. */
export function writeFault(path: string): StorageError | undefined {
  if (!existsSync(path)) return undefined;
  const real = fileAt(path);
  for (const file of [real, ...companions(real)]) {
    try {
      accessSync(file, constants.R_OK | constants.W_OK);
    } catch (error) {
      return new StorageError(phrase('terminal.db-file-barred', { file, code: codeOf(error) }));
    }
  }
  return folderFault(path, dirname(real));
}
