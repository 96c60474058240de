/** One anchor in section, along the pull, with what lifts it and every bar that goes with it. It is not to scale. */

import {
  arrow,
  at,
  box,
  COLOURS,
  circle,
  type Item,
  line,
  type Paint,
  polygon,
  shift,
  stack,
} from '../../../core/drawing/drawing.js';
import { CONCRETE, MARGIN, note, THIN, titled } from '../../../core/drawing/frame.js';
import { type Point, phrase } from '../../../core/index.js';
import type { CastingFigure, LiftFigure } from '../figure.js';
import { arc, BAR, keyRow, letter, polar } from './marks.js';
import { riggingOf } from './rig.js';
import { castWords } from './words.js';

/** The concrete, about the anchor's axis at its surface. */
const BLOCK = { x: -78, y: 0, width: 136, height: 84 };
const [LEFT, RIGHT] = [BLOCK.x, BLOCK.x + BLOCK.width];
const RECESS = 19;
const FOOT = 62;
const STEEL: Paint = { fill: COLOURS.blue };
const GEAR: Paint = { fill: COLOURS.steel, stroke: COLOURS.ink, weight: 1 };
const MESH: Paint = { stroke: COLOURS.grey, weight: 1 };

/** Something drawn, a point on it, and where its number stands. */
interface Part {
  items: Item[];
  on: Point;
  tag: Point;
}

const centred = (width: number, y: number, height: number, paint: Paint): Item =>
  box({ x: -width / 2, y, width, height }, paint);
const level = (y: number, paint: Paint, from = LEFT + 3, to = RIGHT - 3): Item => line([at(from, y), at(to, y)], paint);
const plumb = (x: number, top: number, paint: Paint): Item => line([at(x, top), at(x, BLOCK.height - 3)], paint);

function tSlot({ widths }: CastingFigure): Item[] {
  const [head, foot] = [widths.head, widths.foot].map((width) => Math.min(11, (3 * width) / widths.shaft)) as [
    number,
    number,
  ];
  const half = [at(head, 6), at(head, 10), at(3, 13), at(3, FOOT - 8), at(foot, FOOT - 3), at(foot, FOOT)];
  return [polygon([...half, ...half.map(({ x, y }) => at(-x, y)).reverse()], STEEL)];
}

const socket = (): Item[] => [
  centred(13, 0, 32, STEEL),
  centred(7, 32, FOOT - 38, STEEL),
  centred(15, FOOT - 6, 6, STEEL),
];

/** A clutch's ball grips the head within the recess. A swivel is screwed down onto the surface. */
function coupling(inRecess: boolean, beta: number): Part {
  const pivot = at(0, inRecess ? -6 : -9);
  const eye = polar(pivot, 17, beta);
  const link = [...arc(eye, 6, beta - 90, beta + 90), ...arc(pivot, 4, beta + 90, beta + 270)];
  const grip = inRecess
    ? [circle(at(0, 1), RECESS - 4, GEAR)]
    : [centred(6, 0, 20, GEAR), centred(24, -4, 4, GEAR), centred(14, -13, 9, GEAR)];
  const items = [
    ...grip,
    polygon(link, { stroke: COLOURS.ink, weight: 2.2 }),
    ...arrow(polar(eye, 4, beta), polar(eye, 24, beta), COLOURS.blue),
  ];
  return { items, on: at(-7, -8), tag: at(-26, -22) };
}

function mesh(inSlab: boolean): Part {
  const xs = [-68, -46, -24, 24, 46];
  const layer = (y: number): Item[] => [
    level(y, MESH),
    ...xs.map((x) => circle(at(x, y + 2.2), 1.7, { fill: COLOURS.grey })),
  ];
  const faint = { ...MESH, weight: 0.5 };
  const grid = [...[32, 54, 76].map((y) => level(y, faint)), ...xs.map((x) => plumb(x * 1.1, 8, faint))];
  return inSlab
    ? { items: [...layer(12), ...layer(74)], on: at(35, 74), tag: at(28, 58) }
    : { items: grid, on: at(-60, 76), tag: at(-63, 65) };
}

