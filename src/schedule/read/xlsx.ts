/** A workbook: which sheets it has, and where their parts lie. */
import { posix } from 'node:path';
import { messageOf, phrase, UserError } from '../../core/index.js';
import { excerpt } from '../format.js';
import { refused } from '../limits.js';
import { type Archive, isTrue, openArchive } from './archive.js';
import type { Sheet } from './sheet.js';
import { readStrings, unescaped } from './strings.js';
import { readStyles } from './styles.js';
import { readSheet } from './worksheet.js';

const MAX_SHEETS = 200;

type Relation = Record<'id' | 'type' | 'path', string>;

/** The parts that one part refers to, each with its id and the last word of its type. */
async function relations(archive: Archive, part: string): Promise<Relation[]> {
  const { dir, base } = posix.parse(part);
  const list = posix.join(dir, '_rels', `${base}.rels`);
  const found: Relation[] = [];
  if (!archive.has(list)) return found;
  await archive.visit(list, {
    open(name, { Id: id = '', Type: type = '', Target: target = '' }) {
      if (name === 'Relationship')
        found.push({ id, type: posix.basename(type), path: posix.resolve('/', dir, target).slice(1) });
    },
    done: () => found.length > 10 * MAX_SHEETS,
  });
  return found;
}

async function* workbookSheets(bytes: Buffer): AsyncGenerator<Sheet> {
  const archive = await openArchive(bytes);
  const workbook =
    (await relations(archive, '')).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (!/workbook[^/]*\.xml$/i.test(workbook) || !archive.has(workbook)) throw refused('schedule.not-a-workbook');
  const listed: Record<string, string>[] = [];
  let from1904 = false;
  await archive.visit(workbook, {
    open(name, attributes) {
      if (name === 'workbookPr') from1904 ||= isTrue(attributes.date1904);
      if (name === 'sheet' && listed.push(attributes) > MAX_SHEETS)
        throw refused('schedule.too-many-sheets', { limit: MAX_SHEETS });
    },
  });
  const parts = await relations(archive, workbook);
  const part = (type: string): string | undefined =>
    [parts.find((other) => other.type === type)?.path, `xl/${type}.xml`].find((path) => path && archive.has(path));
  const [strings, styles] = [part('sharedStrings'), part('styles')];
  const lookups = {
    strings: strings ? await readStrings(archive, strings) : [],
    styles: styles ? await readStyles(archive, styles, from1904) : [],
  };
  for (const attributes of listed) {
    const name = excerpt(unescaped(attributes.name ?? ''), 40);
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const path = parts.find((other) => other.id === id)?.path ?? phrase('schedule.sheet', { name });
    if (/hidden/i.test(attributes.state ?? '')) yield { name, rows: [], hidden: true };
    else yield { name, ...(await readSheet(archive, path, lookups)) };
  }
}

export async function* xlsxSheets(bytes: Buffer): AsyncGenerator<Sheet> {
  try {
    yield* workbookSheets(bytes);
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = messageOf(error);
    if (cause.startsWith('too many bytes')) throw refused('schedule.false-size');
    throw refused('schedule.damaged', { cause: excerpt(cause, 80).replace(/\.$/, '') });
  }
}
