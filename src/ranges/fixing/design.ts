/** Judges each article, and keeps for each thread size the shortest that passes, or the shortest in stock. */

import { stockedFirst, within } from '../../core/index.js';
import { type BoltSize, bolts, isRated, isShallow, type RatedBolt } from './catalog.js';
import { type BoltLoads, type BoltRequest, type Fixing, grip } from './request.js';
import { type Mode, shearModes, tensionModes } from './resistance.js';

export interface Rating {
  tensionModes: Mode[];
  shearModes: Mode[];
  /** The weakest of each. */
  tension: Mode;
  shear: Mode;
  betaN: number;
  betaV: number;
  /** Absent unless tension and shear act together. */
  interaction?: number;
  utilisation: number;
}

/** Why the approval does not cover a bolt in this place, whatever the load. */
export type Misfit = 'grip' | 'thickness' | 'edge' | 'layout';

export interface BoltVerdict extends Rating {
  bolt: RatedBolt;
  misfit?: Misfit;
}

export interface BoltResult {
  /** Best first. */
  passing: BoltVerdict[];
  /** For each thread size with no pass, the article that comes nearest. */
  failing: BoltVerdict[];
}

/** Keeps a utilisation finite when tension leaves nothing for bending. */
const LEAST_KN = 0.001;

export const ratio = (load: number, { kN }: Mode): number => load / Math.max(kN, LEAST_KN);
const weakest = (modes: Mode[]): Mode => modes.reduce((a, b) => (b.kN < a.kN ? b : a));
export const tensionWithShear = ({ tension, eitherWay }: BoltLoads): number => (eitherWay ? 0 : tension);

export function rate(size: BoltSize, request: Fixing & BoltLoads): Rating {
  const [inTension, inShear] = [tensionModes(size, request), shearModes(size, request, tensionWithShear(request))];
  const [tension, shear] = [weakest(inTension), weakest(inShear)];
  const [betaN, betaV] = [ratio(request.tension, tension), ratio(request.shear, shear)];
  const interaction = betaN && betaV && !request.eitherWay ? betaN ** 1.5 + betaV ** 1.5 : undefined;
  const utilisation = Math.max(betaN, betaV, interaction ?? 0);
  return { tensionModes: inTension, shearModes: inShear, tension, shear, betaN, betaV, interaction, utilisation };
}

function misfitOf({ size, t_fix }: RatedBolt, fixing: Fixing): Misfit | undefined {
  const [edge = Infinity] = fixing.edges;
  const { count, spacing, thickness = size.h_min } = fixing;
  if (t_fix < grip(fixing)) return 'grip';
  if (thickness < size.h_min) return 'thickness';
  if (edge < size.c_min) return 'edge';
  const spaced = count === 1 || spacing >= size.s_for_c || (spacing >= size.s_min && edge >= size.c_for_s);
  return spaced ? undefined : 'layout';
}

function candidates({ product, diameters, bigWasher, outdoor, excluded, stock }: BoltRequest): RatedBolt[] {
  if (outdoor) return [];
  const rated = stockedFirst(bolts().filter(isRated), stock, ({ designation }) => designation);
  if (bigWasher) rated.sort((a, b) => b.family.length - a.family.length);
  return rated.filter(
    (bolt) =>
      (!diameters || diameters.includes(bolt.diameter)) &&
      (!product || bolt.names.includes(product)) &&
      !excluded?.some((name) => bolt.names.includes(name)) &&
      (!isShallow(bolt) || product?.includes('x')),
  );
}

const distance = ({ misfit }: BoltVerdict): number => (misfit === 'grip' ? 2 : misfit ? 1 : 0);

/** Of two that are too short, the longer is nearer. */
const isNearer = (a: BoltVerdict, b: BoltVerdict): boolean =>
  distance(a) < distance(b) || (b.misfit === 'grip' && a.bolt.t_fix > b.bolt.t_fix);

export function designBolts(request: BoltRequest): BoltResult {
  const passing = new Map<number, BoltVerdict>();
  const failing = new Map<number, BoltVerdict>();
  for (const bolt of candidates(request)) {
    const { size, diameter } = bolt;
    if (passing.has(diameter)) continue;
    const misfit = misfitOf(bolt, request);
    const nearest = failing.get(diameter);
    // A longer bolt of a size that has already been judged with room for the fixture fares no differently.
    if (nearest?.bolt.size === size && nearest.misfit !== 'grip') continue;
    const verdict = { bolt, misfit, ...rate(size, request) };
    if (!misfit && within(verdict.utilisation)) {
      passing.set(diameter, verdict);
      failing.delete(diameter);
    } else if (!nearest || isNearer(verdict, nearest)) failing.set(diameter, verdict);
  }
  const missed = [...failing.values()];
  if (request.stock) missed.sort((a, b) => a.bolt.diameter - b.bolt.diameter);
  return { passing: [...passing.values()], failing: missed };
}

/** The one that the reply is about: the best, or else the nearest miss. */
export function leading({ passing, failing }: BoltResult): BoltVerdict | undefined {
  const overloaded = failing.filter((verdict) => !verdict.misfit).sort((a, b) => a.utilisation - b.utilisation);
  return passing[0] ?? overloaded[0] ?? failing.toSorted((a, b) => distance(a) - distance(b))[0];
}
