/** What is said of a bolt, whether it holds a plate or a timber connector. */

import type { Fields, Values } from '../../core/inputs.js';
import { kN, named, percent } from '../../core/reply/format.js';
import { assumedInput } from '../../core/reply/inputs.js';
import type { DesignView, ShownInput } from '../../core/reply/view.js';
import { num } from '../../core/step.js';
import { prompt } from '../../prompts.js';
import { cubeStrength } from '../throughbolt/request/resolve.js';
import { type BoltSize, isShallow, type RatedBolt } from './catalog.js';
import type { BoltVerdict } from './design.js';
import { type BoltRequest, grip } from './request.js';
import { edgeReach } from './resistance.js';

export const settingText = ({ diameter, hole_depth, torque, spanner, clearance }: BoltSize): string =>
  `drill Ø${diameter} × ${hole_depth} deep · torque ${torque} Nm · spanner ${spanner} · clearance hole Ø${clearance}`;

export function roomText({ c_min, s_for_c, s_min, c_for_s }: BoltSize): string {
  const first = `edge ≥ ${c_min} with spacing ≥ ${s_for_c}`;
  return c_min === c_for_s ? first : `${first}, or spacing ≥ ${s_min} with edge ≥ ${c_for_s}`;
}

export const washerText = ({ family }: { family: string }): string =>
  family === 'm2-C' ? 'big washer (DIN 9021)' : 'plain washer (DIN 125A)';

export function decidingMode({ tension, shear, betaN, betaV, interaction = 0 }: BoltVerdict): string {
  if (interaction > Math.max(betaN, betaV)) return `${tension.name} and ${shear.name} together`;
  return betaN >= betaV ? tension.name : shear.name;
}

export const outcomeText = (verdict: BoltVerdict): string =>
  `${named(verdict.bolt)} at ${percent(verdict.utilisation)}`;

export function whyNot(verdict: BoltVerdict, request: BoltRequest): string {
  const { bolt, misfit, betaN, betaV, tension, shear } = verdict;
  const { size, designation } = bolt;
  const [edge] = request.edges;
  if (misfit === 'grip') return `${designation} clamps at most ${bolt.t_fix} mm, not ${num(grip(request))}`;
  if (misfit === 'thickness') return `${designation} needs concrete ${size.h_min} mm thick, not ${request.thickness}`;
  if (misfit === 'edge') return `${designation} needs an edge distance of ${size.c_min} mm, not ${edge}`;
  if (misfit === 'layout')
    return `${designation} needs ${edge ? roomText(size) : `a spacing of ${size.s_min} mm`}, not spacing ${request.spacing}${edge ? ` with edge ${edge}` : ''}`;
  const loads = [
    ...(betaN ? [`${kN(request.tension)} tension of ${kN(tension.kN)}`] : []),
    ...(betaV ? [`${kN(request.shear)} shear of ${kN(shear.kN)}`] : []),
  ];
  return `${designation} is at ${percent(verdict.utilisation)} (${decidingMode(verdict)}): ${loads.join(', ')}`;
}

const reachOf = (size: BoltSize, { tension, shear }: BoltRequest): number => edgeReach(size, shear > 0 || !tension);

/** What the figures rely on and nobody said. */
export function conditions({ size, t_fix }: RatedBolt, request: BoltRequest, knowsFixture: boolean): string[] {
  const { thickness, edges, count } = request;
  return [
    ...(thickness ? [] : [`concrete ≥ ${size.h_min} thick`]),
    ...(edges.length === 2 ? ['edges at a corner'] : []),
    ...(count === 2 && edges.length ? [`pair along the ${edges.length === 2 ? 'nearer ' : ''}edge`] : []),
    `no ${edges.length ? 'other ' : ''}edge within ${reachOf(size, request)}`,
    ...(knowsFixture ? [] : [`fixture ≤ ${num(t_fix - grip(request))}`]),
  ];
}

export function assumedConcrete(fields: Fields, values: Values, request: BoltRequest, bolt?: RatedBolt): ShownInput[] {
  const plain = (label: string, text: string): ShownInput => ({ label, text, origin: 'assumed' });
  const { concrete, edges, count, thickness } = request;
  const assumed: ShownInput[] = [];
  if (cubeStrength(values) === undefined) assumed.push(assumedInput(fields, 'concreteClass', concrete.name));
  else if (values.concreteClass !== concrete.name) assumed.push(plain('Rated class', `rated as ${concrete.name}`));
  if (values.uncracked === undefined) assumed.push(assumedInput(fields, 'uncracked', true));
  if (values.outdoor === undefined && !request.outdoor)
    assumed.push(assumedInput(fields, 'outdoor', false, 'dry interior'));
  if (!bolt) return assumed;
  if (!thickness) assumed.push(plain('Concrete thickness', `concrete at least ${bolt.size.h_min} mm thick`));
  assumed.push(
    plain(
      edges.length ? 'Other edges' : 'Edge distance',
      `no ${edges.length ? 'other ' : ''}edge within ${reachOf(bolt.size, request)} mm`,
    ),
  );
  if (edges.length === 2) assumed.push(plain('Corner', 'the two edges meet at a corner'));
  if (count === 2 && edges.length) assumed.push(plain('Pair', 'pair along the nearest edge'));
  if (values.barSpacing === undefined && values.closeBars === undefined)
    assumed.push(assumedInput(fields, 'closeBars', false, 'bars not closer than 150 mm'));
  return assumed;
}

export function boltWarnings(verdict: BoltVerdict | undefined, request: BoltRequest): string[] {
  const ids = ['approval'];
  if (request.eitherWay) ids.push('either-way');
  if (verdict && !verdict.misfit) {
    const { bolt, shear } = verdict;
    if (request.edges.length && (request.shear || !request.tension))
      ids.push(shear.name.endsWith('edge') ? 'edge-shear' : 'edge-shear-source');
    if (isShallow(bolt)) ids.push('shallow');
    if (request.bigWasher && bolt.family === 'm2' && !request.product) ids.push('plain-washer');
  }
  if (verdict?.bolt.diameter === 20 && grip(request)) ids.push('short-grip');
  return ids.map((id) => prompt(`bolts.${id}`).text);
}

export function boltInstallation(bolt: RatedBolt): DesignView['installation'] {
  const { size } = bolt;
  return [
    { label: 'Bolt', text: `${named(bolt)}, ${bolt.coating}, ${washerText(bolt)}, clamps up to ${bolt.t_fix} mm` },
    { label: 'Drilling', text: `Hammer-drill Ø${size.diameter} × ${size.hole_depth} mm deep, and clean the hole` },
    {
      label: 'Setting',
      text: `Torque ${size.torque} Nm, spanner ${size.spanner} mm, effective depth ${size.h_ef} mm. Set it only once`,
    },
    { label: 'Clearance hole', text: `Ø${size.clearance} mm at most` },
    { label: 'Room', text: `Concrete ≥ ${size.h_min} mm thick; ${roomText(size)}` },
  ];
}
