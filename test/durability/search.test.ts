/** The search index against a plain filter. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchTerm } from '../../src/store/records.js';
import { openStore } from '../../src/store/store.js';
import { FOREMAN, PLACE } from '../support/assistant.js';

const DIVISORS = [1, 2, 3, 7, 1000, 1001];

/** Design n is made at time n, and is tagged with each divisor of `tagged`. */
function revision(at: number, tagged: number) {
  const tags = DIVISORS.filter((divisor) => tagged % divisor === 0).map(String);
  const view = { kind: 'lift', title: '', answer: '', element: 'slab', tags, working: [] };
  return { said: '', stated: {}, defaults: {}, notes: [], view, author: FOREMAN, at, catalogVersion: '' };
}

test('finds what a filter would, after revisions and deletions', () => {
  const { designs, history } = openStore(':memory:');
  const tagged = new Map<number, number>();
  for (let n = 1; n <= 3100; n++) tagged.set(designs.create(PLACE, revision(n, n), []).number, n);
  for (const n of [1, 8, 1000, 1001, 2002]) {
    designs.revise(PLACE, n, revision(4000, n + 1), []);
    tagged.set(n, n + 1);
  }
  for (const n of [9, 2000, 2001, 3100]) {
    designs.forget(PLACE, n);
    tagged.delete(n);
  }

  const time = fc.oneof(fc.nat(3200), fc.constantFrom(0, 1, 1000, 1001, 1002, 2001, 3200));
  const search = fc.record({
    divisors: fc.subarray(DIVISORS, { minLength: 1, maxLength: 3 }),
    from: time,
    to: time,
    offset: fc.constantFrom(0, 1, 600),
    limit: fc.constantFrom(1, 11, 5000),
  });
  fc.assert(
    fc.property(search, ({ divisors, from, to, offset, limit }) => {
      const terms = divisors.map((divisor) => searchTerm('is', String(divisor)));
      const expected = [...tagged]
        .filter(([n, value]) => n >= from && n < to && divisors.every((divisor) => value % divisor === 0))
        .map(([n]) => n)
        .reverse();
      const found = history.search(PLACE, { terms, from, to, offset, limit }).map(({ number }) => number);
      expect(found).toEqual(expected.slice(offset, offset + limit));
    }),
    { seed: 1, numRuns: 500 },
  );
});
