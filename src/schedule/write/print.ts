/** The settings that the library has no option for, as data for its `features` hook. Nearly all are for printing. */
import { columnLetter } from '../read/sheet.js';
import type { Worksheet } from './worksheet.js';

type Attributes = Record<string, string | number>;

export interface Element {
  tag: string;
  attributes?: Attributes;
  content?: Element[] | string;
}

export interface SheetSettings {
  /** Added to those of the library's own elements, by tag. */
  attributes: Record<string, Attributes>;
  first: Element;
  last: Element[];
}

/** In characters: what a landscape page holds while it can still be read. */
const PAGE_WIDTH = 230;
const LAST_ROW = 1_048_576;

export function settingsOf({ widths }: Worksheet): SheetSettings {
  const pages = Math.ceil(widths.reduce((sum, width) => sum + width, 0) / PAGE_WIDTH);
  const sqref = `A1:${columnLetter(widths.length - 1)}${LAST_ROW}`;
  return {
    attributes: {
      pageMargins: { left: 0.4, right: 0.4, top: 0.5, bottom: 0.6 },
      pageSetup: { fitToWidth: pages, fitToHeight: 0, pageOrder: 'overThenDown' },
    },
    first: { tag: 'sheetPr', content: [{ tag: 'pageSetUpPr', attributes: { fitToPage: 1 } }] },
    last: [
      { tag: 'headerFooter', content: [{ tag: 'oddFooter', content: '&L&F: &A&R&P / &N' }] },
      // Excel would otherwise offer to turn product numbers and marks into numbers.
      { tag: 'ignoredErrors', content: [{ tag: 'ignoredError', attributes: { sqref, numberStoredAsText: 1 } }] },
    ],
  };
}

/** The rows and columns that are printed on every page. */
export function titlesOf(sheets: Worksheet[]): Element {
  const content = sheets.map(({ name, keyRows, keyColumns }, localSheetId): Element => {
    const ranges = [...(keyColumns ? [`$A:$${columnLetter(keyColumns - 1)}`] : []), `$1:$${keyRows}`];
    return {
      tag: 'definedName',
      attributes: { name: '_xlnm.Print_Titles', localSheetId },
      content: ranges.map((range) => `'${name.replaceAll("'", "''")}'!${range}`).join(','),
    };
  });
  return { tag: 'definedNames', content };
}
