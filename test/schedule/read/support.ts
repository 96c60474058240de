import { sheetsOf } from '../../../src/schedule/read/index.js';
import type { Cell, Sheet, SheetRow } from '../../../src/schedule/read/sheet.js';

export async function sheetsIn(content: string | Buffer): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  for await (const sheet of sheetsOf(Buffer.from(content))) sheets.push(sheet);
  return sheets;
}

export const rowsIn = async (content: string | Buffer): Promise<SheetRow[]> => (await sheetsIn(content))[0]?.rows ?? [];

export const cellsIn = async (content: string | Buffer): Promise<Cell[][]> =>
  (await rowsIn(content)).map(({ cells }) => cells);

/** Each row's cells between bars, without the empty ones at its end, and after "?" if the row has a fault. */
export const linesIn = async (content: string | Buffer): Promise<string[]> =>
  (await rowsIn(content)).map(({ cells, fault }) => (fault ? '?' : '') + cells.join('|').replace(/\|+$/, ''));

/** Style 1 is struck through, 2 is expressly not, and those from 3 on have the number formats. */
export function stylesPart(...formats: (string | number)[]): Record<string, string> {
  const codes = formats.map((code, i) =>
    typeof code === 'string' ? `<numFmt numFmtId="${200 + i}" formatCode="${code.replaceAll('"', '&quot;')}"/>` : '',
  );
  const styles = formats.map((code, i) => `<xf numFmtId="${typeof code === 'string' ? 200 + i : code}"/>`);
  return {
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts>
      <fonts><font/><font><strike/></font><font><strike val="0"/></font></fonts>
      <cellStyleXfs><xf fontId="1"/></cellStyleXfs>
      <cellXfs><xf fontId="0"/><xf fontId="1"/><xf fontId="2"/>${styles.join('')}</cellXfs>
      <dxfs><dxf><font><strike/></font></dxf></dxfs></styleSheet>`,
  };
}

export const FONTS = { struck: '<rPr><strike/></rPr>', plain: '<rPr><strike val="0"/></rPr>', cell: '' };

export const richRun = (font: keyof typeof FONTS, text: string): string => `<r>${FONTS[font]}<t>${text}</t></r>`;
