import { type BoltRequest, type BoltVerdict, fixingReply, m2 } from '../fixing/index.js';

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
  /** Grout or packers fill the gap. */
  packed?: boolean;
  /** No edge but those above may be nearer than this. */
  clear?: number;
  /** Design loads on the whole fixing. */
  tensionKN: number;
  shearKN: number;
  /** The two are one load, which was checked in each direction by itself. */
  eitherWay?: boolean;
  bolt: { designation: string; diameter: number; embedment: number; holeDepth: number; passes: boolean };
  /** The depth is to the bolt's tip. */
  setting?: { depth: number; torque: number };
}

export function boltFigure({ bolt }: BoltVerdict, request: BoltRequest, passes: boolean): BoltFigure {
  const { count, spacing, edges, thickness = bolt.size.h_min, fixture, standOff, packing, tension, shear } = request;
  const { designation, diameter, h_ef: embedment, size } = bolt;
  return {
    type: 'bolt',
    count,
    spacing: spacing || undefined,
    edges,
    thickness,
    fixture,
    gap: standOff + packing,
    packed: packing > 0 && !standOff,
    clear: m2.roomFor(size, request).clear,
    tensionKN: tension,
    shearKN: shear,
    eitherWay: request.eitherWay,
    bolt: { designation, diameter, embedment, holeDepth: size.hole_depth, passes },
    setting: { depth: fixingReply.setDepth(bolt), torque: size.torque },
  };
}
