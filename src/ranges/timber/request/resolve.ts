/** Inputs to a request that can be calculated, or the question or refusal that stands in the way. */

import { type Doubt, isDoubt, question, refusal } from '../../../core/doubt.js';
import { type Inputs, type Values, valuesOf, wordsFor } from '../../../core/inputs.js';
import { prompt } from '../../../prompts.js';
import { boltsNamed, isRated } from '../../fixing/catalog.js';
import { designKey, numberIn, textIn } from '../../throughbolt/fields.js';
import { designLoad, resolveConcrete } from '../../throughbolt/request/resolve.js';
import { CONNECTOR_TYPES, type ConnectorType, connectorsNamed } from '../catalog.js';
import { DURATIONS, type TimberLoads, type TimberRequest } from '../design/request.js';
import { GRADES } from '../design/strength.js';
import { TIMBER_FIELDS, TIMBER_LOADS } from '../fields.js';

export const LOAD_FACTOR = 1.5;
export const USUAL_GRADE = 'C24';
const SIDEWAYS = Object.keys(TIMBER_LOADS).filter((key) => key !== 'f1');
const bothKeys = (...keys: string[]): string[] => keys.flatMap((key) => [key, designKey(key)]);
const choice = (say: string, label = say, match?: string): NonNullable<Doubt['choices']>[number] => ({
  label,
  say,
  match,
});

export const kindOfSize = (size: string): 'nails' | 'screws' => (Number.parseFloat(size) < 5 ? 'nails' : 'screws');

function fastenersOf(values: Values): TimberRequest['fasteners'] {
  const size = textIn(values, 'fastenerSize');
  const kind =
    (['nails', 'screws'] as const).find((each) => each === values.fastenerKind) ??
    (size ? kindOfSize(size) : undefined);
  // After "use screws", a nail's size no longer applies.
  const [diameter, length] = size && kindOfSize(size) === kind ? size.split('x').map(Number) : [];
  return { count: numberIn(values, 'fastenerCount'), kind, size: diameter && length ? [diameter, length] : undefined };
}

function loadsOf(values: Values, type: ConnectorType, count: number): TimberLoads | Doubt {
  const load = (key: string): number => designLoad(values, key, LOAD_FACTOR) * (values.each === true ? count : 1);
  const sideways = SIDEWAYS.filter(load);
  if (!load('f1') && !sideways.length)
    return question('timber.load', { type }, { keys: bothKeys('f1', ...SIDEWAYS), template: 'uplift {}' });
  if (sideways.length && type !== 'bracket')
    return refusal('timber.uplift-only', { type }, { keys: ['connector', 'product', ...bothKeys(...SIDEWAYS)] });
  if (sideways.length && values.member !== 'purlin') {
    const details = { keys: ['member', ...bothKeys(...SIDEWAYS)] };
    return values.member
      ? refusal('timber.column', {}, details)
      : question('timber.member', {}, { ...details, choices: [choice('purlin', 'It is a purlin', '^y(es)?$')] });
  }
  if (load('lateral')) {
    const key = bothKeys('lateral').find((each) => each in values) ?? '';
    const as = (direction: string): string =>
      wordsFor(TIMBER_FIELDS, { [key.replace('lateral', direction)]: values[key] ?? null });
    const choices = [
      choice(as('f23'), 'Along the purlin', '^(along|f2|f3|f2/3)$'),
      choice(as('f45'), 'Across the purlin', '^(across|f4/5)$'),
    ];
    return question('timber.lateral', {}, { keys: bothKeys(...SIDEWAYS), choices });
  }
  return {
    f1: load('f1'),
    f23: load('f23'),
    f4: Math.max(load('f4'), load('f45')),
    f5: Math.max(load('f5'), load('f45')),
  };
}

/** The purlin's sides that the loads depend on. */
export function sidesNeeded({ f4, f5 }: TimberLoads, count: number, values: Values): string[] {
  if (!f4 && !f5) return [];
  if (count === 2) return 'eccentricity' in values ? ['width'] : ['width', 'height'];
  return f5 ? ['width', 'height'] : ['height'];
}

