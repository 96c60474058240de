/** Inputs with their origins, for a reply. */
import { type Field, type Fields, type Inputs, type KeyOf, show, type Values, valuesOf } from '../inputs.js';
import type { ShownInput } from './view.js';

/** The stated and default inputs that had a part in the result. A stated one that is left out is reported as not used. */
export function givenInputs<V extends Values>(
  fields: Fields<V>,
  inputs: Inputs<V>,
  used: (key: KeyOf<V>) => boolean,
): ShownInput[] {
  const values = valuesOf(inputs);
  return Object.entries<Field>(fields).flatMap(([key, field]): ShownInput[] => {
    const value = values[key];
    if (value === undefined || key === 'mark' || key === 'sketch' || !used(key)) return [];
    const origin = key in inputs.stated ? 'stated' : 'default';
    return [{ key, value, label: field.label, text: show(field, value), origin }];
  });
}

export function assumedInput<V extends Values, Key extends KeyOf<V>>(
  fields: Fields<V>,
  key: Key,
  value: NonNullable<V[Key]>,
  text?: string,
): ShownInput {
  const field = fields[key];
  return { key, value, label: field.label, text: text ?? show(field, value), origin: 'assumed' };
}

/** An assumption that no single field holds. */
export const assumption = (label: string, text: string): ShownInput => ({ label, text, origin: 'assumed' });
