/** A design's loads: how they were factored, and the most of each that passes the real check. */

import { furthest, kN, phrase } from '../../../core/index.js';
import { designKey } from '../fields.js';
import { designLoad, type Loads } from '../resolve.js';
import { joined } from './fixed.js';

/** The loads that a design may have, by the words for them, and what an unfactored one is multiplied by. */
export interface Loading<Load extends string> {
  names: Record<Load, string>;
  values: Loads<Load>;
  factor: number;
}

type Change = Record<string, number>;

const STEP = 0.01;
/** The greatest that a load's field takes. */
const GREATEST = 2000;

const givenLoads = <Load extends string>({ names, values, factor }: Loading<Load>): Load[] =>
  (Object.keys(names) as Load[]).filter((load) => designLoad(values, load, factor) > 0);

export function factoringText<Load extends string>(loading: Loading<Load>): string {
  const { names, values, factor } = loading;
  const each = givenLoads(loading).map((load) => {
    const unfactored = values[load];
    const fill = { name: names[load], factor, design: kN(designLoad(values, load, factor)) };
    return unfactored
      ? phrase('bolt-answers.factored', { ...fill, unfactored: kN(unfactored) })
      : phrase('bolt-answers.not-factored', fill);
  });
  return joined(...each);
}

export interface Most {
  text: string;
  /** What takes the design to that limit. */
  change: Change;
}

/** Each load in turn, with the others as they are. One is left out if even the least of it fails. */
export function mostLoads<Load extends string>(loading: Loading<Load>, passes: (change: Change) => boolean): Most[] {
  const { names, values, factor } = loading;
  const most = (key: string): number => furthest(STEP, GREATEST, STEP, (value) => passes({ [key]: value }));
  return givenLoads(loading)
    .filter((load) => passes({ [load]: STEP }))
    .map((load) => {
      const design = most(designKey(load));
      const now = kN(designLoad(values, load, factor));
      const fill = { name: names[load], design: kN(design), unfactored: kN(most(load)), now };
      return { text: phrase('bolt-answers.most-load', fill), change: { [designKey(load)]: design } };
    });
}

export function mostText<Load extends string>(loading: Loading<Load>, limits: Most[], products: string): string {
  const loads = limits.map(({ text }) => text).join(`${phrase('bolt-answers.or')} `);
  const several = givenLoads(loading).length > 1;
  return phrase(several ? 'bolt-answers.most-held' : 'bolt-answers.most', { loads, products });
}
