/** How surely a message is about a throughbolt, which it may never name. */
import { type Grammar, is } from '../../../core/reading/index.js';

export const claim: Grammar['claim'] = (terms, says) => {
  const forced = terms.some(({ sides }) => sides[0]?.unit?.dimension === 'force');
  const loaded = says('tension', 'shear', 'horizontal', 'design-symbol') && terms.some(({ kind }) => kind === 'amount');
  // "Per bolt" is one term, which hides its noun.
  const calls = (noun: RegExp): boolean => terms.some((term) => is(term, 'bolts', 'each') && noun.test(term.text));
  // Plant has tie-down bolts, which are no timber hold-downs.
  if (calls(/down bolt/) && says('equipment') && !says('wood')) return 12;
  const article = terms.find((term) => is(term, 'article'))?.name;
  const sized = article && !article.unknown ? (article.value.includes('x') ? 2 : 0.9) : 0;
  const named = says('throughbolt') || article?.detail ? 5 : says('bolt') || calls(/bolt/) ? 4 : sized;
  const anchored = says('fixing', 'bolts') || calls(/anchor|fixing/);
  const setting =
    Number(says('edge', 'edges', 'no-edge')) +
    Number(forced && says('plate', 'steel-plate', 'clamped')) +
    Number(forced && anchored) / 2 +
    // Timber connectors and lifting anchors are never called fixings, and don't hold plant.
    1.5 * Number(forced && calls(/fixing|fastener/)) +
    1.5 * Number(forced && says('equipment') && (loaded || anchored) && !says('wood', 'lifting')) +
    1.5 *
      Number(
        forced &&
          (says('steel-plate') || (says('plate') && anchored && says('in-wall'))) &&
          says('member') &&
          !says('wood', 'lifting'),
      ) +
    Number(loaded && says('bolts') && says('spacing', 'square'));
  // C24 is a grade of timber, and no class of concrete.
  const graded = terms.some((term) => is(term, 'half-class') && /^c ?(?:14|18|22|24|27)$/.test(term.text));
  // A load in kN with no direction is a bolt's if it comes with a thread, or with steelwork that is bolted down.
  const inKN = terms.some(({ sides }) => sides[0]?.unit?.name === 'kN') && !says('lifting', 'weighs', 'rigging');
  const bare =
    inKN && !loaded && named < 4 ? (article ? 1.9 : says('bolted-down') ? 1.7 : says('equipment') ? 0.4 : 0) : 0;
  return (
    named + bare + (loaded ? 1.5 + (named || setting ? 2 : 0) : 0) + (named || forced ? setting : 0) - Number(graded)
  );
};
