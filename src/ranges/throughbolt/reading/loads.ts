/** Which way a bolt's loads act, and which of them only repeat another. */
import { phrase } from '../../../core/index.js';
import { denial, is, type Sheet, type Span, type Word } from '../../../core/reading/index.js';
import { fixingReading } from '../../fixing/index.js';
import type { BoltValues } from '../fields.js';

const { UNDIRECTED } = fixingReading;

type BoltSheet = Sheet<BoltValues>;

/** "8 kN" and "in tension" may stand apart, or come in two messages. */
export function strayDirection(sheet: BoltSheet): void {
  const stray = sheet.terms.filter(
    (term) => is(term, 'tension', 'shear') && !sheet.used.has(term) && !denial(sheet, term),
  );
  const [only] = stray;
  const from = (['load', 'loadEd'] as const).find((key) => sheet.held(key) !== undefined);
  if (!only || !from || stray.some((term) => is(term, 'shear') !== is(only, 'shear'))) return;
  const key = `${is(only, 'shear') ? 'shear' : 'tension'}${from === 'load' ? '' : 'Ed'}` as const;
  const facts = sheet.facts.filter((fact) => fact.key === from);
  for (const fact of facts) fact.key = key;
  if (!facts.length) sheet.set(key, sheet.earlier[from], only);
  sheet.use(...stray);
}

/** "Scratch that, it's pulling straight out". */
function isRetraction(sheet: BoltSheet, term: Word): boolean {
  const lead = sheet.terms
    .slice(0, term.index)
    .findLast((each) => !is(each, 'pause') && !/^(?:it|its|that|thats|'s|is|in)$/.test(each.text));
  return (
    is(lead, 'retracting') &&
    !sheet.says('too', 'plus') &&
    !sheet.sentenceOf(term).some((each) => is(each, 'and', 'no'))
  );
}

/** "4 kN tension, 9 kN shear, I've got those the wrong way round". */
export function swappedLoads(sheet: BoltSheet): void {
  const swap = sheet.terms.find((term) => is(term, 'mixed-up'));
  const [first, second, third] = sheet.measures.filter(({ role }) => ['tension', 'shear', UNDIRECTED].includes(role));
  if (!swap || !first || !second || third || second.end > swap.start || sheet.says('basis', 'design-symbol')) return;
  const next = sheet.terms[swap.index + 1];
  const plain = sheet.between(second, swap).every((term) => is(term, 'pause', 'stop', 'link', 'correction'));
  if (!plain || (next && !is(next, 'pause', 'stop')) || next?.text === '?') return;
  if (first.role === second.role || [first.role, second.role].includes(UNDIRECTED)) return;
  [first.role, second.role] = [second.role, first.role];
  sheet.use(swap);
  for (const load of [first, second])
    sheet.note(phrase('bolts.turned', { words: sheet.quote(load), direction: load.role }));
}

/** "Tension, not shear" turns a load that was given as shear. */
export function turnedLoad(sheet: BoltSheet): void {
  const right = sheet.terms.find((term) => {
    if (is(term, 'tension', 'shear') && !sheet.used.has(term) && isRetraction(sheet, term)) return true;
    const wrong = sheet.beside(term, 1, 'pause', 'no');
    const opposed = is(term, 'shear') ? is(wrong, 'tension') : is(term, 'tension') && is(wrong, 'shear');
    return opposed && !sheet.used.has(term) && is(sheet.terms[(wrong?.index ?? 0) - 1], 'no');
  });
  const loads = sheet.measures.filter(({ role }) => ['tension', 'shear', UNDIRECTED].includes(role));
  const [load] = loads;
  if (!right || !load || loads.length > 1) return;
  const role = is(right, 'shear') ? 'shear' : 'tension';
  if (load.role === UNDIRECTED || load.role === role) return;
  sheet.note(phrase('bolts.turned', { words: sheet.quote(load), direction: role }));
  load.role = role;
  sheet.use(right, ...sheet.terms.filter((term) => is(term, 'no') && term.clause === right.clause));
}

/** Of "4 bolts, 5 kN each, so 20 kN in total", the total. */
export function restatedTotal(sheet: BoltSheet): void {
  const loads = sheet.measures.filter(({ role }) => ['tension', 'shear', UNDIRECTED].includes(role));
  const [share, total] = loads.toSorted((a, b) => a.value - b.value);
  const count = sheet.measures.findLast(({ role }) => role === 'bolts')?.value ?? 1;
  if (!share || !total || loads.length > 2 || count < 2 || Math.abs(share.value * count - total.value) > 1e-9) return;
  const said = (load: typeof share, each: boolean): BoltSheet['facts'] =>
    sheet.facts.filter((fact) => {
      const gap = sheet.between(...((fact.start < load.start ? [fact, load] : [load, fact]) as [Span, Span]));
      return fact.key === 'each' && fact.value === each && gap.every((term) => is(term, 'tie', 'tension', 'shear'));
    });
  const roles = new Set([share.role, total.role].filter((role) => role !== UNDIRECTED));
  const added = sheet.says('plus', 'more', 'too', 'basis');
  if (roles.size > 1 || added || !said(share, true).length || !said(total, false).length) return;
  total.role = [...roles][0] ?? UNDIRECTED;
  sheet.drop(...said(share, true));
  sheet.measures.splice(sheet.measures.indexOf(share), 1);
  sheet.note(phrase('bolts.restated', { words: sheet.quote(share), total: sheet.quote(total) }));
}

/** A horizontal load shears a bolt in a floor, and a vertical one a bolt in a wall. Any other might act either way. */
export function bearings(sheet: BoltSheet): void {
  const [wall, floor] = [sheet.says('in-wall'), sheet.says('in-floor')];
  for (const load of sheet.measures.filter(({ role }) => role === 'horizontal' || role === 'vertical')) {
    const across = load.role === 'horizontal' ? floor && !wall : wall && !floor;
    load.role = across ? 'shear' : UNDIRECTED;
    if (across) sheet.note(phrase('bolts.as-shear', { words: sheet.quote(load) }));
  }
}
