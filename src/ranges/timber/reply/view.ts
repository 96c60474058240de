/** A calculated timber connection, put into words. */

import { type Doubt, question } from '../../../core/doubt.js';
import { type Inputs, type Values, valuesOf } from '../../../core/inputs.js';
import { textBlock } from '../../../core/reply/design.js';
import type { Block } from '../../../core/reply/document.js';
import { capital, kN, percent } from '../../../core/reply/format.js';
import type { DesignView, Option, Suggestion } from '../../../core/reply/view.js';
import { prompt } from '../../../prompts.js';
import { boltInstallation, boltWarnings, settingText } from '../../fixing/words.js';
import { textIn } from '../../throughbolt/fields.js';
import type { Passing, Rated, TimberResult, Unrated } from '../design/design.js';
import type { TimberRequest } from '../design/request.js';
import type { LoadPathFigure } from '../figure.js';
import { anchorageRemedies, attemptTimber, connectorRemedies } from '../request/remedies.js';
import { USUAL_GRADE } from '../request/resolve.js';
import { shownInputs } from './inputs.js';
import { anchorageReasons, anchorageText, boltOf, fastenerText, type Link, loadPath, weakestLink } from './path.js';
import { boltLoadSteps, loadSteps, timberChecks, timberWorking } from './working.js';

function whyNot(verdict: Rated | Unrated, request: TimberRequest): string {
  const name = verdict.connector.designation;
  if (!('misfit' in verdict)) {
    const over = verdict.limits.filter(({ demand, capacity }) => demand > capacity);
    const figures = (over.length ? over : verdict.limits).map(
      (limit) =>
        `${limit.name.replace(/^[NS](?=[a-z])/, (c) => c.toLowerCase())} ${kN(limit.demand)} of ${kN(limit.capacity)}`,
    );
    return `${name} with ${fastenerText(verdict)} is at ${percent(verdict.utilisation)}: ${figures.join(', ')}${over.length ? '' : ', acting together'}`;
  }
  switch (verdict.misfit) {
    case 'fastener':
      return `${name} takes only ${verdict.needs}, or longer`;
    case 'too-few':
      return `${name} needs ${verdict.needs} fasteners each, not ${request.fasteners.count}`;
    case 'offset':
      return `${name} is rated with this flange up to an offset of ${verdict.needs}, not ${request.eccentricity}`;
    case 'hole':
      return `${name} is made with ${verdict.needs}, not Ø${request.hole}`;
    case 'outside':
      return `${name} is rated across a purlin only for ${verdict.needs} mm`;
    case 'base-plate':
      return `${name} has no rating with a base plate`;
    case 'zebra':
      return `${name} has no rating with ZEBRA screws ${request.zebra} in a 40 mm flange`;
    case 'member':
      return `${name} is rated only on a column, for F1`;
    case 'slotted':
      return `${name} with a slotted hole (LL) has no rating for F4 or F5`;
  }
}

function fittings(rated: Rated): string[] {
  const { flange, footing } = rated;
  return [
    fastenerText(rated),
    ...(flange && flange.name !== 'storey'
      ? [`${flange.name} flange${flange.e ? ` rated at e = ${flange.e}` : ''}`]
      : []),
    ...(flange ? [`ZEBRA Pias 6.3x19 in holes ${flange.zebra}`] : []),
    ...(footing ? [footing.seat] : []),
  ];
}

function suggestions(inputs: Inputs, values: Values, request: TimberRequest, best: Passing | undefined): Suggestion[] {
  const offer = (say: string, passing: Passing | undefined): Suggestion[] => {
    if (!passing) return [];
    const connector = `${passing.connector.designation} with ${fastenerText(passing)} at ${percent(passing.utilisation)}`;
    const bolt = passing.anchorage.state === 'missing' ? [] : anchorageText(passing, request, true).slice(0, 1);
    return [{ say, outcome: [connector, ...bolt.map((text) => text.replace(/:.*/, ''))].join(', ') }];
  };
  const stuck = !best || best.anchorage.state === 'fails';
  const other =
    stuck && request.product ? attemptTimber(inputs, { product: null, connector: request.type }) : undefined;
  const remedies = !stuck ? [] : best ? anchorageRemedies(inputs, request, best) : connectorRemedies(inputs, request);
  const heavier = !best && !remedies.length && request.type !== 'hold-down' && request.type !== 'storey connector';
  return [
    ...offer('wind', 'duration' in values ? undefined : attemptTimber(inputs, { duration: 'short-term' })),
    ...offer('any product', best && other?.anchorage.state !== 'passes' ? undefined : other),
    ...remedies.flatMap(({ say, outcome }) => offer(say, outcome)),
    ...offer('hold-down', heavier ? attemptTimber(inputs, { connector: 'hold-down', product: null }) : undefined),
  ];
}

function warnings(request: TimberRequest, best: Passing | undefined): string[] {
  const { type, count, member, serviceClass, castIn } = request;
  const say = (id: string): string => prompt(`timber.${id}`, { count: best?.fasteners.count ?? 0, member }).text;
  const bolt = boltOf(best);
  return [
    `${say('every')} ${say(count === 1 ? 'single' : 'pair')}`,
    ...(best ? [say(type === 'bracket' ? 'pattern' : 'holes')] : []),
    ...(type === 'flat anchor' ? [say(castIn ? 'cast-hold' : 'flat')] : []),
    ...(serviceClass === 3 ? [say('coating')] : []),
    ...(bolt?.passes ? boltWarnings(bolt.verdict, bolt.request).map((text) => `Bolt: ${text}`) : []),
  ];
}

