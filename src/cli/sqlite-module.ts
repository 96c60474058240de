/** Advice for when SQLite's compiled module does not load, which no change of database would mend. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { phrase } from '../prompts.js';

/** The folder whose node_modules holds it: a checkout, the project that installed the package, or a global package. */
function installFolder(): string {
  return resolve(createRequire(import.meta.url).resolve('better-sqlite3/package.json'), '../../..');
}

/** Undefined when the error, and each of its causes, is about something else. */
export function sqliteModuleAdvice(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const { message, cause } = error;
  if (cause) return sqliteModuleAdvice(cause);
  if (!message.includes('better_sqlite3.node')) return undefined;
  const mend = phrase('terminal.mend-sqlite', { folder: installFolder(), node: process.version });
  if (/NODE_MODULE_VERSION|did not self-register/.test(message)) return phrase('terminal.sqlite-other-node', { mend });
  if (message.startsWith('Could not locate the bindings')) return phrase('terminal.sqlite-unbuilt', { mend });
  return phrase('terminal.sqlite-unloadable', { cause: message.replace(/\s+/g, ' ').trim(), mend });
}
