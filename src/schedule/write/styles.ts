/** The few looks that the workbook's cells have. */
import type { CellObject } from 'write-excel-file/node';

export const FONT = { fontFamily: 'Calibri', fontSize: 11 };

const TINT = '#FDE9E7';
/** "@" is the format for text, which stays text when it is edited. */
const TEXT: CellObject = { format: '@', alignVertical: 'top', wrap: true };
const LINED: CellObject = { ...TEXT, borderStyle: 'thin', borderColor: '#BFBFBF' };
/** Set in from the right, so that a quantity does not run into the mark beside it. */
const FIGURE: CellObject = { ...LINED, align: 'right', indent: 1 };

export const STYLES = {
  text: LINED,
  // The library takes no format for a cell without a value.
  empty: { borderStyle: LINED.borderStyle, borderColor: LINED.borderColor },
  flaggedEmpty: { borderStyle: LINED.borderStyle, borderColor: LINED.borderColor, backgroundColor: TINT },
  whole: { ...FIGURE, format: '0' },
  percent: { ...FIGURE, format: '0.0%' },
  kN: { ...FIGURE, format: '0.00" kN"' },
  heading: { ...LINED, fontWeight: 'bold', backgroundColor: '#DDE3EA' },
  flagged: { ...LINED, backgroundColor: TINT },
  note: TEXT,
  banner: { ...TEXT, fontWeight: 'bold' },
  alarm: { ...TEXT, fontWeight: 'bold', fontSize: 13, textColor: '#9C0006', backgroundColor: TINT },
} satisfies Record<string, CellObject>;

export type Style = keyof typeof STYLES;
