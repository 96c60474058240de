/** The element as it hangs. One row of anchors is seen from the side, and more rows obliquely from above. */

import {
  arrow,
  at,
  boundsOf,
  COLOURS,
  circle,
  type Item,
  label,
  line,
  polygon,
  stack,
} from '../../../core/drawing/drawing.js';
import { CONCRETE, INNER, inside, LOAD, MARGIN, note, TEXT, THIN, titled, WIDTH } from '../../../core/drawing/frame.js';
import { paragraph } from '../../../core/drawing/text.js';
import { kN, type Point, phrase } from '../../../core/index.js';
import type { LiftFigure } from '../figure.js';
import { anchorMark, arc, beamMark, keyRow, polar, SLING, sheaveMark } from './marks.js';
import { groundOf, isSpare, type Link, type Rig, riggingOf, rigOf, type Spot } from './rig.js';
import { degrees, metres, riggingWords } from './words.js';

/** The labels stand to the left of this room, and the headroom, if there is one, to its right. */
const ROOM = { left: 104, headroom: 84, height: 112 };
/** How far right and up the picture one unit across the element goes. */
const OBLIQUE = at(0.55, 0.32);
/** A deeper element is cut off, as only its top matters here. */
const DEEPEST = 20;
const ARC = 26;
const PLAIN = { ...TEXT, bold: false };
const STRONG = { ...TEXT, bold: true };

interface View {
  oblique: boolean;
  factor: number;
  draw(spot: Spot): Point;
}

function viewOf(figure: LiftFigure, { hook }: Rig): View {
  const oblique = figure.element !== 'wall' && new Set(figure.anchors.map(({ y }) => Math.round(y))).size > 1;
  const slant = oblique ? OBLIQUE : at(0, 0);
  const width = figure.length + slant.x * figure.breadth;
  const room = WIDTH - MARGIN - ROOM.left - (riggingOf(figure).headroom ? ROOM.headroom : 10);
  const height = Math.max(hook.z + slant.y * hook.y, slant.y * figure.breadth);
  const factor = Math.min(room / width, ROOM.height / height);
  const left = ROOM.left + (room - width * factor) / 2;
  return { oblique, factor, draw: ({ x, y, z }) => at(left + (x + slant.x * y) * factor, -(z + slant.y * y) * factor) };
}

function element(figure: LiftFigure, { oblique, factor, draw }: View): Item[] {
  const { length, breadth, depth, round } = figure;
  const real = (figure.element === 'wall' ? breadth : depth) * factor;
  const drop = Math.max(3, Math.min(real, DEEPEST));
  const down = ({ x, y }: Point): Point => at(x, y + drop);
  const flat = (points: Point[]): Point[] => points.map((point) => draw({ ...point, z: 0 }));
  const side = (edge: Point[]): Item => polygon([...edge, ...edge.map(down).reverse()], CONCRETE);
  const [near, far] = [flat([at(0, 0), at(length, 0)]), flat([at(length, breadth), at(0, breadth)])];
  if (oblique && round) {
    const rim = (from: number, to: number): Point[] => flat(arc(at(length / 2, length / 2), length / 2, from, to, 36));
    const tangent = (Math.atan(OBLIQUE.x) * 180) / Math.PI;
    return [side(rim(tangent - 90, tangent + 90)), polygon(rim(0, 360), CONCRETE)];
  }
  if (oblique)
    return [side(near), side(flat([at(length, 0), at(length, breadth)])), polygon([...near, ...far], CONCRETE)];
  if (real <= DEEPEST) return [side(near)];
  const [left = at(0, 0), right = left] = near;
  return [
    polygon([down(left), left, right, down(right)], { fill: COLOURS.concrete }),
    line([down(left), left, right, down(right)], { ...CONCRETE, fill: undefined }),
    line([down(left), down(right)], { ...THIN, dashed: true }),
  ];
}

function gear({ legs, ropes, bights, beams, sheaves, hook }: Rig, { draw }: View): Item[] {
  const eye = draw(hook);
  const ring = at(eye.x, eye.y - (beams.length ? 6 : 0));
  const beam = ([from, to]: Link): Item => {
    const [a, b] = [draw(from), draw(to)];
    const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    const [dx, dy] = [(3 * (b.x - a.x)) / length, (3 * (b.y - a.y)) / length];
    return beamMark(at(a.x - dx, a.y - dy), at(b.x + dx, b.y + dy));
  };
  const part = (link: Link, dx: number): Item =>
    line(
      link.map(draw).map(({ x, y }) => at(x + dx, y)),
      { ...SLING, weight: 1 },
    );
  return [
    ...[...legs, ...ropes].map((link) => line(link.map(draw), SLING)),
    ...bights.flatMap((link) => [part(link, -1.8), part(link, 1.8)]),
    ...beams.map(beam),
    ...sheaves.map(draw).flatMap(sheaveMark),
    ...arrow(ring, at(ring.x, ring.y - 18), COLOURS.blue),
    ...(bights.length ? sheaveMark(ring) : [circle(ring, 4, { ...SLING, fill: COLOURS.paper })]),
  ];
}

