/** Whether a wall travels lying down, however that is told. It is the worse case, so a likely sign is enough. */
import { phrase } from '../../../core/index.js';
import { covers, is, signsIn, spanning } from '../../../core/reading/index.js';
import type { LiftSheet } from '../values.js';

const JOURNEY = { words: ['signs/journey'] };

export function journey(sheet: LiftSheet): void {
  if (sheet.held('element') !== 'wall' || sheet.value('siteTilt')) return;
  if (sheet.terms.every((term) => sheet.used.has(term) || is(term, 'pause', 'stop', 'link', 'tie'))) return;
  const signs = signsIn(sheet, JOURNEY);
  for (const lying of signs.filter(({ concepts }) => concepts.includes('lying'))) {
    const sentence = spanning(lying, ...sheet.sentenceOf(lying));
    const trip = signs.find((sign) => sign.concepts.includes('journey') && covers(sentence, sign));
    if (!trip || is(sheet.beside(lying, -1, 'having'), 'no')) continue;
    const span = spanning(lying, trip);
    sheet.drop(...sheet.facts.filter(({ key }) => key === 'siteTilt'));
    // It is on site that a wall which was cast upright is tilted.
    if (sheet.value('upright')) sheet.drop(...sheet.facts.filter(({ key }) => key === 'tiltUp'));
    sheet.use(...lying.terms, ...trip.terms);
    sheet.set('siteTilt', true, span, { note: phrase('lifting.lies-down', { words: sheet.quote(span) }) });
    return;
  }
}
