/** The length of the slings, and what the slings and the crane are rated for. */
import { phrase, question } from '../../../core/index.js';
import {
  covers,
  type Fact,
  IGNORE,
  is,
  isIdle,
  type Measure,
  spanning,
  type Word,
} from '../../../core/reading/index.js';
import type { Site } from '../../../language/roles.js';
import type { Term } from '../../../language/terms.js';
import { choice } from '../fields.js';
import { CRANE } from '../request/staged.js';
import type { LiftKey, LiftSheet } from '../values.js';
import { absence } from './absent.js';
import { ownWeight } from './extras.js';
import { force, isBare, length, NEVER, nextIs, type Spec } from './kinds.js';

type Rated = 'crane' | 'slingRating' | 'rating';

const [AHEAD, BEHIND] = [4, 12];
/** Anything shorter is a chain's size. */
const SHORTEST_LEG = 100;
/** A figure this near the element's own weight may be that. */
const NEAR_WEIGHT = 1.5;

/** The gear that a figure stands before ("a 5 t overhead crane"), or else the last thing that was named. */
function ownerOf(term: Term, terms: readonly Term[]): Term | undefined {
  const ahead = terms
    .slice(term.index + 1, term.index + 1 + AHEAD)
    .find(
      (each) =>
        is(each, 'gear', 'sling') || !(isIdle(each as Word) || is(each, 'capacity', 'bound', 'site', 'plant', 'steel')),
    );
  if (is(ahead, 'gear', 'sling')) return ahead;
  const behind = terms.slice(Math.max(0, term.index - BEHIND), term.index);
  return behind.findLast((each) => is(each, 'gear', 'sling', 'thing') || each.text === '.');
}

function ratedBy(owner: Term | undefined): Rated {
  if (is(owner, 'machine')) return 'crane';
  return is(owner, 'sling') ? 'slingRating' : 'rating';
}

/** The 6 t of "crane capacity 10 t at the plant, 6 t on site" borrows the first figure's label. */
function isForNextPlace(term: Term, terms: readonly Term[]): boolean {
  const lead = terms.slice(Math.max(0, term.index - BEHIND), term.index);
  const [next, object] = terms.slice(term.index + 1);
  const placed = [lead.at(-1), is(next, 'link', 'tie') ? object : next].some((each) => is(each, 'site', 'plant'));
  return (
    placed &&
    lead.some((each) => is(each, 'capacity')) &&
    lead.some(({ sides }) => sides[0]?.unit?.dimension === 'force')
  );
}

/** "The crane in that bay is 8 t": the machine is the subject, and only its place stands between. */
function isSaidOfMachine(term: Term, terms: readonly Term[]): boolean {
  const lead = terms.slice(Math.max(0, term.index - BEHIND), term.index);
  const between = lead.slice(lead.findLastIndex((each) => is(each, 'machine')) + 1);
  const placing = between.every((each) => is(each, 'link', 'tie', 'context', 'site', 'plant', 'bound'));
  return between.length < lead.length && placing && between.some((each) => is(each, 'being'));
}

function ratingBonus(site: Site): number {
  const { term, terms } = site;
  // The 5 of "10 t, not 5" shares its neighbour's unit.
  if (isBare(site)) return nextIs(site, -1, 'no', 'was', 'correction') ? 7 : nextIs(site, -1, 'capacity') ? 3 : 0;
  const lead = terms.slice(Math.max(0, term.index - 4), term.index);
  const article = /^(?:an?|the|our)$/.test(lead.at(-1)?.text ?? '');
  const linked = is(lead.at(-1), 'link', 'tie', 'bound') && lead.some((each) => is(each, 'gear', 'sling'));
  const labelled = is(lead.at(-1), 'machine', 'sling');
  if (isSaidOfMachine(term, terms)) return 8;
  return isForNextPlace(term, terms) ? 13 : 2 * (Number(article) + Number(linked || labelled));
}

