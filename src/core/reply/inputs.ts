/** Inputs with their origins, for a reply. */
import { type Fields, type Inputs, show, type Value, valuesOf } from '../inputs.js';
import type { ShownInput } from './view.js';

/** The stated and default inputs that had a part in the result. A stated one that is left out is reported as not used. */
export function givenInputs(fields: Fields, inputs: Inputs, used: (key: string) => boolean): ShownInput[] {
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

export function assumedInput(fields: Fields, key: string, value: Value, text?: string): ShownInput {
  const field = fields[key];
  if (!field) throw new Error(`"${key}" is not a field.`);
  return { key, value, label: field.label, text: text ?? show(field, value), origin: 'assumed' };
}
