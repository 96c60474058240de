/** Inputs to a complete lift: fills in what nobody said, and refuses what the tables do not cover. */

import { isDoubt, num, phrase, question, refusal, valuesOf, wordsFor } from '../../../core/index.js';
import type { Conditions, LiftRequest } from '../design/index.js';
import { leastLoadGroup, loadsOf, MAX_BETA, MIN_STRENGTH, wantedProducts } from '../design/index.js';
import { ASSUMED_FORMWORK, choice, FORMWORK, KN_A_TONNE, LIFT_FIELDS } from '../fields.js';
import type { LiftChanges, LiftDoubt, LiftInputs, LiftKey, LiftValues } from '../values.js';
import { adhesionKnown, dimensionQuestion, type Element, resolveElement } from './element.js';
import { resolveRigging, unequalArms } from './rigging.js';
import { withSlings } from './slings.js';
import { CRANE, type Phase, stagedValue } from './staged.js';

export const ANY_PRODUCT: LiftChanges = { product: null, system: null, thread: null };

function conditionsOf(values: LiftValues, phase: Phase): Conditions | LiftDoubt {
  const beta = stagedValue(values, 'beta', phase);
  const strength = stagedValue(values, 'strength', phase);
  const dynamic = stagedValue(values, 'dynamic', phase);
  const about = (key: LiftKey | undefined, allowed: number | string): Partial<LiftDoubt> =>
    key ? { keys: [key], example: wordsFor(LIFT_FIELDS, { [key]: allowed }) } : {};
  if (beta.value > MAX_BETA) return refusal('lifting.beta', { beta: num(beta.value) }, about(beta.key, 30));
  const least = strength.key === 'concreteClass' ? 'C20/25' : MIN_STRENGTH;
  if (strength.value < MIN_STRENGTH)
    return refusal('lifting.green', { strength: num(strength.value, 2) }, about(strength.key, least));
  if (dynamic.value < (phase === 'site' ? CRANE : 1))
    return refusal('lifting.dynamic', { dynamic: dynamic.value }, about(dynamic.key, CRANE));
  return { beta: beta.value, strength: strength.value, dynamic: dynamic.value };
}

function adhesionOf(values: LiftValues): number | LiftDoubt {
  const { adhesion: stated, formwork } = values;
  const listed = FORMWORK[formwork ?? ASSUMED_FORMWORK] ?? 0;
  const details: Partial<LiftDoubt> = { keys: ['adhesion', 'formwork'], template: 'adhesion {}' };
  if (stated === undefined) return listed;
  if (stated < 1) return refusal('lifting.adhesion', { stated }, details);
  if (formwork && stated < listed) return question('lifting.adhesion-clash', { stated, listed, formwork }, details);
  return stated;
}

function raisingOf(values: LiftValues, stated: LiftValues, { shape }: Element): LiftRequest['raising'] | LiftDoubt {
  const keys: LiftKey[] = ['table', 'upright', 'tiltUp'];
  if (shape !== 'wall') {
    return stated.tiltUp || stated.siteTilt
      ? refusal('lifting.tilt-element', {}, { keys: ['element', 'tiltUp', 'siteTilt'] })
      : undefined;
  }
  const ways = keys.filter((key) => values[key]).length;
  if (ways > 1 || (ways === 0 && values.tiltUp === false)) {
    const choices = keys.map((key) => choice({ [key]: true }));
    return question('lifting.raising', {}, { keys, choices });
  }
  if (values.upright) return values.mouldOpened ? 'upright-opened' : 'upright';
  return values.table ? 'table' : 'anchors';
}

/** Without a contact area only the loads after demoulding are known, and they may not be the largest. */
function areaQuestion(values: LiftValues, request: LiftRequest): LiftDoubt {
  const loads = loadsOf({ ...request, demoulded: false });
  const load = Math.max(...loads.stages.map((stage) => stage.loadKN));
  const least = leastLoadGroup(loads);
  const group = least ? phrase('lifting.load-group', { group: least }) : phrase('lifting.more-anchors');
  const asked =
    dimensionQuestion(values, request.shape) ?? question('lifting.area', {}, { template: 'contact area {}' });
  const { bearing, site } = request;
  const fill = { load: num(load, 2), group, bearing, beta: num(site.beta), dynamic: site.dynamic };
  return {
    ...asked,
    message: `${asked.message}\n${phrase('lifting.so-far', fill)}`,
    keys: [...asked.keys, 'area', 'demoulded'],
    choices: [choice({ demoulded: false }, { label: phrase('lifting.demoulded'), match: '^no$' })],
  };
}

export function resolveLift(inputs: LiftInputs): LiftRequest | LiftDoubt {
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

  const { system, finish, thread, product: name, excluded, stock } = values;
  const wanted = { system, finish, thread, name, excluded, stock };
  if (!wantedProducts(wanted).length) {
    const words = [finish, thread && `${thread} thread`, system, name, excluded && wordsFor(LIFT_FIELDS, { excluded })]
      .filter(Boolean)
      .join(', ');
    const label = phrase('lifting.any-product');
    const choices = [choice({ ...ANY_PRODUCT, finish: null }, { label, say: 'any product, any finish' })];
    return refusal('lifting.not-made', { words }, { keys: ['system', 'finish', 'thread', 'product'], choices });
  }
  const siteTilt = element.shape === 'wall' && values.siteTilt === true;
  const plumb = rigging.anchors > 1 && [demould, transport, site].every(({ beta }) => beta === 0);
  const tonnes = (load: number | undefined): number | undefined => load && load / KN_A_TONNE;
  const gear = {
    placed: values.placed?.map(([x = 0, y = 0]) => ({
      x,
      y: element.shape === 'wall' ? (element.box?.breadth ?? y) : y,
    })),
    spreader: values.spreader === true || unequalArms(rigging) || plumb,
    compensating: values.compensating === true,
    ratings: {
      crane: tonnes(values.crane),
      siteCrane: tonnes(values['crane.site']),
      sling: tonnes(values.slingRating),
    },
  };
  // Object.assign, because spreading here doubles the time that the search for plans takes.
  const request = Object.assign(element, rigging, gear, {
    adhesion,
    raising,
    siteTilt,
    demould,
    transport,
    site,
    wanted,
  });
  return adhesionKnown(element) ? withSlings(request, values) : areaQuestion(values, request);
}
