import type { Shape } from './catalog.js';
import type { TimberLoads } from './design/index.js';

/** The links from the timber down to the concrete, in order. */
export interface LoadPathFigure {
  type: 'load-path';
  /** "Design uplift 18 kN". */
  load: string;
  links: Link[];
  /** A figure that was stored without one is drawn as its links alone. */
  joint?: Joint;
}

/** A link that was not checked has no utilisation. */
export type Link = { name: string; detail: string; utilisation?: number };

/** The connection as it is built. Lengths are in millimetres. */
export interface Joint {
  form: 'one-piece' | 'two-piece' | 'storey' | 'bracket' | 'flat';
  designation: string;
  passes: boolean;
  count: 1 | 2;
  shape: Shape;
  /** In each connector. */
  fasteners: { count: number; kind: string; size: string; reach: number };
  flange?: { name: string; e: number; zebra: string; width: number };
  /** What lies under the nut. Absent where there is no bolt. */
  seat?: string;
  basePlate: boolean;
  /** The fasteners run along `side`. `face` is a column's other side or a purlin's height. Each is absent unless stated. */
  timber: { member: 'purlin' | 'column'; side?: number; face?: number };
  support: 'concrete' | 'steel' | 'timber';
  loads: TimberLoads;
  spacing?: number;
  boltLoad?: string;
  /** The m2 that passes, and the concrete that it needs. */
  bolt?: Record<'diameter' | 'holeDepth' | 'torque' | 'thickness' | 'clear', number> & {
    designation: string;
    concrete: string;
    edges: number[];
  };
}
