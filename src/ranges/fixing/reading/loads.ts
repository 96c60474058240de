/** Loads on a fixing or connector, and whether each is unfactored or a design value. */

import { question } from '../../../core/doubt.js';
import { type Fields, say } from '../../../core/inputs.js';
import { type Measure, measures } from '../../../core/reading/measures.js';
import type { Fact, Recogniser, Scan, Span } from '../../../core/reading/scan.js';
import { negation } from '../../../core/reading/words.js';
import { QUANTITY, toQuantity } from '../../../language/quantity.js';
import { phrase } from '../../../prompts.js';
import { designKey } from '../fields.js';

export interface Direction {
  key: string;
  /** A regular expression for its names, which may stand before or after the number. */
  words: string;
  /** One for its symbols, which stand before it. */
  symbols?: string;
}

interface Basis extends Span {
  design: boolean;
  /** "design loads": it is about them all, wherever it stands. */
  plural: boolean;
  /** The bare word "design", which is also a verb and a noun. */
  loose: boolean;
}

export const TENSION = 'tension|tensile|pull(?:[ -]?out|ing|s)?|up[ -]?lift|axial|withdrawal';
export const SHEAR = 'shear(?:ing)?|sheer|lateral(?:ly)?|sideways|transverse';
/** "Lift" is also a place where things get bolted, and "up-lift" is a load. */
export const LIFTING =
  '(?<!up[ -])lift(?:ed|ing|ers?)?(?![ -](?:shaft|pit|guide|door|car|motor))|hoist(?:ed|ing)?|slings?|de-?mou?ld\\w*|cran(?:ing|ed)';

/** The key of a load whose direction was not given. */
export const UNDIRECTED = 'load';

const BASIS =
  /\b(?:to be factored|needs? factoring|(design|factored|uls|ultimate(?: limit state)?)|un-?factored|service(?! ?class)|sls|working|characteristic(?! density)|swl|nominal)\b(?: (load|force|value|action)(s)?\b)?/g;
const OPENING = /(?:^|please |to |you )$/;
const OBJECT = /^ (?:§|(?:an?|the|it|me|us|for|this|that|please|pls|one|some|bolts?|through|fixings?|anchors?)\b)/;
const DESIGN_SYMBOL = /(?<![a-z])(?:[nvf][\d/ ,tv]*[es]d|f[\d/]+[ ,]?d)(?![a-z])/;
const ANY_QUANTITY = new RegExp(QUANTITY, 'g');
const FORCE = '(?:[ -](?:load(?:ing)?|force)s?)?';

/** Blanks the words, so that a number and its label become neighbours in "8 kN design tension". */
function bases(scan: Scan): Basis[] {
  const found: Basis[] = [];
  scan.take(
    BASIS,
    ([text, design, noun, plural], word) => {
      const denied = negation(scan, word);
      if (denied) scan.claim(denied, ' ');
      const isVerb =
        text === 'design' &&
        (scan.after(word.end, OBJECT) || (scan.before(word.start, OPENING) && scan.after(word.end, /^ \d/)));
      if (!isVerb)
        found.push({
          ...(denied ?? word),
          design: Boolean(design) && !denied,
          plural: Boolean(plural),
          loose: design === 'design' && !noun,
        });
    },
    ' ',
  );
  return found;
}

