/** A calculated fixing, put into words. */

import {
  assumedInput,
  assumption,
  type Block,
  type Changes,
  type Check,
  capital,
  type DesignView,
  givenInputs,
  type Inputs,
  type KeyOf,
  kN,
  named,
  num,
  type Option,
  orderOf,
  percent,
  phrase,
  revised,
  type ShownInput,
  type Step,
  type Suggestion,
  tableBlock,
  textBlock,
  valuesOf,
} from '../../../core/index.js';
import {
  type BoltRequest,
  type BoltResult,
  type BoltVerdict,
  fixingReply,
  m2,
  type Optional,
} from '../../fixing/index.js';
import { BOLT_FIELDS, BOLT_LOADS, type BoltLoad, type BoltValues } from '../fields.js';
import { boltFigure } from '../figure.js';
import { attemptBolt, boltRemedies } from '../request/remedies.js';
import { loadFactor } from '../request/resolve.js';
import { failingCard, passingCard } from './card.js';

const { assumedConcrete, decidingMode, loadStep, roomNeeded, settingText, sums, washerText, whyNot } = fixingReply;

const LETTERS = { tension: 'N', shear: 'V', load: 'F' };

function loadText({ tension, shear, eitherWay }: BoltRequest): string {
  const fill = { tension: kN(tension), shear: kN(shear) };
  if (eitherWay) return phrase('bolts.load-either', fill);
  if (tension) return phrase(shear ? 'bolts.load-both' : 'bolts.load-tension', fill);
  return phrase(shear ? 'bolts.load-shear' : 'bolts.load-none', fill);
}

const loadName = (word: BoltLoad): string => phrase('fixing.Design', { word });

function loadSteps(values: BoltValues, { count }: BoltRequest): Step[] {
  const source = values.variable ? 'EN 1990, variable actions' : `${m2.SHEET}, 3.1`;
  const factoring = { source, gamma: loadFactor(values), times: values.each ? count : 1 };
  return BOLT_LOADS.flatMap((load) =>
    loadStep(values, load, {
      ...factoring,
      name: loadName(load),
      letter: LETTERS[load],
      symbol: `${LETTERS[load]}_Ed`,
    }),
  );
}

function shownInputs(inputs: Inputs<BoltValues>, request: BoltRequest, shown?: BoltVerdict): ShownInput[] {
  const values = valuesOf(inputs);
  const { count, tension, shear } = request;
  const factored = BOLT_LOADS.some((key) => key in values) || !(tension || shear);
  const applies: Optional<KeyOf<BoltValues>, boolean> = {
    spacing: count > 1,
    inRow: count > 1,
    variable: factored,
    barDiameter: values.barSpacing !== undefined,
  };

  const factor = loadFactor(values);
  return [
    ...givenInputs(BOLT_FIELDS, inputs, (key) => applies[key] !== false),
    ...(factored ? [assumption(phrase('fixing.Factor'), phrase('fixing.factor', { factor }))] : []),
    ...(values.bolts ? [] : [assumedInput(BOLT_FIELDS, 'bolts', 1)]),
    ...(count > 1 && values.each === undefined
      ? [assumedInput(BOLT_FIELDS, 'each', false, phrase('bolts.totals'))]
      : []),
    ...(count === 4 && values.inRow === undefined ? [assumedInput(BOLT_FIELDS, 'inRow', false)] : []),
    ...assumedConcrete(values, request, shown?.bolt),
    ...(values.fixture !== undefined ? [] : [assumption(BOLT_FIELDS.fixture.label, phrase('bolts.no-fixture'))]),
  ];
}

