/** The one typeface. It ships with the package, so text measures and looks the same on every machine. */
import { createRequire } from 'node:module';
import { type Font, openSync } from 'fontkit';
import { lazy } from '../lazy.js';

const { resolve } = createRequire(import.meta.url);

export const FONT_FAMILY = 'DejaVu Sans';
export const FONT_FILES = {
  regular: resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
  bold: resolve('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'),
};

/** As fractions of the size. */
export const ASCENT = 0.93;
export const DESCENT = 0.24;

export interface Face {
  size: number;
  bold?: boolean;
}

function open(file: string): Font {
  const font = openSync(file);
  if ('fonts' in font) throw new Error(`${file} is a collection, not one font`);
  return font;
}

const FONTS = { regular: lazy(() => open(FONT_FILES.regular)), bold: lazy(() => open(FONT_FILES.bold)) };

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

/** Both painters turn kerning off, so a line is as wide as its characters. */
export function textWidth(text: string, face: Face): number {
  const font = fontOf(face);
  let units = 0;
  for (const character of text) units += font.glyphForCodePoint(codeOf(character)).advanceWidth;
  return (units * face.size) / font.unitsPerEm;
}
