/** Builders for the usual kinds of field. */
import { z } from 'zod';
import type { Field, Fields, Value } from './inputs.js';
import { num } from './step.js';

type Extras = Partial<Field>;

/** A number from `min` to `max`. The bounds catch slips of unit or typing; a table's own limits are refusals. */
export function amount(
  label: string,
  template: string,
  unit: string,
  [min, max]: [number, number],
  extras: Extras = {},
): Field {
  const text = (value: Value): string => `${num(Number(value), 6)}${unit === '°' || !unit ? '' : ' '}${unit}`;
  const fault = `must be from ${text(min)} to ${text(max)}`;
  const show = (value: Value): string => template.replace('{}', text(num(Number(value), 2)));
  return { label, template, text, show, schema: z.number(fault).min(min, fault).max(max, fault), ...extras };
}

export function count(label: string, template: string, [min, max]: [number, number], extras: Extras = {}): Field {
  const fault = `must be a whole number from ${min} to ${max}`;
  return { label, template, text: String, schema: z.int(fault).min(min, fault).max(max, fault), ...extras };
}

/** One of a few values, each of which is also the word for it. */
export function oneOf(label: string, options: readonly string[], extras: Extras = {}): Field {
  return { label, template: '{}', text: String, options, schema: z.enum(options), ...extras };
}

export function flag(label: string, yes: string, no: string, extras: Extras = {}): Field {
  return {
    label,
    template: '{}',
    text: (on) => (on ? yes : no),
    options: [true, false],
    schema: z.boolean(),
    ...extras,
  };
}

/** Every range has these. */
export const COMMON_FIELDS: Fields = {
  mark: {
    label: 'Mark',
    schema: z.string().max(60, 'may have at most 60 characters'),
    text: (mark) => (/^[\w./-]*\w$/.test(String(mark)) ? String(mark) : `"${mark}"`),
    template: 'mark {}',
  },
  sketch: {
    label: 'Sketch',
    schema: z.boolean(),
    text: (on) => (on ? 'with sketch' : 'no sketch'),
    template: '{}',
    defaultable: true,
  },
};
