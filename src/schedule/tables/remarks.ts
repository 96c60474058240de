/** What a schedule's titles, group headings and footnotes say of its rows: their units, their kind, and what would stop them. */
import { phrase } from '../../core/index.js';
import { rowText, type SheetRow } from '../read/sheet.js';
import { elementIn, stopIn } from '../rows/stops.js';
import { folded, holding, unitName } from './glossary.js';
import { meaningsOf } from './headings.js';
import type { Block } from './layout.js';
import { unitOf } from './units.js';

/** Of each side's key or of `sizes`, and of `weight`. */
export type Units = Record<string, string>;

export const SIZES = 'sizes';
const UNIT = new RegExp(
  `(?<=(?:^|[([,:=]|\\b(?:in|w|are|is)) ?)(${phrase('headings.unit')})(?![\\w/'-])(?! ?\\d)|(?<![\\d.] ?|\\w)([cm]m)\\b`,
  'g',
);
const ELSEWHERE = holding('headings.elsewhere');
const PER_PART = holding('headings.per-part');
const KINDS = ['slab', 'wall', 'beam', 'column', 'stair'];

/** "Lengths in m, thickness in cm, weights in t". Where one thing is given two units, it has none. */
export function unitsIn(texts: string[]): Units {
  const found = new Map<string, Set<string>>();
  for (const text of texts.map(folded)) {
    let from = 0;
    for (const { 0: typed, index } of text.matchAll(UNIT)) {
      const unit = unitName(typed);
      const dimension = unitOf(unit)?.dimension;
      if (typed === 'in' || typed === 'to' || (dimension !== 'length' && dimension !== 'force')) continue;
      const words = text.slice(from, index).match(/[a-z]{4,}/g) ?? [];
      const named = words.flatMap((word) => [word, word.replace(/(?:e?s|e?n|e)$/, '')].flatMap(meaningsOf).slice(0, 1));
      const sides = named.filter(({ sized }) => sized).map(({ key }) => (key === 'size' ? SIZES : key));
      from = index + typed.length;
      for (const key of dimension === 'force' ? ['weight'] : sides.length ? sides : [SIZES])
        found.set(key, (found.get(key) ?? new Set()).add(unit));
    }
  }
  const units = [...found].flatMap(([key, [unit, other]]) => (unit && !other ? [[key, unit] as const] : []));
  // "Lengths in cm" is said of every side, unless another has a unit of its own.
  const [[key, unit] = [], more] = units.filter(([own]) => own !== 'weight');
  return { ...(key === 'length' && unit && !more && { [SIZES]: unit }), ...Object.fromEntries(units) };
}

export const remarksOf = ({ titles, lines }: Block): SheetRow[] => [
  ...titles,
  ...lines.flatMap(({ row, kind }) => (kind === 'remark' ? row : [])),
];

/** The remark that says that quantities are for each floor or house. */
export const perPart = (texts: string[]): string | undefined => texts.find((text) => PER_PART.test(folded(text)));

/** The one kind of element that a title names. */
export function kindIn(text: string): string | undefined {
  const kinds = new Set(
    text
      .slice(0, 200)
      .split(/[^\p{L}]+/u)
      .map((word) => elementIn(word.replace(/(?<=\p{L}{4})(?:liste|lijst|staat)$/iu, ''))),
  );
  const [kind, other] = KINDS.filter((each) => kinds.has(each));
  return other ? undefined : kind;
}

/** What the remarks round a row say of it. */
export interface Setting {
  /** Its kind, for a row that names none, and the remark that gives it. */
  kind?: { element: string; text: string };
  /** Words that stop it. */
  stop?: string;
}

function settingOf(texts: string[]): Setting {
  const text = texts.findLast(kindIn);
  const element = text && kindIn(text);
  const stop = texts.map((each) => (ELSEWHERE.test(folded(each)) ? undefined : stopIn(each))).find(Boolean);
  return { kind: element ? { element, text } : undefined, stop };
}

/**
 * For each line of a block. A remark that names marks speaks of those rows; any other speaks of the rows under it, up to the next
 * that names a kind. The sheet's name, titles and footnotes speak of them all.
 */
export function settingsOf({ titles, lines }: Block, sheet: string, markOf: (row: SheetRow) => string): Setting[] {
  const marks = new Set(lines.flatMap(({ row, kind }) => (kind === 'element' ? markOf(row).toLowerCase() : [])));
  const marksIn = (text: string): string[] =>
    text
      .toLowerCase()
      .split(/[\s,;:()]+|\.(?!\d)/)
      .filter((word) => /\d/.test(word) && /\p{L}/u.test(word) && marks.has(word));
  const named = new Map<string, string | undefined>();
  const general = (rows: SheetRow[]): string[] =>
    rows.map(rowText).filter((text) => {
      const own = marksIn(text);
      for (const mark of own) named.set(mark, named.get(mark) ?? stopIn(text));
      return !own.length;
    });
  const end = lines.findLastIndex(({ kind }) => kind === 'element');
  const footnotes = lines.slice(end + 1).flatMap(({ row, kind }) => (kind === 'remark' ? row : []));
  const [head, foot] = [settingOf([sheet, ...general(titles)]), settingOf(general(footnotes))];
  let group: Setting = {};
  const groups = lines.map(({ row, kind }, at) => {
    const own = kind === 'remark' ? settingOf(general([row])) : {};
    const follows = lines[at - 1]?.kind === 'remark';
    if (own.kind || own.stop)
      group = {
        kind: own.kind ?? (follows ? group.kind : undefined),
        stop: own.stop ?? (follows ? group.stop : undefined),
      };
    return group;
  });
  return lines.map(({ row }, at) => ({
    kind: groups[at]?.kind ?? head.kind,
    stop: named.get(markOf(row).toLowerCase()) ?? groups[at]?.stop ?? head.stop ?? foot.stop,
  }));
}
