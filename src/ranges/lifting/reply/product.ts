/** A Terwa anchor's entry in a look-up: dimensions, finishes, capacities, and where it may be used. */
import type { HbbAnchor } from '../catalog/hbb.js';
import type { TSlotAnchor, TSlotRow } from '../catalog/t-slot.js';
import { type Anchor, type LiftingProduct, liftingProducts } from '../catalog/terwa.js';
import { hbbSlabThickness, tSlotSlabEdge } from '../design/rating.js';
import { FINISH_WORDS } from './installation.js';

const UNRATED = 'The sheet gives no capacity for this length, so I never offer it.';

function tSlotRow(row: TSlotRow): string {
  const figure = (key: 'axial15' | 'angled15' | 'f25' | 'f35'): string =>
    `${row[key]}${row.restored.includes(key) ? '†' : ''} kN`;
  const angled =
    row.angled15 < row.axial15 || row.restored.includes('angled15') ? ` (${figure('angled15')} from 30°)` : '';
  return `From ${row.thickness} mm thick: ${figure('axial15')} at 15 MPa${angled}, ${figure('f25')} at 25, ${figure('f35')} at 35`;
}

function tSlotLines({ length, diameters, details, slab, beam, reinforcedWall, group }: TSlotAnchor): string[] {
  const rows = [...slab.rows, ...beam.rows, ...reinforcedWall.rows];
  const [inBeam] = beam.rows;
  return [
    `Load group ${group} kN · ${length} mm long · head Ø${diameters.head}, shaft Ø${diameters.shaft}, foot Ø${diameters.foot} · clutch ${details.clutch} kN · mesh 2 × ${details.mesh} mm²/m`,
    rows.length ? 'For β up to 45°, and not for tilting.' : UNRATED,
    ...slab.rows.flatMap((row) => [
      `In slabs, edge ≥ ${tSlotSlabEdge(length, details.cover, row.spacing)} and spacing ≥ ${row.spacing}:`,
      tSlotRow(row),
    ]),
    ...(inBeam
      ? [
          `In beams and walls at least ${inBeam.min_height} mm high, spacing ≥ ${inBeam.spacing}:`,
          ...beam.rows.map(tSlotRow),
        ]
      : []),
    ...(reinforcedWall.rows.length
      ? ['In walls with edge bars and stirrups:', ...reinforcedWall.rows.map(tSlotRow)]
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
    ['Up to 10°', axial],
    ['Up to 30°', diagonal],
    ['Tilting', tilting],
  ] as const;
  const walls = uses.flatMap(([use, row]) =>
    row ? [`${use}, from ${row.thickness} mm thick: ${row.f15} kN at 15 MPa, ${row.f25} kN at 25`] : [],
  );
  return [
    `${range === 'short' ? 'HBB-SHORT · load' : 'Load'} group ${group} kN · ${thread}${size} thread${threadDepth ? `, ${threadDepth} mm deep` : ''} · ${length} mm long · ${bolt} bolt`,
    ...(slab
      ? [
          `In slabs from ${hbbSlabThickness(slab)} mm, up to 30°: ${slab.f25} kN at 25 MPa · edge ≥ ${slab.edge} · spacing ≥ ${slab.spacing}`,
        ]
      : []),
    ...(axial ? [`In walls and beams at least ${2 * length} mm high, spacing ≥ ${axial.spacing}:`, ...walls] : []),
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
