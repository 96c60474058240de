/** What rating a connector gives, whatever its type. */
import { phrase } from '../../../core/index.js';
import type { TimberRequest } from './request.js';

export interface Limit {
  name: string;
  /** The link of the load path that it belongs to. A bracket's tables mostly don't tell its fasteners from its steel. */
  link: 'fasteners' | 'steel' | 'bracket';
  /** On the whole connection, in kN. */
  demand: number;
  capacity: number;
}

/** What one connector passes to its bolt. */
export interface Footing {
  /** Design tension in kN, and how it comes about. Absent where the ETA gives no k_t. */
  tension?: { kN: number; formula: string; figures: number[] };
  /** The holes that it is made with, where those are known. */
  holes: number[];
  /** The plate and what lies on it. */
  fixture: number;
  /** "washer 30x3". */
  seat: string;
}

export interface Rating {
  limits: Limit[];
  interaction?: number;
  /** In each connector. */
  fasteners: { count: number; kind: string; size: string };
  /** The flange and its screws, for a connector that has them. */
  flange?: { name: string; e: number; zebra: string };
  /** Absent where there is no bolt. */
  footing?: Footing;
}

/** Why the tables give a connector no rating here. */
export type Misfit =
  | { misfit: 'fastener' | 'too-few' | 'offset' | 'hole' | 'outside' | 'low'; needs: string }
  | { misfit: 'thin'; needs: string; fastener: string }
  | { misfit: 'base-plate' | 'zebra' | 'member' | 'slotted' };

export const ktOf = ({ support }: TimberRequest, row: { kt_concrete: number; kt_timber: number }): number =>
  support === 'timber' ? row.kt_timber : row.kt_concrete;

/** The stated fastener if it is at least the least one allowed, or that least one when none is stated. */
export function allowedFastener(
  least: { nails: string; screws: string },
  { fasteners }: TimberRequest,
): { kind: string; size: string } | Misfit {
  const kind = fasteners.kind ?? (least.nails ? 'nails' : 'screws');
  const [diameter, length = 0] = least[kind].split('x').map(Number);
  const { size } = fasteners;
  if (diameter && (!size || (size[0] === diameter && size[1] >= length)))
    return { kind, size: size?.join('x') ?? least[kind] };
  const { nails, screws } = least;
  return { misfit: 'fastener', needs: phrase(nails ? 'timber.nails-or-screws' : 'timber.screws', { nails, screws }) };
}

export const used = ({ demand, capacity }: Limit): number => demand / capacity;
