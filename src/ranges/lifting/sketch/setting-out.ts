/** Where the anchors are cast in: to scale, and measured from named edges. */

import { stationsAt } from '../../../core/drawing/dimension.js';
import { at, boundsOf, box, circle, type Item, line, polygon, stack } from '../../../core/drawing/drawing.js';
import { CONCRETE, MARGIN, mm, note, THIN, titled } from '../../../core/drawing/frame.js';
import { runningAcross, runningUp } from '../../../core/drawing/running.js';
import { type Point, phrase } from '../../../core/index.js';
import type { LiftFigure } from '../figure.js';
import { anchorColour, anchorMark, BAR, centreMark, keyRow, letter } from './marks.js';
import { holeMark, letters, openingName } from './openings.js';
import { isSpare, pullOf, rigOf } from './rig.js';
import { anchorWords, centreWords, circleOf, openingWords } from './words.js';

/** What is left for a view by the name of its left end, and by the figures to its right. */
const ROOM = { left: 30, width: 262 };
const TALLEST = { face: 170, section: 60 };
const OFFSET = 10;
const GUIDE = { ...THIN, weight: 0.5, dashed: true };

interface Scale {
  factor: number;
  /** From mm, with y up, to the picture, where the view's top is at y = 0. */
  draw(point: Point): Point;
}

function scaleFor(width: number, height: number, tallest: number): Scale {
  const factor = Math.min(ROOM.width / width, tallest / height);
  const left = ROOM.left + (ROOM.width - width * factor) / 2;
  return { factor, draw: ({ x, y }) => at(left + x * factor, (height - y) * factor) };
}

function tapeAlong(xs: number[], far: Point, { draw }: Scale): Item[] {
  const stations = stationsAt([0, ...xs, far.x], (x) => draw(at(x, 0)).x);
  const foot = draw(at(0, 0)).y;
  return runningAcross(stations, phrase('lifting-sketch.left-end'), foot + OFFSET, foot);
}

function tapeUp(ys: number[], far: Point, edge: string, { draw }: Scale): Item[] {
  const stations = stationsAt([0, ...ys, far.y], (y) => draw(at(0, y)).y);
  return runningUp(stations, edge, draw(far).x + OFFSET, draw(far).x);
}

/** An anchor seen from the side, as long as it really is. */
function stem(top: Point, figure: LiftFigure, { factor }: Scale): Item {
  const foot = at(top.x, top.y + (figure.product?.length ?? 0) * factor);
  return line([top, foot], { stroke: anchorColour(figure), weight: 2 });
}

function hairpin({ x, y }: Point, away: Point): Item {
  const leg = (side: number): Point => at(x + 16 * away.x - side * away.y, y + 16 * away.y + side * away.x);
  return line([leg(4), at(x, y), leg(-4)], { ...BAR, weight: 1.5 });
}

/** The angled-pull bars point away from the pull, which depends on the rigging. */
function pullBars(figure: LiftFigure, place: (foot: Point) => Point, inPlan: boolean): Item[] {
  if (!figure.casting?.bars.some(({ kind }) => kind === 'pull')) return [];
  const rig = rigOf(figure);
  return rig.legs.flatMap((leg) => {
    const pull = pullOf(leg, rig);
    return pull ? [hairpin(place(leg[0]), at(-pull.x, inPlan ? pull.y : 0.3))] : [];
  });
}

function body(figure: LiftFigure, far: Point, { draw, factor }: Scale): Item[] {
  const { round, section, length } = figure;
  const rectangle = { ...draw(at(0, far.y)), width: length * factor, height: far.y * factor };
  if (round) {
    const [centre, ring] = [draw(at(length / 2, length / 2)), circleOf(figure)];
    return [
      line(
        [draw(at(0, far.y / 2)), draw(at(0, 0)), draw(at(length, 0)), draw(far), draw(at(length / 2, far.y))],
        GUIDE,
      ),
      circle(centre, rectangle.width / 2, CONCRETE),
      ...(ring ? [circle(centre, ring * factor, GUIDE)] : []),
    ];
  }
  const webs = section
    ? [0.25, 0.75].flatMap((part) => [-1, 1].map((side) => part * far.y + (side * section.webTop) / 2))
    : [];
  return [
    box(rectangle, CONCRETE),
    ...webs.map((y) => line([draw(at(0, y)), draw(at(length, y))], { ...THIN, dashed: true })),
  ];
}

