/** What a named connector carries, when no load is given. */

import type { DesignView, Inputs, Step } from '../../../core/index.js';
import { isDoubt, num, phrase, question, TOLERANCE, textBlock, valuesOf } from '../../../core/index.js';
import { fixingInputs } from '../../fixing/index.js';
import { type Connector, connectorsNamed } from '../catalog.js';
import { type Capacities, capacitiesOf, factorSteps, rateConnector, type TimberRequest } from '../design/index.js';
import { LOAD_NAMES, TIMBER_LOADS, type TimberValues } from '../fields.js';
import { LOAD_FACTOR, resolveTimber, USUAL_GRADE } from '../request/resolve.js';
import { assumedTexts, IN_ANSWER } from './card.js';
import { briefly, cautions } from './cautions.js';
import { shownInputs } from './inputs.js';
import { byFamily, fastened, fittings, lastingOf, subjectOf, whyNot } from './words.js';

/** Rounds down, so that the figure itself passes. */
const carried = (kN: number): string => `${num(Math.floor((kN + TOLERANCE) * 100) / 100, 2)} kN`;

const sidewaysText = ({ sideways }: Capacities): string =>
  sideways.map(({ load, kN }) => `${LOAD_NAMES[load]} ${carried(kN)}`).join(', ');

function upliftText({ rated, uplift }: Capacities, count: number): string {
  const fill = {
    count,
    connector: fastened(rated),
    design: carried(uplift),
    unfactored: carried(uplift / LOAD_FACTOR),
  };
  return phrase('timber.carries', { ...fill, factor: LOAD_FACTOR });
}

function details(found: Capacities, { count }: TimberRequest): string[] {
  const { rated, each, sideways, uplift } = found;
  const [, ...parts] = fittings(rated);
  const kt = rated.footing?.tension?.figures[0];
  return [
    ...(each ? [phrase('timber.for-each', { each: carried(each), kind: rated.fasteners.kind.slice(0, -1) })] : []),
    ...(sideways.length ? [phrase('timber.or-sideways', { list: sidewaysText(found) })] : []),
    ...(parts.length ? [phrase('timber.fit', { fittings: parts.join(' · ') })] : []),
    ...(kt ? [phrase('timber.bolt-may-decide', { tension: `${num((kt * uplift) / count, 1)} kN` })] : []),
  ];
}

function onOtherMember(connector: Connector, request: TimberRequest): string[] {
  const other = capacitiesOf(connector, { ...request, member: 'purlin' });
  if ('misfit' in other) return [];
  return [phrase('timber.on-purlin', { ...other.rated.fasteners, uplift: carried(other.uplift) })];
}

export function capacityView(inputs: Inputs<TimberValues>, request: TimberRequest): DesignView {
  const { type, count, product = '' } = request;
  const all = byFamily(connectorsNamed(product).map((connector) => ({ connector }))).map(({ connector }) =>
    capacitiesOf(connector, request),
  );
  const [found] = all.filter((each): each is Capacities => !('misfit' in each));
  const [answer = '', ...others] = all.map((each) =>
    'misfit' in each ? phrase('timber.no-rating', { why: whyNot(each, request) }) : upliftText(each, count),
  );
  const rated = found?.rated;
  const elsewhere =
    rated && type === 'bracket' && !valuesOf(inputs).member ? onOtherMember(rated.connector, request) : [];
  const body = textBlock([...others, ...elsewhere, ...(found ? details(found, request) : [])]);
  const steps: Step[] = [];
  if (found) rateConnector(found.rated.connector, { ...request, f1: found.uplift }, steps);
  const shown = shownInputs(inputs, request, rated, undefined);
  const care = cautions(request, rated);
  const holes = rated && type !== 'bracket' && !rated.flange ? [phrase('timber.if-holes', rated.fasteners)] : [];
  return {
    kind: 'timber',
    element: type,
    tags: rated?.connector.names ?? [],
    title: [subjectOf(request), phrase('timber.capacity'), lastingOf(request)].join(' · '),
    answer,
    verdict: 'open',
    card: {
      lead: [],
      onlyIf: rated ? [...holes, ...briefly(care)] : [],
      blocks: body,
      shows: ['connector', 'connectors', 'duration', ...(rated ? IN_ANSWER : ['product'])],
      assumed: assumedTexts(shown),
    },
    body,
    reasons: [],
    warnings: care.map(({ full }) => full),
    options: [],
    suggestions: [],
    question: question('timber.give-load', {}, { keys: fixingInputs.bothKeys(...TIMBER_LOADS), template: 'uplift {}' }),
    inputs: shown,
    checks: [],
    working: [
      { title: phrase('timber.factors'), steps: factorSteps(request) },
      { title: phrase('timber.resistance', { connector: product }), steps },
    ].filter((part) => part.steps.length),
    installation: [],
    notChecked: phrase('timber.not-checked'),
    order: [],
    json: { connectors: count, upliftCapacityKN: found?.uplift },
  };
}

/** For a look-up: the design values under a lasting load and under wind, or as `stated`, and what they rest on. */
export function designValueLines(connector: Connector, stated: TimberValues): string[] {
  const members = connector.type === 'bracket' && !stated.member ? (['purlin', 'column'] as const) : [stated.member];
  const durations = stated.duration ? [stated.duration] : (['permanent', 'short-term'] as const);
  const lines = members.flatMap((member) =>
    durations.flatMap((duration) => {
      const request = resolveTimber({
        stated: { ...stated, product: connector.designation, member, duration },
        defaults: {},
      });
      if (isDoubt(request)) return [request.message];
      const found = capacitiesOf(connector, request);
      if ('misfit' in found) return stated.member ? [whyNot(found, request)] : [];
      const { rated, uplift, each, sideways } = found;
      const where = connector.type === 'bracket' ? `${member}, ` : '';
      const fill = {
        ...rated.fasteners,
        when: where + (duration === 'short-term' ? 'wind' : duration),
        uplift: carried(uplift),
      };
      const more = each
        ? [phrase('timber.data-each', { each: carried(each) })]
        : sideways.length
          ? [sidewaysText(found)]
          : [];
      return [[phrase('timber.data-design', fill), ...more].join(', ')];
    }),
  );
  const timber = stated.density ? `${stated.density} kg/m³` : (stated.grade ?? USUAL_GRADE);
  const pieces = connector.type === 'hold-down' ? connector.row.pieces : 0;
  const fitted =
    pieces === 2
      ? 'timber.data-flanged'
      : connector.type === 'flat anchor'
        ? 'timber.data-bolted'
        : pieces
          ? 'timber.data-washered'
          : undefined;
  const basis = [timber, `service class ${stated.serviceClass ?? 2}`, ...(fitted ? [phrase(fitted)] : [])].join(', ');
  return [...new Set(lines), phrase('timber.data-basis', { basis })];
}
