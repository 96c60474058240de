/** Ties a button or a form to the very revision that it was shown with. */
import type { Place, Reply } from '../assistant/api.js';
import type { DesignRef, Doc } from '../core/index.js';
import type { Bot } from './bot.js';
import type { Stamped } from './buttons.js';

export function stamp(bot: Bot, place: Place, ref: DesignRef): Stamped {
  return { ...ref, at: bot.assistant.stored(place, ref)?.at };
}

/** A reply that gives its design holds the time already, which spares a query. */
export function stamped<T extends Doc & Pick<Reply, 'handover' | 'created'>>(bot: Bot, place: Place, doc: T): T {
  const { design: ref, handover, created } = doc;
  if (!ref || doc.actions.length === 0) return doc;
  const given = handover?.ref?.number === ref.number && handover.ref.revision === ref.revision;
  const design: Stamped = given ? { ...ref, at: handover.at } : stamp(bot, place, ref);
  if (created !== undefined) design.card = true;
  return { ...doc, design };
}

export const unstamped = (design: Stamped | undefined): DesignRef | undefined =>
  design && { number: design.number, revision: design.revision };

/**
 * Whether the revision stored under a button's numbers is the one that it was shown with. A button with no time is
 * judged by its message: the card, one in the card's thread, or one posted since the revision was made.
 */
export function isGenuine(bot: Bot, place: Place, design: Stamped, on: { ts?: string; thread?: string }): boolean {
  const stored = bot.assistant.stored(place, design);
  if (!stored) return false;
  if (design.at !== undefined) return design.at === stored.at;
  const own = stored.ts !== undefined && (on.ts === stored.ts || on.thread === stored.thread);
  return own || Number(on.ts) * 1000 >= stored.at;
}
