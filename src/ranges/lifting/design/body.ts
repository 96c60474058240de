/** The element itself: its weight, what sticks to the mould, and its centre of gravity. */

import { num, type Point, phrase, productText, type Step, stepsIn } from '../../../core/index.js';
import type { Box, LiftRequest, Shape } from './request.js';

const METHOD = 'VDI/BV-BS 6205, as given by Terwa';

/** Profiled units wedge in their moulds: adhesion is at least this multiple of their weight. */
export const ADHESION_MULTIPLE: Partial<Record<Shape, number>> = { 'double-t': 2, ribbed: 3, waffle: 4 };

export const force = stepsIn('kN', METHOD);
const [volumeStep, areaStep] = [stepsIn('m³', 'Geometry'), stepsIn('m²', 'Geometry')];

export type Body = Pick<
  LiftRequest,
  'shape' | 'box' | 'section' | 'round' | 'openings' | 'density' | 'volume' | 'centreOfGravity'
>;

const m = (millimetres: number): string => num(millimetres / 1000, 4);

const outline = ({ round }: Body, { length, breadth }: Box): number => length * breadth * (round ? Math.PI / 4 : 1);

/** The outline less the openings, in m². */
function face(element: Body, box: Box): number {
  return element.openings.reduce((area, { width, height }) => area - width * height, outline(element, box)) / 1e6;
}

function faceNumbers({ openings, round }: Body, box: Box): string {
  const gross = round ? `π × ${m(box.length)}² / 4` : `${m(box.length)} × ${m(box.breadth)}`;
  return openings.length ? `(${[gross, ...openings.map((o) => `${m(o.width)} × ${m(o.height)}`)].join(' − ')})` : gross;
}

function boxVolume(element: Body, box: Box, steps?: Step[]): number {
  const { section, shape, openings } = element;

  if (section) {
    const { flangeThickness, webTop, webBottom } = section;
    const web = box.depth - flangeThickness;
    const value = ((box.breadth * flangeThickness + (webTop + webBottom) * web) * box.length) / 1e9;
    const area = `(${m(box.breadth)} × ${m(flangeThickness)} + (${m(webTop)} + ${m(webBottom)}) × ${m(web)})`;
    const formula = 'V = (b_f × t_f + (b_top + b_bottom) × h_web) × L';
    steps?.push(volumeStep('Volume', formula, `${area} × ${m(box.length)}`, value));
    return value;
  }
  const value = (face(element, box) * box.depth) / 1000;
  const sides = element.round ? 'π D² / 4' : shape === 'wall' ? 'L × H' : 'L × W';
  const formula = `V = ${openings.length ? `(${sides} − openings)` : sides} × ${shape === 'beam' ? 'H' : 't'}`;
  steps?.push(volumeStep('Volume', formula, `${faceNumbers(element, box)} × ${m(box.depth)}`, value));
  return value;
}

/** The weight that the volume or dimensions give, if they are known. */
export function derivedWeight(element: Body, steps?: Step[]): number | undefined {
  const volume = element.volume ?? (element.box && boxVolume(element, element.box, steps));
  if (volume === undefined) return undefined;
  const value = element.density * volume;
  steps?.push(force('Weight', 'F_G = ρ × V', `${num(element.density)} × ${num(volume, 4)}`, value));
  return value;
}

export function weightOf(request: LiftRequest, steps?: Step[]): number {
  if (request.weight !== undefined) {
    steps?.push(force('Weight', 'F_G', '', request.weight, 'Stated'));
    return request.weight;
  }
  const weight = derivedWeight(request, steps);
  if (weight === undefined) throw new Error('A lift needs a weight, a volume or dimensions.');
  return weight;
}

function contactArea(request: LiftRequest, steps?: Step[]): number | undefined {
  const { area, box, shape, raising } = request;
  const name = 'Formwork contact area';
  if (area !== undefined) {
    steps?.push(areaStep(name, 'A_f', '', area, 'Stated'));
    return area;
  }
  if (!box || shape === 'double-t') return undefined;
  if (shape === 'beam') {
    const value = (box.length * (box.breadth + 2 * box.depth)) / 1e6;
    steps?.push(
      areaStep(name, 'A_f = L × (W + 2 H)', `${m(box.length)} × (${m(box.breadth)} + 2 × ${m(box.depth)})`, value),
    );
    return value;
  }
  // An opened battery mould still leaves one of a wall's faces in contact.
  const both = raising === 'upright';
  const value = (both ? 2 : 1) * face(request, box);
  steps?.push(
    areaStep(
      name,
      both ? 'A_f = both faces' : 'A_f = one face',
      `${both ? '2 × ' : ''}${faceNumbers(request, box)}`,
      value,
    ),
  );
  return value;
}

/** F_adh, with the two factors whose product it is. */
export function adhesionOf(request: LiftRequest, weight: number, steps?: Step[]): { value: number; factors: number[] } {
  const area = contactArea(request, steps) ?? 0;
  const multiple = ADHESION_MULTIPLE[request.shape] ?? 0;
  const byWeight = multiple * weight > request.adhesion * area;
  const [rate, amount] = byWeight ? [multiple, weight] : [request.adhesion, area];
  const value = rate * amount;
  const formula = byWeight ? `F_adh = ${multiple} × F_G` : 'F_adh = q_adh × A_f';
  steps?.push(
    force(phrase('lifting.sticking'), formula, productText(rate, amount), value, `${METHOD}, adhesion table`),
  );
  return { value, factors: [rate, amount] };
}

export function centreOfGravity(element: Body, box: Box, steps?: Step[]): Point {
  const along = (axis: 'x' | 'y', extent: number): number => {
    const gross = outline(element, box);
    const holes = element.openings.map((o) => ({
      area: o.width * o.height,
      at: o[axis] + (axis === 'x' ? o.width : o.height) / 2,
    }));
    if (!holes.length) return extent / 2;
    const net = face(element, box) * 1e6;
    const value = holes.reduce((moment, hole) => moment - hole.area * hole.at, (gross * extent) / 2) / net;
    if (!steps) return value;
    const name = phrase(axis === 'x' ? 'lifting.cog-along' : 'lifting.cog-across');
    const moments = [{ area: gross, at: extent / 2 }, ...holes].map((p) => `${num(p.area / 1e6)} × ${num(p.at, 0)}`);
    const numbers = `(${moments.join(' − ')}) / ${num(net / 1e6)}`;
    steps.push(stepsIn('mm', 'Geometry')(name, `${axis}_G = Σ(A × ${axis}) / ΣA`, numbers, value));
    return value;
  };
  return { x: element.centreOfGravity ?? along('x', box.length), y: along('y', box.breadth) };
}
