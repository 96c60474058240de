/** Why an anchor, or a whole system, does not pass. */

import { kN, num, percent, phrase, within } from '../../../core/index.js';
import type { System } from '../catalog/terwa.js';
import type { LiftResult, Obstacle, Verdict } from '../design/index.js';
import { anchorCount } from '../fields.js';
import { STAGE_WORDS } from './working.js';

const NEEDS = {
  angle: 'lifting.needs-angle',
  strength: 'lifting.needs-strength',
  thickness: 'lifting.needs-thickness',
  height: 'lifting.needs-height',
  length: 'lifting.needs-length',
  width: 'lifting.needs-width',
  spacing: 'lifting.needs-spacing',
  edge: 'lifting.needs-edge',
  reach: 'lifting.needs-reach',
};

function obstacleText(obstacle: Obstacle, verdict: Verdict, { member, request }: LiftResult): string {
  switch (obstacle.code) {
    case 'unrated':
      return phrase('lifting.unrated', { member: member?.type });
    case 'no-tilting':
      return phrase(verdict.product.anchor.system === 'HBB' ? 'lifting.too-short' : 'lifting.no-tilting');
    case 'openings':
      return phrase('lifting.no-place', { edge: num(verdict.rating.edge, 0) });
    case 'capacity': {
      const { stage, capacityKN } = obstacle;
      const id = verdict.deciding?.restored ? 'lifting.weak-restored' : 'lifting.weak';
      const { when } = STAGE_WORDS[stage.stage];
      return phrase(id, { capacity: kN(capacityKN), load: kN(stage.loadKN), when, used: percent(verdict.utilisation) });
    }
    default: {
      const { code, needs, has } = obstacle;
      const id = code === 'thickness' && member?.type === 'beam' ? 'lifting.needs-wider' : NEEDS[code];
      const anchors = anchorCount(request.anchors);
      return phrase(id, {
        needs: Math.ceil(needs - 1e-6),
        has: num(has, code === 'edge' || code === 'reach' || code === 'spacing' ? 0 : 1),
        anchors,
      });
    }
  }
}

export function whyNot(verdict: Verdict, result: LiftResult, obstacles = verdict.obstacles): string {
  const parts = obstacles.map((obstacle) => obstacleText(obstacle, verdict, result));
  return `${verdict.product.designation} ${parts.join(`, ${phrase('lifting.and')} `)}`;
}

const SYSTEM_WIDE = ['angle', 'strength'];

/** What stops the products that come nearest: the least that is strong enough, and the strongest that fits. */
export function whyNone(system: System, result: LiftResult): string[] {
  const own = result.verdicts.filter((verdict) => verdict.product.anchor.system === system);
  const rated = own.filter((verdict) => verdict.deciding);
  const [any] = own;
  if (!any) return [];
  if (!rated.length) {
    const tilted = system === 'T-slot' && result.stages.some((stage) => stage.shear);
    return [tilted ? phrase('lifting.t-slot-tilt') : `${whyNot(any, result)}.`];
  }

  const parts = (rated[0]?.obstacles ?? []).flatMap((obstacle) => {
    if (obstacle.code === 'strength') return [phrase('lifting.socket-strength', obstacle)];
    return obstacle.code === 'angle' ? [phrase('lifting.socket-angle', { ...obstacle, has: num(obstacle.has) })] : [];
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
