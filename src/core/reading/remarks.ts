/** Finds what may bear on safety among the words that nothing used: listed hazards, strange materials, and what a learned model finds alarming. */
import { classifier } from '../../language/classifier.js';
import { isCompound, isOurs, isRareEnglish } from '../../language/spelling.js';
import { is } from '../../language/terms.js';
import { isCapitalised } from '../../language/tokens.js';
import { type Doubt, question } from '../doubt.js';
import type { Values } from '../inputs.js';
import type { Word } from './grammar.js';
import { denial, IGNORE } from './meanings.js';
import { type Sheet, spanning } from './sheet.js';

const judge = classifier<'matters' | 'harmless'>('remarks');
/**
 * How sure the model must be that a remark matters. It needs less for one with a wary word, and more for one that has no
 * unknown word or that explains a change which was understood.
 */
const ALARM = { wary: 0.3, usual: 0.6, familiar: 0.85 };
const [REACH, LONGEST] = [5, 14];

export const isUnknown = (term: Word | undefined): term is Word =>
  term?.kind === 'word' && (!term.concepts.length || is(term, 'foreign'));
export const isIdle = (term: Word | undefined): boolean => isUnknown(term) || is(term, 'ordinary');

/** "Mill Field school" and "for Stone Street" are names, whatever their words mean elsewhere. */
export function inName<V extends Values>(sheet: Sheet<V>, term: Word): boolean {
  const capital = (each: Word | undefined): boolean => each !== undefined && isCapitalised(sheet.source, each);
  const [before, next] = [sheet.terms[term.index - 1], sheet.terms[term.index + 1]];
  return (
    (is(next, 'place') && (capital(term) || is(next, 'address'))) ||
    (capital(term) && ((capital(next) && isUnknown(next)) || (capital(before) && isUnknown(before))))
  );
}

/** A word that no dictionary has, where it says what something is made of or how many of it there are. */
function isStrange<V extends Values>(sheet: Sheet<V>, term: Word): boolean {
  if (!isUnknown(term) || term.text.length < 3 || isOurs(term.text) || isRareEnglish(term.text)) return false;
  const [before, next] = [sheet.beside(term, -1, 'having', 'being'), sheet.terms[term.index + 1]];
  if (before?.kind === 'amount' && before.index === term.index - 1 && !sheet.used.has(before)) return true;
  return (
    !isCapitalised(sheet.source, term) &&
    ((is(next, 'thing') && !isCompound(term.text)) || is(next, 'stuff') || is(before, 'stuff'))
  );
}

/** Runs of unused words that may say something, each with the used word at either end that shows what it is about. */
export function remarksIn<V extends Values>(sheet: Sheet<V>): Word[][] {
  const aside = new Set(sheet.asides.flatMap((span) => sheet.within(span)).filter((term) => is(term, 'thing')));
  const isFree = (term: Word): boolean => (!sheet.used.has(term) || aside.has(term)) && !is(term, 'pause', 'stop');
  const isTelling = (term: Word): boolean =>
    (isUnknown(term) || is(term, 'no', 'gone', 'wary') || aside.has(term)) && !inName(sheet, term);
  const runs: Word[][] = [];
  for (const term of sheet.terms.filter(isFree)) {
    const last = runs.at(-1);
    // One used word does not break a run: "with the pump bolted on".
    const [end, between] = [last?.at(-1)?.index ?? 0, sheet.terms[term.index - 1]];
    const joins = end === term.index - 1 || (end === term.index - 2 && between?.kind === 'word');
    if (last && joins && last.length < LONGEST) last.push(term);
    else runs.push([term]);
  }
  return runs
    .filter((run) => run.some(isTelling) || run.filter(({ kind }) => kind === 'word').length >= REACH)
    .map((run) => {
      const [from = 0, to = 0] = [run[0]?.index, run.at(-1)?.index];
      return sheet.terms.slice(Math.max(0, from - 1), to + 2).filter((term) => !is(term, 'pause', 'stop'));
    });
}

export const textOf = (remark: Word[]): string =>
  remark.flatMap(({ kind, text }) => (kind === 'word' ? text : kind === 'sign' ? [] : '0')).join(' ');

function isAlarming<V extends Values>(sheet: Sheet<V>, remark: Word[], explained: Set<number>): boolean {
  const free = remark.filter((term) => !sheet.used.has(term) && !inName(sheet, term));
  const familiar = !free.some(isUnknown) || remark.some(({ clause }) => explained.has(clause));
  const bar = free.some((term) => is(term, 'wary')) ? ALARM.wary : familiar ? ALARM.familiar : ALARM.usual;
  return judge(textOf(remark)).matters > bar;
}

/** Quotes the whole clause, if that is short and holds no figure. */
export function hazardDoubt<V extends Values>(sheet: Sheet<V>, found: Word[], alarm: boolean): Doubt<never> {
  const at = found[0]?.index ?? 0;
  const near = sheet.terms.slice(Math.max(0, at - LONGEST), at + LONGEST);
  const clause = near.filter((term) => term.clause === found[0]?.clause && !is(term, 'pause', 'stop'));
  const busy = clause.length > LONGEST || clause.some((term) => term.kind !== 'word' && sheet.used.has(term));
  const words = sheet.quote(spanning(...found, ...(busy ? [] : clause)));
  return question('reading.hazard', { words }, { unread: '', choices: [IGNORE], alarm, remark: true });
}

export function askAboutHazards<V extends Values>(sheet: Sheet<V>): void {
  const asked = new Set(sheet.doubts.map(({ start }) => sheet.terms[sheet.indexAt(start)]?.clause));
  const ask = (found: Word[], alarm: boolean): void => {
    if (!found[0]) return;
    asked.add(found[0].clause);
    sheet.ask(hazardDoubt(sheet, found, alarm), spanning(...found));
  };
  const hazards = sheet.terms.filter(
    (term) =>
      !sheet.used.has(term) &&
      (is(term, 'hazard') || isStrange(sheet, term)) &&
      !inName(sheet, term) &&
      !(is(term, 'hazard') && denial(sheet, term, true)),
  );
  for (const [i, term] of hazards.entries())
    if (hazards[i - 1]?.clause !== term.clause)
      ask(
        hazards.slice(i, i + REACH).filter(({ clause }) => clause === term.clause),
        true,
      );
  const changed = sheet.terms.filter((term) => is(term, 'retracting') || (is(term, 'gone') && sheet.used.has(term)));
  const explained = new Set(changed.flatMap(({ clause }) => [clause, clause + 1]));
  for (const remark of remarksIn(sheet))
    if (!remark.some(({ clause }) => asked.has(clause)) && isAlarming(sheet, remark, explained))
      ask(
        remark.filter((term) => !sheet.used.has(term)),
        false,
      );
}
