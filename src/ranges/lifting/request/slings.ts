/** A stated length of leg sets the sling angle, at the positions that would be proposed anyway. */
import { metres, num, type Point, phrase, question, refusal } from '../../../core/index.js';
import {
  angleOf,
  centreOfGravity,
  firstPassing,
  idealPositions,
  type LiftRequest,
  legLength,
  lineCount,
  MAX_BETA,
  reachOf,
} from '../design/index.js';
import { choice } from '../fields.js';
import type { LiftDoubt, LiftKey, LiftValues } from '../values.js';
import { PHASES, type Phase, stagedValue } from './staged.js';

export const LEG_KEYS = ['slings', 'slings.plant', 'slings.site'] as const;
/** Just inside the T-slot tables' axial column, and the sockets' limit. */
export const EASY_BETA = 29;
const MOST_ROUNDS = 6;

export function legKey(values: LiftValues, phase: Phase): (typeof LEG_KEYS)[number] | undefined {
  const own = phase === 'site' ? 'slings.site' : 'slings.plant';
  return values[own] ? own : values.slings ? 'slings' : undefined;
}

/** Up to the next tenth of a metre. */
export const legFor = (reach: number, beta: number): number => 100 * Math.ceil(legLength(reach, beta) / 100 - 1e-9);

/** A stated angle that is flatter still stands. Under a spreader only part of the reach is known, so the angle never falls. */
function atReach(request: LiftRequest, values: LiftValues, legReach: number): LiftRequest {
  const angled = { ...request, legReach };
  for (const phase of PHASES) {
    const key = legKey(values, phase);
    const { value, key: stated } = stagedValue(values, 'beta', phase);
    const least = stated || request.spreader ? value : 0;
    if (key) angled[phase] = { ...request[phase], beta: Math.max(least, angleOf(legReach, values[key] ?? 0)) };
  }
  return angled;
}

/** Two anchors' spacing at which these legs hang at an easy angle. */
export function closerSpacing(request: LiftRequest, leg: number): number | undefined {
  const plain = request.anchors === 2 && lineCount(request) === 2 && !request.placed && !request.round;
  return plain ? 50 * Math.floor((2 * leg * Math.sin((EASY_BETA * Math.PI) / 180)) / 50) : undefined;
}

function tooShort(request: LiftRequest, values: LiftValues, phase: Phase): LiftDoubt {
  const key: LiftKey = legKey(values, phase) ?? 'slings';
  const [leg, reach] = [values[key] ?? 0, request.legReach ?? 0];
  const spacing = closerSpacing(request, leg);
  const choices = [
    choice({ [key]: legFor(reach, EASY_BETA) }),
    ...(spacing && spacing > (request.box?.length ?? 0) / 4 ? [choice({ spacing })] : []),
  ];
  const hang =
    leg > reach ? phrase('lifting.would-hang', { beta: num(request[phase].beta, 0) }) : phrase('lifting.no-reach');
  const fill = { leg: metres(leg), hang, least: metres(legFor(reach, MAX_BETA)), reach: metres(Math.round(reach)) };
  return refusal('lifting.short-slings', fill, { keys: [key], choices });
}

export function withSlings(request: LiftRequest, values: LiftValues): LiftRequest | LiftDoubt {
  if (!LEG_KEYS.some((key) => values[key])) return request;
  const { box, arms } = request;
  const centre = box && centreOfGravity(request, box);
  const reachTo = (points: Point[]): number => (centre && points.length ? reachOf(request, points, centre) : 0);
  const proposed = (lift: LiftRequest): number => reachTo(firstPassing(lift)?.positions ?? []);
  if (!centre && !arms && !request.spreader && request.anchors > 1)
    return question('lifting.sling-length', {}, { keys: ['beta', 'armA', 'armB'], template: 'beta {}' });

  // Whatever the length, the search starts from one reach. So a longer leg never gives a flatter angle.
  let reach = centre
    ? proposed(request) || reachTo(idealPositions(request, centre))
    : request.spreader
      ? 0
      : (arms?.[0] ?? 0);
  if (!reach) return request;
  let angled = atReach(request, values, reach);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const flat = PHASES.find((phase) => angled[phase].beta > MAX_BETA + 1e-9);
    if (flat) return tooShort(angled, values, flat);
    const needed = proposed(angled);
    if (needed <= reach) break;
    reach = needed;
    angled = atReach(request, values, reach);
  }
  return angled;
}
