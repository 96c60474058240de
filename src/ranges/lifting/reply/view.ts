/** A calculated lift, put into words. */

import type { Block, DesignView, Option } from '../../../core/index.js';
import { capital, kN, metres, named, num, orderOf, percent, phrase, valuesOf } from '../../../core/index.js';
import { SYSTEMS, type System } from '../catalog/terwa.js';
import { type LiftResult, leastLoadGroup, passes, type Stage, type Verdict } from '../design/index.js';
import { KN_A_TONNE } from '../fields.js';
import { liftFigure } from '../figure.js';
import { dimensionQuestion } from '../request/element.js';
import { mayCrack } from '../request/plans.js';
import { solidOf } from '../request/solids.js';
import type { LiftInputs, LiftValues } from '../values.js';
import { liftCard } from './card.js';
import { conditions, warnings } from './cautions.js';
import { breaksText, crackingSteps, crackingText, mayCrackText } from './cracking.js';
import { gearSteps, overloadText, slingLimits } from './gear.js';
import { shownInputs } from './inputs.js';
import {
  capacityText,
  coupling,
  FINISH_WORDS,
  installation,
  positionsText,
  reinforcement,
  room,
} from './installation.js';
import { liftJson } from './json.js';
import { whyNone, whyNot } from './reasons.js';
import { type Advice, otherAdvice, planAdvice } from './suggestions.js';
import { liftChecks, liftWorking, STAGE_WORDS } from './working.js';

function title({ request: { box, openings, round }, weight }: LiftResult, values: LiftValues): string {
  const sides = box ? [box.length, ...(round ? [] : [box.breadth]), box.depth].map(metres).join(' × ') : '';
  const size = box ? ` ${round ? 'Ø' : ''}${sides} m` : '';
  const n = openings.length;
  const holes = n ? ` ${phrase(n > 1 ? 'lifting.with-openings' : 'lifting.with-opening', { n })}` : '';
  return `${capital(values.element ?? 'element')}${size}${holes} · ${num(weight / KN_A_TONNE, 2)} t (${kN(weight)})`;
}

function loadText({ stages }: LiftResult, stage: Stage): string {
  const shear = Math.max(0, ...stages.map((each) => (each.shear && !stage.shear ? each.loadKN : 0)));
  const fill = { load: kN(stage.loadKN), when: STAGE_WORDS[stage.stage].when, shear: kN(shear) };
  return phrase(shear ? 'lifting.load-and-shear' : 'lifting.load', fill);
}

/** What fails the lift, whatever the anchors carry. */
function stopText({ overload, broken }: LiftResult, element: string): string | undefined {
  return overload ? overloadText(overload) : broken && breaksText(broken, element);
}

function failText(
  result: LiftResult,
  load: string,
  stop: string | undefined,
  only: Verdict | undefined,
  ours: boolean,
): string {
  const { wanted, box } = result.request;
  if (stop) return phrase(ours ? 'lifting.stopped-as-assumed' : 'lifting.stopped', { why: stop });
  if (only) return phrase('lifting.fails', { why: whyNot(only, result) });
  const name = wanted.name ?? wanted.system ?? '';
  if (box)
    return phrase(name ? 'lifting.none-named' : ours ? 'lifting.none-as-assumed' : 'lifting.none', { name, load });
  const group = leastLoadGroup(result) ?? 0;
  return phrase(group ? 'lifting.least-group' : 'lifting.no-group', { load, group });
}

function loadTable({ stages }: LiftResult, deciding: Stage): Block {
  const rows = stages.map((stage) => ({
    label: stage.shear ? phrase('lifting.in-shear', STAGE_WORDS[stage.stage]) : STAGE_WORDS[stage.stage].label,
    detail: stage.step?.numbers ?? '',
    value:
      stage.lesserKN === undefined
        ? kN(stage.loadKN)
        : phrase('lifting.both', { a: num(stage.loadKN, 2), b: kN(stage.lesserKN) }),
    flag: stage === deciding ? phrase('lifting.decides') : undefined,
  }));
  return { type: 'table', title: phrase('lifting.loads'), rows };
}

function productBlock(verdict: Verdict, result: LiftResult, isBest: boolean): Block {
  const { product } = verdict;
  const summary = `${capacityText(verdict)} · ${FINISH_WORDS[product.finish]} · ${coupling(verdict)}`;
  const fill = { product: named(product), used: percent(verdict.utilisation) };
  if (!isBest || !result.lift) return { type: 'text', title: phrase('lifting.or', fill), lines: [summary] };
  const place = phrase('lifting.place', { positions: positionsText(result.lift, result) });
  const lines = [summary, capital(room(verdict)), capital(reinforcement(verdict, result)), place];
  const id = product.anchor.system === 'HBB' ? 'lifting.socket' : 'lifting.t-slot';
  return { type: 'text', title: phrase(id, { designation: product.designation }), lines };
}

