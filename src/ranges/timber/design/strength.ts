/** From characteristic to design capacity, by Eurocode 5 and section 3.9 of the ETA. */

import { num, type Step } from '../../../core/step.js';
import { phrase } from '../../../prompts.js';
import { DURATIONS, type TimberRequest } from './request.js';

export const ETA = 'ETA-13/1060';

/** ρ_k in kg/m³, from EN 338 and EN 14080. */
export const GRADES: Record<string, number> = {
  C14: 290,
  C16: 310,
  C18: 320,
  C20: 330,
  C22: 340,
  C24: 350,
  C27: 360,
  C30: 380,
  GL24c: 365,
  GL24h: 385,
  GL28c: 390,
  GL28h: 425,
  GL30c: 390,
  GL30h: 430,
  GL32c: 400,
  GL32h: 440,
};

const K_MOD = { covered: [0.6, 0.7, 0.8, 0.9, 1.1], outdoors: [0.5, 0.55, 0.65, 0.7, 0.9] };

function kMod({ serviceClass, duration }: TimberRequest): number {
  return K_MOD[serviceClass === 3 ? 'outdoors' : 'covered'][DURATIONS.indexOf(duration)] ?? 0;
}

/** The ETA states the factor for hold-downs, so the other types take its reduction but not its increase. */
function kDens({ density, type }: TimberRequest): number {
  if (density < 350) return (density / 350) ** 0.8;
  return type === 'bracket' || type === 'flat anchor' ? 1 : Math.sqrt(density / 350);
}

export function factorSteps(request: TimberRequest): Step[] {
  const { density, duration, serviceClass } = request;
  const power = density < 350 ? 0.8 : 0.5;
  const cap = density > 350 && kDens(request) === 1 ? ' ≤ 1' : '';
  return [
    {
      name: phrase('timber.service', { serviceClass, duration }),
      symbol: 'k_mod',
      value: kMod(request),
      unit: '',
      source: 'EN 1995-1-1, table 3.1',
    },
    {
      name: 'Density',
      symbol: 'k_dens',
      formula: `(ρ_k/350)^${power}${cap}`,
      numbers: `(${density}/350)^${power}`,
      value: kDens(request),
      unit: '',
      source: `${ETA}, section 2`,
    },
  ];
}

/** A characteristic capacity as a product of figures, and where it is from. */
export interface Capacity {
  name: string;
  formula: string;
  figures: number[];
  table: string;
}

const total = ({ figures }: Capacity): number => figures.reduce((a, b) => a * b);
const shown = ({ figures }: Capacity): string => figures.map((figure) => num(figure)).join(' × ');

export function inTimber(capacity: Capacity, request: TimberRequest, steps?: Step[]): number {
  const value = (kMod(request) * kDens(request) * total(capacity)) / request.gamma.timber;
  steps?.push({
    name: capacity.name,
    symbol: 'F_Rd',
    formula: `k_mod × k_dens × ${capacity.formula} / γ_M`,
    numbers: `${kMod(request)} × ${num(kDens(request))} × ${shown(capacity)} / ${request.gamma.timber}`,
    value,
    unit: 'kN',
    source: `${ETA}, ${capacity.table}`,
  });
  return value;
}

export function inSteel(capacity: Capacity, factor: 'm0' | 'm2', { gamma }: TimberRequest, steps?: Step[]): number {
  const value = total(capacity) / gamma[factor];
  steps?.push({
    name: capacity.name,
    symbol: 'F_Rd',
    formula: `${capacity.formula} / γ_${factor.toUpperCase()}`,
    numbers: `${shown(capacity)} / ${gamma[factor]}`,
    value,
    unit: 'kN',
    source: `${ETA}, ${capacity.table}`,
  });
  return value;
}
