/** The inputs that may differ from stage to stage. "beta.site" is β on site; plain "beta" covers the stages with none of their own. */
import type { LiftValues } from '../values.js';

export const STAGED = ['beta', 'strength', 'dynamic'] as const;
export type Staged = (typeof STAGED)[number];

export const SCOPES = { plant: 'plant', demould: 'demoulding', transport: 'transport', site: 'site' } as const;
export type Scope = keyof typeof SCOPES;
export type StagedKey<Base extends Staged = Staged> = Base | `${Base}.${Scope}`;

export const PHASES = ['demould', 'transport', 'site'] as const;
export type Phase = (typeof PHASES)[number];

export const CRANE = 1.3;
const ASSUMED: Record<Staged, number> = { beta: 30, strength: 15, dynamic: CRANE };

/** Where each phase looks, in order. As in the sheets' examples, what holds at demoulding holds across the plant. */
function searchOrder(base: Staged): Record<Phase, StagedKey[]> {
  const key = (scope: Scope): StagedKey => `${base}.${scope}`;
  const transport = [key('transport'), key('plant'), base, key('demould')];
  return {
    demould: [key('demould'), key('plant'), base],
    transport,
    // Concrete does not weaken on its way to site, but the rigging there is anyone's guess.
    site: base === 'strength' ? [key('site'), base, ...transport] : [key('site'), base],
  };
}

const ORDER = { beta: searchOrder('beta'), strength: searchOrder('strength'), dynamic: searchOrder('dynamic') };

interface Sourced {
  value: number;
  /** The field that it came from. Absent when assumed. */
  key?: StagedKey | 'concreteClass';
}

export function stagedValue(values: LiftValues, base: Staged, phase: Phase): Sourced {
  const key = ORDER[base][phase].find(
    (candidate) => Object.hasOwn(values, candidate) && values[candidate] !== undefined,
  );
  const value = (key && values[key]) ?? ASSUMED[base];
  if (phase !== 'site') return { value, key };
  // A class is a 28-day strength, so it speaks for the site alone, by its cube value.
  if (base === 'strength' && values.concreteClass) {
    const cube = Number(values.concreteClass.split('/')[1]);
    if (key !== 'strength.site' || cube < value) return { value: cube, key: 'concreteClass' };
  }
  // Only a plant's special arrangements allow less than a crane's factor.
  return base === 'dynamic' && key === base && value < CRANE ? { value: CRANE } : { value, key };
}
