/** Loads that a message gives twice: as a range, the other way round, or both with and without factors. */
import { phrase, question } from '../../../core/index.js';
import { is, type Measure, type Sheet, spanning } from '../../../core/reading/index.js';

/** The role, and for bolts the field, of a load whose direction was not given. */
export const UNDIRECTED = 'load';

/** The least and greatest factor between a service load and its design value. */
const FACTORS = [1.3, 1.65] as const;

const setAside = (sheet: Sheet, load: Measure): void =>
  sheet.note(phrase('reading.old-value', { words: sheet.quote(load) }));

/** "Between 6 and 9 kN" is its upper end, in the direction that either end has. */
function upperEnds(sheet: Sheet, loads: Measure[]): Measure[] {
  const found: Measure[] = [];
  for (const load of loads) {
    const low = found.at(-1);
    const [before, link] = low ? [sheet.terms[low.term.index - 1], sheet.between(low.term, load.term)] : [];
    const roles = [...new Set([low?.role, load.role])].filter((role) => role !== UNDIRECTED);
    if (low && before?.text === 'between' && link?.length === 1 && low.value < load.value && roles.length < 2) {
      const span = spanning(low, load);
      sheet.note(phrase('reading.worse-end', { words: sheet.quote(span), value: sheet.quote(load.term) }));
      found.splice(-1, 1, { ...load, ...span, role: roles[0] ?? UNDIRECTED, cues: [...low.cues, ...load.cues] });
    } else found.push(load);
  }
  return found;
}

/** "The 12 is unfactored" names a load that was given already. */
const isEcho = (sheet: Sheet, { term, value, role }: Measure, earlier: Measure[]): boolean =>
  /^(?:the|that)$/.test(sheet.terms[term.index - 1]?.text ?? '') &&
  is(sheet.beside(term, 1, 'being', 'determiner'), 'basis') &&
  earlier.length === 1 &&
  earlier.some((load) => load.value === value && [load.role, UNDIRECTED].includes(role));

/** The loads that are left once ranges are closed, and those before "the other way round" are given again. */
export function standingLoads(sheet: Sheet, all: Measure[]): Measure[] {
  const loads = upperEnds(sheet, all).filter((load, i, others) => !isEcho(sheet, load, others.slice(0, i)));
  const swap = sheet.terms.find((term) => is(term, 'swapped') && !sheet.used.has(term));
  if (!swap) return loads;
  sheet.use(swap);
  const later = loads.filter(({ term }) => term.index > swap.index);
  const earlier = loads.filter((load) => !later.includes(load));
  if (!later.length || earlier.some(({ role }) => !later.some((load) => load.role === role))) {
    sheet.ask(question('fixing.swapped', { words: sheet.quote(swap) }, { unread: '' }), swap);
    return loads;
  }
  for (const load of earlier) setAside(sheet, load);
  return later;
}

/** Of "14 kN ULS (10 kN SLS)", the design value. `isDesign` holds only the loads whose basis was stated. */
export function onOneBasis(sheet: Sheet, loads: Measure[], isDesign: Map<Measure, boolean>): Measure[] {
  const isTwin = (service: Measure, design: Measure | undefined): design is Measure =>
    design !== undefined &&
    isDesign.get(service) === false &&
    isDesign.get(design) === true &&
    (service.role === design.role || [service.role, design.role].includes(UNDIRECTED)) &&
    design.value >= FACTORS[0] * service.value &&
    design.value <= FACTORS[1] * service.value &&
    !sheet.between(service.term, design.term).some((term) => is(term, 'and', 'plus', 'more'));
  return loads.filter((load, i) => {
    const design = [loads[i - 1], loads[i + 1]].find((other) => isTwin(load, other));
    if (!design) return true;
    if (design.role === UNDIRECTED) design.role = load.role;
    setAside(sheet, load);
    return false;
  });
}
