/** The inputs that every bolt in concrete has. */

import { amount, type Field, type Fields, flag, phrase, worded } from '../../core/index.js';

export type Optional<Key extends string, T> = { [Each in Key]?: T };
/** A load's two fields, unfactored and design, of which only one holds a value. */
export type LoadKey<Load extends string> = Load | `${Load}Ed`;

export type ConcreteValues = Optional<'strength' | 'thickness' | 'edge' | 'secondEdge' | 'spacing', number> &
  Optional<'barSpacing' | 'barDiameter' | 'grout' | 'packers', number> &
  Optional<'uncracked' | 'closeBars' | 'outdoor', boolean> & { concreteClass?: string };

const defaultable = true;

export const designKey = <Load extends string>(load: Load): `${Load}Ed` => `${load}Ed`;
export const bothKeys = <Load extends string>(...loads: Load[]): LoadKey<Load>[] =>
  loads.flatMap((load) => [load, designKey(load)]);

export function loadFields<Load extends string, Rival extends string = never>(
  load: Load,
  word: string,
  rivals: Rival[] = [],
): Record<LoadKey<Load>, Field<number, LoadKey<Load | Rival>>> {
  const field = (id: string, template: string, twin: LoadKey<Load>): Field<number, LoadKey<Load | Rival>> =>
    amount(id, template, 'kN', [0, 2000], { label: phrase(id, { word }), displaces: [twin, ...bothKeys(...rivals)] });
  return {
    [load]: field('fixing.Unfactored', `unfactored ${word} {}`, designKey(load)),
    [designKey(load)]: field('fixing.Design', `design ${word} {}`, load),
  } as ReturnType<typeof loadFields<Load, Rival>>;
}

export const CONCRETE_FIELDS: Fields<ConcreteValues> = {
  concreteClass: worded('fixing.Concrete-class', { displaces: ['strength'], defaultable }),
  strength: amount('fixing.Strength', 'cube strength {}', 'MPa', [1, 150], {
    displaces: ['concreteClass'],
    defaultable,
  }),
  uncracked: flag('fixing.Uncracked', 'non-cracked', 'cracked', { defaultable }),
  thickness: amount('fixing.Thickness', 'concrete thickness {}', 'mm', [20, 10_000], { defaultable }),
  edge: amount('fixing.Edge', 'edge {}', 'mm', [5, 50_000]),
  secondEdge: amount('fixing.Second-edge', 'second edge {}', 'mm', [5, 50_000]),
  spacing: amount('fixing.Spacing', 'spacing {}', 'mm', [10, 10_000]),
  barSpacing: amount('fixing.Bar-spacing', 'bars at {}', 'mm', [20, 1000], {
    displaces: ['closeBars'],
    defaultable,
  }),
  barDiameter: amount('fixing.Bar-diameter', 'bar diameter {}', 'mm', [4, 50], { defaultable }),
  closeBars: flag('fixing.Close-bars', 'close bars', 'no close bars', {
    displaces: ['barSpacing'],
    defaultable,
  }),
  grout: amount('fixing.Grout', 'grout {}', 'mm', [0, 400]),
  packers: amount('fixing.Packers', 'packers {}', 'mm', [0, 400]),
  outdoor: flag('fixing.Outdoor', 'outdoors', 'indoors', { defaultable }),
};
