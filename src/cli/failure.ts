/** The terminal's boundary: what is printed for a failure of each kind. */
import { inspect } from 'node:util';
import { kindOf, messageOf } from '../errors.js';
import { phrase } from '../prompts.js';
import { sqliteModuleAdvice } from './sqlite-module.js';

export function explain(error: unknown): string {
  const kind = kindOf(error);
  if (kind === 'bug') return phrase('terminal.bug', { trace: inspect(error) });
  if (kind === 'storage') return sqliteModuleAdvice(error) ?? messageOf(error);
  return kind === 'catalog' ? phrase('terminal.catalog-failed', { cause: messageOf(error) }) : messageOf(error);
}
