/** Replies that say how a schedule's columns are to be read: "column F is the quantity", "sizes are cm". */
import { folded } from './glossary.js';
import { type Basis, basisOf, meaningsOf, spelled, unitAlone } from './headings.js';
import { type Cell, columnLetter } from './read/sheet.js';
import { SIZES } from './remarks.js';
import type { TableColumn } from './roles.js';
import { unitAndRest, unitOf } from './units.js';

export interface ColumnCorrection {
  /** A letter, a number or a heading. */
  column?: string;
  /** The heading that it is to be read by. An empty one takes it out. */
  heading?: string;
  /** Without `column`: the keys of the columns that it is about. */
  keys?: string[];
  unit?: string;
  basis?: Basis;
  /** Set once it has met a column. */
  met?: boolean;
}

const NAMED = String.raw`(?:the )?col(?:umn)?\.? (?:headed )?"?([^"]+?)"?|(?:the )?"?([^"]+?)"? col(?:umn)?|"([^"]+)"`;
const IS = `(?: (?:is|are|holds|has|gives|shows|means|contains|should be)|'s| ?[=:])(?: (?:really|actually|all|given))*`;
const THE = '(?:the |our |an? |all )*';
const form = (source: string): RegExp => new RegExp(`^${source}$`);
/** Each has the column first and its meaning last, or `back` the other way round. */
const FORMS: { pattern: RegExp; back?: boolean }[] = [
  { pattern: form(`(?:${NAMED})${IS} ?${THE}(.+)`) },
  { pattern: form(`(?:use|take|read|treat) (?:${NAMED}|(.+?)) (?:for|as) ${THE}(.+)`) },
  { pattern: form(`(?:take |get |read )?${THE}(.+?)(?:${IS}| comes?)? (?:in |from |under )?(?:${NAMED})`), back: true },
  { pattern: form(`(?:the )?(.+?)${IS} ${THE}(.+)`) },
];
const IGNORED = form(
  `(?:(?:ignore|skip|drop|forget|leave out|don'?t use|do not use) (?:${NAMED})|(?:${NAMED})(?: is not| isn'?t) ${THE}[a-z ]+)`,
);
const SCALE = form(`${THE}(.*?)(?:${IS}|'re)?(?: all)?(?:^| )(?:in )?(\\S+)`);
const BASIS = form(`${THE}(.+?)${IS} (?:for |the |a |whole )*(.+)`);
const EVERYTHING = /^(?:|it|its|they|these|those|everything|all|units?|numbers|figures|measurements|sides)$/;

const parts = (match: RegExpExecArray | null): string[] => match?.slice(1).filter((part) => part !== undefined) ?? [];
const singular = (word: string): string =>
  meaningsOf(word).length
    ? word
    : word.replace(/e?s$/, (end) => (meaningsOf(word.slice(0, -1)).length ? end.slice(0, -1) : ''));

/** What "lengths and widths" or "column C" stands for. */
function subjectOf(words: string): Pick<ColumnCorrection, 'column' | 'keys'> | undefined {
  const [column] = parts(form(`(?:${NAMED})`).exec(words));
  if (column) return { column };
  if (EVERYTHING.test(words)) return { keys: [SIZES] };
  const meanings = words.split(/ and (?:the )?|, /).map((word) => meaningsOf(singular(word))[0]);
  if (!meanings.every((meaning) => meaning?.sized || meaning?.gauge)) return undefined;
  return { keys: meanings.map((meaning) => (meaning?.key === 'size' ? SIZES : (meaning?.key ?? ''))) };
}

