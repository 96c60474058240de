/** What could be changed about a connection so that the connector passes, or the bolt under it. */

import type { Changes, Inputs, Remedy } from '../../../core/index.js';
import { findRemedies, isDoubt, revised, valuesOf } from '../../../core/index.js';
import { fixingLevers } from '../../fixing/index.js';
import { designTimber, onPurlin, type Passing, sidesOf, type TimberRequest } from '../design/index.js';
import { TIMBER_FIELDS, type TimberValues } from '../fields.js';
import { kindOfSize, resolveTimber } from './resolve.js';

const { concreteLevers, easedRemedies, edgeLever, spacingLever } = fixingLevers;

type Given = Inputs<TimberValues>;
type Change = Changes<TimberValues>;
type Fix = Remedy<Passing, TimberValues>;

export function attemptTimber(inputs: Given, changes: Change = {}): Passing | undefined {
  const request = resolveTimber(revised(TIMBER_FIELDS, inputs, changes));
  return isDoubt(request) ? undefined : designTimber(request).passing[0];
}

/** Longest first. */
const SHORTER: Change[] = ['4x50', '4x40', '5x40', '5x35', '5x30'].map((size) => ({
  fastenerKind: kindOfSize(size),
  fastenerSize: size,
}));

const doubled = ({ stated }: Given, { count }: TimberRequest): boolean => count === 1 && stated.each !== true;

/** A connector from stock, unless its bolt then fails. */
function attemptStocked(inputs: Given): Passing | undefined {
  const best = attemptTimber(inputs);
  const kept = best && valuesOf(inputs).stock?.includes(best.connector.designation);
  return kept && best.anchorage.state !== 'fails' ? best : undefined;
}

/** With `stocked`, only those that lead to a connector in stock. */
export function connectorRemedies(inputs: Given, request: TimberRequest, tooThin: boolean, stocked = false): Fix[] {
  const { type, twoPiece, fasteners, flange, eccentricity, width = 0, height = width } = request;
  const when = (applies: unknown, changes: Change): Change[] => (applies ? [changes] : []);
  const least = fasteners.count && attemptTimber(inputs, { fastenerCount: null })?.fasteners.count;
  const flanged = twoPiece || type === 'storey connector';
  const levers: Change[][] = [
    when(onPurlin(request) && width > height, { width: height, height: width }),
    tooThin ? SHORTER : [],
    when(least, { fastenerCount: least || null }),
    when(type === 'hold-down' || flanged, { fastenerKind: 'screws', fastenerSize: '5x50' }),
    fasteners.kind && !tooThin && !flanged && type !== 'hold-down'
      ? [
          { fastenerKind: 'nails', fastenerSize: '4x40' },
          { fastenerKind: 'screws', fastenerSize: '10x60' },
        ]
      : [],
    when(request.zebra, { zebra: twoPiece && flange !== '40 mm' ? '1-2-3-4-5-6' : '1-2-3-4' }),
    when(twoPiece && flange !== '60 mm', { flange: '60 mm' }),
    when(flanged && eccentricity, { eccentricity: 0 }),
    when(type === 'hold-down', { basePlate: !request.basePlate }),
    when(request.slotted, { slotted: false }),
    when(doubled(inputs, request), { connectors: 2 }),
    when(type === 'flat anchor' && !request.castIn, { castIn: true }),
  ];
  return findRemedies(TIMBER_FIELDS, inputs, levers, stocked ? attemptStocked : attemptTimber, { depth: 2 });
}

/** For a connector that passes on a bolt that doesn't. */
export function anchorageRemedies(inputs: Given, request: TimberRequest, { anchorage, connector }: Passing): Fix[] {
  if (anchorage.state !== 'fails' && anchorage.state !== 'passes') return [];
  // On a known timber, a second connector's bolt stands about the middle of its foot.
  const [side] = sidesOf(request);
  const spacings = side ? [side + connector.shape.foot] : [150, 200, 300];
  const levers: Change[][] = [
    edgeLever(valuesOf(inputs)),
    side ? [] : spacingLever(anchorage.request),
    request.basePlate ? [{ basePlate: false }] : [],
    ...concreteLevers(anchorage.request),
    doubled(inputs, request) ? spacings.map((spacing): Change => ({ connectors: 2, spacing })) : [],
  ];
  return easedRemedies(TIMBER_FIELDS, inputs, levers, (changed) => {
    const best = attemptTimber(changed);
    return best?.anchorage.state === 'passes' ? best : undefined;
  });
}