function face(figure: LiftFigure, inPlan: boolean): { items: Item[]; barred: boolean } {
  const { element, length, breadth, depth, anchors, openings, centreOfGravity } = figure;
  const beamSide = !inPlan && element !== 'wall';
  const far = at(length, beamSide ? depth : breadth);
  const scale = scaleFor(far.x, far.y, TALLEST.face);
  const { draw, factor } = scale;
  const place = (point: Point): Point => draw(inPlan ? point : at(point.x, far.y));
  const holes = openings.map(({ x, y, width, height }) => ({
    ...draw(at(x, y + height)),
    width: width * factor,
    height: height * factor,
  }));
  const [xs, ys] = [anchors.map(({ x }) => x), inPlan ? anchors.map(({ y }) => y) : []];
  const farthest = (x: number): number => Math.max(...anchors.filter((own) => own.x === x).map(({ y }) => y));
  const leftmost = (y: number): number => Math.min(...anchors.filter((own) => own.y === y).map(({ x }) => x));
  const guides = [
    ...[...new Set(inPlan ? xs : [])].map((x) => line([draw(at(x, farthest(x))), draw(at(x, 0))], GUIDE)),
    ...[...new Set(ys)].map((y) => line([draw(at(leftmost(y), y)), draw(at(length, y))], GUIDE)),
  ];
  const bars = pullBars(figure, place, inPlan);
  const marks = [
    ...guides,
    ...bars,
    ...centreMark(draw(beamSide ? at(centreOfGravity.x, depth / 2) : centreOfGravity)),
    ...(inPlan ? [] : anchors.map((anchor) => stem(place(anchor), figure, scale))),
    ...anchors.map((anchor, i) => anchorMark(place(anchor), figure, isSpare(figure, i))),
  ];
  const outline = boundsOf(line([draw(at(0, 0)), draw(far)], THIN));
  const lowest = beamSide ? 'lifting-sketch.bottom' : 'lifting-sketch.foot';
  const up = tapeUp(ys, far, phrase(inPlan ? 'lifting-sketch.near-side' : lowest), scale);
  const items = [
    ...body(figure, far, scale),
    ...holes.map(holeMark),
    ...up,
    ...tapeAlong(xs, far, scale),
    ...(inPlan ? [] : [...new Set(xs)].map((x) => line([draw(at(x, far.y)), draw(at(x, 0))], GUIDE))),
    ...marks,
    ...letters(holes, outline, marks),
  ];
  return { items, barred: bars.length > 0 };
}

function doubleTSection(figure: LiftFigure): Item[] {
  const { breadth, depth, section, anchors } = figure;
  if (!section) return [];
  const { flangeThickness, webTop, webBottom } = section;
  const [far, soffit, scale] = [at(breadth, depth), depth - flangeThickness, scaleFor(breadth, depth, TALLEST.section)];
  const web = (x: number): Point[] => [
    at(x + webTop / 2, soffit),
    at(x + webBottom / 2, 0),
    at(x - webBottom / 2, 0),
    at(x - webTop / 2, soffit),
  ];
  const shape = [at(0, depth), far, at(breadth, soffit), ...web(0.75 * breadth), ...web(0.25 * breadth), at(0, soffit)];
  const tops = [...new Set(anchors.map(({ y }) => y))].map((y) => scale.draw(at(y, depth)));
  const view = [
    polygon(shape.map(scale.draw), CONCRETE),
    ...tops.flatMap((top) => [stem(top, figure, scale), anchorMark(top, figure)]),
    ...tapeUp([], far, phrase('lifting-sketch.bottom'), scale),
  ];
  const sizes = { flange: mm(flangeThickness), top: mm(webTop), foot: mm(webBottom) };
  return stack([view, note(phrase('lifting-sketch.webs', sizes))], 4).items;
}

function key(figure: LiftFigure, barred: boolean): Item[][] {
  const origin = at(0, 0);
  const { product, casting, openings } = figure;
  return [
    keyRow([anchorMark(origin, figure)], anchorWords(figure), MARGIN, product ? undefined : anchorColour(figure)),
    casting?.spare.length ? keyRow([anchorMark(origin, figure, true)], phrase('lifting-sketch.spare')) : [],
    barred ? keyRow([hairpin(at(9, 0), at(-1, 0))], phrase('lifting-sketch.bar-points')) : [],
    keyRow(centreMark(origin), centreWords(figure)),
    ...openings.map((opening, i) => keyRow([letter(openingName(i), at(0, -0.3))], openingWords(opening, figure))),
  ];
}

export function settingOut(figure: LiftFigure): Item[] {
  const { element, breadth, depth, openings } = figure;
  const inPlan = element !== 'wall' && (element !== 'beam' || openings.length > 0);
  const { items, barred } = face(figure, inPlan);
  const side = element === 'wall' ? 'lifting-sketch.wall-elevation' : 'lifting-sketch.beam-elevation';
  const plan = element === 'slab' ? 'lifting-sketch.plan' : 'lifting-sketch.deep-plan';
  const title = phrase(inPlan ? plan : side, { depth: mm(depth), breadth: mm(breadth) });
  return titled(title, stack([items, doubleTSection(figure), stack(key(figure, barred), 3).items], 7).items);
}
