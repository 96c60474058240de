/** Which inputs of a bolt in concrete a reply's words stand for. */
import type { Topic } from '../../../core/reading/index.js';

const optional = true;

export const concreteTopics = (loads: string[]): Record<string, Topic> => ({
  loads: { own: loads },
  weight: { own: loads },
  member: { own: ['thickness'], has: ['strength', 'edge', ...loads] },
  concrete: { own: ['thickness', 'strength'], has: ['edge'] },
  base: { own: ['thickness', 'fixture'], has: loads },
  strength: { own: ['strength'] },
  edge: { own: ['edge', 'secondEdge'], optional },
  spacing: { own: ['spacing'] },
  grout: { own: ['grout'], has: [], optional },
  packers: { own: ['packers'], has: [], optional },
  other: { own: [], has: ['edge', 'secondEdge', 'spacing', ...loads] },
});
