/** The search for plans, with the design and wording that come with it. */
import assert from 'node:assert/strict';
import { pickRange, read } from './built.js';
import { type Figure, median, timed } from './figures.js';

const TRIES = 5;
const OPENINGS = 'door 1x2.1 at 1 m from the left, window 1.2x1.2 at 3.5 m from the left, sill 0.9';

/** In the fewest words, so that nearly all need a plan. The thinnest have none, and are tried at greater thicknesses. */
const REQUESTS = [80, 100, 150, 200, 250].flatMap((thickness) =>
  [3000, 6000, 8000, 12_000].flatMap((length) => [
    ...[1200, 2400, 3000].flatMap((side) => ['slab', 'wall'].map((noun) => `${noun} ${length}x${side}x${thickness}`)),
    `beam ${length}x300x${thickness + 250}`,
    `slab ${length}x2400x${thickness} slings 8 m`,
    `wall ${length}x3000x${thickness} slings 8 m`,
    ...(length > 5000 ? [`wall ${length}x3000x${thickness}, ${OPENINGS}`] : []),
  ]),
);

/** Small anchors, for which a plan of their own is sought, and is often hard to find. */
const STOCK = ['T-025-0085', 'T-025-0170', 'T-050-0120', 'T-050-0240', 'T-100-0150', 'HBB M20x140', 'HBB M24x200'];

function timesWith(defaults: Record<string, string[]>): number[] {
  const searches = REQUESTS.flatMap((text) => {
    const { range } = pickRange(text);
    const stated = Object.fromEntries(
      Object.entries(read(text, range.grammar).changes).flatMap(([key, value]) =>
        value === null ? [] : [[key, value]],
      ),
    );
    // Each try is a little longer, so that it reuses nothing from the one before.
    let length = Number(stated.length);
    const design = () => range.design({ stated: { ...stated, length: length++ }, defaults });
    const view = design();
    assert.ok('verdict' in view, text);
    return view.card?.lead.length ? [design] : [];
  });
  return searches.map((search) => median(Array.from({ length: TRIES }, () => timed(search))));
}

export async function plans(): Promise<Figure[]> {
  const [times, stocked] = [timesWith({}), timesWith({ stock: STOCK })];
  return [
    { name: `Median of ${times.length} elements that need a plan`, value: median(times), unit: 'ms' },
    { name: 'The slowest of them', value: Math.max(...times), unit: 'ms', target: { under: 50 } },
    { name: 'The slowest with stock to prefer', value: Math.max(...stocked), unit: 'ms', target: { under: 50 } },
  ];
}
