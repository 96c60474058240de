import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { CatalogError } from './errors.js';

/** This module is always built into the top of dist/, bundled or not, so only it may find the package's files. */
export const shippedPath = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The text of a file in catalog/ or prompts/. */
export function readShipped(path: string): string {
  try {
    return readFileSync(shippedPath(path), 'utf8');
  } catch (cause) {
    throw new CatalogError(`${path} is missing or can't be read.`, { cause });
  }
}