/** The greatest angle and the least length, marked on the flattest leg at the left. */
function limits(figure: LiftFigure, { legs, sheaves }: Rig, { draw }: View, top: number): Item[] {
  const { beta, slingLength } = riggingOf(figure);
  const lean = ([foot, end]: Link): number => Math.round((100 * Math.hypot(end.x - foot.x, end.y - foot.y)) / end.z);
  const [leg] = legs.toSorted((a, b) => lean(b) - lean(a) || draw(a[0]).x - draw(b[0]).x);
  if (!leg) return [];
  const [foot, end] = [draw(leg[0]), draw(leg[1])];
  const right = Math.min(...legs.map(([own]) => draw(own).x)) - 12;
  const plumb = lean(leg) === 0;
  const angle = plumb ? beta : (Math.atan2(end.x - foot.x, foot.y - end.y) * 180) / Math.PI;
  const radius = Math.min(ARC, 0.7 * Math.hypot(end.x - foot.x, end.y - foot.y));
  const y = Math.min(top - 10, foot.y - radius);
  const words = (text: string, height: number, style = STRONG): Item =>
    inside(label(text, at(right, height), style, 'right'));
  const leader = (height: number, to: Point): Item => line([at(right + 3, height), to], THIN);
  if (!beta) return [words(phrase('lifting-sketch.plumb'), y)];
  // An earlier design kept only its deciding stage's angle, which need not suit the other stages.
  const bound = figure.rigging ? 'lifting-sketch.angle' : 'lifting-sketch.stage-angle';
  const high = at(foot.x + 0.75 * (end.x - foot.x), foot.y + 0.75 * (end.y - foot.y));
  const lengthY = Math.min(high.y, y - 36);
  const whole = sheaves.length ? [words(phrase('lifting-sketch.via-sheave'), lengthY - 15, PLAIN)] : [];
  return [
    line([foot, polar(foot, radius + 10, plumb ? beta : 0)], { ...THIN, dashed: true }),
    line(arc(foot, radius, 0, angle), { stroke: COLOURS.ink, weight: 1.2 }),
    words(phrase(bound, { beta: degrees(beta) }), y - 15),
    words(phrase('lifting-sketch.from-vertical'), y, PLAIN),
    leader(y, polar(foot, radius, Math.min(0, angle))),
    ...(slingLength
      ? [words(phrase('lifting-sketch.leg', { length: metres(slingLength) }), lengthY), ...whole, leader(lengthY, high)]
      : []),
  ];
}

function headroom(figure: LiftFigure, { hook }: Rig, { draw }: View, right: number): Item[] {
  const height = riggingOf(figure).headroom;
  if (!height) return [];
  const [top, foot, x] = [draw(hook), draw({ ...hook, z: 0 }), right + 8];
  const middle = at(x, (top.y + foot.y) / 2);
  return [
    line([at(top.x + 8, top.y), at(x + 3, top.y)], THIN),
    line([at(x - 10, foot.y), at(x + 3, foot.y)], THIN),
    ...[top, foot].flatMap(({ y }) => arrow(middle, at(x, y), COLOURS.grey)),
    inside(label(phrase('lifting-sketch.headroom'), at(x + 7, middle.y - 8), TEXT)),
    inside(label(phrase('lifting-sketch.at-least', { length: metres(height) }), at(x + 7, middle.y + 8), STRONG)),
  ];
}

/** Only unequal loads need to be shown where they act. */
function unequalLoads(figure: LiftFigure, { draw }: View, y: number): Item[] {
  const hooked = figure.anchors.filter((_, i) => !isSpare(figure, i)).sort((a, b) => a.x - b.x);
  const [first, last] = [hooked[0], hooked.at(-1)];
  if (!first || !last || first.loadKN === last.loadKN) return [];
  const [left, right] = [draw(groundOf(first, figure)).x, draw(groundOf(last, figure)).x];
  const second = inside(label(kN(last.loadKN), at(right, y), LOAD, 'centre'));
  const other = label(kN(first.loadKN), at(left, y), LOAD, 'centre');
  return [{ ...other, x: Math.min(other.x, second.x - other.width - 10) }, second];
}

/** The wall from its end, part of the way up. */
function tilting({ tilted }: LiftFigure): Item[] {
  if (!tilted) return [];
  const [foot, head] = [at(MARGIN + 6, 34), at(MARGIN + 58, 14)];
  const [heel, crown] = [polar(foot, 7, -21), polar(head, 7, -21)];
  const anchor = polar(head, 3.5, -21);
  return [
    line([at(MARGIN, foot.y), at(MARGIN + 72, foot.y)], { stroke: COLOURS.ink, weight: 1.2 }),
    polygon([foot, head, crown, heel], CONCRETE),
    ...arrow(anchor, at(anchor.x, anchor.y - 18), COLOURS.blue),
    ...paragraph(phrase('lifting-sketch.tilted'), MARGIN + 82, INNER - 82, TEXT),
  ];
}

export function riggingView(figure: LiftFigure): Item[] {
  if (!figure.anchors.length) return [];
  const rig = rigOf(figure);
  const view = viewOf(figure, rig);
  const concrete = element(figure, view);
  const corners = concrete.map(boundsOf);
  const { x, y, width, height } = boundsOf(
    line(
      corners.flatMap((box) => [box, at(box.x + box.width, box.y + box.height)]),
      THIN,
    ),
  );
  const picture = [
    ...concrete,
    ...gear(rig, view),
    ...figure.anchors.map((anchor, i) =>
      anchorMark(view.draw(groundOf(anchor, figure)), figure, isSpare(figure, i), 3),
    ),
    ...limits(figure, rig, view, y),
    ...headroom(figure, rig, view, x + width),
    ...unequalLoads(figure, view, y + height + 11),
  ];
  const sheave = rig.sheaves.length > 2 ? 'lifting-sketch.reeved' : 'lifting-sketch.sheave';
  const key = rig.sheaves.length ? keyRow(sheaveMark(at(0, 0)), phrase(sheave)) : [];
  const words = stack([key, ...riggingWords(figure).map((text) => note(text))], 3).items;
  return titled(
    phrase(figure.product ? 'lifting-sketch.rigging' : 'lifting-sketch.loads'),
    stack([picture, words, tilting(figure)], 7).items,
  );
}
