/** Throughbolts by name, number or description: "M16 throughbolt for a 40 plate". */
import type { Found } from '../../../core/index.js';
import { is, type Parse } from '../../../core/reading/index.js';
import { fixingReading, m2 } from '../../fixing/index.js';
import { boltEntry } from '../reply/product.js';

export function lookUp({ sheet, changes }: Parse, elsewhere: (size: string) => boolean): Found {
  const ours = sheet.says('bolt');
  const named = sheet.terms.filter(({ name, concepts }) => {
    if (!name || !concepts.includes('article')) return false;
    return name.detail !== undefined || ours || (!name.unknown && (name.value.includes('x') || !elsewhere(name.value)));
  });
  const listing = ours && (sheet.says('listing', 'brand', 'big-washer') || /mungo/i.test(sheet.source.text));
  if (!named.length && !listing) return { entries: [], missing: [], read: [] };

  const finishes = sheet.terms.filter((term) => is(term, 'other-kind') || /^galv/.test(term.text));
  const sizes = named.filter(({ name }) => name?.value !== 'm2-C' || named.length === 1);
  const all = [...new Set(named.length ? sizes.flatMap(({ name }) => m2.named(name?.value ?? '')) : m2.articles())];
  const big = changes.bigWasher ? all.filter(({ family }) => family === 'm2-C') : [];
  // With "carry" or "capacity" it is a design, for which the fixture is an input.
  const fixture = sheet.says('capacity') ? undefined : sheet.facts.find(({ key }) => key === 'fixture');
  const matching = (big.length ? big : all).filter(({ t_fix }) => t_fix >= Number(fixture?.value ?? 0));
  return {
    entries: matching.map((bolt) => ({ ...boltEntry(bolt), products: [bolt] })),
    missing: [
      ...finishes.map((term) => ({ words: `${sheet.quote(term)} m2`, nearest: [] })),
      ...named
        .filter(({ name }) => name?.unknown)
        .map((term) => ({ words: sheet.quote(term), nearest: fixingReading.nearestBolts(term.name?.value ?? '') })),
      ...(all.length && !matching.length
        ? [{ words: sheet.quote({ start: 0, end: sheet.source.text.length }), nearest: [] }]
        : []),
    ],
    read: [
      ...named,
      ...finishes,
      ...sheet.terms.filter((term) => is(term, 'bolt', 'big-washer', 'steel-plate', 'wood')),
      ...(fixture ? [fixture] : []),
    ],
    certain: ours || named.some(({ name }) => name?.detail || !elsewhere(name?.value ?? '')),
  };
}
