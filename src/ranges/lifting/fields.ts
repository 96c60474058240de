/** Every input of a lift. */
import { z } from 'zod';
import { amount, COMMON_FIELDS, count, flag, oneOf } from '../../core/fields.js';
import type { Field, Fields, Value } from '../../core/inputs.js';
import { num } from '../../core/step.js';
import { FINISHES, SYSTEMS } from './catalog/terwa.js';
import type { Shape } from './design/request.js';
import { openingSpecs, openingText } from './request/openings.js';
import { EQUIPMENT, SCOPES, type Staged } from './request/staged.js';

export const SHAPES: Record<string, Shape> = {
  slab: 'slab',
  wall: 'wall',
  beam: 'beam',
  'double-T': 'double-t',
  'ribbed unit': 'ribbed',
  'waffle unit': 'waffle',
  column: 'other',
  stair: 'other',
  pipe: 'other',
  block: 'other',
  element: 'other',
};

/** q_adh in kN/m². */
export const FORMWORK: Record<string, number> = {
  'oiled steel': 1,
  'oiled plastic-coated plywood': 1,
  'varnished timber': 2,
  'rough timber': 3,
};
export const ASSUMED_FORMWORK = 'rough timber';

const defaultable = true;
const selects = true;
const PLACINGS = ['armA', 'armB', 'positions', 'endDistance', 'spacing'];
const placing = (...own: string[]): { displaces: string[] } => ({
  displaces: PLACINGS.filter((key) => !own.includes(key)),
});

function lengths(label: string, template: string, max: number[], join: (parts: string[]) => string): Field {
  const fault = 'is not a likely size; give each length with its unit';
  return {
    label,
    template,
    text: (value) => join((value as number[]).map((part) => `${num(part)} mm`)),
    schema: z.array(z.number()).refine((parts) => parts.every((part, i) => part >= 10 && part <= (max[i] ?? 0)), fault),
  };
}

function staged(base: Staged, field: Field): Fields {
  const fields: Fields = { [base]: field };
  for (const [scope, word] of Object.entries(SCOPES)) {
    fields[`${base}.${scope}`] = {
      ...field,
      label: `${field.label} (${word})`,
      template: `${word} ${field.template}`,
      show: (value) => `${word} ${field.show?.(value)}`,
      displaces: scope === 'plant' ? [`${base}.demould`, `${base}.transport`] : [],
    };
  }
  return fields;
}

function showDynamic(value: Value): string {
  const equipment = EQUIPMENT.get(Number(value));
  return equipment ? `${equipment} (ψ ${value})` : `ψ ${value}`;
}

