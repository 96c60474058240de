/** What a connector carries when no load is given: the design load, in one direction at a time, that just uses it up. */

import type { Connector } from '../catalog.js';
import { judge, type Rated, type Unrated } from './design.js';
import { onPurlin } from './fit.js';
import { used } from './rating.js';
import type { TimberLoads, TimberRequest } from './request.js';

export interface Capacities {
  /** As it is rated for its uplift, in kN. */
  rated: Rated;
  uplift: number;
  /** The uplift for each fastener, where their number is free to choose. */
  each?: number;
  sideways: { load: 'f23' | 'f4' | 'f5' | 'f45'; kN: number }[];
}

const NO_LOAD: TimberLoads = { f1: 0, f23: 0, f4: 0, f5: 0 };

export const isUnloaded = ({ f1, f23, f4, f5 }: TimberLoads): boolean => f1 + f23 + f4 + f5 === 0;

function sideways(connector: Connector, request: TimberRequest): Capacities['sideways'] {
  const { count, width, height, eccentricity = height } = request;
  const across = count === 1 ? (['f4', 'f5'] as const) : width && eccentricity ? (['f45'] as const) : [];
  return (['f23', ...across] as const).flatMap((load) => {
    const rated = judge(connector, { ...request, ...NO_LOAD, [load === 'f45' ? 'f4' : load]: 1 });
    if ('misfit' in rated) return [];
    return [{ load, kN: 1 / Math.max(Math.sqrt(rated.interaction ?? 0), ...rated.limits.map(used)) }];
  });
}

export function capacitiesOf(connector: Connector, request: TimberRequest): Capacities | Unrated {
  const under = (f1: number): Rated | Unrated => judge(connector, { ...request, ...NO_LOAD, f1 });
  const light = under(1);
  if ('misfit' in light) return light;
  // With no count stated, it gets as many fasteners as its steel can make use of.
  const steel = light.limits.filter(({ link }) => link !== 'fasteners').map(({ capacity }) => capacity);
  const rated = under(Math.min(...steel));
  if ('misfit' in rated) return rated;
  const nailed = rated.limits.find(({ link }) => link === 'fasteners');
  const free = nailed && !rated.flange && !request.fasteners.count;
  return {
    rated,
    uplift: Math.min(...rated.limits.map(({ capacity }) => capacity)),
    each: free ? nailed.capacity / rated.fasteners.count / request.count : undefined,
    sideways: onPurlin(request) ? sideways(connector, request) : [],
  };
}
