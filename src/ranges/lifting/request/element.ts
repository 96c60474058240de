/** The element that the inputs describe, or what is missing or wrong about it. */

import type { Doubt } from '../../../core/doubt.js';
import { question, refusal } from '../../../core/doubt.js';
import type { Values } from '../../../core/inputs.js';
import { num } from '../../../core/step.js';
import { ADHESION_MULTIPLE, derivedWeight } from '../design/body.js';
import { type Box, CONCRETE_DENSITY, type LiftRequest, type Shape } from '../design/request.js';
import { SHAPES } from '../fields.js';
import { A_SIZE, inside, openingSpecs, overlap, placeOpening } from './openings.js';

/** Each element's dimensions, in the order that people type them. */
export const DIMENSIONS: Partial<Record<Shape, string[]>> = {
  slab: ['length', 'width', 'thickness'],
  wall: ['length', 'height', 'thickness'],
  beam: ['length', 'width', 'height'],
  'double-t': ['length', 'flange', 'web'],
};

/** EN 206 counts concrete up to 2,000 kg/m³ as lightweight. */
const LIGHTWEIGHT = 20;
const MAX_BEAM_SECTION = 4000;

export const ELEMENT_CHOICES = ['slab', 'wall', 'beam'].map((word) => ({ label: `A ${word}`, say: word }));

export type Element = Pick<
  LiftRequest,
  'shape' | 'box' | 'section' | 'openings' | 'density' | 'volume' | 'weight' | 'area' | 'centreOfGravity' | 'demoulded'
>;

export const numberAt = (values: Values, key: string): number | undefined => values[key] as number | undefined;

/** Asks for the dimensions that the tables need and the inputs lack. */
export function dimensionQuestion(values: Values, shape: Shape): Doubt | undefined {
  const keys = (DIMENSIONS[shape] ?? []).filter((key) => values[key] === undefined);
  const [first] = keys;
  if (!first) return undefined;
  const fill = { element: String(values.element), missing: keys.join(keys.length > 2 ? ', ' : ' and ') };
  if (shape === 'double-t') return question('lifting.section', fill, { keys });
  if (keys.length > 1) return question(`lifting.${shape}-size`, fill, { keys });
  return question(`lifting.${first}`, fill, { keys, template: `${first} {}` });
}

function geometry(values: Values, shape: Shape): Pick<Element, 'box' | 'section'> {
  const [length, second, third] = (DIMENSIONS[shape] ?? []).map((key) => values[key]);
  if (typeof length !== 'number' || second === undefined || third === undefined) return {};
  if (shape === 'double-t') {
    const [breadth = 0, flangeThickness = 0] = second as number[];
    const [webTop = 0, webBottom = 0, webHeight = 0] = third as number[];
    return {
      box: { length, breadth, depth: flangeThickness + webHeight },
      section: { flangeThickness, webTop, webBottom },
    };
  }
  const [breadth, depth] = [Number(second), Number(third)];
  return {
    box:
      shape === 'slab' && breadth > length ? { length: breadth, breadth: length, depth } : { length, breadth, depth },
  };
}

function proportionDoubt(shape: Shape, { length, breadth, depth }: Box): Doubt | undefined {
  const odd =
    shape === 'beam'
      ? Math.max(breadth, depth) > Math.min(length, MAX_BEAM_SECTION)
      : shape !== 'double-t' && depth > Math.min(length, breadth);
  const size = [length, breadth, depth].map((side) => num(side / 1000)).join(' × ');
  return odd ? question('lifting.proportions', { size, shape }, { keys: DIMENSIONS[shape] }) : undefined;
}

function openingDoubt({ shape, openings }: Element, box: Box): Doubt | undefined {
  const details = { keys: ['openings'], template: 'opening {}', expects: A_SIZE };
  if (openings.length && shape !== 'slab' && shape !== 'wall') return refusal('lifting.opening-element', {}, details);
  if (!openings.every((opening) => inside(opening, box))) return question('lifting.opening-outside', {}, details);
  const clash = openings.some((a, i) => openings.some((b, j) => i < j && overlap(a, b)));
  const left = openings.reduce((area, { width, height }) => area - width * height, box.length * box.breadth);
  return clash || left <= 0 ? question('lifting.opening-overlap', {}, details) : undefined;
}

function weightDoubt(element: Element): Doubt | undefined {
  const { weight, volume, density } = element;
  const stated = weight ?? (volume === undefined ? undefined : volume * density);
  if (stated === undefined) return undefined;
  const derived = Math.max(
    derivedWeight({ ...element, volume: undefined }) ?? 0,
    weight && volume ? volume * density : 0,
  );
  if (stated >= 0.9 * derived - 1e-9) return undefined;
  const choices = [{ label: `Use ${num(derived, 1)} kN`, say: 'use the calculated weight', match: '^y(es)?$' }];
  const fill = { stated: num(stated, 2), derived: num(derived, 2) };
  return question('lifting.light', fill, { keys: ['weight', 'volume'], choices, template: 'weight {}' });
}

/** A slab's or wall's face may be known while its thickness is not. */
function faceArea(values: Values, shape: Shape): number | undefined {
  const [length, breadth] = (DIMENSIONS[shape] ?? []).map((key) => numberAt(values, key));
  const faces = shape === 'wall' && values.upright && !values.mouldOpened ? 2 : 1;
  return (shape === 'slab' || shape === 'wall') && length && breadth ? (faces * length * breadth) / 1e6 : undefined;
}

/** Whether the load at demoulding can be worked out. */
export function adhesionKnown({ demoulded, box, area, shape }: Element): boolean {
  return !demoulded || box !== undefined || area !== undefined || shape in ADHESION_MULTIPLE;
}

export function resolveElement(values: Values): Element | Doubt {
  const weighed = values.weight !== undefined || values.volume !== undefined;
  const shape = SHAPES[String(values.element ?? (weighed ? 'element' : ''))];
  if (!shape) return question('lifting.element', {}, { keys: ['element'], choices: ELEMENT_CHOICES });
  const density = numberAt(values, 'density') ?? CONCRETE_DENSITY;
  if (density <= LIGHTWEIGHT)
    return refusal('lifting.not-solid', { words: `density ${num(density)} kN/m³` }, { keys: ['density'] });

  const { box, section } = geometry(values, shape);
  if (!box && !weighed) {
    const fill = { element: String(values.element) };
    return (
      dimensionQuestion(values, shape) ??
      question('lifting.weight', fill, { keys: ['weight', 'volume'], template: 'weight {}' })
    );
  }
  const offset = numberAt(values, 'cogOffset');
  const element: Element = {
    shape,
    box,
    section,
    openings: box ? openingSpecs(values.openings).map((spec) => placeOpening(spec, box)) : [],
    density,
    volume: numberAt(values, 'volume'),
    weight: numberAt(values, 'weight'),
    area: numberAt(values, 'area') ?? (box ? undefined : faceArea(values, shape)),
    centreOfGravity: box && (offset === undefined ? numberAt(values, 'cog') : box.length / 2 + offset),
    demoulded: values.demoulded !== false,
  };
  const centre = element.centreOfGravity;
  if (box && centre !== undefined && (centre <= 0 || centre >= box.length)) {
    return question('lifting.cog-outside', {}, { keys: ['cog', 'cogOffset'], template: 'cog {}' });
  }
  return (box && (proportionDoubt(shape, box) ?? openingDoubt(element, box))) ?? weightDoubt(element) ?? element;
}
