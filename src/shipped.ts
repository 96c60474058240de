import { readFileSync } from 'node:fs';
import { CatalogError } from './errors.js';

/** The text of a file in catalog/ or prompts/. */
export function readShipped(path: string): string {
  try {
    return readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
  } catch (cause) {
    throw new CatalogError(`${path} is missing or can't be read.`, { cause });
  }
}
