/** Reads the tables in catalog/: CSV files without quotes, whose first line is "# Source: <document, table>". */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { CatalogError } from '../errors.js';
import { lazy } from '../lazy.js';
import { readShipped, shippedPath } from '../shipped.js';

const FOLDER = shippedPath('catalog');

export interface Table<Row> {
  source: string;
  rows: Row[];
}

const digits = z.string().regex(/^\d+(\.\d+)?$/, 'is not a number');

/** Schemas for cells, which all arrive as text. */
export const cell = {
  number: digits.transform(Number),
  positive: digits.regex(/[1-9]/, 'must be above zero').transform(Number),
  optional: <T>(schema: z.ZodType<T, string>): z.ZodType<T | undefined, string> =>
    z.union([z.literal('').transform(() => undefined), schema]),
  words: z.string().transform((text) => text.split(' ').filter(Boolean)),
};

function recordsOf(name: string, text: string): Record<string, string | undefined>[] {
  const records = [];
  let columns: string[] | undefined;
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    if (line === '' || line.startsWith('#')) continue;
    const cells = line.split(',');
    if (line.includes('"') || (columns && cells.length !== columns.length))
      throw new CatalogError(`catalog/${name}: line ${index + 1} must have one cell for each column, and no quotes.`);
    if (columns) records.push(Object.fromEntries(columns.map((column, i) => [column, cells[i]])));
    else columns = cells;
  }
  return records;
}

export function parseTable<Row>(name: string, text: string, row: z.ZodType<Row>): Table<Row> {
  const source = /^# Source: (.+)/.exec(text)?.[1];
  if (!source) throw new CatalogError(`catalog/${name} must begin with a "# Source: " line that names its document.`);
  // A table is read once, so compiling its schema would cost more than it saves.
  const parsed = z.array(row).min(1).safeParse(recordsOf(name, text), { jitless: true });
  if (parsed.success) return { source, rows: parsed.data };
  const [issue] = parsed.error.issues;
  const [index = 0, column = ''] = issue?.path ?? [];
  throw new CatalogError(`catalog/${name}, row ${Number(index) + 1}, ${String(column)}: ${issue?.message}`);
}

export function loadTable<Row>(name: string, row: z.ZodType<Row>): Table<Row> {
  return parseTable(name, readShipped(`catalog/${name}`), row);
}

/** A digest of every table, stored with each design so that a changed figure can be traced. */
export const catalogVersion: () => string = lazy(() => {
  const hash = createHash('sha256');
  const names = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.csv'));
  for (const name of names.sort()) hash.update(readFileSync(join(FOLDER, name), 'utf8').replaceAll('\r', ''));
  return hash.digest('hex').slice(0, 10);
});

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

/** Columns of positive numbers, named with spaces between. */
export function figures<Names extends string>(names: Names): Record<Words<Names>, typeof cell.positive> {
  return Object.fromEntries(names.split(' ').map((name) => [name, cell.positive])) as ReturnType<typeof figures<Names>>;
}
