/** A calculated lift, put into words. */

import type { Block, DesignView, Option, Suggestion } from '../../../core/index.js';
import {
  capital,
  kN,
  metres,
  named,
  num,
  orderOf,
  percent,
  phrase,
  revised,
  valuesOf,
  wordsFor,
} from '../../../core/index.js';
import { SYSTEMS, type System } from '../catalog/terwa.js';
import { type LiftResult, leastLoadGroup, passes, type Stage, type Verdict } from '../design/index.js';
import { LIFT_FIELDS, PLACINGS } from '../fields.js';
import { liftFigure } from '../figure.js';
import { dimensionQuestion } from '../request/element.js';
import { attemptLift, liftRemedies } from '../request/remedies.js';
import { ANY_PRODUCT } from '../request/resolve.js';
import type { LiftChanges, LiftInputs, LiftValues } from '../values.js';
import { conditions, slingLimits, warnings } from './cautions.js';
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
import { liftChecks, liftWorking, STAGE_WORDS } from './working.js';

function title({ request: { box, openings }, weight }: LiftResult, values: LiftValues): string {
  const size = box ? ` ${[box.length, box.breadth, box.depth].map(metres).join(' × ')} m` : '';
  const n = openings.length;
  const holes = n ? ` ${phrase(n > 1 ? 'lifting.with-openings' : 'lifting.with-opening', { n })}` : '';
  return `${capital(values.element ?? 'element')}${size}${holes} · ${kN(weight)}`;
}

function verdictText(result: LiftResult, stage: Stage, best: Verdict | undefined, only: Verdict | undefined): string {
  const { anchors, wanted, box } = result.request;
  const when = STAGE_WORDS[stage.stage].when;
  const shear = Math.max(0, ...result.stages.map((each) => (each.shear && !stage.shear ? each.loadKN : 0)));
  const load = phrase(shear ? 'lifting.load-and-shear' : 'lifting.load', {
    load: kN(stage.loadKN),
    when,
    shear: kN(shear),
  });
  if (best) {
    const fill = { anchors, product: named(best.product), used: percent(best.utilisation), when };
    return phrase(only ? 'lifting.passes' : 'lifting.use', fill);
  }
  if (only) return phrase('lifting.fails', { why: whyNot(only, result) });
  const name = wanted.name ?? wanted.system ?? '';
  if (box) return phrase(name ? 'lifting.none-named' : 'lifting.none', { name, load });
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
  if (!isBest) return { type: 'text', title: phrase('lifting.or', fill), lines: [summary] };
  const place = phrase('lifting.place', { positions: positionsText(verdict, result) });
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

function suggestions(inputs: LiftInputs, { request }: LiftResult, failing: System[], anyPasses: boolean): Suggestion[] {
  const attempt = (changes: LiftChanges): Verdict | undefined => attemptLift(revised(LIFT_FIELDS, inputs, changes));
  const suggest = (changes: LiftChanges, verdict: Verdict, say = wordsFor(LIFT_FIELDS, changes)): Suggestion => {
    const fill = { product: named(verdict.product), used: percent(verdict.utilisation) };
    return { say, changes, outcome: phrase('lifting.outcome', fill) };
  };
  const found = failing.flatMap((system, i) =>
    liftRemedies(inputs, request, system, i || anyPasses ? 1 : 3).map(({ changes, outcome }) =>
      // Where the other system's product would then come first, this one is asked for by name.
      suggest(attempt(changes)?.product === outcome.product ? changes : { ...changes, system }, outcome),
    ),
  );
  const { product, system, thread } = inputs.stated;
  const released: [unknown, string, LiftChanges][] = [
    [product ?? system ?? thread, 'any product', ANY_PRODUCT],
    [request.arms, 'propose positions', Object.fromEntries(PLACINGS.map((key) => [key, null]))],
  ];
  for (const [applies, say, changes] of anyPasses ? [] : released) {
    const verdict = applies ? attempt(changes) : undefined;
    if (verdict) found.unshift(suggest(changes, verdict, say));
  }
  return found;
}

export function liftView(inputs: LiftInputs, result: LiftResult): DesignView {
  const { request, stages, verdicts } = result;
  const values = valuesOf(inputs);
  const passing = verdicts.filter(passes);
  const [best] = passing;
  const only = request.wanted.name && verdicts.length === 1 ? verdicts[0] : undefined;
  const stage = best?.deciding?.stage ?? stages.reduce((a, b) => (b.loadKN > a.loadKN ? b : a));

  const systemOf = (verdict: Verdict): System => verdict.product.anchor.system;
  const [tried, passed] = [verdicts.map(systemOf), passing.map(systemOf)];
  const leaders = passing.filter((verdict, i) => passed.indexOf(systemOf(verdict)) === i);
  const failing = SYSTEMS.filter((system) => tried.includes(system) && !passed.includes(system));
  const question = request.box ? undefined : dimensionQuestion(values, request.shape);
  const reasons = only
    ? []
    : failing.flatMap((system) =>
        whyNone(system, result).map((why, i) => (i ? why : phrase('lifting.no-system', { system, why }))),
      );
  if (!request.box) reasons.push(phrase(question ? 'lifting.group-only' : 'lifting.group-no-table'));
  const { anchor, productNumber } = best?.product ?? {};
  return {
    kind: 'lift',
    element: (values.element ?? 'element').toLowerCase(),
    tags:
      anchor && productNumber ? [anchor.system, anchor.name.replace(/[-x]\d+$/, ''), anchor.name, productNumber] : [],
    title: title(result, values),
    answer: [verdictText(result, stage, best, only), ...(best || !request.box ? conditions(result, best) : [])].join(
      ' · ',
    ),
    verdict: best ? 'pass' : request.box ? 'fail' : 'open',
    deciding: { label: phrase('lifting.deciding', STAGE_WORDS[stage.stage]), loadKN: stage.loadKN },
    body: [loadTable(result, stage), ...leaders.map((verdict) => productBlock(verdict, result, verdict === best))],
    reasons,
    warnings: [...(best ? [slingLimits(result, values, best)] : []), ...warnings(result, values, leaders)],
    options: passing.map(option),
    suggestions: suggestions(inputs, result, failing, best !== undefined),
    question,
    inputs: shownInputs(inputs, request),
    checks: liftChecks(best ?? only),
    working: liftWorking(result, best ?? only),
    installation: best ? installation(best, result) : [],
    notChecked: phrase('lifting.not-checked'),
    figure: liftFigure(result, stage, best, values.spreader === true),
    order: orderOf(best?.product, request.anchors),
    json: {
      weightKN: result.weight,
      bearingAnchors: request.bearing,
      anchors: request.anchors,
      stages: stages.map(({ stage: name, loadKN, lesserKN }) => ({ stage: name, loadKN, lesserKN })),
    },
  };
}
