/** What a lift relies on, and what those doing it must know. */

import { kN, metres, num, phrase } from '../../../core/index.js';
import { centreOfGravity, type LiftResult, leastLeg, MIN_STRENGTH, type Verdict } from '../design/index.js';
import { unequalArms } from '../request/rigging.js';
import { CRANE } from '../request/staged.js';
import type { LiftValues } from '../values.js';
import { STAGE_WORDS } from './working.js';

/** These go in the reply's second line, which may be all that anyone reads. */
export function conditions({ request, stages }: LiftResult, best: Verdict | undefined): string[] {
  const list: string[] = [];
  let reached = MIN_STRENGTH;
  for (const [i, { stage, strength }] of stages.entries()) {
    if (strength <= reached) continue;
    const fill = { when: STAGE_WORDS[stage].when, strength: num(strength, 2) };
    list.push(phrase(i ? 'lifting.if-later' : 'lifting.if-strength', fill));
    reached = strength;
  }
  if (unequalArms(request)) list.push(phrase('lifting.if-spreader'));
  else if (request.bearing > 3 || (request.bearing === 3 && request.anchors > 3))
    list.push(phrase('lifting.if-shared'));
  else if (request.anchors === 3 && request.shape !== 'slab') list.push(phrase('lifting.if-compensating'));
  if (request.raising === 'table') list.push(phrase('lifting.if-table'));
  if (request.raising === 'upright') list.push(phrase('lifting.if-upright'));
  if (request.raising === 'upright-opened') list.push(phrase('lifting.if-opened'));
  if (!request.demoulded) list.push(phrase('lifting.if-demoulded'));
  if (best?.rating.reinforced) list.push(phrase('lifting.if-stirrups'));
  return list;
}

/** The sling angles that the loads assume, and the legs that keep to them from one hook. */
export function slingLimits({ request, stages, centre }: LiftResult, values: LiftValues, best: Verdict): string {
  const angles = [...new Set(stages.map(({ beta }) => beta))];
  const oneHook = centre && !values.spreader && !unequalArms(request);
  const sentences = angles.map((beta) => {
    const whens = stages.filter((stage) => stage.beta === beta).map(({ stage }) => STAGE_WORDS[stage].when);
    const when = angles.length > 1 ? ` ${whens.join(` ${phrase('lifting.and')} `)}` : '';
    const leg = oneHook && leastLeg(request.shape, best.positions, centre, beta);
    const fill = { beta: num(beta, 2), when };
    return leg
      ? phrase('lifting.least-legs', { ...fill, length: (Math.ceil(leg / 100) / 10).toFixed(1) })
      : phrase('lifting.sling-angle', fill);
  });
  return sentences.join(' ');
}

function productWarnings({ product, deciding, rating }: Verdict, { member }: LiftResult): string[] {
  const { anchor, designation } = product;
  const list: string[] = [];
  if (deciding?.restored) list.push(phrase('lifting.restored-capacity', { designation }));
  else if (rating.spacingRestored) list.push(phrase('lifting.restored-spacing', { designation }));
  if (anchor.system !== 'HBB' || member?.type === 'slab') return list;
  if (anchor.axial && anchor.axial.length < anchor.length)
    list.push(phrase('lifting.longer', { designation, size: anchor.size, length: anchor.axial.length }));
  if (rating.capacities.some(({ stage }) => stage.shear)) list.push(phrase('lifting.no-loop'));
  return list;
}

export function warnings(result: LiftResult, values: LiftValues, offered: Verdict[]): string[] {
  const { request, stages, centre } = result;
  const { anchors, bearing, shape, raising, box } = request;
  const list = offered.flatMap((verdict) => productWarnings(verdict, result));
  if (anchors > bearing) list.push(phrase(anchors === 3 ? 'lifting.idle-third' : 'lifting.idle', { anchors, bearing }));
  if (shape === 'slab' && anchors <= 2) list.push(phrase(anchors === 1 ? 'lifting.tips-one' : 'lifting.tips-two'));
  if (raising && raising !== 'anchors')
    list.push(phrase(request.siteTilt ? 'lifting.upright-plant' : 'lifting.upright'));
  if (raising === 'upright-opened') list.push(phrase('lifting.one-face'));
  const tilted = shape === 'wall' && stages.some((stage) => stage.shear);
  if (box && centre && tilted && centreOfGravity(request, box).y > box.breadth / 2 + 0.5)
    list.push(phrase('lifting.high-cog', { y: metres(centre.y) }));
  const eased = stages.find((stage) => stage.stage !== 'demould' && stage.dynamic < CRANE);
  if (eased) list.push(phrase('lifting.eased', { dynamic: eased.dynamic }));
  if (stages.some((stage) => stage.beta > 30)) list.push(phrase('lifting.flat-slings'));
  if (anchors > 1 && !values.spreader && stages.some((stage) => stage.beta === 0))
    list.push(phrase('lifting.plumb-slings'));
  const lesser = stages.toSorted((a, b) => b.loadKN - a.loadKN)[0];
  if (lesser?.lesserKN !== undefined)
    list.push(phrase('lifting.uneven', { more: kN(lesser.loadKN), less: kN(lesser.lesserKN) }));
  return list;
}
