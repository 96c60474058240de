/** What a column's heading means: those of every schedule here, and the rest as the ranges have them. */
import { fieldColumns, type Meaning, meaning } from '../../core/columns.js';
import { phrase, type Range } from '../../core/index.js';
import { RANGES } from '../../ranges/index.js';
import type { Cell } from '../read/sheet.js';
import { remembering } from '../remember.js';
import { exactly, folded, holding, unitName } from './glossary.js';

/** Whether a figure is for one element, or for all of a row's. */
export type Basis = 'each' | 'total';

export interface Column extends Meaning {
  range: Range;
  /** The rest of the heading, which goes with each cell: "mm", "on site". */
  suffix: string;
  basis?: Basis;
  /** Its heading names two sides, for different kinds of element: "Width/height". */
  either?: boolean;
}

const describes = true;
const [marks, quantities, words, aside] = [meaning('mark'), meaning('quantity'), meaning('words'), meaning('aside')];
/** What "No.", "Amount" and "Unit" are, roles.ts settles by their values. */
const COMMON = [
  marks('mark', 'headings.mark'),
  marks('mark', 'headings.weak-mark', { rank: -1 }),
  marks('mark', 'headings.row-number', { rank: -2 }),
  quantities('quantity', 'headings.quantity'),
  quantities('billed', 'headings.billed'),
  quantities('quantity', 'headings.weak-quantity', { rank: -1 }),
  words('element', 'headings.type', { describes }),
  words('element', 'headings.weak-type', { describes, rank: -1 }),
  meaning('notes')('notes', 'headings.notes', { describes }),
  aside('serial', 'headings.serial'),
  aside('amount', 'headings.amount'),
  aside('units', 'headings.units'),
  quantities('drawn', 'headings.drawn'),
  aside('further', 'headings.further'),
  aside('revision', 'headings.revision'),
  aside('times', 'headings.times'),
  aside('rate', 'headings.rate'),
  aside('price', 'headings.price'),
  aside('other', 'headings.other'),
];

const UNIT = phrase('headings.unit');
const UNIT_ALONE = new RegExp(`^[([]?(${UNIT}|${phrase('headings.count-unit')}|-)\\.?[)\\]]?$`);
export const COUNT_UNIT = exactly('headings.count-unit');
/** Says nothing about how to read the cells. */
const IDLE = new RegExp(`^(?:${phrase('headings.idle')}|${phrase('headings.count-unit')})$`);
const ORDER = /(?<![a-z])[lwbhtd](?: ?[x×*/] ?[lwbhtd]){1,4}(?![a-z])/;
const COMPOUND = new RegExp(`\\b(${phrase('headings.compound')})(?=[a-z]{4})`, 'g');
const [EACH, TOTAL, LOOSE] = [
  holding('headings.each', 'g'),
  holding('headings.total', 'g'),
  holding('headings.loose', 'g'),
];
const PER_PIECE = new RegExp(`/ ?(?:${phrase('headings.count-unit')})(?![a-z\\d])`, 'g');

const SIDES = ['length', 'width', 'height', 'thickness', 'depth'];

