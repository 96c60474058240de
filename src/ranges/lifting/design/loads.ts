/** The load on the most loaded anchor in each stage. */

import { metres, num, type Point, phrase, type Step, stepsIn } from '../../../core/index.js';
import { slingAngles } from '../catalog/terwa.js';
import { adhesionOf, centreOfGravity, force, weightOf } from './body.js';
import type { Conditions, LiftRequest } from './request.js';

export type StageName = 'demould' | 'tilt' | 'transport' | 'site-tilt' | 'site';

export interface Stage extends Conditions {
  stage: StageName;
  /** The anchor is pulled sideways, as when it tilts a wall. */
  shear: boolean;
  /** All that the element must be lifted against, without the slings' factor. */
  totalKN: number;
  loadKN: number;
  /** The other anchor's load, where the two differ. */
  lesserKN?: number;
  /** Present when working was asked for. */
  step?: Step;
}

export interface Loads {
  weight: number;
  centre?: Point;
  stages: Stage[];
}

/** The printed factors are rounded either way, so the larger of the printed and the exact one is used. */
export function angleFactor(beta: number, steps?: Step[]): number {
  const { rows, source } = slingAngles();
  const printed = rows.findLast((row) => row.beta <= beta)?.z ?? 1;
  const value = Math.max(printed, 1 / Math.cos((beta * Math.PI) / 180));
  if (!steps) return value;
  const [name, numbers] = [
    phrase('lifting.sling-factor', { beta: num(beta) }),
    `max(1 / cos ${num(beta)}°, ${printed})`,
  ];
  steps.push(stepsIn('', source)(name, 'z = max(1 / cos β, printed z)', numbers, value));
  return value;
}

export function loadsOf(request: LiftRequest, steps?: Step[]): Loads {
  const { box, arms, bearing, demould, transport, site } = request;
  const weight = weightOf(request, steps);
  const centre = box && centreOfGravity(request, box, steps);
  const adhesion = request.demoulded ? adhesionOf(request, weight, steps) : undefined;
  const unequal = arms && Math.abs(arms[0] - arms[1]) > 0.5 ? arms : undefined;
  const share = unequal ? Math.max(...unequal) / (unequal[0] + unequal[1]) : 1 / bearing;
  // A wall pivots on its foot. The anchors carry half of it, or more when openings lift its centre of gravity.
  const raised = box && centre ? Math.max(0.5, centre.y / box.breadth) : 0.5;
  const factors = new Map<number, number>();

  const stage = (name: StageName, conditions: Conditions, shear: boolean): Stage => {
    const { beta, strength, dynamic } = conditions;
    const z = factors.get(beta) ?? angleFactor(beta, steps);
    factors.set(beta, z);
    const carried = shear ? weight * raised : weight;
    const stuck = name === 'demould' ? adhesion : undefined;
    const total = (stuck ? carried + stuck.value : carried * dynamic) * z;
    const totalKN = stuck ? weight + stuck.value : weight * dynamic;
    const result: Stage = { stage: name, beta, strength, dynamic, shear, totalKN, loadKN: total * share };
    if (unequal) result.lesserKN = total * (1 - share);
    if (!steps) return result;

    const part = raised === 0.5 ? ['/2', '/2'] : [' × y_G/H', ` × ${num(raised)}`];
    const [symbol, number] = shear ? [`F_G${part[0]}`, `${num(weight, 2)}${part[1]}`] : ['F_G', num(weight, 2)];
    const [left = 0, right = 0] = unequal ?? [];
    const load = stuck ? `(${symbol} + F_adh)` : `${symbol} × ψ_dyn`;
    const figures = stuck
      ? `(${number} + ${stuck.factors.map((f) => num(f, 2)).join(' × ')})`
      : `${number} × ${num(dynamic)}`;
    const shared = unequal ? `× ${metres(Math.max(left, right))} / ${metres(left + right)}` : `/ ${bearing}`;
    const equation = `${shear ? 'F_Q' : 'F_Z'} = ${load} × z ${unequal ? '× max(a, b) / (a + b)' : '/ n'}`;
    result.step = force(name, equation, `${figures} × ${num(z)} ${shared}`, result.loadKN);
    return result;
  };

  const tilted = request.raising === 'anchors';
  const stages: Stage[] = [];
  if (adhesion) stages.push(stage('demould', demould, tilted));
  if (tilted) stages.push(stage('tilt', demould, true));
  stages.push(stage('transport', transport, false));
  if (request.siteTilt) stages.push(stage('site-tilt', site, true));
  stages.push(stage('site', site, false));
  return { weight, centre, stages };
}
