/** "We're out of those": takes products out of a design. */
import type { Changes } from '../../core/inputs.js';
import type { Range } from '../../core/range.js';
import { phrase } from '../../prompts.js';
import type { Revision } from '../../store/records.js';
import type { Reply } from '../api.js';
import { newDraft, readingOf } from '../draft.js';
import { makeChange } from '../listen.js';
import { brief, stays } from '../replies.js';
import type { Turn } from '../turn.js';
import { namesIn, uses, withStock } from './goods.js';
import { stockAction, stockOf, unknownLines } from './list.js';
import type { Named } from './words.js';

/** The product that people were told to use. Under a connector, "those bolts" are not the connector. */
export function pointedAt(range: Range, { view, stated }: Revision, text: string): Named[] {
  const [best] = view.options;
  const [bolt] = range.supply?.standsOn && /bolts?\b/i.test(text) ? view.order : [];
  const name = bolt?.designation ?? best?.changes?.product ?? best?.designation ?? stated.product;
  if (typeof name !== 'string') return [];
  const designation = bolt?.designation ?? best?.designation;
  const products = designation ? [designation] : (range.supply?.named(name) ?? []);
  return [{ start: 0, end: 0, name, words: name, changes: {}, products, range, nearest: () => [] }];
}

export const answerIn = (base: Revision, lead: string, ...more: string[]): Reply => ({
  ...brief('answer', lead, ...more, `${stays(base)}.`),
  audience: 'channel',
  design: base.ref,
});

export const builtReply = (base: Revision): Reply =>
  answerIn(base, phrase('stock.built', { ...base.ref, product: base.built?.product }));

/** What else the message gives, and what is to be said of it. */
export interface Beside {
  changes: Changes;
  notes: string[];
}

export function takeOut(turn: Turn, range: Range, base: Revision, names: Named[], beside: Beside): Reply {
  const [unknown, ...others] = unknownLines(names);
  if (unknown) return { ...answerIn(base, unknown, ...others), kind: 'question' };
  const stock = stockOf(turn);
  const actions = stockAction(
    'remove',
    stock.filter((name) => names.some(({ products }) => products.includes(name))),
  );
  if (base.built) return { ...builtReply(base), actions };
  if (!names.length) return answerIn(base, phrase('stock.no-product', { ...base.ref }));
  const own = names.filter(({ products }) => products.some((name) => uses(range, name)));
  const foreign = names.filter((name) => !own.includes(name)).map(({ name }) => name);
  const unused = foreign.length ? [phrase('stock.other-range', { ...base.ref, list: foreign.join(', ') })] : [];
  if (unused[0] && !own.length) return { ...answerIn(base, unused[0]), actions };

  const excluded = [...new Set([...namesIn(base.stated, 'excluded'), ...own.map(({ name }) => name)])];
  const reading = { ...readingOf({ ...beside.changes, excluded }), notes: [...unused, ...beside.notes] };
  // The next product is chosen from what is kept today.
  const current = { ...base, defaults: withStock(range, base.defaults, stock) };
  const reply = makeChange({ ...turn, current }, newDraft(range.kind, turn.message.text, reading, base.ref.number));
  return { ...reply, actions: [...reply.actions, ...actions] };
}
