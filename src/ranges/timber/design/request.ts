import type { Concrete } from '../../fixing/index.js';
import type { ConnectorType } from '../catalog.js';

export const DURATIONS = ['permanent', 'long-term', 'medium-term', 'short-term', 'instantaneous'] as const;

/** Design loads on the whole connection, in kN. F4 acts towards a single bracket and F5 away from it, never together. */
export interface TimberLoads {
  f1: number;
  f23: number;
  f4: number;
  f5: number;
}

/** What is known of the bolt's place in the concrete. */
export interface Base extends Concrete {
  /** A name from `Bolt.names`. */
  bolt?: string;
}

/** Lengths are in millimetres. */
export interface TimberRequest extends TimberLoads {
  type: ConnectorType;
  /** A name from `Connector.names`. */
  product?: string;
  /** Names of connectors and bolts that it must do without, and the designations that are in stock. */
  excluded?: string[];
  stock?: string[];
  count: 1 | 2;
  /** ρ_k in kg/m³. */
  density: number;
  /** At least one of these two is present. With both, the lower k_mod holds. */
  duration?: (typeof DURATIONS)[number];
  kMod?: number;
  serviceClass: number;
  gamma: { timber: number; m0: number; m2: number };
  /** In each connector. What is absent is chosen. */
  fasteners: { count?: number; kind?: 'nails' | 'screws'; size?: [diameter: number, length: number] };
  support: 'concrete' | 'steel' | 'timber';
  /** The concrete, or why no m2 may be used in it. */
  base: Base | { barred: string };
  hole?: number;
  /** Between a pair's bolts. */
  spacing?: number;

  twoPiece: boolean;
  basePlate: boolean;
  flange: string;
  zebra?: string;
  /** A flange's offset from its hold-down, or the height at which F4/5 acts on a pair of brackets. */
  eccentricity?: number;

  member: 'purlin' | 'column';
  slotted: boolean;
  width?: number;
  height?: number;

  castIn: boolean;
}
