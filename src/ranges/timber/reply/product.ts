/** A BB connector's or part's entry in a look-up. */

import { type Entry, phrase } from '../../../core/index.js';
import {
  type Bracket,
  type Connector,
  type FlatAnchor,
  fasteners,
  flanges,
  type HoldDown,
  type Part,
  zebraScrews,
} from '../catalog.js';
import type { TimberValues } from '../fields.js';
import { designValueLines } from './capacity.js';

/** A phrase filled from a row of the catalogue, by the names of its columns. */
const about = (id: string, row: object): string =>
  phrase(id, Object.fromEntries(Object.entries(row).map(([column, cell]) => [column, [cell].flat().join(' / ')])));
const listOf = (id: string, rows: object[], separator: string): string =>
  rows.map((row) => about(id, row)).join(separator);

const SIDES = { vertical: 'timber.part-vertical', horizontal: 'timber.part-horizontal', width: 'timber.part-width' };

function sizeLine(part: Part): string {
  const sides = (['vertical', 'horizontal', 'width'] as const).filter((side) => part[side]).map((side) => SIDES[side]);
  return ['timber.part-steel', ...sides].map((id) => phrase(id, part)).join(' · ');
}

function fastenerLine(): string {
  const each = fasteners().map((row) => `${row.diameter}x${row.length} ${row.kind.slice(0, -1)} ${row.shear}`);
  return phrase('timber.data-fasteners', { list: each.join(', ') });
}

function flangeLines(name: string): string[] {
  const narrow = name === '40 mm' || name === 'storey';
  const screws = zebraScrews().filter((row) => row.narrow || !narrow);
  const rows = flanges().filter(({ flange }) => flange === name);
  return [
    ...rows.map((row) => about(row.only ? 'timber.data-offset-only' : 'timber.data-offset', row)),
    about('timber.data-zebra', { ...screws[0], list: listOf('timber.data-zebra-row', screws, ', ') }),
    fastenerLine(),
  ];
}

const holdDownLines = ({ row }: HoldDown): string[] => [
  about(row.washer ? 'timber.data-washer' : 'timber.data-own-washer', row),
  ...(row.plate ? [about('timber.data-plate', row)] : []),
  fastenerLine(),
  ...(row.pieces === 2 ? [phrase('timber.data-flanges')] : []),
  phrase(row.holes.length ? 'timber.data-hole' : 'timber.data-no-hole', { holes: row.holes.join(', Ø') }),
];

function bracketLines({ rows, f4, f5 }: Bracket): string[] {
  const [first] = rows;
  if (!first) return [];
  const heights = f4.map((row) => about(row.timber ? 'timber.data-f4-both' : 'timber.data-f4-steel', row));
  const across = [
    ...(f4.length ? [phrase('timber.data-f4', { list: heights.join('; ') })] : []),
    ...(f5.length ? [phrase('timber.data-f5', { list: listOf('timber.data-f5-row', f5, '; ') })] : []),
    ...(first.f45_pair ? [about('timber.data-f45', first)] : []),
  ];
  return [
    ...rows.map((row) => {
      const each = phrase(row.count === 1 ? 'timber.one-fastener' : 'timber.fasteners', { n: row.count });
      return about(row.f23 ? 'timber.data-f23' : 'timber.data-f1', { ...row, each });
    }),
    ...across.map((line) => (first.holes.length ? line : phrase('timber.data-unoffered', { line }))),
    about(first.nails ? 'timber.data-nailed' : 'timber.data-screwed', first),
    phrase(first.holes.length ? 'timber.data-round' : 'timber.data-slotted', { holes: first.holes.join(', Ø') }),
  ];
}

const flatLines = ({ row }: FlatAnchor): string[] => [
  about('timber.data-flat', row),
  about('timber.data-flat-steel', row),
];

function typeLines(connector: Connector): string[] {
  if (connector.type === 'hold-down') return holdDownLines(connector);
  if (connector.type === 'bracket') return bracketLines(connector);
  return connector.type === 'flat anchor' ? flatLines(connector) : flangeLines('storey');
}

export function connectorEntry(connector: Connector, stated: TimberValues): Omit<Entry, 'products'> {
  const { designation, type, part } = connector;
  const pieces = type === 'hold-down' && (connector.row.pieces === 2 ? 'timber.two-piece' : 'timber.one-piece');
  const what = pieces ? phrase(pieces, { type }) : type === 'bracket' ? phrase('timber.angle-bracket') : type;
  const note = ['timber.every', 'timber.data-thick', 'timber.single'].map((id) => phrase(id)).join(' ');
  return {
    title: phrase('timber.entry', { designation, what }),
    lines: [
      ...designValueLines(connector, stated),
      sizeLine(part),
      phrase('timber.characteristic'),
      ...typeLines(connector),
      note,
    ],
  };
}

export function partEntry(part: Part): Omit<Entry, 'products'> {
  const [, width, bent] = /flange (?:\d+x(\d+)|(BP.))/.exec(part.name) ?? [];
  const flange = bent ?? (width && `${width} mm`);
  return {
    title: phrase('timber.part', { name: part.name }),
    lines: [sizeLine(part), ...(flange ? [phrase('timber.characteristic'), ...flangeLines(flange)] : [])],
  };
}
