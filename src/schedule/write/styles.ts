/** The few looks that the workbook's cells have. */

export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

/** Each is an index into its list below. 49 is the built-in format for text, which stays text when it is edited. */
interface Look {
  format: number;
  font?: number;
  fill?: number;
  lined?: boolean;
  /** Set in from the right, so that a quantity does not run into the mark beside it. */
  figure?: boolean;
}

const [lined, figure] = [true, true];
const LOOKS = {
  text: { format: 49, lined },
  whole: { format: 1, lined, figure },
  percent: { format: 164, lined, figure },
  kN: { format: 165, lined, figure },
  heading: { format: 49, font: 1, fill: 2, lined },
  flagged: { format: 49, fill: 3, lined },
  note: { format: 49 },
  banner: { format: 49, font: 1 },
  alarm: { format: 49, font: 2, fill: 3 },
} satisfies Record<string, Look>;

export type Style = keyof typeof LOOKS;

/** The first style is that of every cell that is not written. */
const PLAIN = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>';
const NAMES = Object.keys(LOOKS);
export const styleIndex = (style: Style): number => NAMES.indexOf(style) + 1;

const list = (name: string, items: string[]): string => `<${name} count="${items.length}">${items.join('')}</${name}>`;
const font = (bold: string, size: number, colour: string): string =>
  `<font>${bold}<sz val="${size}"/><color rgb="FF${colour}"/><name val="Calibri"/><family val="2"/></font>`;
const fill = (colour: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill></fill>`;
const border = (line: string): string =>
  `<border>${['left', 'right', 'top', 'bottom'].map((side) => (line ? `<${side} style="thin"><color rgb="FF${line}"/></${side}>` : `<${side}/>`)).join('')}<diagonal/></border>`;
const xf = ({ format, font = 0, fill = 0, lined = false, figure = false }: Look): string =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="${fill}" borderId="${Number(lined)}" xfId="0" ` +
  'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">' +
  `<alignment ${figure ? 'horizontal="right" indent="1" ' : ''}vertical="top" wrapText="1"/></xf>`;

export const STYLES_XML = [
  `<styleSheet xmlns="${MAIN}">`,
  list('numFmts', [
    '<numFmt numFmtId="164" formatCode="0.0%"/>',
    '<numFmt numFmtId="165" formatCode="0.00&quot; kN&quot;"/>',
  ]),
  list('fonts', [font('', 11, '000000'), font('<b/>', 11, '000000'), font('<b/>', 13, '9C0006')]),
  // The first two fills are reserved.
  list('fills', [
    '<fill><patternFill patternType="none"/></fill>',
    '<fill><patternFill patternType="gray125"/></fill>',
    fill('DDE3EA'),
    fill('FDE9E7'),
  ]),
  list('borders', [border(''), border('BFBFBF')]),
  list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
  list('cellXfs', [PLAIN, ...Object.values(LOOKS).map(xf)]),
  list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  '</styleSheet>',
].join('');
