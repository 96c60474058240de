/** A beam on supports whose shares of the load are known. Everything is for a total load of 1, so moments are in mm. */
import type { Slice } from './sections.js';

export interface Support {
  at: number;
  share: number;
}

export interface Loaded extends Slice {
  /** Load for each mm. */
  load: number;
}

export interface Peak {
  /** M / W. */
  stress: number;
  moment: number;
  /** The slings' part of that moment. */
  push: number;
  at: number;
  face: 'top' | 'bottom';
  slice: Slice;
}

const massOf = (slices: Slice[]): number => slices.reduce((sum, { from, to, area }) => sum + area * (to - from), 0);

const centroidOf = (slices: Slice[]): number =>
  slices.reduce((sum, { from, to, area }) => sum + (area * (to * to - from * from)) / 2, 0) / massOf(slices);

/** Spreads the load as the concrete is. Where the centre of gravity is said to be elsewhere, one side is made heavier to suit. */
export function loaded(slices: Slice[], centre = centroidOf(slices)): Loaded[] {
  const spread = (part: Slice[], share: number): Loaded[] => {
    const mass = massOf(part);
    return part.map(({ from, to, area, modulus, lever, width, depth }) => {
      return { from, to, area, modulus, lever, width, depth, load: (share * area) / mass };
    });
  };
  const middle = centroidOf(slices);
  if (Math.abs(centre - middle) < 1e-6) return spread(slices, 1);
  const left = slices
    .filter(({ from }) => from < middle)
    .map((slice) => ({ ...slice, to: Math.min(slice.to, middle) }));
  const right = slices
    .filter(({ to }) => to > middle)
    .map((slice) => ({ ...slice, from: Math.max(slice.from, middle) }));
  const share = (centroidOf(right) - centre) / (centroidOf(right) - centroidOf(left));
  return [...spread(left, share), ...spread(right, 1 - share)];
}

/**
 * Supports share the load by their `weights`, or equally, shifted as far as it takes to balance it. For two that is the
 * lever rule. For more it only takes up the rounding of their places, which are in order.
 */
export function supportsAt(places: number[], centre: number, weights = places.map(() => 1)): Support[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const resultant = places.reduce((sum, at, i) => sum + at * (weights[i] ?? 0), 0) / total;
  const mean = places.reduce((sum, at) => sum + at, 0) / places.length;
  const shift = (centre - resultant) / (places.reduce((sum, at) => sum + (at - mean) ** 2, 0) || Infinity);
  return places.map((at, i) => ({ at, share: (weights[i] ?? 0) / total + shift * (at - mean) }));
}

/** The greatest stress. Between the outer supports, slings at an angle whose tangent is `slope` push (F/2) tan β into the top. */
export function peakOf(slices: Loaded[], supports: Support[], slope: number): Peak {
  const peak: Peak = { stress: -1, moment: 0, push: 0, at: 0, face: 'top', slice: slices[0] as Slice };
  const consider = (slice: Slice, at: number, moment: number, push: number): void => {
    const [sagging, hogging] = [(moment + push) / slice.modulus, -moment / slice.modulus];
    if (Math.max(sagging, hogging) <= peak.stress) return;
    const sags = sagging > hogging;
    peak.stress = sags ? sagging : hogging;
    peak.moment = sags ? moment + push : -moment;
    peak.push = sags ? push : 0;
    peak.face = sags ? 'bottom' : 'top';
    peak.at = at;
    peak.slice = slice;
  };
  let [moment, shear, next] = [0, 0, 0];
  for (const slice of slices) {
    for (let at = slice.from; at < slice.to; ) {
      for (; (supports[next]?.at ?? Infinity) <= at; next++) shear += supports[next]?.share ?? 0;
      const span = Math.min(slice.to, supports[next]?.at ?? Infinity) - at;
      const push = next > 0 && next < supports.length ? (slope * slice.lever) / 2 : 0;
      const crest = shear / slice.load;
      consider(slice, at, moment, push);
      if (crest > 0 && crest < span) consider(slice, at + crest, moment + (shear * crest) / 2, push);
      moment += shear * span - (slice.load * span * span) / 2;
      shear -= slice.load * span;
      at = Math.min(slice.to, supports[next]?.at ?? Infinity);
      consider(slice, at, moment, push);
    }
  }
  return peak;
}

/** For shares that need not balance the load: the worse of the moments summed from each end to the furthest support. */
export function peakFromEitherEnd(slices: Loaded[], supports: Support[]): Peak {
  const length = slices.at(-1)?.to ?? 0;
  const walk = (own: Loaded[], held: Support[]): Peak => {
    const last = held.at(-1)?.at ?? length;
    const reached = own.filter(({ from }) => from < last).map((slice) => ({ ...slice, to: Math.min(slice.to, last) }));
    return peakOf(reached, held, 0);
  };
  const forward = walk(slices, supports);
  const back = walk(
    slices.map((slice) => ({ ...slice, from: length - slice.to, to: length - slice.from })).reverse(),
    supports.map(({ at, share }) => ({ at: length - at, share })).reverse(),
  );
  return back.stress > forward.stress ? { ...back, at: length - back.at } : forward;
}
