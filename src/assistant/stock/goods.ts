/** The channel's stock, as each range sees it. */
import type { Values } from '../../core/inputs.js';
import type { Product, Range } from '../../core/range.js';
import type { DesignView } from '../../core/reply/view.js';
import type { Need } from '../../core/supply.js';
import { lazy } from '../../lazy.js';
import { phrase } from '../../prompts.js';
import { RANGES } from '../../ranges/index.js';
import type { Place } from '../../store/records.js';
import type { Store } from '../../store/store.js';

/** By designation, in the catalogue's order. */
export const goods = lazy(
  () =>
    new Map<string, Product & { kind: string }>(
      RANGES.flatMap(({ kind, supply, products }) =>
        (supply ? products() : []).map(
          ({ designation, productNumber }) => [designation, { designation, productNumber, kind }] as const,
        ),
      ),
    ),
);

export const kindOf = (designation: string): string | undefined => goods().get(designation)?.kind;

export const uses = ({ kind, supply }: Range, designation: string): boolean =>
  kindOf(designation) === kind || (supply?.standsOn !== undefined && kindOf(designation) === supply.standsOn);

/** A range of which nothing is kept gets no stock, and its designs say nothing of it. */
export function withStock(range: Range, { stock: _, ...defaults }: Values, stock: string[]): Values {
  const own = stock.filter((designation) => uses(range, designation));
  return own.length ? { ...defaults, stock: own } : defaults;
}

/** What a new design starts from, by range: the channel's defaults, with its stock among them. */
export function startingValues({ channels }: Store, place: Place): Record<string, Values> {
  const { defaults, stock } = channels.settings(place);
  if (!stock.length) return defaults;
  return {
    ...defaults,
    ...Object.fromEntries(RANGES.map((range) => [range.kind, withStock(range, defaults[range.kind] ?? {}, stock)])),
  };
}

export const namesIn = (values: Values, key: 'stock' | 'excluded'): string[] => {
  const value = values[key];
  return Array.isArray(value) ? value.map(String) : [];
};

/** For one element or fixing that passes. */
export const needsOf = ({ supply }: Range, view: DesignView): Need[] => [
  ...(supply?.unnumbered?.(view) ?? []),
  ...view.order,
];

/** The first few, and how many more there are. */
export function listed(items: string[], most: number): string {
  const list = items.slice(0, most).join(', ');
  return items.length > most ? phrase('stock.and-more', { list, count: items.length - most }) : list;
}
