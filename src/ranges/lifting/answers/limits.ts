/** The question turned round: how far one input may go with these anchors where they are. Each is solved with the real check. */
import { type Answers, furthest, isDoubt, kN, num, phrase, revised, valuesOf } from '../../../core/index.js';
import {
  cracks,
  edgeDistance,
  type Lift,
  leastSpacing,
  legLength,
  loadsOf,
  MAX_BETA,
  MIN_STRENGTH,
  NO_LIMITS,
  screen,
} from '../design/index.js';
import { KN_A_TONNE, LIFT_FIELDS } from '../fields.js';
import { tenths } from '../reply/gear.js';
import { barsOf } from '../reply/installation.js';
import { attemptLift, mayCrack } from '../request/plans.js';
import { resolveLift } from '../request/resolve.js';
import { LEG_KEYS } from '../request/slings.js';
import { SCOPES } from '../request/staged.js';
import type { LiftChanges, LiftValues } from '../values.js';
import { type Given, ofLift } from './given.js';

const [HEAVIEST, STRONGEST, THICKNESS_STEP] = [5000, 60, 5];

const tried = ({ inputs }: Given, changes: LiftChanges): Lift | undefined => attemptLift(inputs, changes)?.lift;

function heaviest(lift: Lift, given: Given): string {
  const { weight } = given.result;
  const at = (load: number): Lift | undefined => tried(given, { weight: load });
  const most = furthest(weight, HEAVIEST, 0.1, (load) => at(load) !== undefined);
  const whole = mayCrack(lift) ? 0 : furthest(weight, most, 0.1, (load) => at(load)?.bending.some(cracks) === false);
  const tonnes = (load: number): string => num(Math.floor((100 * load) / KN_A_TONNE + 1e-6) / 100);
  const fill = { tonnes: tonnes(most), most: kN(most), now: tonnes(weight), product: lift.verdict.product.designation };
  const cracking = whole
    ? phrase('lift-answers.cracks-above', { tonnes: tonnes(whole) })
    : phrase('lift-answers.cracks-now');
  return [phrase('lift-answers.most', fill), ...(whole < most ? [cracking] : [])].join(' ');
}

function leastStrength(lift: Lift, given: Given): string {
  const { demould, transport, site } = given.result.request;
  const at = (strength: number): LiftChanges => ({ 'strength.plant': strength, 'strength.site': site.strength });
  const designed = Math.max(demould.strength, transport.strength);
  const anchors = furthest(designed, MIN_STRENGTH, 1, (strength) => tried(given, at(strength)) !== undefined);
  const isWhole = (strength: number): boolean => {
    const request = resolveLift(revised(LIFT_FIELDS, given.inputs, at(strength)));
    const checks = isDoubt(request) ? undefined : screen(request, loadsOf(request), lift.positions);
    return checks?.every((check) => check.stage.stage.startsWith('site') || !cracks(check)) ?? false;
  };
  const element = isWhole(STRONGEST) ? furthest(STRONGEST, MIN_STRENGTH, 1, isWhole) : undefined;
  const fill = {
    anchors: num(anchors),
    element,
    both: num(Math.max(anchors, element ?? 0)),
    designed: num(demould.strength, 2),
  };
  return [
    phrase(element ? 'lift-answers.strength' : 'lift-answers.strength-cracks', fill),
    ...(site.strength > demould.strength ? [phrase('lift-answers.on-site', { strength: num(site.strength, 2) })] : []),
    phrase('lift-answers.cubes'),
  ].join(' ');
}

const NO_ANGLES: LiftChanges = Object.fromEntries(
  [...Object.keys(SCOPES).map((scope) => `beta.${scope}`), ...LEG_KEYS].map((key) => [key, null]),
);

function flattest(lift: Lift, given: Given): string {
  const { result } = given;
  const betas = result.stages.map(({ beta }) => beta);
  // Plumb legs imply a spreader, which stays when they are not.
  const kept = result.request.spreader ? { spreader: true } : {};
  const at = (beta: number): Lift | undefined => tried(given, { ...NO_ANGLES, ...kept, beta });
  const beta = furthest(Math.min(...betas), MAX_BETA, 1, (angle) => at(angle) !== undefined);
  const there = at(beta) ?? lift;
  const own = barsOf(lift.verdict, result).map(({ text }) => text);
  const more = barsOf(there.verdict, result).filter(({ text }) => !own.includes(text));
  const { reach } = lift.slings;
  const designed = [...new Set(betas.map((each) => `${num(each, 1)}°`))].join(` ${phrase('lifting.and')} `);
  return [
    phrase('lift-answers.flattest', { beta: num(beta, 1), designed }),
    ...(reach && beta ? [phrase('lift-answers.legs-then', { length: tenths(legLength(reach, beta) / 1000) })] : []),
    ...(more.length ? [phrase('lift-answers.only-with', { bars: more.map(({ text }) => text).join(' · ') })] : []),
    ...(mayCrack(there) ? [phrase('lift-answers.cracks-then')] : []),
  ].join(' ');
}

/** A thinner element is lighter but reads a lower row, so what passes need not be one run. This stops at the first gap. */
function thinnest(lift: Lift, given: Given): string | undefined {
  const { shape } = given.result.request;
  const key = shape === 'beam' ? 'width' : 'thickness';
  const designed = valuesOf(given.inputs)[key];
  if (!designed || shape === 'double-t') return undefined;
  let [least, there] = [designed, lift];
  for (let size = THICKNESS_STEP * (Math.ceil(designed / THICKNESS_STEP) - 1); size > 0; size -= THICKNESS_STEP) {
    const thinner = tried(given, { [key]: size, ...(shape === 'beam' && { placed: null }) });
    if (!thinner) break;
    [least, there] = [size, thinner];
  }
  const fill = { product: lift.verdict.product.designation, least: num(least), designed: num(designed), key };
  return [phrase('lift-answers.thinnest', fill), ...(mayCrack(there) ? [phrase('lift-answers.cracks-then')] : [])].join(
    ' ',
  );
}

function room(way: 'edge' | 'spacing') {
  return ofLift(({ verdict, positions }, { result: { request, centre } }) => {
    if (!request.box || !centre) return undefined;
    const ground = { request, box: request.box, centre, room: NO_LIMITS };
    const has =
      way === 'edge'
        ? Math.min(...positions.map((point) => edgeDistance(ground, point)))
        : leastSpacing(ground, positions);
    const id =
      way === 'spacing' ? 'lift-answers.spacing' : request.shape === 'slab' ? 'lift-answers.edge' : 'lift-answers.end';
    const fill = { product: verdict.product.designation, least: Math.ceil(verdict.rating[way]), has: Math.floor(has) };
    return Number.isFinite(has) ? { text: phrase(id, fill), source: verdict.deciding?.source } : undefined;
  });
}

export const LIMITS: Answers<LiftValues>['design'] = {
  most: ofLift(heaviest),
  strength: ofLift(leastStrength),
  age: ofLift((lift, given) => `${phrase('lift-answers.no-age')} ${leastStrength(lift, given)}`),
  angle: ofLift(flattest),
  thickness: ofLift(thinnest),
  edge: room('edge'),
  spacing: room('spacing'),
};
