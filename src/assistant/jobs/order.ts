/** "order job 2231": the latest revisions of a job's designs, added up. */
import { textBlock } from '../../core/reply/design.js';
import type { Block } from '../../core/reply/document.js';
import type { Need } from '../../core/supply.js';
import { phrase } from '../../prompts.js';
import { rangeOf } from '../../ranges/index.js';
import { type Revision, searchTerm } from '../../store/records.js';
import type { Reply } from '../api.js';
import { brief } from '../replies.js';
import { listed, needsOf } from '../stock/goods.js';
import type { Turn } from '../turn.js';
import { quantityOf, stateOf, stateText } from './state.js';

const MOST_DESIGNS = 5000;
const MOST_NAMED = 30;
const MOST_IN_ROW = 4;

type Total = Need & { designs: Revision[] };

const nameOf = ({ ref, stated }: Revision): string =>
  `#${ref.number}${stated.mark === undefined ? '' : ` ${stated.mark}`}`;
const names = (designs: Revision[], most = MOST_NAMED): string => listed(designs.map(nameOf), most);
const counts = (design: Revision): boolean => stateOf(design) === 'pass' || stateOf(design) === 'checked';

/** By product number, and then those that have none. */
function totalsOf(designs: Revision[]): Total[] {
  const totals = new Map<string, Total>();
  for (const design of designs)
    for (const need of needsOf(rangeOf(design.view.kind), design.view)) {
      const key = need.productNumber ?? `no ${need.designation}`;
      const total = totals.get(key) ?? { ...need, quantity: 0, designs: [] };
      total.quantity += need.quantity * (quantityOf(design) ?? 1);
      total.designs.push(design);
      totals.set(key, total);
    }
  return [...totals].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, total]) => total);
}

/** A design that was begun again in a new thread would be bought twice. */
function sharedMarks(designs: Revision[]): Revision[][] {
  const groups = new Map<string, Revision[]>();
  for (const design of designs) {
    const mark = design.stated.mark?.toString().toLowerCase();
    if (mark && !groups.get(mark)?.push(design)) groups.set(mark, [design]);
  }
  return [...groups.values()].filter(({ length }) => length > 1).slice(0, MOST_NAMED);
}

function notesOn(counted: Revision[]): string[] {
  const note = (id: string, test: (design: Revision) => unknown): string[] =>
    counted.some(test) ? [phrase(id, { list: names(counted.filter(test)) })] : [];
  return [
    ...note('jobs.assumed', (design) => !quantityOf(design)),
    ...sharedMarks(counted).map((group) => phrase('jobs.same-mark', { list: names(group) })),
    ...note('jobs.warned', ({ view }) => view.card?.lead.length),
    ...note('jobs.built', ({ built }) => built),
    ...note('jobs.unchecked', ({ checked }) => !checked),
  ];
}

function table(totals: Total[], stock: string[]): Block[] {
  const rows = totals.map(({ productNumber: number, designation, quantity, designs }) => ({
    label: number ? phrase('jobs.number', { number }) : phrase('jobs.no-number'),
    detail: phrase('jobs.line', { designation, list: names(designs, MOST_IN_ROW) }),
    value: String(quantity),
    flag: stock.includes(designation) ? phrase('jobs.in-stock') : undefined,
  }));
  return rows.length ? [{ type: 'table', title: phrase('jobs.order'), rows }] : [];
}

export function orderCommand({ store, message: { place } }: Turn, job: string): Reply {
  const found = store.history.search(place, { terms: [searchTerm('job', job)], offset: 0, limit: MOST_DESIGNS + 1 });
  const designs = found
    .slice(0, MOST_DESIGNS)
    .flatMap(({ number }) => store.designs.revision(place, number) ?? [])
    .reverse();
  const [counted, left] = [designs.filter(counts), designs.filter((design) => !counts(design))];
  const totals = totalsOf(counted);
  const json = {
    job,
    order: totals.flatMap(({ productNumber, designation, quantity }) =>
      productNumber ? [{ productNumber, designation, quantity }] : [],
    ),
    unnumbered: totals.flatMap(({ productNumber, designation, quantity }) =>
      productNumber ? [] : [{ designation, quantity }],
    ),
    leftOut: left.map((design) => ({ number: design.ref.number, mark: design.stated.mark, state: stateOf(design) })),
    quantityAssumed: counted.filter((design) => !quantityOf(design)).map(({ ref }) => ref.number),
  };
  if (!designs.length)
    return {
      ...brief('order', phrase('jobs.none', { job }), [`${phrase('jobs.how')} `, { example: `job ${job}` }]),
      json,
    };

  const pieces = totals.reduce((sum, { quantity }) => sum + quantity, 0);
  const fill = { job, pieces, counted: counted.length, count: designs.length };
  const list = listed(
    left.map((design) => phrase('jobs.left-out', { name: nameOf(design), state: stateText(design) })),
    MOST_NAMED,
  );
  const lead = [
    phrase(!counted.length ? 'jobs.nothing' : designs.length > 1 ? 'jobs.title' : 'jobs.title-one', fill),
    ...(left.length ? [phrase('jobs.incomplete', { list })] : []),
    ...(found.length > MOST_DESIGNS ? [phrase('jobs.cut', { count: MOST_DESIGNS })] : []),
  ];
  const blocks: Block[] = [
    { type: 'lead', lines: lead },
    ...table(totals, store.channels.stock(place)),
    ...textBlock(notesOn(counted)),
    ...(counted.length ? [{ type: 'note' as const, lines: [phrase('jobs.note')] }] : []),
  ];
  return { kind: 'order', audience: 'channel', blocks, actions: [], json };
}
