/** The connector seen square on, with every fastener. */

import { arrow, at, COLOURS, circle, type Item, label, line } from '../../../core/drawing/drawing.js';
import { inside, LOAD, MARGIN, mm } from '../../../core/drawing/frame.js';
import { kN, phrase } from '../../../core/index.js';
import type { Joint } from '../figure.js';
import {
  boltPaint,
  type Callout,
  callouts,
  level,
  levelsOf,
  pattern,
  plumb,
  post,
  rectangle,
  SUPPORTS,
  steelOf,
  TIMBER,
  uplift,
} from './parts.js';

const CENTRE = 122;
const COLUMN = 222;
/** Units for each millimetre of a plate's width. */
export const SCALE = 0.7;
/** Half the drawn depth of the floor that a storey connector crosses. */
export const FLOOR = 18;

function fastened({ fasteners }: Joint, x: number, width: number, top: number, bottom: number): Item[] {
  const { points, pitch } = pattern(fasteners.count, width - 6, top, bottom);
  const radius = Math.min(fasteners.size.startsWith('10') ? 4.5 : 2.6, pitch / 3);
  return points.map((point) => circle(at(x + point.x, point.y), radius, { fill: COLOURS.ink }));
}

function zebras(holes: string, x: number, width: number, top: number, bottom: number): Item[] {
  const { points } = pattern(holes.split('-').length, width - 4, top, bottom);
  return points.map((point) =>
    circle(at(x + point.x, point.y), 2.6, { fill: COLOURS.paper, stroke: COLOURS.ink, weight: 1 }),
  );
}

function alongPurlin({ loads: { f23 } }: Joint, y: number): Item[] {
  if (!f23) return [];
  const [middle, left, right] = [at(CENTRE, y), at(CENTRE - 30, y), at(CENTRE + 30, y)];
  const words = phrase('timber.draw-along', { load: kN(f23) });
  return [
    ...arrow(middle, left, COLOURS.blue),
    ...arrow(middle, right, COLOURS.blue),
    inside(label(words, at(CENTRE, y + 14), LOAD, 'centre')),
  ];
}

function timberFace(joint: Joint, half: number, top: number): Item[] {
  const { timber, form } = joint;
  const [left, right] = [CENTRE - half, CENTRE + half];
  if (form === 'storey')
    return [
      post(left, right, -FLOOR, top),
      post(left, right, FLOOR, -top),
      rectangle(left - 14, -FLOOR, right + 14, FLOOR, TIMBER),
    ];
  if (timber.member === 'column' || form !== 'bracket') return [post(left, right, 0, top)];
  const grain = [0.25, 0.5, 0.75].map((part) =>
    line([at(left + 4, part * top), at(right - 4, part * top)], { stroke: '#cdb27e', weight: 0.7 }),
  );
  return [rectangle(left, top, right, 0, TIMBER), ...grain];
}

function nut({ seat, basePlate, bolt }: Joint, half: number): Item[] {
  const foot = rectangle(CENTRE - half, -3, CENTRE + half, 0, {
    fill: COLOURS.steel,
    stroke: COLOURS.ink,
    weight: 0.7,
  });
  if (!seat) return [];
  const [top, wide] = basePlate ? [-11, half - 2] : [-5.5, Math.min(12, half - 1)];
  return [
    foot,
    rectangle(CENTRE - wide, top, CENTRE + wide, -3, { fill: COLOURS.grey }),
    rectangle(CENTRE - 7, top - 6, CENTRE + 7, top, boltPaint(bolt)),
    rectangle(CENTRE - 3, top - 10, CENTRE + 3, top, boltPaint(bolt)),
  ];
}

const legHeight = (leg: number, top: number, half: number): Item[] => [
  ...plumb(top, 0, CENTRE - 68, mm(leg), -1),
  line([at(CENTRE - 71, top), at(CENTRE - half - 2, top)], { stroke: COLOURS.grey, weight: 0.7 }),
];

export function faceView(joint: Joint): Item[] {
  const { form, shape, flange, timber, fasteners, count, designation } = joint;
  const { plate, lowest, angle, timber: top } = levelsOf(joint);
  const purlin = form === 'bracket' && timber.member === 'purlin';
  const [half, upper] = [(SCALE * shape.width) / 2, (SCALE * (flange?.width ?? shape.width)) / 2];
  const x = CENTRE + SCALE * (flange?.e ?? 0);
  const known = timber.member === 'column' ? timber.face : undefined;
  const wood = purlin ? 48 : known ? Math.max(12, Math.min(48, (SCALE * known) / 2)) : 42;
  const steel = steelOf(joint);
  const storey = form === 'storey';
  const bottom = storey ? -plate : 0;
  const band = [plate + 4, lowest] as const;
  const names: Callout[] = [
    {
      text: phrase(storey ? 'timber.each-storey' : 'timber.fastened', fasteners),
      to: at(x + upper - 4, (plate + lowest) / 2),
    },
    {
      text: phrase(count === 2 ? 'timber.draw-pair' : 'timber.draw-one', { designation }),
      to: at(CENTRE + half, storey ? -plate - 12 : -12),
    },
    ...(flange ? [{ text: phrase('timber.zebra-holes', flange), to: at(x + upper - 4, storey ? 0 : angle + 14) }] : []),
    ...(flange && !storey
      ? [{ text: phrase(flange.e ? 'timber.offset-flange' : 'timber.flange', flange), to: at(x + upper, plate + 4) }]
      : []),
  ];
  const ground = storey ? -top : 12;
  return [
    ...timberFace(joint, wood, top),
    ...(storey ? [] : [rectangle(MARGIN + 30, 0, COLUMN - 20, ground, SUPPORTS[joint.support])]),
    ...(angle ? [rectangle(CENTRE - half, angle, CENTRE + half, 0, steel)] : []),
    rectangle(x - upper, plate, x + upper, angle ? angle + 30 : bottom, steel),
    ...fastened(joint, x, 2 * upper, ...band),
    ...(storey ? fastened(joint, x, 2 * upper, -band[0], -band[1]) : []),
    ...(flange ? zebras(flange.zebra, x, 2 * upper, storey ? -12 : angle + 2, storey ? 12 : angle + 29) : []),
    ...nut(joint, half),
    ...uplift(joint, CENTRE, top),
    ...(storey ? [] : legHeight(shape.leg, angle || plate, half)),
    ...level(CENTRE - half, CENTRE + half, ground + 10, mm(shape.width), 1),
    ...(known
      ? level(CENTRE - wood, CENTRE + wood, ground + 35, phrase('timber.draw-timber', { size: mm(known) }), 1)
      : []),
    ...alongPurlin(joint, ground + 40),
    ...callouts(names, COLUMN, ground + 14),
  ];
}