const BARS: Record<Exclude<CastingFigure['bars'][number]['kind'], 'mesh'>, Part> = {
  edge: { items: [level(12, { ...BAR, stroke: COLOURS.ink })], on: at(-56, 12), tag: at(-62, -13) },
  stirrups: {
    items: [-38, -24, 24, 38].map((x) => plumb(x, 9, { stroke: COLOURS.green, weight: 2 })),
    on: at(38, 52),
    tag: at(49, 44),
  },
  pull: { items: [line([at(LEFT + 4, 42), at(2, 22), at(8, 23), at(8, 27)], BAR)], on: at(-46, 35), tag: at(-53, 48) },
  turning: {
    items: [
      line([at(-46, 27), at(-28, 27), at(-10, 17), at(10, 17), at(28, 27), at(46, 27)], {
        ...BAR,
        stroke: COLOURS.green,
      }),
    ],
    on: at(22, 24),
    tag: at(24, 43),
  },
  lateral: {
    items: [-36, 36].map((x) => line([at(x, 20), at(x, 70)], { ...BAR, stroke: COLOURS.red })),
    on: at(36, 58),
    tag: at(48, 66),
  },
};

const numberMark = (number: number, point: Point): Item[] => [
  circle(point, 7.5, { fill: COLOURS.paper, stroke: COLOURS.ink, weight: 0.8 }),
  letter(String(number), point),
];

/** Rows stand beside the picture while they start above its foot, and then take the whole width. */
function legend(texts: string[], left: number, foot: number): Item[] {
  const items: Item[] = [];
  let y = 0;
  for (const [i, text] of texts.entries()) {
    const beside = y < foot - 6;
    const row = stack([keyRow(numberMark(i + 1, at(0, 0)), text, beside ? left : MARGIN)], 0);
    y = beside ? y : Math.max(y, foot + 4);
    items.push(...shift(row.items, 0, y));
    y += row.height + 3;
  }
  return items;
}

export function detail(figure: LiftFigure): Item[] {
  const { casting, element } = figure;
  if (!casting) return [];
  const { recess } = casting;
  const hollow = polygon(arc(at(0, 0), RECESS, 90, 270, 16), { ...CONCRETE, fill: COLOURS.paper });
  const anchor = { items: recess ? tSlot(casting) : socket(), on: at(0, 44), tag: at(-14, 52) };
  const pocket = recess ? [{ items: [hollow], on: at(17, 3), tag: at(46, -13) }] : [];
  const lifter = coupling(recess !== undefined, riggingOf(figure).beta);
  const bars = casting.bars.map(({ kind }) => (kind === 'mesh' ? mesh(element === 'slab') : BARS[kind]));
  const painted = recess ? [...bars, ...pocket, lifter, anchor] : [anchor, ...bars, lifter];
  const picture = stack(
    [
      [
        box(BLOCK, { fill: COLOURS.concrete }),
        level(0, { ...CONCRETE, fill: undefined }, LEFT, RIGHT),
        level(
          BLOCK.height,
          element === 'slab' ? { ...CONCRETE, fill: undefined } : { ...THIN, dashed: true },
          LEFT,
          RIGHT,
        ),
        ...painted.flatMap(({ items }) => items),
        ...[anchor, ...pocket, lifter, ...bars].flatMap(({ on, tag }, i) => [
          line([on, tag], { stroke: COLOURS.ink, weight: 0.8 }),
          ...numberMark(i + 1, tag),
        ]),
      ],
    ],
    0,
  );
  const rows = legend(castWords(figure, casting), MARGIN + BLOCK.width + 8, picture.height);
  const bent = casting.bars.some(({ kind }) => kind !== 'mesh') ? note(phrase('lifting-sketch.bends')) : [];
  const view = [...shift(picture.items, MARGIN - LEFT, 0), ...rows];
  return titled(phrase('lifting-sketch.detail'), stack([view, bent], 3).items);
}
