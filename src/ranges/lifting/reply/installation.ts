/** What the plant needs to cast an anchor in: the product, its room, its reinforcement and its positions. */

import { type DesignView, kN, type Point, phrase } from '../../../core/index.js';
import type { HbbAnchor } from '../catalog/hbb.js';
import type { TSlotAnchor } from '../catalog/t-slot.js';
import type { Finish } from '../catalog/terwa.js';
import { ANGLED_BETA, hbbWallRow, hookedOn, type Lift, type LiftResult, type Verdict } from '../design/index.js';
import { KN_A_TONNE } from '../fields.js';
import { gearText, rigText, slingLimits } from './gear.js';

export const FINISH_WORDS: Record<Finish, string> = {
  black: phrase('lifting.black'),
  zinc: phrase('lifting.zinc'),
  'hot-dip': phrase('lifting.hot-dip'),
  stainless: phrase('lifting.stainless'),
};

export interface Bar {
  kind: 'mesh' | 'edge' | 'stirrups' | 'pull' | 'turning' | 'lateral';
  text: string;
  /** How far it reaches into the element, and which way. */
  reach?: { way: 'down' | 'along'; length: number };
}

function tSlotBars({ details: bars, length }: TSlotAnchor, { rating }: Verdict): Bar[] {
  const angled = rating.capacities.some(({ stage }) => stage.beta >= ANGLED_BETA);
  const [count, d, l1] = angled
    ? [bars.angled_stirrups, bars.angled_stirrup_d, bars.angled_stirrup_l1]
    : [bars.axial_stirrups, bars.axial_stirrup_d, bars.axial_stirrup_l1];
  const list: Bar[] = [{ kind: 'mesh', text: phrase('lifting.mesh', { layers: 2, mesh: bars.mesh }) }];
  if (rating.reinforced) {
    const text = phrase('lifting.stirrup-bars', { count, d, length: l1 + length, over: 3 * length });
    list.push({ kind: 'edge', text: phrase('lifting.edge-bars-both', bars) });
    list.push({ kind: 'stirrups', text, reach: { way: 'down', length: l1 + length } });
  }
  if (angled) list.push(hairpin(phrase('lifting.pull-bar', bars), bars.pull_bar_length));
  return list;
}

/** It is bent double round the anchor, and its legs run away from the pull. */
const hairpin = (text: string, length: number): Bar => ({
  kind: 'pull',
  text,
  reach: { way: 'along', length: length / 2 },
});

/** Where the stages' tables differ, the larger figure is listed. */
function hbbBars(anchor: HbbAnchor, { rating }: Verdict, inSlab: boolean): Bar[] {
  const directions = rating.capacities.map((capacity) => capacity.direction);
  const slab = inSlab ? anchor.slab : undefined;
  const diagonal = directions.includes('angled') ? (slab ?? anchor.diagonal) : undefined;
  const bars = diagonal ? [hairpin(phrase('lifting.diagonal-bar', diagonal), diagonal.diagonal_length)] : [];
  if (slab) return [{ kind: 'mesh', text: phrase('lifting.mesh', { layers: 2, mesh: slab.mesh }) }, ...bars];

  const rows = directions.flatMap((direction) => hbbWallRow(anchor, direction) ?? []);
  const most = (key: 'mesh_layers' | 'mesh' | 'edge_bars' | 'edge_bar_d'): number =>
    Math.max(...rows.map((row) => row[key]));
  const { tilting, tiltBar } = anchor;
  if (tilting && directions.includes('shear')) {
    const turning = {
      d: Math.max(tilting.turning_d, tiltBar.d),
      l: Math.max(tilting.turning_length, tiltBar.length),
      h: Math.max(tilting.turning_height, tiltBar.height),
      r: tilting.turning_radius,
    };
    bars.push(
      { kind: 'turning', text: phrase('lifting.turning-bar', turning), reach: { way: 'down', length: turning.l } },
      {
        kind: 'lateral',
        text: phrase('lifting.lateral-bar', tilting),
        reach: { way: 'along', length: tilting.lateral_length / 2 },
      },
    );
  }
  return [
    { kind: 'mesh', text: phrase('lifting.mesh', { layers: most('mesh_layers'), mesh: most('mesh') }) },
    { kind: 'edge', text: phrase('lifting.edge-bars', { n: most('edge_bars'), d: most('edge_bar_d') }) },
    ...bars,
  ];
}

