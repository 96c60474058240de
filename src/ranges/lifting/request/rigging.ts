/** Anchors cast in are not anchors that bear: how many do, and where people have fixed them. */

import { phrase, question, refusal } from '../../../core/index.js';
import { centreOfGravity, type LiftRequest, working } from '../design/index.js';
import { choice, PLACINGS } from '../fields.js';
import type { LiftDoubt, LiftKey, LiftValues } from '../values.js';
import type { Element } from './element.js';

type Rigging = Pick<LiftRequest, 'anchors' | 'bearing' | 'arms'>;

const COUNTS = { keys: ['anchors', 'bearing'] satisfies LiftKey[], template: '{} anchors' };

function bearingOf(values: LiftValues, { shape }: Element, anchors: number): number | LiftDoubt {
  const stated = values.bearing;
  const wanted = stated ?? values.anchors ?? 2;
  if (wanted > anchors) return question('lifting.bearing', { bearing: wanted, anchors }, COUNTS);
  if (anchors === 3) {
    if (shape === 'slab' && !values.inRow) return wanted;
    if (shape === 'slab' || !values.compensating) {
      const id = shape === 'slab' ? 'lifting.slab-row' : 'lifting.three';
      return refusal(id, {}, { keys: [...COUNTS.keys, 'compensating', 'inRow'] });
    }
    return Math.min(wanted, 2);
  }
  if (anchors > 3 && shape === 'slab' && values.inRow)
    return refusal('lifting.slab-row', {}, { keys: [...COUNTS.keys, 'inRow'] });
  // "n = 4" is the sheets' way of saying that the load is shared, unless the means of sharing it are denied.
  const denied = values.spreader === false || values.compensating === false;
  const shared = values.spreader || values.compensating || (stated !== undefined && !denied);
  return shared ? working(wanted) : Math.min(wanted, 2);
}

function armsOf(values: LiftValues, element: Element, anchors: number): [number, number] | LiftDoubt | undefined {
  const given = PLACINGS.filter((key) => values[key] !== undefined);
  if (!given.length) return undefined;
  const { armA: a, armB: b, spacing, endDistance: end = 0 } = values;
  if (given.length > (a && b ? 2 : 1)) return question('lifting.placed-twice', {}, { keys: PLACINGS });
  if (a && b && !element.round) return [a, b];
  if (!a !== !b) return question('lifting.arm', {}, { keys: PLACINGS, template: a ? 'b = {}' : 'a = {}' });

  const { box, shape } = element;
  if (element.round) return refusal('lifting.round-places', {}, { keys: PLACINGS });
  if (!box) return question('lifting.arms-only', {}, { keys: PLACINGS });
  if (spacing) {
    const inRow = anchors > 2 && (shape === 'slab' || shape === 'double-t') ? Math.floor(anchors / 2) : anchors;
    // A triangle's side is the spacing.
    const reach = (Math.max(1, inRow - 1) * spacing * (shape === 'slab' && anchors === 3 ? Math.sqrt(3) / 2 : 1)) / 2;
    return [reach, reach];
  }
  const [left = end, right = box.length - end] = (values.positions ?? []).toSorted((p, q) => p - q);
  const { x } = centreOfGravity(element, box);
  return left < x && x < right ? [x - left, right - x] : refusal('lifting.one-side', {}, { keys: PLACINGS });
}

export const unequalArms = ({ arms }: Rigging): boolean => arms !== undefined && Math.abs(arms[0] - arms[1]) > 0.5;

export function resolveRigging(values: LiftValues, element: Element): Rigging | LiftDoubt {
  const doubleT = element.shape === 'double-t';
  const anchors = values.anchors ?? Math.max(values.bearing ?? 2, doubleT ? 4 : 1);
  if (doubleT && (anchors < 4 || anchors % 2)) return refusal('lifting.double-t-anchors', {}, COUNTS);
  const bearing = bearingOf(values, element, anchors);
  if (typeof bearing !== 'number') return bearing;
  const arms = armsOf(values, element, anchors);
  if (arms && !Array.isArray(arms)) return arms;

  const rigging = { anchors, bearing, arms };
  if (arms && (anchors === 1 || (unequalArms(rigging) && (anchors !== 2 || bearing !== 2))))
    return refusal('lifting.unequal-count', {}, { keys: [...COUNTS.keys, ...PLACINGS] });
  if (unequalArms(rigging) && values.spreader === false) {
    const choices = [choice({ spreader: true }, { label: phrase('lifting.use-spreader') })];
    return refusal('lifting.unequal-spreader', {}, { keys: ['spreader', ...PLACINGS], choices });
  }
  return rigging;
}
