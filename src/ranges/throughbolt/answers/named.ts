/** The bolts that a question names. */

import { is, termsIn } from '../../../core/reading/index.js';
import { type Bolt, m2 } from '../../fixing/index.js';
import { BOLT_GRAMMAR } from '../reading/grammar.js';

const namesIn = (text: string): string[] =>
  termsIn(text, BOLT_GRAMMAR).flatMap((term) => (term.name && is(term, 'article') ? [term.name.value] : []));

/** Every article, if it names none. `unknown` is what it names, where none of that is made. */
export function boltsIn(text: string): { bolts: Bolt[]; unknown?: string } {
  const all = namesIn(text);
  // "m2-C" has already narrowed any size that came with it.
  const names = all.filter((name) => name !== 'm2-C' || all.length === 1);
  const bolts = m2.articles().filter((bolt) => !names.length || names.some((name) => bolt.names.includes(name)));
  return { bolts, unknown: bolts.length ? undefined : names[0] };
}

export const namesBolt = (text: string): boolean =>
  namesIn(text).some((name) => m2.named(name).length > 0) ||
  termsIn(text, BOLT_GRAMMAR).some((term) => is(term, 'throughbolt'));
