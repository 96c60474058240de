/** A lift's stages in words, and its working: the design's own steps, then the table cells read for one product. */

import { type Check, checkOf, type DesignView, num, phrase, type Step, stepsIn } from '../../../core/index.js';
import { force, type LiftResult, type StageName, type Verdict } from '../design/index.js';

export const liftChecks = (verdict: Verdict | undefined): Check[] =>
  (verdict?.rating.capacities ?? []).map(({ stage, capacityKN }) =>
    checkOf(STAGE_WORDS[stage.stage].label, stage.loadKN, capacityKN),
  );

/** `first` are steps that come before the weight. */
export function liftWorking(
  { steps, stages }: LiftResult,
  verdict: Verdict | undefined,
  first: Step[],
): DesignView['working'] {
  const loads = stages.flatMap(({ step, stage }) => (step ? [{ ...step, name: STAGE_WORDS[stage].label }] : []));
  const groups = [
    {
      title: phrase('lifting.working'),
      steps: [...first, ...steps.filter((step) => !first.some(({ symbol }) => symbol === step.symbol))],
    },
    { title: phrase('lifting.loads'), steps: loads },
  ];
  if (!verdict?.deciding) return groups;
  const { deciding, rating, product, utilisation } = verdict;
  const capacities = rating.capacities.map(({ stage, capacityKN, source, restored, ...cell }) => {
    const name = phrase(restored ? 'lifting.restored-cell' : 'lifting.cell', {
      ...cell,
      stage: STAGE_WORDS[stage.stage].label,
    });
    return force(name, stage.shear ? 'V_R,adm' : 'N_R,adm', '', capacityKN, source);
  });
  const name = phrase('lifting.utilisation', STAGE_WORDS[deciding.stage.stage]);
  const numbers = `${num(deciding.stage.loadKN)} / ${deciding.capacityKN}`;
  const ratio = stepsIn('', 'VDI/BV-BS 6205: at most 1')(name, 'η = F / R_adm', numbers, utilisation);
  return [
    ...groups,
    { title: phrase('lifting.capacity-of', { name: product.designation }), steps: [...capacities, ratio] },
  ];
}

/** Each stage as a row's label, and as the end of a sentence. */
export const STAGE_WORDS: Record<StageName, { label: string; when: string }> = {
  demould: { label: phrase('lifting.demould'), when: phrase('lifting.at-demould') },
  tilt: { label: phrase('lifting.tilt'), when: phrase('lifting.at-tilt') },
  transport: { label: phrase('lifting.transport'), when: phrase('lifting.at-transport') },
  'site-tilt': { label: phrase('lifting.site-tilt'), when: phrase('lifting.at-site-tilt') },
  site: { label: phrase('lifting.site'), when: phrase('lifting.at-site') },
};
