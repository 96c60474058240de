import type { Answers } from '../../../core/index.js';
import type { LiftValues } from '../values.js';
import { FIGURES } from './figures.js';
import { LIMITS } from './limits.js';
import { anchorsNamed, TABLES } from './tables.js';

export const LIFT_ANSWERS: Answers<LiftValues> = {
  design: { ...FIGURES, ...LIMITS },
  tables: TABLES,
  names: (text) => anchorsNamed(text).length > 0,
};
