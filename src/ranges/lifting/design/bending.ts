/** Will it crack? A screen of the plain section in every stage, at the anchors' real positions. */
import { type Point, within } from '../../../core/index.js';
import { allShare, hookedOn } from './anchors.js';
import type { Loads, Stage } from './loads.js';
import type { Box, LiftRequest } from './request.js';
import { type Slice, slicesAcross, slicesAlong, slicesOfEdge, weakestCourse } from './sections.js';
import { loaded, type Peak, peakFromEitherEnd, peakOf, type Support, supportsAt } from './statics.js';

/** Along the length or across a slab as it hangs; up a wall, or along its top edge, as it is tilted. */
export type Way = 'along' | 'across' | 'up' | 'edge';

export interface Bending {
  stage: Stage;
  way: Way;
  /** The load on what bends, and the peak for a load of 1. */
  loadKN: number;
  peak: Peak;
  /** What it rests on, where its load is uniform over `span`. */
  even?: { span: number; supports: Support[] };
  momentKNm: number;
  stressMPa: number;
  limitMPa: number;
  utilisation: number;
}

const [LOAD_FACTOR, BAR_STRENGTH, BAR_COVER] = [1.35, 435, 40];
const [CYLINDER_TO_CUBE, STRONGEST] = [0.8, 60];

/** f_ctk,0.05 of EN 1992-1-1, table 3.1, with no bonus for flexure. */
export const crackingStress = (cube: number): number =>
  0.21 * (CYLINDER_TO_CUBE * Math.min(cube, STRONGEST)) ** (2 / 3);

export const effectiveDepth = ({ peak }: Bending): number => Math.max(1, peak.slice.depth - BAR_COVER);

/** In mm², for the whole width that resists. */
export const barArea = (bending: Bending): number =>
  (LOAD_FACTOR * bending.momentKNm * 1e6) / (0.9 * effectiveDepth(bending) * BAR_STRENGTH);

/** The greatest moment, in kNm, that bars on the tension side could make the section carry. */
export const crushingMoment = (bending: Bending): number =>
  (0.167 * bending.peak.slice.width * effectiveDepth(bending) ** 2 * CYLINDER_TO_CUBE * bending.stage.strength) /
  (LOAD_FACTOR * 1e6);

export const cracks = ({ utilisation }: Bending): boolean => !within(utilisation);
export const breaks = (bending: Bending): boolean => cracks(bending) && bending.momentKNm > crushingMoment(bending);

/** EN 1992-1-1, 5.9: beyond these proportions a hanging beam may roll over. */
export const isSlender = ({ length, breadth, depth }: Box): boolean =>
  length / breadth > 70 / Math.cbrt(depth / breadth) || depth / breadth > 3.5;

const slopeOf = ({ beta }: Stage): number => Math.tan((beta * Math.PI) / 180);

const evenOn = ([slice, other]: Slice[], supports: Support[]): Bending['even'] =>
  slice && !other ? { span: slice.to, supports } : undefined;

function bendingOf(stage: Stage, way: Way, loadKN: number, peak: Peak, even?: Bending['even']): Bending {
  const [stressMPa, limitMPa] = [1000 * loadKN * peak.stress, crackingStress(stage.strength)];
  const momentKNm = (loadKN * peak.moment) / 1000;
  return { stage, way, loadKN, peak, even, momentKNm, stressMPa, limitMPa, utilisation: stressMPa / limitMPa };
}