/** Each kind of gear has a role of its own, so that one's figure never corrects another's. */
const rating = (role: Rated): Spec =>
  force({
    key: role === 'rating' ? undefined : role,
    // "Up to 5 t" and "at least 5 t" both give a rating.
    worse: role === 'rating' ? undefined : 'either',
    likely: [0.2, 12_000],
    united: -1,
    alone: -9,
    bare: () => Number.NaN,
    most: 4,
    listed: role === 'crane',
    before: { gear: 3.5, sling: 3.5, capacity: 6, ...(role === 'crane' && { site: 0.5 }) },
    after: { gear: 8, sling: 8, capacity: 7 },
    support: { equals: 3 },
    bonus: (site) => (ratedBy(ownerOf(site.term, site.terms)) === role ? ratingBonus(site) : NEVER),
  });

function legBonus(site: Site): number {
  const { term, terms, values, mostSides, says } = site;
  const [first, second] = term.sides;
  // The chains of "5 m long. Chains at 30°" are another sentence's.
  const near = terms.slice(Math.max(0, term.index - BEHIND), term.index + AHEAD + 1);
  const named = near.some((each) => is(each, 'sling') && each.clause <= term.clause);
  if (!named || Math.min(...values) < SHORTEST_LEG) return NEVER;
  // "2 x 4 m chains", where the element has its own sides.
  if (second) {
    const counted = !first?.unit && [2, 3, 4].includes(first?.number ?? 0) && second.unit && nextIs(site, 1, 'sling');
    return counted && (mostSides > 2 || !says('element')) ? 4 : NEVER;
  }
  // In "4 m slings at 30°" the one word serves both figures.
  const lead = terms[term.index - 1];
  if (is(lead, 'being') && is(terms[term.index - 2], 'sling') && nextIs(site, 1, 'long')) return 4;
  const unlabelled = lead?.kind === 'amount' || !lead || is(lead, 'pause', 'stop', 'link', 'tie');
  return unlabelled && !is(lead, 'equals', 'at') && !isBare(site) && nextIs(site, 1, 'sling') ? 3.5 : 0;
}

export const GEAR_ROLES: Record<string, Spec> = {
  slings: length([500, 30_000], {
    key: 'slings',
    worse: 'low',
    united: -4,
    alone: -8,
    sides: [1, 2],
    most: 3,
    listed: true,
    across: 'counts',
    before: { sling: 9 },
    after: { sling: 7 },
    support: { long: 9 },
    bonus: legBonus,
  }),
  gearLength: length([500, 60_000], {
    united: -5,
    alone: -9,
    before: { gear: 7 },
    after: { gear: 7 },
    support: { long: 9 },
    aside: true,
  }),
  crane: rating('crane'),
  slingRating: rating('slingRating'),
  rating: rating('rating'),
};

/** "The crane says 6 t" is a weight, and so may be the 6 t of "slab 5x2x0.2 6 t forklift". */
function isSurelyRating(sheet: LiftSheet, { term, cues, value }: Measure, owner: Word): boolean {
  if (cues.some((cue) => is(cue, 'capacity')) || isForNextPlace(term, sheet.terms)) return true;
  if (isSaidOfMachine(term, sheet.terms)) return true;
  if (owner.index < term.index)
    return sheet
      .between(owner, term)
      .every((each) => each.kind === 'amount' || is(each, 'equals', 'being', 'rates', 'bound', 'correction', 'stage'));
  const lead = sheet.terms[term.index - 1];
  if ((lead?.sides.length ?? 0) < 2 && !is(lead, 'element')) return true;
  const share = value / ownWeight((key) => sheet.held(key));
  return !(share > 1 && share < NEAR_WEIGHT && !sheet.measures.some(({ role }) => role === 'weight'));
}