const tidy = (text: string): string => text.replace(/[\s_.,:*#?^-]+/g, ' ').trim();
const plain = (heading: string): string => folded(heading.replace(/(?<=[a-z]{3})(?=[A-Z][a-z])|\s+/g, ' '));
const labelPattern = (label: string): string => tidy(plain(label)).replace(/[$()+[\\\]{|}]/g, '\\$&');
const without = (text: string, ...patterns: RegExp[]): string =>
  tidy(patterns.reduce((rest, pattern) => rest.replace(pattern, ' '), text));

/** A heading as the vocabulary spells it. */
export const spelled = (heading: Cell): string => tidy(plain(String(heading).slice(0, 200)).replace(/[()[\]]/g, ' '));

/** The unit in a cell that holds nothing else, as in a row of units under the header. */
export function unitAlone(cell: Cell): string | undefined {
  const unit = UNIT_ALONE.exec(folded(String(cell).slice(0, 20)))?.[1];
  return unit && unitName(unit);
}

/** "Total weight" and "kg/pc". A lifting weight is one element's, even when it is called a total. */
export function basisOf(heading: string): Basis | undefined {
  const text = spelled(heading).replace(COMPOUND, '$1 ');
  if (text.search(EACH) >= 0 || text.search(PER_PIECE) >= 0) return 'each';
  return text.search(TOTAL) >= 0 ? 'total' : undefined;
}

/** Which columns keep their meaning beside such words as "each", "total" and "precast". */
function takes({ gauge, role, sized, key }: Meaning, basis: Basis | undefined): boolean {
  if (role === 'quantity') return basis !== 'each';
  return (
    Boolean(gauge) ||
    role === 'mark' ||
    key === 'element' ||
    (Boolean(sized) && !(key === 'length' && basis === 'total'))
  );
}

function readerOf(range: Range, shared: Meaning[]): (name: string, brackets: string[]) => Column | undefined {
  const { columns, grammar } = range;
  const meanings = [...shared, ...(columns?.headings ?? fieldColumns(grammar.fields, labelPattern))];
  const qualifier = columns?.qualifier ?? '(?!)';

  const any = new RegExp(`^(?:${meanings.map(({ is }) => is).join('|')})$`);
  const patterns = meanings.map(({ is }) => new RegExp(`^(?:${is})$`));
  const tailed = new RegExp(`^(.+?)(?: in| w| /)?(?: |/|(?=°))((?:${qualifier})(?: (?:${UNIT}))?|${UNIT})$`);
  const staged = new RegExp(`^(${qualifier}) (${UNIT})$`);
  const meaningOf = (name: string): Meaning | undefined =>
    any.test(name) ? meanings.find((_, i) => patterns[i]?.test(name)) : undefined;

  return (name, brackets) => {
    const [, head = '', tail = ''] = meaningOf(name) ? [name, name] : (tailed.exec(name) ?? []);
    const key = meaningOf(head)?.key;
    if (!key) return undefined;
    const given = [tail, ...brackets].filter((extra) => !IDLE.test(extra)).map(unitName);
    const [renamed, ...extras] = columns?.rename?.(head, key, given) ?? [head, ...given];
    const own = renamed === undefined ? undefined : meaningOf(renamed);
    // The unit goes next to the number, and a qualifier after both.
    const suffix = extras
      .flatMap((extra) => staged.exec(extra)?.slice(1) ?? [extra])
      .sort((a, b) => Number(unitAlone(b) !== undefined) - Number(unitAlone(a) !== undefined))
      .join(' ');
    // A yes or no can't be narrowed by more words, so such a column is left unused, and named.
    return own && !(own.role === 'flag' && suffix) ? { ...own, range, suffix } : undefined;
  };
}

const READERS = RANGES.map((range, i) => readerOf(range, i ? [] : COMMON));

/** Of two sides in one heading, the one that a request gives first. */
function eitherSide(heading: string): Column[] {
  const [, first = '', second = '', rest = ''] =
    /^([a-z]+)\.? ?(?:\/| (?:or|oder|bzw\.?|of|lub|sau) ) ?([a-z]+)\b(.*)$/.exec(plain(heading)) ?? [];
  const sides = first ? [first, second].map((word) => meaningsOf(word + rest)[0]) : [];
  if (!sides.length || !sides.every((side) => side?.sized && side.role === 'number')) return [];
  const [side] = SIDES.flatMap((key) => sides.find((each) => each?.key === key) ?? []);
  return side ? [{ ...side, either: true }] : [];
}

const meaningsIn = remembering((heading: string): Column[] => {
  const brackets: string[] = [];
  // "L x B x H" gives the order of the sides, and by itself heads a size.
  const order = ORDER.exec(plain(heading))?.[0] ?? '';
  const outside = plain(heading)
    .replace(ORDER, ' ')
    .replace(/[([]([^()[\]]*)[)\]]/g, (_, inside: string) => {
      brackets.push(...inside.split(/[,;] /).map((part) => tidy(part).replace(/^(?:in|w) (?=\w)/, '')));
      return ' ';
    });
  const sides = order.match(/[lwbhtd]/g)?.length;
  const name = sides && (!tidy(outside) || unitAlone(tidy(outside))) ? tidy(`size ${outside}`) : tidy(outside);
  const basis = basisOf(heading);
  // The "pcs" of a count does not make it one element's.
  const basisFor = ({ role }: Meaning): Basis | undefined =>
    role === 'quantity' && name.search(TOTAL) >= 0 ? 'total' : basis;
  const extras = brackets.map((extra) => (unitAlone(extra) ? extra : without(extra, PER_PIECE, EACH, TOTAL, LOOSE)));
  const parted = without(name.replace(COMPOUND, '$1 '), PER_PIECE);
  const names = [name, parted, without(parted, EACH, TOTAL), without(parted, EACH, TOTAL, LOOSE)];
  const meanings = READERS.flatMap((reader) => {
    const exact = reader(name, brackets);
    const loose = names.map((each) => reader(each, extras)).find((column) => column && takes(column, basisFor(column)));
    const column = loose && (!exact || loose.key === exact.key) ? loose : exact;
    return column ? [{ ...column, basis: basisFor(column) }] : [];
  });
  return meanings.length ? meanings : eitherSide(heading);
});

/** What a heading means to each range that knows it, in the order of the ranges. */
export const meaningsOf = (heading: Cell): Column[] =>
  typeof heading !== 'string' || !heading || heading.length > 80 ? [] : meaningsIn(heading === '#' ? 'no' : heading);

/** "W/H" heads one side where its cells are single numbers, and two where they are not. */
export const singleMeanings = (heading: string): Column[] =>
  meaningsOf(heading)[0]?.key === 'size' && eitherSide(heading).length ? eitherSide(heading) : meaningsOf(heading);

export const isFigure = (cell: Cell): boolean => typeof cell === 'number' || /^\d[\d.,]*\D{0,4}$/.test(cell);

/** How many different things a row's cells name, or 0 when it is no header. */
export function headerScore(cells: Cell[]): number {
  const filled = cells.filter((cell) => cell !== '');
  const figures = filled.filter(isFigure).length;
  if (figures > filled.length / 4) return 0;
  const columns = filled.flatMap((cell) => meaningsOf(cell)[0] ?? []);
  if (!columns.some((column) => column.describes)) return 0;
  const keys = new Set(columns.map(({ key }) => key));
  if (filled.length === 1) return /^requests?$/i.test(String(filled[0])) ? 1 : 0;
  return keys.size > 3 || (keys.size > 1 && !figures && keys.size >= filled.length / keys.size) ? keys.size : 0;
}
