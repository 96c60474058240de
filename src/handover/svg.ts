import { COLOURS, DASH, type Item, type Picture } from './drawing.js';
import { FONT_FAMILY } from './font.js';

const n = (value: number): string => value.toFixed(2);

const escaped = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function element(item: Item): string {
  if (item.type === 'label') {
    const font = `font-size="${item.size}" font-weight="${item.bold ? 'bold' : 'normal'}"`;
    return `<text x="${n(item.x)}" y="${n(item.y)}" ${font} fill="${item.colour ?? COLOURS.ink}">${escaped(item.text)}</text>`;
  }
  const dash = item.dashed ? ` stroke-dasharray="${DASH.join(' ')}"` : '';
  const paint = `fill="${item.fill ?? 'none'}" stroke="${item.stroke ?? 'none'}" stroke-width="${item.weight ?? 1}"${dash}`;
  if (item.type === 'circle') return `<circle cx="${n(item.x)}" cy="${n(item.y)}" r="${item.radius}" ${paint}/>`;
  return `<path d="M${item.points.map(({ x, y }) => `${n(x)} ${n(y)}`).join('L')}${item.closed ? 'Z' : ''}" ${paint}/>`;
}

export function toSvg({ width, height, items }: Picture): string {
  const size = `width="${width}" height="${height}"`;
  const style = `font-family="${FONT_FAMILY}" style="font-kerning:none" stroke-linejoin="round" xml:space="preserve"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${style}>${items.map(element).join('')}</svg>`;
}
