/** A reply that speaks of one place gives its values to that place: "45 from vertical their end, the works stays the same". */
import { covers, denial, is, type Word } from '../../../core/reading/index.js';
import { CRANE, type Scope } from '../request/staged.js';
import type { LiftKey, LiftSheet } from '../values.js';

const PLACES = ['site', 'plant'] as const;
export const GEAR_KEYS = ['slings', 'crane'];

/** A field's key for one stage. A plant has one set of slings, and its crane is the plain one. */
export function scoped(key: string, scope: Scope): LiftKey {
  if (scope === 'site' || !GEAR_KEYS.includes(key)) return `${key}.${scope}` as LiftKey;
  return key === 'crane' ? key : 'slings.plant';
}

/** "Site have sent the crane back, it's the telehandler now". */
function takeCranesPlace(sheet: LiftSheet): void {
  const [crane, machine, third] = sheet.facts
    .filter(({ key, measured }) => key.startsWith('dynamic') && !measured)
    .sort((a, b) => a.start - b.start);
  if (crane?.value === CRANE && crane.key === 'dynamic.site' && machine?.key === 'dynamic' && !third)
    machine.key = crane.key;
}

export function scopeReply(sheet: LiftSheet): void {
  if (!Object.keys(sheet.earlier).length || sheet.words('everywhere').length) return;
  takeCranesPlace(sheet);
  // "Round site on a telehandler, rough ground" says one thing twice.
  const machine = sheet.facts.find(({ key }) => key.startsWith('dynamic.'));
  const ground = sheet.facts.find(
    ({ key, value, start, measured }) =>
      key === 'dynamic' && !measured && value === machine?.value && start > machine.start,
  );
  if (machine && ground && sheet.between(machine, ground).length < 2) sheet.drop(ground);
  const markers = sheet.terms.filter((term) => is(term, ...PLACES) && !denial(sheet, term));
  const isKept = ({ clause }: Word): boolean =>
    sheet.terms.some((term) => term.clause === clause && is(term, 'unchanged')) &&
    !sheet.facts.some((fact) => sheet.within(fact)[0]?.clause === clause);
  const named = (words: Word[]) => PLACES.filter((place) => words.some((term) => is(term, place)));
  const [kept, spoken] = [named(markers.filter(isKept)), named(markers.filter((term) => !isKept(term)))];
  const [place, other] = kept.length ? PLACES.filter((each) => !kept.includes(each)) : spoken;
  if (!place || other) return;
  for (const fact of sheet.facts) {
    const [base = '', scope] = fact.key.split('.');
    const isOwn = (term: Word): boolean =>
      markers.includes(term) &&
      !sheet.used.has(term) &&
      !sheet.facts.some(
        (other) => other.key.startsWith('dynamic') && sheet.between(fact, term).some((each) => covers(other, each)),
      );
    // A machine is nearly always meant for the one place that the reply names.
    const own = (base === 'dynamic' || base === 'crane' ? sheet.terms : sheet.sentenceOf(fact)).some(isOwn);
    // Concrete gains strength, so only a higher one can be for the site alone.
    const stronger = base === 'strength' && place === 'site' && Number(fact.value) > (sheet.earlier.strength ?? 0);
    const moves = kept.length ? !scope || kept.some((each) => each === scope) : !scope && own;
    if (moves && !fact.derived && (['beta', 'dynamic', ...GEAR_KEYS].includes(base) || stronger))
      fact.key = scoped(base, place);
  }
  if (kept.length || sheet.facts.some(({ key }) => key.endsWith(`.${place}`))) sheet.use(...markers);
}
