/** A picture as SVG. Text goes in as outlines: resvg reads those far faster, and no user's words reach the markup. */
import type { Glyph } from 'fontkit';
import { COLOURS, DASH, type Item, type Label, type Picture } from '../core/drawing/drawing.js';
import { fontOf, glyphsOf } from '../core/drawing/font.js';

const n = (value: number): string => value.toFixed(2);

const outlines = new WeakMap<Glyph, string>();

function lettering(label: Label): string {
  const scale = label.size / fontOf(label).unitsPerEm;
  let x = 0;
  let paths = '';
  for (const glyph of glyphsOf(label.text, label)) {
    const outline = outlines.get(glyph) ?? glyph.path.toSVG();
    outlines.set(glyph, outline);
    if (outline) paths += `<path transform="translate(${x})" d="${outline}"/>`;
    x += glyph.advanceWidth;
  }
  const place = `translate(${n(label.x)} ${n(label.y)}) scale(${scale} ${-scale})`;
  return `<g transform="${place}" fill="${label.colour ?? COLOURS.ink}">${paths}</g>`;
}

function element(item: Item): string {
  if (item.type === 'label') return lettering(item);
  const dash = item.dashed ? ` stroke-dasharray="${DASH.join(' ')}"` : '';
  const paint = `fill="${item.fill ?? 'none'}" stroke="${item.stroke ?? 'none'}" stroke-width="${item.weight ?? 1}"${dash}`;
  if (item.type === 'circle') return `<circle cx="${n(item.x)}" cy="${n(item.y)}" r="${item.radius}" ${paint}/>`;
  return `<path d="M${item.points.map(({ x, y }) => `${n(x)} ${n(y)}`).join('L')}${item.closed ? 'Z' : ''}" ${paint}/>`;
}

export function toSvg({ width, height, items }: Picture): string {
  const size = `width="${width}" height="${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} stroke-linejoin="round">${items.map(element).join('')}</svg>`;
}
