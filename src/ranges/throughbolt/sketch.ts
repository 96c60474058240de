/** A throughbolt fixing in plan and section. The nearest edge is on the left, and a second one at the bottom. */

import { across, type Station, upright } from '../../core/drawing/dimension.js';
import {
  arrow,
  at,
  box,
  COLOURS,
  circle,
  type Item,
  label,
  line,
  type Paint,
  polygon,
} from '../../core/drawing/drawing.js';
import { CONCRETE, inside, LOAD, mm, note, TEXT, THIN, titled, type Views } from '../../core/drawing/frame.js';
import { kN, phrase } from '../../core/index.js';
import type { BoltFigure } from './figure.js';

/** The concrete is drawn between these, which leaves room for figures on the left and named ones on the right. */
const LEFT = 70;
const RIGHT = 236;
const TALLEST = 170;
/** A length beyond this many hole depths is drawn shortened, or the bolt would be too small to see. */
const LONGEST = 3;

const EDGE: Paint = { stroke: COLOURS.ink, weight: 2 };
const GOES_ON: Paint = { ...THIN, dashed: true };
const STEEL: Paint = { fill: COLOURS.steel, stroke: COLOURS.ink, weight: 0.8 };
const PACKING: Paint = { ...THIN, fill: COLOURS.rule };

/** One direction of the plan, from the edge (or from where the drawing starts) through the bolts. */
interface Axis {
  edge?: number;
  bolts: Station[];
  extent: number;
}

interface Layout {
  scale: number;
  x: Axis;
  y: Axis;
  thickness: number;
  /** How far the fixture is drawn past the bolts. */
  lip: number;
  colour: string;
  shortened: boolean;
}

function layOut({ count, spacing = 0, edges, thickness, fixture, gap, bolt }: BoltFigure): Layout {
  const longest = LONGEST * bolt.holeDepth;
  const cut = (length: number): number => Math.min(length, longest);
  const free = Math.max(bolt.embedment, 4 * bolt.diameter);
  const extent = (edge: number | undefined, pair: boolean): number =>
    cut(edge ?? free) + (pair ? cut(spacing) : 0) + free;
  const scale = Math.min(
    (RIGHT - LEFT) / extent(edges[0], count === 4),
    TALLEST / extent(edges[1], count > 1),
    TALLEST / (Math.max(cut(thickness), bolt.holeDepth) + fixture + gap),
  );
  const axis = (edge: number | undefined, pair: boolean, spare = 0): Axis => {
    const first = { real: edge ?? 0, drawn: cut(edge ?? free) * scale + (edge === undefined ? spare / 2 : 0) };
    const second = { real: first.real + spacing, drawn: first.drawn + cut(spacing) * scale };
    return { edge, bolts: pair ? [first, second] : [first], extent: extent(edge, pair) * scale };
  };
  return {
    scale,
    x: axis(edges[0], count === 4, RIGHT - LEFT - extent(edges[0], count === 4) * scale),
    y: axis(edges[1], count > 1),
    thickness: cut(thickness) * scale,
    lip: Math.min(2.5 * bolt.diameter, ...edges) * scale,
    colour: bolt.passes ? COLOURS.blue : COLOURS.red,
    shortened: [spacing, thickness, ...edges.slice(0, 2)].some((length) => length > longest),
  };
}

function chainOf({ edge, bolts }: Axis, draw: (drawn: number) => number): Station[] {
  const stations = [...(edge === undefined ? [] : [{ real: 0, drawn: 0 }]), ...bolts];
  return stations.length > 1 ? stations.map(({ real, drawn }) => ({ real, drawn: draw(drawn) })) : [];
}

/** Where the bolts are across the picture, and the fixture's extent there. */
function columns({ x, lip }: Layout): { xs: number[]; from: number; to: number } {
  const xs = x.bolts.map(({ drawn }) => LEFT + drawn);
  return { xs, from: Math.min(...xs) - lip, to: Math.max(...xs) + lip };
}

function plan({ bolt }: BoltFigure, layout: Layout): Item[] {
  const { x, y, lip, scale, colour } = layout;
  const { xs, from, to } = columns(layout);
  const foot = y.extent;
  const ys = y.bolts.map(({ drawn }) => foot - drawn);
  const top = Math.min(...ys) - lip;
  const [along, up] = [chainOf(x, (drawn) => LEFT + drawn), chainOf(y, (drawn) => foot - drawn)];
  const names = [...(y.bolts.length > 1 ? [phrase('bolts.draw-spacing')] : []), phrase('bolts.draw-edge')];
  return [
    box({ x: LEFT, y: 0, width: RIGHT - LEFT, height: foot }, { ...GOES_ON, fill: COLOURS.concrete }),
    ...(x.edge === undefined
      ? []
      : [
          line([at(LEFT, 0), at(LEFT, foot)], EDGE),
          label(phrase('bolts.draw-edge'), at(LEFT - 7, foot / 2), TEXT, 'right'),
        ]),
    ...(y.edge === undefined ? [] : [line([at(LEFT, foot), at(RIGHT, foot)], EDGE)]),
    box({ x: from, y: top, width: to - from, height: Math.max(...ys) + lip - top }, { ...STEEL, fill: COLOURS.rule }),
    ...(along.length ? across(along, foot + 13, Math.max(...ys)) : []),
    ...(up.length ? upright(up, RIGHT + 11, Math.max(...xs), names) : []),
    ...xs.flatMap((cx) =>
      ys.map((cy) => circle(at(cx, cy), Math.max(3, (bolt.diameter * scale) / 2), { fill: colour })),
    ),
  ];
}

const depthOf = ({ bolt, setting }: BoltFigure): number => setting?.depth ?? bolt.embedment;

