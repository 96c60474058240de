import type { Choice } from '../../../core/doubt.js';
import { wordsFor } from '../../../core/inputs.js';
import { LIFT_FIELDS } from '../fields.js';
import type { LiftChanges } from '../values.js';

/** A button that sets fields. Unless `own` says otherwise, it shows and says their words. */
export function choice(changes: LiftChanges, own: Partial<Choice> = {}): Choice {
  const say = wordsFor(LIFT_FIELDS, changes);
  return { label: say, say, changes, ...own };
}
