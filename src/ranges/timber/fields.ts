/** The inputs of a timber connection. */

import { amount, COMMON_FIELDS, type CommonValues, count, flag, oneOf, worded } from '../../core/fields.js';
import type { Field, Fields } from '../../core/inputs.js';
import { phrase } from '../../prompts.js';
import { type ConcreteValues, fixingInputs, type LoadKey, type Optional } from '../fixing/index.js';
import { CONNECTOR_TYPES, type ConnectorType } from './catalog.js';
import { DURATIONS, type TimberRequest } from './design/request.js';
import { GRADES } from './design/strength.js';

/** "lateral" has yet to be told whether it is along the timber or across it. */
export const SIDEWAYS = ['f23', 'f4', 'f5', 'f45', 'lateral'] as const;
export const TIMBER_LOADS = ['f1', ...SIDEWAYS] as const;
export type TimberLoad = (typeof TIMBER_LOADS)[number];
export const LOAD_NAMES = { f1: 'uplift', f23: 'F2/3', f4: 'F4', f5: 'F5', f45: 'F4/5', lateral: 'lateral load' };

export type TimberValues = Optional<LoadKey<TimberLoad> | 'connectors' | 'serviceClass' | 'density', number> &
  Optional<'fastenerCount' | 'eccentricity' | 'width' | 'height' | 'hole' | `gamma${'M' | 'M0' | 'M2'}`, number> &
  Optional<'twoPiece' | 'each' | 'basePlate' | 'slotted' | 'castIn' | 'otherAnchor', boolean> &
  Optional<'product' | 'grade' | 'fastenerSize' | 'flange' | 'zebra' | 'bolt', string> &
  Partial<Pick<TimberRequest, 'duration' | 'support' | 'member'>> &
  ConcreteValues &
  CommonValues & { connector?: ConnectorType; fastenerKind?: 'nails' | 'screws' };

const { CONCRETE_FIELDS, loadFields } = fixingInputs;
const defaultable = true;

const partial = (name: string): Field<number, never> =>
  amount(phrase('timber.field-gamma', { name }), `gamma ${name} = {}`, '', [1, 2], {
    defaultable,
    show: (value) => `γ_${name} ${value}`,
  });

export const TIMBER_FIELDS: Fields<TimberValues> = {
  connector: oneOf(phrase('timber.field-connector'), CONNECTOR_TYPES, { selects: true }),
  twoPiece: flag(phrase('timber.field-two-piece'), 'two-piece', 'one-piece', { selects: true }),
  product: worded(phrase('fixing.field-product'), { selects: true }),
  connectors: count(phrase('timber.field-connectors'), '{} connectors', [1, 99], {
    show: (n) => phrase(n === 1 ? 'timber.one' : 'timber.many', { n }),
  }),
  ...loadFields('f1', LOAD_NAMES.f1),
  ...loadFields('f23', LOAD_NAMES.f23, ['lateral']),
  ...loadFields('f4', LOAD_NAMES.f4, ['lateral', 'f45']),
  ...loadFields('f5', LOAD_NAMES.f5, ['lateral', 'f45']),
  ...loadFields('f45', LOAD_NAMES.f45, ['lateral', 'f4', 'f5']),
  ...loadFields('lateral', LOAD_NAMES.lateral),
  each: flag(phrase('timber.field-each'), 'loads per connector', 'loads in total'),
  duration: oneOf(phrase('timber.field-duration'), DURATIONS, {
    defaultable,
    show: (value) => phrase(value === 'short-term' ? 'timber.wind' : 'timber.duration', { value }),
  }),
  serviceClass: count(phrase('timber.field-service-class'), 'service class {}', [1, 3], {
    defaultable,
    displaces: ['outdoor'],
  }),
  grade: oneOf(phrase('timber.field-grade'), Object.keys(GRADES), { defaultable, displaces: ['density'] }),
  density: amount(phrase('timber.field-density'), 'density {}', 'kg/m³', [100, 1500], {
    defaultable,
    displaces: ['grade'],
  }),
  fastenerCount: count(phrase('timber.field-fastener-count'), '{} fasteners', [1, 200], {
    show: (n) => phrase(n === 1 ? 'timber.one-fastener' : 'timber.fasteners', { n }),
  }),
  fastenerKind: oneOf(phrase('timber.field-fastener-kind'), ['nails', 'screws'], { defaultable }),
  fastenerSize: worded(phrase('timber.field-fastener-size'), { template: 'fasteners {}', defaultable, show: String }),
  support: oneOf(phrase('timber.field-support'), ['concrete', 'steel', 'timber'], {
    template: 'fixed to {}',
    defaultable,
  }),
  basePlate: flag(phrase('timber.field-base-plate'), 'base plate', 'washer'),
  flange: oneOf(phrase('timber.field-flange'), ['60 mm', '40 mm', 'BPD', 'BPR', 'BPL'], {
    template: '{} flange',
    selects: true,
  }),
  zebra: worded(phrase('timber.field-zebra'), { template: 'zebra screws {}' }),
  eccentricity: amount(phrase('timber.field-eccentricity'), 'e={}', 'mm', [0, 2000]),
  member: oneOf(phrase('timber.field-member'), ['purlin', 'column']),
  slotted: flag(phrase('timber.field-slotted'), 'slotted hole', 'round hole'),
  width: amount(phrase('timber.field-width'), 'B={}', 'mm', [20, 2000]),
  height: amount(phrase('timber.field-height'), 'H={}', 'mm', [20, 3000]),
  castIn: flag(phrase('timber.field-cast-in'), 'cast in', 'bolted'),
  gammaM: partial('M'),
  gammaM0: partial('M0'),
  gammaM2: partial('M2'),
  hole: amount(phrase('timber.field-hole'), 'hole {}', 'mm', [6, 60]),
  bolt: worded(phrase('timber.field-bolt'), { template: 'bolt {}' }),
  otherAnchor: flag(phrase('timber.field-other-anchor'), 'another anchor', 'throughbolt', {
    show: (other) => phrase(other ? 'timber.not-m2' : 'timber.m2'),
  }),
  ...CONCRETE_FIELDS,
  outdoor: { ...CONCRETE_FIELDS.outdoor, displaces: ['serviceClass'] },
  ...COMMON_FIELDS,
};
