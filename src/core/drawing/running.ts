/** Running dimensions: every figure is read off one tape, hooked on an edge that is named in place of its zero. */
import { type Station, spreadOut } from './dimension.js';
import { at, COLOURS, circle, type Item, label, line, polygon, type Style } from './drawing.js';
import { textWidth } from './font.js';
import { INNER, MARGIN, mm, TEXT, THIN, WIDTH } from './frame.js';

const ROW = 15;
const SET_OUT: Style = { ...TEXT, bold: true, colour: COLOURS.blue };

interface Reading {
  drawn: number;
  text: string;
  style: Style;
}

/** The first station is the edge and the last the overall size. Those between are what is being set out. */
function readings(stations: Station[], edge: string): Reading[] {
  return stations
    .toSorted((a, b) => a.real - b.real)
    .map(({ drawn, real }, i) => ({
      drawn,
      text: i ? mm(real) : edge,
      style: i && i < stations.length - 1 ? SET_OUT : TEXT,
    }));
}

function tape(marks: Reading[], point: (along: number, aside: number) => { x: number; y: number }): Item[] {
  const [zero = 0, ...rest] = marks.map(({ drawn }) => drawn);
  const end = rest.at(-1) ?? zero;
  const back = 6 * Math.sign(zero - end);
  return [
    line([point(zero, 0), point(end, 0)], THIN),
    ...rest.map((to) => polygon([point(to, 0), point(to + back, 2.2), point(to + back, -2.2)], { fill: COLOURS.grey })),
    circle(point(zero, 0), 2.5, { ...THIN, weight: 1, fill: COLOURS.paper }),
  ];
}

/** A level tape at height `y`, with witness lines from `from`. Figures too many for one row take turns in several. */
export function runningAcross(stations: Station[], edge: string, y: number, from: number): Item[] {
  const side = Math.sign(y - from);
  const marks = readings(stations, edge);
  const size = ({ text, style }: Reading): number => textWidth(text, style) + 6;
  const rows = Math.ceil((marks.length * Math.max(...marks.slice(1).map(size)) + 20) / INNER);
  const placed = Array.from({ length: rows }, (_, row) => {
    const own = marks.filter((_, i) => i % rows === row);
    const wanted = own.map((mark) => ({ centre: mark.drawn, size: size(mark) }));
    const centres = spreadOut(wanted, MARGIN / 2, WIDTH - MARGIN / 2);
    return own.map((mark, i) => ({ ...mark, row, x: centres[i] ?? mark.drawn }));
  }).flat();
  const reach = placed.some(({ x, drawn }) => Math.abs(x - drawn) > 8) ? 13 : 5;
  return [
    ...placed.flatMap(({ drawn, x, row, text, style }) => {
      const end = y + side * (reach + row * ROW);
      return [
        line([at(drawn, from + 2 * side), at(drawn, y + 3 * side), at(reach > 5 ? x : drawn, end)], THIN),
        label(text, at(x, end + 8 * side), style, 'centre'),
      ];
    }),
    ...tape(marks, (along, aside) => at(along, y + aside)),
  ];
}

/** A tape that runs up at `x`, to the right of `from`. No figure is written below its zero. */
export function runningUp(stations: Station[], edge: string, x: number, from: number): Item[] {
  const marks = readings(stations, edge);
  const downwards = marks.toReversed();
  const wanted = downwards.map(({ drawn }) => ({ centre: drawn, size: ROW }));
  const centres = spreadOut(wanted, -Infinity, (marks[0]?.drawn ?? 0) + ROW / 2);
  return [
    ...downwards.flatMap(({ drawn, text, style }, i) => {
      const y = centres[i] ?? drawn;
      return [line([at(from + 2, drawn), at(x + 3, drawn), at(x + 9, y)], THIN), label(text, at(x + 11, y), style)];
    }),
    ...tape(marks, (along, aside) => at(x + aside, along)),
  ];
}
