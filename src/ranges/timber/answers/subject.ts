/** A stored connection, calculated again with its own connector, fasteners and bolt. */

import { type Changes, type DesignView, type Inquiry, isDoubt, revised, valuesOf } from '../../../core/index.js';
import type { Fixed } from '../../fixing/index.js';
import { connectorsNamed } from '../catalog.js';
import {
  capacitiesOf,
  designTimber,
  isUnloaded,
  type Passing,
  pairOn,
  type Rated,
  type TimberRequest,
} from '../design/index.js';
import { TIMBER_FIELDS, type TimberValues } from '../fields.js';
import { boltOf } from '../reply/path.js';
import { kindOfSize, resolveTimber } from '../request/resolve.js';

type Change = Changes<TimberValues>;

export interface Subject {
  view: DesignView;
  values: TimberValues;
  request: TimberRequest;
  /** The design's connector, or the nearest miss. */
  rated: Rated;
  /** The same connector, if it passes under a load. */
  best?: Passing;
  /** It passes, or has a rating and no load. */
  usable: boolean;
  /** The same products after a change, if the connector then passes. */
  retry(changes: Change): Passing | undefined;
}

/** With no load there are no options, and the view's last tag is the connector's designation. */
function unloaded({ tags }: DesignView, request: TimberRequest): Rated | undefined {
  const [connector] = connectorsNamed(tags.at(-1) ?? '');
  const found = connector && capacitiesOf(connector, request);
  return found && 'rated' in found ? found.rated : undefined;
}

/** A connector that fails has no number of fasteners to keep. */
function pinsOf({ connector, fasteners: { count, size } }: Rated, best: Passing | undefined): Change {
  const bolt = boltOf(best)?.verdict.bolt.designation;
  return {
    product: connector.designation,
    ...(best && { fastenerCount: count, fastenerKind: kindOfSize(size), fastenerSize: size }),
    ...(bolt && { bolt }),
  };
}

/** Absent where no connector has a rating. */
export function subjectOf({ view, inputs }: Inquiry<TimberValues>): Subject | undefined {
  const resolved = (changes: Change): TimberRequest | undefined => {
    const request = resolveTimber(revised(TIMBER_FIELDS, inputs, changes));
    return isDoubt(request) ? undefined : request;
  };
  const [product, bolt] = [view.options[0]?.designation, view.order[0]?.designation];
  const request = resolved({ ...(product && { product }), ...(bolt && { bolt }) });
  if (!request) return undefined;
  const result = isUnloaded(request) ? undefined : designTimber(request);
  const best = view.verdict === 'fail' ? undefined : result?.passing[0];
  const rated = result
    ? (best ?? result.failing.find((each): each is Rated => !('misfit' in each)))
    : unloaded(view, request);
  if (!rated) return undefined;
  const pins = pinsOf(rated, best);
  return {
    view,
    values: valuesOf(inputs),
    request,
    rated,
    best,
    usable: !result || best !== undefined,
    retry(changes) {
      const changed = resolved({ ...pins, ...changes });
      const [passing] = changed ? designTimber(changed).passing : [];
      // A pair that fits only across the timber's other side is another design.
      return changed && passing && pairOn(passing, changed).side === pairOn(rated, request).side ? passing : undefined;
    },
  };
}

/** The m2 under the connector, or the nearest miss. */
export function fixedOf({ best, values, retry }: Subject): Fixed | undefined {
  const bolt = boltOf(best);
  if (!bolt) return undefined;
  return {
    bolt: bolt.verdict.bolt,
    request: bolt.request,
    passes: bolt.passes,
    values,
    retry(changes) {
      const anchorage = retry(changes)?.anchorage;
      return anchorage?.state === 'passes' ? anchorage.request : undefined;
    },
  };
}
