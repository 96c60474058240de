/** "Why not HBB?": the design calculated again for one product or system, without changing it. */

import { isDoubt } from '../core/doubt.js';
import { wordsFor } from '../core/inputs.js';
import type { Reading } from '../core/reading/index.js';
import { changeAction, suggestionBlocks, textBlock, tryAction } from '../core/reply/design.js';
import { phrase } from '../prompts.js';
import { rangeOf } from '../ranges/index.js';
import type { Revision } from '../store/records.js';
import type { Reply } from './api.js';
import { designFrom } from './calculate.js';
import { notesOf } from './draft.js';
import { designReply, doubtReply, shownOf, stays } from './replies.js';
import { restated } from './stock/choice.js';

export function explain(current: Revision, reading: Reading): Reply {
  const range = rangeOf(current.view.kind);
  const { fields } = range.grammar;
  const view =
    reading.doubts[0] ?? designFrom(range, restated(range, current.stated, reading.changes), current.defaults);
  if (isDoubt(view))
    return doubtReply({
      ...view,
      choices: view.choices?.map((choice) => ({ ...choice, say: `why not ${choice.say.replace(/^use /, '')}` })),
    });

  const subject = wordsFor(fields, reading.changes);
  const [first] = current.view.options;
  const suggestions = view.suggestions
    .filter(({ say }) => say !== 'any product')
    .map((suggestion) => ({
      ...suggestion,
      say: `${suggestion.say}, ${subject}`,
      changes: suggestion.changes && { ...suggestion.changes, ...reading.changes },
    }));
  const outranked = view.verdict === 'pass' && first && first.designation !== view.options[0]?.designation;
  const blocks = [
    { type: 'lead' as const, lines: [phrase('replies.subject-in', { subject, ...current.ref }), view.answer] },
    ...textBlock([
      ...notesOf(reading),
      ...view.reasons,
      ...(outranked
        ? [
            phrase(
              current.stated.product
                ? 'replies.shown-chosen'
                : first.json?.inStock
                  ? 'stock.shown'
                  : 'replies.shown-smallest',
              {
                product: first.designation,
              },
            ),
          ]
        : []),
    ]),
    ...(suggestions.length ? suggestionBlocks({ ...view, suggestions }) : []),
    { type: 'note' as const, lines: [`${stays(current)}.`] },
  ];
  const actions = [
    ...(outranked ? [changeAction(phrase('card.use', { product: subject }), `use ${subject}`, reading.changes)] : []),
    ...suggestions.map(tryAction),
  ];
  return {
    ...designReply({ ...shownOf(current), view }, { blocks, actions, design: current.ref }),
    handover: undefined,
  };
}
