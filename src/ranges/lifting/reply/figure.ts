import type { LiftResult, Verdict } from '../design/design.js';
import { layOut } from '../design/layout.js';
import type { Stage } from '../design/loads.js';
import type { LiftFigure } from '../figure.js';
import { unequalArms } from '../request/rigging.js';
import { STAGE_WORDS } from './stages.js';

const NO_LIMITS = { spacing: 0, edge: 0, leastHeight: 0 };

export function liftFigure(
  result: LiftResult,
  stage: Stage,
  best: Verdict | undefined,
  spreader: boolean,
): LiftFigure | undefined {
  const { request, centre } = result;
  const { box, shape, arms } = request;
  if (!box || !centre || shape === 'ribbed' || shape === 'waffle' || shape === 'other') return undefined;
  const positions = best?.positions ?? layOut(request, box, centre, NO_LIMITS);
  const farther = arms && arms[0] > arms[1] ? 0 : 1;
  return {
    type: 'lift',
    element: shape,
    ...box,
    section: request.section,
    openings: request.openings,
    centreOfGravity: centre,
    anchors: (Array.isArray(positions) ? positions : []).map((point, i) => ({
      loadKN: (i === farther ? stage.lesserKN : undefined) ?? stage.loadKN,
      ...point,
    })),
    product: best && { designation: best.product.designation, length: best.product.anchor.length },
    bearingAnchors: request.bearing,
    spreader: spreader || request.bearing > 3 || unequalArms(request) || (stage.beta === 0 && request.anchors > 1),
    stage: STAGE_WORDS[stage.stage].when,
    beta: stage.beta,
  };
}
