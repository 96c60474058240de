/** Inputs to a request that can be calculated, or the question or refusal that stands in the way. */

import type { Changes, Choice, Doubt, Inputs, KeyOf } from '../../../core/index.js';
import { choiceIn, isDoubt, phrase, question, refusal, valuesOf } from '../../../core/index.js';
import { fixingInputs, m2 } from '../../fixing/index.js';
import { type ConnectorType, connectorsNamed } from '../catalog.js';
import { GRADES, type TimberLoads, type TimberRequest, tableKMod } from '../design/index.js';
import { SIDEWAYS, TIMBER_FIELDS, TIMBER_LOADS, type TimberLoad, type TimberValues } from '../fields.js';

const { bothKeys, designLoad, resolveConcrete } = fixingInputs;

export type TimberDoubt = Doubt<KeyOf<TimberValues>>;

export const LOAD_FACTOR = 1.5;
export const USUAL_GRADE = 'C24';
const SIDEWAYS_KEYS = bothKeys(...SIDEWAYS);
const SIDES = { width: 'timber.width', height: 'timber.height' };

const choice = (id: string, changes: Changes<TimberValues>, match: string): Choice =>
  choiceIn(TIMBER_FIELDS)(changes, { label: phrase(id), match });

export const kindOfSize = (size: string): 'nails' | 'screws' => (Number.parseFloat(size) < 5 ? 'nails' : 'screws');

function fastenersOf({ fastenerSize: size, fastenerKind, fastenerCount }: TimberValues): TimberRequest['fasteners'] {
  const kind = fastenerKind ?? (size ? kindOfSize(size) : undefined);
  // After "use screws", a nail's size no longer applies.
  const [diameter, length] = size && kindOfSize(size) === kind ? size.split('x').map(Number) : [];
  return { count: fastenerCount, kind, size: diameter && length ? [diameter, length] : undefined };
}

function loadsOf(values: TimberValues, type: ConnectorType, count: number): TimberLoads | TimberDoubt {
  const load = (key: TimberLoad): number => designLoad(values, key, LOAD_FACTOR) * (values.each ? count : 1);
  const sideways = SIDEWAYS.filter(load);
  const rating = values.product !== undefined && !bothKeys(...TIMBER_LOADS).some((key) => key in values);
  if (!load('f1') && !sideways.length && !rating)
    return question('timber.load', { type }, { keys: bothKeys(...TIMBER_LOADS), template: 'uplift {}' });
  if (sideways.length && type !== 'bracket')
    return refusal('timber.uplift-only', { type }, { keys: ['connector', 'product', ...SIDEWAYS_KEYS] });
  if (sideways.length && values.member !== 'purlin') {
    const keys: TimberDoubt['keys'] = ['member', ...SIDEWAYS_KEYS];
    if (values.member) return refusal('timber.column', {}, { keys });
    return question(
      'timber.member',
      {},
      { keys, choices: [choice('timber.is-purlin', { member: 'purlin' }, '^y(es)?$')] },
    );
  }
  if (load('lateral')) {
    const { lateral, lateralEd } = values;
    const choices = [
      choice('timber.along', lateralEd ? { f23Ed: lateralEd } : { f23: lateral }, '^(along|f2|f3|f2/3)$'),
      choice('timber.across', lateralEd ? { f45Ed: lateralEd } : { f45: lateral }, '^(across|f4/5)$'),
    ];
    return question('timber.lateral', {}, { keys: SIDEWAYS_KEYS, choices });
  }
  const across = (key: TimberLoad): number => Math.max(load(key), load('f45'));
  return { f1: load('f1'), f23: load('f23'), f4: across('f4'), f5: across('f5') };
}

/** The purlin's sides that the loads depend on. */
function sidesNeeded({ f4, f5 }: TimberLoads, count: number, values: TimberValues): (keyof typeof SIDES)[] {
  if (!f4 && !f5) return [];
  if (count === 2) return values.eccentricity !== undefined ? ['width'] : ['width', 'height'];
  return f5 ? ['width', 'height'] : ['height'];
}

