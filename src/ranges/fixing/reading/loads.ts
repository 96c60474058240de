/** Loads on a fixing or connector, and whether each is unfactored or a design value. */
import { type Fields, phrase, question, say, type Values } from '../../../core/index.js';
import {
  covers,
  denial,
  is,
  type Measure,
  type RoleSpec,
  type Sheet,
  spanning,
  type Word,
} from '../../../core/reading/index.js';
import { designKey } from '../fields.js';
import { onOneBasis, standingLoads, UNDIRECTED } from './restated.js';

export { UNDIRECTED };

const FORCE = { dimension: 'force', likely: [0, 500], worse: 'high', most: 2 } as const;

/** A load in one direction, with the concepts of its names and of its symbols. */
export const directed = (name: string, symbol = name): Omit<RoleSpec, 'key' | 'doubt'> => ({
  ...FORCE,
  united: 1,
  before: { [symbol]: 7, [name]: 8 },
  after: { [name]: 8 },
  support: { load: 3, 'design-symbol': 3 },
});

export const PER_LENGTH = {
  ...FORCE,
  dimension: 'any',
  united: 1,
  after: { 'per-length': 16 },
  support: { tension: 8, shear: 8 },
  bonus: ({ term }) => (term.sides[0]?.unit?.dimension === 'force' ? 0 : -30),
  doubt: perLength,
} satisfies RoleSpec<never>;

export const LOAD_ROLES: Record<string, RoleSpec<never>> = {
  [UNDIRECTED]: { ...FORCE, united: 1, before: { load: 3.5 }, after: { load: 2 }, vague: true },
  perLength: PER_LENGTH,
  perArea: { dimension: 'pressure', likely: [0, 500], united: 3, doubt: perLength },
};

function perLength(words: string): ReturnType<typeof question<never>> {
  return question('fixing.per-length', { words }, { unread: '' });
}

interface Basis {
  term: Word;
  design: boolean;
  /** The bare word "design", which is also a verb and a noun. */
  loose: boolean;
}

/** "Includes the 1.5" and "1.35G + 1.5Q" make a design load only when they are said of the load itself. */
function isOfLoad(sheet: Sheet, term: Word): boolean {
  if (sheet.sentenceOf(term).some((each) => is(each, 'hedge'))) return false;
  const lead = sheet.terms
    .slice(0, term.index)
    .findLast(
      (each) => !is(each, 'pause', 'paren', 'stop', 'determiner') && !/^(?:that|this|which|it)$/.test(each.text),
    );
  if (is(term, 'combination')) return /^(?:from|under)$/.test(lead?.text ?? '');
  return lead?.kind === 'amount' || is(lead, 'tension', 'shear', 'load');
}

function basesIn(sheet: Sheet): Basis[] {
  return sheet.words('basis').flatMap((term) => {
    const [before, next] = [sheet.terms[term.index - 1], sheet.terms[term.index + 1]];
    const loose = term.text === 'design';
    const isVerb =
      loose &&
      (is(next, 'thing', 'named') ||
        /^(?:an?|the|it|me|us|for|this|that|please|pls|some)$/.test(next?.text ?? '') ||
        (next?.kind === 'amount' && /^(?:please|to|you|)$/.test(before?.text ?? '')));
    // "No idea if it is factored" calls for the load factor.
    const unsure = sheet.terms
      .slice(Math.max(1, term.index - 8), term.index)
      .some(
        (each) =>
          /^(?:if|whether)$/.test(each.text) &&
          each.clause === term.clause &&
          is(sheet.terms[each.index - 1], 'doubting'),
      );
    if (is(term, 'with-factor', 'combination') && !isOfLoad(sheet, term)) return [{ term, loose, design: false }];
    return isVerb ? [] : [{ term, loose, design: is(term, 'design-basis') && !denial(sheet, term) && !unsure }];
  });
}

