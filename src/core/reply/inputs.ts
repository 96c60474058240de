/** Inputs with their origins, for a reply. */
import { type Fields, type Inputs, type KeyOf, show, type Values, valuesOf } from '../inputs.js';
import type { ShownInput } from './view.js';

/** The stated and default inputs that had a part in the result. A stated one that is left out is reported as not used. */
export function givenInputs<V extends Values>(
  fields: Fields<V>,
  inputs: Inputs<V>,
  used: (key: KeyOf<V>) => boolean,
): ShownInput[] {
  const shown: ShownInput[] = [];
  const values = valuesOf(inputs);
  const order = Object.keys(fields);
  for (const key of Object.keys(values).sort((a, b) => order.indexOf(a) - order.indexOf(b))) {
    const [field, value] = [fields[key], values[key]];
    if (!field || value === undefined || key === 'mark' || key === 'sketch' || !used(key)) continue;
    shown.push({
      key,
      value,
      label: field.label,
      text: show(field, value),
      origin: key in inputs.stated ? 'stated' : 'default',
    });
  }
  return shown;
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
