/** The element that the inputs describe, or what is missing or wrong about it. */

import { metres, num, overlap, phrase, question, refusal } from '../../../core/index.js';
import type { Body, Box, LiftRequest, Shape } from '../design/index.js';
import { ADHESION_MULTIPLE, CONCRETE_DENSITY, derivedWeight } from '../design/index.js';
import { choice, SHAPES } from '../fields.js';
import type { LiftDoubt, LiftKey, LiftValues } from '../values.js';
import { A_SIZE, inCircle, inside, placeOpening } from './openings.js';
import { measuresQuestion, solidOf } from './solids.js';

/** Each element's dimensions, in the order that people type them. */
export const DIMENSIONS: Partial<Record<Shape, LiftKey[]>> = {
  slab: ['length', 'width', 'thickness'],
  wall: ['length', 'height', 'thickness'],
  beam: ['length', 'width', 'height'],
  'double-t': ['length', 'flange', 'web'],
};

export const ROUND = 'round slab';

export const dimensionsOf = ({ element }: LiftValues, shape: Shape): LiftKey[] =>
  element === ROUND ? ['diameter', 'thickness'] : (DIMENSIONS[shape] ?? []);

/** EN 206 counts concrete up to 2,000 kg/m³ as lightweight. */
const LIGHTWEIGHT = 20;
const MAX_BEAM_SECTION = 4000;
const WEIGHT: Partial<LiftDoubt> = { keys: ['weight', 'volume'], template: 'weight {}' };

export const ELEMENT_CHOICES = ['slab', 'wall', 'beam'].map((element) =>
  choice({ element }, { label: phrase('lifting.an-element', { element }) }),
);

export type Element = Body & Pick<LiftRequest, 'weight' | 'area' | 'demoulded'>;

const ASKS: Partial<Record<Shape | LiftKey, string>> = {
  slab: 'lifting.slab-size',
  wall: 'lifting.wall-size',
  beam: 'lifting.beam-size',
  diameter: 'lifting.round-size',
  length: 'lifting.length',
  width: 'lifting.width',
  height: 'lifting.height',
  thickness: 'lifting.thickness',
};

/** Asks for the dimensions that the tables need and the inputs lack. */
export function dimensionQuestion(values: LiftValues, shape: Shape): LiftDoubt | undefined {
  const keys = dimensionsOf(values, shape).filter((key) => values[key] === undefined);
  const [first] = keys;
  if (!first) return undefined;
  const fill = { ...values, missing: keys.join(keys.length > 2 ? ', ' : ' and ') };
  const one = shape !== 'double-t' && keys.length === 1;
  return question(
    ASKS[one ? first : values.element === ROUND ? 'diameter' : shape] ?? 'lifting.section',
    fill,
    one ? { keys, template: `${first} {}` } : { keys },
  );
}

export function geometry(values: LiftValues, shape: Shape): Pick<Element, 'box' | 'section' | 'round'> {
  const { length, width, height, thickness, flange, web, diameter } = values;
  if (values.element === ROUND)
    return diameter && thickness ? { box: { length: diameter, breadth: diameter, depth: thickness }, round: true } : {};
  if (shape === 'double-t' && length && flange && web) {
    const [[breadth = 0, flangeThickness = 0], [webTop = 0, webBottom = 0, webHeight = 0]] = [flange, web];
    const box = { length, breadth, depth: flangeThickness + webHeight };
    return { box, section: { flangeThickness, webTop, webBottom } };
  }
  const sides = { slab: [width, thickness], wall: [height, thickness], beam: [width, height] };
  const [breadth, depth] = shape === 'slab' || shape === 'wall' || shape === 'beam' ? sides[shape] : [];
  if (!length || !breadth || !depth) return {};
  const turned = shape === 'slab' && breadth > length;
  return { box: turned ? { length: breadth, breadth: length, depth } : { length, breadth, depth } };
}

function proportionDoubt(shape: Shape, { length, breadth, depth }: Box): LiftDoubt | undefined {
  const odd =
    shape === 'beam'
      ? Math.max(breadth, depth) > Math.min(length, MAX_BEAM_SECTION)
      : shape !== 'double-t' && depth > Math.min(length, breadth);
  if (!odd) return undefined;
  const size = [length, breadth, depth].map(metres).join(' × ');
  return question('lifting.proportions', { size, shape }, { keys: DIMENSIONS[shape] });
}