/** The ULS of "was 20 kN ULS, now 13 kN" went with the old figure. */
function isOfOldLoad(sheet: Sheet, loads: Measure[], { term, design }: Basis): boolean {
  const figure = ([-1, 1] as const)
    .map((step) => sheet.beside(term, step, 'tension', 'shear', 'load', 'paren', 'being', 'of', 'each', 'total'))
    .find((each) => each?.kind === 'amount');
  if (!design || !figure || !loads.length || loads.some((load) => load.term === figure)) return false;
  return sheet.terms.some(
    (each) => is(each, 'was', 'believed') && each.clause === figure.clause && each.index < figure.index,
  );
}

/** Of two words about one load, the later stands if it corrects the other: "I thought it was SLS but it's factored". */
function corrected(sheet: Sheet, loads: Measure[], words: Basis[]): Basis[] {
  const [[load, other], [first, last, third]] = [loads, words];
  if (!load || other || !first || !last || third || last.loose || last.term.start < load.end) return words;
  const gap = sheet.between(first.term, last.term);
  const believed = sheet.sentenceOf(first.term).some((term) => is(term, 'believed') && term.index < first.term.index);
  const turned = gap.some((term) => is(term, 'correction') || (believed && is(term, 'but')));
  const hedged = [...gap, ...sheet.sentenceOf(last.term)].some((term) => is(term, 'or', 'doubting', 'hedge', 'asking'));
  const stated = is(sheet.beside(last.term, -1, 'determiner'), 'being', 'correction');
  if (!turned || first.design === last.design || (last.design && (hedged || !stated))) return words;
  sheet.note(phrase('reading.old-value', { words: sheet.quote(first.term) }));
  return [last];
}

/** Whether each load is a design value: by the word that touches it, or else by one about them all. Undefined when that is unclear. */
function assign(sheet: Sheet, loads: Measure[], words: Basis[]): Map<Measure, boolean> | undefined {
  const own = new Map<Measure, boolean>();
  for (const load of loads) if (load.cues.some((cue) => is(cue, 'design-symbol'))) own.set(load, true);
  const general: boolean[] = [];
  const touches = (load: Measure, term: Word, ...between: string[]): boolean =>
    sheet.between(load, term).every((each) => is(each, ...between) && !is(each, 'pause', 'stop'));
  for (const { term, design, loose } of words) {
    const plural = is(term, 'all-loads');
    const inside = loads.find((load) => covers(load, term));
    const next = loads.find(
      (load) => load.start >= term.end && touches(load, term, 'qualifier', ...(loose ? [] : ['link', 'tie'])),
    );
    const previous = loads.findLast(
      (load) => load.end <= term.start && touches(load, term, 'paren', 'qualifier') && !own.has(load),
    );
    const trailing =
      is(sheet.terms[term.index - 1], 'paren') ||
      (next && words.some((other) => other.term.start >= next.end && touches(next, other.term, 'paren')));
    if (!inside && next && previous && !trailing && !loose && !plural && design) return undefined;
    // A word after the last of several loads, with no other like it, is about them all.
    const last =
      previous && !next && words.length === 1 && loads.length > 1 && is(sheet.terms[term.index - 1], 'paren', 'each');
    const load = plural || last ? undefined : (inside ?? (previous && trailing ? previous : (next ?? previous)));
    // Of two words that disagree, the one that calls for the load factor wins.
    if (load) own.set(load, design && own.get(load) !== false);
    else if (!loose) general.push(design);
    if (next && previous && !inside && !design && !plural) own.set(previous, false);
  }
  if (general.length) for (const load of loads) if (!own.has(load)) own.set(load, general.every(Boolean));
  return own;
}

export interface Loading {
  fields: Fields;
  /** Roles, which are also the fields of unfactored loads. */
  directions: string[];
  /** The field for a load that comes with no direction and revises none. */
  undirected: string;
  /** Whether a message may correct its load's basis. Otherwise the two words are weighed as they stand. */
  correctable?: boolean;
}

