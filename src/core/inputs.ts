/** What a request is made of, whichever product range it is for. */
import { z } from 'zod';

export const valueSchema = z.union([
  z.number(),
  z.string(),
  z.boolean(),
  z.array(z.number()),
  z.array(z.string()),
  z.array(z.array(z.number())),
  z.array(z.record(z.string(), z.union([z.number(), z.string()]))),
]);
export type Value = z.infer<typeof valueSchema>;

/** Values by field key, in base units: mm, kN, MPa, degrees, m², m³. Each range has its own narrower type. */
export type Values = Record<string, Value>;

export type KeyOf<V extends Values> = keyof V & string;

/** Values to set; null removes one. */
export type Changes<V extends Values = Values> = { [Key in keyof V]: Exclude<V[Key], undefined> | null };

export const changesSchema = z.record(z.string(), valueSchema.nullable());

export type Origin = 'stated' | 'default' | 'assumed';

/** Everything people gave for one calculation. A stated value has already displaced any default for the same thing. */
export interface Inputs<V extends Values = Values> {
  stated: V;
  defaults: V;
}

/** One input: how it is checked, shown, and said back. */
export interface Field<T = Value, Key extends string = string> {
  label: string;
  /** Checks a value that was read. Its error message completes "<label> ...". */
  schema: z.ZodType;
  /** The value with its unit, in words that `template` makes readable again: "200 mm". */
  text(value: T): string;
  /** Wraps `text`, or what someone typed in a form or a schedule's cell: "thickness {}". */
  template: string;
  /** How a reply lists it, where that is not the filled template: "β 15°". */
  show?(value: T): string;
  /** Every value, for a field that has only a few. */
  options?: readonly T[];
  /** Fields that lose their earlier value when this one is given. */
  displaces?: readonly Key[];
  /** May be a channel's default. */
  defaultable?: boolean;
  /** Only picks among products. A message with nothing else is a look-up. */
  selects?: boolean;
}

export type Fields<V extends Values = Values> = { [Key in keyof V]-?: Field<NonNullable<V[Key]>, KeyOf<V>> };

/** Words that set a field to a value. */
export function say<T>(field: Field<T>, value: T): string {
  return field.template.replace('{}', () => field.text(value));
}

export function show<T>(field: Field<T>, value: T): string {
  return field.show?.(value) ?? say(field, value);
}

/** Words that make a set of changes. */
export function wordsFor<V extends Values>(fields: Fields<V>, changes: NoInfer<Changes<V>>): string {
  const words: string[] = [];
  for (const key in changes)
    if (fields[key] && changes[key] !== null) words.push(say(fields[key] as Field, changes[key] as Value));
  return words.join(', ');
}

/** One set of changes after another, as a single set. */
export function mergeChanges<V extends Values>(fields: Fields<V>, first: Changes<V>, second: Changes<V>): Changes<V> {
  const displaced = Object.keys(second).flatMap((key) => fields[key]?.displaces ?? []);
  return { ...Object.fromEntries(Object.entries(first).filter(([key]) => !displaced.includes(key))), ...second };
}

export function applyChanges<V extends Values>(fields: Fields<V>, earlier: V, changes: NoInfer<Changes<V>>): V {
  const values: Values = Object.assign({}, earlier);
  for (const key in changes) for (const old of fields[key]?.displaces ?? []) if (old in values) delete values[old];
  for (const key in changes) {
    const value = changes[key];
    if (value === null) delete values[key];
    else values[key] = value;
  }
  return values as V;
}

/** Keeps the defaults that nothing stated overrides. A stated "beta" also overrides a default "beta.site". */
export function withDefaults<V extends Values>(fields: Fields<V>, stated: V, defaults: V): Inputs<V> {
  const overridden = (key: string): boolean =>
    Object.keys(stated).some(
      (given) => key === given || key.startsWith(`${given}.`) || fields[given]?.displaces?.includes(key),
    );
  const kept: Values = {};
  for (const [key, value] of Object.entries(defaults)) if (!overridden(key)) kept[key] = value;
  return { stated, defaults: kept as V };
}

export const valuesOf = <V extends Values>({ stated, defaults }: Inputs<V>): V => Object.assign({}, defaults, stated);

export function sameValue(a: Value | null | undefined, b: Value | null | undefined): boolean {
  return a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
}

/** The keys whose values would change. */
export const differing = (changes: Changes, earlier: Values): string[] =>
  Object.keys(changes).filter((key) => !sameValue(changes[key] ?? undefined, earlier[key]));
