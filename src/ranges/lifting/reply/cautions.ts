/** What a lift relies on, and what those doing it must know. */

import type { Values } from '../../../core/inputs.js';
import { kN, metres } from '../../../core/reply/format.js';
import { num } from '../../../core/step.js';
import { centreOfGravity } from '../design/body.js';
import type { LiftResult, Verdict } from '../design/design.js';
import { MIN_STRENGTH } from '../design/request.js';
import { unequalArms } from '../request/rigging.js';
import { CRANE } from '../request/staged.js';
import { STAGE_WORDS } from './stages.js';

/** These go in the reply's second line, which may be all that anyone reads. */
export function conditions({ request, stages }: LiftResult, best: Verdict | undefined): string[] {
  const list: string[] = [];
  let reached = MIN_STRENGTH;
  for (const [i, { stage, strength }] of stages.entries()) {
    if (strength <= reached) continue;
    list.push(`${i ? `${STAGE_WORDS[stage].when} ` : ''}only once the concrete has reached ${num(strength, 2)} MPa`);
    reached = strength;
  }
  if (unequalArms(request)) list.push('only with a spreader, the hook over the centre of gravity');
  else if (request.bearing > 3 || (request.bearing === 3 && request.anchors > 3))
    list.push('only with a spreader or compensating slings');
  else if (request.anchors === 3 && request.shape !== 'slab') list.push('only with compensating slings');
  if (request.raising === 'table') list.push('only off a tilting table');
  if (request.raising === 'upright') list.push('only if cast upright');
  if (request.raising === 'upright-opened') list.push('only if cast upright and the mould is opened first');
  if (!request.demoulded) list.push('not for lifting out of the mould');
  if (best?.rating.reinforced) list.push('only with edge bars and stirrups');
  return list;
}

function productWarnings(
  { product: { anchor, designation }, deciding, rating }: Verdict,
  { member }: LiftResult,
): string[] {
  const list: string[] = [];
  if (deciding?.restored || rating.spacingRestored) {
    list.push(
      `The ${deciding?.restored ? 'capacity' : 'spacing'} of ${designation} is a restored table cell: it was not legible in our copy of the sheet. Check it against Terwa's.`,
    );
  }
  if (anchor.system !== 'HBB' || member?.type === 'slab') return list;
  if (anchor.axial && anchor.axial.length < anchor.length) {
    list.push(
      `${designation} is longer than its table's row, M${anchor.size}-${anchor.axial.length}, and is rated as that.`,
    );
  }
  if (rating.capacities.some(({ stage }) => stage.shear))
    list.push('Never tilt with a lifting loop: use a swivel made for it.');
  return list;
}

export function warnings(result: LiftResult, values: Values, offered: Verdict[]): string[] {
  const { request, stages, centre } = result;
  const { anchors, bearing, shape, raising, box } = request;
  const list = offered.flatMap((verdict) => productWarnings(verdict, result));
  if (anchors > bearing) {
    const why =
      anchors === 3
        ? 'three share equally only in a slab'
        : 'more share the load only with a spreader or compensating slings';
    list.push(`${anchors} anchors are cast in but only ${bearing} count as bearing: ${why}.`);
  }
  if (shape === 'slab' && anchors <= 2) list.push(`A slab on ${anchors === 1 ? 'one anchor' : 'two anchors'} can tip.`);
  if (raising && raising !== 'anchors') {
    list.push(
      `The wall must be within 15° of upright when lifted${request.siteTilt ? ' at the plant' : ', and never laid flat again'}.`,
    );
  }
  if (raising === 'upright-opened') list.push('One face is still counted as sticking to the mould.');
  if (
    box &&
    centre &&
    shape === 'wall' &&
    stages.some((stage) => stage.shear) &&
    centreOfGravity(request, box).y > box.breadth / 2 + 0.5
  ) {
    list.push(
      `The openings lift the centre of gravity to ${metres(centre.y)} m, so the anchors take more than half the weight when tilting.`,
    );
  }
  const eased = stages.find((stage) => stage.stage !== 'demould' && stage.dynamic < CRANE);
  if (eased)
    list.push(
      `ψ ${eased.dynamic} is below a crane's 1.3. That holds only at the plant, with special arrangements; the site keeps at least 1.3.`,
    );
  if (stages.some((stage) => stage.beta > 30)) list.push('Terwa recommends keeping β to 30°.');
  if (anchors > 1 && !values.spreader && stages.some((stage) => stage.beta === 0))
    list.push('Slings hang at β 0° only from a spreader or from separate hooks.');
  const lesser = stages.toSorted((a, b) => b.loadKN - a.loadKN)[0];
  if (lesser?.lesserKN !== undefined) {
    list.push(
      `The anchor nearer the centre of gravity takes ${kN(lesser.loadKN)}, and the other ${kN(lesser.lesserKN)}.`,
    );
  }
  return list;
}
