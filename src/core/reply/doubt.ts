/** A question or refusal: the cause, the ways to answer, and words that work. */
import { phrase } from '../../prompts.js';
import type { Doubt } from '../doubt.js';
import type { Action, Line, Span } from './document.js';

export function doubtLines({ message, choices = [], example }: Doubt): Line[] {
  const ways = choices.flatMap(({ say }, i): Span[] => [`${phrase(i ? 'card.or' : 'card.answer')} `, { example: say }]);
  return [
    ...message.split('\n'),
    ...(ways.length ? [ways] : []),
    ...(example ? [[`${phrase('card.example')} `, { example }]] : []),
  ];
}

export function doubtActions({ choices = [] }: Doubt): Action[] {
  return choices.map(({ label, say }) => ({ type: 'say', label, text: say, command: { do: 'choose', say } }));
}
