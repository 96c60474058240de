/** The one typeface. It ships with the package, so text measures and looks the same on every machine. */
import { createRequire } from 'node:module';
import { type Font, type Glyph, openSync } from 'fontkit';
import { lazy } from '../../lazy.js';

const { resolve } = createRequire(import.meta.url);

/** As fractions of the size. */
export const ASCENT = 0.93;
export const DESCENT = 0.24;

export interface Face {
  size: number;
  bold?: boolean;
}

function open(file: string): Font {
  const font = openSync(resolve(`dejavu-fonts-ttf/ttf/${file}`));
  if ('fonts' in font) throw new Error(`${file} is a collection, not one font`);
  return font;
}

const FONTS = { regular: lazy(() => open('DejaVuSans.ttf')), bold: lazy(() => open('DejaVuSans-Bold.ttf')) };

export const fontOf = ({ bold }: Pick<Face, 'bold'>): Font => FONTS[bold ? 'bold' : 'regular']();

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

/**
 * Text that can be drawn on one line. Invisible characters, which could reorder or hide what is near them, are left
 * out. A character that the font lacks is spelt by its code, so that two marks never look alike.
 */
export function drawable(text: string, face: Face): string {
  const font = fontOf(face);
  return text
    .normalize()
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
    .replace(/[\p{Cf}\p{Variation_Selector}]/gu, '')
    .replace(/(\p{M}{2})\p{M}+/gu, '$1')
    .replace(/[^ -~]/gu, (character) =>
      font.hasGlyphForCodePoint(codeOf(character)) ? character : `[U+${codeOf(character).toString(16).toUpperCase()}]`,
    );
}

const RIGHT_TO_LEFT = /([\p{sc=Arabic}\p{sc=Hebrew}]+(?: [\p{sc=Arabic}\p{sc=Hebrew}]+)*)/u;

/** A line in pieces that each run one way. Those that run from right to left have the odd indices. */
export const piecesOf = (text: string): string[] => text.split(RIGHT_TO_LEFT);

/** From left to right. Shaping is slow, so it is kept for the scripts that cannot be read without it. */
export function glyphsOf(text: string, face: Face): Glyph[] {
  const font = fontOf(face);
  const plain = (character: string): Glyph => font.glyphForCodePoint(codeOf(character));
  return piecesOf(text).flatMap((piece, i) => (i % 2 ? font.layout(piece).glyphs : Array.from(piece, plain)));
}

export function textWidth(text: string, face: Face): number {
  const units = glyphsOf(text, face).reduce((sum, glyph) => sum + glyph.advanceWidth, 0);
  return (units * face.size) / fontOf(face).unitsPerEm;
}
