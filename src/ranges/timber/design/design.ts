/** Judges each connector of the type asked for, and the bolt under each that passes. */

import { type Step, stockedFirst, within } from '../../../core/index.js';
import { type Connector, connectors } from '../catalog.js';
import { type Anchorage, anchor } from './anchorage.js';
import { rateBracket } from './brackets.js';
import { reachOf, tooSmall, withFittingFasteners } from './fit.js';
import { type Misfit, type Rating, used } from './rating.js';
import type { TimberRequest } from './request.js';
import { rateFlange, rateFlatAnchor, rateHoldDown } from './straps.js';

export type Rated = Rating & { connector: Connector; utilisation: number; reach: number };
export type Unrated = Misfit & { connector: Connector };
export type Passing = Rated & { anchorage: Anchorage };

export interface TimberResult {
  /** Those whose bolt also passes come first; then those in stock; otherwise the lightest. */
  passing: Passing[];
  /** The least overloaded first, then those with no rating. */
  failing: (Rated | Unrated)[];
}

function rateByType(connector: Connector, request: TimberRequest, steps?: Step[]): Rating | Misfit {
  if (connector.type === 'hold-down') return rateHoldDown(connector, request, steps);
  if (connector.type === 'bracket') return rateBracket(connector, request, steps);
  return connector.type === 'flat anchor'
    ? rateFlatAnchor(connector, request, steps)
    : rateFlange('storey', '', request, steps);
}

export function rateConnector(connector: Connector, request: TimberRequest, steps?: Step[]): Rating | Misfit {
  const rating = rateByType(connector, withFittingFasteners(connector, request), steps);
  return 'misfit' in rating ? rating : (tooSmall(connector, rating, request) ?? rating);
}

export function judge(connector: Connector, request: TimberRequest): Rated | Unrated {
  const rating = rateConnector(connector, request);
  if ('misfit' in rating) return { connector, ...rating };
  const holes = rating.footing?.holes ?? [];
  if (request.hole && holes.length && !holes.includes(request.hole))
    return { misfit: 'hole', needs: `Ø${holes.join(', Ø')}`, connector };
  const utilisation = Math.max(rating.interaction ?? 0, ...rating.limits.map(used));
  return { connector, utilisation, reach: reachOf(connector, rating, request), ...rating };
}

const RANK: Record<Anchorage['state'], number> = { passes: 0, none: 0, missing: 1, barred: 1, fails: 2 };

/** A connector whose hole is known is the nearer to a finished design. */
const rank = ({ anchorage, footing }: Passing): number =>
  RANK[anchorage.state] +
  Number('astray' in anchorage && anchorage.astray) +
  (footing?.holes.length || !RANK[anchorage.state] ? 0 : 0.5);
const overload = (verdict: Rated | Unrated): number => ('misfit' in verdict ? Number.MAX_VALUE : verdict.utilisation);

export function designTimber(request: TimberRequest): TimberResult {
  const { product, type, twoPiece, excluded, stock } = request;
  const result: TimberResult = { passing: [], failing: [] };
  // Lengths of one family differ in nothing that is calculated.
  const anchorages = new Map<unknown, Anchorage>();
  for (const connector of connectors()) {
    const wanted = product
      ? connector.names.includes(product)
      : connector.type === type && (connector.type !== 'hold-down' || (connector.row.pieces === 2) === twoPiece);
    if (!wanted || excluded?.some((name) => connector.names.includes(name))) continue;
    const verdict = judge(connector, request);
    if ('misfit' in verdict || !within(verdict.utilisation)) result.failing.push(verdict);
    else {
      const family = 'row' in connector ? connector.row : connector;
      const anchorage = anchorages.get(family) ?? anchor(verdict, request);
      anchorages.set(family, anchorage);
      result.passing.push({ anchorage, ...verdict });
    }
  }
  result.passing = stockedFirst(result.passing, stock, ({ connector }) => connector.designation);
  result.passing.sort((a, b) => rank(a) - rank(b));
  result.failing.sort((a, b) => overload(a) - overload(b));
  return result;
}
