/** What a message tells of only to take it back: an old load, a layer that has gone, a plan that was given up. */
import { phrase } from '../../../core/index.js';
import {
  askFor,
  covers,
  is,
  type Measure,
  type Sheet,
  type Span,
  spanning,
  type Word,
} from '../../../core/reading/index.js';
import { fixingReading } from '../../fixing/index.js';
import type { BoltValues } from '../fields.js';

const { UNDIRECTED } = fixingReading;

type BoltSheet = Sheet<BoltValues>;

const setAside = (sheet: BoltSheet, span: Span): void =>
  sheet.note(phrase('reading.old-value', { words: sheet.quote(span) }));

/** The terms of a term's clause that lead up to it, from the last "but" or correction. */
function leadOf(sheet: BoltSheet, { clause, index }: Word): Word[] {
  const lead = sheet.terms.slice(Math.max(0, index - 9), index).filter((term) => term.clause === clause);
  return lead.slice(lead.findLastIndex((term) => is(term, 'but', 'correction', 'and')) + 1);
}

/** "Rev B showed 7 kN", where the load as it is now is given too. */
function formerLoads(sheet: BoltSheet): void {
  const loads = sheet.measures.filter(({ role }) => ['tension', 'shear', UNDIRECTED].includes(role));
  const isFormer = (load: Measure): boolean => {
    const { term } = load;
    const lead = leadOf(sheet, term);
    if (lead.some((each) => is(each, 'same-as')) || sheet.says('too', 'plus', 'variable', 'permanent')) return false;
    return (
      lead.some((each) => is(each, 'past', 'formerly', 'old-issue')) ||
      (lead.some((each) => is(each, 'believed')) && is(sheet.beside(load, 1, 'pause'), 'but'))
    );
  };
  const former = loads.filter(isFormer);
  const current = loads.filter((load) => !former.includes(load));
  for (const load of former) {
    const replaces = ({ role, term }: Measure): boolean =>
      (role === load.role || (load.role === UNDIRECTED && current.length === 1)) &&
      (term.index > load.term.index || !leadOf(sheet, load.term).some((each) => is(each, 'believed')));
    if (!current.some(replaces)) continue;
    sheet.measures.splice(sheet.measures.indexOf(load), 1);
    sheet.use(...leadOf(sheet, load.term).filter((each) => is(each, 'believed', 'formerly', 'old-issue')));
    setAside(sheet, load);
    // "20 kN on M20s" takes its bolt with it.
    const bolt = sheet.beside(load, 1, 'link');
    const named = sheet.facts.filter((fact) => fact.key === 'product' && fact.start === bolt?.start);
    sheet.drop(...named);
    for (const fact of named) setAside(sheet, fact);
  }
}

/** "The 15 stand-off has been designed out." */
function goneLayers(sheet: BoltSheet): void {
  for (const layer of sheet.measures.filter(({ role }) => ['standOff', 'grout', 'packers'].includes(role))) {
    const gone = sheet.beside(layer, 1, 'being');
    if (!gone || !is(gone, 'designed-out')) continue;
    sheet.use(gone);
    // Grout or packers that are taken out leave a gap.
    if (layer.role !== 'standOff' && !sheet.says('flush')) {
      const span = spanning(layer, gone);
      sheet.ask(askFor('bolts.raised', ['standOff'])(sheet.quote(span)), span);
      sheet.measures.splice(sheet.measures.indexOf(layer), 1);
      continue;
    }
    setAside(sheet, layer);
    Object.assign(layer, { value: 0, values: [0] });
  }
}

/** What rules an m2 out, and what must be named later to take its place. */
const REPLACED_BY: Record<string, (term: Word) => boolean> = {
  'not-concrete': (term) => is(term, 'member') && /(?:concrete|rc) wall/.test(term.text),
  'other-kind': (term) => is(term, 'throughbolt'),
  soffit: (term) => is(term, 'in-wall') || (is(term, 'in-floor') && /ground/.test(term.text)),
};

/** "Originally into the blockwork, now into the concrete wall instead." */
function formerPlans(sheet: BoltSheet): void {
  for (const [concept, replaces] of Object.entries(REPLACED_BY)) {
    const [term, again] = sheet.terms.filter((each) => is(each, concept));
    if (!term || again) continue;
    const later = sheet.sentenceOf(term).filter(({ index }) => index > term.index);
    const lead = leadOf(sheet, term);
    const successor = later.find(replaces);
    if (!successor) continue;
    const gap = sheet.between(term, successor);
    // "Now next to the concrete wall" puts nothing in it.
    const approach = gap.slice(gap.findLastIndex((each) => is(each, 'pause', 'moved-on')) + 1);
    const into = approach.every((each) =>
      /^(?:it|we|'\w+|is|will|be|an?|the|to|into|on|go\w*|fix\w*|stand|using)$/.test(each.text),
    );
    if (!into || is(term, 'overlay') || gap.some((each) => is(each, 'same-as'))) continue;
    const planned = [...lead, ...gap.slice(0, 3)].some((each) => is(each, 'formerly', 'planned'));
    const moved = planned && [...gap, sheet.terms[successor.index + 1]].some((each) => is(each, 'moved-on'));
    if (!(moved || lead.some((each) => is(each, 'given-up')))) continue;
    if ([...lead, ...gap].some((each) => is(each, 'no') && !is(each, 'given-up'))) continue;
    sheet.doubts = sheet.doubts.filter((doubt) => !covers(term, doubt));
    sheet.use(...[...lead, ...gap].filter((each) => is(each, 'formerly', 'planned', 'given-up', 'moved-on')));
    setAside(sheet, term);
  }
}

/** "M16. *M12" and "M16, then back again, so M12 it is". */
function settledProduct(sheet: BoltSheet): void {
  const named = sheet.facts.filter(({ key }) => key === 'product');
  const last = named.at(-1);
  if (!last || named.length < 2) return;
  const [before, after] = [sheet.beside(last, -1), sheet.beside(last, 1)];
  const starred = before?.text === '*' && before.end === last.start;
  if (!starred && !is(before, 'settled-on') && !is(after, 'it-is')) return;
  const old = named.filter(({ value }) => value !== last.value);
  sheet.drop(...old);
  for (const fact of old) setAside(sheet, fact);
}

export function former(sheet: BoltSheet): void {
  formerLoads(sheet);
  goneLayers(sheet);
  formerPlans(sheet);
  settledProduct(sheet);
}