/** Beside `passing`, only the least change that lets a bolt from stock pass. */
function suggestions(
  inputs: Inputs<BoltValues>,
  request: BoltRequest,
  loaded: boolean,
  passing?: BoltVerdict,
): Suggestion[] {
  const outcome = ({ bolt, utilisation }: BoltVerdict): string =>
    phrase(loaded ? 'fixing.at' : 'bolts.fits', { product: named(bolt), used: percent(utilisation) });
  const offer = (say: string, changes: Changes<BoltValues>, proviso?: string): Suggestion[] => {
    const best = attemptBolt(revised(BOLT_FIELDS, inputs, changes));
    return best
      ? [{ say, changes, outcome: proviso ? phrase(proviso, { outcome: outcome(best) }) : outcome(best) }]
      : [];
  };
  const seeking = loaded && request.stock && !(passing && request.stock.includes(passing.bolt.designation));
  const kept = (seeking ? boltRemedies(inputs, request, true) : []).slice(0, 1).map(
    (each): Suggestion => ({
      ...each,
      outcome: phrase('stock.outcome', { outcome: outcome(each.outcome) }),
      stocked: true,
    }),
  );
  if (passing) return kept;
  const other = request.product ? offer('any product', { product: null }) : [];
  if (request.outdoor) return [...other, ...offer('indoors', { outdoor: false }, 'bolts.if-dry')];
  const remedies = boltRemedies(inputs, request).filter(({ say }) => say !== kept[0]?.say);
  return [...other, ...kept, ...remedies.map((each) => ({ ...each, outcome: outcome(each.outcome) }))];
}

function checkTable(title: string, checks: Check[]): Block[] {
  const worst = checks.find((check) => checks.every((other) => other.utilisation <= check.utilisation));
  const rows = checks.map((check) => ({
    label: check.label,
    detail: check.demand && phrase('fixing.of', { ...check }),
    value: percent(check.utilisation),
    flag: check === worst ? phrase('fixing.decides') : undefined,
  }));
  return tableBlock(rows, title);
}

/** A limit is rounded down, so that the figure shown can be relied on. */
const atMost = (value: number): string => kN(Math.floor(value * 100 + 1e-6) / 100);

function capacityBlocks({ bolt, tensionModes, shearModes, tension, shear }: BoltVerdict): Block[] {
  const rows = [...tensionModes, ...shearModes].map((mode) => ({
    label: capital(mode.name),
    detail: phrase(tensionModes.includes(mode) ? 'bolts.tension' : 'bolts.shear'),
    value: atMost(mode.kN),
    flag: mode === tension || mode === shear ? phrase('fixing.decides') : undefined,
  }));
  return tableBlock(rows, phrase('bolts.capacities', { bolt: bolt.designation }));
}

function verdictText({ passing: [best], failing }: BoltResult, request: BoltRequest, factor: number): string {
  const { count, product, outdoor, tension, shear } = request;
  const [load, loaded] = [loadText(request), tension || shear];
  if (outdoor) return phrase(loaded ? 'bolts.outdoor-load' : 'bolts.outdoor', { load });
  const [only] = failing;
  if (!best)
    return product && only && failing.length === 1
      ? phrase('fixing.fails', { why: whyNot(only, request) })
      : phrase('bolts.none-passes', { load });
  const fill = { count, bolt: named(best.bolt), used: percent(best.utilisation), mode: decidingMode(best) };
  if (loaded) return phrase(product ? 'bolts.passes' : 'bolts.use', fill);
  const limits = (by: number): string =>
    phrase('bolts.limits', { tension: atMost(best.tension.kN / by), shear: atMost(best.shear.kN / by) });
  return phrase('bolts.can-carry', { ...fill, unfactored: limits(factor), design: limits(1) });
}

function fixtureRow(fixture: string, { standOff, packing }: BoltRequest): DesignView['installation'][number] {
  const gap = standOff + packing;
  const under = gap ? phrase('bolts.fit-raised', { gap: num(gap) }) : phrase('bolts.fit-tight');
  return { label: phrase('bolts.head-fixture'), text: phrase('bolts.fit-fixture', { fixture, under }) };
}

