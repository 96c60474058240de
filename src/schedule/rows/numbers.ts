/** Numbers as spreadsheets write them: 5 000, 5'000, 5.000,5, 5,000.5 or 1,55,520. */
import type { Cell } from '../read/sheet.js';

export type DecimalSign = '.' | ',';

export interface Figure {
  /** One value, or for "5.000" and "5,000" two: with the sign as a decimal one, then as a mark of thousands. */
  values: number[];
  /** The decimal sign, or the sign in doubt. */
  sign?: DecimalSign;
  /** What follows the number. */
  rest: string;
}

const LEADING = /^'?([-+]?)((?:\d{1,3}(?:[ '’]\d{3})+(?!\d)|\d*)(?:[.,]\d+)*)(e[-+]?\d{1,2}(?!\d))?\s*(.*)$/is;
const IN_DOUBT = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED: Record<DecimalSign, RegExp> = {
  '.': /^(?:\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/,
  ',': /^(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?$/,
};

const IMPERIAL =
  /^(?=.*['"′″’”])(?:(\d+(?:\.\d+)?) ?['′’](?!'))?[ -]*(?:(\d+(?:\.\d+)?(?![\d/]))?[ -]?(?:(\d+)\/([1-9]\d*))? ?(?:"{1,2}|''|[″”]|(?<=- ?\d{1,2})))?$/;

/** Feet and inches, as Revit writes them: 12' - 4 1/2". */
function inchesOf(cell: string): Figure | undefined {
  const [whole, feet = 0, inches = 0, over = 0, under = 1] = (/\d/.test(cell) && IMPERIAL.exec(cell)) || [];
  const value = 12 * Number(feet) + Number(inches) + Number(over) / Number(under);
  return whole ? { values: [value], rest: 'inches' } : undefined;
}

export function figureOf(cell: Cell): Figure | undefined {
  if (typeof cell === 'number') return { values: [cell], rest: '' };

  if (cell.length > 200) return undefined;
  const imperial = inchesOf(cell);
  if (imperial) return imperial;
  // Not folded as a whole, which would make 52 of 5².
  const narrow = cell.replace(/[\s！-～]/g, (sign) => sign.normalize('NFKC')).replace('−', '-');
  const [, minus = '', spaced = '', exponent = '', rest = ''] = LEADING.exec(narrow) ?? [];
  const digits = spaced.replace(/[ '’]/g, '');
  if (!digits) return undefined;
  const value = (sign: DecimalSign): number =>
    Number(minus + digits.replaceAll(sign === '.' ? ',' : '.', '').replace(',', '.') + exponent);
  const sign = (['.', ','] as const).find((own) => digits.includes(own) && GROUPED[own].test(digits));
  if (sign && !exponent && IN_DOUBT.test(digits))
    return { values: [value(sign), value(sign === '.' ? ',' : '.')], sign, rest };
  if (sign) return { values: [value(sign)], sign, rest };
  const whole = (['.', ','] as const).find((own) => GROUPED[own].test(digits));
  return whole && { values: [value(whole)], rest };
}

/** The decimal sign that a cell proves, as "0,2" does and "5,000" does not. */
export function decimalSign(cell: Cell): DecimalSign | undefined {
  const figure = figureOf(cell);
  return figure?.values.length === 1 ? figure.sign : undefined;
}

/** The value meant, going by what is `likely` and then by the file's other numbers. Undefined when it stays in doubt. */
export function settle(
  { values, sign }: Figure,
  signs: ReadonlySet<DecimalSign>,
  likely: (value: number) => boolean,
): number | undefined {
  const [decimal, grouped] = values;
  if (decimal === undefined || grouped === undefined) return decimal;
  if (likely(decimal) !== likely(grouped)) return likely(decimal) ? decimal : grouped;
  if (signs.size === 1 && sign) return signs.has(sign) ? decimal : grouped;
  return undefined;
}

/** In words that the request reader can take in only one way: no exponent, and never exactly three decimals. */
export function plainNumber(value: number): string {
  return value
    .toFixed(9)
    .replace(/\.?0+$/, '')
    .replace(/\.\d{3}$/, '$&0');
}
