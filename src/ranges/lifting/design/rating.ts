/** What the tables allow one anchor in one element: a capacity for each stage and the room that it needs, or why not. */

import type { Table } from '../../../core/index.js';
import type { HbbAnchor, HbbWallRow } from '../catalog/hbb.js';
import type { TSlotAnchor, TSlotRow } from '../catalog/t-slot.js';
import type { Anchor } from '../catalog/terwa.js';
import type { Stage } from './loads.js';
import type { Box, LiftRequest } from './request.js';

/** T-slot tables switch to their angled column here, and HBB may go no further. */
export const ANGLED_BETA = 30;
/** An HBB is loaded axially up to here. */
const HBB_AXIAL_BETA = 10;

/** The concrete that an anchor sits in. A double-T's web counts as a beam of its narrowest width. */
export interface Member {
  type: 'slab' | 'wall' | 'beam';
  thickness: number;
  height: number;
}

export function memberOf({ shape, section }: LiftRequest, box: Box): Member {
  if (shape === 'slab') return { type: 'slab', thickness: box.depth, height: box.depth };
  if (shape === 'wall') return { type: 'wall', thickness: box.depth, height: box.breadth };
  const thickness = section ? Math.min(section.webTop, section.webBottom) : box.breadth;
  return { type: 'beam', thickness, height: box.depth };
}

export type Obstacle =
  | { code: 'unrated' | 'no-tilting' | 'openings' }
  | {
      code: 'angle' | 'strength' | 'thickness' | 'height' | 'length' | 'width' | 'spacing' | 'edge' | 'reach';
      needs: number;
      has: number;
    }
  | { code: 'capacity'; stage: Stage; capacityKN: number };

export interface Capacity {
  stage: Stage;
  capacityKN: number;
  /** The strength column and thickness row that were read. */
  strength: number;
  thickness: number;
  direction: 'axial' | 'angled' | 'shear';
  source: string;
  restored?: boolean;
}

export interface Rating {
  /** Empty when no table rates the anchor here. With obstacles, the figures only say how near it comes. */
  capacities: Capacity[];
  obstacles: Obstacle[];
  spacing: number;
  edge: number;
  leastHeight: number;
  /** From the table that needs edge bars and stirrups. */
  reinforced?: boolean;
  spacingRestored?: boolean;
}

function unrated(code: 'unrated' | 'no-tilting'): Rating {
  return { capacities: [], obstacles: [{ code }], spacing: 0, edge: 0, leastHeight: 0 };
}

function need(obstacles: Obstacle[], code: 'strength' | 'thickness' | 'height', needs: number, has: number): void {
  if (has < needs) obstacles.push({ code, needs, has });
}

/** The sheet gives two edge distances for slabs: half the spacing, and three times the depth of the foot. */
export function tSlotSlabEdge(length: number, cover: number, spacing: number): number {
  return Math.max(spacing / 2, 3 * (length + cover));
}

function rateTSlot(anchor: TSlotAnchor, table: Table<TSlotRow>, member: Member, stages: Stage[]): Rating {
  const row = table.rows.findLast((candidate) => candidate.thickness <= member.thickness) ?? table.rows[0];
  if (!row) return unrated('unrated');
  const slab = member.type === 'slab';
  const leastHeight = slab ? 0 : (anchor.beam.rows[0]?.min_height ?? Infinity);
  const obstacles: Obstacle[] = [];
  need(obstacles, 'thickness', row.thickness, member.thickness);
  need(obstacles, 'height', leastHeight, member.height);
  return {
    capacities: stages.map((stage) => {
      const angled = stage.beta >= ANGLED_BETA;
      const strength = stage.strength >= 35 ? 35 : stage.strength >= 25 ? 25 : 15;
      const column = strength === 35 ? 'f35' : strength === 25 ? 'f25' : angled ? 'angled15' : 'axial15';
      return {
        stage,
        capacityKN: row[column],
        strength,
        thickness: row.thickness,
        direction: angled ? 'angled' : 'axial',
        source: table.source,
        restored: row.restored.includes(column),
      };
    }),
    obstacles,
    spacing: row.spacing,
    edge: slab ? tSlotSlabEdge(anchor.length, anchor.details.cover, row.spacing) : row.spacing / 2,
    leastHeight,
    reinforced: table === anchor.reinforcedWall,
    spacingRestored: row.restored.includes('spacing'),
  };
}

function hbbDirection(stage: Stage): Capacity['direction'] {
  return stage.shear ? 'shear' : stage.beta > HBB_AXIAL_BETA ? 'angled' : 'axial';
}

export function hbbWallRow(anchor: HbbAnchor, direction: Capacity['direction']): HbbWallRow | undefined {
  return direction === 'shear' ? anchor.tilting : direction === 'angled' ? anchor.diagonal : anchor.axial;
}

export function hbbSlabThickness(row: NonNullable<HbbAnchor['slab']>): number {
  return Math.max(row.thickness_s, row.thickness_rated);
}

function rateHbb(anchor: HbbAnchor, member: Member, stages: Stage[]): Rating {
  const slab = member.type === 'slab' ? anchor.slab : undefined;
  const spacing = member.type === 'slab' ? slab?.spacing : anchor.axial?.spacing;
  if (spacing === undefined) return unrated('unrated');

  const capacities: Capacity[] = [];

  for (const stage of stages) {
    const direction = hbbDirection(stage);
    const row = slab ?? hbbWallRow(anchor, direction);
    if (!row) return unrated(stage.shear ? 'no-tilting' : 'unrated');
    const young = 'f15' in row && stage.strength < 25;
    const thickness = 'thickness' in row ? row.thickness : hbbSlabThickness(row);
    const [capacityKN, strength] = young ? [row.f15, 15] : [row.f25, 25];
    capacities.push({ stage, capacityKN, strength, thickness, direction, source: row.source });
  }
  const thickest = capacities.reduce((most, { thickness }) => Math.max(most, thickness), 0);
  const steepest = stages.reduce((most, { beta }) => Math.max(most, beta), 0);

  // The sheet gives no least height for a wall or beam. Twice the length is about what the T-slot tables ask.
  const leastHeight = slab ? 0 : 2 * anchor.length;
  const obstacles: Obstacle[] = [];
  if (steepest > ANGLED_BETA) obstacles.push({ code: 'angle', needs: ANGLED_BETA, has: steepest });
  if (slab)
    need(
      obstacles,
      'strength',
      25,
      stages.reduce((least, { strength }) => Math.min(least, strength), Infinity),
    );
  need(obstacles, 'thickness', thickest, member.thickness);
  need(obstacles, 'height', leastHeight, member.height);
  const edge = slab?.edge ?? spacing / 2;
  return { capacities, obstacles, spacing, edge, leastHeight };
}

/** The ratings to try, in order. A wall that fails by the plain T-slot table may pass by the reinforced one. */
export function ratingsOf(anchor: Anchor, member: Member, stages: Stage[]): [Rating, ...Rating[]] {
  if (anchor.system === 'HBB') return [rateHbb(anchor, member, stages)];
  if (stages.some((stage) => stage.shear)) return [unrated('no-tilting')];
  if (member.type === 'slab') return [rateTSlot(anchor, anchor.slab, member, stages)];
  const plain = rateTSlot(anchor, anchor.beam, member, stages);
  return member.type === 'wall' && anchor.reinforcedWall.rows.length
    ? [plain, rateTSlot(anchor, anchor.reinforcedWall, member, stages)]
    : [plain];
}
