/** BB connectors, and the bolts under them, as things to stock. */
import type { Mention, Supply, Values } from '../../core/index.js';
import { is, termsIn, type Word } from '../../core/reading/index.js';
import { fixingSupply } from '../fixing/index.js';
import { connectorsNamed } from './catalog.js';
import { TIMBER_GRAMMAR } from './reading/grammar.js';
import { nearestNames, typeIn } from './reading/products.js';

const named = (name: string): string[] => connectorsNamed(name).map(({ designation }) => designation);

/** Some designations begin with their type: "Flat anchor 200x40x40x2". */
function mention({ start: own, end, name: read }: Word, before: Word | undefined): Mention {
  const start = before && typeIn(before) && !is(before, 'named') ? before.start : own;
  const name = read?.value ?? '';
  return { start, end, name, changes: { product: name }, products: named(name), nearest: () => nearestNames(name) };
}

export const TIMBER_SUPPLY: Supply = {
  keys: ['product', 'bolt'],
  standsOn: 'bolt',
  sort(name): Values {
    const [own] = connectorsNamed(name);
    if (!own) return {};
    return { connector: own.type, ...(own.type === 'hold-down' && own.row.pieces === 2 && { twoPiece: true }) };
  },
  named: (name) => [...named(name), ...fixingSupply.named(name)],
  mentions(text) {
    const terms = termsIn(text, TIMBER_GRAMMAR);
    return [
      ...terms.filter((term) => is(term, 'named')).map((term) => mention(term, terms[term.index - 1])),
      ...fixingSupply.mentions(terms, 'bolt'),
    ];
  },
  unnumbered: ({ options: [best], json }) =>
    best ? [{ designation: best.designation, quantity: Number(json.connectors ?? 1) }] : [],
};
