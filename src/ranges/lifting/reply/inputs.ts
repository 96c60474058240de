/** Every input of a lift with its origin, the assumed ones included. */

import { assumedInput, assumption, givenInputs, num, phrase, type ShownInput, valuesOf } from '../../../core/index.js';
import { ADHESION_MULTIPLE, type LiftRequest } from '../design/index.js';
import { ASSUMED_FORMWORK, LIFT_FIELDS } from '../fields.js';
import { ROUND } from '../request/element.js';
import { LEG_KEYS, legKey } from '../request/slings.js';
import { MEASURES, solidOf } from '../request/solids.js';
import { PHASES, STAGED, stagedValue } from '../request/staged.js';
import type { LiftInputs, LiftKey, LiftValues } from '../values.js';

const OWN_MEASURES: LiftKey[] = ['diameter', 'steps', 'rise', 'going', 'waist'];

const assume = <Key extends LiftKey>(key: Key, value: NonNullable<LiftValues[Key]>, text?: string): ShownInput =>
  assumedInput(LIFT_FIELDS, key, value, text);

function stagedInputs(values: LiftValues, request: LiftRequest): { used: Set<LiftKey>; assumed: ShownInput[] } {
  const used = new Set<LiftKey>();
  const assumed: ShownInput[] = [];
  const tilted = request.raising === 'anchors';
  for (const base of STAGED) {
    // Demoulding has no dynamic factor, unless the anchors go on to tilt the wall.
    const phases = PHASES.filter((phase) => phase !== 'demould' || tilted || (request.demoulded && base !== 'dynamic'));
    const all = phases.map((phase) => Object.assign(stagedValue(values, base, phase), { phase }));
    for (const { key } of all) if (key) used.add(key);
    // An angle that stated legs give is no assumption.
    const sources = all.filter(
      ({ phase }) => base !== 'beta' || request.spreader || !request.legReach || !legKey(values, phase),
    );
    const [first] = sources;
    if (first && sources.length === all.length && sources.every(({ key }) => !key)) {
      assumed.push(assume(base, first.value));
      continue;
    }
    const borrowed = sources.filter(({ phase, key }) => {
      const own: LiftKey[] = [base, `${base}.${phase}`, phase === 'site' ? 'concreteClass' : `${base}.plant`];
      return !key || !own.includes(key);
    });
    const plant = borrowed.filter(({ phase }) => phase !== 'site');
    const wholePlant = plant.length > 1;
    for (const { phase, value } of borrowed.slice(wholePlant ? 1 : 0)) {
      const scope = wholePlant && phase !== 'site' ? 'plant' : phase;
      assumed.push(assume(`${base}.${scope}`, value));
    }
  }
  return { used, assumed };
}

export function shownInputs(inputs: LiftInputs, request: LiftRequest): ShownInput[] {
  const values = valuesOf(inputs);
  const { shape, box, demoulded, raising, weight, area, anchors, wanted } = request;
  const stages = stagedInputs(values, request);
  const sticks = demoulded && (area !== undefined || !(shape in ADHESION_MULTIPLE));
  const wall = shape === 'wall';
  const solid = solidOf(values);
  const measures = values.element === ROUND ? ['diameter'] : solid ? (MEASURES[values.element ?? ''] ?? []) : [];
  const applies: Partial<Record<LiftKey, boolean>> = {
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
  for (const key of OWN_MEASURES) applies[key] = measures.includes(key);
  for (const key of LEG_KEYS)
    applies[key] = request.legReach !== undefined && PHASES.some((phase) => legKey(values, phase) === key);
  const isStaged = (key: LiftKey): boolean => key === 'concreteClass' || STAGED.some((base) => key.startsWith(base));
  const given = givenInputs(LIFT_FIELDS, inputs, (key) => applies[key] ?? (!isStaged(key) || stages.used.has(key)));

  const assumed: ShownInput[] = [];
  const unsaid = (...keys: LiftKey[]): boolean => keys.every((key) => values[key] === undefined);
  if (sticks && unsaid('formwork', 'adhesion')) assumed.push(assume('formwork', ASSUMED_FORMWORK));
  if (solid && sticks && unsaid('area'))
    assumed.push(assumption(LIFT_FIELDS.area.label, phrase('lifting.all-faces', { area: num(area ?? 0, 1) })));
  if (values.element === 'pipe' && solid)
    assumed.push(assumption(LIFT_FIELDS.diameter.label, phrase('lifting.is-bore')));
  if (raising === 'anchors' && !values.tiltUp) assumed.push(assume('tiltUp', true, phrase('lifting.tilted-up')));
  if (raising === 'upright' && unsaid('mouldOpened'))
    assumed.push(assume('mouldOpened', false, phrase('lifting.both-faces')));
  if (wall && unsaid('siteTilt')) assumed.push(assume('siteTilt', false));
  if (unsaid('anchors', 'bearing'))
    assumed.push(assume('bearing', 2, anchors > 2 ? phrase('lifting.two-bear', { anchors }) : undefined));
  assumed.push(...stages.assumed);
  if (weight === undefined && unsaid('density'))
    assumed.push(assume('density', request.density, phrase('lifting.solid')));
  if (!request.arms && !request.openings.length && unsaid('cog', 'cogOffset'))
    assumed.push(assumption(LIFT_FIELDS.cog.label, phrase(box ? 'lifting.cog-middle' : 'lifting.balanced')));
  if (box && !wanted.finish)
    assumed.push(
      assumption(LIFT_FIELDS.finish.label, phrase(wanted.stock ? 'lifting.stocked-finish' : 'lifting.usual-finish')),
    );
  return [...given, ...assumed];
}
