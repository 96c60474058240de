/** The usual kinds of role. */
import { is, type RoleSpec } from '../../../core/reading/index.js';
import type { Site } from '../../../language/roles.js';
import { tidy } from '../../../language/token.js';
import type { LiftValues } from '../values.js';

export type Spec = RoleSpec<LiftValues>;

/** Without a unit, up to 30 is metres and more is millimetres. */
export const bareLength = (number: number): number => (Math.abs(number) <= 30 ? tidy(number * 1000) : number);

export const length = (likely: Spec['likely'], more: Partial<Spec>): Spec => ({
  dimension: 'length',
  bare: bareLength,
  likely,
  ...more,
});

export const force = (more: Partial<Spec>): Spec => ({ dimension: 'force', likely: [0.2, 3000], alone: -20, ...more });

export const count = (more: Partial<Spec>): Spec => ({ dimension: 'none', likely: [1, 16], worse: 'either', ...more });

export const isBare = ({ term }: Site): boolean => !term.sides[0]?.unit;

export const nextIs = ({ term, terms }: Site, offset: number, ...concepts: string[]): boolean =>
  is(terms[term.index + offset], ...concepts);

/** A bonus that no words can make up for. */
export const NEVER = -30;
