/** How surely a message is about a timber connector, however loosely it names one. */
import { type Grammar, is, type Word } from '../../../core/reading/index.js';
import { looseNames } from './products.js';

export const claim: Grammar['claim'] = (terms, says) => {
  const named = terms.some((term) => is(term, 'named') && !term.name?.unknown && !/^r ?[68]0$/.test(term.text));
  const heldDown = terms.some((term) => is(term, 'hold-down') && !is(term, 'or-bolt'));
  if (named || heldDown || says('storey', 'flat-anchor', 'gamma-M', 'gamma-M0', 'gamma-M2')) return 12;
  const graded = terms.some((term) => is(term, 'grade') && /^(?:c ?(?:14|16|18|22|24|27)|gl)/.test(term.text));
  // In "cleat SC2" it is a mark, and a "shear wall" may be of concrete.
  const telling = (term: Word): boolean =>
    is(term, 'only-timber') &&
    !(is(term, 'short-class') && is(terms[term.index - 1], 'bracket')) &&
    !(term.text === 'shear wall' && says('concrete') && !says('wood', 'column'));
  const own = terms.some(telling) || says('part') || graded || terms.some(({ text }) => /^(?:kr|bb)s?\b/.test(text));
  const wooden = says('wood', 'column', 'purlin', 'on-timber');
  const upward = says('lift-off') || terms.some(({ text }) => /^(?:net )?up ?lift/.test(text));
  const bolted = says('bolt', 'throughbolt', 'article');
  if (says('or-bolt') && says('hold-down')) {
    const perBolt = /\b(?:per|each) bolt/.test(terms.map(({ text }) => text).join(' '));
    if (own || wooden) return 12;
    return perBolt || terms.some((term) => is(term, 'or-bolt') && term.text.endsWith('anchor')) ? 1 : 12;
  }
  if (says('its-bolt') && graded && !says('sole-plate')) return 10;
  // The bolt of one hold-down takes more than the uplift. Holding-down bolts are a steel column's.
  const itsBolt = /\bhold[ -]*down bolt\b/.test(terms.map(({ text }) => text).join(' '));
  if (itsBolt && upward && !says('sole-plate', 'metalwork', 'throughbolt', 'article', 'base-plate', 'shear')) return 11;
  if (says('between-floors') && says('tying') && says('F1') && !bolted && !says('lifting')) return 10;
  // "Bolt for a bracket" is about the bolt, and an element with brackets cast on may be for lifting.
  if (says('bracket')) {
    if ((own && !says('throughbolt')) || (wooden && (upward || !bolted))) return 10;
    if (says('bolt', 'throughbolt', 'metalwork') || (says('article') && !upward)) return 0;
    return upward ? 5.5 : 4.2;
  }
  if (says('connector') && (own || upward || says('wood'))) return 10;
  if (upward && !bolted && !says('sole-plate') && (own || (says('wood') && says('column', 'purlin')))) return 6;
  if (upward && wooden) return 4.5;
  // With a load in kN and no word of bolts or cranes, a strap or talk of carpentry is enough.
  const inKN = terms.some(({ sides }) => sides[0]?.unit?.name === 'kN');
  const sized = terms.some(({ sides }) => sides.length > 2);
  const elsewhere = bolted || says('lifting', 'metalwork') || sized;
  const called = (noun: RegExp): boolean => terms.some(({ text }) => noun.test(text));
  const framed = says('carpentry', 'connector', 'wood', 'nail') || called(/^(?:studs?|straps?)$/);
  if (
    inKN &&
    !elsewhere &&
    !(says('member') && called(/concrete/) && !says('wood')) &&
    (framed || looseNames(terms).length)
  )
    return 3.9;
  return own ? 2 : 0;
};
