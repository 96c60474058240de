/** "Spreader's on another job" names a spreader but does not have one. An aid counts only when it is plainly there. */
import { phrase, question } from '../../../core/index.js';
import { type Fact, is, isIdle, type Word } from '../../../core/reading/index.js';
import { LIFT_FIELDS } from '../fields.js';
import type { LiftSheet } from '../values.js';
import { absence, isUnsure } from './absent.js';

const AIDS = ['spreader', 'compensating', 'table', 'upright'] as const;
type Aid = (typeof AIDS)[number];
const REACH = 5;

/** The words on one side that nothing has used, up to the first that is unknown. */
function wordsBeside(sheet: LiftSheet, fact: Fact, step: 1 | -1): Word[] {
  const run: Word[] = [];
  let term = sheet.terms[step > 0 ? sheet.indexAt(fact.end) : sheet.indexAt(fact.start) - 1];
  while (term && run.length < REACH && !sheet.used.has(term) && !is(term, 'pause', 'stop', 'but', 'and')) {
    run.push(term);
    if (term.text === 'so' || (isIdle(term) && !is(term, 'sure'))) break;
    term = sheet.terms[term.index + step];
  }
  return run;
}

const isStrange = (term: Word): boolean =>
  (isIdle(term) || is(term, 'context', 'more', 'away', 'gone', 'no', 'disowning', 'lose', 'less')) && !is(term, 'sure');

function isInDoubt(sheet: LiftSheet, fact: Fact): boolean {
  const [before, after] = [wordsBeside(sheet, fact, -1), wordsBeside(sheet, fact, 1)];
  // "Cast standing up" tells what is done, where "spreader" only names a thing.
  const used = before.some((term) => is(term, 'by-means')) || /^(?:cast|pour)/i.test(sheet.quote(fact));
  const asked = sheet.beside(fact, 1)?.text === '?' && is(sheet.beside(fact, -1), 'pause', 'stop');
  const retracted = sheet
    .sentenceOf(fact)
    .some((term) => term.start >= fact.end && is(term, 'gone') && !sheet.used.has(term));
  return (
    asked ||
    retracted ||
    [...before, ...after].some((term) => is(term, 'hedge')) ||
    (!used && [...before, ...after].some(isStrange)) ||
    (is(after[0], 'being') && after.some(isStrange))
  );
}

function askWhether(sheet: LiftSheet, key: Aid, fact: Fact, partly: boolean): void {
  const choices = [true, false].map((value) => ({
    label: phrase(value ? 'lifting.yes' : 'lifting.no'),
    say: LIFT_FIELDS[key].text(value),
    changes: { [key]: value },
    match: value ? '^(y|yes|yep|yeah)$' : '^(n|no|nope)$',
  }));
  const words = sheet.quote(fact);
  sheet.ask(question(partly ? 'lifting.aid-stages' : 'lifting.aid', { words }, { keys: [key], choices }), fact);
}

/** "The table's blown a hose, we'll lift it off the flat", "spreader's away, do it without". */
function isReplaced(sheet: LiftSheet, key: Aid, doubted: boolean): boolean {
  const without = sheet.terms.find(
    (term) =>
      (term.text === 'without' || is(term, 'lose')) &&
      /^(?:it|one|1|that|[.,]|)$/.test(sheet.terms[term.index + 1]?.text ?? ''),
  );
  const otherwise =
    doubted &&
    (sheet.terms.some((term) => term.text === 'instead' || (key === 'table' && is(term, 'flat-bed'))) ||
      sheet.value(key === 'table' ? 'tiltUp' : 'beta') !== undefined);
  if (!sheet.earlier[key] || key === 'upright' || !(without || otherwise)) return false;
  sheet.use(without);
  return true;
}

/** Said of a wall that has a tilting table, "no tilting" is about the table. */
function noTilting(sheet: LiftSheet): void {
  if (!sheet.earlier.table || sheet.value('upright')) return;
  for (const fact of sheet.facts) if (fact.key === 'tiltUp' && fact.value === false) fact.key = 'table';
}

export function doubtfulAids(sheet: LiftSheet): void {
  for (const key of AIDS) {
    const own = sheet.facts.filter((each) => each.key === key && each.value === true && !each.old);
    const [fact] = own;
    if (!fact) continue;
    const next = sheet.beside(fact, 1, 'link', 'tie');
    const partly =
      (key === 'spreader' || key === 'compensating') &&
      is(next, 'site', 'plant', 'demould', 'transport') &&
      !sheet.used.has(next as Word) &&
      is(sheet.terms[(next?.index ?? 0) - 1], 'link', 'tie');
    // Legs that are to hang plumb bear a spreader out.
    const plumb = key === 'spreader' && sheet.value('beta') === 0 && !sheet.says('no', 'gone', 'hedge');
    const absent = key === 'upright' ? undefined : own.flatMap((each) => absence(sheet, each) ?? [])[0];
    const doubted = absent !== undefined || (!plumb && own.some((each) => isInDoubt(sheet, each)));
    const lost = absent !== undefined && own.length === 1 && !isUnsure(sheet, absent);
    if (lost) sheet.use(...sheet.within(absent));
    const replaced = lost || (!partly && isReplaced(sheet, key, doubted));
    if (!partly && !doubted && !replaced) continue;
    sheet.drop(...own);
    // To go without is the safer reading, except that an upright mould has two faces to stick to.
    if (replaced) sheet.set(key, false, fact);
    else if (partly || key === 'upright' || Object.keys(sheet.earlier).length) askWhether(sheet, key, fact, partly);
    else {
      sheet.set(key, false, fact, { note: phrase('lifting.aid-left-out', { words: sheet.quote(fact) }) });
      sheet.offers.push({ words: LIFT_FIELDS[key].text(true), changes: { [key]: true } });
    }
  }
  noTilting(sheet);
  // "Tilted up on a tilting table" is not tilted by its anchors, and "at tilting" only names a stage.
  const tilts = sheet.facts.filter(({ key, value }) => key === 'tiltUp' && value);
  sheet.drop(
    ...tilts.filter(
      (fact) =>
        sheet.within(fact).some((term) => is(term, 'demould')) ||
        (sheet.value('table') && !/anchor|lifter/.test(sheet.quote(fact))),
    ),
  );
}
