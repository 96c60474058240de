/** A lifted element: its elevation under the slings, then its plan or section. */
import type { LiftFigure, Point, Rectangle } from '../../reply/figure.js';
import {
  at,
  boundsOf,
  box,
  COLOURS,
  circle,
  type Item,
  label,
  line,
  overlap,
  polygon,
  shift,
  stack,
} from '../drawing.js';
import { textWidth } from '../font.js';
import { paragraph } from '../text.js';
import { across, stationsAt, upright } from './dimension.js';
import { CONCRETE, INNER, MARGIN, mm, note, TEXT, THIN, titled, type Views, WIDTH } from './frame.js';
import { anchorWords, centreWords, liftDescription, openingName, openingWords, riggingWords } from './lift-words.js';
import { slings } from './slings.js';

const TALLEST = { face: 250, side: 130, section: 90 };
/** From an outline to its first line of dimensions. */
const OFFSET = 11;

/** From millimetres to the picture. A view's top is at y = 0. */
interface Scale {
  factor: number;
  x(real: number): number;
}

function scaleFor(width: number, heights: [real: number, room: number][]): Scale {
  const figures = textWidth(mm(Math.max(...heights.map(([real]) => real))), TEXT);
  const room = WIDTH - 2 * Math.max(58, figures + OFFSET + 7 + MARGIN / 2);
  const factor = Math.min(room / width, ...heights.map(([real, most]) => most / real));
  return { factor, x: (real) => WIDTH / 2 + (real - width / 2) * factor };
}

const anchorColour = ({ product }: LiftFigure): string => (product ? COLOURS.blue : COLOURS.red);

function centreMark({ x, y }: Point): Item[] {
  const quarter = (start: number): Item => {
    const arc = [0, 1, 2, 3, 4]
      .map((i) => start + (i * Math.PI) / 8)
      .map((a) => at(x + 6 * Math.cos(a), y + 6 * Math.sin(a)));
    return polygon([at(x, y), ...arc], { fill: COLOURS.ink });
  };
  return [circle(at(x, y), 6, { fill: COLOURS.paper, stroke: COLOURS.ink }), quarter(0), quarter(Math.PI)];
}

function anchorMark(point: Point, figure: LiftFigure): Item {
  return circle(point, 3.6, { fill: anchorColour(figure), stroke: COLOURS.paper, weight: 0.8 });
}

/** Anchors seen from the side, each as long as it really is where that can be seen. */
function stems(xs: number[], figure: LiftFigure, { factor }: Scale): Item[] {
  const paint = { stroke: anchorColour(figure), weight: 2 };
  const length = (figure.product?.length ?? 0) * factor;
  return xs.flatMap((x) => [anchorMark(at(x, 0), figure), line([at(x, 0), at(x, length)], paint)]);
}

function outline(width: number, height: number, scale: Scale): Item {
  return box({ x: scale.x(0), y: 0, width: width * scale.factor, height: height * scale.factor }, CONCRETE);
}

function heightOf(real: number, scale: Scale): Item[] {
  return upright(
    stationsAt([0, real], (y) => y * scale.factor),
    scale.x(0) - OFFSET,
    scale.x(0),
  );
}

/** The largest face, with its openings. Each is lettered, inside it if there is room and otherwise beside it. */
function face(figure: LiftFigure, scale: Scale): Item[] {
  const { length, breadth, openings, centreOfGravity } = figure;
  const draw = ({ x, y }: Point): Point => at(scale.x(x), (breadth - y) * scale.factor);
  const body = outline(length, breadth, scale);
  const holes = openings.map(
    ({ x, y, width, height }): Rectangle => ({
      ...draw(at(x, y + height)),
      width: width * scale.factor,
      height: height * scale.factor,
    }),
  );
  const marks = [
    ...centreMark(draw(centreOfGravity)),
    ...figure.anchors.map((anchor) => anchorMark(draw(anchor), figure)),
  ];
  const limits = boundsOf(body);
  holes.forEach(({ x, y, width, height }, i) => {
    const [midX, midY] = [x + width / 2, y + height / 2];
    const within =
      width > 12 && height > 14 ? [at(midX, midY), at(x + 7, y + 8), at(x + width - 7, y + height - 8)] : [];
    const beside = [at(x + width + 7, midY), at(x - 7, midY), at(midX, y - 8), at(midX, y + height + 8)];
    const others = holes.filter((_, j) => j !== i);
    const letter = [...within, ...beside]
      .map((point) => label(openingName(i), point, { ...TEXT, bold: true }, 'centre'))
      .find((candidate) => {
        const bounds = boundsOf(candidate);
        const onFace =
          bounds.x > limits.x &&
          bounds.x + bounds.width < limits.x + limits.width &&
          bounds.y > -6 &&
          bounds.y + bounds.height < limits.height + 6;
        return onFace && ![...marks.map(boundsOf), ...others].some((taken) => overlap(taken, bounds));
      });
    if (letter) marks.push(letter);
  });
  return [
    body,
    ...holes.map((hole) => box(hole, { ...CONCRETE, fill: COLOURS.paper })),
    ...marks,
    ...heightOf(breadth, scale),
  ];
}

