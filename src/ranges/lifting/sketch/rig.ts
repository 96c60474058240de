/** The rigging as ropes, beams and sheaves in space, in mm. z runs up from the anchors. */

import type { Point } from '../../../core/index.js';
import type { LiftFigure, RiggingFigure } from '../figure.js';

export interface Spot extends Point {
  z: number;
}

export type Link = [Spot, Spot];

export interface Rig {
  /** From each anchor that is hooked on, upwards. */
  legs: Link[];
  ropes: Link[];
  /** Each stands for two parts of the one rope that equalises more than two sheaves. */
  bights: Link[];
  beams: Link[];
  sheaves: Spot[];
  hook: Spot;
}

/** Steeper legs would shrink the element to a speck, so they are drawn at this angle. */
const STEEPEST = 10;
/** How far up towards the hook the sheaves hang. */
const SHEAVE_HEIGHT = 0.62;
const BARE = { legs: [], ropes: [], bights: [], beams: [], sheaves: [] };

const mean = (spots: Point[], z: number): Spot => ({
  x: spots.reduce((sum, { x }) => sum + x, 0) / spots.length,
  y: spots.reduce((sum, { y }) => sum + y, 0) / spots.length,
  z,
});
const apart = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const slopeOf = (beta: number): number => Math.tan((Math.max(beta, STEEPEST) * Math.PI) / 180);

/** A figure that names no rigging gets the plainest that shares the load as it was calculated. */
export function riggingOf({ rigging, anchors, spreader, beta }: LiftFigure): RiggingFigure {
  const beamed = anchors.length > 2 ? 'slung-pairs' : 'spreader';
  const triangle = anchors.length === 3 && new Set(anchors.map(({ y }) => y)).size > 1 && beta > 0;
  const several = spreader && !triangle ? beamed : 'legs';
  return rigging ?? { kind: anchors.length > 1 ? several : 'one-leg', beta, lines: [] };
}

/** Seen from above, so a wall's y, which is a height, is dropped. */
export const groundOf = ({ x, y }: Point, { element }: LiftFigure): Spot => ({
  x,
  y: element === 'wall' ? 0 : y,
  z: 0,
});

export const isSpare = ({ casting }: LiftFigure, index: number): boolean => casting?.spare.includes(index) ?? false;

/** From the left: across the element where there are two rows, and otherwise neighbours. */
function pairsOf(feet: Spot[]): Spot[][] {
  const inOneRow = feet.every(({ y }) => Math.abs(y - (feet[0]?.y ?? 0)) < 1);
  const pairs: Spot[][] = [];
  for (const foot of feet) {
    const last = pairs.at(-1);
    if (last?.length === 1 && (inOneRow || Math.abs((last[0]?.x ?? 0) - foot.x) < 1)) last.push(foot);
    else pairs.push([foot]);
  }
  return pairs;
}

function overSheaves(pairs: Spot[][], centre: Spot, beta: number): Rig {
  const hung = pairs.map((pair) => {
    const middle = mean(pair, 0);
    const towards = (axis: 'x' | 'y'): number => middle[axis] + SHEAVE_HEIGHT * (centre[axis] - middle[axis]);
    return { pair, over: { x: towards('x'), y: towards('y') } };
  });
  const z = Math.max(...hung.flatMap(({ pair, over }) => pair.map((foot) => apart(foot, over)))) / slopeOf(beta);
  const hook = { ...centre, z: z / SHEAVE_HEIGHT };
  const tops = hung.map(({ over }): Link => [{ ...over, z }, hook]);
  return {
    ...BARE,
    legs: hung.flatMap(({ pair, over }) => pair.map((foot): Link => [foot, { ...over, z }])),
    ...(pairs.length > 2 ? { bights: tops } : { ropes: tops }),
    sheaves: hung.flatMap(({ pair, over }) => (pair.length > 1 ? [{ ...over, z }] : [])),
    hook,
  };
}

/** Two slings on a beam share the load by statics alone. More hang in one rope that runs over sheaves. */
function underBeam(groups: Spot[][], centre: Spot, beta: number, step: number): Rig {
  const reach = Math.max(...groups.flatMap((group) => group.map((foot) => apart(foot, mean(group, 0)))));
  const plumb = beta === 0 || reach < 1;
  const z = plumb ? 2.5 * step : reach / slopeOf(beta);
  const reeved = groups.length > 2;
  const top = z + (reeved ? 1.6 : 0.6) * step;
  const up = (foot: Spot): Spot => ({ ...foot, z });
  const drops = groups.map((group): Link => [mean(group, z), mean(group, top)]);
  const ends = drops.map(([, end]) => end);
  const crossBeams = groups.flatMap(([a, b]): Link[] => (plumb && a && b ? [[up(a), up(b)]] : []));
  const between = ends.slice(1).map((end, i) => mean([ends[i] ?? end, end], top - 0.35 * step));
  const rope = drops.flatMap(([low, end], i) =>
    [between[i - 1] ?? end, between[i] ?? end].map((to): Link => [low, to]),
  );
  return {
    ...BARE,
    legs: groups.flatMap((group) => group.map((foot): Link => [foot, plumb ? up(foot) : mean(group, z)])),
    ropes: reeved ? rope : drops,
    beams: [...crossBeams, [ends[0] ?? centre, ends.at(-1) ?? centre]],
    sheaves: reeved ? [...drops.map(([low]) => low), ...between] : [],
    hook: { ...mean(ends, top), x: centre.x },
  };
}

export function rigOf(figure: LiftFigure): Rig {
  const { kind, beta } = riggingOf(figure);
  const centre = groundOf(figure.centreOfGravity, figure);
  const feet = figure.anchors
    .filter((_, i) => !isSpare(figure, i))
    .map((anchor) => groundOf(anchor, figure))
    .sort((a, b) => a.x - b.x || a.y - b.y);
  const step = Math.max(figure.length, figure.element === 'wall' ? 0 : figure.breadth) / 14;
  const reach = Math.max(0, ...feet.map((foot) => apart(foot, centre)));
  if (feet.length < 2 || reach < 1) {
    const hook = { ...(feet[0] ?? centre), z: 4 * step };
    return { ...BARE, legs: feet.map((foot) => [foot, hook]), hook };
  }
  const singly = feet.map((foot) => [foot]);
  if (kind === 'spreader' || kind === 'slung-pairs' || beta === 0)
    return underBeam(feet.length > 2 ? pairsOf(feet) : singly, centre, beta, step);
  if (kind === 'sheaves') return overSheaves(pairsOf(feet), centre, beta);
  const hook = { ...centre, z: reach / slopeOf(beta) };
  return { ...BARE, legs: feet.map((foot) => [foot, hook]), hook };
}

/** The level direction in which a leg pulls, as a unit vector. A plumb drop may lean towards the hook. */
export function pullOf([foot, top]: Link, { hook }: Rig): Point | undefined {
  const to = [top, hook].find((spot) => apart(foot, spot) > 1);
  return to && { x: (to.x - foot.x) / apart(foot, to), y: (to.y - foot.y) / apart(foot, to) };
}
