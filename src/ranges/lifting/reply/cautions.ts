/** What a lift relies on, and what those doing it must know. */

import { kN, metres, num, type Point, phrase } from '../../../core/index.js';
import {
  centreOfGravity,
  hasSpare,
  isSlender,
  type Lift,
  type LiftResult,
  MIN_STRENGTH,
  type Verdict,
} from '../design/index.js';
import { unequalArms } from '../request/rigging.js';
import { CRANE } from '../request/staged.js';
import type { LiftValues } from '../values.js';
import { type Bar, barsOf } from './installation.js';
import { STAGE_WORDS } from './working.js';

/** These go in the reply's second line, which may be all that anyone reads. */
export function conditions({ request, stages }: LiftResult, values: LiftValues, best: Verdict | undefined): string[] {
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
  else if (request.spreader) list.push(phrase('lifting.if-beam'));
  if (values.element === 'column' && request.box)
    list.push(phrase('lifting.if-level', { width: num(request.box.breadth), height: num(request.box.depth) }));
  if (request.raising === 'table') list.push(phrase('lifting.if-table'));
  if (request.raising === 'upright') list.push(phrase('lifting.if-upright'));
  if (request.raising === 'upright-opened') list.push(phrase('lifting.if-opened'));
  if (!request.demoulded) list.push(phrase('lifting.if-demoulded'));
  if (best?.rating.reinforced) list.push(phrase('lifting.if-stirrups'));
  return list;
}

/** The concrete behind an anchor, looking away from its sling. In a wall or beam, that is towards an end. */
function roomBehind({ request: { shape, box, round }, centre, slings }: LiftResult, { x, y }: Point): number {
  if (!box || !centre) return 0;
  const [dx, dy] = [slings.rig === 'slung-pairs' ? 0 : x - centre.x, y - centre.y];
  const away = Math.hypot(dx, dy);
  if (shape !== 'slab' || away < 1) return Math.min(x, box.length - x);
  const [ux, uy] = [dx / away, dy / away];
  if (round) {
    const radius = box.length / 2;
    const out = (x - radius) * ux + (y - radius) * uy;
    return Math.sqrt(out ** 2 + radius ** 2 - (x - radius) ** 2 - (y - radius) ** 2) - out;
  }
  const toSide = (at: number, way: number, extent: number): number => (way > 0 ? extent - at : at) / Math.abs(way);
  return Math.min(toSide(x, ux, box.length), toSide(y, uy, box.breadth));
}

/** Bars that reach further than the concrete that must hold them. */
function longBars({ verdict, positions }: Lift, result: LiftResult): string[] {
  const { member, request } = result;
  const ends = positions.map((point) => roomBehind(result, point));
  const lintels =
    request.shape === 'wall'
      ? request.openings.filter(({ x, width }) => positions.some((point) => point.x > x && point.x < x + width))
      : [];
  const room = {
    along: Math.min(...ends),
    down: Math.min(member?.height ?? 0, ...lintels.map(({ y, height }) => (member?.height ?? 0) - y - height)),
  };
  return barsOf(verdict, result).flatMap(({ kind, reach }) =>
    reach && reach.length > room[reach.way]
      ? [
          phrase('lifting.long-bar', {
            bar: phrase(BARS[kind] ?? ''),
            needs: reach.length,
            has: Math.floor(room[reach.way]),
          }),
        ]
      : [],
  );
}

const BARS: Partial<Record<Bar['kind'], string>> = {
  stirrups: 'lifting.the-stirrups',
  pull: 'lifting.the-pull-bar',
  turning: 'lifting.the-turning-bar',
  lateral: 'lifting.the-lateral-bar',
};

function elementWarnings({ request: { shape, box, anchors } }: LiftResult, { element }: LiftValues): string[] {
  const list: string[] = [];
  if (shape === 'slab' && anchors <= 2) list.push(phrase(anchors === 1 ? 'lifting.tips-one' : 'lifting.tips-two'));
  if (element === 'column') list.push(phrase('lifting.not-stood-up'));
  if (shape === 'beam' && box && isSlender(box)) list.push(phrase('lifting.slender'));
  if (shape === 'double-t' && box) list.push(phrase('lifting.no-prestress'));
  return list;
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
  const { request, stages, centre, lift } = result;
  const { anchors, bearing, shape, raising, box } = request;
  const list = offered.flatMap((verdict) => productWarnings(verdict, result));
  const idle =
    anchors === 3
      ? 'lifting.idle-third'
      : hasSpare(anchors) && bearing === anchors - 1
        ? 'lifting.idle-odd'
        : 'lifting.idle';
  if (anchors > bearing) list.push(phrase(idle, { anchors, bearing }));
  if (bearing > 4) list.push(phrase('lifting.beyond-sheets'));
  list.push(...elementWarnings(result, values), ...(lift && offered.length ? longBars(lift, result) : []));
  if (raising && raising !== 'anchors')
    list.push(phrase(request.siteTilt ? 'lifting.upright-plant' : 'lifting.upright'));
  if (raising === 'upright-opened') list.push(phrase('lifting.one-face'));
  const tilted = shape === 'wall' && stages.some((stage) => stage.shear);
  if (box && centre && tilted && centreOfGravity(request, box).y > box.breadth / 2 + 0.5)
    list.push(phrase('lifting.high-cog', { y: metres(centre.y) }));
  const eased = stages.find((stage) => stage.stage !== 'demould' && stage.dynamic < CRANE);
  if (eased) list.push(phrase('lifting.eased', { dynamic: eased.dynamic }));
  if (stages.some((stage) => stage.beta > 30)) list.push(phrase('lifting.flat-slings'));
  if (anchors > 1 && !request.spreader && stages.some((stage) => stage.beta === 0))
    list.push(phrase('lifting.plumb-slings'));
  const lesser = stages.toSorted((a, b) => b.loadKN - a.loadKN)[0];
  if (lesser?.lesserKN !== undefined)
    list.push(phrase('lifting.uneven', { more: kN(lesser.loadKN), less: kN(lesser.lesserKN) }));
  return list;
}
