/** Answers that read a figure off a lift. */
import { type Answers, kN, num, percent, phrase, valuesOf } from '../../../core/index.js';
import { adhesionOf, angleFactor, cracks, type LiftResult, type Stage } from '../design/index.js';
import { KN_A_TONNE } from '../fields.js';
import { crackingText, mayCrackText } from '../reply/cracking.js';
import { couplingOf, rigText, slingLimits, tenths } from '../reply/gear.js';
import { FINISH_WORDS, positionsText, reinforcement } from '../reply/installation.js';
import { STAGE_WORDS } from '../reply/working.js';
import type { LiftValues } from '../values.js';
import { ofLift, ofLoads } from './given.js';
import { ROWS } from './tables.js';

const sentences = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');

/** "1.3", or where the stages differ, "2.5 in transport, 1.3 on site". */
function byStage(stages: Stage[], figure: (stage: Stage) => string): string {
  const all = stages.map(figure);
  return new Set(all).size === 1
    ? (all[0] ?? '')
    : stages.map(({ stage }, i) => `${all[i]} ${STAGE_WORDS[stage].when}`).join(', ');
}

function loadText({ stages, slings }: LiftResult): string {
  const list = stages.map(({ stage, loadKN, shear }) =>
    phrase(shear ? 'lift-answers.shear-at' : 'lift-answers.load-at', { load: kN(loadKN), ...STAGE_WORDS[stage] }),
  );
  return phrase('lift-answers.load', { list: list.join(', '), leg: tenths(slings.legT) });
}

function hookText({ slings, request }: LiftResult): string {
  const fill = { plant: tenths(slings.hookT), site: tenths(slings.siteHookT) };
  const stuck = fill.plant !== fill.site;
  return sentences(
    phrase(stuck ? 'lift-answers.hook-stuck' : 'lift-answers.hook', fill),
    request.spreader && phrase('lift-answers.add-spreader'),
    phrase('lift-answers.chart'),
  );
}

const legsText = (result: LiftResult): string =>
  sentences(slingLimits(result), result.request.spreader && phrase('lift-answers.under-spreader'));

function riggingText(result: LiftResult): string {
  const { anchors, bearing, spreader } = result.request;
  const shared = phrase(anchors > bearing ? 'lift-answers.some-bear' : 'lift-answers.all-bear', { anchors, bearing });
  const rig = rigText(result) ?? phrase('lift-answers.plain-legs');
  return sentences(spreader && phrase('lift-answers.needs-spreader'), rig, shared, slingLimits(result));
}

const RAISING = {
  anchors: 'lift-answers.tilted',
  table: 'lift-answers.off-table',
  upright: 'lift-answers.cast-upright',
  'upright-opened': 'lift-answers.cast-upright',
};

