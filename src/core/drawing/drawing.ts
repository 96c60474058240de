/** Shapes and measured labels that belong to no format. The PNG and the PDF are both painted from them. y runs down. */
import type { Point, Rectangle } from '../reply/figure.js';
import { ASCENT, DESCENT, drawable, type Face, textWidth } from './font.js';

export const COLOURS = {
  ink: '#1b1f24',
  grey: '#555d66',
  rule: '#b9c0c7',
  concrete: '#e2e5e8',
  steel: '#8d99a6',
  paper: '#ffffff',
  tint: '#f2f4f6',
  blue: '#0b57b8',
  green: '#15692f',
  amber: '#8a5200',
  red: '#b71c1c',
};

export interface Paint {
  stroke?: string;
  fill?: string;
  weight?: number;
  dashed?: boolean;
}

export interface Style extends Face {
  colour?: string;
}

/** One line of text, with x at its left and y on its baseline. */
export interface Label extends Point, Style {
  type: 'label';
  text: string;
  width: number;
}

export type Shape = Paint &
  ({ type: 'path'; points: Point[]; closed: boolean } | ({ type: 'circle'; radius: number } & Point));

export type Item = Label | Shape;

export interface Picture {
  width: number;
  height: number;
  items: Item[];
}

export type Align = 'left' | 'centre' | 'right';

export const DASH = [4, 3] as const;

export const at = (x: number, y: number): Point => ({ x, y });

export const line = (points: Point[], paint: Paint): Shape => ({ type: 'path', points, closed: false, ...paint });

export const polygon = (points: Point[], paint: Paint): Shape => ({ type: 'path', points, closed: true, ...paint });

export const circle = ({ x, y }: Point, radius: number, paint: Paint): Shape => ({
  type: 'circle',
  x,
  y,
  radius,
  ...paint,
});

export function box({ x, y, width, height }: Rectangle, paint: Paint): Shape {
  return polygon([at(x, y), at(x + width, y), at(x + width, y + height), at(x, y + height)], paint);
}

export function arrow(from: Point, to: Point, colour: string): Shape[] {
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const back = (length: number, turn: number): Point =>
    at(to.x - length * Math.cos(angle + turn), to.y - length * Math.sin(angle + turn));
  return [
    line([from, back(5, 0)], { stroke: colour, weight: 1.5 }),
    polygon([to, back(8, 0.4), back(8, -0.4)], { fill: colour }),
  ];
}

export const alignedLeft = (x: number, width: number, align: Align): number =>
  x - { left: 0, centre: width / 2, right: width }[align];

/** A label whose capitals are centred on the height of `point`. */
export function label(words: string, point: Point, style: Style, align: Align = 'left'): Label {
  const text = drawable(words, style);
  const width = textWidth(text, style);
  return {
    type: 'label',
    text,
    width,
    x: alignedLeft(point.x, width, align),
    y: point.y + 0.36 * style.size,
    ...style,
  };
}

export function boundsOf(item: Item): Rectangle {
  if (item.type === 'label')
    return { x: item.x, y: item.y - ASCENT * item.size, width: item.width, height: (ASCENT + DESCENT) * item.size };
  if (item.type === 'circle')
    return { x: item.x - item.radius, y: item.y - item.radius, width: 2 * item.radius, height: 2 * item.radius };
  const [xs, ys] = [item.points.map(({ x }) => x), item.points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export function shift(items: Item[], dx: number, dy: number): Item[] {
  return items.map((item) =>
    item.type === 'path'
      ? { ...item, points: item.points.map(({ x, y }) => at(x + dx, y + dy)) }
      : { ...item, x: item.x + dx, y: item.y + dy },
  );
}

/** Sets parts one below another from y = 0 by their measured extents, so that no part can run into the next. */
export function stack(parts: Item[][], gap: number): { items: Item[]; height: number } {
  const items: Item[] = [];
  let next = 0;
  for (const part of parts.filter(({ length }) => length > 0)) {
    const bounds = part.map(boundsOf);
    const top = Math.min(...bounds.map(({ y }) => y));
    items.push(...shift(part, 0, next - top));
    next += Math.max(...bounds.map(({ y, height }) => y + height)) - top + gap;
  }
  return { items, height: Math.max(0, next - gap) };
}