export const LIFT_FIELDS: Fields = {
  element: oneOf('Element', Object.keys(SHAPES)),
  length: amount('Length', 'length {}', 'mm', [100, 60_000]),
  width: amount('Width', 'width {}', 'mm', [30, 15_000]),
  height: amount('Height', 'height {}', 'mm', [30, 30_000]),
  thickness: amount('Thickness', 'thickness {}', 'mm', [10, 2000]),
  flange: lengths('Flange', 'flange {}', [6000, 600], (parts) => parts.join(' × ')),
  web: lengths('Webs', 'webs {}', [1500, 1500, 3000], ([top, bottom, height]) => `${top}/${bottom} × ${height}`),
  openings: {
    label: 'Openings',
    template: '{}',
    text: (value) => openingSpecs(value).map(openingText).join(', '),
    schema: z.array(z.array(z.number())).max(12, 'may be 12 at most'),
  },
  weight: amount('Weight', 'weight {}', 'kN', [0.1, 5000], { displaces: ['volume'] }),
  volume: amount('Volume', 'volume {}', 'm³', [0.004, 200], { displaces: ['weight'] }),
  density: amount('Density', 'density {}', 'kN/m³', [3, 60], { defaultable }),
  area: amount('Contact area', 'contact area {}', 'm²', [0.01, 1000]),
  cog: amount('Centre of gravity', 'cog {} from the left', 'mm', [1, 60_000], { displaces: ['cogOffset'] }),
  cogOffset: amount('Centre of gravity offset', 'cog {}', 'mm', [-30_000, 30_000], {
    text: (value) => `${num(Math.abs(Number(value)))} mm ${Number(value) < 0 ? 'left' : 'right'} of centre`,
    show: undefined,
    displaces: ['cog'],
  }),

  formwork: oneOf('Formwork', Object.keys(FORMWORK), { defaultable, displaces: ['adhesion'] }),
  adhesion: amount('Adhesion', 'adhesion {}', 'kN/m²', [0, 50], { defaultable, displaces: ['formwork'] }),
  demoulded: flag('Demoulding', 'lifted out of the mould', 'no demoulding'),
  table: flag('Tilting table', 'tilting table', 'no tilting table', { defaultable, displaces: ['upright', 'tiltUp'] }),
  upright: flag('Casting', 'cast upright', 'cast flat', { defaultable, displaces: ['table', 'tiltUp'] }),
  tiltUp: flag('Tilting', 'tilted by its anchors', 'not tilted', { defaultable, displaces: ['table', 'upright'] }),
  mouldOpened: flag('Mould', 'mould opened first', 'mould closed', { defaultable }),
  siteTilt: flag('Delivery', 'delivered flat', 'delivered upright', { defaultable }),

  anchors: count('Anchors cast in', '{} anchors', [1, 16], {
    defaultable,
    displaces: ['bearing'],
    show: (n) => `${n} anchor${n === 1 ? '' : 's'}`,
  }),
  bearing: count('Bearing anchors', 'n = {}', [1, 16], { defaultable, displaces: ['anchors'] }),
  spreader: flag('Spreader', 'spreader', 'no spreader', { defaultable }),
  compensating: flag('Compensating slings', 'compensating slings', 'no compensating slings', { defaultable }),
  inRow: flag('Anchor pattern', 'in a row', 'in a triangle'),
  armA: amount('Distance a', 'a = {}', 'mm', [1, 60_000], placing('armA', 'armB')),
  armB: amount('Distance b', 'b = {}', 'mm', [1, 60_000], placing('armA', 'armB')),
  positions: {
    ...lengths('Anchor positions', 'anchors at {} from the left', [60_000, 60_000], (parts) => parts.join(' and ')),
    ...placing('positions'),
  },
  endDistance: amount('End distance', 'end distance {}', 'mm', [1, 30_000], placing('endDistance')),
  spacing: amount('Anchor spacing', 'spacing {}', 'mm', [1, 60_000], placing('spacing')),

  ...staged(
    'beta',
    amount('Sling angle β', 'beta {}', '°', [0, 180], { defaultable, show: (v) => `β ${num(Number(v), 2)}°` }),
  ),
  ...staged(
    'strength',
    amount('Concrete strength', 'strength {}', 'MPa', [0, 150], {
      defaultable,
      show: (v) => `${num(Number(v), 2)} MPa`,
    }),
  ),
  ...staged('dynamic', amount('Dynamic factor', 'dynamic factor {}', '', [0, 10], { defaultable, show: showDynamic })),
  concreteClass: {
    label: 'Concrete class',
    template: '{}',
    text: String,
    show: (value) => `${value} (on site only)`,
    schema: z.string(),
    defaultable,
  },

  system: oneOf('Anchor system', SYSTEMS, { defaultable, selects, displaces: ['product', 'thread'] }),
  finish: oneOf('Finish', FINISHES, { defaultable, selects }),
  thread: oneOf('Thread', ['M', 'Rd'], { template: '{} thread', defaultable, selects, displaces: ['product'] }),
  product: {
    label: 'Product',
    template: '{}',
    text: String,
    schema: z.string(),
    selects,
    displaces: ['system', 'thread'],
  },
  ...COMMON_FIELDS,
};
