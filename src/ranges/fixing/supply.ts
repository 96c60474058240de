/** Mungo articles as things to stock. */
import type { Mention } from '../../core/index.js';
import { is, type Word } from '../../core/reading/index.js';
import { boltsNamed } from './catalog.js';
import { nearestBolts } from './reading/products.js';

export const named = (name: string): string[] => boltsNamed(name).map(({ designation }) => designation);

/** `key` is the field that chooses a bolt. A size that comes with either washer means the plain one. */
export function mentions(terms: Word[], key: string): Mention[] {
  return terms
    .filter((term) => is(term, 'article'))
    .map(({ start, end, name: { value: name = '' } = {} }) => {
      const plain = named(`m2 ${name}`);
      const products = plain.length ? plain : named(name);
      return { start, end, name, changes: { [key]: name }, products, nearest: () => nearestBolts(name) };
    });
}
