/** What every kind of file is read into. */

/** A workbook's numbers stay numbers, as their decimal sign is not in doubt. */
export type Cell = string | number;

export interface SheetRow {
  /** As a spreadsheet shows it: from 1, empty rows counted. */
  number: number;
  /** Trimmed, and '' where empty. */
  cells: Cell[];
  /** By column, the values of merged cells that begin in a row above. */
  merged?: Map<number, Cell>;
  /** For cells merged across columns, the last column by the first. */
  spans?: Map<number, number>;
  /** The columns whose whole text is struck through. It stays in `cells`, or in `merged`. */
  struck?: Set<number>;
  /** The columns in which a part is struck through. The cell holds the rest. */
  amended?: Set<number>;
  hidden?: boolean;
  /** Why its cells can't be trusted to lie under their headings. */
  fault?: string;
}

export interface Sheet {
  /** Absent for a text file. */
  name?: string;
  /** Only those with something in them. */
  rows: SheetRow[];
  /** There were more rows than a schedule may have, and they were not read. */
  cut?: boolean;
  hidden?: boolean;
  /** How it was read, where that was a guess. */
  note?: string;
}

export const trimCell = (text: string): string => text.replace(/[\u200B\u200E\u200F\u2060\uFEFF]/g, '').trim();

export function columnLetter(index: number): string {
  return (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

export const filled = ({ cells }: SheetRow): Cell[] => cells.filter((cell) => cell !== '');

/** For quoting a row. */
export function rowText(row: SheetRow): string {
  return filled(row)
    .map((cell) => String(cell).slice(0, 200))
    .join(' ');
}
