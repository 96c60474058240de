/** Moves three or more lines that share the load to where the element bends least. */
import type { Point } from '../../../core/index.js';
import { allShare } from './anchors.js';
import { lengthwise } from './bending.js';
import { fitter, type Grid, type Layout, lineCount, linesAt, pointsOf } from './layout.js';
import type { Loads, Stage } from './loads.js';
import { GRID, type Ground, rounded } from './room.js';
import { type Support, supportsAt } from './statics.js';

/** A move must gain this share, so that anchors are not shifted for nothing. */
const GAIN = 1e-3;

/** Of stages that bend the element alike, only the one that is nearest to cracking it. */
function deciding(stages: Stage[], measure: (stage: Stage) => number): Stage[] {
  const worst = stages.toSorted((a, b) => measure(b) - measure(a));
  return worst.filter((a, i) => worst.findIndex((b) => b.shear === a.shear && (a.shear || b.beta === a.beta)) === i);
}

/** It starts from the plain placing, or the nearest that fits, and takes only moves that help. */
function descend(ground: Ground, grid: Grid, usedOn: (supports: Support[]) => number): number[] {
  const lines = lineCount(ground.request);
  const usedAt = (reaches: number[]): number =>
    usedOn(linesAt(ground, reaches).map((at) => ({ at, share: 1 / lines })));
  let best = { reaches: grid.reaches, used: usedAt(grid.reaches) };
  const nearest = fitter(ground, grid.ys);
  // Moving one pair out and the next in leaves the moment between them as it was.
  const moves = grid.reaches.flatMap((_, i) => [
    grid.reaches.map((_, j) => Number(j === i)),
    ...(i ? [-1, 1].map((way) => grid.reaches.map((_, j) => (j === i ? way : Number(j === i - 1)))) : []),
  ]);
  for (let step = ground.box.length / (8 * lines); step > GRID / 2; ) {
    const from = best;
    for (const move of moves)
      for (const way of [step, -step]) {
        const wanted = best.reaches.map((reach, i) => reach + way * (move[i] ?? 0));
        const reaches = nearest(wanted) ?? best.reaches;
        if (reaches.every((reach, i) => reach === best.reaches[i])) continue;
        const used = usedAt(reaches);
        if (used < best.used * (1 - GAIN)) best = { reaches, used };
      }
    if (best === from) step /= 2;
  }
  return best.reaches;
}

const solved = new Map<string, number[]>();
const MOST_SOLVED = 500;

export function leastBending({ points, free }: Layout, { stages }: Loads): Point[] {
  if (!free || lineCount(free.ground.request) < 3 || !allShare(free.ground.request)) return points;
  const { ground, grid } = free;
  const { request, box, centre } = ground;
  const along = lengthwise(request, box, centre);
  const lines = lineCount(request);
  const supportsOf = (placed: Point[]) =>
    supportsAt(
      placed.slice(0, lines).map(({ x }) => x),
      centre.x,
    );
  const first = supportsOf(points);
  const checked = deciding(stages, (stage) => along(stage, first).utilisation);
  const usedOn = (supports: Support[]): number =>
    checked.reduce((most, stage) => Math.max(most, along(stage, supports).utilisation), 0);
  const measure = (placed: Point[]): number => usedOn(supportsOf(placed));

  const exact = pointsOf(ground, grid);
  // Only the ratio of the stages' loads matters, so a search for plans meets the same problem many times.
  const loading = checked.map((stage) => [stage.shear || stage.beta, along(stage, first).utilisation / usedOn(first)]);
  const { shape, openings, section, anchors } = request;
  const { edge, spacing, leastHeight } = ground.room;
  const key = JSON.stringify([
    shape,
    box,
    openings,
    section,
    anchors,
    centre,
    edge,
    spacing,
    leastHeight,
    grid,
    loading,
  ]);
  const reaches = solved.get(key) ?? descend(ground, grid, usedOn);
  if (solved.size >= MOST_SOLVED) solved.clear();
  solved.set(key, reaches);
  const found = pointsOf(ground, { reaches, ys: grid.ys });
  const [tidy = found] = [rounded(ground, found), points].sort((a, b) => measure(a) - measure(b));
  // Rounding must not leave it worse than the plain placing.
  return measure(tidy) <= measure(exact) * (1 + GAIN) ? tidy : tidy.map(({ y }, i) => ({ x: found[i]?.x ?? 0, y }));
}
