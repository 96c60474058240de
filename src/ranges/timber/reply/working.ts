/** A connection's checks and working, from the load down to the concrete. */

import { type Check, checkOf, type DesignView, num, phrase, type Step, stepsIn } from '../../../core/index.js';
import { fixingReply } from '../../fixing/index.js';
import type { Passing, Rated, TimberRequest } from '../design/index.js';
import { boltShear, ETA, factorSteps, rateConnector } from '../design/index.js';
import { LOAD_NAMES, type TimberLoad, type TimberValues } from '../fields.js';
import { LOAD_FACTOR } from '../request/resolve.js';
import { boltOf } from './path.js';

export function loadStep(values: TimberValues, load: TimberLoad, count: number): Step[] {
  const name = phrase('fixing.Design', { word: LOAD_NAMES[load] });
  const factoring = { source: 'EN 1990', letter: 'F', gamma: LOAD_FACTOR, times: values.each ? count : 1 };
  return fixingReply.loadStep(values, load, { ...factoring, name, symbol: `F_${load.slice(1)},Ed` });
}

export function boltLoadSteps({ footing, connector }: Rated, request: TimberRequest): Step[] {
  if (!footing?.tension) return [];
  const { kN: value, formula, figures } = footing.tension;
  const { count, f23, f4, f5 } = request;
  const name = phrase(count === 2 ? 'timber.each-tension' : 'timber.bolt-tension');
  const numbers = figures.map((figure, i) => `${i ? (i % 2 ? ' × ' : ' + ') : ''}${num(figure)}`).join('');
  const force = stepsIn('kN', `${ETA}, equation B.${connector.type === 'bracket' ? 2 : 1}.1`);
  const tension = force(name, `F_B,t,Ed = ${formula}`, numbers, value);
  const [sides, shear] = [`√(${num(f23)}² + ${num(Math.max(f4, f5))}²)`, boltShear(request)];
  if (!shear) return [tension];
  return [tension, force(phrase('timber.bolt-shear'), 'V_Ed = √(F2/3² + F4/5²)', sides, shear, 'Statics')];
}

export function timberChecks({ limits, interaction }: Rated, best: Passing | undefined): Check[] {
  const bolt = boltOf(best);
  return [
    ...limits.map(({ name, demand, capacity }) => checkOf(name, demand, capacity)),
    ...(interaction ? [checkOf(phrase('timber.together'), 0, 0, interaction)] : []),
    ...(bolt && !bolt.verdict.misfit ? fixingReply.checks(bolt.verdict, bolt.request) : []).map((check) => ({
      ...check,
      label: phrase('timber.of-bolt', { text: check.label.toLowerCase() }),
    })),
  ];
}

export function timberWorking(
  loads: Step[],
  request: TimberRequest,
  rated: Rated | undefined,
  best: Passing | undefined,
): DesignView['working'] {
  const steps: Step[] = [];
  if (rated) rateConnector(rated.connector, request, steps);
  const bolt = boltOf(best);
  return [
    { title: phrase('timber.factors'), steps: [...loads, ...factorSteps(request)] },
    { title: phrase('timber.resistance', { connector: rated?.connector.designation ?? '' }), steps },
    { title: phrase('timber.to-bolt'), steps: rated ? boltLoadSteps(rated, request) : [] },
    ...(bolt && !bolt.verdict.misfit ? fixingReply.working(bolt.verdict, bolt.request) : []),
  ].filter((part) => part.steps.length);
}
