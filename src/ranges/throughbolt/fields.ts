/** The inputs of a bolted fixing. */

import type { CommonValues, Fields } from '../../core/index.js';
import { amount, COMMON_FIELDS, count, flag, phrase, worded } from '../../core/index.js';
import { type ConcreteValues, fixingInputs, type LoadKey, type Optional } from '../fixing/index.js';

export const BOLT_LOADS = ['tension', 'shear', 'load'] as const;
export type BoltLoad = (typeof BOLT_LOADS)[number];

export type BoltValues = Optional<LoadKey<BoltLoad> | 'bolts' | 'fixture' | 'standOff' | 'hole', number> &
  Optional<'variable' | 'each' | 'inRow' | 'timberFixture' | 'bigWasher', boolean> &
  ConcreteValues &
  CommonValues & { product?: string };

const { CONCRETE_FIELDS, loadFields } = fixingInputs;
const defaultable = true;

export const BOLT_FIELDS: Fields<BoltValues> = {
  ...loadFields('tension', 'tension', ['load']),
  ...loadFields('shear', 'shear', ['load']),
  ...loadFields('load', 'load', ['tension', 'shear']),
  variable: flag('bolts.Variable', 'wind or live load', 'dead load', { defaultable }),
  each: flag('bolts.Each', 'loads per bolt', 'loads in total'),
  bolts: count('bolts.Bolts', '{} bolts', [1, 99], {
    show: (n) => phrase(n === 1 ? 'bolts.one' : 'bolts.many', { n }),
  }),
  inRow: flag('bolts.In-row', 'in a row', 'in a square'),
  ...CONCRETE_FIELDS,
  fixture: amount('bolts.Fixture', 'fixture {}', 'mm', [0, 1000]),
  timberFixture: flag('bolts.Timber-fixture', 'timber fixture', 'steel fixture'),
  standOff: amount('bolts.Stand-off', 'stand-off {}', 'mm', [0, 400]),
  hole: amount('bolts.Hole', 'hole {}', 'mm', [6, 60]),
  bigWasher: flag('bolts.Big-washer', 'big washer', 'plain washer', { defaultable, selects: true }),
  product: worded('fixing.Product', { selects: true }),
  ...COMMON_FIELDS,
};
