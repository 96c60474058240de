/** Follows a connector's load into its bolt and the concrete. */

import { type Bolt, type BoltRequest, type BoltResult, type BoltVerdict, m2 } from '../../fixing/index.js';
import type { Rated } from './design.js';
import { type BoltWidths, type Straddle, straddle } from './fit.js';
import type { TimberRequest } from './request.js';

export type Anchorage =
  /** No bolt, or one through timber or steel, which is not an m2. */
  | { state: 'none' }
  | { state: 'barred'; why: string }
  /** `least` is the smallest bolt that would do, if the hole turns out to suit it. */
  | { state: 'missing'; what: 'kt' | 'hole'; least?: Bolt }
  /** `astray`: a spacing was given, and would put the bolts outside the connectors' feet. */
  | { state: 'missing'; what: 'spacing'; astray: boolean }
  | { state: 'passes'; request: BoltRequest; verdict: BoltVerdict }
  | { state: 'fails'; request: BoltRequest; result: BoltResult };

/** The ETA allows bolts from 10 mm, in a hole at most 2 mm larger. */
const LEAST_BOLT = 10;
const MOST_PLAY = 2;
const THINNEST: BoltWidths = { diameter: LEAST_BOLT, spanner: 17 };

export const suits = (diameter: number, hole: number): boolean =>
  diameter >= LEAST_BOLT && hole > diameter && hole <= diameter + MOST_PLAY;

/** On all the connection's bolts together. */
export const boltShear = ({ f23, f4, f5 }: TimberRequest): number => Math.hypot(f23, Math.max(f4, f5));

/** The bolts that suit the connector's holes, thinnest first. */
function boltsFor({ footing }: Rated, { hole }: TimberRequest): BoltWidths[] {
  const holes = hole ? [hole] : (footing?.holes ?? []);
  return m2
    .sizes()
    .filter(({ diameter }) => (holes.length ? holes.some((each) => suits(diameter, each)) : diameter >= LEAST_BOLT));
}

/** With the thinnest bolt that may be used, which leaves the most room. */
export function pairOn(rated: Rated, request: TimberRequest): Straddle {
  const [bolt = THINNEST] = boltsFor(rated, request);
  return straddle(rated.connector.shape, bolt, rated.reach, request);
}

export function anchor(rated: Rated, request: TimberRequest): Anchorage {
  const { footing } = rated;
  const { base, count, hole, spacing = 0 } = request;
  if (!footing || request.support !== 'concrete') return { state: 'none' };
  if (!footing.tension) return { state: 'missing', what: 'kt' };
  if ('barred' in base) return { state: 'barred', why: base.barred };
  const holes = hole ? [hole] : footing.holes;
  if (count === 2 && !pairOn(rated, request).fits) return { state: 'missing', what: 'spacing', astray: spacing > 0 };

  const { bolt: product, ...concrete } = base;
  const bolts: BoltRequest = {
    count,
    spacing: count === 2 ? spacing : 0,
    // Both bolts of a pair are given the load of the worse one.
    tension: count * footing.tension.kN,
    shear: boltShear(request),
    fixture: footing.fixture,
    timberFixture: false,
    standOff: 0,
    product,
    excluded: request.excluded,
    // While the hole is not known, what is wanted is the least bolt.
    stock: holes.length || product ? request.stock : undefined,
    diameters: boltsFor(rated, request)
      .filter((bolt) => count === 1 || straddle(rated.connector.shape, bolt, rated.reach, request).fits)
      .map(({ diameter }) => diameter),
    bigWasher: false,
    outdoor: false,
    ...concrete,
  };
  const result = m2.design(bolts);
  const [best] = result.passing;
  // Where no m2 of any size passes, there is no point in asking for the hole.
  if (best && !holes.length && !product) return { state: 'missing', what: 'hole', least: best.bolt };
  if (best) return { state: 'passes', request: bolts, verdict: best };
  return { state: 'fails', request: bolts, result };
}
