/** Nails and screws in the timber, and the ZEBRA screws that join a flange to its hold-down. */
import { phrase, question, refusal } from '../../../core/index.js';
import { apply, denial, is, nameRule, refuse, type Sheet, spanning } from '../../../core/reading/index.js';
import { zebraScrews } from '../catalog.js';
import type { TimberValues } from '../fields.js';
import { kindOfSize } from '../request/resolve.js';

export const FASTENER_NAMES = [
  nameRule(
    ['holes'],
    /(?:(?:screws|holes|pattern|arrangement) )?([1-6](?:-[1-6]){2,5})|(?<=(?:zebra|pias|screws?|holes) )([1-6]-[1-6])/,
    ([, a, b]) => ({ value: (a ?? b ?? '').split('-').sort().join('-') }),
  ),
  nameRule(['tie'], /(?<=(?:zebra|pias)(?: screws?)? )6[.,]3 ?x ?19/, () => ({ value: '' })),
];

function zebra(sheet: Sheet<TimberValues>): void {
  const [[count], [holes], words] = [sheet.take('zebraCount'), sheet.words('holes'), sheet.words('zebra')];
  const given = [count, holes].flatMap((span) => span ?? []);
  if (!given.length) return;
  const span = spanning(...given, ...words);
  // A count alone could be any arrangement of that many, so it gets the weakest.
  const row = zebraScrews().findLast(
    (each) =>
      each.holes === (holes?.name?.value ?? each.holes) && (!count || each.holes.split('-').length === count.value),
  );
  const choices = zebraScrews().map((each) => ({ label: each.holes, say: `zebra screws ${each.holes}` }));
  if (!row) sheet.ask(question('timber.zebra', { words: sheet.quote(span) }, { keys: ['zebra'], choices }), span);
  else
    sheet.set('zebra', row.holes, span, {
      measured: true,
      note:
        !holes && count?.value !== 6
          ? phrase('timber.zebra-count', { words: sheet.quote(span), holes: row.holes })
          : undefined,
    });
}

export function fasteners(sheet: Sheet<TimberValues>): void {
  zebra(sheet);
  const nouns = sheet.terms.filter((term) => is(term, 'nail', 'screw') && !denial(sheet, term));
  for (const noun of nouns)
    sheet.set('fastenerKind', is(noun, 'nail') ? 'nails' : 'screws', noun, { weak: noun.text === 'nailing' });
  sheet.use(...nouns);
  // "12 nails each" says nothing of the load.
  sheet.drop(...sheet.facts.filter((fact) => fact.key === 'each' && is(sheet.beside(fact, -1, 'tie'), 'fastener')));
  const [gauge] = sheet.take('fastenerDiameter');
  const sizes = sheet.take('fastenerSize', 'fastenerLength');
  if (
    gauge &&
    gauge.value !== (sheet.value('fastenerKind') === 'screws' ? 5 : 4) &&
    (gauge.value !== 10 || !sizes.length)
  )
    sheet.ask(refusal('timber.fastener', { words: sheet.quote(gauge) }, { keys: ['fastenerSize'] }), gauge);
  for (const measure of sizes) {
    const noun = [sheet.beside(measure.term, 1), sheet.beside(measure.term, -1, 'link', 'tie', 'pause')].find((cue) =>
      nouns.some((each) => each === cue),
    );
    // In "12 x 4x40 nails" the first is a count.
    const [length, diameter = gauge?.value ?? (is(noun, 'screw') ? 5 : 4), count] = measure.values.toReversed();
    const size = `${diameter}x${length}`;
    if ((noun && kindOfSize(size) !== (is(noun, 'nail') ? 'nails' : 'screws')) || ![4, 5, 10].includes(diameter)) {
      sheet.ask(refusal('timber.fastener', { words: sheet.quote(measure) }, { keys: ['fastenerSize'] }), measure);
      continue;
    }
    sheet.set('fastenerSize', size, measure);
    sheet.set('fastenerKind', kindOfSize(size), measure);
    if (count) sheet.set('fastenerCount', count, measure);
  }
  // A gun's own nails are not rated, but it may drive rated ones, or only be the reason for using screws.
  const ringed = nouns.some(({ text }) => /^(?:ring|annular|anchor|cna)/.test(text));
  for (const gun of sheet.words('gun'))
    if (sheet.value('fastenerKind') === 'screws' || ringed) sheet.asides.push(gun);
    else apply(sheet, { doubt: refuse('timber.fastener') }, gun);
  counted(sheet);
}

/** What could be got in overrides what was meant to be, and holes count only where fasteners are not counted. */
function counted(sheet: Sheet<TimberValues>): void {
  const [fitted, stated, holes] = [sheet.take('fitted', 'drawn'), sheet.take('fastenerCount'), sheet.take('holeCount')];
  const [counts = [], ...others] = [fitted, stated, holes].filter((each) => each.length);
  sheet.asides.push(...others.flat());
  for (const count of counts) {
    const next = sheet.beside(count, 1, 'pause');
    const shared = is(next, 'shared') && next?.clause === count.term.clause;

    if (shared)
      sheet.ask(
        question('timber.total', { words: sheet.quote(spanning(count, next)) }, { keys: ['fastenerCount'] }),
        count,
      );
    else sheet.set('fastenerCount', fitted.includes(count) ? count.term.sides[0]?.number : count.value, count);
  }
}
