/** Why an anchor, or a whole system, does not pass. */

import { kN, percent } from '../../../core/reply/format.js';
import { num, within } from '../../../core/step.js';
import type { System } from '../catalog/terwa.js';
import type { LiftResult, Verdict } from '../design/design.js';
import type { Obstacle } from '../design/rating.js';
import { STAGE_WORDS } from './stages.js';

function obstacleText(obstacle: Obstacle, verdict: Verdict, { member, request }: LiftResult): string {
  const { system } = verdict.product.anchor;
  switch (obstacle.code) {
    case 'unrated':
      return `has no capacity in the tables for a ${member?.type}`;
    case 'no-tilting':
      return `has no tilting capacity${system === 'HBB' ? ': tilting needs the long range' : ''}`;
    case 'openings':
      return `can't be placed ${num(verdict.rating.edge, 0)} mm clear of the openings and still balance the element`;
    case 'capacity': {
      const { stage, capacityKN } = obstacle;
      const restored = verdict.deciding?.restored ? ', by a restored table cell' : '';
      return `carries ${kN(capacityKN)}, against ${kN(stage.loadKN)} ${STAGE_WORDS[stage.stage].when} (${percent(verdict.utilisation)}${restored})`;
    }
    default: {
      const [needs, has] = [Math.ceil(obstacle.needs - 1e-6), num(obstacle.has, obstacle.code === 'edge' ? 0 : 1)];
      const count = `${request.anchors} anchor${request.anchors > 1 ? 's' : ''}`;
      return {
        angle: `may be pulled at β ${needs}° at most, not ${has}°`,
        strength: `is rated from ${needs} MPa, not at ${has}`,
        thickness: `needs ${needs} mm of ${member?.type === 'beam' ? 'width' : 'thickness'} and has ${has}`,
        height: `needs ${needs} mm of height and has ${has}`,
        length: `needs ${needs} mm of length for ${count} and has ${has}`,
        width: `needs ${needs} mm of width for its edge distances and has ${has}`,
        spacing: `needs ${needs} mm between anchors and has ${has}`,
        edge: `needs ${needs} mm to the edge and has ${has}`,
      }[obstacle.code];
    }
  }
}

export function whyNot(verdict: Verdict, result: LiftResult, obstacles = verdict.obstacles): string {
  return `${verdict.product.designation} ${obstacles.map((obstacle) => obstacleText(obstacle, verdict, result)).join(', and ')}`;
}

const SYSTEM_WIDE = ['angle', 'strength'];

/** What stops the products that come nearest: the least that is strong enough, and the strongest that fits. */
export function whyNone(system: System, result: LiftResult): string[] {
  const own = result.verdicts.filter((verdict) => verdict.product.anchor.system === system);
  const rated = own.filter((verdict) => verdict.deciding);
  const [any] = own;
  if (!any) return [];
  if (!rated.length) {
    return [
      system === 'T-slot' && result.stages.some((stage) => stage.shear)
        ? 'T-slots have no tilting capacity. Use a tilting table and deliver the wall upright, or ask Terwa about its TKA anchor, which I have no data for.'
        : `${whyNot(any, result)}.`,
    ];
  }

  const parts = (rated[0]?.obstacles ?? []).flatMap((obstacle) => {
    if (obstacle.code === 'strength') return [`slab sockets are rated from ${obstacle.needs} MPa`];
    return obstacle.code === 'angle'
      ? [`sockets may be pulled at β ${obstacle.needs}° at most, not ${num(obstacle.has)}°`]
      : [];
  });
  const particular = (verdict: Verdict): Obstacle[] =>
    verdict.obstacles.filter(({ code }) => !SYSTEM_WIDE.includes(code));
  const strongest = (verdicts: Verdict[]): Verdict | undefined =>
    verdicts.toSorted((a, b) => a.utilisation - b.utilisation)[0];
  const shortfall = (verdict: Verdict): number =>
    particular(verdict).reduce(
      (sum, obstacle) => sum + ('needs' in obstacle ? 1 - obstacle.has / obstacle.needs : 1),
      0,
    );
  const [strongEnough] = rated
    .filter((verdict) => within(verdict.utilisation))
    .sort((a, b) => shortfall(a) - shortfall(b));
  if (!strongEnough || particular(strongEnough).length) {
    const fits = strongest(
      rated.filter(
        (verdict) =>
          verdict.rating.obstacles.every(({ code }) => SYSTEM_WIDE.includes(code)) && !within(verdict.utilisation),
      ),
    );
    const nearest = strongEnough || fits ? [strongEnough, fits] : [strongest(rated)];
    for (const verdict of nearest) if (verdict) parts.push(whyNot(verdict, result, particular(verdict)));
  }
  return parts.map((part) => `${part}.`);
}
