/** Showing and changing what a channel keeps. */
import { sayAction } from '../../core/reply/design.js';
import type { Action, Line } from '../../core/reply/document.js';
import { excerpt, named } from '../../core/reply/format.js';
import { phrase } from '../../prompts.js';
import { RANGES } from '../../ranges/index.js';
import type { Reply } from '../api.js';
import { brief } from '../replies.js';
import type { Turn } from '../turn.js';
import { goods, listed } from './goods.js';
import type { Named } from './words.js';

const EXAMPLE = { example: 'stock T-050-0120 T-100-0150' };
const MOST_NAMED = 12;

export const stockOf = ({ store, message }: Turn): string[] => store.channels.stock(message.place);

/** A product that the catalogue has since lost is shown by its name. */
const productOf = (designation: string) =>
  goods().get(designation) ?? { designation, productNumber: undefined, kind: RANGES[0].kind };

function listing(stock: string[]): Line[] {
  return RANGES.flatMap(({ kind, name }): Line[] => {
    const own = stock.map(productOf).filter((product) => product.kind === kind);
    return own.length ? [[{ strong: `${name}:` }, ` ${own.map(named).join(', ')}`]] : [];
  });
}

function stockReply(stock: string[], lead: Line, ...more: Line[]): Reply {
  const json = {
    stock: stock.map(productOf).map(({ designation, productNumber }) => ({ designation, productNumber })),
  };
  return { ...brief('stock', lead, ...more), json };
}

export function stockAction(verb: 'add' | 'remove', designations: string[]): Action[] {
  const words = `stock ${verb} ${designations.join(', ')}`;
  const label = phrase(verb === 'add' ? 'stock.add' : 'stock.remove');
  return designations.length && designations.length <= MOST_NAMED
    ? [sayAction(label, words, { do: 'stock', words })]
    : [];
}

export function showStock(turn: Turn): Reply {
  const stock = stockOf(turn);
  if (!stock.length) return stockReply(stock, phrase('stock.none'), [`${phrase('stock.set-some')} `, EXAMPLE]);
  const ways = ['stock add 43842', `stock remove ${stock[0]}`, 'stock clear'];
  const how = ways.flatMap((example, i) => [i ? ', ' : `${phrase('stock.change')} `, { example }]);
  return stockReply(stock, phrase('stock.title'), ...listing(stock), how);
}

export const unknownWords = (words: string): Reply =>
  brief('question', phrase('stock.unknown', { words: excerpt(words) }), phrase('stock.unchanged'), [
    `${phrase('card.example')} `,
    EXAMPLE,
  ]);

/** One line for each name that is no product. */
export function unknownLines(names: Named[]): string[] {
  return names
    .filter(({ products }) => !products.length)
    .slice(0, MOST_NAMED)
    .map(({ words, nearest }) => {
      const list = nearest().join(', ');
      return phrase(list ? 'replies.nearest' : 'replies.no-product', { words: excerpt(words), list });
    });
}

/** Says whether each is kept, in any finish. */
export function askStock(turn: Turn, names: Named[]): Reply {
  const stock = stockOf(turn);
  const [unknown, ...others] = unknownLines(names);
  if (unknown) return brief('question', unknown, ...others);
  const lines = names.slice(0, MOST_NAMED).map(({ name, products, changes, range }) => {
    const meant = changes.finish ? products : (range?.supply?.named(name) ?? products);
    const kept = stock.filter((designation) => meant.includes(designation)).map(productOf);
    return kept.length
      ? phrase('stock.yes', { list: listed(kept.map(named), MOST_NAMED) })
      : phrase('stock.no', { name: products.length > 1 ? name : products[0] });
  });
  const [lead = '', ...more] = stock.length ? lines : [phrase('stock.none')];
  return stockReply(stock, lead, ...more, ...(stock.length ? [] : [[`${phrase('stock.set-some')} `, EXAMPLE]]));
}

export type StockChange = 'set' | 'add' | 'remove' | 'clear';

/** All or nothing: one name that is no single product leaves the stock as it was. */
export function changeStock(turn: Turn, change: StockChange, names: Named[]): Reply {
  const several = change === 'remove' ? [] : names.filter(({ products }) => products.length > 1).slice(0, 3);
  const [fault, ...faults] = [
    ...unknownLines(names),
    ...several.map(({ words, products }) => phrase('stock.which', { words, list: listed(products, MOST_NAMED) })),
  ];
  if (fault) return brief('question', fault, ...faults, phrase('stock.unchanged'));

  const [before, given] = [stockOf(turn), [...new Set(names.flatMap(({ products }) => products))]];
  const stock: string[] = {
    set: given,
    add: [...new Set([...before, ...given])],
    remove: before.filter((name) => !given.includes(name)),
    clear: [],
  }[change];
  const come = stock.filter((name) => !before.includes(name));
  const gone = before.filter((name) => !stock.includes(name));
  if (!come.length && !gone.length) {
    const list = listed(
      names.map(({ name }) => name),
      MOST_NAMED,
    );
    if (change === 'clear') return showStock(turn);
    return stockReply(
      stock,
      phrase(change === 'remove' ? 'stock.not-kept' : 'stock.already', { list }),
      ...listing(stock),
    );
  }
  turn.store.channels.setStock(turn.message.place, stock);
  const id = { set: 'stock.set', add: 'stock.added', remove: 'stock.removed', clear: 'stock.cleared' }[change];
  const lead: Line = [
    { person: turn.message.user },
    ` ${phrase(id, { list: listed([...come, ...gone], MOST_NAMED) })}`,
  ];
  const notes = [
    ...(gone.length && change !== 'remove' ? [phrase('stock.dropped', { list: listed(gone, 4 * MOST_NAMED) })] : []),
    ...(stock.length ? [phrase('stock.scope')] : []),
  ];
  return { ...stockReply(stock, lead, ...listing(stock), ...notes), audience: 'channel' };
}
