/** How many connectors share the load, as against how many are to be bought. */
import { phrase } from '../../../core/index.js';
import { type Fact, is, type Measure, type Sheet } from '../../../core/reading/index.js';
import type { TimberValues } from '../fields.js';

/** No more than this could be meant for the faces of one timber. */
const FACES = 4;

const isForce = ({ term }: Measure): boolean => term.sides[0]?.unit?.dimension === 'force';

export function counts(sheet: Sheet<TimberValues>): void {
  // "2 brackets to each purlin" says nothing of the load.
  const placing = (fact: Fact): boolean =>
    is(sheet.beside(fact, -1, 'link'), 'connector') && is(sheet.beside(fact, 1), 'purlin', 'column');
  sheet.drop(...sheet.facts.filter((fact) => fact.key === 'each' && placing(fact)));
  // "3 kN on each side" is a pair, and each has that load.
  for (const load of sheet.measures.filter(isForce)) {
    const next = sheet.beside(load, 1, 'qualifier');
    if (next && is(next, 'pair') && /\b(?:each|either|per|a) (?:side|face)/.test(next.text))
      sheet.set('each', true, next);
  }
  const loaded = sheet.measures.some(isForce);
  for (const count of sheet.take('connectors')) {
    // "One bracket each side" is a pair.
    if (count.value === 1 && is(sheet.beside(count, 1, 'connector', 'link'), 'pair')) continue;
    const bought = loaded && count.value > 2 && (sheet.says('each') || (count.value > FACES && !sheet.says('total')));
    if (bought) sheet.note(phrase('timber.bought', { words: sheet.quote(count) }));
    else sheet.set('connectors', count.value, count);
  }
}
