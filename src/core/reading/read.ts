/** Text to changes: runs a range's recognisers, then checks that nothing clashes and nothing was passed over. */
import { type Doubt, question } from '../doubt.js';
import { type Changes, type Fields, sameValue, say, show, type Values } from '../inputs.js';
import { COMMON } from './common.js';
import { leftovers } from './leftovers.js';
import { type Fact, type Recogniser, Scan } from './scan.js';

export const MAX_TEXT_LENGTH = 4000;

export interface Grammar<V extends Values = Values> {
  fields: Fields<V>;
  /** In the order in which they claim text. */
  recognisers: Recogniser[];
  /** Words that add nothing in this range. */
  filler: ReadonlySet<string>;
  /** Words whose misspelling would change a result, and so gets "did you mean". */
  spellings: readonly string[];
}

export interface Reading {
  changes: Changes;
  doubts: Doubt[];
  notes: string[];
  /** Words that meant nothing. */
  ignored: string[];
  /** What was recognised, sound or not: for telling a request from other talk. */
  facts: Fact[];
}

function clash(fields: Fields, key: string, facts: Fact[]): Doubt {
  const field = fields[key];
  const choices = facts.slice(0, 4).flatMap(({ value }) => {
    if (!field || value === null) return [];
    const match = typeof value === 'number' ? `^${value}°?$` : undefined;
    return [{ label: show(field, value), say: say(field, value), match }];
  });
  const values = choices.map((choice) => choice.label).join(' and ');
  return question(
    'reading.clash',
    { label: field?.label.toLowerCase() ?? key, values },
    { keys: [key], choices, template: field?.template },
  );
}

/** One fact for each different value. A removal yields to a value. */
function distinct(facts: Fact[]): Fact[] {
  const given = facts.some((fact) => fact.value !== null) ? facts.filter((fact) => fact.value !== null) : facts;
  return given.filter((a, i) => given.findIndex((b) => sameValue(a.value, b.value)) === i);
}

function collect(scan: Scan, fields: Fields): { changes: Changes; doubts: Doubt[] } {
  const changes: Changes = {};
  const doubts: Doubt[] = [];
  const byKey = new Map<string, Fact[]>();
  for (const fact of scan.facts) byKey.get(fact.key)?.push(fact) ?? byKey.set(fact.key, [fact]);
  for (const [key, own] of byKey) {
    const field = fields[key];
    if (!field) throw new Error(`A recogniser set "${key}", which is not a field.`);
    const [fact, ...others] = own.length > 1 ? distinct(own) : own;
    if (!fact) continue;
    const fault = fact.value === null ? undefined : field.schema.safeParse(fact.value).error?.issues[0]?.message;
    if (others.length) doubts.push(clash(fields, key, [fact, ...others]));
    else if (!fault) changes[key] = fact.value;
    else {
      const fill = { words: scan.quote(fact), label: field.label.toLowerCase(), fault };
      doubts.push(question('reading.range', fill, { keys: [key], template: field.template }));
    }
  }
  return { changes, doubts };
}

export function read(text: string, grammar: Grammar, earlier: Values = {}): Reading {
  const scan = new Scan(text, earlier);
  for (const recognise of COMMON) recognise(scan);
  for (const recognise of grammar.recognisers) recognise(scan);
  const { facts, notes } = scan;
  const { changes, doubts } = collect(scan, grammar.fields);
  const rest = leftovers(scan, grammar.filler, grammar.spellings);
  // A misspelt word may have changed how its neighbours were read, so the whole text is read again with the answer.
  if (rest.misspelling) return { changes: {}, doubts: [rest.misspelling], notes: [], ignored: rest.ignored, facts };

  const open = scan.doubts.filter((doubt) => !doubt.unlessGiven || !doubt.keys.some((key) => key in changes));
  const all = [...open, ...doubts, ...rest.doubts];
  const refusalsFirst = [
    ...all.filter((doubt) => doubt.kind === 'refusal'),
    ...all.filter((doubt) => doubt.kind !== 'refusal'),
  ];
  return { changes, doubts: refusalsFirst, notes, ignored: rest.ignored, facts };
}
