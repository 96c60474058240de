/** Chains of dimensions. Every figure is written level, and figures that would crowd each other move apart. */
import { num } from '../step.js';
import { at, type Item, label, line } from './drawing.js';
import { textWidth } from './font.js';
import { MARGIN, mm, TEXT, THIN, WIDTH } from './frame.js';

/** A point of the chain: where it is drawn, and where it really is, in mm. */
export interface Station {
  drawn: number;
  real: number;
}

interface Span {
  middle: number;
  half: number;
  text: string;
}

const TICK = 3;
const ROW = 15;

/** The centres nearest to those wanted at which things of these sizes, in this order, do not overlap. */
export function spreadOut(wanted: { centre: number; size: number }[], low: number, high: number): number[] {
  const groups: { start: number; size: number; members: typeof wanted }[] = [];
  const place = (members: typeof wanted): (typeof groups)[number] => {
    const size = members.reduce((sum, member) => sum + member.size, 0);
    const middle = members.reduce((sum, member) => sum + member.centre, 0) / members.length;
    return { start: Math.max(low, Math.min(middle - size / 2, high - size)), size, members };
  };
  for (const member of wanted) {
    let group = place([member]);
    for (let last = groups.at(-1); last && last.start + last.size > group.start; last = groups.at(-1)) {
      groups.pop();
      group = place([...last.members, ...group.members]);
    }
    groups.push(group);
  }
  return groups.flatMap(({ start, members }) => {
    let end = start;
    return members.map(({ size }) => {
      end += size;
      return end - size / 2;
    });
  });
}

/** With `merge`, equal spacings between the inner stations become one figure: "7 × 840". */
function spansOf(stations: Station[], merge: boolean): Span[] {
  const sorted = [...stations].sort((a, b) => a.drawn - b.drawn);
  const pairs = (points: Station[]): [Station, Station][] => points.slice(1).map((to, i) => [points[i] ?? to, to]);
  const length = ([from, to]: [Station, Station]): number => Math.abs(to.real - from.real);
  const inner = pairs(sorted.slice(1, -1)).map(length);
  const even = merge && inner.length > 1 && Math.max(...inner) - Math.min(...inner) < 0.05;
  return pairs(even ? [...sorted.slice(0, 2), ...sorted.slice(-2)] : sorted).map(([from, to], i) => ({
    middle: (from.drawn + to.drawn) / 2,
    half: (to.drawn - from.drawn) / 2,
    // Rounding the ends and not the lengths keeps a chain adding up to its total.
    text:
      even && i === 1
        ? `${inner.length} × ${num(length([from, to]) / inner.length, 1)}`
        : mm(Math.abs(Math.round(to.real) - Math.round(from.real))),
  }));
}

const tick = (x: number, y: number): Item =>
  line([at(x - TICK, y + TICK), at(x + TICK, y - TICK)], { ...THIN, weight: 1.2 });

/** A level chain at height `y`, with witness lines from `from`. Its figures are on the side away from them. */
export function across(stations: Station[], y: number, from: number): Item[] {
  const side = Math.sign(y - from);
  const spans = spansOf(stations, true);
  const wanted = spans.map(({ middle, text }) => ({ centre: middle, size: textWidth(text, TEXT) + 9 }));
  const centres = spreadOut(wanted, MARGIN / 2, WIDTH - MARGIN / 2);
  const moved = spans.some(({ middle, half }, i) => Math.abs((centres[i] ?? middle) - middle) > half);
  const ends = stations.map(({ drawn }) => drawn);
  return [
    line([at(Math.min(...ends), y), at(Math.max(...ends), y)], THIN),
    ...ends.flatMap((x) => [line([at(x, from + 2 * side), at(x, y + TICK * side)], THIN), tick(x, y)]),
    ...spans.flatMap(({ middle, text }, i) => {
      const x = centres[i] ?? middle;
      const leader = moved ? [line([at(middle, y), at(x, y + 12 * side)], THIN)] : [];
      return [...leader, label(text, at(x, y + (moved ? 20 : 11) * side), TEXT, 'centre')];
    }),
  ];
}

/** An upright chain at `x`, with witness lines from `from`. `names` go before its figures, from the top down. */
export function upright(stations: Station[], x: number, from: number, names: string[] = []): Item[] {
  const side = Math.sign(x - from);
  const spans = spansOf(stations, false);
  const wanted = spans.map(({ middle }) => ({ centre: middle, size: ROW }));
  const centres = spreadOut(wanted, -Infinity, Infinity);
  const ends = stations.map(({ drawn }) => drawn);
  return [
    line([at(x, Math.min(...ends)), at(x, Math.max(...ends))], THIN),
    ...ends.flatMap((y) => [line([at(from + 2 * side, y), at(x + TICK * side, y)], THIN), tick(x, y)]),
    ...spans.flatMap(({ middle, half, text }, i) => {
      const y = centres[i] ?? middle;
      const leader = Math.abs(y - middle) > half ? [line([at(x, middle), at(x + 6 * side, y)], THIN)] : [];
      const words = [names[i], text].filter(Boolean).join(' ');
      return [...leader, label(words, at(x + 7 * side, y), TEXT, side > 0 ? 'left' : 'right')];
    }),
  ];
}

/** The stations at these real positions, without repeats. */
export function stationsAt(positions: number[], draw: (real: number) => number): Station[] {
  return [...new Map(positions.map((real) => [Math.round(real), { real, drawn: draw(real) }])).values()];
}
