/** What a sketch shows, as data. Lengths are in millimetres. */

export interface Point {
  x: number;
  y: number;
}

export interface Rectangle extends Point {
  width: number;
  height: number;
}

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

/** One, two (in a row along the first edge) or four (square) throughbolts. */
export interface BoltFigure {
  type: 'bolt';
  count: 1 | 2 | 4;
  spacing?: number;
  /** From the nearest bolt's centre, nearest edge first. A second makes a corner. */
  edges: number[];
  thickness: number;
  fixture: number;
  /** Stand-off, grout or packers under the fixture. */
  gap: number;
  /** Design loads on the whole fixing. */
  tensionKN: number;
  shearKN: number;
  bolt: { designation: string; diameter: number; embedment: number; holeDepth: number; passes: boolean };
}

/** The links from the timber down to the concrete, in order. */
export interface LoadPathFigure {
  type: 'load-path';
  /** "Design uplift 18 kN". */
  load: string;
  /** A link that was not checked has no utilisation. */
  links: { name: string; detail: string; utilisation?: number }[];
}

export type Figure = LiftFigure | BoltFigure | LoadPathFigure;
