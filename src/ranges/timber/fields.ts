/** The inputs of a timber connection. */

import type { CommonValues, Field, Fields } from '../../core/index.js';
import { amount, COMMON_FIELDS, count, flag, oneOf, phrase, worded } from '../../core/index.js';
import { type ConcreteValues, fixingInputs, type LoadKey, type Optional } from '../fixing/index.js';
import { CONNECTOR_TYPES, type ConnectorType } from './catalog.js';
import { DURATIONS, GRADES, type TimberRequest } from './design/index.js';

/** "lateral" has yet to be told whether it is along the timber or across it. */
export const SIDEWAYS = ['f23', 'f4', 'f5', 'f45', 'lateral'] as const;
export const TIMBER_LOADS = ['f1', ...SIDEWAYS] as const;
export type TimberLoad = (typeof TIMBER_LOADS)[number];
export const LOAD_NAMES = { f1: 'uplift', f23: 'F2/3', f4: 'F4', f5: 'F5', f45: 'F4/5', lateral: 'lateral load' };

export type TimberValues = Optional<LoadKey<TimberLoad> | 'connectors' | 'serviceClass' | 'density' | 'kMod', number> &
  Optional<'fastenerCount' | 'eccentricity' | 'width' | 'height' | 'hole' | `gamma${'M' | 'M0' | 'M2'}`, number> &
  Optional<'twoPiece' | 'each' | 'basePlate' | 'slotted' | 'castIn' | 'otherAnchor', boolean> &
  Optional<'product' | 'grade' | 'fastenerSize' | 'flange' | 'zebra' | 'bolt', string> &
  Partial<Pick<TimberRequest, 'duration' | 'support' | 'member'>> &
  ConcreteValues &
  CommonValues & { connector?: ConnectorType; fastenerKind?: 'nails' | 'screws' };

const { CONCRETE_FIELDS, loadFields } = fixingInputs;
const defaultable = true;

const partial = (name: string): Field<number, never> =>
  amount('timber.Gamma', `gamma ${name} = {}`, '', [1, 2], {
    label: phrase('timber.Gamma', { name }),
    defaultable,
    show: (value) => `γ_${name} ${value}`,
  });

export const TIMBER_FIELDS: Fields<TimberValues> = {
  connector: oneOf('timber.Connector', CONNECTOR_TYPES, { selects: true }),
  twoPiece: flag('timber.Two-piece', 'two-piece', 'one-piece', { selects: true }),
  product: worded('fixing.Product', { selects: true }),
  connectors: count('timber.Connectors', '{} connectors', [1, 99], {
    show: (n) => phrase(n === 1 ? 'timber.one' : 'timber.many', { n }),
  }),
  ...loadFields('f1', LOAD_NAMES.f1),
  ...loadFields('f23', LOAD_NAMES.f23, ['lateral']),
  ...loadFields('f4', LOAD_NAMES.f4, ['lateral', 'f45']),
  ...loadFields('f5', LOAD_NAMES.f5, ['lateral', 'f45']),
  ...loadFields('f45', LOAD_NAMES.f45, ['lateral', 'f4', 'f5']),
  ...loadFields('lateral', LOAD_NAMES.lateral),
  each: flag('timber.Each', 'loads per connector', 'loads in total'),
  duration: oneOf('timber.Duration', DURATIONS, {
    defaultable,
    show: (value) => phrase(value === 'short-term' ? 'timber.wind' : 'timber.duration', { value }),
  }),
  kMod: amount('timber.K-mod', 'k_mod {}', '', [0.2, 1.1]),
  serviceClass: count('timber.Service-class', 'service class {}', [1, 3], {
    defaultable,
    displaces: ['outdoor'],
  }),
  grade: oneOf('timber.Grade', Object.keys(GRADES), { defaultable, displaces: ['density'] }),
  density: amount('timber.Density', 'density {}', 'kg/m³', [100, 1500], {
    defaultable,
    displaces: ['grade'],
  }),
  fastenerCount: count('timber.Fastener-count', '{} fasteners', [1, 200], {
    show: (n) => phrase(n === 1 ? 'timber.one-fastener' : 'timber.fasteners', { n }),
  }),
  fastenerKind: oneOf('timber.Fastener-kind', ['nails', 'screws'], { defaultable }),
  fastenerSize: worded('timber.Fastener-size', { template: 'fasteners {}', defaultable, show: String }),
  support: oneOf('timber.Support', ['concrete', 'steel', 'timber'], {
    template: 'fixed to {}',
    defaultable,
  }),
  basePlate: flag('timber.Base-plate', 'base plate', 'washer'),
  flange: oneOf('timber.Flange', ['60 mm', '40 mm', 'BPD', 'BPR', 'BPL'], {
    template: '{} flange',
    selects: true,
  }),
  zebra: worded('timber.Zebra', { template: 'zebra screws {}' }),
  eccentricity: amount('timber.Eccentricity', 'e={}', 'mm', [0, 2000]),
  member: oneOf('timber.Member', ['purlin', 'column']),
  slotted: flag('timber.Slotted', 'slotted hole', 'round hole'),
  width: amount('timber.Width', 'B={}', 'mm', [20, 2000]),
  height: amount('timber.Height', 'H={}', 'mm', [20, 3000]),
  castIn: flag('timber.Cast-in', 'cast in', 'bolted'),
  gammaM: partial('M'),
  gammaM0: partial('M0'),
  gammaM2: partial('M2'),
  hole: amount('timber.Hole', 'hole {}', 'mm', [6, 60]),
  bolt: worded('timber.Bolt', { template: 'bolt {}' }),
  otherAnchor: flag('timber.Other-anchor', 'another anchor', 'throughbolt', {
    show: (other) => phrase(other ? 'timber.not-m2' : 'timber.m2'),
  }),
  ...CONCRETE_FIELDS,
  outdoor: { ...CONCRETE_FIELDS.outdoor, displaces: ['serviceClass'] },
  ...COMMON_FIELDS,
};
