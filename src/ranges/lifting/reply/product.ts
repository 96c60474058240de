/** A Terwa anchor's entry in a look-up: dimensions, finishes, capacities, and where it may be used. */

import { type Entry, phrase } from '../../../core/index.js';
import type { HbbAnchor } from '../catalog/hbb.js';
import type { TSlotAnchor, TSlotRow } from '../catalog/t-slot.js';
import { type Anchor, type LiftingProduct, liftingProducts } from '../catalog/terwa.js';
import { hbbSlabThickness, tSlotSlabEdge } from '../design/index.js';
import { FINISH_WORDS } from './installation.js';

function tSlotRow(row: TSlotRow): string {
  const columns = ['axial15', 'angled15', 'f25', 'f35'] as const;
  const cells = Object.fromEntries(columns.map((key) => [key, `${row[key]}${row.restored.includes(key) ? '†' : ''}`]));
  const angled = row.angled15 < row.axial15 || row.restored.includes('angled15');
  return phrase(angled ? 'lifting.angled-row' : 'lifting.row', { ...row, ...cells });
}

function tSlotLines({ length, diameters, details, slab, beam, reinforcedWall }: TSlotAnchor): string[] {
  const rows = [...slab.rows, ...beam.rows, ...reinforcedWall.rows];
  const [inBeam] = beam.rows;
  return [
    phrase('lifting.t-slot-entry', { ...details, ...diameters, length }),
    phrase(rows.length ? 'lifting.t-slot-use' : 'lifting.never-offered'),
    ...slab.rows.flatMap((row) => [
      phrase('lifting.in-slabs', { edge: tSlotSlabEdge(length, details.cover, row.spacing), spacing: row.spacing }),
      tSlotRow(row),
    ]),
    ...(inBeam ? [phrase('lifting.in-beams', inBeam)] : []),
    ...beam.rows.map(tSlotRow),
    ...(reinforcedWall.rows.length ? [phrase('lifting.in-reinforced'), ...reinforcedWall.rows.map(tSlotRow)] : []),
    ...(rows.some((row) => row.restored.length) ? [phrase('lifting.dagger')] : []),
  ];
}

function hbbLines(anchor: HbbAnchor): string[] {
  const { range, thread, size, length, group, bolt, thread_depth: depth, slab, axial, diagonal, tilting } = anchor;
  const uses = { 'lifting.axial-row': axial, 'lifting.diagonal-row': diagonal, 'lifting.tilting-row': tilting };
  const walls = Object.entries(uses).flatMap(([id, row]) => (row ? [phrase(id, row)] : []));
  const socket = phrase(depth ? 'lifting.deep-thread' : 'lifting.thread', { thread, size, depth });
  const lines = [
    phrase(range === 'short' ? 'lifting.short-entry' : 'lifting.hbb-entry', { group, socket, length, bolt }),
  ];
  if (slab) lines.push(phrase('lifting.slab-socket', { ...slab, thickness: hbbSlabThickness(slab) }));
  if (axial) lines.push(phrase('lifting.in-walls', { height: 2 * length, spacing: axial.spacing }), ...walls);
  return slab || axial ? lines : [...lines, phrase('lifting.never-offered')];
}

export function anchorEntry(anchor: Anchor, asked: LiftingProduct[]): Omit<Entry, 'products'> {
  const numbers = (products: LiftingProduct[]): string =>
    products
      .map((p) => phrase('lifting.numbered', { finish: FINISH_WORDS[p.finish], number: p.productNumber }))
      .join(', ');
  const others = liftingProducts().filter((product) => product.anchor === anchor && !asked.includes(product));
  return {
    title: `${asked.length === 1 ? asked[0]?.designation : anchor.name} · ${numbers(asked)}`,
    lines: [
      ...(anchor.system === 'HBB' ? hbbLines(anchor) : tSlotLines(anchor)),
      ...(others.length ? [phrase('lifting.also', { others: numbers(others) })] : []),
    ],
  };
}
