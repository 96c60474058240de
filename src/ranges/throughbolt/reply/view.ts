/** A calculated fixing, put into words. */

import { type Inputs, type Values, valuesOf } from '../../../core/inputs.js';
import { revised } from '../../../core/remedies.js';
import { textBlock } from '../../../core/reply/design.js';
import type { Block } from '../../../core/reply/document.js';
import { capital, kN, named, percent } from '../../../core/reply/format.js';
import { assumedInput, givenInputs } from '../../../core/reply/inputs.js';
import type { DesignView, Option, ShownInput, Suggestion } from '../../../core/reply/view.js';
import { num, type Step } from '../../../core/step.js';
import { prompt } from '../../../prompts.js';
import { type BoltResult, type BoltVerdict, leading } from '../../fixing/design.js';
import type { BoltRequest } from '../../fixing/request.js';
import { SHEET } from '../../fixing/resistance.js';
import {
  assumedConcrete,
  boltInstallation,
  boltWarnings,
  conditions,
  decidingMode,
  outcomeText,
  settingText,
  washerText,
  whyNot,
} from '../../fixing/words.js';
import { boltChecks, boltWorking, checkTable } from '../../fixing/working.js';
import { BOLT_FIELDS, designKey, numberIn } from '../fields.js';
import type { BoltFigure } from '../figure.js';
import { attemptBolt, boltRemedies } from '../request/remedies.js';
import { designLoad, loadFactor } from '../request/resolve.js';

const LOADS = [
  ['tension', 'N'],
  ['shear', 'V'],
  ['load', 'F'],
] as const;

function loadText({ tension, shear, eitherWay }: BoltRequest): string {
  if (eitherWay) return `design load ${kN(tension)}, as tension or as shear`;
  const parts = [...(tension ? [`tension ${kN(tension)}`] : []), ...(shear ? [`shear ${kN(shear)}`] : [])];
  return parts.length ? `design ${parts.join(', ')}` : 'no load given';
}

function loadSteps(values: Values, { count }: BoltRequest): Step[] {
  const [factor, times] = [loadFactor(values), values.each === true ? count : 1];
  return LOADS.flatMap(([key, letter]): Step[] => {
    const service = numberIn(values, key);
    const given = service ?? numberIn(values, designKey(key));
    if (!given) return [];
    const parts = [...(times > 1 ? [['n', times] as const] : []), ...(service ? [['γ_F', factor] as const] : [])];
    const sum = parts.length && {
      formula: [...parts.map(([symbol]) => symbol), letter].join(' × '),
      numbers: [...parts.map(([, value]) => value), num(given)].join(' × '),
    };
    const source = !service ? 'As given' : values.variable ? 'EN 1990, variable actions' : `${SHEET}, 3.1`;
    return [
      {
        name: `Design ${key}`,
        symbol: `${letter}_Ed`,
        ...sum,
        value: times * designLoad(values, key, factor),
        unit: 'kN',
        source,
      },
    ];
  });
}

function shownInputs(inputs: Inputs, values: Values, request: BoltRequest, shown?: BoltVerdict): ShownInput[] {
  const { count, tension, shear } = request;
  const factored = LOADS.some(([key]) => key in values) || !(tension || shear);
  const unused = [
    ...(count === 1 ? ['spacing', 'inRow'] : []),
    ...(factored ? [] : ['variable']),
    ...('barSpacing' in values ? [] : ['barDiameter']),
  ];
  const assumed = (label: string, text: string): ShownInput => ({ label, text, origin: 'assumed' });
  return [
    ...givenInputs(BOLT_FIELDS, inputs, (key) => !unused.includes(key)),
    ...(factored ? [assumed('Load factor', `load factor ${loadFactor(values)}`)] : []),
    ...('bolts' in values ? [] : [assumedInput(BOLT_FIELDS, 'bolts', 1)]),
    ...(count > 1 && !('each' in values)
      ? [assumedInput(BOLT_FIELDS, 'each', false, 'loads are totals, through the centre')]
      : []),
    ...(count === 4 && !('inRow' in values) ? [assumedInput(BOLT_FIELDS, 'inRow', false)] : []),
    ...assumedConcrete(BOLT_FIELDS, values, request, shown?.bolt),
    ...('fixture' in values ? [] : [assumed('Fixture thickness', 'no fixture thickness')]),
  ];
}

function suggestions(inputs: Inputs, request: BoltRequest, loaded: boolean): Suggestion[] {
  const outcome = (verdict: BoltVerdict): string => (loaded ? outcomeText(verdict) : `${named(verdict.bolt)} fits`);
  const other = request.product && attemptBolt(revised(BOLT_FIELDS, inputs, { product: null }));
  const indoors = request.outdoor && attemptBolt(revised(BOLT_FIELDS, inputs, { outdoor: false }));
  return [
    ...(other ? [{ say: 'any product', outcome: outcome(other) }] : []),
    ...(indoors ? [{ say: 'indoors', outcome: `${outcome(indoors)}, only if the fixing really stays dry` }] : []),
    ...(request.outdoor ? [] : boltRemedies(inputs, request)).map((remedy) => ({
      say: remedy.say,
      outcome: outcome(remedy.outcome),
    })),
  ];
}

/** A limit is rounded down, so that the figure shown can be relied on. */
const atMost = (value: number): string => kN(Math.floor(value * 100 + 1e-6) / 100);

