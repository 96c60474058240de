/** Which inputs of a lift a reply's words stand for. */
import type { Topic } from '../../../core/reading/index.js';
import { ROUND } from '../request/element.js';
import type { LiftValues } from '../values.js';

const SIDES = ['length', 'width', 'height', 'thickness', 'diameter'];
const COUNTS = ['anchors', 'bearing'];

export function topics({ element }: LiftValues): Record<string, Topic> {
  const [wall, column, round] = [element === 'wall', element === 'column', element === ROUND];
  const beam = column || element === 'beam';
  const rest = ['beta', 'strength', ...COUNTS];
  return {
    it: { own: [...SIDES, 'weight', ...rest], has: rest },
    member: { own: [...SIDES, 'weight'], has: [...rest, 'density'] },
    concrete: { own: ['strength'], has: ['density', ...SIDES] },
    length: { own: ['length'], lent: ['slings'] },
    ...((round || element === 'pipe') && { diameter: { own: ['diameter'] } }),
    // People call a wall's length its width, and a beam's width its thickness.
    width: { own: [wall ? 'length' : round ? 'diameter' : 'width'] },
    // A column is cast lying down.
    height: { own: [column ? 'length' : wall || beam ? 'height' : 'thickness'] },
    higher: { own: [column ? 'length' : 'height', 'weight', 'beta', 'strength'], has: [...SIDES, 'density'] },
    ...(wall && { raising: { own: ['height', 'weight', 'beta', 'strength'] } }),
    depth: { own: [beam ? 'height' : 'thickness'] },
    thickness: { own: [beam ? 'width' : 'thickness'] },
    weight: { own: ['weight'] },
    loads: { own: ['weight'] },
    base: { own: [], has: [] },
    density: { own: ['density'] },
    strength: { own: ['strength'] },
    angle: { own: ['beta'] },
    slings: { own: ['beta', 'slings'], has: [] },
    them: { own: [], has: [...rest, 'spacing', 'endDistance', 'slings'] },
    anchors: { own: COUNTS, has: ['spacing', 'endDistance'] },
    spacing: { own: ['spacing'] },
    'each-end': { own: ['length'] },
    ends: { own: ['endDistance'] },
    ...Object.fromEntries(
      ['other', 'bolts', 'edge', 'plate', 'timber', 'tension', 'shear'].map((name) => [name, { own: [], has: [] }]),
    ),
  };
}
