/** A lifted element: its elevation under the slings, then its plan or section. */

import { across, stationsAt, upright } from '../../../core/drawing/dimension.js';
import { at, boundsOf, COLOURS, type Item, label, line, polygon, shift, stack } from '../../../core/drawing/drawing.js';
import { CONCRETE, INNER, MARGIN, mm, note, TEXT, THIN, titled, type Views } from '../../../core/drawing/frame.js';
import { paragraph } from '../../../core/drawing/text.js';
import { type Point, phrase } from '../../../core/index.js';
import type { LiftFigure } from '../figure.js';
import { anchorMark, centreMark, face, heightOf, OFFSET, outline, type Scale, scaleFor, stems } from './element.js';
import { slings } from './slings.js';
import { anchorWords, centreWords, liftDescription, openingName, openingWords, riggingWords } from './words.js';

const TALLEST = { face: 250, side: 130, section: 90 };

/** The chain of one row of anchors, then the overall length, below a view whose foot is at `foot`. */
function lengths(row: Point[], length: number, foot: number, scale: Scale): Item[] {
  const chain = row.length
    ? across(stationsAt([0, ...row.map(({ x }) => x), length], scale.x), foot + OFFSET + 2, foot)
    : [];
  const end = Math.max(foot, ...chain.map(boundsOf).map(({ y, height }) => y + height));
  return [...chain, ...across(stationsAt([0, length], scale.x), end + 8, end + 1)];
}

function wallElevation(figure: LiftFigure, scale: Scale): Item[] {
  const { anchors, length, breadth } = figure;
  const foot = breadth * scale.factor;
  const xs = anchors.map(({ x }) => scale.x(x));
  const witnesses = xs.map((x) => line([at(x, 0), at(x, foot)], { ...THIN, weight: 0.4, dashed: true }));
  return [
    ...slings(figure, scale.x),
    ...face(figure, scale, witnesses),
    ...stems(xs, figure, scale),
    ...lengths(anchors, length, foot, scale),
  ];
}

function sideElevation(figure: LiftFigure, scale: Scale, dimensioned: boolean): Item[] {
  const { length, depth, section, anchors, centreOfGravity } = figure;
  const foot = depth * scale.factor;
  const xs = anchors.map(({ x }) => scale.x(x));
  const flange = (section?.flangeThickness ?? 0) * scale.factor;
  return [
    outline(length, depth, scale),
    ...(section ? [line([at(scale.x(0), flange), at(scale.x(length), flange)], THIN)] : []),
    ...heightOf(depth, scale),
    ...(dimensioned
      ? [...lengths(anchors, length, foot, scale), ...centreMark(at(scale.x(centreOfGravity.x), foot / 2))]
      : []),
    ...slings(figure, scale.x),
    ...stems(xs, figure, scale),
  ];
}

function plan(figure: LiftFigure, scale: Scale): Item[] {
  const { anchors, length, breadth } = figure;
  const ys = anchors.map(({ y }) => y);
  const drawY = (y: number): number => (breadth - y) * scale.factor;
  const [near, far] = [Math.min(...ys), Math.max(...ys)].map((y) => anchors.filter((anchor) => anchor.y === y));
  const farChain = far && far.length !== near?.length ? stationsAt([0, ...far.map(({ x }) => x), length], scale.x) : [];
  const right = scale.x(length);
  const widths = ys.length ? upright(stationsAt([0, ...ys, breadth], drawY), right + OFFSET, right) : [];
  // On a long, narrow plan the figures across it spill past its edges, and the chains along it must clear them.
  const spill = Math.max(0, ...widths.map((item) => -boundsOf(item).y - 10));
  return [
    ...face(figure, scale),
    ...widths,
    ...(farChain.length ? across(farChain, -OFFSET - 2 - spill, 0) : []),
    ...lengths(near ?? [], length, drawY(0) + spill, scale),
  ];
}

function crossSection(figure: LiftFigure): Item[] {
  const { breadth, depth, section, anchors } = figure;
  const scale = scaleFor(breadth, [[depth, TALLEST.section]]);
  const draw = (x: number, y: number): Point => at(scale.x(x), y * scale.factor);
  const ys = [...new Set(anchors.map(({ y }) => y))];
  const foot = depth * scale.factor;
  const common = [...heightOf(depth, scale), ...stems(ys.map(scale.x), figure, scale)];
  const row = ys.map((y) => at(y, 0));
  if (!section) return [outline(breadth, depth, scale), ...common, ...lengths(row, breadth, foot, scale)];

  const { flangeThickness: flange, webTop, webBottom } = section;
  const web = (x: number): Point[] => [
    draw(x + webTop / 2, flange),
    draw(x + webBottom / 2, depth),
    draw(x - webBottom / 2, depth),
    draw(x - webTop / 2, flange),
  ];
  const shape = [
    draw(0, 0),
    draw(breadth, 0),
    draw(breadth, flange),
    ...web(0.75 * breadth),
    ...web(0.25 * breadth),
    draw(0, flange),
  ];
  const right = scale.x(breadth);
  const levels = stationsAt([0, flange, depth], (y) => y * scale.factor);
  return [polygon(shape, CONCRETE), ...common, ...upright(levels, right + OFFSET, right)];
}

function key(figure: LiftFigure): Item[] {
  const entry = (mark: Item[], text: string, colour = COLOURS.ink): Item[] => [
    ...shift(mark, MARGIN + 7, 8),
    ...paragraph(text, MARGIN + 20, INNER - 20, { ...TEXT, colour }),
  ];
  const entries = [
    entry([anchorMark(at(0, 0), figure)], anchorWords(figure), figure.product ? COLOURS.ink : COLOURS.red),
    ...riggingWords(figure).map((text) =>
      entry(figure.anchors.length ? [line([at(-3, 6), at(3, -6)], { stroke: COLOURS.blue, weight: 1.5 })] : [], text),
    ),
    entry(centreMark(at(0, 0)), centreWords(figure)),
    ...figure.openings.map((opening, i) =>
      entry([label(openingName(i), at(0, -0.3), { ...TEXT, bold: true }, 'centre')], openingWords(opening, figure)),
    ),
  ];
  return titled(phrase('lifting-sketch.key'), stack(entries, 3).items);
}

export function liftViews(figure: LiftFigure): Views {
  const { element, length, breadth, depth, section, openings } = figure;
  const description = liftDescription(figure);
  if (element === 'wall') {
    const elevation = wallElevation(figure, scaleFor(length, [[breadth, TALLEST.face]]));
    return {
      description,
      parts: [titled(phrase('lifting-sketch.wall-elevation', { depth: mm(depth) }), elevation), key(figure)],
    };
  }
  const hasPlan = element !== 'beam' || openings.length > 0;
  const scale = scaleFor(length, [
    [depth, TALLEST.side],
    [breadth, TALLEST.face],
  ]);
  const webs = section && phrase('lifting-sketch.webs', { top: mm(section.webTop), foot: mm(section.webBottom) });
  const parts = [
    titled(phrase('lifting-sketch.elevation'), sideElevation(figure, scale, !hasPlan)),
    hasPlan ? titled(phrase('lifting-sketch.plan'), plan(figure, scale)) : [],
    element === 'slab' ? [] : titled(phrase('lifting-sketch.cross-section'), crossSection(figure)),
    webs ? note(webs) : [],
    key(figure),
  ];
  return { description, parts };
}
