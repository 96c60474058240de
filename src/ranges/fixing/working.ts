/** A bolt's checks and the working behind them. */

import { type Check, capital, checkOf, type DesignView, kN, num, phrase, type Step } from '../../core/index.js';
import { type BoltVerdict, ratio, tensionWithShear } from './design.js';
import { designKey } from './fields.js';
import type { BoltRequest } from './request.js';
import { factor, type Mode, shearModes, tensionModes } from './resistance.js';
import { designLoad, type Loads } from './resolve.js';

/** How a load is factored and cited, and how many times it counts. */
type Factoring = Pick<Step, 'name' | 'symbol' | 'source'> & { letter: string; gamma: number; times: number };

export function loadStep<Load extends string>(values: Loads<Load>, load: Load, factoring: Factoring): Step[] {
  const { letter, gamma, times, source, ...names } = factoring;
  const unfactored = values[load];
  const given = unfactored ?? values[designKey(load)];
  if (!given) return [];
  const terms = [...(times > 1 ? [['n', times]] : []), ...(unfactored ? [['γ_F', gamma]] : []), [letter, num(given)]];
  const [formula, numbers] = [0, 1].map((side) => terms.map((term) => term[side]).join(' × '));
  const step = {
    ...names,
    ...(terms.length > 1 && { formula, numbers }),
    value: times * designLoad(values, load, gamma),
  };
  return [{ ...step, unit: 'kN', source: unfactored ? source : phrase('fixing.as-given') }];
}

export const sums = (steps: Step[]): string[] =>
  steps.flatMap(({ name, numbers, value }) => (numbers ? [`${name} = ${numbers} = ${kN(value)}`] : []));

export function checks(verdict: BoltVerdict, { tension, shear }: BoltRequest): Check[] {
  const under = (load: number, modes: Mode[]): Check[] =>
    (load ? modes : []).map((mode) => checkOf(capital(mode.name), load, mode.kN, ratio(load, mode)));
  const { interaction } = verdict;
  return [
    ...under(tension, verdict.tensionModes),
    ...under(shear, verdict.shearModes),
    ...(interaction ? [checkOf(phrase('fixing.together'), 0, 0, interaction)] : []),
  ];
}

export function working(verdict: BoltVerdict, request: BoltRequest): DesignView['working'] {
  const { bolt, betaN, betaV, interaction } = verdict;
  const [inTension, inShear]: [Step[], Step[]] = [[], []];
  // Pry-out rests on the cone, so the tension steps are shown for pure shear too.
  tensionModes(bolt.size, request, inTension);
  if (request.shear || !request.tension) shearModes(bolt.size, request, tensionWithShear(request), inShear);
  const numbers = `${num(betaN)}^1.5 + ${num(betaV)}^1.5`;
  const together = interaction ? [factor('Interaction', 'β = β_N^1.5 + β_V^1.5', numbers, interaction)] : [];
  return [
    { title: phrase('fixing.tension-working', { bolt: bolt.designation }), steps: inTension },
    { title: phrase('fixing.shear-working', { bolt: bolt.designation }), steps: inShear },
    { title: phrase('fixing.together'), steps: together },
  ].filter(({ steps }) => steps.length);
}
