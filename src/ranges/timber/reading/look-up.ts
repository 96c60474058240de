/** The connectors and parts that a message names or lists. */
import type { Found } from '../../../core/index.js';
import { is, type Parse, type Word } from '../../../core/reading/index.js';
import { type Connector, connectors, connectorsNamed, parts } from '../catalog.js';
import type { TimberValues } from '../fields.js';
import { connectorEntry, partEntry } from '../reply/product.js';
import { nearestNames, TYPES, typeIn } from './products.js';

/** What a question about a capacity may say, and its answer then rests on. */
const CONDITIONS = ['member', 'duration', 'grade', 'density', 'serviceClass'];

export function lookUp({ sheet, changes }: Parse): Found {
  const of = (...concepts: string[]): Word[] => sheet.terms.filter((term) => is(term, ...concepts));
  const names = of('named');
  const extras = of('part').flatMap(({ name }) =>
    parts().filter((each) => name?.value.split('|').every((piece) => each.name.toLowerCase().includes(piece))),
  );
  const types = sheet.says('listing', 'storey', 'catalogue') ? of(...Object.keys(TYPES)).map(typeIn) : [];
  const read = of('connector', 'part', 'one-piece', 'two-piece', 'listing', 'wood');
  if (!names.length && !extras.length && !types.length) return { entries: [], missing: [], read: [] };
  const pieces = changes.twoPiece === undefined ? undefined : changes.twoPiece ? 2 : 1;
  const listed = (connector: Connector): boolean =>
    types.includes(connector.type) &&
    (connector.type !== 'hold-down' || connector.row.pieces === (pieces ?? connector.row.pieces));
  const matching =
    names.length || extras.length
      ? names.flatMap(({ name }) => connectorsNamed(name?.value ?? ''))
      : connectors().filter(listed);
  const asked = names.length ? of('carrying') : [];
  const conditions = asked.length ? sheet.facts.filter(({ key }) => CONDITIONS.includes(key) && changes[key]) : [];
  const stated: TimberValues = Object.fromEntries(conditions.map(({ key }) => [key, changes[key]]));
  return {
    entries: [
      ...[...new Set(matching)].map((connector) => ({ ...connectorEntry(connector, stated), products: [connector] })),
      ...extras.map((each) => ({ ...partEntry(each), products: [{ designation: each.name }] })),
    ],
    missing: names
      .filter(({ name }) => name?.unknown)
      .map((term) => ({ words: sheet.quote(term), nearest: nearestNames(term.name?.value ?? '') })),
    read: [...read, ...asked, ...conditions],
    certain: true,
  };
}
