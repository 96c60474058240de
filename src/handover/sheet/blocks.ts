/** Headings, paragraphs and tables, as strips. */
import { type Align, at, box, COLOURS, type Item, line, type Style, shift } from '../../core/drawing/drawing.js';
import { lineHeight, type Text, wrap } from '../../core/drawing/text.js';
import { BODY_WIDTH, type Strip } from './page.js';

export const BODY: Style = { size: 8.5 };
export const STRONG: Style = { ...BODY, bold: true };
export const SMALL: Style = { size: 7.5, colour: COLOURS.grey };

const PADDING = { x: 4, y: 2.5 };

export interface Column {
  title?: string;
  /** Its share of the page's width. */
  share: number;
  align?: Align;
  style?: Style;
}

/** Each text in a cell starts a new line. */
export type Cell = Text[];

export interface Row {
  cells: Cell[];
  colour?: string;
  /** Room to write in by hand. */
  extra?: number;
}

export const space = (height: number, keep = false): Strip => ({ height, items: [], keep });

export const rule = (y: number, stroke = COLOURS.rule): Item =>
  line([at(0, y), at(BODY_WIDTH, y)], { stroke, weight: 0.5 });

/** Binds the strips to each other and to whatever follows. */
export const kept = (strips: Strip[]): Strip[] => strips.map((strip) => ({ ...strip, keep: true }));

export const together = (strips: Strip[]): Strip[] => [...kept(strips.slice(0, -1)), ...strips.slice(-1)];

export function prose(text: Text, style: Style = BODY, indent = 0): Strip[] {
  const lines = wrap(text, BODY_WIDTH - indent, style);
  return [
    ...lines.map((items) => ({ height: lineHeight(style), items: shift(items, indent, 0), keep: true })),
    space(3),
  ];
}

export function bullets(texts: Text[]): Strip[] {
  const dot = wrap('•', BODY_WIDTH, BODY).flat();
  return texts.flatMap((text) =>
    prose(text, BODY, 10).map((strip, i) =>
      i || !strip.items.length ? strip : { ...strip, items: [...dot, ...strip.items] },
    ),
  );
}

export const heading = (text: Text, size: number): Strip[] => kept([space(size), ...prose(text, { size, bold: true })]);

export function banner(words: string, texts: Text[], colour: string): Strip[] {
  const side = (strip: Strip): Strip => ({
    ...strip,
    items: [box({ x: 0, y: 0, width: 4, height: strip.height }, { fill: colour }), ...strip.items],
  });
  const strips = [
    ...prose(words, { size: 11, bold: true, colour }, 11),
    ...texts.flatMap((text) => prose(text, { size: 9.5 }, 11)),
  ];
  return [...kept([space(8), ...strips.map(side)]), space(0)];
}

export const cellWidth = (share: number): number => share * BODY_WIDTH - 2 * PADDING.x;

function rowStrips(columns: Column[], { cells, colour, extra = 0 }: Row, base: Style): Strip[] {
  let x = 0;
  const texts = columns.map(({ share, align, style }, i) => {
    const [left, width] = [x + PADDING.x, cellWidth(share)];
    x += share * BODY_WIDTH;
    const face = { ...base, ...style, ...(colour && { colour }) };
    return (cells[i] ?? []).flatMap((text) => wrap(text, width, face, align)).map((labels) => shift(labels, left, 0));
  });
  const lines = Array.from({ length: Math.max(1, ...texts.map(({ length }) => length)) }, (_, i) => ({
    height: lineHeight(base),
    items: texts.flatMap((column) => column[i] ?? []),
  }));
  return [...kept([space(PADDING.y), ...lines]), { height: PADDING.y + extra, items: [rule(PADDING.y + extra)] }];
}

export function table(columns: Column[], rows: Row[]): Strip[] {
  if (!rows.length) return [];
  const titles = { cells: columns.map(({ title }) => [title ?? '']) };
  const plain = columns.map(({ share, align }) => ({ share, align }));
  const head = columns.some(({ title }) => title)
    ? kept(rowStrips(plain, titles, { ...SMALL, bold: true }))
    : [{ height: 0, items: [rule(0)], keep: true }];
  return [
    ...head,
    ...rows.flatMap((row) => rowStrips(columns, row, BODY)).map((strip) => ({ ...strip, heading: head })),
  ];
}
