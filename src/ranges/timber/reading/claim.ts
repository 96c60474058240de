/** How surely a message is about a timber connector, however loosely it names one. */
import { type Grammar, is } from '../../../core/reading/index.js';

export const claim: Grammar['claim'] = (terms, says) => {
  const named = terms.some((term) => is(term, 'named') && !term.name?.unknown && !/^r ?[68]0$/.test(term.text));
  if (named || says('hold-down', 'storey', 'flat-anchor', 'gamma-M', 'gamma-M0', 'gamma-M2')) return 12;
  const graded = terms.some((term) => is(term, 'grade') && /^(?:c ?(?:14|16|18|22|24|27)|gl)/.test(term.text));
  const own = says('only-timber', 'part') || graded || terms.some(({ text }) => /^(?:kr|bb)s?\b/.test(text));
  const wooden = says('wood', 'column', 'purlin', 'on-timber');
  const upward = says('lift-off') || terms.some(({ text }) => /^(?:net )?up ?lift/.test(text));
  const bolted = says('bolt', 'throughbolt', 'article');
  if (says('its-bolt') && graded && !says('sole-plate')) return 10;
  if (says('between-floors') && says('tying') && says('F1') && !bolted && !says('lifting')) return 10;
  // "Bolt for a bracket" is about the bolt, and an element with brackets cast on may be for lifting.
  if (says('bracket')) {
    if ((own && !says('throughbolt')) || (wooden && (upward || !bolted))) return 10;
    if (says('bolt', 'throughbolt', 'metalwork') || (says('article') && !upward)) return 0;
    return upward ? 5.5 : 4.2;
  }
  if (says('connector') && (own || upward || says('wood'))) return 10;
  if (upward && !bolted && !says('sole-plate') && (own || (says('wood') && says('column', 'purlin')))) return 6;
  return upward && wooden ? 4.5 : own ? 2 : 0;
};
