/** A lift's key and alt text. */

import { mm } from '../../../core/drawing/frame.js';
import { kN, num, type Point, phrase, type Rectangle } from '../../../core/index.js';
import type { LiftFigure } from '../figure.js';

export const openingName = (index: number): string =>
  index < 26 ? String.fromCharCode(65 + index) : String(index + 1);

function placeWords({ x, y }: Point, { element }: LiftFigure): string {
  return phrase(element === 'wall' ? 'lifting.from-foot' : 'lifting.from-side', { x: mm(x), y: mm(y) });
}

export function anchorWords({ anchors, product, bearingAnchors }: LiftFigure): string {
  if (!anchors.length) return phrase('lifting.none-drawn');
  if (!product) return phrase('lifting.illustration');
  const fill = { n: anchors.length, designation: product.designation, bearing: bearingAnchors };
  return phrase(bearingAnchors < anchors.length ? 'lifting.some-bear' : 'lifting.all-bear', fill);
}

/** Empty when there are no anchors to hang slings from. */
export function riggingWords({ anchors, stage, beta, spreader }: LiftFigure): string[] {
  if (!anchors.length) return [];
  const loads = [...new Set(anchors.map(({ loadKN }) => kN(loadKN)))].join(` ${phrase('lifting.and')} `);
  const text = phrase(anchors.length > 1 ? 'lifting.slings' : 'lifting.sling', { loads, stage, beta: num(beta, 1) });
  return [spreader ? `${text}. ${phrase('lifting.balancing-rig')}` : text];
}

export function centreWords(figure: LiftFigure): string {
  return phrase('lifting.key-cog', { place: placeWords(figure.centreOfGravity, figure) });
}

export function openingWords(opening: Rectangle, figure: LiftFigure): string {
  return phrase('lifting.key-opening', {
    w: mm(opening.width),
    h: mm(opening.height),
    place: placeWords(opening, figure),
  });
}

export function liftDescription(figure: LiftFigure): string {
  const distinct = (axis: 'x' | 'y'): string =>
    [...new Set(figure.anchors.map((anchor) => Math.round(anchor[axis])))].sort((a, b) => a - b).join(', ');
  const id = figure.element === 'wall' ? 'lifting.alt-edge' : 'lifting.alt-rows';
  return [
    phrase('lifting.alt-units'),
    anchorWords(figure),
    ...riggingWords(figure),
    ...(figure.anchors.length ? [phrase(id, { x: distinct('x'), y: distinct('y') })] : []),
    centreWords(figure),
    ...figure.openings.map((opening) => openingWords(opening, figure)),
  ].join('. ');
}
