/** What is said of one connector: why it fails, and what it is fitted with. */

import { capital, type Fill, percent, phrase } from '../../../core/index.js';
import { kMod, type Rated, sidesOf, type TimberRequest, type Unrated } from '../design/index.js';
import { fastenerText, loadOf } from './path.js';

const MISFITS: Record<Unrated['misfit'], string> = {
  fastener: 'timber.wrong-fastener',
  'too-few': 'timber.too-few',
  offset: 'timber.wrong-offset',
  hole: 'timber.wrong-hole',
  outside: 'timber.wrong-section',
  'base-plate': 'timber.wrong-seat',
  zebra: 'timber.wrong-zebra',
  member: 'timber.wrong-member',
  slotted: 'timber.wrong-slot',
  thin: 'timber.too-thin',
  low: 'timber.too-low',
};

export const fastened = (rated: Rated): string =>
  phrase('timber.with', { connector: rated.connector.designation, fasteners: fastenerText(rated) });

export function whyNot(verdict: Rated | Unrated, request: TimberRequest): string {
  const { fasteners, eccentricity, hole, zebra, height } = request;
  if ('misfit' in verdict) {
    const given: Fill = {
      'too-few': fasteners.count,
      offset: eccentricity,
      hole,
      zebra,
      low: height,
      thin: sidesOf(request)[0],
    };
    return phrase(MISFITS[verdict.misfit], {
      ...verdict,
      name: verdict.connector.designation,
      given: given[verdict.misfit],
    });
  }
  const over = verdict.limits.filter(({ demand, capacity }) => demand > capacity);
  const loads = (over.length ? over : verdict.limits)
    .map((limit) => `${limit.name.replace(/^[NS](?=[a-z])/, (c) => c.toLowerCase())} ${loadOf(limit)}`)
    .join(', ');
  const fill = { connector: fastened(verdict), used: percent(verdict.utilisation), loads };
  return phrase(over.length ? 'timber.overloaded' : 'timber.combined', fill);
}

export function fittings(rated: Rated): string[] {
  const { flange, footing } = rated;
  return [
    rated.connector.type === 'storey connector' ? phrase('timber.each-storey', rated.fasteners) : fastenerText(rated),
    ...(flange && flange.name !== 'storey'
      ? [phrase(flange.e ? 'timber.offset-flange' : 'timber.flange', flange)]
      : []),
    ...(flange ? [phrase('timber.zebra-holes', flange)] : []),
    ...(footing ? [footing.seat] : []),
  ];
}

export function subjectOf({ type, count, twoPiece }: TimberRequest): string {
  const pieces = twoPiece ? phrase('timber.two-piece', { type }) : type;
  return count === 2 ? phrase('timber.two', { type: pieces }) : capital(pieces);
}

export const lastingOf = (request: TimberRequest): string | undefined =>
  kMod(request) === request.kMod ? `k_mod ${request.kMod}` : request.duration;

/** Lengths of one family fare alike, so the first speaks for them. */
export function byFamily<Each extends Pick<Rated, 'connector'>>(all: Each[]): Each[] {
  return all.filter(
    ({ connector }, i) => all.findIndex((other) => other.connector.names[0] === connector.names[0]) === i,
  );
}
