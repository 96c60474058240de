/** What a timber connection adds to the reading of loads: which of them are uplift. */
import { phrase, question } from '../../../core/index.js';
import {
  apply,
  denial,
  IGNORE,
  is,
  nameRule,
  refuse,
  type Sheet,
  signsIn,
  spanning,
  type Word,
} from '../../../core/reading/index.js';
import { isCompound, isOurs, isRareEnglish } from '../../../language/spelling.js';
import type { TimberValues } from '../fields.js';
import { SIGNS } from './signs.js';

type TimberSheet = Sheet<TimberValues>;

/** How many terms may stand between a load and a word for its direction. */
const NEAR = 3;

/** Wind at 1.5 against dead load at no more than 1.0 gives a design value. With wind at 1.0 it is unfactored. */
export const COMBINATIONS = [
  nameRule(
    ['basis', 'design-basis', 'short-term', 'qualifier'],
    /(?:from|under) (?:1\.5 ?wk? ?[-+] ?(?:0\.9|1\.0) ?gk?|(?:0\.9|1\.0) ?gk? ?[-+] ?1\.5 ?wk?)/,
    ([value]) => ({ value }),
  ),
  nameRule(
    ['basis', 'unfactored', 'short-term', 'qualifier'],
    /1\.0 ?wk? ?[-+] ?(?:0\.9|1\.0) ?gk?|(?:0\.9|1\.0) ?gk? ?[-+] ?1\.0 ?wk?/,
    ([value]) => ({ value }),
  ),
];

/** A roof that "lifts" in the wind has uplift. A panel that is lifted by its brackets is refused. */
export function lifting(sheet: TimberSheet): void {
  const blown = sheet.says('short-term', 'imposed', 'restraint');
  for (const term of sheet.terms)
    if (is(term, 'lifting', 'raised') && !is(term, 'lift-off') && !(blown && is(term, 'raised')))
      apply(sheet, { doubt: refuse('timber.lifting') }, term);
}

/** One connector for several places takes the greatest of their uplifts. */
export function worstLoad(sheet: TimberSheet): void {
  const loads = sheet.measures.filter(({ role }) => ['f1', 'load', 'oneOf'].includes(role));
  const [first, second] = loads;
  if (!first || !second || sheet.says('basis', 'design-symbol', 'plus', 'lateral', 'F23', 'F45', 'moment')) return;
  const ranged = loads.length === 2 && sheet.beside(first.term, -1)?.text === 'between';
  if (!ranged && !sheet.words('worst').length) return;
  const worst = loads.reduce((a, b) => (b.value > a.value ? b : a));
  sheet.measures = [...sheet.measures.filter((each) => !loads.includes(each)), { ...worst, role: 'f1' }];
  sheet.note(phrase('reading.worse-end', { words: sheet.quote(spanning(...loads)), value: sheet.quote(worst.term) }));
}

/** An unknown word that ends as directions do, or that may be one misspelt or in another language. */
const mayBeDirection = ({ concepts, text }: Word): boolean =>
  !concepts.length &&
  (/(?:wards?|wise|ways|ally|ive|ion)$/.test(text) || !(isRareEnglish(text) || isCompound(text) || isOurs(text)));

/** A load with no direction is uplift, unless a word beside it may be its direction. */
export function doubtfulUplift(sheet: TimberSheet): void {
  const load = sheet.facts.find(
    (fact) => /^f1(?:Ed)?$/.test(fact.key) && fact.measured && !sheet.within(fact).some((term) => is(term, 'F1')),
  );
  if (!load || load.derived) return;
  const weighed = is(sheet.beside(load, -1, 'link', 'tie'), 'weighing');
  if (!weighed && sheet.says('F1', 'hold-down', 'storey')) return;
  const beside = [sheet.beside(load, -1, 'link', 'tie'), sheet.beside(load, 1, 'link', 'tie')];
  const directed = signsIn(sheet, SIGNS)
    .flatMap(({ concepts, terms }) => (concepts.includes('direction') ? terms : []))
    .some((term) => {
      const gap = sheet.between(load, term);
      return gap.length <= (gap.some((each) => is(each, 'pause', 'stop')) ? NEAR - 1 : NEAR);
    });
  // A reply's load is the design's own, unless a word plainly turns it.
  const revises = (sheet.earlier.f1 ?? sheet.earlier.f1Ed) !== undefined;
  const turns = (term: Word): boolean =>
    mayBeDirection(term) && (!revises || /(?:wards?|wise|ways|ally)$/.test(term.text));
  if (!weighed && !directed && !beside.some((term) => term?.kind === 'word' && turns(term))) return;
  sheet.drop(load);
  const choices = ['uplift', 'sideways'].map((way) => ({
    label: way,
    say: `${load.key === 'f1' ? '' : 'design '}${way} ${load.value} kN`,
  }));
  sheet.ask(question('fixing.direction', { words: sheet.quote(load) }, { choices, unread: '' }), load);
}

/** "No wait, that is SLS" and "my bad, it acts across" take back what was said of a load, and give no new one. */
export function secondThoughts(sheet: TimberSheet): void {
  const loads = sheet.facts.filter(({ key }) => /^(?:f\d|lateral)/.test(key));
  for (const slip of sheet.terms.filter((term) => is(term, 'slip', 'upheld')))
    if (is(slip, 'upheld') || !sheet.facts.some(({ measured, end }) => measured && end > slip.end))
      sheet.ask(question('reading.hazard', { words: sheet.quote(slip) }, { unread: '', choices: [IGNORE] }), slip);
  for (const load of loads) {
    const terms = sheet.within(load);
    if (terms.some((term) => is(term, 'contributing')) && terms.filter(({ kind }) => kind === 'amount').length > 1)
      sheet.ask(question('reading.relative', { words: sheet.quote(load) }, { unread: '' }), load);
  }
  const first = Math.min(...loads.map(({ end }) => end));
  const turn = sheet.terms.find((term) => is(term, 'correction') && term.start >= first);
  if (!turn || loads.some(({ start }) => start >= turn.end)) return;
  for (const term of sheet.terms.slice(turn.index + 1)) {
    const unfactored = is(term, 'unfactored') && !denial(sheet, term) && loads.some(({ key }) => key.endsWith('Ed'));
    if (!unfactored && !(is(term, 'F23', 'F45') && !sheet.used.has(term))) continue;
    const span = spanning(turn, term);
    const [load, second] = loads;
    if (unfactored && load?.key === 'f1Ed' && !second) {
      sheet.drop(load);
      const note = phrase('timber.unfactored', { words: sheet.quote(span) });
      sheet.set('f1', Number(load.value), load, { measured: true, note });
    } else sheet.ask(question('reading.hazard', { words: sheet.quote(span) }, { unread: '', choices: [IGNORE] }), span);
  }
}