/** The check along the length in one stage, for any supports. */
export function lengthwise(request: LiftRequest, box: Box, centre: Point): (stage: Stage, lines: Support[]) => Bending {
  const hanging = loaded(slicesAlong(request, box), centre.x);
  const top = request.shape === 'wall' ? slicesOfEdge(request, box) : [];
  const [edge, uniform] = top.length ? [loaded(top, centre.x), loaded(top)] : [[], []];
  // A uniform load does not balance about a centre of gravity off the middle. So the worse is taken of a load that is
  // shifted to balance, and one that stays uniform.
  const alongEdge = (lines: Support[]): Peak => {
    const peak = peakOf(edge, lines, 0);
    if (centre.x === box.length / 2) return peak;
    const places = lines.map(({ at }) => at);
    const other = peakFromEitherEnd(uniform, lines.length > 2 ? lines : supportsAt(places, box.length / 2));
    return other.stress > peak.stress ? other : peak;
  };
  return (stage, lines) =>
    stage.shear
      ? bendingOf(stage, 'edge', stage.totalKN / 2, alongEdge(lines), evenOn(edge, lines))
      : bendingOf(stage, 'along', stage.totalKN, peakOf(hanging, lines, slopeOf(stage)), evenOn(hanging, lines));
}

/** The anchors at each distance along the element. Where they don't all share the load, the outer two lines carry it. */
function linesOf(request: LiftRequest, points: Point[], centre: Point): { x: number; ys: number[] }[] {
  const hooked = hookedOn(request, points, centre);
  const lines: { x: number; ys: number[] }[] = [];
  for (const { x, y } of hooked.toSorted((a, b) => a.x - b.x || a.y - b.y)) {
    const line = lines.at(-1);
    if (line?.x === x) line.ys.push(y);
    else lines.push({ x, ys: [y] });
  }
  if (allShare(request)) return lines;
  return lines.filter((_, i) => i === 0 || i === lines.length - 1).map(({ x }) => ({ x, ys: [centre.y] }));
}

/** Every check of every stage, the deciding one first. */
export function screen(request: LiftRequest, { stages, centre }: Loads, points: Point[]): Bending[] {
  const { box, shape } = request;
  if (!box || !centre) return [];
  const lines = linesOf(request, points, centre);
  const supports = supportsAt(
    lines.map(({ x }) => x),
    centre.x,
    lines.map(({ ys }) => ys.length),
  );
  const along = lengthwise(request, box, centre);
  const strip = shape === 'slab' ? loaded(slicesAcross(request, box, lines.length)) : undefined;
  const checksOf = (stage: Stage): Bending[] => {
    if (stage.shear) {
      const [slice, moment] = [weakestCourse(request, box), box.breadth / 8];
      const peak: Peak = {
        stress: moment / slice.modulus,
        moment,
        push: 0,
        at: box.breadth / 2,
        face: 'bottom',
        slice,
      };
      return [bendingOf(stage, 'up', stage.totalKN, peak), along(stage, supports)];
    }
    if (!strip) return [along(stage, supports)];
    // Lines on the same rows differ only in their shares.
    const across = lines.map(({ ys }, i) => {
      const share = supports[i]?.share ?? 0;
      const isWorse = (other: (typeof lines)[number], j: number): boolean =>
        j < i &&
        (supports[j]?.share ?? 0) >= share &&
        other.ys.length === ys.length &&
        other.ys.every((y, k) => y === ys[k]);
      if (lines.some(isWorse)) return undefined;
      const rows = supportsAt(ys, centre.y);
      return bendingOf(
        stage,
        'across',
        stage.totalKN * share,
        peakOf(strip, rows, slopeOf(stage)),
        evenOn(strip, rows),
      );
    });
    return [
      along(stage, supports),
      across.filter((each) => each !== undefined).reduce((a, b) => (b.utilisation > a.utilisation ? b : a)),
    ];
  };
  const checks: Bending[] = [];
  let last: { stage: Stage; checks: Bending[] } | undefined;
  for (const stage of stages) {
    // Stages that hang alike differ only in their load and their strength.
    const like = last?.stage.shear === stage.shear && last.stage.beta === stage.beta ? last : undefined;
    const own = like
      ? like.checks.map(({ way, loadKN, peak, even }) =>
          bendingOf(stage, way, stage.totalKN * (loadKN / like.stage.totalKN), peak, even),
        )
      : checksOf(stage);
    last = like ?? { stage, checks: own };
    checks.push(...own);
  }
  return checks.sort((a, b) => b.utilisation - a.utilisation);
}
