/** A message that fed a design has been edited or deleted. The result is marked, never silently kept or changed. */

import { sayAction } from '../core/reply/design.js';
import { phrase } from '../prompts.js';
import type { Reply } from './api.js';
import { raise } from './holds.js';
import { brief } from './replies.js';
import type { Turn } from './turn.js';

export function edited(turn: Turn, id: string, deleted: boolean): Reply | undefined {
  const { store, message, pending, current } = turn;
  const apply = deleted ? [] : [sayAction(phrase('replies.apply-edit'), message.text)];
  const cause = store.designs.causedBy(message.place, id);
  const latest = cause && store.designs.revision(message.place, cause.number);
  if (cause && latest) {
    raise(turn, { ref: cause }, 'edited');
    const lead = phrase(deleted ? 'replies.source-deleted' : 'replies.source-edited', { ...cause });
    const reply = brief('edited', lead, phrase('replies.marked-stale'));
    return { ...reply, audience: 'channel', actions: apply, design: latest.ref, changed: cause.number };
  }
  if (!pending?.sources.includes(id)) return undefined;
  turn.follow(current?.ref.number);
  const reply = brief('edited', phrase('replies.draft-edited'));
  return { ...reply, audience: 'channel', actions: apply };
}