/** The chain of one row of anchors, then the overall length, below a view whose foot is at `foot`. */
function lengths(row: Point[], length: number, foot: number, scale: Scale): Item[] {
  const chain = row.length
    ? across(stationsAt([0, ...row.map(({ x }) => x), length], scale.x), foot + OFFSET + 2, foot)
    : [];
  const end = Math.max(foot, ...chain.map(boundsOf).map(({ y, height }) => y + height));
  return [...chain, ...across(stationsAt([0, length], scale.x), end + 8, end + 1)];
}

function wallElevation(figure: LiftFigure, scale: Scale): Item[] {
  const foot = figure.breadth * scale.factor;
  const xs = figure.anchors.map(({ x }) => scale.x(x));
  return [
    ...slings(figure, scale.x),
    ...face(figure, scale),
    ...stems(xs, figure, scale),
    ...xs.map((x) =>
      line([at(x, 6 + (figure.product?.length ?? 0) * scale.factor), at(x, foot)], {
        ...THIN,
        weight: 0.4,
        dashed: true,
      }),
    ),
    ...lengths(figure.anchors, figure.length, foot, scale),
  ];
}

function sideElevation(figure: LiftFigure, scale: Scale, dimensioned: boolean): Item[] {
  const { length, depth, section, anchors, centreOfGravity } = figure;
  const foot = depth * scale.factor;
  const flange = (section?.flangeThickness ?? 0) * scale.factor;
  return [
    outline(length, depth, scale),
    ...(section ? [line([at(scale.x(0), flange), at(scale.x(length), flange)], THIN)] : []),
    ...heightOf(depth, scale),
    ...(dimensioned
      ? [...lengths(anchors, length, foot, scale), ...centreMark(at(scale.x(centreOfGravity.x), foot / 2))]
      : []),
    ...slings(figure, scale.x),
    ...stems(
      anchors.map(({ x }) => scale.x(x)),
      figure,
      scale,
    ),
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
  if (!section)
    return [
      outline(breadth, depth, scale),
      ...common,
      ...lengths(
        ys.map((y) => at(y, 0)),
        breadth,
        foot,
        scale,
      ),
    ];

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
  return [
    polygon(shape, CONCRETE),
    ...common,
    ...upright(
      stationsAt([0, flange, depth], (y) => y * scale.factor),
      right + OFFSET,
      right,
    ),
  ];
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
  return titled('Key · lengths in mm', stack(entries, 3).items);
}

export function liftViews(figure: LiftFigure): Views {
  const { element, length, breadth, depth, section, openings } = figure;
  const description = liftDescription(figure);
  if (element === 'wall') {
    const elevation = wallElevation(figure, scaleFor(length, [[breadth, TALLEST.face]]));
    return { description, parts: [titled(`Elevation · ${mm(depth)} thick`, elevation), key(figure)] };
  }
  const hasPlan = element !== 'beam' || openings.length > 0;
  const scale = scaleFor(length, [
    [depth, TALLEST.side],
    [breadth, TALLEST.face],
  ]);
  const webs =
    section &&
    `Webs ${mm(section.webTop)} wide at the top and ${mm(section.webBottom)} at the foot, assumed to stand at the quarter points.`;
  const parts = [
    titled('Elevation', sideElevation(figure, scale, !hasPlan)),
    hasPlan ? titled('Plan · near side at the bottom', plan(figure, scale)) : [],
    element === 'slab' ? [] : titled('Section · at its own scale', crossSection(figure)),
    webs ? note(webs) : [],
    key(figure),
  ];
  return { description, parts };
}
