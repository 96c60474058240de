/** What a request is made of, whichever product range it is for. */
import { z } from 'zod';

export const valueSchema = z.union([
  z.number(),
  z.string(),
  z.boolean(),
  z.array(z.number()),
  z.array(z.array(z.number())),
]);
export type Value = z.infer<typeof valueSchema>;

/** Values by field key, in base units: mm, kN, MPa, degrees, m², m³. */
export type Values = Record<string, Value>;

/** Values to set; null removes one. */
export type Changes = Record<string, Value | null>;

export type Origin = 'stated' | 'default' | 'assumed';

/** Everything people gave for one calculation. A stated value has already displaced any default for the same thing. */
export interface Inputs {
  stated: Values;
  defaults: Values;
}

export interface Choice {
  label: string;
  /** The words that a tap stands for. */
  say: string;
  /** What is read in their place, where that is more than they say. */
  means?: string;
  /** A regular expression for typed answers that mean this choice. */
  match?: string;
}

/** A reason not to calculate yet. A question lacks something; a refusal is outside the tables. */
export interface Doubt {
  kind: 'question' | 'refusal';
  message: string;
  /** The fields it is about. An answer that sets any of them settles it. */
  keys: string[];
  choices?: Choice[];
  /** Turns a bare answer into words that can be read: "thickness {}". */
  template?: string;
  /** A regular expression for answers that belong in `template`, even if they could be read without it. */
  expects?: string;
  /** It is about a danger, so it is raised even from talk that is not meant for the bot. */
  alarm?: boolean;
  /** Words of the request that could not be read without the answer, and are read again with it. */
  carry?: string;
  /** Words that work, shown to the user. */
  example?: string;
  /** Text that was not understood, where that is the trouble. An answer that is read and holds its numbers settles it. */
  unread?: string;
  /** Falls away when the same message sets one of `keys`: "oiled steel, not timber". */
  unlessGiven?: boolean;
}

/** One input: how it is checked, shown, and said back. */
export interface Field {
  label: string;
  /** Checks a value that was read. Its error message completes "<label> ...". */
  schema: z.ZodType;
  /** The value with its unit, in words that `template` makes readable again: "200 mm". */
  text(value: Value): string;
  /** Wraps `text`, or what someone typed in a form or a schedule's cell: "thickness {}". */
  template: string;
  /** How a reply lists it, where that is not the filled template: "β 15°". */
  show?(value: Value): string;
  /** Every value, for a field that has only a few. */
  options?: readonly Value[];
  /** Fields that lose their earlier value when this one is given. */
  displaces?: readonly string[];
  /** May be a channel's default. */
  defaultable?: boolean;
  /** Only picks among products. A message with nothing else is a look-up. */
  selects?: boolean;
}

export type Fields = Record<string, Field>;

/** Words that set a field to a value. */
export function say(field: Field, value: Value): string {
  return field.template.replace('{}', () => field.text(value));
}

export function show(field: Field, value: Value): string {
  return field.show?.(value) ?? say(field, value);
}

/** Words that make a set of changes. */
export function wordsFor(fields: Fields, changes: Changes): string {
  return Object.entries(changes)
    .flatMap(([key, value]) => (fields[key] && value !== null ? [say(fields[key], value)] : []))
    .join(', ');
}

/** One set of changes after another, as a single set. */
export function mergeChanges(fields: Fields, first: Changes, second: Changes): Changes {
  const displaced = Object.keys(second).flatMap((key) => fields[key]?.displaces ?? []);
  return { ...Object.fromEntries(Object.entries(first).filter(([key]) => !displaced.includes(key))), ...second };
}

export function applyChanges(fields: Fields, earlier: Values, changes: Changes): Values {
  const values = Object.assign({}, earlier);
  for (const key of Object.keys(changes)) {
    for (const displaced of fields[key]?.displaces ?? []) if (displaced in values) delete values[displaced];
  }
  for (const [key, value] of Object.entries(changes)) {
    if (value === null) delete values[key];
    else values[key] = value;
  }
  return values;
}

/** Keeps the defaults that nothing stated overrides. A stated "beta" also overrides a default "beta.site". */
export function withDefaults(fields: Fields, stated: Values, defaults: Values): Inputs {
  if (!Object.keys(defaults).length) return { stated, defaults };
  const keys = Object.keys(stated);
  const overridden = (key: string): boolean =>
    keys.some((given) => key === given || key.startsWith(`${given}.`) || fields[given]?.displaces?.includes(key));
  return { stated, defaults: Object.fromEntries(Object.entries(defaults).filter(([key]) => !overridden(key))) };
}

export function valuesOf({ stated, defaults }: Inputs): Readonly<Values> {
  return Object.keys(defaults).length ? Object.assign({}, defaults, stated) : stated;
}

export function sameValue(a: Value | null | undefined, b: Value | null | undefined): boolean {
  return a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
}

export function isDoubt(outcome: unknown): outcome is Doubt {
  return typeof outcome === 'object' && outcome !== null && 'message' in outcome && 'keys' in outcome;
}