function openingDoubt({ shape, openings, round }: Element, box: Box): LiftDoubt | undefined {
  const details: Partial<LiftDoubt> = { keys: ['openings'], template: 'opening {}', expects: A_SIZE };
  if (openings.length && shape !== 'slab' && shape !== 'wall') return refusal('lifting.opening-element', {}, details);
  if (!openings.every((opening) => inside(opening, box) && (!round || inCircle(opening, box.length / 2))))
    return question('lifting.opening-outside', {}, details);
  const clash = openings.some((a, i) => openings.some((b, j) => i < j && overlap(a, b)));
  const left = openings.reduce((area, { width, height }) => area - width * height, box.length * box.breadth);
  return clash || left <= 0 ? question('lifting.opening-overlap', {}, details) : undefined;
}

function weightDoubt(element: Element): LiftDoubt | undefined {
  const { weight, volume, density } = element;
  const stated = weight ?? (volume === undefined ? undefined : volume * density);
  if (stated === undefined) return undefined;
  const derived = Math.max(
    derivedWeight({ ...element, volume: undefined }) ?? 0,
    weight && volume ? volume * density : 0,
  );
  if (stated >= 0.9 * derived - 1e-9) return undefined;
  const label = phrase('lifting.use-weight', { weight: num(derived, 1) });
  const choices = [
    choice({ weight: null, volume: null }, { label, say: 'use the calculated weight', match: '^y(es)?$' }),
  ];
  const fill = { stated: num(stated, 2), derived: num(derived, 2) };
  return question('lifting.light', fill, { ...WEIGHT, choices });
}

/** A slab's or wall's face may be known while its thickness is not. */
function faceArea(values: LiftValues, shape: Shape): number | undefined {
  const { length } = values;
  const breadth = shape === 'wall' ? values.height : shape === 'slab' && values.width;
  const faces = shape === 'wall' && values.upright && !values.mouldOpened ? 2 : 1;
  return length && breadth ? (faces * length * breadth) / 1e6 : undefined;
}

/** Whether the load at demoulding can be worked out. */
export function adhesionKnown({ demoulded, box, area, shape }: Element): boolean {
  return !demoulded || box !== undefined || area !== undefined || shape in ADHESION_MULTIPLE;
}

export function resolveElement(values: LiftValues): Element | LiftDoubt {
  const weighed = values.weight !== undefined || values.volume !== undefined;
  const shape = SHAPES[values.element ?? (weighed ? 'element' : '')];
  if (!shape) return question('lifting.element', {}, { keys: ['element'], choices: ELEMENT_CHOICES });
  const density = values.density ?? CONCRETE_DENSITY;
  if (density <= LIGHTWEIGHT)
    return refusal('lifting.not-solid', { words: `density ${num(density)} kN/m³` }, { keys: ['density'] });

  const { box, section, round } = geometry(values, shape);
  const solid = solidOf(values);
  if (!box && !weighed && !solid)
    return dimensionQuestion(values, shape) ?? measuresQuestion(values) ?? question('lifting.weight', values, WEIGHT);
  const { volume, weight, cog, cogOffset, openings = [] } = values;
  const element: Element = {
    shape,
    box,
    section,
    round,
    openings: box ? openings.map((spec) => placeOpening(spec, box)) : [],
    density,
    volume: volume ?? solid?.volume.value,
    weight,
    area: values.area ?? (box ? undefined : (solid?.area.value ?? faceArea(values, shape))),
    centreOfGravity: box && (cogOffset === undefined ? cog : box.length / 2 + cogOffset),
    demoulded: values.demoulded !== false,
  };
  const centre = element.centreOfGravity;
  if (box && centre !== undefined && (centre <= 0 || centre >= box.length))
    return question('lifting.cog-outside', {}, { keys: ['cog', 'cogOffset'], template: 'cog {}' });
  return (box && (proportionDoubt(shape, box) ?? openingDoubt(element, box))) ?? weightDoubt(element) ?? element;
}
