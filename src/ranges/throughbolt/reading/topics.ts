/** Which inputs of a bolted fixing a reply's words stand for. */
import { classLadder, type Ladder, type Topic } from '../../../core/reading/index.js';
import { fixingReading, m2 } from '../../fixing/index.js';
import { BOLT_LOADS, type BoltValues } from '../fields.js';

const LOADS = [...BOLT_LOADS];
const PLACES = ['edge', 'secondEdge', 'spacing'];
const BOLTS = { own: ['bolts'], has: [...PLACES, ...LOADS] };

export const TOPICS: Record<string, Topic> = {
  ...fixingReading.concreteTopics(LOADS),
  it: { own: [...LOADS, ...PLACES, 'thickness', 'fixture', 'strength', 'bolts'] },
  tension: { own: ['tension'] },
  shear: { own: ['shear'] },
  thickness: { own: ['thickness', 'fixture', 'grout', 'packers'] },
  // A hole has a depth too.
  depth: { own: [], has: ['thickness'] },
  width: { own: [], has: ['spacing'] },
  plate: { own: ['fixture'], has: [...PLACES, ...LOADS, 'bolts'] },
  timber: { own: [], has: ['fixture'] },
  connectors: { own: [], has: ['fixture', ...PLACES, ...LOADS] },
  gap: { own: ['standOff'], optional: true },
  bolts: BOLTS,
  anchors: BOLTS,
};

export function ladders({ concreteClass }: BoltValues): Ladder[] {
  const threads = [...new Set(m2.articles().map(({ diameter }) => diameter))].sort((a, b) => a - b);
  const rungs = threads.map((diameter) => `M${diameter}`);
  return [classLadder(concreteClass), { key: 'product', noun: 'size', of: ['bolts', 'anchors'], rungs }];
}
