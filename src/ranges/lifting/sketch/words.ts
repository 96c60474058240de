/** A lift's key and alt text. */

import { mm } from '../../../core/drawing/frame.js';
import type { Point, Rectangle } from '../../../core/reply/figure.js';
import { kN } from '../../../core/reply/format.js';
import { num } from '../../../core/step.js';
import type { LiftFigure } from '../figure.js';

export const openingName = (index: number): string =>
  index < 26 ? String.fromCharCode(65 + index) : String(index + 1);

function placeWords({ x, y }: Point, { element }: LiftFigure): string {
  return `${mm(x)} from left, ${mm(y)} from ${element === 'wall' ? 'foot' : 'near side'}`;
}

export function anchorWords({ anchors, product, bearingAnchors }: LiftFigure): string {
  if (!anchors.length) return 'No anchors are drawn: no position fits';
  if (!product) return 'No product passes. These positions only illustrate the loads: do not cast anchors in by them';
  const bearing = bearingAnchors < anchors.length ? `, of which ${bearingAnchors} count as bearing` : '';
  return `${anchors.length} × ${product.designation}${bearing}`;
}

/** Empty when there are no anchors to hang slings from. */
export function riggingWords({ anchors, stage, beta, spreader }: LiftFigure): string[] {
  if (!anchors.length) return [];
  const loads = [...new Set(anchors.map(({ loadKN }) => kN(loadKN)))].join(' and ');
  const rig = spreader ? '. Needs a spreader or rig that balances the load' : '';
  const slings = anchors.length > 1 ? 'slings at' : 'the sling at up to';
  return [`${loads} per anchor ${stage}, with ${slings} β ${num(beta, 1)}° from the vertical${rig}`];
}

export function centreWords(figure: LiftFigure): string {
  return `Centre of gravity: ${placeWords(figure.centreOfGravity, figure)}`;
}

export function openingWords(opening: Rectangle, figure: LiftFigure): string {
  return `Opening ${mm(opening.width)} × ${mm(opening.height)}: ${placeWords(opening, figure)}`;
}

export function liftDescription(figure: LiftFigure): string {
  const distinct = (axis: 'x' | 'y'): string =>
    [...new Set(figure.anchors.map((anchor) => Math.round(anchor[axis])))].sort((a, b) => a - b).join(', ');
  const across = figure.element === 'wall' ? 'in the top edge' : `${distinct('y')} from the near side`;
  return [
    'Lengths in mm',
    anchorWords(figure),
    ...riggingWords(figure),
    ...(figure.anchors.length ? [`Anchors at ${distinct('x')} from the left, ${across}`] : []),
    centreWords(figure),
    ...figure.openings.map((opening) => openingWords(opening, figure)),
  ].join('. ');
}
