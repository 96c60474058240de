/** Every input of a lift. */

import { z } from 'zod';
import type { Field, Fields } from '../../core/index.js';
import { amount, COMMON_FIELDS, choiceIn, count, flag, metres, num, oneOf, phrase, worded } from '../../core/index.js';
import { FINISHES, SYSTEMS } from './catalog/terwa.js';
import type { Shape } from './design/index.js';
import { openingSpec, openingText } from './request/openings.js';
import { CRANE, SCOPES, type Staged, type StagedKey } from './request/staged.js';
import type { LiftKey, LiftValues } from './values.js';

export const SHAPES: Record<string, Shape> = {
  slab: 'slab',
  wall: 'wall',
  beam: 'beam',
  'double-T': 'double-t',
  'ribbed unit': 'ribbed',
  'waffle unit': 'waffle',
  column: 'beam',
  'round slab': 'slab',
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

type Amount = Field<number, LiftKey>;
type Lengths = Field<number[], LiftKey>;
type Extras = Pick<Amount, 'defaultable' | 'displaces'>;

const defaultable = true;
const selects = true;
/** May be a channel's default, and displaces these fields. */
const usual = (...displaces: LiftKey[]): Extras => ({ defaultable, displaces });
export const PLACINGS: LiftKey[] = ['armA', 'armB', 'positions', 'endDistance', 'spacing'];
const placing = (...own: LiftKey[]): Extras => ({
  displaces: PLACINGS.filter((key) => !own.includes(key)),
});

function lengths(id: string, template: string, max: number[], join: (parts: string[]) => string): Lengths {
  const likely = (parts: number[]): boolean => parts.every((part, i) => part >= 10 && part <= (max[i] ?? 0));
  const schema = z.array(z.number()).refine(likely, phrase('lifting.unlikely-size'));
  return { label: phrase(id), template, schema, text: (parts) => join(parts.map((part) => `${num(part)} mm`)) };
}

function staged<Base extends Staged>(base: Base, plain: Amount, show: Amount['text']): Record<StagedKey<Base>, Amount> {
  const fields: Record<string, Amount> = {
    [base]: { ...plain, defaultable, show, displaces: base === 'beta' ? ['slings'] : [] },
  };
  for (const [scope, word] of Object.entries(SCOPES)) {
    fields[`${base}.${scope}`] = {
      ...plain,
      defaultable,
      label: `${plain.label} (${word})`,
      template: `${word} ${plain.template}`,
      show: (value) => `${word} ${show(value)}`,
      displaces: [
        ...(scope === 'plant' ? ([`${base}.demould`, `${base}.transport`] as const) : []),
        ...(base === 'beta' && (scope === 'plant' || scope === 'site') ? ([`slings.${scope}`] as const) : []),
      ],
    };
  }
  return fields;
}

const legs = (id: string, template: string, angle: LiftKey): Amount =>
  amount(id, template, 'mm', [200, 40_000], {
    ...usual(angle),
    text: (length) => `${metres(length)} m`,
    show: undefined,
  });

/** A tonne is read as 10 kN, so this gives the tonnes back as they were typed. */
export const KN_A_TONNE = 10;

const rating = (id: string, template: string): Amount =>
  amount(id, template, 'kN', [1, 20_000], {
    defaultable,
    text: (load) => `${num(load / KN_A_TONNE)} t`,
    show: undefined,
  });

const HANDLING = new Map([
  [CRANE, 'lifting.crane'],
  [2.5, 'lifting.flat-terrain'],
  [4, 'lifting.rough-terrain'],
]);

function showDynamic(factor: number): string {
  const id = HANDLING.get(factor);
  return id ? `${phrase(id)} (ψ ${factor})` : `ψ ${factor}`;
}

export const anchorCount = (n: number): string => phrase(n > 1 ? 'lifting.anchors' : 'lifting.one-anchor', { n });

export const LIFT_FIELDS: Fields<LiftValues> = {
  element: oneOf('lifting.Element', Object.keys(SHAPES)),
  length: amount('lifting.Length', 'length {}', 'mm', [100, 60_000]),
  width: amount('lifting.Width', 'width {}', 'mm', [30, 15_000]),
  height: amount('lifting.Height', 'height {}', 'mm', [30, 30_000]),
  thickness: amount('lifting.Thickness', 'thickness {}', 'mm', [10, 2000]),
  diameter: amount('lifting.Diameter', 'diameter {}', 'mm', [200, 8000]),
  steps: count('lifting.Steps', '{} steps', [1, 30]),
  rise: amount('lifting.Rise', 'rise {}', 'mm', [80, 300]),
  going: amount('lifting.Going', 'going {}', 'mm', [150, 600]),
  waist: amount('lifting.Waist', 'waist {}', 'mm', [50, 500]),
  flange: lengths('lifting.Flange', 'flange {}', [6000, 600], (parts) => parts.join(' × ')),
  web: lengths('lifting.Webs', 'webs {}', [1500, 1500, 3000], ([top, foot, high]) => `${top}/${foot} × ${high}`),
  openings: {
    label: phrase('lifting.Openings'),
    template: '{}',
    text: (openings) => openings.map(openingText).join(', '),
    schema: z.array(openingSpec).max(12, phrase('lifting.most-openings')),
  },
  weight: amount('lifting.Weight', 'weight {}', 'kN', [0.1, 5000], { displaces: ['volume'] }),
  volume: amount('lifting.Volume', 'volume {}', 'm³', [0.004, 200], { displaces: ['weight'] }),
  density: amount('lifting.Density', 'density {}', 'kN/m³', [3, 60], { defaultable }),
  area: amount('lifting.Area', 'contact area {}', 'm²', [0.01, 1000]),
  cog: amount('lifting.Cog', 'cog {} from the left', 'mm', [1, 60_000], { displaces: ['cogOffset'] }),
  cogOffset: amount('lifting.Offset', 'cog {}', 'mm', [-30_000, 30_000], {
    text: (value) => `${num(Math.abs(value))} mm ${value < 0 ? 'left' : 'right'} of centre`,
    show: undefined,
    displaces: ['cog'],
  }),

  formwork: oneOf('lifting.Formwork', Object.keys(FORMWORK), usual('adhesion')),
  adhesion: amount('lifting.Adhesion', 'adhesion {}', 'kN/m²', [0, 50], usual('formwork')),
  demoulded: flag('lifting.Demoulding', 'lifted out of the mould', 'no demoulding'),
  table: flag('lifting.Table', 'tilting table', 'no tilting table', usual('upright', 'tiltUp')),
  upright: flag('lifting.Casting', 'cast upright', 'cast flat', usual('table', 'tiltUp')),
  tiltUp: flag('lifting.Tilting', 'tilted by its anchors', 'not tilted', usual('table', 'upright')),
  mouldOpened: flag('lifting.Mould', 'mould opened first', 'mould closed', { defaultable }),
  siteTilt: flag('lifting.Delivery', 'delivered flat', 'delivered upright', { defaultable }),

  anchors: count('lifting.Anchors', '{} anchors', [1, 16], { ...usual('bearing'), show: anchorCount }),
  bearing: count('lifting.Bearing', 'n = {}', [1, 16], usual('anchors')),
  spreader: flag('lifting.Spreader', 'spreader', 'no spreader', { defaultable }),
  compensating: flag('lifting.Compensating', 'compensating slings', 'no compensating slings', { defaultable }),
  inRow: flag('lifting.Pattern', 'in a row', 'in a triangle'),
  armA: amount('lifting.A', 'a = {}', 'mm', [1, 60_000], placing('armA', 'armB')),
  armB: amount('lifting.B', 'b = {}', 'mm', [1, 60_000], placing('armA', 'armB')),
  positions: {
    ...lengths('lifting.Positions', 'anchors at {} from the left', [60_000, 60_000], (parts) => parts.join(' and ')),
    ...placing('positions'),
  },
  endDistance: amount('lifting.End', 'end distance {}', 'mm', [1, 30_000], placing('endDistance')),
  spacing: amount('lifting.Spacing', 'spacing {}', 'mm', [1, 60_000], placing('spacing')),
  placed: {
    label: phrase('lifting.Placed'),
    template: '{}',
    text: () => phrase('lifting.as-cast'),
    schema: z.array(z.array(z.number()).length(2)),
  },

  slings: legs('lifting.Slings', 'slings {}', 'beta'),
  'slings.plant': legs('lifting.Plant-slings', 'plant slings {}', 'beta.plant'),
  'slings.site': legs('lifting.Site-slings', 'site slings {}', 'beta.site'),
  slingRating: rating('lifting.Sling-rating', 'sling capacity {}'),
  crane: rating('lifting.Crane', 'crane capacity {}'),
  'crane.site': rating('lifting.Site-crane', 'site crane capacity {}'),
  ...staged('beta', amount('lifting.Beta', 'beta {}', '°', [0, 180]), (v) => `β ${num(v, 2)}°`),
  ...staged('strength', amount('lifting.Strength', 'strength {}', 'MPa', [0, 150]), (v) => `${num(v, 2)} MPa`),
  ...staged('dynamic', amount('lifting.Dynamic', 'dynamic factor {}', '', [0, 10]), showDynamic),
  concreteClass: worded('lifting.Class', {
    show: (value) => phrase('lifting.class-on-site', { value }),
    defaultable,
  }),

  system: oneOf('lifting.System', SYSTEMS, { ...usual('product', 'thread'), selects }),
  finish: oneOf('lifting.Finish', FINISHES, { defaultable, selects }),
  thread: oneOf('lifting.Thread', ['M', 'Rd'], { ...usual('product'), selects, template: '{} thread' }),
  product: worded('lifting.Product', { selects, displaces: ['system', 'thread'] }),
  ...COMMON_FIELDS,
};

export const choice = choiceIn(LIFT_FIELDS);
