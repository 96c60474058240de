/** A bolt's checks and the working behind them. */

import type { Block } from '../../core/reply/document.js';
import { capital, kN, percent } from '../../core/reply/format.js';
import type { Check, DesignView } from '../../core/reply/view.js';
import { num, type Step } from '../../core/step.js';
import { type BoltVerdict, ratio, tensionWithShear } from './design.js';
import type { BoltRequest } from './request.js';
import { ANNEX_C, type Mode, shearModes, tensionModes } from './resistance.js';

export function boltChecks(verdict: BoltVerdict, { tension, shear }: BoltRequest): Check[] {
  const checks = (modes: Mode[], load: number): Check[] =>
    load
      ? modes.map((mode) => ({
          label: capital(mode.name),
          demand: kN(load),
          capacity: kN(mode.kN),
          utilisation: ratio(load, mode),
        }))
      : [];
  const { interaction } = verdict;
  return [
    ...checks(verdict.tensionModes, tension),
    ...checks(verdict.shearModes, shear),
    ...(interaction
      ? [{ label: 'Tension and shear together', demand: '', capacity: '', utilisation: interaction }]
      : []),
  ];
}

export function checkTable(title: string, checks: Check[], flag = 'decides'): Block[] {
  const worst = checks.find((check) => checks.every((other) => other.utilisation <= check.utilisation));
  const rows = checks.map((check) => ({
    label: check.label,
    detail: check.demand && `${check.demand} of ${check.capacity}`,
    value: percent(check.utilisation),
    flag: check === worst ? flag : undefined,
  }));
  return rows.length ? [{ type: 'table', title, rows }] : [];
}

export function boltWorking(
  { bolt, betaN, betaV, interaction }: BoltVerdict,
  request: BoltRequest,
): DesignView['working'] {
  const [inTension, inShear]: [Step[], Step[]] = [[], []];
  // Pry-out rests on the cone, so the tension steps are shown for pure shear too.
  tensionModes(bolt.size, request, inTension);
  if (request.shear || !request.tension) shearModes(bolt.size, request, tensionWithShear(request), inShear);
  const together: Step[] = interaction
    ? [
        {
          name: 'Interaction',
          symbol: 'β',
          formula: 'β_N^1.5 + β_V^1.5',
          numbers: `${num(betaN)}^1.5 + ${num(betaV)}^1.5`,
          value: interaction,
          unit: '',
          source: ANNEX_C,
        },
      ]
    : [];
  return [
    { title: `Tension resistance of ${bolt.designation}`, steps: inTension },
    { title: `Shear resistance of ${bolt.designation}`, steps: inShear },
    { title: 'Tension and shear together', steps: together },
  ].filter(({ steps }) => steps.length);
}