export function placeLoads(sheet: Sheet, { fields, directions, undirected, correctable }: Loading): void {
  const keys = [...new Set([...directions, undirected])];
  const bases = basesIn(sheet);
  const loads = standingLoads(sheet, sheet.take(...directions, UNDIRECTED).slice(0, 24));
  const words = bases.filter((basis) => !isOfOldLoad(sheet, loads, basis));
  const wordsOf = (key: string, value: number): string => (fields[key] ? say(fields[key], value) : '');
  const held = (values: Values, key: string): number | undefined =>
    (values[key] ?? values[designKey(key)]) as number | undefined;
  const earlier = keys.filter((key) => held(sheet.earlier, key) !== undefined);
  // "Those are design loads" is about the loads that are there already.
  for (const { term, design, loose } of loads.length ? [] : words)
    for (const key of loose && sheet.terms.length > 2 ? [] : earlier)
      sheet.set(design ? designKey(key) : key, held(sheet.earlier, key) ?? null, term);

  const own = assign(sheet, loads, correctable ? corrected(sheet, loads, words) : words);
  if (!own) {
    sheet.ask(question('fixing.basis', {}, { keys: keys.flatMap((key) => [key, designKey(key)]) }), spanning(...loads));
    return;
  }
  // The unit may be given once for all: "tension 5, shear 8, both kN".
  const unit = sheet.terms.filter((term) => term.text === 'kn');
  if (loads.some(({ term }) => !term.sides[0]?.unit)) sheet.use(...unit);
  const inKN = unit.length > 0 || sheet.terms.some(({ sides }) => sides[0]?.unit?.name === 'kN');
  const given = new Map<string, string>();
  const stated = onOneBasis(sheet, loads, own);
  for (const load of stated) {
    const { value, role, term, cues } = load;
    const quoted = sheet.quote(load);
    const keyFor = (key: string): string => (own.get(load) ? designKey(key) : key);
    const aimless = role === UNDIRECTED;
    const direction = aimless ? (earlier[0] ?? undirected) : role;
    const [key, both] = [keyFor(direction), [direction, designKey(direction)]];
    if (/^(?:and )?(?:also|plus|add)\b/i.test(sheet.source.text) && earlier.some((each) => aimless || each === role)) {
      sheet.ask(question('fixing.further', { words: quoted }, { unread: '' }), load);
    } else if (aimless && (stated.some((other) => other.role !== UNDIRECTED) || earlier.length > 1)) {
      const choices = directions.map((each) => {
        // A load that this message already gives in that direction is added to, not replaced.
        const sum = value + (loads.find((other) => other.role === each)?.value ?? 0);
        return {
          label: wordsOf(keyFor(each), sum),
          say: wordsOf(keyFor(each), sum),
          changes: { [keyFor(each)]: sum },
          match: `^${each}$`,
        };
      });
      sheet.ask(question('fixing.direction', { words: quoted }, { choices, unread: '' }), load);
    } else if (
      value &&
      !term.sides[0]?.unit &&
      !cues.some((cue) => is(cue, 'N', 'V', 'symbolic')) &&
      !inKN &&
      !earlier.length
    ) {
      // Engineers' symbols come in kN. A plain word's number might be tonnes.
      const choices = ['kN', 't', 'kg'].map((unit) => ({
        label: `${value} ${unit}`,
        say: wordsOf(key, value).replace(/kN$/, unit),
        match: unit === 't' ? '^t(on(ne)?s?)?$' : `^${unit}$`,
      }));
      sheet.ask(question('reading.unit', { words: quoted }, { keys: both, choices }), load);
    } else {
      if ((given.get(direction) ?? key) !== key)
        sheet.ask(question('fixing.twice', { words: quoted }, { keys: both }), load);
      given.set(direction, key);
      const amongDesign = designKey(direction) in sheet.earlier || [...own.values()].includes(true);
      const note =
        !own.has(load) && amongDesign
          ? phrase('fixing.unfactored', { words: quoted, instead: wordsOf(designKey(direction), value) })
          : undefined;
      sheet.set(key, value, load, { note });
    }
  }
}
