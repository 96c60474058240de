/** What keeps a design from being used or signed off, as replies show it. */
import { phrase } from '../../prompts.js';
import type { Action, Line, Person } from './document.js';

/**
 * Bad news; a change that the tables refuse; a question that is still open; a remark that may be only talk; a message
 * that was edited; a report that needs another product, where the first may be in already.
 */
export type HoldKind = 'news' | 'refused' | 'question' | 'unsure' | 'edited' | 'cast';

export interface Hold {
  /** Counts from 1 within its design. */
  number: number;
  kind: HoldKind;
  /** The message, or for an edit, its new words. */
  quote: string;
  author: Person;
  at: number;
  /** The revision that it was raised against. */
  revision: number;
  /** A revision of one of these inputs settles it. */
  keys: string[];
  cleared?: { by: Person; at: number };
}

const LONGEST_QUOTE = 300;

const WHY: Record<HoldKind, (fill: { words: string; revision: number }) => string> = {
  news: (fill) => phrase('holds.news', fill),
  refused: (fill) => phrase('holds.refused', fill),
  question: (fill) => phrase('holds.question', fill),
  unsure: (fill) => phrase('holds.unsure', fill),
  edited: (fill) => phrase('holds.edited', fill),
  cast: (fill) => phrase('holds.cast', fill),
};

export const reasonOf = ({ kind, quote, revision }: Hold): string =>
  WHY[kind]({ words: quote.length > LONGEST_QUOTE ? `${quote.slice(0, LONGEST_QUOTE)}…` : quote, revision });

export function holdLine(hold: Hold): Line {
  const { number, author, at, cleared } = hold;
  const ended = cleared
    ? [` · ${phrase('holds.cleared-by')} `, { person: cleared.by }, ', ', { time: cleared.at }]
    : [];
  return [
    { strong: phrase('holds.name', { number }) },
    ` ${reasonOf(hold)} · `,
    { person: author },
    ', ',
    { time: at },
    ...ended,
  ];
}

export function holdActions(holds: Hold[]): Action[] {
  const say = (label: string, text: string, command: Extract<Action, { type: 'say' }>['command']): Action => ({
    type: 'say',
    label,
    text,
    command,
  });
  return holds.slice(0, 5).flatMap(({ number, kind }) => {
    const clear = (label: string): Action => say(label, `clear hold ${number}`, { do: 'clear', revisions: [number] });
    if (kind === 'cast')
      return [say(phrase('holds.is-cast'), 'already cast', { do: 'cast' }), clear(phrase('holds.not-cast'))];
    return [clear(phrase(kind === 'unsure' ? 'holds.only-talk' : 'holds.clear', { number }))];
  });
}
