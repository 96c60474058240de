/** A lift's own JSON fields. docs/running.md describes them. */
import type { LiftResult } from '../design/index.js';

export function liftJson({ request, weight, stages, lift, slings }: LiftResult): Record<string, unknown> {
  const [bending] = lift?.bending ?? [];
  return {
    weightKN: weight,
    bearingAnchors: request.bearing,
    anchors: request.anchors,
    stages: stages.map(({ stage, loadKN, lesserKN }) => ({ stage, loadKN, lesserKN })),
    positions: lift?.positions.map(({ x, y }) => ({ x, y })),
    bending: bending && {
      stage: bending.stage.stage,
      stressMPa: bending.stressMPa,
      limitMPa: bending.limitMPa,
      utilisation: bending.utilisation,
    },
    rigging: {
      hookLoadT: slings.hookT,
      legLoadT: slings.legT,
      slingLengthMM: slings.length,
      headroomMM: slings.headroom,
      chainMM: slings.chain,
    },
  };
}
