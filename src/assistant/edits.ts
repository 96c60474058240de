/** A message that fed a design has been edited or deleted. The result is marked, never silently kept or changed. */
import { sayAction } from '../core/reply/design.js';
import type { Reply } from './api.js';
import { brief } from './replies.js';
import type { Turn } from './turn.js';

export function edited(turn: Turn, id: string, deleted: boolean): Reply | undefined {
  const { store, message, pending, current } = turn;
  const apply = deleted ? [] : [sayAction('Apply the edited words', message.text)];
  const cause = store.designs.causedBy(message.place, id);
  const latest = cause && store.designs.revision(message.place, cause.number);
  if (cause && latest) {
    store.designs.flagEdited(message.place, latest.ref, cause.revision);
    const lead = `The message behind #${cause.number} revision ${cause.revision} was ${deleted ? 'deleted' : 'edited'}, and the figures do not follow that.`;
    const reply = brief(
      'edited',
      lead,
      'I have marked the design as possibly out of date. It stays so until the change is applied or sent again.',
    );
    return { ...reply, audience: 'channel', actions: apply, design: latest.ref, changed: cause.number };
  }
  if (!pending?.sources.includes(id)) return undefined;
  turn.follow(current?.ref.number);
  const reply = brief(
    'edited',
    'That message changed while my question was open, so I have dropped what it said before.',
  );
  return { ...reply, audience: 'channel', actions: apply };
}