function capacityBlocks({ bolt, tensionModes, shearModes, tension, shear }: BoltVerdict): Block[] {
  const rows = [...tensionModes, ...shearModes].map((mode) => ({
    label: capital(mode.name),
    detail: tensionModes.includes(mode) ? 'tension' : 'shear',
    value: atMost(mode.kN),
    flag: mode === tension || mode === shear ? 'decides' : undefined,
  }));
  return [{ type: 'table', title: `Design resistance with ${bolt.designation}`, rows }];
}

function verdictText({ passing: [best], failing }: BoltResult, request: BoltRequest, factor: number): string {
  const { count, product, outdoor, tension, shear } = request;
  if (outdoor)
    return `No m2 is offered: ${prompt('bolts.outdoor').text.replace(/^T/, 't')}. Choose another anchor${tension || shear ? ` for ${loadText(request)}` : ''}`;
  const [only] = failing;
  if (!best)
    return product && only && failing.length === 1
      ? `Does not pass: ${whyNot(only, request)}`
      : `No m2 passes for ${loadText(request)}`;
  const bolts = `${count} × ${named(best.bolt)}`;
  if (tension || shear)
    return `${product ? 'Passes:' : 'Use'} ${bolts} · ${percent(best.utilisation)} (${decidingMode(best)})`;
  const limits = (by: number): string =>
    `${atMost(best.tension.kN / by)} tension or ${atMost(best.shear.kN / by)} shear`;
  return `${bolts} can carry ${limits(factor)} unfactored, not both at once (design: ${limits(1)})`;
}

function figure({ bolt }: BoltVerdict, request: BoltRequest, passes: boolean): BoltFigure {
  const { count, spacing, edges, thickness = bolt.size.h_min, fixture, standOff, packing, tension, shear } = request;
  const { designation, diameter, h_ef: embedment, size } = bolt;
  return {
    type: 'bolt',
    count,
    spacing: spacing || undefined,
    edges,
    thickness,
    fixture,
    gap: standOff + packing,
    tensionKN: tension,
    shearKN: shear,
    bolt: { designation, diameter, embedment, holeDepth: size.hole_depth, passes },
  };
}

export function boltView(inputs: Inputs, request: BoltRequest, result: BoltResult): DesignView {
  const values = valuesOf(inputs);
  const { count, tension, shear } = request;
  const loaded = tension > 0 || shear > 0;
  const [best] = result.passing;
  const shown = leading(result);
  const rated = shown?.misfit ? undefined : shown;
  const checks = rated ? boltChecks(rated, request) : [];
  const steps = loadSteps(values, request);
  const relies = ({ bolt }: BoltVerdict): string[] => conditions(bolt, request, 'fixture' in values);
  const option = (verdict: BoltVerdict): Option => ({
    designation: verdict.bolt.designation,
    productNumber: verdict.bolt.productNumber,
    utilisation: verdict.utilisation,
    detail: [decidingMode(verdict), settingText(verdict.bolt.size), ...relies(verdict)].join(' · '),
  });
  const options = loaded ? result.passing.map(option) : [];
  const factoring = steps.flatMap(({ name, numbers, value }) =>
    numbers ? [`${name} = ${numbers} = ${kN(value)}`] : [],
  );
  const fitting =
    best && `${capital(settingText(best.bolt.size))} · ${washerText(best.bolt)} · clamps up to ${best.bolt.t_fix}`;
  const others = options.slice(1).map((each) => `${each.designation} ${percent(each.utilisation)}`);
  return {
    kind: 'bolt',
    element: 'bolt',
    tags: best ? [...best.bolt.names, best.bolt.productNumber] : [],
    title: `${count === 1 ? 'Throughbolt' : `${count} throughbolts`} · ${loadText(request)}`,
    answer: [
      verdictText(result, request, loadFactor(values)),
      ...(best ? [`non-cracked ${request.concrete.name}, dry interior`, ...relies(best)] : []),
    ].join(' · '),
    verdict: !best ? 'fail' : loaded ? 'pass' : 'open',
    deciding: !loaded
      ? undefined
      : shear && (!tension || (rated && rated.betaV > rated.betaN))
        ? { label: 'Design shear', loadKN: shear }
        : { label: 'Design tension', loadKN: tension },
    body: [
      ...textBlock(factoring),
      ...(rated && !loaded
        ? capacityBlocks(rated)
        : checkTable(`${best ? 'Checks of' : 'Nearest:'} ${rated?.bolt.designation}`, checks)),
      ...textBlock([
        ...(fitting ? [fitting] : []),
        ...(others.length ? [`Also passing, each with its own conditions: ${others.join(', ')}`] : []),
      ]),
    ],
    reasons:
      best || (request.product && result.failing.length === 1)
        ? []
        : result.failing.map((verdict) => whyNot(verdict, request)),
    warnings: boltWarnings(shown, request),
    options,
    suggestions: best ? [] : suggestions(inputs, request, loaded),
    inputs: shownInputs(inputs, values, request, shown),
    checks,
    working: [
      ...(steps.length ? [{ title: 'Design loads', steps }] : []),
      ...(rated ? boltWorking(rated, request) : []),
    ],
    installation: best ? boltInstallation(best.bolt) : [],
    notChecked: 'the fixture itself, and how the concrete member carries the load on',
    figure: shown && figure(shown, request, best !== undefined),
    order:
      best && loaded
        ? [{ productNumber: best.bolt.productNumber, designation: best.bolt.designation, quantity: count }]
        : [],
    json: {
      bolts: count,
      tensionKN: tension,
      shearKN: shear,
      tensionResistanceKN: rated?.tension.kN,
      shearResistanceKN: rated?.shear.kN,
    },
  };
}
