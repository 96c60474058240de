/** A lift's keys and alt text. */

import { mm } from '../../../core/drawing/frame.js';
import { kN, num, type Point, phrase, type Rectangle } from '../../../core/index.js';
import type { CastingFigure, LiftFigure } from '../figure.js';
import { isSpare } from './rig.js';

/** A least length, so it rounds up. */
export const metres = (length: number): string => num(Math.ceil(length / 10 - 1e-6) / 100, 2);

/** As the reply gives it. */
export const degrees = (beta: number): string => num(Math.ceil(beta * 10 - 1e-6) / 10);

function placeWords({ x, y }: Point, { element }: LiftFigure): string {
  return phrase(element === 'wall' ? 'lifting-sketch.from-foot' : 'lifting-sketch.from-side', { x: mm(x), y: mm(y) });
}

/** The radius of the circle on which a round slab's anchors lie, if they do, to within their rounding. */
export function circleOf(figure: LiftFigure): number | undefined {
  const { round, anchors, length } = figure;
  const radii = anchors.map(({ x, y }) => Math.hypot(x - length / 2, y - length / 2)).filter((radius) => radius > 5);
  if (!round || !radii.length || Math.max(...radii) - Math.min(...radii) > 7) return undefined;
  return 5 * Math.round(radii.reduce((sum, radius) => sum + radius, 0) / radii.length / 5);
}

function whereWords(figure: LiftFigure): string {
  const { element, depth, length, anchors } = figure;
  const radius = circleOf(figure);
  if (radius) return phrase('lifting-sketch.on-circle', { radius: mm(radius), edge: mm(length / 2 - radius) });
  if (element === 'wall') return phrase('lifting-sketch.in-edge', { half: mm(depth / 2) });
  if (element === 'beam') return phrase('lifting-sketch.in-beam', { y: mm(anchors[0]?.y ?? 0) });
  return phrase(element === 'slab' ? 'lifting-sketch.in-top' : 'lifting-sketch.in-webs');
}

export function anchorWords(figure: LiftFigure): string {
  const { anchors, product, bearingAnchors } = figure;
  if (!anchors.length) return phrase('lifting-sketch.none-drawn');
  if (!product) return phrase('lifting-sketch.illustration');
  const fill = {
    n: anchors.length,
    designation: product.designation,
    where: whereWords(figure),
    bearing: bearingAnchors,
  };
  return phrase(bearingAnchors < anchors.length ? 'lifting-sketch.some-bear' : 'lifting-sketch.all-bear', fill);
}

/** Empty when there are no anchors to hang slings from. */
export function riggingWords(figure: LiftFigure): string[] {
  const { anchors, stage, beta, spreader, rigging } = figure;
  if (!anchors.length) return [];
  const hooked = anchors.filter((_, i) => !isSpare(figure, i));
  const loads = [...new Set(hooked.map(({ loadKN }) => kN(loadKN)))].join(` ${phrase('lifting-sketch.and')} `);
  if (rigging) return [...rigging.lines, phrase('lifting-sketch.load', { loads, stage })];
  const text = phrase(anchors.length > 1 ? 'lifting-sketch.slings' : 'lifting-sketch.sling', {
    loads,
    stage,
    beta: degrees(beta),
  });
  return [spreader ? `${text}. ${phrase('lifting-sketch.balancing-rig')}` : text];
}

/** In the order that the detail numbers them: the anchor, its recess if it has one, what lifts it, and the bars. */
export function castWords({ product }: LiftFigure, { recess, coupling, bars }: CastingFigure): string[] {
  const fill = { designation: product?.designation, length: mm(product?.length ?? 0), ...recess };
  return [
    ...(recess
      ? [phrase('lifting-sketch.t-slot', fill), phrase('lifting-sketch.recess', fill)]
      : [phrase('lifting-sketch.socket', fill)]),
    coupling,
    ...bars.map(({ text }) => text),
  ].map((text) => text.replace(/^[a-z]/, (first) => first.toUpperCase()));
}

export function centreWords(figure: LiftFigure): string {
  return phrase('lifting-sketch.key-cog', { place: placeWords(figure.centreOfGravity, figure) });
}

export function openingWords(opening: Rectangle, figure: LiftFigure): string {
  return phrase('lifting-sketch.key-opening', {
    w: mm(opening.width),
    h: mm(opening.height),
    place: placeWords(opening, figure),
  });
}

/** Rows that are alike are told once. */
function positionWords({ anchors, element }: LiftFigure): string[] {
  const list = (values: number[]): string => [...new Set(values.map(Math.round))].sort((a, b) => a - b).join(', ');
  const rowAt = (y: number): string => list(anchors.filter((anchor) => anchor.y === y).map(({ x }) => x));
  const ys = anchors.map(({ y }) => y);
  return [...new Set(ys.map(rowAt))].map((x) =>
    phrase(element === 'wall' ? 'lifting-sketch.alt-edge' : 'lifting-sketch.alt-rows', {
      x,
      y: list(ys.filter((y) => rowAt(y) === x)),
    }),
  );
}

export function liftDescription(figure: LiftFigure): string {
  const { casting, anchors, openings } = figure;
  const spares = anchors.filter((_, i) => isSpare(figure, i));
  return [
    phrase('lifting-sketch.alt-units'),
    anchorWords(figure),
    ...positionWords(figure),
    ...spares.map((spare) => `${phrase('lifting-sketch.spare')}, ${placeWords(spare, figure)}`),
    ...riggingWords(figure),
    ...(casting ? castWords(figure, casting) : []),
    centreWords(figure),
    ...openings.map((opening) => openingWords(opening, figure)),
  ]
    .map((text) => text.replace(/\.$/, ''))
    .join('. ');
}
