/** What a design says of the channel's stock: that its products are in it, or what to buy. */
import { type Inputs, valuesOf } from '../../core/inputs.js';
import type { Range } from '../../core/range.js';
import { textBlock } from '../../core/reply/design.js';
import { named } from '../../core/reply/format.js';
import type { DesignView } from '../../core/reply/view.js';
import { phrase } from '../../prompts.js';
import { kindOf, listed, namesIn, needsOf } from './goods.js';

function statusLines(range: Range, inputs: Inputs, view: DesignView, stock: string[]): string[] {
  const values = valuesOf(inputs);
  const kinds = stock.map(kindOf);
  const passing = view.options.map(({ designation }) => designation).filter((name) => stock.includes(name));
  // Where a product was asked for, the rest of the stock has not been tried.
  const chosen = Object.keys(values).some(
    (key) => key !== 'excluded' && key !== 'connector' && range.grammar.fields[key]?.selects,
  );
  const needs = needsOf(range, view).filter(({ designation }) => kinds.includes(kindOf(designation)));
  const kept = needs.map(({ designation }) => designation).filter((name) => stock.includes(name));
  const wanting = needs.filter(({ designation }) => !kept.includes(designation));
  const list = wanting.map((need) => `${need.quantity * Number(values.quantity ?? 1)} × ${named(need)}`).join(', ');
  const outranked = passing.length > 0 && passing[0] !== view.options[0]?.designation;
  const none = !chosen && !kept.length && !passing.length && kinds.includes(range.kind);
  const plan =
    view.card?.lead.length || view.verdict !== 'pass' ? undefined : view.suggestions.find(({ stocked }) => stocked);
  const planned = view.suggestions.some(({ outcome }) => stock.some((name) => outcome.includes(name)));
  return [
    ...(kept.length ? [phrase('stock.in-stock', { list: kept.join(', ') })] : []),
    ...(wanting.length ? [phrase(none ? 'stock.none-passes' : 'stock.buy', { list })] : []),
    ...(view.verdict === 'fail' && none && !view.blameless && !planned ? [phrase('stock.none-of-kind')] : []),
    ...(outranked ? [phrase('stock.also', { list: listed(passing, 1) })] : []),
    ...(plan && needs.length ? [phrase('stock.would', { ...plan })] : []),
  ];
}

export function withStockStatus(range: Range, inputs: Inputs, view: DesignView): DesignView {
  const stock = namesIn(inputs.defaults, 'stock');
  if (!stock.length) return view;
  const lines = statusLines(range, inputs, view, stock);
  const block = textBlock(lines.length ? [lines.join(' ')] : []);
  const options = view.options.map((option) =>
    stock.some((name) => kindOf(name) === range.kind)
      ? {
          ...option,
          detail: stock.includes(option.designation)
            ? phrase('stock.outcome', { outcome: option.detail })
            : option.detail,
          json: { ...option.json, inStock: stock.includes(option.designation) },
        }
      : option,
  );
  return {
    ...view,
    options,
    body: [...block, ...view.body],
    card: view.card && { ...view.card, blocks: [...block, ...view.card.blocks] },
  };
}
