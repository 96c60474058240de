/** Places the cells of a printed row by where they lie under the headings. */
import { isNumber, joined, overlaps, type Piece, piecesOf, wordsOf } from './pieces.js';

interface Column extends Piece {
  /** Where its heading begins and ends, and its cells in the rows that have every cell. */
  starts: Set<number>;
  ends: Set<number>;
}

export interface Grid {
  columns: Column[];
  /** Only a program draws rules, so whatever lies under a heading was put there on purpose. */
  ruled: boolean;
}

/** The widest gap between a number that is flush right and the next column's heading. */
const GUTTER = 3;
const UNIT = /^(?:[([].*[)\]]|[cm]?m[23²³]?|kg|t|kN|MPa|pcs|deg|°)$/i;

const mayBeFlushRight = (piece: Piece): boolean => isNumber(piece) || UNIT.test(piece.text);
const sharesEdge = ({ start, end }: Piece, { starts, ends }: Column): boolean => starts.has(start) || ends.has(end);

/** Two cells may be a single space apart, as a number that is flush right is from the text after it. */
export function cellsOf(line: string, columns: Column[]): Piece[] {
  const under = (word: Piece): number => columns.findIndex((column) => overlaps(word, column));
  const parted = (left: Piece, right: Piece): boolean => {
    const at = under(right);
    const [column, before] = [columns[at], columns[at - 1]];
    if (!column || !before || overlaps(left, column)) return false;
    return (
      sharesEdge(right, column) || (mayBeFlushRight(left) && (mayBeFlushRight(right) || before.ends.has(left.end)))
    );
  };
  return piecesOf(line).flatMap(({ text, start }) => {
    const cells: Piece[] = [];
    for (const word of wordsOf(text, start)) {
      const last = cells.at(-1);
      if (last && !parted(last, word)) cells[cells.length - 1] = joined(last, word);
      else cells.push(word);
    }
    return cells;
  });
}

/** The index of the one column that a cell surely lies in. */
function columnOf(cell: Piece, next: Piece | undefined, { columns, ruled }: Grid): number | undefined {
  const [over, ...others] = columns.filter((column) => overlaps(cell, column));
  if (others.length) return undefined;
  const at = over ? columns.indexOf(over) : columns.findLastIndex(({ end }) => end <= cell.start);
  const [own, after] = [columns[at], columns[at + 1]];
  if (own && sharesEdge(cell, own)) return at;
  if (!over && after && sharesEdge(cell, after)) return at + 1;
  if (!own) return undefined;
  const centred = Math.abs(cell.start + cell.end - own.start - own.end) <= 1;
  if ((over && centred) || (ruled && (over || !after))) return at;
  if (!mayBeFlushRight(cell)) return undefined;
  if (!after) return cell.start - own.end < 2 * GUTTER ? at : undefined;
  return after.start - cell.end <= GUTTER || (ruled && next && overlaps(next, after)) ? at : undefined;
}

/** A cell for each column, or nothing if the place of any one is in doubt. */
export function byPosition(line: string, grid: Grid): string[] | undefined {
  const placed = grid.columns.map(() => '');
  const cells = cellsOf(line, grid.columns);
  for (const [i, cell] of cells.entries()) {
    const at = columnOf(cell, cells[i + 1], grid);
    if (at === undefined) return undefined;
    // Two numbers under one heading are two cells, of which one has slipped.
    if (placed[at] && !(grid.ruled && !isNumber(cell))) return undefined;
    placed[at] = `${placed[at]} ${cell.text}`.trimStart();
  }
  return placed;
}

/** Rows that have every cell, each between its neighbours' headings, show which edge each column keeps to. */
export function gridOf(headings: Piece[], rows: string[], ruled: boolean): Grid {
  const columns = headings.map((own) => ({ ...own, starts: new Set([own.start]), ends: new Set([own.end]) }));
  const fits = ({ start, end }: Piece, i: number): boolean =>
    start >= (headings[i - 1]?.end ?? 0) && end <= (headings[i + 1]?.start ?? end);
  const full = rows
    .map((row) => cellsOf(row, columns))
    .filter((cells) => cells.length === columns.length && cells.every(fits));
  for (const cells of full) {
    for (const [i, { start, end }] of cells.entries()) {
      columns[i]?.starts.add(start);
      columns[i]?.ends.add(end);
    }
  }
  return { columns, ruled };
}
