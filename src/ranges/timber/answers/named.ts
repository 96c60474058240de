/** The connectors that a question names. */

import { is, termsIn } from '../../../core/reading/index.js';
import { type Connector, connectors } from '../catalog.js';
import { TIMBER_GRAMMAR } from '../reading/grammar.js';
import { typeIn } from '../reading/products.js';

export interface Named {
  connectors: Connector[];
  /** Whether the question picks them by product, by type, or not at all. */
  by?: 'name' | 'type';
  /** What it names, where none of that is made. */
  unknown?: string;
}

export function connectorsIn(text: string): Named {
  const terms = termsIn(text, TIMBER_GRAMMAR);
  const names = terms.flatMap((term) => (term.name && is(term, 'named') ? [term.name.value] : []));
  if (names.length) {
    const found = connectors().filter((connector) => names.some((name) => connector.names.includes(name)));
    return { connectors: found, by: 'name', unknown: found.length ? undefined : names[0] };
  }
  const types = terms.flatMap((term) => typeIn(term) ?? []);
  if (!types.length) return { connectors: connectors() };
  return { connectors: connectors().filter(({ type }) => types.includes(type)), by: 'type' };
}

export function namesConnector(text: string): boolean {
  const { by, unknown } = connectorsIn(text);
  return by !== undefined && !unknown;
}
