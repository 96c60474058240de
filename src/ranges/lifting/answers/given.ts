/** A stored lift calculated again, with the anchor and the positions that people were given. */
import { type Answer, type DesignView, type Inquiry, isDoubt, revised } from '../../../core/index.js';
import { designLift, type Lift, type LiftResult } from '../design/index.js';
import { LIFT_FIELDS } from '../fields.js';
import type { LiftFigure } from '../figure.js';
import { resolveLift } from '../request/resolve.js';
import type { LiftChanges, LiftInputs, LiftValues } from '../values.js';

export interface Given {
  view: DesignView;
  inputs: LiftInputs;
  result: LiftResult;
}

type Answering = (inquiry: Inquiry<LiftValues>) => Answer | undefined;

export function placedAs({ figure }: DesignView): LiftChanges {
  const { anchors = [], product } = (figure ?? {}) as Partial<LiftFigure>;
  return product && anchors.length ? { placed: anchors.map(({ x, y }) => [x, y]) } : {};
}

function givenOf({ view, inputs: own }: Inquiry<LiftValues>): Given | undefined {
  const [best] = view.options;
  const product = best && (best.changes ?? { product: best.designation.replace(/[- ](?:TV|SS\d)$/, '') });
  const inputs = revised(LIFT_FIELDS, own, { ...product, ...placedAs(view) });
  const request = resolveLift(inputs);
  return isDoubt(request) ? undefined : { view, inputs, result: designLift(request) };
}

const answerOf = (said: Answer | string | undefined): Answer | undefined =>
  typeof said === 'string' ? { text: said } : said;

/** For what holds whether or not the lift passes. */
export const ofLoads =
  (say: (given: Given) => Answer | string | undefined): Answering =>
  (inquiry) => {
    const given = givenOf(inquiry);
    return given && answerOf(say(given));
  };

/** For what only a lift that passes has. */
export const ofLift = (say: (lift: Lift, given: Given) => Answer | string | undefined): Answering =>
  ofLoads((given) => (given.view.options.length && given.result.lift ? say(given.result.lift, given) : undefined));
