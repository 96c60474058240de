/** Inputs to a request that can be calculated, or the question or refusal that stands in the way. */

import { type Doubt, isDoubt, question, refusal } from '../../../core/doubt.js';
import { type Inputs, type Values, valuesOf } from '../../../core/inputs.js';
import { boltSizes, boltsNamed, CLASSES, isRated } from '../../fixing/catalog.js';
import type { BoltLoads, BoltRequest, Fixing } from '../../fixing/request.js';
import { designKey, numberIn, textIn } from '../fields.js';

export type Concrete = Pick<Fixing, 'edges' | 'thickness' | 'concrete' | 'closeBars' | 'packing'>;

export function cubeStrength(values: Values): number | undefined {
  const name = textIn(values, 'concreteClass');
  return name ? Number(name.split('/')[1]) : numberIn(values, 'strength');
}

function hasCloseBars(values: Values): boolean {
  const spacing = numberIn(values, 'barSpacing');
  if (spacing === undefined) return values.closeBars === true;
  const diameter = numberIn(values, 'barDiameter');
  return spacing < (diameter !== undefined && diameter <= 10 ? 100 : 150);
}

export function resolveConcrete(values: Values): Concrete | Doubt {
  if (values.uncracked === false) return refusal('bolts.cracked', {}, { keys: ['uncracked'] });
  const cube = cubeStrength(values) ?? CLASSES[0].cube;
  const concrete = CLASSES.findLast((each) => each.cube <= cube);
  if (!concrete) {
    const words = textIn(values, 'concreteClass') ?? `A cube strength of ${cube} MPa`;
    return refusal('bolts.weak', { words }, { keys: ['concreteClass', 'strength'] });
  }
  return {
    concrete,
    thickness: numberIn(values, 'thickness'),
    edges: ['edge', 'secondEdge'].flatMap((key) => numberIn(values, key) ?? []).sort((a, b) => a - b),
    closeBars: hasCloseBars(values),
    packing: (numberIn(values, 'grout') ?? 0) + (numberIn(values, 'packers') ?? 0),
  };
}

export const loadFactor = (values: Values): number => (values.variable === true ? 1.5 : 1.4);

/** The design value of a load that may have been given either way. */
export function designLoad(values: Values, key: string, factor: number): number {
  return numberIn(values, designKey(key)) ?? factor * (numberIn(values, key) ?? 0);
}

function loadsOf(values: Values, count: number): BoltLoads {
  const total = (key: string): number =>
    designLoad(values, key, loadFactor(values)) * (values.each === true ? count : 1);
  const load = total('load');
  return load ? { tension: load, shear: load, eitherWay: true } : { tension: total('tension'), shear: total('shear') };
}

/** A bolt suits a hole that it passes through and that is no wider than its clearance hole. */
function diametersFor(hole: number): number[] {
  return boltSizes()
    .filter(({ diameter, clearance }) => diameter < hole && hole <= clearance)
    .map(({ diameter }) => diameter);
}

export function resolveBolt({ stated, defaults }: Inputs): BoltRequest | Doubt {
  const values = valuesOf({ stated, defaults });
  const concrete = resolveConcrete(values);
  if (isDoubt(concrete)) return concrete;

  const spacing = numberIn(values, 'spacing');
  const count = numberIn(values, 'bolts') ?? (spacing ? undefined : 1);
  if (count === undefined) {
    const choices = [2, 4].map((n) => ({ label: `${n} bolts`, say: `${n} bolts` }));
    return question('bolts.count', {}, { keys: ['bolts'], choices });
  }
  if ((count !== 1 && count !== 2 && count !== 4) || (count === 4 && values.inRow === true))
    return refusal(
      'bolts.layout',
      { words: `${count} bolts${values.inRow ? ' in a row' : ''}` },
      { keys: ['bolts', 'inRow'] },
    );

  const product = textIn(values, 'product');
  if (product && !boltsNamed(product).some(isRated))
    return refusal('bolts.unrated', { product }, { keys: ['product'] });
  const loads = loadsOf(values, count);
  if (!loads.tension && !loads.shear && !product?.includes('M'))
    return question(
      'bolts.load',
      {},
      { keys: ['tension', 'shear', 'load'].flatMap((key) => [key, designKey(key)]), template: 'load {}' },
    );
  if (count > 1 && !spacing) return question('bolts.spacing', { count }, { keys: ['spacing'] });

  const hole = numberIn(values, 'hole');
  const diameters = hole ? diametersFor(hole) : undefined;
  if (hole && !(product ? boltsNamed(product) : boltSizes()).some(({ diameter }) => diameters?.includes(diameter)))
    return refusal('bolts.hole', { hole, bolt: product ?? 'm2' }, { keys: ['hole', 'product'] });

  const [fixture, standOff = 0] = [numberIn(values, 'fixture'), numberIn(values, 'standOff')];
  const timberFixture = values.timberFixture === true;
  // Half of the fixture is part of the lever, so none can be assumed.
  if (fixture === undefined && (loads.shear || !loads.tension) && (timberFixture || standOff || concrete.packing))
    return question('bolts.fixture', {}, { keys: ['fixture'] });
  return {
    count,
    spacing: count > 1 ? (spacing ?? 0) : 0,
    fixture: fixture ?? 0,
    timberFixture,
    standOff,
    product,
    diameters,
    bigWasher: (values.bigWasher ?? timberFixture) === true,
    outdoor: values.outdoor === true,
    ...concrete,
    ...loads,
  };
}
