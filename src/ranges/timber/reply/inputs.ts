/** A connection's inputs with their origins. */

import type { Inputs, KeyOf, ShownInput } from '../../../core/index.js';
import { assumedInput, assumption, givenInputs, phrase, valuesOf } from '../../../core/index.js';
import { fixingInputs, fixingReply, type Optional } from '../../fixing/index.js';
import { isUnloaded, type Passing, type Rated, type TimberRequest } from '../design/index.js';
import { TIMBER_FIELDS, TIMBER_LOADS, type TimberValues } from '../fields.js';
import { LOAD_FACTOR, USUAL_GRADE } from '../request/resolve.js';
import { boltOf } from './path.js';

type Key = KeyOf<TimberValues>;

/** Whether each field that only some connections have applies to this one. */
function relevance(values: TimberValues, request: TimberRequest): Optional<Key, boolean> {
  const { type, twoPiece, count, f4, f5, fasteners } = request;
  const flanged = twoPiece || type === 'storey connector';
  const bolted = type === 'hold-down' || type === 'bracket';
  const onConcrete = bolted && request.support === 'concrete' && !isUnloaded(request);
  return {
    ...Object.fromEntries(Object.keys(fixingInputs.CONCRETE_FIELDS).map((key) => [key, onConcrete])),
    outdoor: true,
    serviceClass: (values.serviceClass ?? request.serviceClass) === request.serviceClass,
    spacing: onConcrete && count === 2,
    bolt: onConcrete,
    otherAnchor: onConcrete,
    hole: bolted,
    support: type !== 'storey connector' || request.support === 'timber',
    connector: (values.connector ?? type) === type,
    twoPiece: type === 'hold-down' && (values.twoPiece ?? twoPiece) === twoPiece,
    basePlate: type === 'hold-down' || values.basePlate === false,
    flange: twoPiece,
    zebra: flanged,
    eccentricity: flanged || (count === 2 && f4 + f5 > 0),
    member: type === 'bracket' || values.member !== undefined,
    slotted: type === 'bracket',
    castIn: type === 'flat anchor' || values.castIn === false,
    fastenerSize: values.fastenerSize === undefined || fasteners.size !== undefined,
    gammaM0: (type === 'flat anchor' && !request.castIn) || (count === 1 && f4 > 0),
    gammaM2: type !== 'flat anchor' || request.castIn,
  };
}

export function shownInputs(
  inputs: Inputs<TimberValues>,
  request: TimberRequest,
  rated: Rated | undefined,
  best: Passing | undefined,
): ShownInput[] {
  const values = valuesOf(inputs);
  const applies = relevance(values, request);
  const { type, count, gamma, height } = request;
  const assumed: ShownInput[] = [];
  const assume = <K extends Key>(key: K, value: TimberValues[K], text?: string): void => {
    if (value !== undefined && !(key in values) && applies[key] !== false)
      assumed.push(assumedInput(TIMBER_FIELDS, key, value, text));
  };
  if (TIMBER_LOADS.some((key) => key in values))
    assumed.push(assumption(phrase('fixing.Factor'), phrase('fixing.factor', { factor: LOAD_FACTOR })));
  if (!request.product) assume('connector', type);
  if (!request.product) assume('twoPiece', request.twoPiece);
  assume('connectors', 1);
  if (count === 2 && !isUnloaded(request)) assume('each', false, phrase('timber.totals'));
  assume('duration', request.duration);
  assume('serviceClass', request.serviceClass);
  if (values.density === undefined) assume('grade', USUAL_GRADE);
  const { size, kind } = rated?.fasteners ?? {};
  if (size && !request.fasteners.size)
    assumed.push(assumedInput(TIMBER_FIELDS, 'fastenerSize', size, `${size} ${kind}`));
  assume('support', type === 'storey connector' ? undefined : request.support);
  assume('basePlate', false);
  assume('flange', request.flange);
  assume('zebra', rated?.flange?.zebra);
  if (type === 'bracket') assume('eccentricity', height, `e = H = ${height} mm`);
  else assume('eccentricity', 0, phrase('timber.no-offset'));
  assume('member', request.member, phrase('timber.on-member', { member: request.member }));
  assume('slotted', rated && !rated.footing?.holes.length);
  assume('castIn', false);
  assume('gammaM', gamma.timber);
  assume('gammaM0', gamma.m0);
  assume('gammaM2', gamma.m2);
  const bolt = boltOf(best);
  return [
    ...givenInputs(TIMBER_FIELDS, inputs, (key) => applies[key] !== false),
    ...assumed,
    ...(bolt ? fixingReply.assumedConcrete(values, bolt.request, bolt.verdict.bolt) : []),
  ];
}
