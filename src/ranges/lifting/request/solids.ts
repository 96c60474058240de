/** Stairs and pipes: no table covers an anchor in them, but their volume gives the loads. Lengths in mm. */
import { num, question, type Step, stepsIn } from '../../../core/index.js';
import type { LiftDoubt, LiftKey, LiftValues } from '../values.js';

export const MEASURES: Record<string, LiftKey[]> = {
  stair: ['steps', 'width', 'rise', 'going', 'waist'],
  pipe: ['diameter', 'thickness', 'length'],
};

export interface Solid {
  /** In m³. */
  volume: Step;
  /** In m²: all that could touch a mould, since we are not told how it is cast. */
  area: Step;
}

const [volumeStep, areaStep] = [stepsIn('m³', 'Geometry'), stepsIn('m²', 'Geometry')];
const m = (millimetres: number): string => num(millimetres / 1000, 4);

function stair({ steps = 0, width = 0, rise = 0, going = 0, waist = 0 }: LiftValues): Solid {
  const slope = Math.hypot(rise, going);
  const side = steps * ((rise * going) / 2 + waist * slope);
  const sides = `${m(rise)} × ${m(going)} / 2 + ${m(waist)} × ${m(slope)}`;
  return {
    volume: volumeStep(
      'Volume',
      'V = steps × width × (rise × going / 2 + waist × √(rise² + going²))',
      `${steps} × ${m(width)} × (${sides})`,
      (side * width) / 1e9,
    ),
    area: areaStep(
      'Formwork contact area',
      'A_f = steps, soffit and one side',
      `${steps} × ${m(width)} × (${m(rise + going)} + ${m(slope)}) + ${num(side / 1e6)}`,
      (steps * width * (rise + going + slope) + side) / 1e6,
    ),
  };
}

/** A pipe is named by its bore, which is also the heavier reading. */
function pipe({ diameter = 0, thickness = 0, length = 0 }: LiftValues): Solid {
  const face = Math.PI * (diameter + thickness) * length;
  const numbers = `π × (${m(diameter)} + ${m(thickness)}) × ${m(length)}`;
  return {
    volume: volumeStep(
      'Volume',
      'V = π × (bore + t) × L × t',
      `${numbers} × ${m(thickness)}`,
      (face * thickness) / 1e9,
    ),
    area: areaStep('Formwork contact area', 'A_f = inside and outside', `2 × ${numbers}`, (2 * face) / 1e6),
  };
}

const missing = (values: LiftValues): LiftKey[] =>
  (MEASURES[values.element ?? ''] ?? []).filter((key) => values[key] === undefined);

export function solidOf(values: LiftValues): Solid | undefined {
  if (!MEASURES[values.element ?? ''] || missing(values).length) return undefined;
  return values.element === 'stair' ? stair(values) : pipe(values);
}

export function measuresQuestion(values: LiftValues): LiftDoubt | undefined {
  const keys = missing(values);
  const [first, second] = keys;
  if (!first) return undefined;
  const details: Partial<LiftDoubt> = {
    keys: [...keys, 'weight', 'volume'],
    template: second ? 'weight {}' : `${first} {}`,
  };
  const fill = { missing: keys.join(', ') };
  return values.element === 'stair'
    ? question('lifting.stair-size', fill, details)
    : question('lifting.pipe-size', fill, details);
}
