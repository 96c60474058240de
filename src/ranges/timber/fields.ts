/** The inputs of a timber connection. */
import { z } from 'zod';
import { amount, COMMON_FIELDS, count, flag, oneOf } from '../../core/fields.js';
import type { Field, Fields } from '../../core/inputs.js';
import { CONCRETE_FIELDS, loadFields, PRODUCT } from '../throughbolt/fields.js';
import { CONNECTOR_TYPES } from './catalog.js';
import { DURATIONS } from './design/request.js';
import { GRADES } from './design/strength.js';

const defaultable = true;

/** Each load's key and name. "lateral" has yet to be told whether it is along the timber or across it. */
export const TIMBER_LOADS = { f1: 'uplift', f23: 'F2/3', f4: 'F4', f5: 'F5', f45: 'F4/5', lateral: 'lateral load' };

const worded = (label: string, template: string, extras: Partial<Field> = {}): Field => ({
  label,
  template,
  text: String,
  schema: z.string(),
  ...extras,
});
const partial = (name: string): Field =>
  amount(`Partial factor γ_${name}`, `gamma ${name} = {}`, '', [1, 2], {
    defaultable,
    show: (value) => `γ_${name} ${value}`,
  });

export const TIMBER_FIELDS: Fields = {
  connector: oneOf('Connector', CONNECTOR_TYPES, { selects: true }),
  twoPiece: flag('Pieces', 'two-piece', 'one-piece', { selects: true }),
  product: PRODUCT,
  connectors: count('Connectors', '{} connectors', [1, 99], { show: (n) => `${n} connector${n === 1 ? '' : 's'}` }),
  ...loadFields('f1', TIMBER_LOADS.f1),
  ...loadFields('f23', TIMBER_LOADS.f23, ['lateral']),
  ...loadFields('f4', TIMBER_LOADS.f4, ['lateral', 'f45']),
  ...loadFields('f5', TIMBER_LOADS.f5, ['lateral', 'f45']),
  ...loadFields('f45', TIMBER_LOADS.f45, ['lateral', 'f4', 'f5']),
  ...loadFields('lateral', TIMBER_LOADS.lateral),
  each: flag('Load basis', 'loads per connector', 'loads in total'),
  duration: oneOf('Load duration', DURATIONS, {
    defaultable,
    show: (value) => (value === 'short-term' ? 'short-term (wind)' : `${value} load`),
  }),
  serviceClass: count('Service class', 'service class {}', [1, 3], { defaultable, displaces: ['outdoor'] }),
  grade: oneOf('Timber grade', Object.keys(GRADES), { defaultable, displaces: ['density'] }),
  density: amount('Timber density', 'density {}', 'kg/m³', [100, 1500], { defaultable, displaces: ['grade'] }),
  fastenerCount: count('Nails or screws in each', '{} fasteners', [1, 200], {
    show: (n) => `${n} fastener${n === 1 ? '' : 's'} each`,
  }),
  fastenerKind: oneOf('Fastener', ['nails', 'screws'], { defaultable }),
  fastenerSize: worded('Fastener size', 'fasteners {}', { defaultable, show: String }),
  support: oneOf('Fixed to', ['concrete', 'steel', 'timber'], { template: 'fixed to {}', defaultable }),
  basePlate: flag('Under the nut', 'base plate', 'washer'),
  flange: oneOf('Flange', ['60 mm', '40 mm', 'BPD', 'BPR', 'BPL'], { template: '{} flange', selects: true }),
  zebra: worded('ZEBRA screws', 'zebra screws {}'),
  eccentricity: amount('Eccentricity', 'e={}', 'mm', [0, 2000]),
  member: oneOf('Member', ['purlin', 'column']),
  slotted: flag('Bolt hole', 'slotted hole', 'round hole'),
  width: amount('Timber width B', 'B={}', 'mm', [20, 2000]),
  height: amount('Timber height H', 'H={}', 'mm', [20, 3000]),
  castIn: flag('Flat anchor', 'cast in', 'bolted'),
  gammaM: partial('M'),
  gammaM0: partial('M0'),
  gammaM2: partial('M2'),
  hole: amount('Bolt hole diameter', 'hole {}', 'mm', [6, 60]),
  bolt: worded('Bolt', 'bolt {}'),
  otherAnchor: flag('Anchor', 'another anchor', 'throughbolt', {
    show: (other) => (other ? 'a case for an anchor other than the m2' : 'throughbolt'),
  }),
  ...CONCRETE_FIELDS,
  outdoor: flag('Exposure', 'outdoors', 'indoors', { defaultable, displaces: ['serviceClass'] }),
  ...COMMON_FIELDS,
};
