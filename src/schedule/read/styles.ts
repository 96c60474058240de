/** What each of a workbook's cell styles does to a cell's meaning. */
import { type Archive, isTrue, limit } from './archive.js';
import { type Format, formatOf } from './formats.js';

export interface Style {
  format?: Format;
  struck: boolean;
}

/** A bare `<strike/>` is on. */
export const strikes = ({ val = '1' }: Record<string, string>): boolean => isTrue(val);

export async function readStyles(archive: Archive, path: string, from1904: boolean): Promise<Style[]> {
  const formats = new Map<number, Format | undefined>();
  const struckFonts: boolean[] = [];
  const styles: Style[] = [];
  const define = (id: number, code?: string): void =>
    limit(formats.set(id, formatOf(id, code, from1904)).size, 'schedule.many-formats');
  // Named styles and conditional formats have fonts and formats too, which no cell's style refers to.
  let list: string | undefined;
  await archive.visit(path, {
    open(name, attributes) {
      const id = Number(attributes.numFmtId);
      if (name === 'numFmts' || name === 'fonts' || name === 'cellXfs') list = name;
      else if (list === 'numFmts' && name === 'numFmt') define(id, attributes.formatCode);
      else if (list === 'fonts' && name === 'font') limit(struckFonts.push(false), 'schedule.many-styles');
      else if (list === 'fonts' && name === 'strike') struckFonts[struckFonts.length - 1] = strikes(attributes);
      else if (list === 'cellXfs' && name === 'xf') {
        if (!formats.has(id)) define(id);
        const struck = struckFonts[Number(attributes.fontId ?? 0)] ?? false;
        limit(styles.push({ format: formats.get(id), struck }), 'schedule.many-styles');
      }
    },
    close(name) {
      if (name === list) list = undefined;
    },
  });
  return styles;
}