/** The loads that each word is about: the one that it touches, or else all of them. Undefined when that is unclear. */
function assign(scan: Scan, loads: Fact[], words: Basis[]): Map<Fact, boolean> | undefined {
  const text = scan.text.toLowerCase();
  const joins = (from: number, to: number, gap: RegExp): boolean => from <= to && gap.test(scan.rest.slice(from, to));
  const own = new Map<Fact, boolean>();
  for (const load of loads) if (DESIGN_SYMBOL.test(text.slice(load.start, load.end))) own.set(load, true);
  const general: boolean[] = [];
  for (const word of words) {
    const inside = loads.find((load) => load.start <= word.start && word.end <= load.end);
    const next = loads.find((load) => joins(word.end, load.start, word.loose ? /^ *$/ : /^(?:[ =:]|of|is)*$/));
    const previous = loads.find((load) => joins(load.end, word.start, /^[ (]*$/) && !own.has(load));
    const trailing =
      /\( ?$/.test(text.slice(0, word.start)) ||
      (next && words.some((other) => joins(next.end, other.start, /^[ (]*$/)));
    if (!inside && next && previous && !trailing && !word.loose && !word.plural && word.design) return undefined;
    const load = word.plural ? undefined : (inside ?? (previous && trailing ? previous : (next ?? previous)));
    // Of two words that disagree, the one that calls for the load factor wins.
    if (load) own.set(load, word.design && own.get(load) !== false);
    else if (!word.loose) general.push(word.design);
    if (next && previous && !inside && !word.design && !word.plural) own.set(previous, false);
  }
  if (general.length) for (const load of loads) if (!own.has(load)) own.set(load, general.every(Boolean));
  return own;
}

const PER_LENGTH = /\d[\d.,]* ?(?:kn|kg|t)(?: [a-z]+)?(?: ?\/ ?| per )(?:m[2]?|met(?:re|er)|lm|ft|foot)\b/g;
const PER_PIECE =
  /(?<=[a-z] ?)\/ ?(?:(?:bolt|anchor|fixing|connector)\b|§+)|(?<=(?:kn|tension|shear|pull|uplift) )(?:an? (?:bolt|anchor)|ea)\b|\bon (?:every|the (?:worst|most loaded)) (?:(?:bolt|anchor|connector)\b|§+)/g;

/** A load "per" something is not the total on the fixing. */
export const loadsPer: Recogniser = (scan) => {
  scan.take(PER_LENGTH, (_, span) =>
    scan.doubts.push(question('fixing.per-length', { words: scan.quote(span) }, { unread: '' })),
  );
  scan.take(PER_PIECE, (_, span) => scan.set('each', true, span), ' ');
};

export interface LoadGrammar {
  fields: Fields;
  directions: Direction[];
  /** The other measures. They are read in the same pass, so that "edge 100 shear 5 kN" binds from the left. */
  others: Measure[];
  /** The field for a load that comes with no direction and revises none. */
  undirected: string;
}

export function loadsAndMeasures({ fields, directions, others, undirected }: LoadGrammar): Recogniser {
  const keys = [...new Set([...directions.map(({ key }) => key), undirected])];
  const measure = measures([
    ...directions.map(
      ({ key, words, symbols }): Measure => ({
        key,
        dimension: 'force',
        before: `(?:${words})${FORCE}${symbols ? `|(?:(?:${words})${FORCE} +)?(?:${symbols})` : ''}`,
        after: `(?:(?:load|force) +)?(?:(?:in|of) +)?(?:${words})${FORCE}`,
      }),
    ),
    { key: UNDIRECTED, dimension: 'force', byUnit: true },
    ...others,
  ]);
  const wordsOf = (key: string, value: number): string => (fields[key] ? say(fields[key], value) : '');

  return (scan) => {
    const words = bases(scan);
    measure(scan);
    const facts = scan.withdraw(...keys, UNDIRECTED);
    const loads = facts.filter(({ value }) => value !== null);
    scan.facts.push(...facts.filter(({ value }) => value === null));
    const earlier = keys.flatMap((key) => {
      const value = scan.earlier[key] ?? scan.earlier[designKey(key)];
      return typeof value === 'number' ? [{ key, value }] : [];
    });
    if (!loads.length) {
      // "Those are design loads" is about the loads that are there already.
      for (const word of words.filter(({ loose }) => !loose || /^\W*design\W*$/i.test(scan.text)))
        for (const { key, value } of earlier) scan.set(word.design ? designKey(key) : key, value, word);
      return;
    }

    const own = assign(scan, loads, words);
    const allKeys = keys.flatMap((key) => [key, designKey(key)]);
    if (!own) scan.doubts.push(question('fixing.basis', {}, { keys: allKeys }));
    const given = new Map<string, string>();
    for (const load of own ? loads : []) {
      const [value, quoted] = [Number(load.value), scan.quote(load)];
      const keyFor = (key: string): string => (own?.get(load) ? designKey(key) : key);
      const aimless = load.key === UNDIRECTED;
      if (
        /^\W*(?:and )?(?:also|plus|add)\b/i.test(scan.text) &&
        earlier.some(({ key }) => aimless || key === load.key)
      ) {
        scan.doubts.push(question('fixing.further', { words: quoted }, { unread: '' }));
        continue;
      }
      if (aimless && (loads.some(({ key }) => key !== UNDIRECTED) || earlier.length > 1)) {
        const choices = directions.map(({ key }) => {
          // A load that this message already gives in that direction is added to, not replaced.
          const words = wordsOf(keyFor(key), value + Number(loads.find((other) => other.key === key)?.value ?? 0));
          return { label: words, say: words, match: `^${key}$` };
        });
        scan.doubts.push(question('fixing.direction', { words: quoted }, { choices, unread: '' }));
        continue;
      }
      const direction = aimless ? (earlier[0]?.key ?? undirected) : load.key;
      const key = keyFor(direction);
      const typed = scan.text.slice(load.start, load.end).toLowerCase();
      const hasUnit = (typed.match(ANY_QUANTITY) ?? []).some((each) => toQuantity(each).unit);
      // Engineers' symbols come in kN. A plain word's number might be tonnes.
      if (!hasUnit && value && !/^[nvf](?:[\d ,]|[es]d)/.test(typed)) {
        const choices = ['kN', 't', 'kg'].map((unit) => ({
          label: `${value} ${unit}`,
          say: wordsOf(key, value).replace(/kN$/, unit),
          match: unit === 't' ? '^t(on(ne)?s?)?$' : `^${unit}$`,
        }));
        scan.doubts.push(
          question('reading.unit', { words: quoted }, { keys: [direction, designKey(direction)], choices }),
        );
        continue;
      }
      if ((given.get(direction) ?? key) !== key)
        scan.doubts.push(question('fixing.twice', { words: quoted }, { keys: [direction, designKey(direction)] }));
      given.set(direction, key);
      scan.set(key, value, load);
      const amongDesign = designKey(direction) in scan.earlier || [...(own?.values() ?? [])].includes(true);
      if (!own?.has(load) && amongDesign)
        scan.note(phrase('fixing.unfactored', { words: quoted, instead: wordsOf(designKey(direction), value) }));
    }
  };
}
