/** A lift's working: the design's own steps, then the table cells that were read for one product. */

import { kN } from '../../../core/reply/format.js';
import type { Check, DesignView } from '../../../core/reply/view.js';
import { num } from '../../../core/step.js';
import { type LiftResult, usage, type Verdict } from '../design/design.js';
import { STAGE_WORDS } from './stages.js';

export function liftChecks(verdict: Verdict | undefined): Check[] {
  return (verdict?.rating.capacities ?? []).map((capacity) => ({
    label: STAGE_WORDS[capacity.stage.stage].label,
    demand: kN(capacity.stage.loadKN),
    capacity: kN(capacity.capacityKN),
    utilisation: usage(capacity),
  }));
}

export function liftWorking({ steps, stages }: LiftResult, verdict: Verdict | undefined): DesignView['working'] {
  const loads = stages.flatMap(({ step, stage }) => (step ? [{ ...step, name: STAGE_WORDS[stage].label }] : []));
  const groups = [
    { title: 'Element and slings', steps },
    { title: 'Load on each anchor', steps: loads },
  ];
  if (!verdict?.deciding) return groups;
  const { deciding, rating, product, utilisation } = verdict;
  const capacities = rating.capacities.map(
    ({ stage, capacityKN, direction, strength, thickness, source, restored }) => ({
      symbol: stage.shear ? 'V_R,adm' : 'N_R,adm',
      name: `${STAGE_WORDS[stage.stage].label}: ${direction}, ${strength} MPa, ${thickness} mm row${restored ? ', restored cell' : ''}`,
      value: capacityKN,
      unit: 'kN',
      source,
    }),
  );
  const ratio = {
    symbol: 'η',
    name: `Utilisation ${STAGE_WORDS[deciding.stage.stage].when}`,
    formula: 'F / R_adm',
    numbers: `${num(deciding.stage.loadKN)} / ${deciding.capacityKN}`,
    value: utilisation,
    unit: '',
    source: 'VDI/BV-BS 6205: at most 1',
  };
  return [...groups, { title: `Capacity of ${product.designation}`, steps: [...capacities, ratio] }];
}
