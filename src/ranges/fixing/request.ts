import type { ConcreteClass } from './catalog.js';

/** Where the bolts stand and what they pass through. Lengths are in millimetres. */
export interface Fixing {
  /** Two stand in a row along the nearest edge, four in a square. */
  count: 1 | 2 | 4;
  /** Zero for one bolt. */
  spacing: number;
  /** From the nearest bolt's centre, nearest first. A second makes a corner. */
  edges: number[];
  /** Absent when unknown: each bolt is then rated at its own least thickness. */
  thickness?: number;
  concrete: ConcreteClass;
  /** Bars so close that the cover may spall. */
  closeBars: boolean;
  fixture: number;
  timberFixture: boolean;
  /** An open gap under the fixture. */
  standOff: number;
  /** Grout and packers under the fixture. */
  packing: number;
}

/** Design loads on the whole fixing, in kN. */
export interface BoltLoads {
  tension: number;
  shear: number;
  /** They are one load of unknown direction, so they never act together. */
  eitherWay?: boolean;
}

export interface BoltRequest extends Fixing, BoltLoads {
  /** A name from `Bolt.names`. */
  product?: string;
  /** Names that it must do without. */
  excluded?: string[];
  /** Designations, which come first of those that pass. */
  stock?: string[];
  /** The thread sizes that suit the holes in the fixture, where those are given. */
  diameters?: number[];
  bigWasher: boolean;
  outdoor: boolean;
}

export const grip = ({ fixture, standOff, packing }: Fixing): number => fixture + standOff + packing;
