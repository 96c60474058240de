/** A calculated lift, put into words. */

import { type Inputs, type Values, valuesOf } from '../../../core/inputs.js';
import { revised } from '../../../core/remedies.js';
import type { Block } from '../../../core/reply/document.js';
import { capital, kN, metres, named, percent } from '../../../core/reply/format.js';
import type { DesignView, Option, Suggestion } from '../../../core/reply/view.js';
import { num } from '../../../core/step.js';
import { SYSTEMS, type System } from '../catalog/terwa.js';
import { type LiftResult, leastLoadGroup, passes, type Verdict } from '../design/design.js';
import type { Stage } from '../design/loads.js';
import { LIFT_FIELDS } from '../fields.js';
import { dimensionQuestion } from '../request/element.js';
import { attemptLift, liftRemedies } from '../request/remedies.js';
import { conditions, warnings } from './cautions.js';
import { liftFigure } from './figure.js';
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
import { whyNone, whyNot } from './reasons.js';
import { STAGE_WORDS } from './stages.js';
import { liftChecks, liftWorking } from './working.js';

function title({ request: { box, openings }, weight }: LiftResult, values: Values): string {
  const size = box ? ` ${[box.length, box.breadth, box.depth].map(metres).join(' × ')} m` : '';
  const holes = openings.length ? ` with ${openings.length} opening${openings.length > 1 ? 's' : ''}` : '';
  return `${capital(String(values.element ?? 'element'))}${size}${holes} · ${kN(weight)}`;
}

function verdictText(result: LiftResult, stage: Stage, best: Verdict | undefined, only: Verdict | undefined): string {
  const { anchors, wanted, box } = result.request;
  const when = STAGE_WORDS[stage.stage].when;
  const shear = Math.max(0, ...result.stages.map((each) => (each.shear && !stage.shear ? each.loadKN : 0)));
  const load = `${kN(stage.loadKN)} per anchor ${when}${shear ? `, and ${kN(shear)} of shear to tilt it` : ''}`;
  if (best)
    return `${only ? 'Passes:' : 'Use'} ${anchors} × ${named(best.product)} · ${percent(best.utilisation)} ${when}`;
  if (only) return `Does not pass: ${whyNot(only, result)}`;
  const narrowed = wanted.name ?? wanted.system;
  if (box) return narrowed ? `No ${narrowed} passes: ${load}` : `No anchor passes: ${load}. Do not lift it like this`;
  const group = leastLoadGroup(result);
  return `No product chosen: ${load} ${group ? `needs at least load group ${group} kN` : 'is beyond every load group'}`;
}

function loadTable({ stages }: LiftResult, deciding: Stage): Block {
  const rows = stages.map((stage) => ({
    label: `${STAGE_WORDS[stage.stage].label}${stage.shear ? ' (shear)' : ''}`,
    detail: stage.step?.numbers ?? '',
    value: stage.lesserKN === undefined ? kN(stage.loadKN) : `${num(stage.loadKN, 2)} and ${kN(stage.lesserKN)}`,
    flag: stage === deciding ? 'decides' : undefined,
  }));
  return { type: 'table', title: 'Load on each anchor', rows };
}

function productBlock(verdict: Verdict, result: LiftResult, isBest: boolean): Block {
  const { product } = verdict;
  const summary = `${capacityText(verdict)} · ${FINISH_WORDS[product.finish]} · ${coupling(verdict)}`;
  if (!isBest)
    return { type: 'text', title: `Or ${named(product)} · ${percent(verdict.utilisation)}`, lines: [summary] };
  const lines = [
    summary,
    capital(room(verdict)),
    capital(reinforcement(verdict, result)),
    `Place at ${positionsText(verdict, result)}`,
  ];
  return {
    type: 'text',
    title: `${product.anchor.system === 'HBB' ? 'Socket' : 'T-slot'} ${product.designation}`,
    lines,
  };
}

function option(verdict: Verdict): Option {
  const { designation, productNumber } = verdict.product;
  const extras = `${verdict.rating.reinforced ? ' · edge bars and stirrups' : ''}${verdict.deciding?.restored ? ' · restored cell' : ''}`;
  return {
    designation,
    productNumber,
    utilisation: verdict.utilisation,
    detail: `${capacityText(verdict)} · ${room(verdict)}${extras}`,
  };
}