function boltInSection(x: number, top: number, figure: BoltFigure, { scale, colour }: Layout): Item[] {
  const { bolt } = figure;
  const half = Math.max(1.5, (bolt.diameter * scale) / 2);
  const end = depthOf(figure) * scale;
  const piece = (halfWidth: number, from: number, to: number, paint: Paint): Item =>
    box({ x: x - halfWidth, y: from, width: 2 * halfWidth, height: to - from }, paint);
  return [
    piece(half, 0, bolt.holeDepth * scale, { ...THIN, fill: COLOURS.paper }),
    piece(half, top - 3 * half, end, { fill: colour }),
    piece(1.8 * half, top - 2 * half, top, { fill: colour }),
    polygon(
      [at(x - half, end - 3 * half), at(x + half, end - 3 * half), at(x + 1.6 * half, end), at(x - 1.6 * half, end)],
      { fill: colour },
    ),
  ];
}

function section(figure: BoltFigure, layout: Layout): Item[] {
  const { thickness, fixture, gap, packed, tensionKN, shearKN, bolt, setting } = figure;
  const { scale, thickness: foot } = layout;
  const { xs, from, to } = columns(layout);
  const top = -(fixture + gap) * scale;
  const head = top - Math.max(5, 1.5 * bolt.diameter * scale) - 4;
  const middle = (from + to) / 2;
  const level = (real: number): Station => ({ real, drawn: real * scale });
  const layers = [
    ...(fixture > 0 ? [{ name: phrase('bolts.draw-fixture'), from: -fixture - gap }] : []),
    ...(gap > 0 ? [{ name: phrase(packed ? 'bolts.draw-packing' : 'bolts.draw-gap'), from: -gap }] : []),
    { name: phrase(setting ? 'bolts.draw-set' : 'bolts.draw-embedment'), from: 0 },
  ];
  const levels = [...layers.map((layer) => level(layer.from)), level(depthOf(figure))];
  return [
    box({ x: LEFT, y: 0, width: RIGHT - LEFT, height: foot }, { ...GOES_ON, fill: COLOURS.concrete }),
    ...[0, foot].map((y) => line([at(LEFT, y), at(RIGHT, y)], { ...CONCRETE, fill: undefined })),
    ...(layout.x.edge === undefined ? [] : [line([at(LEFT, 0), at(LEFT, foot)], EDGE)]),
    ...(packed ? [box({ x: from, y: -gap * scale, width: to - from, height: gap * scale }, PACKING)] : []),
    ...(fixture > 0 ? [box({ x: from, y: top, width: to - from, height: fixture * scale }, STEEL)] : []),
    ...upright([level(0), { real: thickness, drawn: foot }], LEFT - 11, LEFT),
    ...upright(
      levels,
      RIGHT + 11,
      Math.max(...xs),
      layers.map(({ name }) => name),
    ),
    ...xs.flatMap((x) => boltInSection(x, top, figure, layout)),
    ...(tensionKN > 0
      ? [
          ...arrow(at(middle, head), at(middle, head - 42), COLOURS.blue),
          inside(label(phrase('bolts.draw-tension', { load: kN(tensionKN) }), at(middle + 9, head - 38), LOAD)),
        ]
      : []),
    ...(shearKN > 0
      ? [
          ...arrow(at(middle, head), at(middle - 36, head), COLOURS.blue),
          inside(label(phrase('bolts.draw-shear', { load: kN(shearKN) }), at(middle - 7, head - 17), LOAD, 'right')),
        ]
      : []),
  ];
}

export function boltViews(figure: BoltFigure): Views {
  const { count, spacing, edges, thickness, fixture, gap, clear, tensionKN, shearKN, bolt, setting } = figure;
  const layout = layOut(figure);
  const bolts = phrase(bolt.passes ? 'bolts.draw-bolts' : 'bolts.draw-failing', { count, bolt: bolt.designation });
  const product = phrase(count > 1 ? 'bolts.draw-holes' : 'bolts.draw-hole', { bolts, depth: mm(bolt.holeDepth) });
  const edgeless = clear ? phrase('bolts.draw-clear', { clear }) : phrase('bolts.draw-no-edge');
  const edgeWords = edges.length
    ? phrase('bolts.draw-edges', { edges: edges.map(mm).join(` ${phrase('fixing.and')} `) })
    : edgeless;
  const remarks = [
    product,
    ...(setting && bolt.passes
      ? [phrase('bolts.draw-setting', { diameter: bolt.diameter, torque: setting.torque })]
      : []),
    ...(edges.length === 1 || edges.length === 2 ? [] : [edgeWords]),
    ...(tensionKN > 0 || shearKN > 0 ? [phrase('bolts.draw-totals')] : []),
    ...(figure.eitherWay ? [phrase('bolts.draw-either')] : []),
    phrase('bolts.draw-dashed'),
    phrase(layout.shortened ? 'bolts.draw-cut' : 'bolts.draw-scale', { longest: mm(LONGEST * bolt.holeDepth) }),
  ];
  const description = [
    phrase('bolts.alt', { product }),
    edgeWords,
    ...(count > 1 && spacing ? [phrase('bolts.alt-spacing', { spacing: mm(spacing) })] : []),
    phrase('bolts.alt-depth', { embedment: mm(bolt.embedment), thickness: mm(thickness) }),
    phrase(gap > 0 ? 'bolts.alt-gap' : 'bolts.alt-fixture', { fixture: mm(fixture), gap: mm(gap) }),
    phrase('bolts.alt-loads', { tension: kN(tensionKN), shear: kN(shearKN) }),
  ].join('. ');
  return {
    description,
    parts: [
      titled(phrase('bolts.draw-plan'), plan(figure, layout)),
      titled(phrase('bolts.draw-section'), section(figure, layout)),
      note(`${remarks.join('. ')}.`),
    ],
  };
}
