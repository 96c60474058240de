/** What the plant needs to cast an anchor in: the product, its room, its reinforcement and its positions. */

import { type DesignView, kN, phrase } from '../../../core/index.js';
import type { HbbAnchor } from '../catalog/hbb.js';
import type { TSlotAnchor } from '../catalog/t-slot.js';
import type { Finish } from '../catalog/terwa.js';
import { ANGLED_BETA, hbbWallRow, type LiftResult, type Verdict } from '../design/index.js';

export const FINISH_WORDS: Record<Finish, string> = {
  black: phrase('lifting.black'),
  zinc: phrase('lifting.zinc'),
  'hot-dip': phrase('lifting.hot-dip'),
  stainless: phrase('lifting.stainless'),
};

function tSlotBars({ details: bars, length }: TSlotAnchor, { rating }: Verdict): string[] {
  const angled = rating.capacities.some(({ stage }) => stage.beta >= ANGLED_BETA);
  const [count, d, l1] = angled
    ? [bars.angled_stirrups, bars.angled_stirrup_d, bars.angled_stirrup_l1]
    : [bars.axial_stirrups, bars.axial_stirrup_d, bars.axial_stirrup_l1];
  const list = [phrase('lifting.mesh', { layers: 2, mesh: bars.mesh })];
  if (rating.reinforced) {
    list.push(phrase('lifting.edge-bars-both', bars));
    list.push(phrase('lifting.stirrup-bars', { count, d, length: l1 + length, over: 3 * length }));
  }
  if (angled) list.push(phrase('lifting.pull-bar', bars));
  return list;
}

/** Where the stages' tables differ, the larger figure is listed. */
function hbbBars(anchor: HbbAnchor, { rating }: Verdict, inSlab: boolean): string[] {
  const directions = rating.capacities.map((capacity) => capacity.direction);
  const slab = inSlab ? anchor.slab : undefined;
  const diagonal = directions.includes('angled') ? (slab ?? anchor.diagonal) : undefined;
  const bars: string[] = [];
  if (diagonal) bars.push(phrase('lifting.diagonal-bar', diagonal));
  if (slab) return [phrase('lifting.mesh', { layers: 2, mesh: slab.mesh }), ...bars];

  const rows = directions.flatMap((direction) => hbbWallRow(anchor, direction) ?? []);
  const most = (key: 'mesh_layers' | 'mesh' | 'edge_bars' | 'edge_bar_d'): number =>
    Math.max(...rows.map((row) => row[key]));
  const { tilting, tiltBar } = anchor;
  if (tilting && directions.includes('shear')) {
    bars.push(
      phrase('lifting.turning-bar', {
        d: Math.max(tilting.turning_d, tiltBar.d),
        l: Math.max(tilting.turning_length, tiltBar.length),
        h: Math.max(tilting.turning_height, tiltBar.height),
        r: tilting.turning_radius,
      }),
      phrase('lifting.lateral-bar', tilting),
    );
  }
  return [
    phrase('lifting.mesh', { layers: most('mesh_layers'), mesh: most('mesh') }),
    phrase('lifting.edge-bars', { n: most('edge_bars'), d: most('edge_bar_d') }),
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
  return anchor.system === 'HBB' ? phrase('lifting.thread', { ...anchor }) : phrase('lifting.clutch', anchor.details);
}

export function room({ rating }: Verdict): string {
  return phrase('lifting.room', { edge: Math.ceil(rating.edge), spacing: rating.spacing });
}

export function capacityText({ deciding }: Verdict): string {
  return deciding ? phrase('lifting.capacity', { load: kN(deciding.capacityKN), strength: deciding.strength }) : '';
}

export function positionsText({ positions }: Verdict, { request }: LiftResult): string {
  const list = (values: number[]): string =>
    [...new Set(values.map(Math.round))].join(', ').replace(/, (?=\d+$)/, ` ${phrase('lifting.and')} `);
  const x = list(positions.map((point) => point.x).sort((a, b) => a - b));
  if (request.shape === 'wall') return phrase('lifting.in-edge', { x });
  if (request.shape === 'double-t') return phrase('lifting.in-webs', { x });
  if (positions.length % 2 && positions.length > 1) {
    const points = positions.map(({ x, y }) => `(${Math.round(x)}, ${Math.round(y)})`).join(', ');
    return phrase('lifting.at-points', { points });
  }
  return phrase('lifting.in-rows', { x, y: list(positions.map((point) => point.y)) });
}

export function installation(verdict: Verdict, result: LiftResult): DesignView['installation'] {
  const { anchor, finish, designation, productNumber: number } = verdict.product;
  const fill = { ...('details' in anchor ? anchor.details : anchor), coupling: coupling(verdict) };
  const fitting = phrase(anchor.system === 'HBB' ? 'lifting.on-bolt' : 'lifting.recess', fill);
  const order = { n: result.request.anchors, designation, number, finish: FINISH_WORDS[finish] };
  return Object.entries({
    'lifting.Product': phrase('lifting.order', order),
    'lifting.Size': phrase('lifting.size', { ...anchor }),
    'lifting.Coupling': fitting,
    'lifting.Distances': room(verdict),
    'lifting.Places': positionsText(verdict, result),
    'lifting.Bars': reinforcement(verdict, result),
  }).map(([id, text]) => ({ label: phrase(id), text }));
}