function suggestions(inputs: Inputs, { request }: LiftResult, failing: System[], anyPasses: boolean): Suggestion[] {
  const outcome = (verdict: Verdict): string => `${named(verdict.product)} at ${percent(verdict.utilisation)}`;
  const most = anyPasses ? 1 : 3;
  const found = failing.flatMap((system, i) =>
    liftRemedies(inputs, request, system, i ? 1 : most).map((remedy) => ({
      // Where the other system's product would then come first, this one is asked for by name.
      say:
        attemptLift(revised(LIFT_FIELDS, inputs, remedy.changes))?.product === remedy.outcome.product
          ? remedy.say
          : `${remedy.say}, ${system}`,
      outcome: outcome(remedy.outcome),
    })),
  );
  const { product, system, thread } = inputs.stated;
  const released: [boolean, string, string[]][] = [
    [Boolean(product ?? system ?? thread), 'any product', ['product', 'system', 'thread']],
    [Boolean(request.arms), 'propose positions', ['armA', 'armB', 'positions', 'endDistance', 'spacing']],
  ];
  for (const [applies, say, keys] of anyPasses ? [] : released) {
    const verdict =
      applies && attemptLift(revised(LIFT_FIELDS, inputs, Object.fromEntries(keys.map((key) => [key, null]))));
    if (verdict) found.unshift({ say, outcome: outcome(verdict) });
  }
  return found;
}

export function liftView(inputs: Inputs, result: LiftResult): DesignView {
  const { request, stages, verdicts } = result;
  const values = valuesOf(inputs);
  const passing = verdicts.filter(passes);
  const [best] = passing;
  const only = request.wanted.name && verdicts.length === 1 ? verdicts[0] : undefined;
  const stage = best?.deciding?.stage ?? stages.reduce((a, b) => (b.loadKN > a.loadKN ? b : a));

  const systems = SYSTEMS.filter((system) => verdicts.some((verdict) => verdict.product.anchor.system === system));
  const leaders = passing.filter(
    (verdict) => verdict === passing.find((other) => other.product.anchor.system === verdict.product.anchor.system),
  );
  const failing = systems.filter((system) => !leaders.some((verdict) => verdict.product.anchor.system === system));
  const question = request.box ? undefined : dimensionQuestion(values, request.shape);
  const reasons = only
    ? []
    : failing.flatMap((system) => whyNone(system, result).map((why, i) => (i ? why : `No ${system}: ${why}`)));
  if (!request.box) {
    const next = question
      ? ''
      : ' The tables cover solid slabs, walls, beams and double-Ts; for this element, ask Terwa, or give one of those with its size.';
    reasons.push(`A load group is not a capacity: that depends on the concrete round the anchor.${next}`);
  }
  const { anchor, designation, productNumber } = best?.product ?? {};
  return {
    kind: 'lift',
    element: String(values.element ?? 'element').toLowerCase(),
    tags:
      anchor && productNumber ? [anchor.system, anchor.name.replace(/[-x]\d+$/, ''), anchor.name, productNumber] : [],
    title: title(result, values),
    answer: [verdictText(result, stage, best, only), ...(best || !request.box ? conditions(result, best) : [])].join(
      ' · ',
    ),
    verdict: best ? 'pass' : request.box ? 'fail' : 'open',
    deciding: { label: `Load per anchor ${STAGE_WORDS[stage.stage].when}`, loadKN: stage.loadKN },
    body: [loadTable(result, stage), ...leaders.map((verdict) => productBlock(verdict, result, verdict === best))],
    reasons,
    warnings: warnings(result, values, leaders),
    options: passing.map(option),
    suggestions: suggestions(inputs, result, failing, best !== undefined),
    question,
    inputs: shownInputs(inputs, request),
    checks: liftChecks(best ?? only),
    working: liftWorking(result, best ?? only),
    installation: best ? installation(best, result) : [],
    notChecked: "the element's own bending and cracking, the slings and the crane",
    figure: liftFigure(result, stage, best, values.spreader === true),
    order: designation && productNumber ? [{ productNumber, designation, quantity: request.anchors }] : [],
    json: {
      weightKN: result.weight,
      bearingAnchors: request.bearing,
      anchors: request.anchors,
      stages: stages.map(({ stage: name, loadKN, lesserKN }) => ({ stage: name, loadKN, lesserKN })),
    },
  };
}
