/** A stored fixing, calculated again with its own bolt. */

import { type Changes, type DesignView, type Inquiry, isDoubt, revised, valuesOf } from '../../../core/index.js';
import { type BoltRequest, type Fixed, m2 } from '../../fixing/index.js';
import { BOLT_FIELDS, type BoltValues } from '../fields.js';
import { resolveBolt } from '../request/resolve.js';

export interface Subject extends Fixed {
  view: DesignView;
  values: BoltValues;
  retry(changes: Changes<BoltValues>): BoltRequest | undefined;
}

/** Absent where there is not even a nearest miss, as outdoors. */
export function subjectOf({ view, inputs }: Inquiry<BoltValues>): Subject | undefined {
  const pinned = (product: string | undefined, changes: Changes<BoltValues> = {}): BoltRequest | undefined => {
    const request = resolveBolt(revised(BOLT_FIELDS, inputs, product ? { ...changes, product } : changes));
    return isDoubt(request) ? undefined : request;
  };
  const request = pinned(view.options[0]?.designation);
  const result = request && m2.design(request);
  const bolt = result && m2.leading(result)?.bolt;
  if (!bolt) return undefined;
  return {
    view,
    bolt,
    request,
    values: valuesOf(inputs),
    passes: view.verdict !== 'fail' && result.passing.length > 0,
    retry(changes) {
      const changed = pinned(bolt.designation, changes);
      return changed && m2.design(changed).passing.length ? changed : undefined;
    },
  };
}
