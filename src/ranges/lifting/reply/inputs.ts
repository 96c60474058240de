/** Every input of a lift with its origin, the assumed ones included. */

import { type Inputs, show, type Values, valuesOf } from '../../../core/inputs.js';
import { assumedInput, givenInputs } from '../../../core/reply/inputs.js';
import type { ShownInput } from '../../../core/reply/view.js';
import { ADHESION_MULTIPLE } from '../design/body.js';
import type { LiftRequest } from '../design/request.js';
import { ASSUMED_FORMWORK, LIFT_FIELDS } from '../fields.js';
import { PHASES, SCOPES, STAGED, stagedValue } from '../request/staged.js';

const assume = assumedInput.bind(null, LIFT_FIELDS);

function stagedInputs(values: Values, request: LiftRequest): { used: Set<string>; assumed: ShownInput[] } {
  const used = new Set<string>();
  const assumed: ShownInput[] = [];
  const tilted = request.raising === 'anchors';
  for (const base of STAGED) {
    // Demoulding has no dynamic factor, unless the anchors go on to tilt the wall.
    const phases = PHASES.filter((phase) => phase !== 'demould' || tilted || (request.demoulded && base !== 'dynamic'));
    const sources = phases.map((phase) => ({ phase, ...stagedValue(values, base, phase) }));
    for (const { key } of sources) if (key) used.add(key);
    const [first] = sources;
    if (first && sources.every(({ key }) => !key)) {
      assumed.push(assume(base, first.value));
      continue;
    }
    const borrowed = sources.filter(({ phase, key }) => {
      const own = [base, `${base}.${phase}`, phase === 'site' ? 'concreteClass' : `${base}.plant`];
      return !key || !own.includes(key);
    });
    const plant = borrowed.filter(({ phase }) => phase !== 'site');
    const wholePlant = plant.length > 1;
    for (const { phase, value } of borrowed.slice(wholePlant ? 1 : 0)) {
      const scope = wholePlant && phase !== 'site' ? 'plant' : phase;
      const field = LIFT_FIELDS[base];
      if (field) assumed.push(assume(`${base}.${scope}`, value, `${SCOPES[scope]} ${show(field, value)}`));
    }
  }
  return { used, assumed };
}

export function shownInputs(inputs: Inputs, request: LiftRequest): ShownInput[] {
  const values = valuesOf(inputs);
  const { shape, box, demoulded, raising, weight, area, anchors, wanted } = request;
  const stages = stagedInputs(values, request);
  const sticks = demoulded && (area !== undefined || !(shape in ADHESION_MULTIPLE));
  const wall = shape === 'wall';
  const applies: Record<string, boolean> = {
    formwork: sticks && values.adhesion === undefined,
    adhesion: sticks,
    area: demoulded,
    density: weight === undefined,
    table: wall,
    upright: wall,
    tiltUp: wall,
    siteTilt: wall,
    mouldOpened: raising === 'upright' || raising === 'upright-opened',
    openings: box !== undefined,
    cog: box !== undefined,
    cogOffset: box !== undefined,
  };
  const isStaged = (key: string): boolean => key === 'concreteClass' || STAGED.some((base) => key.startsWith(base));
  const given = givenInputs(LIFT_FIELDS, inputs, (key) => applies[key] ?? (!isStaged(key) || stages.used.has(key)));

  const assumed: ShownInput[] = [];
  const unsaid = (...keys: string[]): boolean => keys.every((key) => values[key] === undefined);
  if (sticks && unsaid('formwork', 'adhesion')) assumed.push(assume('formwork', ASSUMED_FORMWORK));
  if (raising === 'anchors' && !values.tiltUp)
    assumed.push(assume('tiltUp', true, 'cast flat and tilted up by its anchors'));
  if (raising === 'upright' && unsaid('mouldOpened'))
    assumed.push(assume('mouldOpened', false, 'both faces stick to the mould'));
  if (wall && unsaid('siteTilt')) assumed.push(assume('siteTilt', false));
  if (unsaid('anchors', 'bearing'))
    assumed.push(assume('bearing', 2, anchors > 2 ? `${anchors} anchors of which 2 bear` : undefined));
  assumed.push(...stages.assumed);
  if (weight === undefined && unsaid('density'))
    assumed.push(assume('density', request.density, 'solid concrete at 25 kN/m³'));
  if (!request.arms && !request.openings.length && unsaid('cog', 'cogOffset')) {
    assumed.push({
      label: 'Centre of gravity',
      text: box ? 'centre of gravity in the middle' : 'anchors balanced about the centre of gravity',
      origin: 'assumed',
    });
  }
  if (box && !wanted.finish)
    assumed.push({ label: 'Finish', text: 'standard finish (T-slot black, HBB zinc-plated)', origin: 'assumed' });
  return [...given, ...assumed];
}
