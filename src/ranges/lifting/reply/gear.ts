/** The slings, the chain and the hook in words, and their working. */
import { num, phrase, type Step, stepsIn } from '../../../core/index.js';
import { chains } from '../catalog/chains.js';
import { headroomFor, type LiftResult, legLength, type Overload } from '../design/index.js';
import { KN_A_TONNE } from '../fields.js';
import { STAGE_WORDS } from './working.js';

/** Up to the next tenth. */
export const tenths = (value: number): string => (Math.ceil(value * 10 - 1e-6) / 10).toFixed(1);

const degrees = (beta: number): string => num(Math.ceil(beta * 10 - 1e-6) / 10);

interface Angle {
  beta: string;
  /** Empty when every stage has this angle. */
  when: string;
  length?: string;
  headroom?: string;
}

function anglesOf({ stages, slings: { reach } }: LiftResult): Angle[] {
  const betas = [...new Set(stages.map(({ beta }) => beta))];
  return betas.map((beta) => {
    const atPlant = stages.every((stage) => (stage.beta === beta) !== stage.stage.startsWith('site'));
    const whens = atPlant
      ? [phrase('lifting.at-plant')]
      : stages.filter((stage) => stage.beta === beta).map(({ stage }) => STAGE_WORDS[stage].when);
    const when = betas.length > 1 ? ` ${whens.join(` ${phrase('lifting.and')} `)}` : '';
    const legs = reach &&
      beta > 0 && {
        length: tenths(legLength(reach, beta) / 1000),
        headroom: tenths(headroomFor(reach, beta) / 1000),
      };
    return { beta: degrees(beta), when, ...legs };
  });
}

/** The sling angles that the loads assume, and the legs that keep to them from one hook. */
export const slingLimits = (result: LiftResult): string =>
  anglesOf(result)
    .map((angle) =>
      phrase(angle.length ? 'lifting.least-legs' : angle.beta === '0' ? 'lifting.plumb-only' : 'lifting.sling-angle', {
        ...angle,
      }),
    )
    .join(' ');

export const slingConditions = (result: LiftResult): string[] =>
  anglesOf(result).map((angle) =>
    phrase(angle.length ? 'lifting.if-legs' : angle.beta === '0' ? 'lifting.if-plumb' : 'lifting.if-angle', {
      ...angle,
    }),
  );

export function couplingOf({ lift }: LiftResult, many = false): string | undefined {
  const anchor = lift?.verdict.product.anchor;
  if (!anchor) return undefined;
  if (anchor.system === 'T-slot')
    return phrase(many ? 'lifting.clutches' : 'lifting.a-clutch', { tonnes: anchor.details.clutch / KN_A_TONNE });
  const tilted = lift.verdict.rating.capacities.some(({ stage }) => stage.shear);
  const ids = tilted ? ['lifting.a-swivel', 'lifting.swivels'] : ['lifting.a-loop', 'lifting.loops'];
  return phrase(ids[Number(many)] ?? '', { ...anchor });
}

/** Which rigging is meant, where plain legs from one hook are not. */
export function rigText({ slings: { rig }, request: { anchors, bearing } }: LiftResult): string | undefined {
  if (rig === 'sheaves') return phrase('lifting.rig-sheaves');
  if (rig === 'spreader') return phrase('lifting.rig-spreader');
  if (rig !== 'slung-pairs') return undefined;
  const pairs = Math.floor(anchors / 2);
  return phrase(pairs > 2 && bearing > 4 ? 'lifting.rig-equalised' : 'lifting.rig-pairs', { pairs });
}

export function gearText(result: LiftResult): string {
  const { slings, request } = result;
  const chain = slings.chain
    ? phrase('lifting.chain', { size: slings.chain })
    : phrase('lifting.no-chain', { leg: tenths(slings.legT) });
  const gear = [couplingOf(result, request.anchors > 1), chain].filter(Boolean).join(` ${phrase('lifting.and')} `);
  const hook = phrase(request.spreader ? 'lifting.hook-and-beam' : 'lifting.hook', { tonnes: tenths(slings.hookT) });
  return phrase('lifting.lift-with', { gear, hook });
}

const OVERLOADS = { crane: 'lifting.crane-over', 'site-crane': 'lifting.site-crane-over', sling: 'lifting.sling-over' };

export const overloadText = ({ gear, ratedT, loadT }: Overload): string =>
  phrase(OVERLOADS[gear], { rated: num(ratedT), load: tenths(loadT) });

export function gearSteps({ slings, stages, weight, request }: LiftResult): Step[] {
  const { hookT, legT, slingT, legs, reach, length, headroom, chain } = slings;
  const [tonnes, lengths] = [stepsIn('t', 'Statics'), stepsIn('mm', 'Geometry')];
  const stuck = stages.find(({ stage }) => stage === 'demould');
  const most = Math.max(...stages.map(({ loadKN }) => loadKN));
  const beta = num(Math.min(...stages.map((stage) => stage.beta)), 2);
  const steps = [
    tonnes(
      phrase('lifting.Hook'),
      stuck ? 'm_hook = (F_G + F_adh) / 9.81' : 'm_hook = F_G / 9.81',
      `${num(stuck?.totalKN ?? weight, 2)} / 9.81`,
      hookT,
    ),
    tonnes(phrase('lifting.Leg'), 'm_leg = F_Z / 9.81', `${num(most, 2)} / 9.81`, legT),
  ];
  if (request.spreader)
    steps.push(
      tonnes(
        phrase('lifting.each-sling', { legs }),
        'm_sling = m_hook × its share',
        `${num(hookT, 2)} × ${num(slingT / hookT)}`,
        slingT,
      ),
    );
  if (reach) steps.push(lengths(phrase('lifting.Reach'), 'r', '', Math.round(reach)));
  if (reach && length && headroom)
    steps.push(
      lengths(
        phrase('lifting.Least-leg'),
        'l = r / sin β',
        `${num(reach, 0)} / sin ${beta}°`,
        Math.ceil(length - 1e-6),
      ),
      lengths(
        phrase('lifting.Headroom'),
        'h = r / tan β',
        `${num(reach, 0)} / tan ${beta}°`,
        Math.ceil(headroom - 1e-6),
      ),
    );
  if (chain) steps.push(stepsIn('mm', chains().source)(phrase('lifting.least-chain', { legs }), 'd', '', chain));
  return steps;
}
