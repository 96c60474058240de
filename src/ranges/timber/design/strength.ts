/** From characteristic to design capacity, by Eurocode 5 and section 3.9 of the ETA. */

import { phrase, productText, type Step, stepsIn } from '../../../core/index.js';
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

/** Without a duration, the greatest for the service class. */
export function tableKMod(serviceClass: number, duration: TimberRequest['duration'] = 'instantaneous'): number {
  return K_MOD[serviceClass === 3 ? 'outdoors' : 'covered'][DURATIONS.indexOf(duration)] ?? 0;
}

export function kMod({ serviceClass, duration, kMod: stated = Infinity }: TimberRequest): number {
  return Math.min(stated, tableKMod(serviceClass, duration));
}

/** The ETA states the factor for hold-downs, so the other types take its reduction but not its increase. */
function kDens({ density, type }: TimberRequest): number {
  if (density < 350) return (density / 350) ** 0.8;
  return type === 'bracket' || type === 'flat anchor' ? 1 : Math.sqrt(density / 350);
}

export function factorSteps(request: TimberRequest): Step[] {
  const { density, duration, serviceClass } = request;
  const mod = kMod(request);
  const power = density < 350 ? 0.8 : 0.5;
  const cap = density > 350 && kDens(request) === 1 ? ' ≤ 1' : '';
  const factor = stepsIn('', `${ETA}, section 2`);
  return [
    mod === request.kMod
      ? factor(phrase('timber.K-mod'), 'k_mod', '', mod, phrase('timber.as-stated'))
      : factor(phrase('timber.service', { serviceClass, duration }), 'k_mod', '', mod, 'EN 1995-1-1, table 3.1'),
    factor('Density', `k_dens = (ρ_k/350)^${power}${cap}`, `(${density}/350)^${power}`, kDens(request)),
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
const rated = ({ name, table }: Capacity, formula: string, numbers: string, value: number): Step =>
  stepsIn('kN', `${ETA}, ${table}`)(name, `F_Rd = ${formula}`, numbers, value);

export function inTimber(capacity: Capacity, request: TimberRequest, steps?: Step[]): number {
  const [mod, dens, gamma] = [kMod(request), kDens(request), request.gamma.timber];
  const value = (mod * dens * total(capacity)) / gamma;
  const formula = `k_mod × k_dens × ${capacity.formula} / γ_M`;
  steps?.push(rated(capacity, formula, `${productText(mod, dens, ...capacity.figures)} / ${gamma}`, value));
  return value;
}

export function inSteel(capacity: Capacity, factor: 'm0' | 'm2', { gamma }: TimberRequest, steps?: Step[]): number {
  const value = total(capacity) / gamma[factor];
  const formula = `${capacity.formula} / γ_${factor.toUpperCase()}`;
  steps?.push(rated(capacity, formula, `${productText(...capacity.figures)} / ${gamma[factor]}`, value));
  return value;
}
