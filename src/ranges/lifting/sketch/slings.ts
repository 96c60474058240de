/** The rigging above an element whose top is at y = 0. The outer slings are drawn at their true angle. */

import { arrow, at, box, COLOURS, circle, type Item, label, line, type Paint } from '../../../core/drawing/drawing.js';
import { inside, LOAD, TEXT, THIN } from '../../../core/drawing/frame.js';
import { kN, num, type Point, phrase } from '../../../core/index.js';
import type { LiftFigure } from '../figure.js';

const SLING: Paint = { stroke: COLOURS.blue, weight: 1.5 };
/** Steep slings would meet far above the picture, so past this height they end in arrows. */
const HIGHEST_HOOK = 120;
const SHORT_SLING = 56;
const ARC = 34;

function hook({ x, y }: Point): Item[] {
  return [...arrow(at(x, y), at(x, y - 22), COLOURS.blue), circle(at(x, y), 4, { ...SLING, fill: COLOURS.paper })];
}

function legs(feet: number[], centre: number, slope: number, spreader: boolean): Item[] {
  const reach = Math.max(...feet.map((x) => Math.abs(x - centre)));
  if (reach < 0.01) return [line([at(centre, 0), at(centre, -40)], SLING), ...hook(at(centre, -40))];

  const meeting = reach / slope;
  const top = (x: number, height: number): Point => at(x + ((centre - x) * height) / meeting, -height);
  if (!spreader && meeting > HIGHEST_HOOK)
    return feet.flatMap((x) => arrow(at(x, 0), top(x, SHORT_SLING), COLOURS.blue));

  const height = spreader ? Math.min(SHORT_SLING, 0.6 * meeting) : meeting;
  const slings = feet.map((x) => line([at(x, 0), top(x, height)], SLING));
  if (!spreader) return [...slings, ...hook(at(centre, -height))];
  const ends = feet.map((x) => top(x, height).x);
  const [left, right] = [Math.min(...ends) - 4, Math.max(...ends) + 4];
  const beam = box({ x: left, y: -height - 5, width: right - left, height: 5 }, { fill: COLOURS.blue });
  return [...slings, beam, ...hook(at(centre, -height - 9))];
}

function angle(x: number, radians: number, radius: number): Item[] {
  const arc = Array.from({ length: 9 }, (_, i) =>
    at(x + radius * Math.sin((radians * i) / 8), -radius * Math.cos((radians * i) / 8)),
  );
  return [line([at(x, 0), at(x, -radius - 12)], { ...THIN, dashed: true }), line(arc, { ...THIN, weight: 1 })];
}

export function slings(figure: LiftFigure, drawX: (x: number) => number): Item[] {
  const { anchors, beta, spreader, centreOfGravity } = figure;
  if (!anchors.length) return [];
  const feet = [...new Set(anchors.map(({ x }) => drawX(x)))];
  const [left, right, centre] = [Math.min(...feet), Math.max(...feet), drawX(centreOfGravity.x)];
  const radians = (beta * Math.PI) / 180;
  const load = (foot: number): string =>
    kN(Math.max(...anchors.filter(({ x }) => drawX(x) === foot).map(({ loadKN }) => loadKN)));
  const alike = anchors.length > 2 && new Set(anchors.map(({ loadKN }) => loadKN)).size === 1;
  // With unequal arms it is the longer one whose sling lies at β.
  const mirrored = right - centre > centre - left + 0.01;
  const [foot, side] = mirrored ? [right, 1] : [left, -1];
  const radius = Math.min(ARC, (0.5 * Math.abs(centre - foot)) / Math.sin(radians));
  const [words, ink] = [`β ${num(beta, 1)}°`, { ...LOAD, colour: COLOURS.ink }];
  return [
    ...(beta > 0 && right > left ? angle(foot, -side * radians, radius) : []),
    ...legs(feet, centre, Math.tan(radians), spreader),
    inside(label(words, at(foot + 7 * side, -38), ink, mirrored ? 'left' : 'right')),
    ...(anchors.length > 1 ? [inside(label(load(left), at(left - 7, -19), LOAD, 'right'))] : []),
    inside(label(load(right), at(right + 7, -19), LOAD)),
    ...(alike && !mirrored
      ? [inside(label(phrase('lifting-sketch.on-each'), at(right + 7, -38), { ...TEXT, colour: COLOURS.blue }))]
      : []),
  ];
}
