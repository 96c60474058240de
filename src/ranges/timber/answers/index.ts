/** What timber connectors can say to a question. */

import { type Answer, type Answers, type Inquiry, phrase } from '../../../core/index.js';
import type { TimberValues } from '../fields.js';
import { OF_BOLT } from './bolt.js';
import { OF_CONNECTOR } from './connector.js';
import { OF_LOADS } from './loads.js';
import { namesConnector } from './named.js';
import { type Subject, subjectOf } from './subject.js';
import { TIMBER_TABLES } from './tables.js';

/** Where `can` does not hold, the answer is that no connector is chosen: a general fact could read as permission. */
function given(
  can: (subject: Subject) => boolean,
  topics: Record<string, (subject: Subject, quantity?: number) => Answer>,
): Answers<TimberValues>['design'] {
  const guarded = (answer: (subject: Subject, quantity?: number) => Answer) => (inquiry: Inquiry<TimberValues>) => {
    const { view } = inquiry;
    const subject = subjectOf(inquiry);
    if (subject && can(subject)) return answer(subject, inquiry.quantity);
    return {
      text: phrase(view.options.length ? 'bolt-answers.stale' : 'timber-answers.no-connector', { answer: view.answer }),
    };
  };
  return Object.fromEntries(Object.entries(topics).map(([topic, answer]) => [topic, guarded(answer)]));
}

export const TIMBER_ANSWERS: Answers<TimberValues> = {
  design: { ...given(({ usable }) => usable, { ...OF_CONNECTOR, ...OF_BOLT }), ...given(() => true, OF_LOADS) },
  tables: TIMBER_TABLES,
  names: namesConnector,
};
