/** The inputs of a bolted fixing. A timber connector's bolt shares those about the concrete. */
import { z } from 'zod';
import { amount, COMMON_FIELDS, count, flag } from '../../core/fields.js';
import type { Field, Fields, Values } from '../../core/inputs.js';

const defaultable = true;

export const numberIn = (values: Values, key: string): number | undefined => {
  const value = values[key];
  return typeof value === 'number' ? value : undefined;
};

export const textIn = (values: Values, key: string): string | undefined => {
  const value = values[key];
  return typeof value === 'string' ? value : undefined;
};

/** The field that holds a load when it is given as a design value. */
export const designKey = (key: string): string => `${key}Ed`;

/** One load as two fields, unfactored and design, of which only one holds a value. */
export function loadFields(key: string, word: string, rivals: string[] = []): Fields {
  const others = rivals.flatMap((rival) => [rival, designKey(rival)]);
  return {
    [key]: amount(`Unfactored ${word}`, `unfactored ${word} {}`, 'kN', [0, 2000], {
      displaces: [designKey(key), ...others],
    }),
    [designKey(key)]: amount(`Design ${word}`, `design ${word} {}`, 'kN', [0, 2000], { displaces: [key, ...others] }),
  };
}

export const PRODUCT: Field = { label: 'Product', template: '{}', text: String, schema: z.string(), selects: true };

export const CONCRETE_FIELDS: Fields = {
  concreteClass: {
    label: 'Concrete class',
    template: '{}',
    text: String,
    schema: z.string(),
    displaces: ['strength'],
    defaultable,
  },
  strength: amount('Cube strength', 'cube strength {}', 'MPa', [1, 150], { displaces: ['concreteClass'], defaultable }),
  uncracked: flag('Cracking', 'non-cracked', 'cracked', { defaultable }),
  thickness: amount('Concrete thickness', 'concrete thickness {}', 'mm', [20, 10_000], { defaultable }),
  edge: amount('Edge distance', 'edge {}', 'mm', [5, 50_000]),
  secondEdge: amount('Second edge distance', 'second edge {}', 'mm', [5, 50_000]),
  spacing: amount('Bolt spacing', 'spacing {}', 'mm', [10, 10_000]),
  barSpacing: amount('Bar spacing', 'bars at {}', 'mm', [20, 1000], { displaces: ['closeBars'], defaultable }),
  barDiameter: amount('Bar diameter', 'bar diameter {}', 'mm', [4, 50], { defaultable }),
  closeBars: flag('Reinforcement', 'close bars', 'no close bars', { displaces: ['barSpacing'], defaultable }),
  grout: amount('Grout', 'grout {}', 'mm', [0, 400]),
  packers: amount('Packers', 'packers {}', 'mm', [0, 400]),
  outdoor: flag('Exposure', 'outdoors', 'indoors', { defaultable }),
};

export const BOLT_FIELDS: Fields = {
  ...loadFields('tension', 'tension', ['load']),
  ...loadFields('shear', 'shear', ['load']),
  ...loadFields('load', 'load', ['tension', 'shear']),
  variable: flag('Kind of load', 'wind or live load', 'dead load', { defaultable }),
  each: flag('Load basis', 'loads per bolt', 'loads in total'),
  bolts: count('Bolts', '{} bolts', [1, 99], { show: (n) => `${n} bolt${n === 1 ? '' : 's'}` }),
  inRow: flag('Layout', 'in a row', 'in a square'),
  ...CONCRETE_FIELDS,
  fixture: amount('Fixture thickness', 'fixture {}', 'mm', [0, 1000]),
  timberFixture: flag('Fixture', 'timber fixture', 'steel fixture'),
  standOff: amount('Stand-off', 'stand-off {}', 'mm', [0, 400]),
  hole: amount('Hole in the fixture', 'hole {}', 'mm', [6, 60]),
  bigWasher: flag('Washer', 'big washer', 'plain washer', { defaultable, selects: true }),
  product: PRODUCT,
  ...COMMON_FIELDS,
};
