/** The mould, from its material and what was done to it, in any order: "oiled steel", "timber mould (varnished)". */
import { phrase, question } from '../../../core/index.js';
import { askFor, denial, is, isIdle, spanning, type Word } from '../../../core/reading/index.js';
import type { LiftSheet } from '../values.js';

const MATERIALS = ['steel', 'timber', 'coated'];
const TREATMENTS = ['oiled', 'unoiled', 'varnished', 'smooth', 'sawn'];
const REACH = 5;

export const unknownFormwork = askFor('lifting.formwork', ['formwork', 'adhesion'], 'adhesion {}');

/** "Steel" before any other noun is that noun's: "steel frame". */
function isMould(sheet: LiftSheet, term: Word): boolean {
  const [before, next] = [sheet.beside(term, -1, 'link'), sheet.terms[term.index + 1]];
  if (is(next, 'mould', 'table', 'upright', ...TREATMENTS) || is(before, 'mould', ...TREATMENTS)) return true;
  if (is(term, 'steel', 'timber') && is(next, 'sling', 'hazard', 'wary', 'anchor', 'opening')) return false;
  if (
    /^(?:under|between|above|below|against)$/.test(sheet.terms[term.index - 2]?.text ?? '') &&
    before?.text === 'the' &&
    !is(next, 'correction')
  )
    return false;
  // "Full of steel" is its reinforcement.
  if (
    is(term, 'steel') &&
    (/^(?:with|of|more|much)$/.test(sheet.terms[term.index - 1]?.text ?? '') || is(next, 'being'))
  )
    return false;
  return is(term, 'varnished', 'coated') || !(isIdle(next) || (is(next, 'element') && !sheet.used.has(next as Word)));
}

/** "We never got round to varnishing it." */
const isDoubted = (sheet: LiftSheet, { index, clause }: Word): boolean =>
  sheet.terms
    .slice(Math.max(0, index - REACH), index)
    .some((term) => term.clause === clause && is(term, 'no') && !sheet.used.has(term));

export function formwork(sheet: LiftSheet): void {
  const materials = sheet.terms.filter((term) => is(term, ...MATERIALS) && isMould(sheet, term));
  const treatments = sheet.terms.filter((term) => is(term, ...TREATMENTS));
  const nearest = (term: Word): Word | undefined =>
    materials
      .filter(({ index }) => Math.abs(index - term.index) <= REACH)
      .sort((a, b) => Math.abs(a.index - term.index - 0.1) - Math.abs(b.index - term.index - 0.1))[0];
  // Only timber is varnished or sawn.
  const implied = treatments.filter(
    (term) =>
      !nearest(term) &&
      (is(term, 'varnished') ||
        (is(term, 'sawn') && (term.text.includes('sawn') || is(sheet.terms[term.index + 1], 'mould')))),
  );
  for (const term of treatments) if (!nearest(term) && !implied.includes(term) && denial(sheet, term)) sheet.use(term);
  sheet.asides.push(
    ...sheet.terms.filter((term) => is(term, ...MATERIALS, 'oiled') && !materials.includes(term) && !nearest(term)),
  );

  // Beside a steel mould, "the timber one" is the one that the design has.
  const isFormer =
    sheet.earlier.formwork === 'varnished timber' &&
    materials.some((term) => is(term, 'steel') || sheet.terms[term.index - 1]?.text === 'same');
  for (const material of [...materials, ...implied].slice(0, 8)) {
    const own = implied.includes(material) ? [material] : treatments.filter((term) => nearest(term) === material);
    const mould = [sheet.terms[material.index + 1]].filter((term): term is Word => is(term, 'mould'));
    const core = spanning(material, ...mould, ...own.filter(({ index }) => index === material.index - 1));
    const denied = denial(sheet, core);
    const lacking = own.filter(
      (term) => term.index !== material.index - 1 && (denial(sheet, term) || isDoubted(sheet, term)),
    );
    const has = (concept: string, wanted = true): boolean =>
      own.some((term) => is(term, concept) && lacking.includes(term) !== wanted);
    const span = denied ?? spanning(core, ...own);
    const words = sheet.quote(span);
    const set = (value: string, note?: string): void =>
      sheet.set('formwork', value, span, {
        note: note && phrase(note, { words }),
        // The roughest mould yields to no better one of another material.
        weak:
          note !== undefined &&
          !mould.length &&
          !(value === 'rough timber' && materials.some((term) => is(term, 'steel'))),
        old: is(sheet.beside(core, -1, 'having'), 'was'),
      });
    sheet.use(material, ...mould, ...own);
    if (denied)
      sheet.ask(question('reading.negated', { words }, { keys: ['formwork', 'adhesion'], unlessGiven: true }), span);
    else if (!is(material, 'steel', 'coated')) {
      if (has('varnished')) set('varnished timber');
      else if (has('smooth') && !has('sawn')) set('varnished timber', 'lifting.smooth-timber');
      else if (isFormer && !has('sawn')) sheet.asides.push(span);
      else set('rough timber', has('sawn') ? undefined : 'lifting.plain-timber');
    } else if (has('unoiled') || has('oiled', false)) sheet.ask(unknownFormwork(words), span);
    else if (is(material, 'coated')) set('oiled plastic-coated plywood');
    else set('oiled steel', has('oiled') ? undefined : 'lifting.plain-steel');
  }
}
