/** Keeps a design's chosen product and those that it must do without from contradicting each other. */
import { applyChanges, type Changes, type Values } from '../../core/inputs.js';
import type { Range } from '../../core/range.js';
import { namesIn } from './goods.js';

/** `applyChanges`, where the newer wish wins: "use X" takes back "not X", and "not X" takes back "use X". */
export function restated({ grammar, supply }: Range, earlier: Values, changes: Changes): Values {
  const stated = applyChanges(grammar.fields, earlier, changes);
  if (!supply || !stated.excluded) return stated;
  for (const key of supply.keys) {
    const [chosen, excluded] = [stated[key], namesIn(stated, 'excluded')];
    if (typeof chosen !== 'string') continue;
    const products = supply.named(chosen);
    const barred = excluded.flatMap(supply.named);
    if (!products.every((product) => barred.includes(product))) continue;
    const rest = excluded.filter((name) => !supply.named(name).some((product) => products.includes(product)));
    if (!(key in changes)) {
      delete stated[key];
      Object.assign(stated, supply.sort?.(chosen));
    } else if (rest.length) stated.excluded = rest;
    else delete stated.excluded;
  }
  return stated;
}
