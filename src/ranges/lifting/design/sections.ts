/** The concrete that remains at each section of an element, as slices along one axis. Lengths in mm. */
import type { Box, LiftRequest, Opening } from './request.js';

export interface Section {
  /** What its share of the load goes by. */
  area: number;
  /** W, to the further face. */
  modulus: number;
  /** From the anchors' face to the centroid. */
  lever: number;
  /** The rectangle that bars would work in. */
  width: number;
  depth: number;
}

export interface Slice extends Section {
  from: number;
  to: number;
}

/** A slab's strip takes its load over at most this many thicknesses. */
const STRIP = 15;
/** Keeps a section that openings cut through from dividing by zero. */
const SLIVER = 1;

function rectangle(width: number, depth: number, area = width * depth): Section {
  return { area, modulus: (width * depth ** 2) / 6, lever: depth / 2, width, depth };
}

/** A trapezoid, measured down from the anchors' face. */
interface Part {
  from: number;
  to: number;
  upper: number;
  lower: number;
}

function builtUp(parts: Part[], width: number): Section {
  const own = parts.map(({ from, to, upper, lower }) => {
    const [height, sum] = [to - from, upper + lower];
    return {
      area: (sum * height) / 2,
      centroid: from + (height * (upper + 2 * lower)) / (3 * sum),
      inertia: (height ** 3 * (upper ** 2 + 4 * upper * lower + lower ** 2)) / (36 * sum),
    };
  });
  const area = own.reduce((sum, part) => sum + part.area, 0);
  const lever = own.reduce((sum, part) => sum + part.area * part.centroid, 0) / area;
  const inertia = own.reduce((sum, part) => sum + part.inertia + part.area * (part.centroid - lever) ** 2, 0);
  const [first, last] = [parts[0]?.from ?? 0, parts.at(-1)?.to ?? 0];
  return { area, modulus: inertia / Math.max(lever - first, last - lever), lever, width, depth: last - first };
}

function sliced(extent: number, openings: Opening[], axis: 'x' | 'y', section: (cut: Opening[]) => Section): Slice[] {
  if (!openings.length) return [Object.assign(section([]), { from: 0, to: extent })];
  const end = (opening: Opening): number => opening[axis] + (axis === 'x' ? opening.width : opening.height);
  const edges = [0, extent, ...openings.flatMap((opening) => [opening[axis], Math.min(extent, end(opening))])];
  const cuts = [...new Set(edges)].sort((a, b) => a - b);
  return cuts.slice(1).map((to, i) => {
    const from = cuts[i] ?? 0;
    const middle = (from + to) / 2;
    return { from, to, ...section(openings.filter((opening) => opening[axis] < middle && middle < end(opening))) };
  });
}

/** The concrete above, between and below a wall's openings, from the top down. */
function bandsOf({ breadth: height, depth }: Box, cut: Opening[]): Part[] {
  const holes = cut.toSorted((a, b) => b.y - a.y);
  const starts = [0, ...holes.map(({ y }) => height - y)];
  const ends = [...holes.map((hole) => height - hole.y - hole.height), height];
  const bands = starts.map((from, i) => ({ from, to: ends[i] ?? height, upper: depth, lower: depth }));
  const solid = bands.filter(({ from, to }) => to > from);
  return solid.length ? solid : [{ from: 0, to: SLIVER, upper: depth, lower: depth }];
}

const remaining = (extent: number, cut: Opening[], side: 'width' | 'height'): number =>
  Math.max(
    SLIVER,
    cut.reduce((left, opening) => left - opening[side], extent),
  );

/** An element that hangs from its anchors, along its length. */
export function slicesAlong({ shape, openings, section }: LiftRequest, box: Box): Slice[] {
  const { length, breadth, depth } = box;
  return sliced(length, openings, 'x', (cut) => {
    if (shape === 'wall') return builtUp(bandsOf(box, cut), depth);
    if (!section) return rectangle(remaining(breadth, cut, 'height'), depth);
    const { flangeThickness, webTop, webBottom } = section;
    const flange = { from: 0, to: flangeThickness, upper: breadth, lower: breadth };
    const webs = { from: flangeThickness, to: depth, upper: 2 * webTop, lower: 2 * webBottom };
    return builtUp([flange, webs], 2 * Math.min(webTop, webBottom));
  });
}

/** The strip of a slab that one of its lines of anchors carries, across its width. */
export function slicesAcross({ openings }: LiftRequest, { length, breadth, depth }: Box, lines: number): Slice[] {
  return sliced(breadth, openings, 'y', (cut) => {
    const left = remaining(length, cut, 'width');
    return rectangle(Math.min(STRIP * depth, left / lines), depth, left * depth);
  });
}

/** The top edge of a wall that lies flat: half its height, or a lintel where that is less. Its load is uniform. */
export function slicesOfEdge({ openings }: LiftRequest, { length, breadth, depth }: Box): Slice[] {
  return sliced(length, openings, 'x', (cut) => {
    const lintels = cut.map(({ y, height }) => breadth - y - height);
    return rectangle(Math.max(SLIVER, Math.min(breadth / 2, ...lintels)), depth, 1);
  });
}

/** The least section of a wall that lies flat, between its foot and its top. */
export function weakestCourse({ openings }: LiftRequest, { length, breadth, depth }: Box): Slice {
  const courses = sliced(breadth, openings, 'y', (cut) => rectangle(remaining(length, cut, 'width'), depth));
  return courses.reduce((least, course) => (course.modulus < least.modulus ? course : least));
}
