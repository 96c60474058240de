/** A4 pages, filled with strips. Lengths are in points. */
import { type Item, type Picture, shift } from '../../core/drawing/drawing.js';

export const PAGE = { width: 595.28, height: 841.89, left: 56, top: 62, bottom: 786 };
export const BODY_WIDTH = PAGE.width - PAGE.left - 42;
export const BODY_HEIGHT = PAGE.bottom - PAGE.top;

/** A band across the page that is never cut: one line of text or of a table's row, or the sketch. */
export interface Strip {
  height: number;
  items: Item[];
  inset?: { picture: Picture; scale: number };
  /** Stays on the same page as the next strip, unless together they are longer than a page. */
  keep?: boolean;
  /** The table's heading, repeated when this strip opens a page. */
  heading?: Strip[];
}

export interface Page {
  items: Item[];
  insets: { picture: Picture; scale: number; x: number; y: number }[];
}

const heightOf = (strips: Strip[]): number => strips.reduce((sum, { height }) => sum + height, 0);

function groupsOf(strips: Strip[]): Strip[][] {
  const groups: Strip[][] = [];
  strips.forEach((strip, i) => {
    if (strips[i - 1]?.keep) groups.at(-1)?.push(strip);
    else groups.push([strip]);
  });
  return groups.flatMap((group) =>
    heightOf(group) + heightOf(group[0]?.heading ?? []) > BODY_HEIGHT ? group.map((strip) => [strip]) : [group],
  );
}

export function paginate(strips: Strip[]): Page[] {
  let page: Page = { items: [], insets: [] };
  const pages = [page];
  let y = PAGE.top;
  const put = ({ items, inset, height }: Strip): void => {
    page.items.push(...shift(items, PAGE.left, y));
    if (inset) page.insets.push({ ...inset, x: PAGE.left + (BODY_WIDTH - inset.picture.width * inset.scale) / 2, y });
    y += height;
  };
  for (const group of groupsOf(strips)) {
    if (y + heightOf(group) > PAGE.bottom) {
      page = { items: [], insets: [] };
      pages.push(page);
      y = PAGE.top;
      group[0]?.heading?.forEach(put);
    }
    group.forEach(put);
  }
  return pages;
}
