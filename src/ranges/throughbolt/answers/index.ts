/** What throughbolts can say to a question. */

import { type Answer, type Answers, type Inquiry, phrase } from '../../../core/index.js';
import { fixingAnswers } from '../../fixing/index.js';
import type { BoltValues } from '../fields.js';
import { fixture, positions } from './layout.js';
import { load, most, safetyFactor } from './loads.js';
import { namesBolt } from './named.js';
import { type Subject, subjectOf } from './subject.js';
import { BOLT_TABLES } from './tables.js';

const { LEAST, SETTING, said } = fixingAnswers;

/** Where `can` does not hold, the answer is that no bolt is chosen: a general fact in its place could read as permission. */
function given(
  can: (subject: Subject) => boolean,
  topics: Record<string, (subject: Subject) => Answer>,
): Answers<BoltValues>['design'] {
  const guarded = (answer: (subject: Subject) => Answer) => (inquiry: Inquiry<BoltValues>) => {
    const subject = subjectOf(inquiry);
    if (subject && can(subject)) return answer(subject);
    return said(
      phrase(inquiry.view.verdict === 'fail' ? 'bolt-answers.no-bolt' : 'bolt-answers.stale', {
        answer: inquiry.view.answer,
      }),
    );
  };
  return Object.fromEntries(Object.entries(topics).map(([topic, answer]) => [topic, guarded(answer)]));
}

export const BOLT_ANSWERS: Answers<BoltValues> = {
  design: {
    load,
    // Both ask how the bolts share it.
    pairs: load,
    rigging: load,
    'safety-factor': safetyFactor,
    ...given(({ passes }) => passes, { ...SETTING, fixture, positions }),
    ...given(() => true, { ...LEAST, most }),
  },
  tables: BOLT_TABLES,
  names: namesBolt,
};
