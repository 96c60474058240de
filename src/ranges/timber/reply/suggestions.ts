/** Changes that were calculated and found to help. */

import { type Changes, type Inputs, percent, phrase, type Suggestion, valuesOf } from '../../../core/index.js';
import { connectorsNamed } from '../catalog.js';
import { onPurlin, type TimberRequest, type TimberResult } from '../design/index.js';
import type { TimberValues } from '../fields.js';
import { anchorageRemedies, attemptTimber, connectorRemedies } from '../request/remedies.js';
import { anchorageText } from './path.js';
import { fastened } from './words.js';

/** Offered whenever the duration is assumed, whether or not anything fails. */
export const WIND = 'wind';

export function suggestions(inputs: Inputs<TimberValues>, request: TimberRequest, result: TimberResult): Suggestion[] {
  const [best] = result.passing;
  const tooThin = result.failing.some((verdict) => 'misfit' in verdict && verdict.misfit === 'thin');
  const offer = (
    say: string,
    changes: Changes<TimberValues>,
    passing = attemptTimber(inputs, changes),
  ): Suggestion[] => {
    if (!passing) return [];
    const connector = phrase('fixing.at', { product: fastened(passing), used: percent(passing.utilisation) });
    const bolt = passing.anchorage.state === 'missing' ? [] : anchorageText(passing, request).slice(0, 1);
    return [{ say, changes, outcome: [connector, ...bolt.map((text) => text.replace(/:.*/, ''))].join(', ') }];
  };
  const stuck = !best || best.anchorage.state === 'fails';
  const any: Changes<TimberValues> = { product: null, connector: request.type };
  const other = stuck && request.product ? attemptTimber(inputs, any) : undefined;
  const remedies = !stuck
    ? []
    : best
      ? anchorageRemedies(inputs, request, best)
      : connectorRemedies(inputs, request, tooThin);
  const { stock = [] } = request;
  const seeking =
    stock.some((name) => connectorsNamed(name).length) && !(best && stock.includes(best.connector.designation));
  const kept = seeking ? connectorRemedies(inputs, request, tooThin, true).slice(0, 1) : [];
  const offered = ({ say, changes, outcome }: (typeof remedies)[number]): Suggestion[] =>
    offer(say.replace(/(nails|screws), fasteners /, '$1 '), changes, outcome);
  const light =
    request.type === 'flat anchor' || (request.type === 'bracket' && !(onPurlin(request) && request.height));
  const heavier = !best && !remedies.length && light;
  return [
    ...(valuesOf(inputs).duration || request.kMod ? [] : offer(WIND, { duration: 'short-term' })),
    ...(other && (!best || other.anchorage.state === 'passes') ? offer('any product', any, other) : []),
    ...kept
      .flatMap(offered)
      .map((each) => ({ ...each, outcome: phrase('stock.outcome', { outcome: each.outcome }), stocked: true })),
    ...remedies.filter(({ say }) => say !== kept[0]?.say).flatMap(offered),
    ...(heavier ? offer('hold-down', { connector: 'hold-down', product: null }) : []),
  ];
}