function askWhose(sheet: LiftSheet, measure: Measure, owner: Word | undefined): void {
  const [words, typed] = [sheet.quote(measure), sheet.quote(measure.term)];
  const weight = { label: phrase('lifting.is-weight'), say: `weight ${typed}`, match: '^(the )?weight$' };
  const rated = ratedBy(owner);
  const keys: LiftKey[] = rated !== 'rating' ? [rated] : is(owner, 'tackle') ? [] : ['crane', 'slingRating'];
  const own = keys.map((key) =>
    choice({ [key]: measure.value }, { match: key === 'crane' ? '^(the )?crane$' : '^(the )?(sling|chain)s?$' }),
  );
  const details = { unread: '', choices: [...own, weight, IGNORE], alarm: true };
  sheet.ask(
    keys.length ? question('lifting.whose', { words }, details) : question('lifting.rating', { words }, details),
    measure,
  );
}

/** "The 6 m chains are on the other site" gives no length to lift with. */
function withoutAbsent(sheet: LiftSheet): void {
  for (const measure of sheet.measures.filter(({ role }) => ['slings', 'crane', 'slingRating'].includes(role))) {
    const said = absence(sheet, measure);
    if (!said) continue;
    sheet.measures.splice(sheet.measures.indexOf(measure), 1);
    sheet.use(...sheet.within(said));
    const details = { keys: [measure.role as LiftKey], unlessGiven: true, alarm: true };
    sheet.ask(question('reading.negated', { words: sheet.quote(said) }, details), said);
  }
}

/** Either of the slings' length and their angle gives the other, so one may come "instead of" the other. */
export function exchangeRigging(sheet: LiftSheet): void {
  for (const [old, now] of [
    ['beta', 'slings'],
    ['slings', 'beta'],
  ] as const) {
    const denied = sheet.doubts.find(
      (each) => each.doubt.keys[0] === old && each.doubt.unlessGiven && is(sheet.within(each)[0], 'instead'),
    );
    const staged = Object.keys(sheet.earlier).some((key) => key.startsWith(`${old}.`));
    if (!denied || staged || sheet.value(now) === undefined || sheet.value(old) !== undefined) continue;
    sheet.doubts.splice(sheet.doubts.indexOf(denied), 1);
    if (old in sheet.earlier) sheet.set(old, null, denied);
  }
}

/** Sets the gear's facts, before they are tied to stages. Returns each rating that goes where its machine goes. */
export function gear(sheet: LiftSheet): Map<Fact, Fact> {
  const machines = new Map<Fact, Fact>();
  withoutAbsent(sheet);
  for (const legs of sheet.take('legs')) sheet.set('anchors', legs.value, legs, { weak: true });
  for (const slings of sheet.take('slings')) {
    if (slings.values.length > 1) sheet.set('anchors', slings.term.sides[0]?.number, slings, { weak: true });
    sheet.set('slings', slings.values.at(-1), slings);
  }
  for (const measure of sheet.take('crane', 'slingRating', 'rating')) {
    const owner = ownerOf(measure.term, sheet.terms) as Word | undefined;
    const key = ratedBy(owner);
    const leads = (owner?.index ?? 0) > measure.term.index;
    const near = owner && sheet.between(owner, measure.term).every(({ kind }) => kind !== 'amount');
    const own = spanning(measure.term, ...measure.cues.filter((cue) => !is(cue, 'stage') && covers(measure, cue)));
    const span = near ? spanning(own, owner) : own;
    const machine = sheet.facts.find((fact) => fact.key === 'dynamic' && owner && covers(fact, owner));
    // An excavator is known by what it weighs.
    if (leads && /^(?:excavator|digger|360)/.test(owner?.text ?? '')) {
      sheet.asides.push(measure.term);
      if (machine) Object.assign(machine, span);
    } else if (key === 'rating' || !owner || !isSurelyRating(sheet, measure, owner)) askWhose(sheet, measure, owner);
    else {
      sheet.use(owner);
      sheet.set(key, measure.value, { ...measure, ...span });
      // "Crane capacity 5 t" does not say that a crane takes a forklift's place, as "use the 5 t crane" does.
      if (machine?.value === CRANE && !leads) sheet.drop(machine);
      else if (machine) machines.set(sheet.facts.at(-1) as Fact, Object.assign(machine, span));
    }
  }
  return machines;
}
