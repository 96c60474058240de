/** What the plant needs to cast an anchor in: the product, its room, its reinforcement and its positions. */

import { kN } from '../../../core/reply/format.js';
import { num } from '../../../core/step.js';
import type { HbbAnchor } from '../catalog/hbb.js';
import type { TSlotAnchor } from '../catalog/t-slot.js';
import type { Finish } from '../catalog/terwa.js';
import type { LiftResult, Verdict } from '../design/design.js';
import { ANGLED_BETA, hbbWallRow } from '../design/rating.js';

export const FINISH_WORDS: Record<Finish, string> = {
  black: 'black',
  zinc: 'zinc-plated',
  'hot-dip': 'hot-dip galvanised',
  stainless: 'stainless',
};

function tSlotBars({ details: bars, length }: TSlotAnchor, { rating }: Verdict): string[] {
  const angled = rating.capacities.some(({ stage }) => stage.beta >= ANGLED_BETA);
  const [count, d, l1] = angled
    ? [bars.angled_stirrups, bars.angled_stirrup_d, bars.angled_stirrup_l1]
    : [bars.axial_stirrups, bars.axial_stirrup_d, bars.axial_stirrup_l1];
  return [
    `mesh 2 × ${bars.mesh} mm²/m`,
    ...(rating.reinforced
      ? [
          `edge bars Ø${bars.edge_bar} on both sides`,
          `at least ${count} stirrups Ø${d}, ${l1 + length} long, over at least ${3 * length} mm`,
        ]
      : []),
    ...(angled
      ? [
          `angled-pull bar ${bars.pull_bars} × Ø${bars.pull_bar_d} × ${bars.pull_bar_length}, touching the anchor and opposite the pull`,
        ]
      : []),
  ];
}

/** Where the stages' tables differ, the larger figure is listed. */
function hbbBars(anchor: HbbAnchor, { rating }: Verdict, inSlab: boolean): string[] {
  const directions = rating.capacities.map((capacity) => capacity.direction);
  const slab = inSlab ? anchor.slab : undefined;
  const diagonal = directions.includes('angled') ? (slab ?? anchor.diagonal) : undefined;
  const bars = diagonal
    ? [`diagonal bar Ø${diagonal.diagonal_d} × ${diagonal.diagonal_length}, touching the socket and opposite the pull`]
    : [];
  if (slab) return [`mesh 2 × ${slab.mesh} mm²/m`, ...bars];

  const rows = directions.flatMap((direction) => hbbWallRow(anchor, direction) ?? []);
  const most = (key: 'mesh_layers' | 'mesh' | 'edge_bars' | 'edge_bar_d'): number =>
    Math.max(...rows.map((row) => row[key]));
  const { tilting, tiltBar } = anchor;
  if (tilting && directions.includes('shear')) {
    bars.push(
      `turning bar Ø${Math.max(tilting.turning_d, tiltBar.d)}, L ${Math.max(tilting.turning_length, tiltBar.length)}, H ${Math.max(tilting.turning_height, tiltBar.height)}, R ${tilting.turning_radius}, touching the socket`,
      `lateral bar Ø${tilting.lateral_d} × ${tilting.lateral_length}`,
    );
  }
  return [
    `mesh ${most('mesh_layers')} × ${most('mesh')} mm²/m`,
    `edge bars ${most('edge_bars')} × Ø${most('edge_bar_d')}`,
    ...bars,
  ];
}

export function reinforcement(verdict: Verdict, { member }: LiftResult): string {
  const { anchor } = verdict.product;
  return (
    anchor.system === 'HBB' ? hbbBars(anchor, verdict, member?.type === 'slab') : tSlotBars(anchor, verdict)
  ).join(' · ');
}

export function coupling({ product: { anchor } }: Verdict): string {
  return anchor.system === 'HBB' ? `${anchor.thread}${anchor.size} thread` : `clutch ${anchor.details.clutch} kN`;
}

export function room({ rating }: Verdict): string {
  return `edge ≥ ${Math.ceil(rating.edge)} mm · spacing ≥ ${rating.spacing} mm`;
}

export function capacityText({ deciding }: Verdict): string {
  return deciding ? `${kN(deciding.capacityKN)} at ${deciding.strength} MPa` : '';
}

export function positionsText({ positions }: Verdict, { request }: LiftResult): string {
  const list = (values: number[]): string =>
    [...new Set(values.map(Math.round))].join(', ').replace(/, (?=\d+$)/, ' and ');
  const along = `${list(positions.map((point) => point.x).sort((a, b) => a - b))} mm from the left end`;
  if (request.shape === 'wall') return `${along}, in the top edge`;
  if (request.shape === 'double-t') return `${along}, in each web`;
  if (positions.length % 2 && positions.length > 1) {
    return `${positions.map(({ x, y }) => `(${Math.round(x)}, ${Math.round(y)})`).join(', ')} mm from the left end and the near side`;
  }
  return `${along}, ${list(positions.map((point) => point.y))} mm from the near side`;
}

export function installation(verdict: Verdict, result: LiftResult): { label: string; text: string }[] {
  const { anchor, finish, designation, productNumber } = verdict.product;
  const fitting =
    anchor.system === 'HBB'
      ? `${coupling(verdict)}, on a ${anchor.bolt} bolt`
      : `${coupling(verdict)}; recess radius ${anchor.details.recess_radius} mm, head ${anchor.details.cover} mm below the surface; never weld to it`;
  return [
    {
      label: 'Product',
      text: `${result.request.anchors} × Terwa ${designation}, no. ${productNumber}, ${FINISH_WORDS[finish]}`,
    },
    { label: 'Size', text: `load group ${anchor.group} kN, length ${num(anchor.length)} mm` },
    { label: 'Coupling', text: fitting },
    { label: 'Distances', text: room(verdict) },
    { label: 'Positions', text: positionsText(verdict, result) },
    { label: 'Reinforcement', text: reinforcement(verdict, result) },
  ];
}
