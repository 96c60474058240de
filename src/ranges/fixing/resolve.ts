/** The concrete and the loads that a request's values describe. */

import { type Doubt, type KeyOf, phrase, refusal } from '../../core/index.js';
import { CLASSES } from './catalog.js';
import { type ConcreteValues, designKey, type LoadKey, type Optional } from './fields.js';
import type { Fixing } from './request.js';

export type Concrete = Pick<Fixing, 'edges' | 'thickness' | 'concrete' | 'closeBars' | 'packing'>;

export const cubeStrength = ({ concreteClass, strength }: ConcreteValues): number | undefined =>
  concreteClass ? Number(concreteClass.split('/')[1]) : strength;

function hasCloseBars({ barSpacing, barDiameter, closeBars = false }: ConcreteValues): boolean {
  if (barSpacing === undefined) return closeBars;
  return barSpacing < (barDiameter !== undefined && barDiameter <= 10 ? 100 : 150);
}

export function resolveConcrete(values: ConcreteValues): Concrete | Doubt<KeyOf<ConcreteValues>> {
  const { uncracked, concreteClass, thickness, edge, secondEdge, grout = 0, packers = 0 } = values;
  if (uncracked === false) return refusal('fixing.cracked', {}, { keys: ['uncracked'] });
  const cube = cubeStrength(values) ?? CLASSES[0].cube;
  const concrete = CLASSES.findLast((each) => each.cube <= cube);
  if (!concrete) {
    const words = concreteClass ?? phrase('fixing.cube', { cube });
    return refusal('fixing.weak', { words }, { keys: ['concreteClass', 'strength'] });
  }
  const edges = [edge, secondEdge].filter((each) => each !== undefined).sort((a, b) => a - b);
  return { concrete, thickness, edges, closeBars: hasCloseBars(values), packing: grout + packers };
}

export type Loads<Load extends string> = Optional<LoadKey<NoInfer<Load>>, number>;

/** The design value of a load that may have been given either way. */
export const designLoad = <Load extends string>(values: Loads<Load>, load: Load, factor: number): number =>
  values[designKey(load)] ?? factor * (values[load] ?? 0);
