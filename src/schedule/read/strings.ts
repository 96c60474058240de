/** A workbook's texts, shared or inline, with the parts that are struck through told apart. */
import { type Archive, limit, type Visitor } from './archive.js';
import { trimCell } from './sheet.js';
import { strikes } from './styles.js';

/** A run with no font of its own takes the cell's, so what is left standing depends on the cell. */
interface RichText {
  whole: string;
  inPlainCell: string;
  inStruckCell: string;
}

export type Text = string | RichText;

export const unescaped = (text: string): string =>
  trimCell(text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))));

/** Is shown the tags within an `<si>` or an `<is>`. `take` gives their text, and begins the next. */
export function textReader(): Required<Pick<Visitor, 'open' | 'close'>> & { take(): Text } {
  let [whole, inPlainCell, inStruckCell] = ['', '', ''];
  let font: 'plain' | 'struck' | undefined;
  let [rich, phonetic] = [false, false];
  return {
    open(name, attributes) {
      if (name === 'rPh') phonetic = true;
      else if (name === 'rPr') [font, rich] = ['plain', true];
      else if (name === 'strike' && font && strikes(attributes)) font = 'struck';
    },
    close(name, text) {
      if (name === 'rPh') phonetic = false;
      else if (name === 'r') font = undefined;
      else if (name === 't' && !phonetic) {
        whole += text;
        // The space between a struck word and its neighbours may be struck with it, and still parts them.
        const gap = /\s/.test(text) ? ' ' : '';
        inPlainCell += font === 'struck' ? gap : text;
        inStruckCell += font === 'plain' ? text : gap;
      }
    },
    take() {
      const all = unescaped(whole);
      const standing = (part: string): string => {
        const rest = unescaped(part).replace(/\s+/g, ' ');
        return rest.replaceAll(' ', '') === all.replace(/\s/g, '') ? all : rest;
      };
      const text = rich
        ? { whole: all, inPlainCell: standing(inPlainCell), inStruckCell: standing(inStruckCell) }
        : all;
      [whole, inPlainCell, inStruckCell, rich] = ['', '', '', false];
      return text;
    },
  };
}

export async function readStrings(archive: Archive, path: string): Promise<Text[]> {
  const strings: Text[] = [];
  const reader = textReader();
  await archive.visit(path, {
    open: reader.open,
    close(name, text) {
      if (name === 'si') limit(strings.push(reader.take()), 'schedule.many-texts');
      else reader.close(name, text);
    },
  });
  return strings;
}
