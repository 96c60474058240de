/** One tap adopts a plan, and another makes it how this channel works. */
import { sameValue, wordsFor } from '../core/inputs.js';
import { sayAction } from '../core/reply/design.js';
import type { Action } from '../core/reply/document.js';
import { phrase } from '../prompts.js';
import { rangeOf } from '../ranges/index.js';
import type { Body, Revision } from '../store/records.js';

/** Empty unless `body` passes by one of the plans that `base` led with. */
export function defaultOffer(base: Revision, { stated, view }: Body): Action[] {
  if (!base.view.card?.lead.length || view.verdict !== 'pass' || base.built) return [];
  const { fields } = rangeOf(view.kind).grammar;
  const plans = base.view.suggestions.map(({ changes = {} }) => Object.entries(changes));
  const [adopted = []] = plans
    .filter((plan) => plan.every(([key, value]) => sameValue(value ?? undefined, stated[key])))
    .sort((a, b) => b.length - a.length);
  const usual = adopted.filter(([key, value]) => value !== null && fields[key]?.defaultable);
  if (!usual.length) return [];
  const words = wordsFor(fields, Object.fromEntries(usual));
  return [sayAction(phrase('defaults.adopt'), `defaults ${words}`, { do: 'defaults', words })];
}