function baseOf(values: Values, serviceClass: number): TimberRequest['base'] {
  if (serviceClass === 3) return { barred: prompt('timber.outdoor').text };
  if (values.otherAnchor === true) return { barred: prompt('timber.other-anchor').text };
  const concrete = resolveConcrete(values);
  if (isDoubt(concrete)) return { barred: concrete.message };
  return { ...concrete, spacing: numberIn(values, 'spacing'), bolt: textIn(values, 'bolt') };
}

export function resolveTimber({ stated, defaults }: Inputs): TimberRequest | Doubt {
  const values = valuesOf({ stated, defaults });
  const number = (key: string): number | undefined => numberIn(values, key);
  const density = number('density') ?? GRADES[textIn(values, 'grade') ?? USUAL_GRADE] ?? 0;
  if (density < 290 || density > 440) return refusal('timber.density', { density }, { keys: ['density', 'grade'] });

  const product = textIn(values, 'product');
  const [named] = product ? connectorsNamed(product) : [];
  const bracketLike = values.member === 'purlin' || bothKeys(...SIDEWAYS).some((key) => key in values);
  const type =
    named?.type ??
    CONNECTOR_TYPES.find((each) => each === values.connector) ??
    (bracketLike ? 'bracket' : values.castIn ? 'flat anchor' : 'hold-down');
  const count = number('connectors') ?? 1;
  if (count !== 1 && count !== 2) return refusal('timber.count', { count }, { keys: ['connectors'] });
  const loads = loadsOf(values, type, count);
  if (isDoubt(loads)) return loads;
  const missing = sidesNeeded(loads, count, values).filter((key) => !(key in values));
  if (missing.length) {
    const sides = missing.map((key) => (key === 'width' ? 'width B' : 'height H')).join(' and ');
    return question(
      'timber.section',
      { sides },
      { keys: missing, template: missing.length > 1 ? 'purlin {}' : undefined },
    );
  }

  const support = (['steel', 'timber'] as const).find((each) => each === values.support) ?? 'concrete';
  if (type === 'flat anchor' && support !== 'concrete')
    return refusal('timber.flat-support', {}, { keys: ['support', 'connector'] });
  if (values.castIn === true && type !== 'flat anchor')
    return refusal('timber.cast-in', { type }, { keys: ['castIn', 'connector'] });
  const bolt = textIn(values, 'bolt');
  if (bolt && !boltsNamed(bolt).some(isRated)) return refusal('bolts.unrated', { product: bolt }, { keys: ['bolt'] });
  const flanged =
    (values.twoPiece ?? ('flange' in values || 'zebra' in values || Boolean(values.eccentricity))) === true;
  const twoPiece = named?.type === 'hold-down' ? named.row.pieces === 2 : type === 'hold-down' && flanged;
  if (values.eccentricity && !twoPiece && type !== 'storey connector' && !loads.f4 && !loads.f5)
    return refusal('timber.eccentric', {}, { keys: ['eccentricity', 'product', 'twoPiece'] });

  const serviceClass = values.outdoor === true ? 3 : (number('serviceClass') ?? 2);
  return {
    type,
    product,
    count,
    density,
    duration: DURATIONS.find((each) => each === values.duration) ?? 'permanent',
    serviceClass,
    gamma: { timber: number('gammaM') ?? 1.3, m0: number('gammaM0') ?? 1, m2: number('gammaM2') ?? 1.25 },
    fasteners: fastenersOf(values),
    support,
    base: baseOf(values, serviceClass),
    hole: number('hole'),
    twoPiece,
    basePlate: values.basePlate === true,
    flange: textIn(values, 'flange') ?? '60 mm',
    zebra: textIn(values, 'zebra'),
    eccentricity: number('eccentricity'),
    member: values.member === 'purlin' ? 'purlin' : 'column',
    slotted: values.slotted === true,
    width: number('width'),
    height: number('height'),
    castIn: values.castIn === true,
    ...loads,
  };
}