function openQuestion({ anchorage }: Passing): Doubt | undefined {
  if (anchorage.state !== 'missing' || anchorage.what === 'kt') return undefined;
  const { what } = anchorage;
  return question(`timber.${what}`, {}, { keys: what === 'hole' ? ['hole', 'bolt'] : [what], template: `${what} {}` });
}

function pathTable(links: Link[]): Block[] {
  const weakest = weakestLink(links);
  const rows = links.map((link) => ({
    label: link.name,
    detail: link.detail,
    value: link.utilisation === undefined ? 'not checked' : percent(link.utilisation),
    flag: link === weakest ? 'weakest link' : undefined,
  }));
  return rows.length ? [{ type: 'table', title: 'Load path', rows }] : [];
}

function verdictText({ passing: [best], failing }: TimberResult, request: TimberRequest): string {
  const { count, product, type } = request;
  const [nearest] = failing;
  if (!best)
    return nearest && failing.length === 1
      ? `Does not pass: ${whyNot(nearest, request)}`
      : `No ${product ?? type} passes`;
  const connector = `${product ? 'Passes:' : 'Use'} ${count} × ${best.connector.designation} with ${fastenerText(best)}`;
  return [connector, percent(best.utilisation), ...anchorageText(best, request)].join(' · ');
}

export function timberView(inputs: Inputs, request: TimberRequest, result: TimberResult): DesignView {
  const values = valuesOf(inputs);
  const { type, count, twoPiece, duration } = request;
  const { passing, failing } = result;
  const [best] = passing;
  const rated = best ?? failing.find((verdict): verdict is Rated => !('misfit' in verdict));
  const bolt = boltOf(best);
  const fitted = bolt?.passes ? bolt.verdict.bolt : undefined;
  const loads = loadSteps(values, request);
  const loadText = `design ${loads.map(({ name, value }) => `${name.replace('Design ', '')} ${kN(value)}`).join(', ')}`;
  const grade = 'density' in values ? undefined : (textIn(values, 'grade') ?? USUAL_GRADE);
  const links = rated ? loadPath(rated, best, request, grade) : [];
  const sums = [...loads, ...(rated ? boltLoadSteps(rated, request) : [])].flatMap(({ name, numbers, value }) =>
    numbers ? [`${name} = ${numbers} = ${kN(value)}`] : [],
  );
  const option = (each: Passing): Option => ({
    designation: each.connector.designation,
    utilisation: each.utilisation,
    detail: [...fittings(each), ...anchorageText(each, request, true)].join(' · '),
    json: {
      boltTensionKN: each.footing?.tension?.kN,
      fasteners: each.fasteners.count,
      boltProductNumber: each.anchorage.state === 'passes' ? boltOf(each)?.verdict.bolt.productNumber : undefined,
    },
  });
  // Lengths of one family fail alike, so the first speaks for them.
  const families = failing.filter(
    ({ connector }, i) => failing.findIndex((other) => other.connector.names[0] === connector.names[0]) === i,
  );
  const [first] = loads;
  const figure: LoadPathFigure = { type: 'load-path', load: capital(loadText), links };
  return {
    kind: 'timber',
    element: type,
    tags: best ? [...best.connector.names, ...(fitted ? [...fitted.names, fitted.productNumber] : [])] : [],
    title: `${capital(`${count === 2 ? '2 ' : ''}${twoPiece ? 'two-piece ' : ''}${type}${count === 2 ? 's' : ''}`)} · ${loadText} · ${duration}`,
    answer: verdictText(result, request),
    verdict: !best ? 'fail' : fitted || best.anchorage.state === 'none' ? 'pass' : 'open',
    deciding: first && { label: first.name, loadKN: first.value },
    body: [
      ...textBlock(sums),
      ...pathTable(links),
      ...textBlock([
        ...(best ? [`Fit with ${fittings(best).join(' · ')}`] : []),
        ...(fitted ? [`Bolt: ${settingText(fitted.size)}`] : []),
      ]),
    ],
    reasons: best
      ? anchorageReasons(best)
      : failing.length === 1
        ? []
        : families.map((verdict) => whyNot(verdict, request)),
    warnings: warnings(request, best),
    options: passing.map(option),
    suggestions: suggestions(inputs, values, request, best),
    question: best && openQuestion(best),
    inputs: shownInputs(inputs, request, rated, best),
    checks: rated ? timberChecks(rated, best) : [],
    working: timberWorking(loads, request, rated, best),
    installation: [
      ...(best
        ? [
            { label: 'Connector', text: `${count} × BB ${best.connector.designation}, ${best.connector.part.steel}` },
            { label: 'Fit with', text: fittings(best).join(', ') },
          ]
        : []),
      ...(fitted ? boltInstallation(fitted) : []),
    ],
    notChecked: 'timber splitting and concrete bearing',
    figure: links.length ? figure : undefined,
    order: fitted ? [{ productNumber: fitted.productNumber, designation: fitted.designation, quantity: count }] : [],
    json: { connectors: count, weakestLink: weakestLink(links)?.name.toLowerCase(), anchorage: best?.anchorage.state },
  };
}
