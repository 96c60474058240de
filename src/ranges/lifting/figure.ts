/** What a lift's sketch shows. */

import type { Point, Rectangle } from '../../core/index.js';
import { type LiftRequest, type LiftResult, layOut, type Stage, type Verdict } from './design/index.js';
import { STAGE_WORDS } from './reply/working.js';
import { unequalArms } from './request/rigging.js';

/**
 * x runs along the length from the left end. y runs across a slab, beam or double-T from its near side, and up a wall
 * from its foot. A wall's anchors are in its top edge.
 */
export interface LiftFigure {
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
  /** Absent when no product passes, and in designs that were stored without them. */
  rigging?: RiggingFigure;
  casting?: CastingFigure;
}

export interface RiggingFigure {
  /**
   * one-leg: one anchor. legs: fixed legs from one hook. sheaves: from one hook, with the anchors paired over sheaves.
   * spreader: a beam with one drop to each of two anchors. slung-pairs: a beam with a two-leg sling to each pair of anchors.
   * A pair is the two anchors across a slab or double-T, and two neighbours in a wall or beam.
   */
  kind: 'one-leg' | 'legs' | 'sheaves' | 'spreader' | 'slung-pairs';
  /** The least of the stages' angles, and so the one that suits them all. */
  beta: number;
  /** Rounded up. Absent under a spreader. */
  slingLength?: number;
  headroom?: number;
  /** The rigging, chain, clutches and hook load in words. */
  lines: string[];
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
  bars: { kind: 'mesh' | 'edge' | 'stirrups' | 'pull' | 'turning' | 'lateral'; text: string }[];
  /** Indexes into `anchors` of those that are cast in and not hooked on. */
  spare: number[];
}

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
