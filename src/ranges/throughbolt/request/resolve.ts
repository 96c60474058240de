/** Inputs to a request that can be calculated, or the question or refusal that stands in the way. */

import type { Doubt, Inputs, KeyOf } from '../../../core/index.js';
import { choiceIn, isDoubt, phrase, question, refusal, show, valuesOf } from '../../../core/index.js';
import { type BoltLoads, type BoltRequest, fixingInputs, m2 } from '../../fixing/index.js';
import { BOLT_FIELDS, BOLT_LOADS, type BoltLoad, type BoltValues } from '../fields.js';

const { bothKeys, designLoad, resolveConcrete } = fixingInputs;

export const loadFactor = ({ variable }: BoltValues): number => (variable ? 1.5 : 1.4);

function loadsOf(values: BoltValues, count: number): BoltLoads {
  const total = (key: BoltLoad): number => designLoad(values, key, loadFactor(values)) * (values.each ? count : 1);
  const load = total('load');
  return load ? { tension: load, shear: load, eitherWay: true } : { tension: total('tension'), shear: total('shear') };
}

/** A bolt suits a hole that it passes through and that is no wider than its clearance hole. */
const diametersFor = (hole: number): number[] =>
  m2.sizes().flatMap(({ diameter, clearance }) => (diameter < hole && hole <= clearance ? [diameter] : []));

export function resolveBolt(inputs: Inputs<BoltValues>): BoltRequest | Doubt<KeyOf<BoltValues>> {
  const values = valuesOf(inputs);
  const concrete = resolveConcrete(values);
  if (isDoubt(concrete)) return concrete;

  const { spacing, inRow, product, hole, fixture, standOff = 0, timberFixture = false } = values;
  const count = values.bolts ?? (spacing ? undefined : 1);
  if (count === undefined) {
    const choices = [2, 4].map((bolts) => choiceIn(BOLT_FIELDS)({ bolts }, { label: show(BOLT_FIELDS.bolts, bolts) }));
    return question('bolts.count', {}, { keys: ['bolts'], choices });
  }
  if ((count !== 1 && count !== 2 && count !== 4) || (count === 4 && inRow)) {
    const words = phrase(inRow ? 'bolts.row' : 'bolts.many', { n: count });
    return refusal('fixing.layout', { words }, { keys: ['bolts', 'inRow'] });
  }

  if (product && !m2.hasRating(product)) return refusal('fixing.unrated', { product }, { keys: ['product'] });
  const loads = loadsOf(values, count);
  if (!loads.tension && !loads.shear && !product?.includes('M'))
    return question('bolts.load', {}, { keys: bothKeys(...BOLT_LOADS), template: 'load {}' });
  if (count > 1 && !spacing) return question('bolts.spacing', { count }, { keys: ['spacing'] });

  const diameters = hole ? diametersFor(hole) : undefined;
  if (hole && !(product ? m2.named(product) : m2.sizes()).some(({ diameter }) => diameters?.includes(diameter)))
    return refusal('bolts.hole', { hole, bolt: product ?? 'm2' }, { keys: ['hole', 'product'] });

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
    excluded: values.excluded,
    stock: values.stock,
    diameters,
    bigWasher: values.bigWasher ?? timberFixture,
    outdoor: values.outdoor === true,
    ...concrete,
    ...loads,
  };
}
