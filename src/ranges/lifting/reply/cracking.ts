/** The cracking screen in words, and its working. */
import { num, phrase, type Step, stepsIn, TOLERANCE } from '../../../core/index.js';
import { type Bending, barArea, cracks, crushingMoment, effectiveDepth, type Lift, type Way } from '../design/index.js';
import { STAGE_WORDS } from './working.js';

const WAYS: Record<Way, string> = {
  along: phrase('lifting.way-along'),
  across: phrase('lifting.way-across'),
  up: phrase('lifting.way-up'),
  edge: phrase('lifting.way-edge'),
};

/** A tilted wall bends out of its plane, so it has no top and bottom face. */
function faceOf({ way, peak }: Bending): string {
  if (way === 'up' || way === 'edge')
    return phrase(peak.face === 'bottom' ? 'lifting.mould-face' : 'lifting.upper-face');
  return phrase(peak.face === 'bottom' ? 'lifting.bottom-face' : 'lifting.top-face');
}

export const crackingShare = ({ utilisation }: Bending): string => `${Math.ceil(100 * (utilisation - TOLERANCE))}%`;

const fillOf = (bending: Bending) => ({
  moment: num(Math.ceil(bending.momentKNm * 10) / 10),
  way: WAYS[bending.way],
  face: faceOf(bending),
  when: STAGE_WORDS[bending.stage.stage].when,
  bars: 10 * Math.ceil(barArea(bending) / 10),
  share: crackingShare(bending),
});

/** The check that needs most bars in each way and face that cracks. */
function cracked(checks: Bending[]): Bending[] {
  const worst = checks.filter(cracks).sort((a, b) => barArea(b) - barArea(a));
  const own = worst.filter((a, i) => worst.findIndex((b) => b.way === a.way && b.peak.face === a.peak.face) === i);
  return own.sort((a, b) => b.utilisation - a.utilisation);
}

/** For the answer. Undefined when it is within the limit. */
export function mayCrackText({ bending }: Lift, element: string): string | undefined {
  const needs = cracked(bending).map((each) => phrase('lifting.needs-bars', fillOf(each)));
  return needs.length ? phrase('lifting.may-crack', { element, needs: needs.join('; ') }) : undefined;
}

export const breaksText = (bending: Bending, element: string): string =>
  phrase('lifting.breaks', { ...fillOf(bending), element, most: num(crushingMoment(bending), 1) });

export const crackingText = ({ bending: [deciding] }: Lift, element: string): string =>
  deciding ? phrase('lifting.of-cracking', { element, share: crackingShare(deciding) }) : '';

const STATICS = 'Statics of the plain section';
const CODE = 'EN 1992-1-1, table 3.1';

function loadSum({ stage, way, loadKN }: Bending): [string, string] {
  const whole = stage.stage === 'demould' ? '(F_G + F_adh)' : 'F_G × ψ_dyn';
  const total = num(stage.totalKN, 2);
  if (way === 'edge') return [`F = ${whole} / 2`, `${total} / 2`];
  if (way === 'across') return [`F = ${whole} × the line's share`, `${total} × ${num(loadKN / stage.totalKN)}`];
  return [`F = ${whole.replace(/[()]/g, '')}`, ''];
}

/** Sagging is the supports' moment less the load's, both taken from the left of the section. */
function momentSum({ stage, way, loadKN, peak, even, momentKNm }: Bending): [string, string] {
  const [load, m] = [num(loadKN, 2), (length: number): string => num(length / 1000)];
  if (way === 'up') return ['M = F × H / 8', `${load} × ${m(8 * peak.moment)} / 8`];
  const push = (loadKN * peak.push) / 1000;
  const [term, figures] =
    push > 0
      ? [' + (F/2) tan β × e', ` + ${num(loadKN / 2, 2)} × tan ${num(stage.beta, 1)}° × ${m(peak.slice.lever)}`]
      : ['', ''];
  const ordered = (held: string, own: string): string =>
    !held ? own : peak.face === 'bottom' ? `${held} − ${own}` : `${own} − ${held}`;
  if (!even)
    return [`M = ${ordered('Σ R (x − x_R)', 'Σ w (x − x_w)')}${term}`, figures && num(momentKNm - push, 2) + figures];
  const held = even.supports
    .filter(({ at }) => at < peak.at)
    .map(({ at, share }) => `${num(loadKN * share, 2)} × ${m(peak.at - at)}`);
  const sum = held.length > 1 ? `(${held.join(' + ')})` : held.join('');
  return [
    `M = ${ordered(sum && 'Σ R (x − x_R)', 'F x² / (2 L)')}${term}`,
    ordered(sum, `${load} × ${m(peak.at)}² / (2 × ${m(even.span)})`) + figures,
  ];
}

function modulusSum({ peak: { slice } }: Bending): [string, string] {
  const plain = Math.abs((slice.width * slice.depth ** 2) / 6 / slice.modulus - 1) < 1e-6;
  return plain ? ['W = b h² / 6', `${num(slice.width, 0)} × ${num(slice.depth, 0)}² / 6`] : ['W = I / y_max', ''];
}

function stepsOf(bending: Bending): Step[] {
  const { stage, loadKN, peak, momentKNm, stressMPa, limitMPa } = bending;
  const fill = { ...fillOf(bending), stage: STAGE_WORDS[stage.stage].label, at: Math.round(peak.at) };
  const modulus = num(peak.slice.modulus / 1e6);
  const cube = num(Math.min(60, stage.strength), 2);
  const bars = `1.35 × ${num(momentKNm, 2)} × 10⁶ / (0.9 × ${num(effectiveDepth(bending), 0)} × 435)`;
  return [
    stepsIn('kN', STATICS)(phrase('lifting.bending-load', fill), ...loadSum(bending), loadKN),
    stepsIn('kNm', STATICS)(phrase('lifting.moment', fill), ...momentSum(bending), momentKNm),
    stepsIn('× 10⁶ mm³', 'Geometry')(phrase('lifting.modulus'), ...modulusSum(bending), peak.slice.modulus / 1e6),
    stepsIn('MPa', STATICS)(phrase('lifting.stress'), 'σ = M / W', `${num(momentKNm, 2)} / ${modulus}`, stressMPa),
    stepsIn('MPa', CODE)(
      phrase('lifting.limit'),
      'f_ctk = 0.21 (0.8 f_cube)^(2/3)',
      `0.21 × (0.8 × ${cube})^(2/3)`,
      limitMPa,
    ),
    ...(cracks(bending)
      ? [
          stepsIn('mm²', STATICS)(
            phrase('lifting.bars-for', fill),
            'A_s = 1.35 M / (0.9 d × 435)',
            bars,
            barArea(bending),
          ),
        ]
      : []),
  ];
}

/** The deciding check and any that crack in full, then every check as a share of its limit. */
export function crackingSteps({ bending }: Lift): Step[] {
  const shares = bending.map((each) => {
    const name = `${STAGE_WORDS[each.stage.stage].label}, ${WAYS[each.way]}`;
    return stepsIn('', STATICS)(
      name,
      'η = σ / f_ctk',
      `${num(each.stressMPa)} / ${num(each.limitMPa)}`,
      each.utilisation,
    );
  });
  return [...[...new Set([...bending.slice(0, 1), ...cracked(bending)])].flatMap(stepsOf), ...shares];
}
