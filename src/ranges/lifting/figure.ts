/** What a lift's sketch shows. */

import { type Figure, type Point, phrase, type Rectangle } from '../../core/index.js';
import {
  hookedOn,
  idealPositions,
  type Lift,
  type LiftRequest,
  type LiftResult,
  type Rig,
  type Stage,
} from './design/index.js';
import { couplingOf, gearText, rigText, slingLimits } from './reply/gear.js';
import { type Bar, barsOf } from './reply/installation.js';
import { STAGE_WORDS } from './reply/working.js';
import { mayCrack } from './request/plans.js';

/**
 * x runs along the length from the left end. y runs across a slab, beam or double-T from its near side, and up a wall
 * from its foot. A wall's anchors are in its top edge.
 */
export interface LiftFigure extends Figure {
  type: 'lift';
  element: 'slab' | 'wall' | 'beam' | 'double-t';
  length: number;
  /** The extent in y: a wall's height, otherwise the width. */
  breadth: number;
  /** The third dimension: a slab's or wall's thickness, otherwise the overall height. */
  depth: number;
  /** A double-T's section. Where its webs stand is not known; they are drawn at the quarter points. */
  section?: LiftRequest['section'];
  openings: Rectangle[];
  centreOfGravity: Point;
  /** Empty when no position could be found. Loads are those of the deciding stage. */
  anchors: (Point & { loadKN: number })[];
  /** Absent when no product passes: the positions then only illustrate the loads. */
  product?: { designation: string; length: number };
  bearingAnchors: number;
  spreader: boolean;
  /** The deciding stage in words, and its sling angle from the vertical. */
  stage: string;
  beta: number;
  /** A round slab, whose length and breadth are its diameter. */
  round?: boolean;
  /** A wall that its anchors raise from flat, at the plant or on site. */
  tilted?: boolean;
  /** Absent in designs that were stored without it. */
  rigging?: RiggingFigure;
  /** Absent in those too, and when the lift does not pass. */
  casting?: CastingFigure;
}

export interface RiggingFigure {
  /** A pair is the two anchors across a slab or double-T, and two neighbours in a wall or beam. */
  kind: Rig;
  /** The least of the stages' angles, and so the one that suits them all. */
  beta: number;
  /** Rounded up. Absent under a spreader. */
  slingLength?: number;
  headroom?: number;
  /** The rigging, chain, clutches and hook load in words. */
  lines: string[];
  /** The design's warning about angles and lengths, which the drawing makes needless. */
  limits?: string;
}

/** One anchor as it is cast in. */
export interface CastingFigure {
  system: 'T-slot' | 'HBB';
  /** A T-slot's head stands `cover` below the surface, in a half-round recess. */
  recess?: { radius: number; cover: number };
  /** The widths of a T-slot's head, shaft and foot, or a socket's thread as all three. */
  widths: { head: number; shaft: number; foot: number };
  /** What lifts it: "10 t clutch", "M20 lifting loop or swivel". */
  coupling: string;
  bars: Pick<Bar, 'kind' | 'text'>[];
  /** Indexes into `anchors` of those that are cast in and not hooked on. */
  spare: number[];
}

/** A lift that fails gets no gear to pick up and use. */
function riggingOf(result: LiftResult, passes: boolean): RiggingFigure {
  const { rig, length, headroom } = result.slings;
  const beta = Math.min(...result.stages.map((stage) => stage.beta));
  if (!passes) return { kind: rig, beta, lines: [] };
  const up = (value: number | undefined): number | undefined => value && 100 * Math.ceil(value / 100 - 1e-6);
  return {
    kind: rig,
    beta,
    slingLength: up(length),
    headroom: up(headroom),
    lines: [...[rigText(result) ?? []].flat(), gearText(result)],
    limits: slingLimits(result),
  };
}

function castingOf(result: LiftResult, { verdict, positions }: Lift, centre: Point): CastingFigure {
  const { anchor } = verdict.product;
  const hooked = hookedOn(result.request, positions, centre);
  return {
    system: anchor.system,
    ...(anchor.system === 'T-slot'
      ? { recess: { radius: anchor.details.recess_radius, cover: anchor.details.cover }, widths: anchor.diameters }
      : { widths: { head: anchor.size, shaft: anchor.size, foot: anchor.size } }),
    coupling: couplingOf(result) ?? '',
    bars: barsOf(verdict, result).map(({ kind, text }) => ({ kind, text })),
    spare: positions.flatMap((point, i) => (hooked.includes(point) ? [] : i)),
  };
}

/** `lift` is absent when the lift does not pass. */
export function liftFigure(result: LiftResult, stage: Stage, lift: Lift | undefined): LiftFigure | undefined {
  const { request, centre } = result;
  const { box, shape, arms } = request;
  if (!box || !centre || shape === 'ribbed' || shape === 'waffle' || shape === 'other') return undefined;
  const farther = arms && arms[0] > arms[1] ? 0 : 1;
  const { designation, anchor } = lift?.verdict.product ?? {};
  return {
    type: 'lift',
    element: shape,
    ...box,
    section: request.section,
    round: request.round,
    openings: request.openings,
    centreOfGravity: centre,
    anchors: (lift?.positions ?? idealPositions(request, centre)).map((point, i) => ({
      loadKN: (i === farther ? stage.lesserKN : undefined) ?? stage.loadKN,
      ...point,
    })),
    product: designation && anchor ? { designation, length: anchor.length } : undefined,
    bearingAnchors: request.bearing,
    spreader: request.spreader || request.bearing > 3,
    stage: STAGE_WORDS[stage.stage].when,
    beta: stage.beta,
    tilted: result.stages.some(({ shear }) => shear),
    caveat: lift && mayCrack(lift) ? phrase('lifting-sketch.may-crack') : undefined,
    rigging: riggingOf(result, lift !== undefined),
    casting: lift && castingOf(result, lift, centre),
  };
}