export const FIGURES: Answers<LiftValues>['design'] = {
  weight: ofLoads(({ result: { weight, request } }) =>
    phrase(request.weight === undefined ? 'lift-answers.weight' : 'lift-answers.stated-weight', {
      tonnes: num(weight / KN_A_TONNE, 2),
      weight: kN(weight),
      volume: num(weight / request.density, 2),
      density: request.density,
    }),
  ),
  density: ofLoads(({ result: { request } }) =>
    request.weight === undefined ? phrase('lift-answers.density', { density: request.density }) : undefined,
  ),
  decides: ofLift(({ verdict: { deciding, product, utilisation } }, { view }) => {
    const stage = deciding?.stage;
    if (!deciding || !stage) return undefined;
    const fill = {
      ...STAGE_WORDS[stage.stage],
      load: kN(stage.loadKN),
      capacity: kN(deciding.capacityKN),
      strength: deciding.strength,
      used: percent(utilisation),
      product: product.designation,
      numbers: stage.step?.numbers,
    };
    const why = view.options[0]?.json?.inStock
      ? 'lift-answers.stocked'
      : view.options.length > 1
        ? 'lift-answers.smallest'
        : 'lift-answers.only';
    return sentences(
      phrase('lift-answers.decides', fill),
      phrase(stage.stage === 'demould' ? 'lift-answers.sum-stuck' : 'lift-answers.sum-moving', fill),
      !view.inputs.some(({ key }) => key === 'product') && phrase(why),
    );
  }),
  units: ofLoads(({ result }) =>
    phrase('lift-answers.in-tonnes', {
      tonnes: num(result.weight / KN_A_TONNE, 2),
      weight: kN(result.weight),
      load: loadText(result),
    }),
  ),
  load: ofLoads(({ result }) => loadText(result)),
  hook: ofLoads(({ result }) => hookText(result)),
  'sling-length': ofLift((_, { result }) => legsText(result)),
  headroom: ofLift((_, { result }) => legsText(result)),
  chain: ofLoads(({ result: { slings } }) =>
    phrase(slings.chain ? 'lift-answers.chain' : 'lift-answers.no-chain', {
      size: slings.chain,
      legs: slings.legs,
      leg: tenths(slings.legT),
      sling: tenths(slings.slingT),
    }),
  ),
  rigging: ofLift((_, { result }) => riggingText(result)),
  positions: ofLift((lift, { result }) => phrase('lift-answers.positions', { places: positionsText(lift, result) })),
  centre: ofLoads(({ result: { centre, request } }) => {
    if (!centre) return undefined;
    const fill = { x: Math.round(centre.x), y: Math.round(centre.y) };
    return sentences(
      phrase(request.shape === 'wall' ? 'lift-answers.centre-up' : 'lift-answers.centre', fill),
      request.shape === 'slab' && request.anchors <= 2 && phrase('lift-answers.can-tip'),
    );
  }),
  count: ofLift(({ verdict }, { result: { request } }) =>
    phrase('lift-answers.count', { ...request, product: verdict.product.designation }),
  ),
  cracking: ofLift((lift, { inputs, view }) => {
    const element = valuesOf(inputs).element ?? 'element';
    const warning = mayCrackText(lift, element);
    return lift.bending.some(cracks)
      ? sentences(phrase('lift-answers.anchors-hold', { warning }), ...(view.card?.lead ?? []))
      : sentences(crackingText(lift, element), phrase('lift-answers.no-promise'));
  }),
  bars: ofLift(({ verdict }, { result }) => ({
    text: phrase('lift-answers.bars', { product: verdict.product.designation, bars: reinforcement(verdict, result) }),
    source: verdict.deciding?.source,
  })),
  clutch: ofLift(({ verdict }, { result }) =>
    verdict.product.anchor.system === 'HBB'
      ? phrase('lift-answers.coupling', { product: verdict.product.designation, coupling: couplingOf(result, true) })
      : ROWS.clutch([verdict.product.anchor]),
  ),
  recess: ofLift(({ verdict }) => ROWS.recess([verdict.product.anchor])),
  depth: ofLift(({ verdict }) => ROWS.depth([verdict.product.anchor])),
  size: ofLift(({ verdict }) => ROWS.size([verdict.product.anchor])),
  finish: ofLift(({ verdict: { product } }) =>
    sentences(
      phrase('lift-answers.finish', { product: product.designation, finish: FINISH_WORDS[product.finish] }),
      ROWS.finish([product.anchor])?.text,
    ),
  ),
  adhesion: ofLoads(({ result: { request, weight }, view }) => {
    if (!request.demoulded) return undefined;
    const { value } = adhesionOf(request, weight);
    const mould = view.inputs.find(({ key }) => key === 'formwork' || key === 'adhesion');
    if (!mould) return phrase('lift-answers.wedges', { load: kN(value) });
    const origin = phrase(mould.origin === 'assumed' ? 'lift-answers.assumed' : 'lift-answers.given');
    return phrase('lift-answers.adhesion', { load: kN(value), mould: mould.text, rate: request.adhesion, origin });
  }),
  dynamic: ofLoads(({ result: { stages } }) =>
    phrase('lift-answers.dynamic', {
      factor: byStage(
        stages.filter(({ stage }) => stage !== 'demould'),
        ({ dynamic }) => num(dynamic),
      ),
    }),
  ),
  'sling-factor': ofLoads(({ result: { stages } }) =>
    phrase('lift-answers.z', {
      factor: byStage(stages, ({ beta }) => `${num(angleFactor(beta), 2)} (β ${num(beta, 1)}°)`),
    }),
  ),
  tilting: ofLift((_, { result: { request } }) =>
    request.raising
      ? sentences(
          phrase(RAISING[request.raising]),
          phrase(request.siteTilt ? 'lift-answers.tilted-on-site' : 'lift-answers.stays-upright'),
        )
      : phrase('lift-answers.level-only'),
  ),
};
