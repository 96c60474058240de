/** What a column's heading means: those of every schedule here, and the rest as the ranges have them. */
import { fieldColumns, type Meaning, meaning } from '../core/columns.js';
import { phrase, type Range } from '../core/index.js';
import { RANGES } from '../ranges/index.js';
import type { Cell } from './read/sheet.js';

export interface Column extends Meaning {
  range: Range;
  /** The rest of the heading, which goes with each cell: "mm", "on site". */
  suffix: string;
}

const [weak, describes] = [true, true];
const [marks, quantities, words] = [meaning('mark'), meaning('quantity'), meaning('words')];
const COMMON = [
  marks('mark', 'headings.mark'),
  marks('mark', 'headings.weak-mark', { weak }),
  quantities('quantity', 'headings.quantity'),
  quantities('quantity', 'headings.weak-quantity', { weak }),
  words('element', 'headings.type', { describes }),
  words('element', 'headings.weak-type', { describes, weak }),
  meaning('notes')('notes', 'headings.notes', { describes }),
];

const UNIT = phrase('headings.unit');
const UNIT_ALONE = new RegExp(`^[([]?(${UNIT}|pcs|no|nr|-)\\.?[)\\]]?$`);
/** Says nothing about how to read the cells. */
const IDLE = new RegExp(`^(?:${phrase('headings.idle')})$`);

const tidy = (text: string): string => text.replace(/[\s_.,:*#?^-]+/g, ' ').trim();
const plain = (heading: string): string =>
  heading
    .replace(/[º˚]/g, '°')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(?<=[a-z]{3})(?=[A-Z][a-z])/g, ' ')
    .toLowerCase();
const labelPattern = (label: string): string => tidy(plain(label)).replace(/[$()+[\\\]{|}]/g, '\\$&');

/** The unit in a cell that holds nothing else, as in a row of units under the header. */
export function unitAlone(cell: Cell): string | undefined {
  return UNIT_ALONE.exec(String(cell).slice(0, 20).normalize('NFKC').toLowerCase())?.[1];
}

function readerOf(range: Range, shared: Meaning[]): (name: string, brackets: string[]) => Column | undefined {
  const { columns, grammar } = range;
  const meanings = [...shared, ...(columns?.headings ?? fieldColumns(grammar.fields, labelPattern))];
  const qualifier = columns?.qualifier ?? '(?!)';

  const any = new RegExp(`^(?:${meanings.map(({ is }) => is).join('|')})$`);
  const patterns = meanings.map(({ is }) => new RegExp(`^(?:${is})$`));
  const tailed = new RegExp(`^(.+?)(?: in| /)?(?: |/|(?=°))((?:${qualifier})(?: (?:${UNIT}))?|${UNIT})$`);
  const meaningOf = (name: string): Meaning | undefined =>
    any.test(name) ? meanings.find((_, i) => patterns[i]?.test(name)) : undefined;

  return (name, brackets) => {
    const [, head = '', tail = ''] = meaningOf(name) ? [name, name] : (tailed.exec(name) ?? []);
    const key = meaningOf(head)?.key;
    if (!key) return undefined;
    const given = [tail, ...brackets].filter((extra) => !IDLE.test(extra));
    const [renamed = head, ...extras] = columns?.rename?.(head, key, given) ?? [head, ...given];
    const own = meaningOf(renamed);
    // The unit goes next to the number, and a qualifier after both.
    const suffix = extras
      .flatMap((extra) => new RegExp(`^(${qualifier}) (${UNIT})$`).exec(extra)?.slice(1) ?? [extra])
      .sort((a, b) => Number(unitAlone(b) !== undefined) - Number(unitAlone(a) !== undefined))
      .join(' ');
    // A yes or no can't be narrowed by more words, so such a column is left unused, and named.
    return own && !(own.role === 'flag' && suffix) ? { ...own, range, suffix } : undefined;
  };
}

const READERS = RANGES.map((range, i) => readerOf(range, i ? [] : COMMON));

/** What a heading means to each range that knows it, in the order of the ranges. */
export function meaningsOf(heading: Cell): Column[] {
  if (typeof heading !== 'string' || !heading || heading.length > 80) return [];
  const brackets: string[] = [];
  const name = plain(heading).replace(/[([]([^()[\]]*)[)\]]/g, (_, inside: string) => {
    brackets.push(tidy(inside).replace(/^in (?=\w)/, ''));
    return ' ';
  });
  return READERS.flatMap((reader) => reader(tidy(name), brackets) ?? []);
}

/** How many different things a row's cells name, or 0 when it is no header. */
export function headerScore(cells: Cell[]): number {
  const filled = cells.filter((cell) => cell !== '');
  const figures = filled.filter((cell) => typeof cell === 'number' || /^\d[\d.,]*\D{0,4}$/.test(cell)).length;
  if (figures > filled.length / 4) return 0;
  const columns = filled.flatMap((cell) => meaningsOf(cell)[0] ?? []);
  if (!columns.some((column) => column.describes)) return 0;
  const keys = new Set(columns.map(({ key }) => key));
  if (filled.length === 1) return /^requests?$/i.test(String(filled[0])) ? 1 : 0;
  return keys.size > 3 || (keys.size > 1 && !figures && keys.size >= filled.length / 2) ? keys.size : 0;
}
