/** Terwa products as things to stock. */
import type { Mention, Supply } from '../../core/index.js';
import { covers, is, read, spanning, termsIn, type Word } from '../../core/reading/index.js';
import { FINISHES, isNamed, liftingProducts } from './catalog/terwa.js';
import { USUAL_FINISH } from './design/index.js';
import { LIFT_GRAMMAR } from './reading/grammar.js';
import { nearestNames } from './reading/products.js';

const productsNamed = (name: string) => liftingProducts().filter(({ anchor }) => isNamed(anchor, name));

/** A finish may stand before the name, or after the last of a list. */
function mention(term: Word, terms: Word[], name = term.name?.value ?? ''): Mention {
  const detail = term.name?.detail;
  const after = is(terms[term.index + 2], 'named') ? undefined : terms[term.index + 1];
  const beside = [terms[term.index - 1], after].find((word) => is(word, ...FINISHES));
  const finish = detail ?? FINISHES.find((each) => is(beside, each));
  const all = productsNamed(name);
  const usual = all.filter((product) => product.finish === (finish ?? USUAL_FINISH[product.anchor.system]));
  return {
    ...spanning(term, beside ?? term),
    name,
    changes: { product: name, ...(finish && { finish }) },
    products: (usual.length || finish ? usual : all).map(({ designation }) => designation),
    nearest: () => (all.length ? all.slice(0, 3).map(({ designation }) => designation) : nearestNames(name)),
  };
}

export const LIFT_SUPPLY: Supply = {
  keys: ['product'],
  named: (name) => productsNamed(name).map(({ designation }) => designation),
  mentions(text) {
    const terms = termsIn(text, LIFT_GRAMMAR);
    // "The 7.5 t pins" are a size, where the reader finds them so.
    const loads = terms.filter(({ sides }) => sides[0]?.unit?.dimension === 'force');
    const sizes = loads.length
      ? read(text, LIFT_GRAMMAR).facts.filter(({ key, value }) => key === 'product' && value)
      : [];
    return terms.flatMap((term) => {
      const size = loads.includes(term) ? sizes.find((fact) => covers(fact, term)) : undefined;
      return size || is(term, 'named') ? [mention(term, terms, size && String(size.value))] : [];
    });
  },
};