function scaleIn(text: string): ColumnCorrection | undefined {
  const [subject = '', last = ''] = SCALE.exec(text)?.slice(1) ?? [];
  const unit = unitOf(unitAlone(last) ?? last)?.dimension ? (unitAlone(last) ?? last) : undefined;
  const scaled = unit && !/^(?:to|in|\W+)$/.test(last) && subjectOf(subject);
  if (scaled)
    return {
      ...scaled,
      ...(unitOf(unit)?.dimension === 'force' && scaled.keys?.[0] === SIZES && { keys: ['weight'] }),
      unit,
    };
  const [what = '', how = ''] = parts(BASIS.exec(text));
  const basis = /^(?:line|row)s?$|^per (?:line|row)$/.test(how) ? 'total' : how.split(' ').length < 4 && basisOf(how);
  const based = basis && !meaningsOf(how).some(({ role }) => role !== 'aside') && subjectOf(what);
  return based && based.keys?.[0] !== SIZES ? { ...based, basis } : undefined;
}

/** Undefined when the clause is about something else. */
export function columnCorrectionIn(clause: string): ColumnCorrection | undefined {
  const text = folded(clause)
    .replace(/[“”]/g, '"')
    .replace(/’/g, "'")
    .replace(/,? not (?:in |the )?\S+$/, (tail) => (/ is not/.test(clause) ? tail : ''));
  const [ignored] = parts(IGNORED.exec(text));
  if (ignored && !/^[a-z]+-?\d/.test(ignored)) return { column: ignored, heading: '' };
  const scale = scaleIn(text);
  if (scale) return scale;
  for (const { pattern, back } of FORMS) {
    const found = parts(pattern.exec(text));
    const [column, meaning = ''] = back ? found.reverse() : found;
    const heading = singular(meaning.replace(/^(?:how many|number|amount|total number)$/, 'nos').replace(/ies$/, 'y'));
    if (
      column &&
      meaningsOf(heading).length &&
      !/^(?:all|they|it|these)\b|\d/.test(pattern === FORMS.at(-1)?.pattern ? column : '')
    )
      return { column, heading };
  }
  return undefined;
}

/** A letter is a column's place before it is a heading, as the summary gives the places. */
function placeOf(column: string, headings: Cell[]): number {
  const places = [...headings.keys(), headings.length];
  const lettered = places.find((at) => columnLetter(at).toLowerCase() === column || String(at + 1) === column);
  const whole = headings.findIndex((heading) => spelled(heading) === spelled(column));
  return (
    lettered ??
    (whole >= 0 ? whole : headings.findIndex((heading) => spelled(heading).startsWith(`${spelled(column)} `)))
  );
}

/** By column, the headings that people gave. A later correction replaces an earlier one for the same column or the same role. */
export function toldColumns(corrections: ColumnCorrection[], headings: Cell[]): Map<number, string> {
  const told = new Map<number, string>();
  const roleOf = (heading: string): string | undefined => meaningsOf(heading)[0]?.key.replace('billed', 'quantity');
  for (const correction of corrections) {
    const { column, heading } = correction;
    const at = column === undefined || heading === undefined ? -1 : placeOf(column, headings);
    if (at < 0 || heading === undefined) continue;
    for (const [other, own] of told) if (heading && roleOf(own) === roleOf(heading)) told.delete(other);
    told.set(at, heading);
    correction.met = true;
  }
  return told;
}

/** A unit that someone gives replaces that of a heading or a title, but not one that is written in a cell. */
export function toldUnits(corrections: ColumnCorrection[], columns: TableColumn[]): TableColumn[] {
  const headings = Array.from(
    { length: (columns.at(-1)?.index ?? 0) + 1 },
    (_, at) => columns.find(({ index }) => index === at)?.heading ?? '',
  );
  return columns.map((column) => {
    const own = { ...column };
    for (const correction of corrections) {
      const { keys = [], unit, basis = own.basis, heading } = correction;
      const named = correction.column !== undefined && placeOf(correction.column, headings) === own.index;
      const meant = named || keys.includes(own.key) || (own.sized && keys.includes(SIZES));
      if (heading !== undefined || !meant || !(own.role === 'number' || own.sized)) continue;
      correction.met = true;
      const suffix = unit ? `${unit} ${unitAndRest(own.suffix)[1]}`.trim() : own.suffix;
      Object.assign(own, { suffix, basis, source: 'schedule.from-reply' });
    }
    return own;
  });
}
