import type { Point, Rectangle } from '../../core/reply/figure.js';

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
  section?: { flangeThickness: number; webTop: number; webBottom: number };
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
}