function baseOf(values: TimberValues, serviceClass: number): TimberRequest['base'] {
  if (serviceClass === 3) return { barred: phrase('timber.outdoor') };
  if (values.otherAnchor) return { barred: phrase('timber.other-anchor') };
  const concrete = resolveConcrete(values);
  if (isDoubt(concrete)) return { barred: concrete.message };
  return { ...concrete, bolt: values.bolt };
}

export function resolveTimber(inputs: Inputs<TimberValues>): TimberRequest | TimberDoubt {
  const values = valuesOf(inputs);
  const { product, bolt, support = 'concrete', connectors: count = 1 } = values;
  const density = values.density ?? GRADES[values.grade ?? USUAL_GRADE] ?? 0;
  if (density < 290 || density > 440) return refusal('timber.density', { density }, { keys: ['density', 'grade'] });

  const [named] = product ? connectorsNamed(product) : [];
  const bracketLike = values.member === 'purlin' || SIDEWAYS_KEYS.some((key) => key in values);
  const type =
    named?.type ?? values.connector ?? (bracketLike ? 'bracket' : values.castIn ? 'flat anchor' : 'hold-down');
  if (count !== 1 && count !== 2) return refusal('timber.count', { count }, { keys: ['connectors'] });
  const loads = loadsOf(values, type, count);
  if (isDoubt(loads)) return loads;
  const missing = sidesNeeded(loads, count, values).filter((key) => !(key in values));
  if (missing.length) {
    const sides = missing.map((side) => phrase(SIDES[side])).join(` ${phrase('fixing.and')} `);
    const template = missing.length > 1 ? 'purlin {}' : undefined;
    return question('timber.section', { sides }, { keys: missing, template });
  }

  if (type === 'flat anchor' && support !== 'concrete')
    return refusal('timber.flat-support', {}, { keys: ['support', 'connector'] });
  if (values.castIn && type !== 'flat anchor')
    return refusal('timber.cast-in', { type }, { keys: ['castIn', 'connector'] });
  if (bolt && !m2.hasRating(bolt)) return refusal('fixing.unrated', { product: bolt }, { keys: ['bolt'] });
  const flanged = values.twoPiece ?? Boolean(values.flange || values.zebra || values.eccentricity);
  const twoPiece = named?.type === 'hold-down' ? named.row.pieces === 2 : type === 'hold-down' && flanged;
  if (values.eccentricity && !twoPiece && type !== 'storey connector' && !loads.f4 && !loads.f5)
    return refusal('timber.eccentric', {}, { keys: ['eccentricity', 'product', 'twoPiece'] });

  const serviceClass = values.outdoor ? 3 : (values.serviceClass ?? 2);
  const { kMod } = values;
  const most = tableKMod(serviceClass);
  if (kMod && kMod > most)
    return refusal('timber.high-k-mod', { kMod, most, serviceClass }, { keys: ['kMod', 'serviceClass', 'outdoor'] });
  return {
    type,
    product,
    excluded: values.excluded,
    stock: values.stock,
    count,
    density,
    duration: values.duration ?? (kMod ? undefined : 'permanent'),
    kMod,
    serviceClass,
    gamma: { timber: values.gammaM ?? 1.3, m0: values.gammaM0 ?? 1, m2: values.gammaM2 ?? 1.25 },
    fasteners: fastenersOf(values),
    support,
    base: baseOf(values, serviceClass),
    hole: values.hole,
    spacing: values.spacing,
    twoPiece,
    basePlate: values.basePlate === true,
    flange: values.flange ?? '60 mm',
    zebra: values.zebra,
    eccentricity: values.eccentricity,
    member: values.member ?? 'column',
    slotted: values.slotted === true,
    width: values.width,
    height: values.height,
    castIn: values.castIn === true,
    ...loads,
  };
}
