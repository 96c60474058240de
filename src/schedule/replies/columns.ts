/** Clauses that say how a schedule's columns are to be read: "column F is the quantity", "sizes are cm". */

import { columnLetter } from '../read/sheet.js';
import { folded } from '../tables/glossary.js';
import { type Basis, basisOf, type Column, meaningsOf, spelled, unitAlone } from '../tables/headings.js';
import { SIZES } from '../tables/remarks.js';
import { unitOf } from '../tables/units.js';
import { type Clause, cue, has } from './clauses.js';

export interface ColumnCorrection {
  /** Its letter. */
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

/** What a clause mentions, or has carried on from those before it. */
interface Mentions {
  columns: string[];
  roles: { heading: string; meaning: Column }[];
  /** What is left without the columns. */
  rest: string;
}

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const COLUMN = 'col(?:umn)?s?';
const LETTERED = new RegExp(
  `\\b${COLUMN} (?:([a-z]{1,2})(?<!\\b(?:is|in|of|to|as|it|at|on|so))|(\\d{1,3}))(?![\\w'/-])`,
  'gi',
);
const PLACED = new RegExp(`\\b(?:(\\d+)(?:st|nd|rd|th)|(${ORDINALS.join('|')}|last)) ${COLUMN}\\b`, 'gi');
/** "I" and "A" are words, unless they stand alone or a verb follows that they could not have. */
const CAPITAL =
  /(?<![\w'/-]|\d ?|\b(?:rev|block|type|grid|mark|zone|plan) )(?:[B-HJ-Z]|[AI](?=$| (?:is|=|holds|has)\b))(?![\w/-]| ?=? ?\d)/g;
const FIGURE = /(?<![\p{L}\d])\d/u;
const ROLES = ['mark', 'quantity', 'number', 'words', 'notes'];
/** Headings that are everyday words too. */
const EVERYDAY =
  /^(?:make|off|no|name|item|piece|ref|text|details|element|kind|long|high|deep|wide|thick|total|required|request|concrete|form|crane|points?|going|rise|size|dim\w*|art|tip|cant|lat|\w)s?$/;

function columnsIn(text: string, headings: string[]): Pick<Mentions, 'columns' | 'rest'> {
  const columns: string[] = [];
  const take = (at: number | string): string => {
    columns.push(typeof at === 'number' ? columnLetter(Math.max(0, at)) : at.toUpperCase());
    return ' ';
  };
  let rest = text
    .replace(LETTERED, (_, letter?: string, number?: string) => take(letter ?? Number(number) - 1))
    .replace(PLACED, (_, number?: string, word = '') =>
      take(number ? Number(number) - 1 : word === 'last' ? headings.length - 1 : ORDINALS.indexOf(word.toLowerCase())),
    );
  // A heading names its column where it is quoted, is called a column, leads the clause, or means nothing to us.
  const named = [...headings.entries()].sort((a, b) => b[1].length - a[1].length);
  for (const [at, heading] of named) {
    for (const name of new Set([heading, heading.replace(/ ?[([].*/, '')].filter((each) => each.length > 1))) {
      const own = name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
      const loose = meaningsOf(heading).length
        ? `^(?:the )?${own}(?= ?(?:=|is |means ))`
        : `(?<!\\w|the (?:whole )?)${own}(?!\\w)`;
      rest = rest.replace(
        new RegExp(`"${own}"(?: ${COLUMN}\\b)?|(?<!\\w)${own} ${COLUMN}\\b|\\b${COLUMN} ${own}(?!\\w)|${loose}`, 'i'),
        () => take(at),
      );
    }
  }
  const within = (letter: string): string => (letter.charCodeAt(0) - 65 <= headings.length ? take(letter) : letter);
  rest = rest.replace(/^[b-hj-z](?= ?(?:=|is )\D)/, (letter) => letter.toUpperCase()).replace(CAPITAL, within);
  return { columns: [...new Set(columns)], rest };
}

/** The longest headings among the words, but for one that is denied. */
function rolesIn(text: string): Mentions['roles'] {
  const words = spelled(text.replace(cue('corrections.counting', 'gi'), ' pcs ')).split(/[^\p{L}\d']+/u);
  const roles: Mentions['roles'] = [];
  for (let at = 0; at < words.length; at++) {
    for (let end = Math.min(at + 3, words.length); end > at; end--) {
      const typed = words.slice(at, end).join(' ');
      const heading =
        [typed, typed.replace(/e?s$/, ''), typed.replace(/s$/, '')].find((each) => meaningsOf(each).length) ?? '';
      const [meaning] = meaningsOf(heading);
      if (
        !meaning ||
        meaning.key === 'drawn' ||
        meaning.rank === -2 ||
        !ROLES.includes(meaning.role) ||
        EVERYDAY.test(typed) ||
        /^(?:the|of|all) /.test(typed)
      )
        continue;
      if (!has(words.slice(Math.max(0, at - 2), at).join(' '), 'corrections.denying')) roles.push({ heading, meaning });
      at = end - 1;
      break;
    }
  }
  return roles;
}

/** "In" is a unit only when it is spelled out, and "m" or "t" only where the clause ends or "in" comes before it. */
function unitsIn(text: string): string[] {
  const words = folded(text)
    .split(/[^a-z\d']+/)
    .filter(Boolean);
  return words.flatMap((word, at) => {
    const unit = unitAlone(word) ?? word;
    const stands =
      word.length > 1
        ? !/^(?:in|to|n|te|mil|mill|foot|pound|ins)$/.test(word)
        : at === words.length - 1 || words[at - 1] === 'in';
    const denied = has(words.slice(Math.max(0, at - 2), at).join(' '), 'corrections.denying');
    const { dimension = '', name = '' } = (stands && !denied && unitOf(unit)) || {};
    return ['length', 'force', 'volume'].includes(dimension) ? (unitAlone(word) ?? name.replace(/^in$/, 'inches')) : [];
  });
}

function correctionsIn({ columns, roles, rest }: Mentions, previous: string[]): ColumnCorrection[] {
  const [units, basis] = [
    unitsIn(rest),
    /\b(?:line|row)s?$/i.test(rest) ? 'total' : basisOf(rest.replace(/\ball\b/gi, '')),
  ];
  const [role] = roles;
  const measures = roles.filter(({ meaning }) => meaning.sized || meaning.gauge);
  const keys = measures.map(({ meaning }) => meaning.key);
  if (has(rest, 'corrections.ignoring')) {
    const meant = columns.length || keys.length ? columns : /\b(?:it|that)\b/i.test(rest) ? previous : [];
    return meant.length
      ? meant.map((column) => ({ column, heading: '' }))
      : keys.length && measures.every(({ meaning }) => meaning.gauge)
        ? [{ keys, heading: '' }]
        : [];
  }
  const [column] = columns.length
    ? columns
    : role && /^(?:it|that|this|which|they|those)(?:'?s|'re)?\b/i.test(rest.trim())
      ? previous
      : [];
  const scale = { unit: units[0], basis: role?.meaning.gauge || !role ? basis : undefined };
  if (column && role && columns.length < 2)
    return [{ column, heading: role.heading }, ...(scale.unit || scale.basis ? [{ column, ...scale }] : [])];
  if (columns.length && columns.length === roles.length)
    return columns.map((own, i) => ({ column: own, heading: roles[i]?.heading }));
  if (columns.length) return scale.unit || scale.basis ? columns.map((own) => ({ column: own, ...scale })) : [];
  const wide = has(rest, 'corrections.sizes') || !rest.replace(/\b(?:in|are|is|\w{1,11}$)/gi, '').trim();
  if (!units.length)
    return basis && measures.length && measures.every(({ meaning }) => meaning.gauge) ? [{ keys, basis }] : [];
  return units.flatMap((unit): ColumnCorrection[] => {
    const isLength = unitOf(unit)?.dimension === 'length';
    const own = measures.filter(({ meaning }) => Boolean(meaning.sized) === isLength).map(({ meaning }) => meaning.key);
    if (own.length)
      return [
        { keys: own.map((key) => (key === 'size' ? SIZES : key)), unit, basis: isLength ? undefined : scale.basis },
      ];
    return wide ? [{ keys: [isLength ? SIZES : 'weight'], unit }] : [];
  });
}

/** The corrections of columns among the clauses, and the clauses that are about something else. */
export function sortColumns(
  clauses: Clause[],
  headings: string[],
): { columns: ColumnCorrection[]; rest: Clause[]; mentioned: boolean } {
  const [columns, rest]: [ColumnCorrection[], Clause[]] = [[], []];
  let [listed, previous]: [string, string[]] = ['', []];
  let mentioned = false;
  for (const [i, clause] of clauses.entries()) {
    const text = `${listed} ${clause.text}`.trim();
    const found = columnsIn(text, headings);
    const mentions = { ...found, roles: rolesIn(found.rest) };
    // "C, D and E are in cm" and "length and width are in m" are lists, which go on in the next clause.
    const isItem =
      /^(?:the |cols? |columns? )?\w+$/i.test(clause.text) &&
      (found.columns.length || mentions.roles.length) &&
      !unitsIn(text).length;
    listed = isItem && clauses[i + 1]?.sentence === clause.sentence ? text : '';
    if (listed) continue;
    const unitOnly =
      !found.columns.length &&
      !mentions.roles.length &&
      /^(?:in )?\w+(?: as usual)?$/i.test(text) &&
      columns.at(-1)?.unit;
    const own =
      FIGURE.test(found.rest) || clause.musing
        ? []
        : correctionsIn(unitOnly ? { ...mentions, rest: `all ${text}` } : mentions, previous);
    columns.push(...own);
    const about = found.columns.length > 0 && !FIGURE.test(found.rest);
    mentioned ||= about;
    if (about || own.length) previous = own.length ? [] : found.columns;
    if (!own.length) rest.push({ ...clause, text });
  }
  return { columns, rest, mentioned };
}
