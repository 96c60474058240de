/** A calculated timber connection, put into words. */

import type { Block, Changes, DesignView, Fill, Inputs, Option, Suggestion } from '../../../core/index.js';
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
import {
  kMod,
  type Passing,
  type Rated,
  type TimberRequest,
  type TimberResult,
  type Unrated,
} from '../design/index.js';
import { LOAD_NAMES, TIMBER_LOADS, type TimberValues } from '../fields.js';
import type { Link, LoadPathFigure } from '../figure.js';
import { anchorageRemedies, attemptTimber, connectorRemedies } from '../request/remedies.js';
import { type TimberDoubt, USUAL_GRADE } from '../request/resolve.js';
import { shownInputs } from './inputs.js';
import { anchorageReasons, anchorageText, boltOf, fastenerText, loadOf, loadPath, weakestLink } from './path.js';
import { boltLoadSteps, loadStep, timberChecks, timberWorking } from './working.js';

const MISFITS: Record<Unrated['misfit'], string> = {
  fastener: 'timber.wrong-fastener',
  'too-few': 'timber.too-few',
  offset: 'timber.wrong-offset',
  hole: 'timber.wrong-hole',
  outside: 'timber.wrong-section',
  'base-plate': 'timber.wrong-seat',
  zebra: 'timber.wrong-zebra',
  member: 'timber.wrong-member',
  slotted: 'timber.wrong-slot',
};

const fastened = (rated: Rated): string =>
  phrase('timber.with', { connector: rated.connector.designation, fasteners: fastenerText(rated) });

function whyNot(verdict: Rated | Unrated, { fasteners, eccentricity, hole, zebra }: TimberRequest): string {
  if ('misfit' in verdict) {
    const given: Fill = { 'too-few': fasteners.count, offset: eccentricity, hole, zebra };
    return phrase(MISFITS[verdict.misfit], {
      ...verdict,
      name: verdict.connector.designation,
      given: given[verdict.misfit],
    });
  }
  const over = verdict.limits.filter(({ demand, capacity }) => demand > capacity);
  const loads = (over.length ? over : verdict.limits)
    .map((limit) => `${limit.name.replace(/^[NS](?=[a-z])/, (c) => c.toLowerCase())} ${loadOf(limit)}`)
    .join(', ');
  const fill = { connector: fastened(verdict), used: percent(verdict.utilisation), loads };
  return phrase(over.length ? 'timber.overloaded' : 'timber.combined', fill);
}

function fittings(rated: Rated): string[] {
  const { flange, footing } = rated;
  return [
    fastenerText(rated),
    ...(flange && flange.name !== 'storey'
      ? [phrase(flange.e ? 'timber.offset-flange' : 'timber.flange', flange)]
      : []),
    ...(flange ? [phrase('timber.zebra-holes', flange)] : []),
    ...(footing ? [footing.seat] : []),
  ];
}

const installation = (best: Rated, count: number): DesignView['installation'] => [
  {
    label: phrase('timber.Connector'),
    text: `${count} × BB ${best.connector.designation}, ${best.connector.part.steel}`,
  },
  { label: phrase('timber.head-fit'), text: fittings(best).join(', ') },
];

function suggestions(inputs: Inputs<TimberValues>, request: TimberRequest, best: Passing | undefined): Suggestion[] {
  const offer = (
    say: string,
    changes: Changes<TimberValues>,
    passing = attemptTimber(inputs, changes),
  ): Suggestion[] => {
    if (!passing) return [];
    const connector = phrase('fixing.at', { product: fastened(passing), used: percent(passing.utilisation) });
    const bolt = passing.anchorage.state === 'missing' ? [] : anchorageText(passing, request, true).slice(0, 1);
    return [{ say, changes, outcome: [connector, ...bolt.map((text) => text.replace(/:.*/, ''))].join(', ') }];
  };
  const stuck = !best || best.anchorage.state === 'fails';
  const any: Changes<TimberValues> = { product: null, connector: request.type };
  const other = stuck && request.product ? attemptTimber(inputs, any) : undefined;
  const remedies = !stuck ? [] : best ? anchorageRemedies(inputs, request, best) : connectorRemedies(inputs, request);
  const heavier = !best && !remedies.length && request.type !== 'hold-down' && request.type !== 'storey connector';
  return [
    ...(valuesOf(inputs).duration || request.kMod ? [] : offer('wind', { duration: 'short-term' })),
    ...(other && (!best || other.anchorage.state === 'passes') ? offer('any product', any, other) : []),
    ...remedies.flatMap(({ say, changes, outcome }) => offer(say, changes, outcome)),
    ...(heavier ? offer('hold-down', { connector: 'hold-down', product: null }) : []),
  ];
}