function option(verdict: Verdict): Option {
  const { product, rating, deciding, utilisation } = verdict;
  const parts = [capacityText(verdict), room(verdict)];
  if (rating.reinforced) parts.push(phrase('lifting.stirrups'));
  if (deciding?.restored) parts.push(phrase('lifting.restored'));
  const { designation, productNumber, anchor, finish } = product;
  const changes = { product: anchor.name, ...(designation !== anchor.name && { finish }) };
  return { designation, productNumber, utilisation, changes, detail: parts.join(' · ') };
}

const systemOf = (verdict: Verdict): System => verdict.product.anchor.system;
const NO_ADVICE: Advice = { suggestions: [], lead: [], ours: false, others: [] };

function reasonsOf(result: LiftResult, failing: System[], asked: boolean): string[] {
  if (!result.request.box) return [phrase(asked ? 'lifting.group-only' : 'lifting.group-no-table')];
  return failing.flatMap((system) =>
    whyNone(system, result).map((why, i) => (i ? why : phrase('lifting.no-system', { system, why }))),
  );
}

export function liftView(inputs: LiftInputs, result: LiftResult, brief = false): DesignView {
  const { request, stages, verdicts } = result;
  const values = valuesOf(inputs);
  const element = values.element ?? 'element';
  const stop = stopText(result, element);
  const lift = stop ? undefined : result.lift;
  const best = lift?.verdict;
  const passing = stop ? [] : verdicts.filter(passes);
  const only = request.wanted.name && verdicts.length === 1 ? verdicts[0] : undefined;
  const stage = best?.deciding?.stage ?? stages.reduce((a, b) => (b.loadKN > a.loadKN ? b : a));

  const passed = verdicts.filter(passes).map(systemOf);
  const offered = passing.filter((verdict, i) => passed.indexOf(systemOf(verdict)) === i);
  const failing = SYSTEMS.filter(
    (system) => !passed.includes(system) && verdicts.some((each) => systemOf(each) === system),
  );
  const question = request.box ? undefined : dimensionQuestion(values, request.shape);
  const sound = lift && !mayCrack(lift);
  const advice =
    !request.box || (sound && brief)
      ? NO_ADVICE
      : sound
        ? otherAdvice(inputs, result, failing)
        : planAdvice(inputs, result, lift !== undefined);
  const verdict = best
    ? phrase(only ? 'lifting.passes' : 'lifting.use', {
        anchors: request.anchors,
        product: named(best.product),
        used: percent(best.utilisation),
        when: STAGE_WORDS[stage.stage].when,
      })
    : failText(result, loadText(result, stage), stop, only, advice.ours);
  const provisos = best || (!request.box && !stop) ? conditions(result, values, best) : [];
  const screened = lift ? [crackingText(lift, element)] : [];
  const shown = shownInputs(inputs, request);
  const { anchor, productNumber } = best?.product ?? {};
  const solid = solidOf(values);
  return {
    kind: 'lift',
    element: request.round ? 'slab' : element.toLowerCase(),
    tags:
      anchor && productNumber ? [anchor.system, anchor.name.replace(/[-x]\d+$/, ''), anchor.name, productNumber] : [],
    title: title(result, values),
    answer: [verdict, ...provisos, lift && mayCrackText(lift, element)].filter(Boolean).join(' · '),
    verdict: best ? 'pass' : request.box || stop ? 'fail' : 'open',
    deciding: { label: phrase('lifting.deciding', STAGE_WORDS[stage.stage]), loadKN: stage.loadKN },
    card: liftCard(result, {
      deciding: stage,
      offered,
      advice,
      inputs: shown,
      cautions: [...screened, ...warnings(result, values, offered.slice(0, 1))],
    }),
    body: [loadTable(result, stage), ...offered.map((each) => productBlock(each, result, each === best))],
    reasons: only || (stop && result.lift) ? [] : reasonsOf(result, failing, question !== undefined),
    warnings: [...(best ? [slingLimits(result)] : []), ...screened, ...warnings(result, values, offered)],
    options: passing.map(option),
    blameless: result.overload && verdicts.filter(passes).map(({ product }) => product.designation),
    suggestions: advice.suggestions,
    question,
    inputs: shown,
    checks: liftChecks(result.lift?.verdict ?? only),
    working: [
      ...liftWorking(
        result,
        result.lift?.verdict ?? only,
        solid
          ? [...(values.volume ? [] : [solid.volume]), ...(values.area || !request.demoulded ? [] : [solid.area])]
          : [],
      ),
      ...(result.lift ? [{ title: phrase('lifting.cracking'), steps: crackingSteps(result.lift) }] : []),
      { title: phrase('lifting.gear'), steps: gearSteps(result) },
    ],
    installation: lift ? installation(lift, result) : [],
    notChecked: phrase(result.lift ? 'lifting.not-checked' : 'lifting.not-screened'),
    figure: liftFigure(result, stage, lift),
    order: orderOf(best?.product, request.anchors),
    json: liftJson(result),
  };
}