export function barsOf(verdict: Verdict, { member }: LiftResult): Bar[] {
  const { anchor } = verdict.product;
  return anchor.system === 'HBB' ? hbbBars(anchor, verdict, member?.type === 'slab') : tSlotBars(anchor, verdict);
}

export const reinforcement = (verdict: Verdict, result: LiftResult): string =>
  barsOf(verdict, result)
    .map(({ text }) => text)
    .join(' · ');

export function coupling({ product: { anchor } }: Verdict): string {
  return anchor.system === 'HBB'
    ? phrase('lifting.thread', { ...anchor })
    : phrase('lifting.clutch', { ...anchor.details, tonnes: anchor.details.clutch / KN_A_TONNE });
}

export function room({ rating }: Verdict): string {
  return phrase('lifting.room', { edge: Math.ceil(rating.edge), spacing: rating.spacing });
}

export function capacityText({ deciding }: Verdict): string {
  return deciding ? phrase('lifting.capacity', { load: kN(deciding.capacityKN), strength: deciding.strength }) : '';
}

function listed(values: number[]): string {
  const all = [...new Set(values.map(Math.round))].sort((a, b) => a - b);
  const last = all.pop();
  return all.length ? `${all.join(', ')} ${phrase('lifting.and')} ${last}` : `${last ?? ''}`;
}

function placesText(points: Point[], { shape, box, round }: LiftResult['request']): string {
  const [x, y] = [listed(points.map((point) => point.x)), listed(points.map((point) => point.y))];
  if (shape === 'wall') return phrase('lifting.in-edge', { x });
  if (shape === 'double-t') return phrase('lifting.in-webs', { x });
  const [xs, ys] = [new Set(points.map((point) => point.x)), new Set(points.map((point) => point.y))];
  if (round || xs.size * ys.size > points.length) {
    const list = points.map((point) => `(${Math.round(point.x)}, ${Math.round(point.y)})`).join(', ');
    const radius = (box?.length ?? 0) / 2;
    const circle = 10 * Math.round(Math.hypot((points[0]?.x ?? 0) - radius, (points[0]?.y ?? 0) - radius) / 5);
    return round && points.length > 1 && !shifted(points, radius)
      ? phrase('lifting.on-circle', { circle })
      : phrase('lifting.at-points', { points: list });
  }
  const central = points.every((point) => Math.abs(point.y - (box?.breadth ?? 0) / 2) < 0.5);
  return central ? phrase('lifting.on-centre', { x }) : phrase('lifting.in-rows', { x, y });
}

/** Whether openings have moved them off the middle of a round slab. */
const shifted = (points: Point[], radius: number): boolean =>
  (['x', 'y'] as const).some(
    (axis) => Math.abs(points.reduce((sum, point) => sum + point[axis], 0) / points.length - radius) > 5,
  );

export function positionsText({ positions }: Lift, { request, centre }: LiftResult): string {
  const hooked = centre ? hookedOn(request, positions, centre) : positions;
  const spare = positions.find((point) => !hooked.includes(point));
  const places = placesText(hooked, request);
  return spare ? phrase('lifting.and-spare', { places, x: Math.round(spare.x) }) : places;
}

export const castText = (lift: Lift, result: LiftResult): string =>
  `${phrase('lifting.place', { positions: positionsText(lift, result) })} · ${reinforcement(lift.verdict, result)}`;

export function installation(lift: Lift, result: LiftResult): DesignView['installation'] {
  const { verdict } = lift;
  const { anchor, finish, designation, productNumber: number } = verdict.product;
  const fill = { ...('details' in anchor ? anchor.details : anchor), coupling: coupling(verdict) };
  const fitting = phrase(anchor.system === 'HBB' ? 'lifting.on-bolt' : 'lifting.recess', fill);
  const order = { n: result.request.anchors, designation, number, finish: FINISH_WORDS[finish] };
  return Object.entries({
    'lifting.Product': phrase('lifting.order', order),
    'lifting.Size': phrase('lifting.size', { ...anchor }),
    'lifting.Coupling': fitting,
    'lifting.Distances': room(verdict),
    'lifting.Places': positionsText(lift, result),
    'lifting.Bars': phrase('lifting.b500b', { bars: reinforcement(verdict, result) }),
    'lifting.Rigging': [`${gearText(result)}.`, rigText(result), slingLimits(result), phrase('lifting.tag')]
      .filter(Boolean)
      .join(' '),
  }).map(([id, text]) => ({ label: phrase(id), text }));
}
