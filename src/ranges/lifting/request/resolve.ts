/** Inputs to a complete lift: fills in what nobody said, and refuses what the tables do not cover. */

import { type Doubt, isDoubt, question, refusal } from '../../../core/doubt.js';
import { type Inputs, type Value, type Values, valuesOf, wordsFor } from '../../../core/inputs.js';
import { num } from '../../../core/step.js';
import { prompt } from '../../../prompts.js';
import { leastLoadGroup, wantedProducts } from '../design/design.js';
import { loadsOf } from '../design/loads.js';
import { type Conditions, type LiftRequest, MAX_BETA, MIN_STRENGTH } from '../design/request.js';
import { ASSUMED_FORMWORK, FORMWORK, LIFT_FIELDS } from '../fields.js';
import { adhesionKnown, dimensionQuestion, type Element, numberAt, resolveElement } from './element.js';
import { resolveRigging } from './rigging.js';
import { CRANE, type Phase, stagedValue } from './staged.js';

function conditionsOf(values: Values, phase: Phase): Conditions | Doubt {
  const beta = stagedValue(values, 'beta', phase);
  const strength = stagedValue(values, 'strength', phase);
  const dynamic = stagedValue(values, 'dynamic', phase);
  const about = (key = '', allowed: Value): Partial<Doubt> => ({
    keys: [key],
    example: wordsFor(LIFT_FIELDS, { [key]: allowed }),
  });
  if (beta.value > MAX_BETA) return refusal('lifting.beta', { beta: num(beta.value) }, about(beta.key, 30));
  if (strength.value < MIN_STRENGTH)
    return refusal(
      'lifting.green',
      { strength: num(strength.value, 2) },
      about(strength.key, strength.key === 'concreteClass' ? 'C20/25' : MIN_STRENGTH),
    );
  if (dynamic.value < (phase === 'site' ? CRANE : 1))
    return refusal('lifting.dynamic', { dynamic: dynamic.value }, about(dynamic.key, CRANE));
  return { beta: beta.value, strength: strength.value, dynamic: dynamic.value };
}

function adhesionOf(values: Values): number | Doubt {
  const stated = numberAt(values, 'adhesion');
  const listed = FORMWORK[String(values.formwork ?? ASSUMED_FORMWORK)] ?? 0;
  const details = { keys: ['adhesion', 'formwork'], template: 'adhesion {}' };
  if (stated === undefined) return listed;
  if (stated < 1) return refusal('lifting.adhesion', { stated }, details);
  if (values.formwork && stated < listed) {
    return question('lifting.adhesion-clash', { stated, listed, formwork: String(values.formwork) }, details);
  }
  return stated;
}

function raisingOf(values: Values, stated: Values, { shape }: Element): LiftRequest['raising'] | Doubt {
  const keys = ['table', 'upright', 'tiltUp'];
  if (shape !== 'wall') {
    return stated.tiltUp || stated.siteTilt
      ? refusal('lifting.tilt-element', {}, { keys: ['element', 'tiltUp', 'siteTilt'] })
      : undefined;
  }
  const ways = keys.filter((key) => values[key]).length;
  if (ways > 1 || (ways === 0 && values.tiltUp === false)) {
    const choices = ['tilting table', 'cast upright', 'tilted by its anchors'].map((say) => ({ label: say, say }));
    return question('lifting.raising', {}, { keys, choices });
  }
  if (values.upright) return values.mouldOpened ? 'upright-opened' : 'upright';
  return values.table ? 'table' : 'anchors';
}

/** Without a contact area only the loads after demoulding are known, and they may not be the largest. */
function areaQuestion(values: Values, request: LiftRequest): Doubt {
  const loads = loadsOf({ ...request, demoulded: false });
  const load = Math.max(...loads.stages.map((stage) => stage.loadKN));
  const least = leastLoadGroup(loads);
  const group = least ? `load group ${least} kN` : 'more anchors';
  const asked =
    dimensionQuestion(values, request.shape) ?? question('lifting.area', {}, { template: 'contact area {}' });
  const fill = {
    load: num(load, 2),
    group,
    bearing: request.bearing,
    beta: num(request.site.beta),
    dynamic: request.site.dynamic,
  };
  return {
    ...asked,
    message: `${asked.message}\n${prompt('lifting.so-far', fill).text}`,
    keys: [...asked.keys, 'area', 'demoulded'],
    choices: [{ label: 'Already out of the mould', say: 'no demoulding', match: '^no$' }],
  };
}

export function resolveLift(inputs: Inputs): LiftRequest | Doubt {
  const values = valuesOf(inputs);
  const demould = conditionsOf(values, 'demould');
  if (isDoubt(demould)) return demould;
  const transport = conditionsOf(values, 'transport');
  if (isDoubt(transport)) return transport;
  const site = conditionsOf(values, 'site');
  if (isDoubt(site)) return site;
  const element = resolveElement(values);
  if (isDoubt(element)) return element;
  const adhesion = adhesionOf(values);
  if (isDoubt(adhesion)) return adhesion;
  const raising = raisingOf(values, inputs.stated, element);
  if (isDoubt(raising)) return raising;
  const rigging = resolveRigging(values, element);
  if (isDoubt(rigging)) return rigging;

  const wanted = {
    system: values.system,
    finish: values.finish,
    thread: values.thread,
    name: values.product,
  } as LiftRequest['wanted'];
  if (!wantedProducts(wanted).length) {
    const words = [wanted.finish, wanted.thread && `${wanted.thread} thread`, wanted.system, wanted.name]
      .filter(Boolean)
      .join(', ');
    const choices = [{ label: 'Any product', say: 'any product, any finish' }];
    return refusal('lifting.not-made', { words }, { keys: ['system', 'finish', 'thread', 'product'], choices });
  }
  const siteTilt = element.shape === 'wall' && values.siteTilt === true;
  // Object.assign, because spreading here doubles the time that the search for remedies takes.
  const request = Object.assign(element, rigging, { adhesion, raising, siteTilt, demould, transport, site, wanted });
  return adhesionKnown(element) ? request : areaQuestion(values, request);
}
