/** Which inputs of a timber connection a reply's words stand for. */
import { classLadder, type Ladder, type Topic } from '../../../core/reading/index.js';
import { fixingReading } from '../../fixing/index.js';
import { connectors } from '../catalog.js';
import { SIDEWAYS, TIMBER_LOADS, type TimberValues } from '../fields.js';

const LOADS = [...TIMBER_LOADS];
const BOLT = { own: LOADS, has: ['edge', 'secondEdge', 'spacing'] };

export function topics({ fastenerKind = 'nails' }: TimberValues): Record<string, Topic> {
  const counted = (kind: string): Topic => ({ own: kind === fastenerKind ? ['fastenerCount'] : [], has: [] });
  return {
    ...fixingReading.concreteTopics(LOADS),
    it: { own: [...LOADS, 'connectors', 'fastenerCount'] },
    tension: { own: ['f1'] },
    shear: { own: ['lateral', ...SIDEWAYS] },
    f23: { own: ['f23'] },
    f4: { own: ['f4'] },
    f5: { own: ['f5'] },
    f45: { own: ['f45'] },
    thickness: { own: ['thickness', 'grout', 'packers'] },
    width: { own: ['width'] },
    height: { own: ['height'] },
    depth: { own: ['height'], has: ['thickness'] },
    timber: { own: LOADS, has: ['width', 'height', 'connectors'] },
    offset: { own: ['eccentricity'], optional: true },
    connectors: { own: ['connectors'], has: [...BOLT.has, 'fastenerCount', ...LOADS] },
    nails: counted('nails'),
    screws: counted('screws'),
    fasteners: counted(fastenerKind),
    bolts: BOLT,
    anchors: BOLT,
    plate: { own: [], has: [] },
  };
}

export function ladders({ concreteClass, product }: TimberValues): Ladder[] {
  const brackets = new Set(connectors().flatMap(({ names }) => names.filter((name) => /^KR \d+$/.test(name))));
  // The last digit tells the kind of hole, and is no size.
  const rungs = [...brackets]
    .filter((name) => name.at(-1) === product?.at(-1))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return [classLadder(concreteClass), { key: 'product', noun: 'size', of: ['connectors'], rungs }];
}
