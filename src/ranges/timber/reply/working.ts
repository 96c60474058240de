/** A connection's checks and working, from the load down to the concrete. */

import type { Values } from '../../../core/inputs.js';
import { kN } from '../../../core/reply/format.js';
import type { Check, DesignView } from '../../../core/reply/view.js';
import { num, type Step } from '../../../core/step.js';
import { boltChecks, boltWorking } from '../../fixing/working.js';
import { designKey, numberIn } from '../../throughbolt/fields.js';
import { designLoad } from '../../throughbolt/request/resolve.js';
import { boltShear } from '../design/anchorage.js';
import { type Passing, type Rated, rateConnector } from '../design/design.js';
import type { TimberRequest } from '../design/request.js';
import { ETA, factorSteps } from '../design/strength.js';
import { TIMBER_LOADS } from '../fields.js';
import { LOAD_FACTOR } from '../request/resolve.js';
import { boltOf } from './path.js';

export function loadSteps(values: Values, { count }: TimberRequest): Step[] {
  const times = values.each === true ? count : 1;
  return Object.entries(TIMBER_LOADS).flatMap(([key, name]): Step[] => {
    const unfactored = numberIn(values, key);
    const given = unfactored ?? numberIn(values, designKey(key));
    if (!given) return [];
    const factors = [
      ...(times > 1 ? [['n', times]] : []),
      ...(unfactored ? [['γ_F', LOAD_FACTOR]] : []),
      ['F', num(given)],
    ];
    const sum = factors.length > 1 && {
      formula: factors.map(([symbol]) => symbol).join(' × '),
      numbers: factors.map(([, value]) => value).join(' × '),
    };
    const value = times * designLoad(values, key, LOAD_FACTOR);
    return [
      {
        name: `Design ${name}`,
        symbol: `F_${key.slice(1)},Ed`,
        ...sum,
        value,
        unit: 'kN',
        source: unfactored ? 'EN 1990' : 'As given',
      },
    ];
  });
}

export function boltLoadSteps({ footing, connector }: Rated, request: TimberRequest): Step[] {
  if (!footing?.tension) return [];
  const { kN: value, formula, figures } = footing.tension;
  const numbers = figures.map((figure, i) => `${i ? (i % 2 ? ' × ' : ' + ') : ''}${num(figure)}`).join('');
  const source = `${ETA}, equation B.${connector.type === 'bracket' ? 2 : 1}.1`;
  const { f23, f4, f5 } = request;
  const shear = boltShear(request);
  return [
    {
      name: `Tension on ${request.count === 2 ? 'each' : 'the'} bolt`,
      symbol: 'F_B,t,Ed',
      formula,
      numbers,
      value,
      unit: 'kN',
      source,
    },
    ...(shear
      ? [
          {
            name: 'Shear on the fixing',
            symbol: 'V_Ed',
            formula: '√(F2/3² + F4/5²)',
            numbers: `√(${num(f23)}² + ${num(Math.max(f4, f5))}²)`,
            value: shear,
            unit: 'kN',
            source: 'Statics',
          },
        ]
      : []),
  ];
}

export function timberChecks({ limits, interaction }: Rated, best: Passing | undefined): Check[] {
  const bolt = boltOf(best);
  return [
    ...limits.map(({ name, demand, capacity }) => ({
      label: name,
      demand: kN(demand),
      capacity: kN(capacity),
      utilisation: demand / capacity,
    })),
    ...(interaction ? [{ label: 'Loads together', demand: '', capacity: '', utilisation: interaction }] : []),
    ...(bolt && !bolt.verdict.misfit ? boltChecks(bolt.verdict, bolt.request) : []).map((check) => ({
      ...check,
      label: `Bolt: ${check.label.toLowerCase()}`,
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
    { title: 'Design loads and factors', steps: [...loads, ...factorSteps(request)] },
    { title: `Resistance of ${rated?.connector.designation}`, steps },
    { title: 'Down to the bolt', steps: rated ? boltLoadSteps(rated, request) : [] },
    ...(bolt && !bolt.verdict.misfit ? boltWorking(bolt.verdict, bolt.request) : []),
  ].filter((part) => part.steps.length);
}
