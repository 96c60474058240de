/** A lift's key and alt text. */

import { mm } from '../../../core/drawing/frame.js';
import { kN, num, type Point, phrase, type Rectangle } from '../../../core/index.js';
import type { LiftFigure } from '../figure.js';

export const openingName = (index: number): string =>
  index < 26 ? String.fromCharCode(65 + index) : String(index + 1);

function placeWords({ x, y }: Point, { element }: LiftFigure): string {
  return phrase(element === 'wall' ? 'lifting-sketch.from-foot' : 'lifting-sketch.from-side', { x: mm(x), y: mm(y) });
}

export function anchorWords({ anchors, product, bearingAnchors }: LiftFigure): string {
  if (!anchors.length) return phrase('lifting-sketch.none-drawn');
  if (!product) return phrase('lifting-sketch.illustration');
  const fill = { n: anchors.length, designation: product.designation, bearing: bearingAnchors };
  return phrase(bearingAnchors < anchors.length ? 'lifting-sketch.some-bear' : 'lifting-sketch.all-bear', fill);
}

/** Empty when there are no anchors to hang slings from. */
export function riggingWords({ anchors, stage, beta, spreader }: LiftFigure): string[] {
  if (!anchors.length) return [];
  const loads = [...new Set(anchors.map(({ loadKN }) => kN(loadKN)))].join(` ${phrase('lifting-sketch.and')} `);
  const text = phrase(anchors.length > 1 ? 'lifting-sketch.slings' : 'lifting-sketch.sling', {
    loads,
    stage,
    beta: num(beta, 1),
  });
  return [spreader ? `${text}. ${phrase('lifting-sketch.balancing-rig')}` : text];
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

export function liftDescription(figure: LiftFigure): string {
  const distinct = (axis: 'x' | 'y'): string =>
    [...new Set(figure.anchors.map((anchor) => Math.round(anchor[axis])))].sort((a, b) => a - b).join(', ');
  const id = figure.element === 'wall' ? 'lifting-sketch.alt-edge' : 'lifting-sketch.alt-rows';
  return [
    phrase('lifting-sketch.alt-units'),
    anchorWords(figure),
    ...riggingWords(figure),
    ...(figure.anchors.length ? [phrase(id, { x: distinct('x'), y: distinct('y') })] : []),
    centreWords(figure),
    ...figure.openings.map((opening) => openingWords(opening, figure)),
  ].join('. ');
}
