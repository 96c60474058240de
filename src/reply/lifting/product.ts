/** A Terwa anchor's entry in a look-up: dimensions, finishes, capacities, and where it may be used. */
import type { HbbAnchor } from '../../catalog/hbb.js';
import type { TSlotAnchor, TSlotRow } from '../../catalog/t-slot.js';
import { type Anchor, type LiftingProduct, liftingProducts } from '../../catalog/terwa.js';
import { hbbSlabThickness } from '../../design/lifting/rating.js';
import { FINISH_WORDS } from './installation.js';

const UNRATED = 'The sheet gives no capacity for this length, so I never offer it.';

function tSlotLines({ length, diameters, details, slab, beam, reinforcedWall, group }: TSlotAnchor): string[] {
  const figure = (row: TSlotRow, key: 'axial15' | 'angled15' | 'f25' | 'f35'): string =>
    `${row[key]}${row.restored.includes(key) ? '†' : ''}`;
  const capacities = (row: TSlotRow): string =>
    `from ${row.thickness} mm: ${figure(row, 'axial15')} / ${figure(row, 'angled15')} / ${figure(row, 'f25')} / ${figure(row, 'f35')} kN`;
  const rows = [...slab.rows, ...beam.rows, ...reinforcedWall.rows];
  const [inBeam] = beam.rows;
  return [
    `Load group ${group} kN · ${length} mm long · head Ø${diameters.head}, shaft Ø${diameters.shaft}, foot Ø${diameters.foot} · clutch ${details.clutch} kN · mesh 2 × ${details.mesh} mm²/m`,
    rows.length ? 'Capacity at 15 MPa below 30° / at 15 MPa to 45° / at 25 MPa / at 35 MPa. Not for tilting.' : UNRATED,
    ...slab.rows.map(
      (row) =>
        `Slabs ${capacities(row)} · edge ≥ ${Math.max(row.spacing / 2, 3 * (length + details.cover))} · spacing ≥ ${row.spacing}`,
    ),
    ...(inBeam
      ? [
          `Beams and walls at least ${inBeam.min_height} mm high, spacing ≥ ${inBeam.spacing}: ${beam.rows.map(capacities).join('; ')}`,
        ]
      : []),
    ...(reinforcedWall.rows.length
      ? [`Walls with edge bars and stirrups: ${reinforcedWall.rows.map(capacities).join('; ')}`]
      : []),
    ...(rows.some((row) => row.restored.length) ? ['† Restored: not legible in our copy of the sheet.'] : []),
  ];
}

function hbbLines({
  range,
  thread,
  size,
  length,
  group,
  bolt,
  threadDepth,
  slab,
  axial,
  diagonal,
  tilting,
}: HbbAnchor): string[] {
  const uses = [
    ['up to 10°', axial],
    ['up to 30°', diagonal],
    ['tilting', tilting],
  ] as const;
  const walls = uses.flatMap(([use, row]) =>
    row ? [`${use}, from ${row.thickness} mm: ${row.f15} / ${row.f25} kN`] : [],
  );
  return [
    `${range === 'short' ? 'HBB-SHORT · load' : 'Load'} group ${group} kN · ${thread}${size} thread${threadDepth ? `, ${threadDepth} mm deep` : ''} · ${length} mm long · ${bolt} bolt`,
    ...(slab
      ? [
          `Slabs from ${hbbSlabThickness(slab)} mm, up to 30°: ${slab.f25} kN at 25 MPa · edge ≥ ${slab.edge} · spacing ≥ ${slab.spacing}`,
        ]
      : []),
    ...(axial
      ? [
          `Walls and beams at least ${2 * length} mm high, spacing ≥ ${axial.spacing}, at 15 / 25 MPa: ${walls.join('; ')}`,
        ]
      : []),
    ...(slab || axial ? [] : [UNRATED]),
  ];
}

export function anchorEntry(anchor: Anchor, asked: LiftingProduct[]): { title: string; lines: string[] } {
  const numbers = (products: LiftingProduct[]): string =>
    products.map((p) => `${FINISH_WORDS[p.finish]} no. ${p.productNumber}`).join(', ');
  const others = liftingProducts().filter((product) => product.anchor === anchor && !asked.includes(product));
  return {
    title: `${asked.length === 1 ? asked[0]?.designation : anchor.name} · ${numbers(asked)}`,
    lines: [
      ...(anchor.system === 'HBB' ? hbbLines(anchor) : tSlotLines(anchor)),
      ...(others.length ? [`Also ${numbers(others)}`] : []),
    ],
  };
}
