/** Gear that a message says is somewhere else: "we lent the spreader out", "the other yard has the 6 m chains". */
import { question } from '../../../core/index.js';
import { IGNORE, is, type Span, spanning, type Word } from '../../../core/reading/index.js';
import type { LiftSheet } from '../values.js';

const REACH = 4;

/** The words that say so, with the gear's own. */
export function absence(sheet: LiftSheet, gear: Span): Span | undefined {
  const clause = sheet.within(gear)[0]?.clause;
  const isOfGear = (term: Word): boolean => {
    const gap = sheet.between(gear, term);
    return (
      term.clause === clause &&
      gap.length <= REACH &&
      !gap.some((each) => each.kind === 'amount' || each.text === 'with' || is(each, 'gear', 'element', 'and'))
    );
  };
  const said = sheet.terms.find(
    (term) => is(term, ...(term.start < gear.start ? ['parted-with'] : ['absent', 'mending'])) && isOfGear(term),
  );
  return said && spanning(gear, said);
}

/** "The spreader isn't on the other site", "if it is lent out", "it was away for repair". */
export function isUnsure(sheet: LiftSheet, said: Span): boolean {
  const clause = sheet.within(said)[0]?.clause;
  return sheet.terms.some(
    (term) => term.clause === clause && is(term, 'no', 'hedge', 'was', 'asking') && !is(term, 'absent', 'parted-with'),
  );
}

/** Slings or clutches that are away, with nothing given in their place. */
export function lostRigging(sheet: LiftSheet): void {
  if (sheet.facts.some(({ key }) => /^(?:slings|beta|spreader|compensating)/.test(key))) return;
  for (const term of sheet.terms.filter((each) => is(each, 'sling', 'tackle') && !sheet.used.has(each))) {
    const said = absence(sheet, term);
    if (!said || isUnsure(sheet, said)) continue;
    sheet.use(...sheet.within(said));
    const details = { unread: '', choices: [IGNORE], alarm: true };
    sheet.ask(question('reading.hazard', { words: sheet.quote(said) }, details), said);
  }
}
