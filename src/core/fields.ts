/** Builders for the usual kinds of field. Each takes the id of its label. */
import { z } from 'zod';
import { phrase } from '../prompts.js';
import type { Field, Fields } from './inputs.js';
import { num } from './step.js';

type Extras<T, Key extends string> = Partial<Field<T, Key>>;

/** A number from `min` to `max`. The bounds catch slips of unit or typing; a table's own limits are refusals. */
export function amount<Key extends string = never>(
  id: string,
  template: string,
  unit: string,
  [min, max]: [number, number],
  extras: Extras<number, Key> = {},
): Field<number, Key> {
  const text = (value: number): string => `${num(value, 6)}${unit === '°' || !unit ? '' : ' '}${unit}`;
  const fault = phrase('reading.between', { min: text(min), max: text(max) });
  const show = (value: number): string => template.replace('{}', text(Number(num(value, 2))));
  return {
    label: phrase(id),
    template,
    text,
    show,
    schema: z.number(fault).min(min, fault).max(max, fault),
    ...extras,
  };
}

export function count<Key extends string = never>(
  id: string,
  template: string,
  [min, max]: [number, number],
  extras: Extras<number, Key> = {},
): Field<number, Key> {
  const fault = phrase('reading.whole-between', { min, max });
  return { label: phrase(id), template, text: String, schema: z.int(fault).min(min, fault).max(max, fault), ...extras };
}

/** One of a few values, each of which is also the word for it. */
export function oneOf<T extends string, Key extends string = never>(
  id: string,
  options: readonly T[],
  extras: Extras<T, Key> = {},
): Field<T, Key> {
  return { label: phrase(id), template: '{}', text: String, options, schema: z.enum(options), ...extras };
}

export function flag<Key extends string = never>(
  id: string,
  yes: string,
  no: string,
  extras: Extras<boolean, Key> = {},
): Field<boolean, Key> {
  const text = (on: boolean): string => (on ? yes : no);
  return { label: phrase(id), template: '{}', text, options: [true, false], schema: z.boolean(), ...extras };
}

export function worded<Key extends string = never>(id: string, extras: Extras<string, Key>): Field<string, Key> {
  return { label: phrase(id), template: '{}', text: String, schema: z.string(), ...extras };
}

/** Every range has these. */
export type CommonValues = {
  mark?: string;
  job?: string;
  /** How many such elements or fixings there are. */
  quantity?: number;
  sketch?: boolean;
  /** The names of products that the design must do without. */
  excluded?: string[];
  /** The designations that the channel keeps. It comes with the defaults, and no request states it. */
  stock?: string[];
};

export const COMMON_FIELDS: Fields<CommonValues> = {
  mark: {
    label: phrase('reading.mark'),
    schema: z.string().max(60, phrase('reading.long-mark')),
    text: (mark) => (/^[\w./-]*\w$/.test(mark) ? mark : `"${mark}"`),
    template: 'mark {}',
  },
  job: worded('reading.job', { template: 'job {}', schema: z.string().max(60, phrase('reading.long-mark')) }),
  quantity: count('reading.quantity', 'quantity {}', [1, 100_000]),
  excluded: {
    label: phrase('stock.Excluded'),
    template: 'not {}',
    text: (names) => names.join(', not '),
    show: (names) => phrase('stock.without', { list: names.join(', ') }),
    schema: z.array(z.string()),
    selects: true,
  },
  stock: {
    label: phrase('stock.Stock'),
    template: 'stock {}',
    text: (names) => names.join(', '),
    schema: z.array(z.string()),
  },
  sketch: flag('reading.sketch', 'with sketch', 'no sketch', { options: undefined, defaultable: true }),
};
