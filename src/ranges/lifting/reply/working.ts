/** A lift's working: the design's own steps, then the table cells that were read for one product. */

import { kN } from '../../../core/reply/format.js';
import type { Check, DesignView } from '../../../core/reply/view.js';
import { num } from '../../../core/step.js';
import { phrase } from '../../../prompts.js';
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
    { title: phrase('lifting.working'), steps },
    { title: phrase('lifting.loads'), steps: loads },
  ];
  if (!verdict?.deciding) return groups;
  const { deciding, rating, product, utilisation } = verdict;
  const capacities = rating.capacities.map(
    ({ stage, capacityKN, direction, strength, thickness, source, restored }) => {
      const fill = { stage: STAGE_WORDS[stage.stage].label, direction, strength, thickness };
      const name = phrase(restored ? 'lifting.restored-cell' : 'lifting.cell', fill);
      return { symbol: stage.shear ? 'V_R,adm' : 'N_R,adm', name, value: capacityKN, unit: 'kN', source };
    },
  );
  const ratio = {
    symbol: 'η',
    name: phrase('lifting.utilisation', { when: STAGE_WORDS[deciding.stage.stage].when }),
    formula: 'F / R_adm',
    numbers: `${num(deciding.stage.loadKN)} / ${deciding.capacityKN}`,
    value: utilisation,
    unit: '',
    source: 'VDI/BV-BS 6205: at most 1',
  };
  return [
    ...groups,
    { title: phrase('lifting.capacity-of', { name: product.designation }), steps: [...capacities, ratio] },
  ];
}
