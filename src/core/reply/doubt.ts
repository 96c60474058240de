/** A question or refusal: the cause, the ways to answer, and words that work. */
import type { Doubt } from '../doubt.js';
import type { Action, Line, Span } from './document.js';

export function doubtLines({ message, choices = [], example }: Doubt): Line[] {
  const ways = choices.flatMap(({ say }, i): Span[] => [i ? ', or ' : 'Answer ', { example: say }]);
  return [...message.split('\n'), ...(ways.length ? [ways] : []), ...(example ? [['For example: ', { example }]] : [])];
}

export function doubtActions({ choices = [] }: Doubt): Action[] {
  return choices.map(({ label, say }) => ({ type: 'say', label, text: say }));
}
