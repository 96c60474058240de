/** A calculated timber connection, put into words. */

import type { Block, DesignView, Inputs, Option } from '../../../core/index.js';
import {
  capital,
  kN,
  orderOf,
  percent,
  phrase,
  question,
  tableBlock,
  textBlock,
  valuesOf,
} from '../../../core/index.js';
import { fixingReply } from '../../fixing/index.js';
import { type Passing, pairOn, type Rated, type TimberRequest, type TimberResult } from '../design/index.js';
import { LOAD_NAMES, TIMBER_LOADS, type TimberValues } from '../fields.js';
import type { Link, LoadPathFigure } from '../figure.js';
import { type TimberDoubt, USUAL_GRADE } from '../request/resolve.js';
import { timberCard } from './card.js';
import { cautions } from './cautions.js';
import { shownInputs } from './inputs.js';
import { jointOf } from './joint.js';
import { anchorageReasons, anchorageText, boltOf, loadPath, weakestLink } from './path.js';
import { suggestions } from './suggestions.js';
import { byFamily, fastened, fittings, lastingOf, subjectOf, whyNot } from './words.js';
import { boltLoadSteps, loadStep, timberChecks, timberWorking } from './working.js';

const installation = (best: Rated, count: number): DesignView['installation'] => [
  {
    label: phrase('timber.Connector'),
    text: `${count} × BB ${best.connector.designation}, ${best.connector.part.steel}`,
  },
  { label: phrase('timber.head-fit'), text: fittings(best).join(', ') },
];

function warnings(request: TimberRequest, best: Passing | undefined): string[] {
  const bolt = boltOf(best);
  const ofBolt = bolt?.passes ? fixingReply.warnings(bolt.verdict, bolt.request) : [];
  return [
    ...cautions(request, best).map(({ full }) => full),
    ...ofBolt.map((text) => phrase('timber.of-bolt', { text })),
  ];
}

function spacingQuestion(best: Passing, request: TimberRequest): TimberDoubt {
  const { side, spacings: [least, most] = [] } = pairOn(best, request);
  const details = { keys: ['spacing', 'width', 'height'] satisfies TimberDoubt['keys'], template: 'spacing {}' };
  if (side) return { ...question('timber.spacing-on', { side, least, most }, details), example: undefined };
  return question('timber.spacing', {}, { ...details, keys: ['spacing'] });
}

function openQuestion(best: Passing, request: TimberRequest): TimberDoubt | undefined {
  const { anchorage } = best;
  if (anchorage.state !== 'missing' || anchorage.what === 'kt') return undefined;
  return anchorage.what === 'hole'
    ? question('timber.hole', {}, { keys: ['hole', 'bolt'], template: 'hole {}' })
    : spacingQuestion(best, request);
}

function pathTable(links: Link[]): Block[] {
  const weakest = weakestLink(links);
  const rows = links.map((link) => ({
    label: link.name,
    detail: link.detail,
    value: link.utilisation === undefined ? phrase('timber.unchecked') : percent(link.utilisation),
    flag: link === weakest ? phrase('timber.weakest') : undefined,
  }));
  return tableBlock(rows, phrase('timber.path'));
}

function verdictText({ passing: [best], failing }: TimberResult, request: TimberRequest): string {
  const { count, product, type } = request;
  const [nearest] = failing;
  if (!best)
    return nearest && failing.length === 1
      ? phrase('fixing.fails', { why: whyNot(nearest, request) })
      : phrase('timber.none-passes', { connector: product ?? type });
  const connector = phrase(product ? 'timber.passes' : 'timber.use', { count, connector: fastened(best) });
  const holes = type === 'bracket' || best.flange ? [] : [phrase('timber.only-holes', best.fasteners)];
  return [connector, percent(best.utilisation), ...holes, ...anchorageText(best, request)].join(' · ');
}

export function timberView(inputs: Inputs<TimberValues>, request: TimberRequest, result: TimberResult): DesignView {
  const values = valuesOf(inputs);
  const { type, count } = request;
  const { passing, failing } = result;
  const [best] = passing;
  const rated = best ?? failing.find((verdict): verdict is Rated => !('misfit' in verdict));
  const bolt = boltOf(best);
  const fitted = bolt?.passes ? bolt.verdict.bolt : undefined;
  const loads = TIMBER_LOADS.flatMap((load) => loadStep(values, load, count));
  const amounts = TIMBER_LOADS.flatMap((load) =>
    loadStep(values, load, count).map(({ value }) => `${LOAD_NAMES[load]} ${kN(value)}`),
  );
  const loadText = phrase('timber.design-loads', { loads: amounts.join(', ') });
  const grade = values.density ? undefined : (values.grade ?? USUAL_GRADE);
  const links = rated ? loadPath(rated, best, request, grade) : [];
  const option = (each: Passing): Option => ({
    designation: each.connector.designation,
    changes: { product: each.connector.designation },
    utilisation: each.utilisation,
    detail: [...fittings(each), ...anchorageText(each, request)].join(' · '),
    json: {
      boltTensionKN: each.footing?.tension?.kN,
      fasteners: each.fasteners.count,
      boltProductNumber: each.anchorage.state === 'passes' ? each.anchorage.verdict.bolt.productNumber : undefined,
    },
  });
  const [first] = loads;
  const figure: LoadPathFigure = {
    type: 'load-path',
    load: capital(loadText),
    links,
    joint: rated && jointOf(rated, best, request),
  };
  const view: DesignView = {
    kind: 'timber',
    element: type,
    tags: best ? [...best.connector.names, ...(fitted ? [...fitted.names, fitted.productNumber] : [])] : [],
    title: [subjectOf(request), loadText, lastingOf(request)].join(' · '),
    answer: verdictText(result, request),
    verdict: !best ? 'fail' : fitted || best.anchorage.state === 'none' ? 'pass' : 'open',
    deciding: first && { label: first.name, loadKN: first.value },
    body: [
      ...textBlock(fixingReply.sums([...loads, ...(rated ? boltLoadSteps(rated, request) : [])])),
      ...pathTable(links),
      ...textBlock([
        ...(best ? [phrase('timber.fit', { fittings: fittings(best).join(' · ') })] : []),
        ...(fitted ? [phrase('timber.of-bolt', { text: fixingReply.settingText(fitted.size) })] : []),
      ]),
    ],
    reasons: best
      ? anchorageReasons(best)
      : failing.length === 1
        ? []
        : byFamily(failing).map((verdict) => whyNot(verdict, request)),
    warnings: warnings(request, best),
    options: passing.map(option),
    suggestions: suggestions(inputs, request, result),
    question: best && openQuestion(best, request),
    inputs: shownInputs(inputs, request, rated, best),
    checks: rated ? timberChecks(rated, best) : [],
    working: timberWorking(loads, request, rated, best),
    installation: [
      ...(best ? installation(best, count) : []),
      ...(bolt?.passes ? fixingReply.installation(bolt.verdict.bolt, bolt.request) : []),
    ],
    notChecked: phrase('timber.not-checked'),
    figure: links.length ? figure : undefined,
    order: orderOf(fitted, count),
    json: { connectors: count, weakestLink: weakestLink(links)?.name.toLowerCase(), anchorage: best?.anchorage.state },
  };
  return { ...view, card: timberCard(view, request, best) };
}