function warnings(request: TimberRequest, best: Passing | undefined): string[] {
  const { type, count, member, serviceClass, castIn, duration, kMod: stated } = request;
  const used = kMod(request);
  const say = (id: string): string => phrase(id, { count: best?.fasteners.count ?? 0, member });
  const bolt = boltOf(best);
  const ofBolt = bolt?.passes ? fixingReply.warnings(bolt.verdict, bolt.request) : [];
  return [
    ...(stated && used < stated ? [phrase('timber.lower-k-mod', { used, stated, duration, serviceClass })] : []),
    `${say('timber.every')} ${say(count === 1 ? 'timber.single' : 'timber.pair')}`,
    ...(best ? [say(type === 'bracket' ? 'timber.pattern' : 'timber.holes')] : []),
    ...(type === 'flat anchor' ? [say(castIn ? 'timber.cast-hold' : 'timber.flat')] : []),
    ...(serviceClass === 3 ? [say('timber.coating')] : []),
    ...ofBolt.map((text) => phrase('timber.of-bolt', { text })),
  ];
}

function openQuestion({ anchorage }: Passing): TimberDoubt | undefined {
  if (anchorage.state !== 'missing' || anchorage.what === 'kt') return undefined;
  return anchorage.what === 'hole'
    ? question('timber.hole', {}, { keys: ['hole', 'bolt'], template: 'hole {}' })
    : question('timber.spacing', {}, { keys: ['spacing'], template: 'spacing {}' });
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
  return [connector, percent(best.utilisation), ...anchorageText(best, request)].join(' · ');
}

export function timberView(inputs: Inputs<TimberValues>, request: TimberRequest, result: TimberResult): DesignView {
  const values = valuesOf(inputs);
  const { type, count, twoPiece, duration } = request;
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
  const pieces = twoPiece ? phrase('timber.two-piece', { type }) : type;
  const lasting = kMod(request) === request.kMod ? `k_mod ${request.kMod}` : duration;
  const grade = values.density ? undefined : (values.grade ?? USUAL_GRADE);
  const links = rated ? loadPath(rated, best, request, grade) : [];
  const option = (each: Passing): Option => ({
    designation: each.connector.designation,
    changes: { product: each.connector.designation },
    utilisation: each.utilisation,
    detail: [...fittings(each), ...anchorageText(each, request, true)].join(' · '),
    json: {
      boltTensionKN: each.footing?.tension?.kN,
      fasteners: each.fasteners.count,
      boltProductNumber: each.anchorage.state === 'passes' ? each.anchorage.verdict.bolt.productNumber : undefined,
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
    title: [count === 2 ? phrase('timber.two', { type: pieces }) : capital(pieces), loadText, lasting].join(' · '),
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
        : families.map((verdict) => whyNot(verdict, request)),
    warnings: warnings(request, best),
    options: passing.map(option),
    suggestions: suggestions(inputs, request, best),
    question: best && openQuestion(best),
    inputs: shownInputs(inputs, request, rated, best),
    checks: rated ? timberChecks(rated, best) : [],
    working: timberWorking(loads, request, rated, best),
    installation: [...(best ? installation(best, count) : []), ...(fitted ? fixingReply.installation(fitted) : [])],
    notChecked: phrase('timber.not-checked'),
    figure: links.length ? figure : undefined,
    order: orderOf(fitted, count),
    json: { connectors: count, weakestLink: weakestLink(links)?.name.toLowerCase(), anchorage: best?.anchorage.state },
  };
}