export function boltView(inputs: Inputs<BoltValues>, request: BoltRequest, result: BoltResult): DesignView {
  const values = valuesOf(inputs);
  const { count, tension, shear } = request;
  const loaded = tension > 0 || shear > 0;
  const [best] = result.passing;
  const shown = m2.leading(result);
  const rated = shown?.misfit ? undefined : shown;
  const checks = rated ? fixingReply.checks(rated, request) : [];
  const steps = loadSteps(values, request);
  const thickest = ({ bolt }: BoltVerdict): string =>
    num(values.fixture ?? bolt.t_fix - request.standOff - request.packing);
  const relies = (verdict: BoltVerdict): string[] => [
    ...roomNeeded(verdict.bolt, request),
    ...(values.fixture === undefined ? [phrase('fixing.if-fixture', { most: thickest(verdict) })] : []),
  ];
  const option = (verdict: BoltVerdict): Option => ({
    designation: verdict.bolt.designation,
    productNumber: verdict.bolt.productNumber,
    changes: { product: verdict.bolt.designation },
    utilisation: verdict.utilisation,
    detail: [decidingMode(verdict), settingText(verdict.bolt.size), ...relies(verdict)].join(' · '),
  });
  const options = loaded ? result.passing.map(option) : [];
  const fitting = ({ bolt }: BoltVerdict): string =>
    phrase('bolts.fitting', { setting: capital(settingText(bolt.size)), washer: washerText(bolt), t_fix: bolt.t_fix });
  const deciding = shear && (!tension || (rated && rated.betaV > rated.betaN)) ? 'shear' : 'tension';
  const others = options
    .slice(1)
    .map((each) => `${each.designation} ${percent(each.utilisation)}`)
    .join(', ');
  const view: DesignView = {
    kind: 'bolt',
    element: 'bolt',
    tags: best ? [...best.bolt.names, best.bolt.productNumber] : [],
    title: phrase(count === 1 ? 'bolts.title' : 'bolts.title-group', { count, load: loadText(request) }),
    answer: [
      verdictText(result, request, loadFactor(values)),
      ...(best ? [phrase('fixing.if-sound', request.concrete), ...relies(best)] : []),
    ].join(' · '),
    verdict: !best ? 'fail' : loaded ? 'pass' : 'open',
    deciding: loaded ? { label: loadName(deciding), loadKN: request[deciding] } : undefined,
    body: [
      ...textBlock(sums(steps)),
      ...(!rated
        ? []
        : loaded
          ? checkTable(phrase(best ? 'bolts.checks' : 'bolts.nearest', { bolt: rated.bolt.designation }), checks)
          : capacityBlocks(rated)),
      ...textBlock([...(best ? [fitting(best)] : []), ...(others ? [phrase('bolts.also', { others })] : [])]),
    ],
    reasons:
      best || (request.product && result.failing.length === 1)
        ? []
        : result.failing.map((verdict) => whyNot(verdict, request)),
    warnings: fixingReply.warnings(shown, request),
    options,
    suggestions: suggestions(inputs, request, loaded, best),
    inputs: shownInputs(inputs, request, shown),
    checks,
    working: [
      ...(steps.length ? [{ title: phrase('bolts.loads'), steps }] : []),
      ...(rated ? fixingReply.working(rated, request) : []),
    ],
    installation: best ? [...fixingReply.installation(best.bolt, request), fixtureRow(thickest(best), request)] : [],
    notChecked: phrase('bolts.not-checked'),
    figure: shown && boltFigure(shown, request, best !== undefined),
    order: orderOf(loaded ? best?.bolt : undefined, count),
    json: {
      bolts: count,
      tensionKN: tension,
      shearKN: shear,
      tensionResistanceKN: rated?.tension.kN,
      shearResistanceKN: rated?.shear.kN,
    },
  };
  return { ...view, card: best ? passingCard(view, values, request, best) : failingCard(view, values, request, shown) };
}
