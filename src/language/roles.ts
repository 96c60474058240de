/**
 * Gives each amount a role. Every role that could fit is scored from the amount's unit and size, the words on either side,
 * and the rest of the message. The words between two amounts go to one or the other, and the best whole wins.
 */
import { isCount } from './counts.js';
import { conceptsOf, is, type Side, type Term } from './terms.js';
import { type Dimension, tidy } from './token.js';

/** Weights by concept. About 8 names a role outright, and 4 is enough only when nothing speaks against it. */
export type Cues = Readonly<Record<string, number>>;

export interface Site {
  term: Term;
  terms: readonly Term[];
  values: number[];
  /** The term that the sentence was last about, among the subjects of the range. */
  subject?: Term;
  /** The most sides that any amount in the message has. */
  mostSides: number;
  /** Whether a concept occurs anywhere in the message. */
  says(...concepts: string[]): boolean;
}

export interface Role {
  dimension: Dimension | 'any';
  /** In base units. A value outside counts against the role, and does not rule it out. */
  likely: readonly [number, number];
  /** How many sides it may have. One, unless given. */
  sides?: readonly [number, number];
  /** Converts a number that has no unit. NaN asks for one. */
  bare?(number: number): number;
  /** The score with no word to go by, with a unit and without. Both are -3 unless given; at 0 or less, an amount is unread. */
  united?: number;
  alone?: number;
  before?: Cues;
  after?: Cues;
  /** Words on either side that add to those above, and count for nothing without one of them. */
  support?: Cues;
  /** By the subject. */
  within?: Cues;
  /** Its word may stand beyond the next amount: "4 x 5 t pins". That needs a unit, unless this is `counts`: "4 m 2 leg chains". */
  across?: boolean | 'counts';
  /** How many sides in a message may have this role, or any role of the same `pool`. One, unless given. */
  most?: number;
  pool?: readonly [name: string, most: number];
  /** Which way it is worse. A limit on that side counts as the value, and so does that end of a range. */
  worse?: 'high' | 'low' | 'either';
  /** May come in a list: "1 m and 4 m". */
  listed?: boolean;
  bonus?(site: Site): number;
}

/** How an amount follows the one before it. */
export type Link = 'correction' | 'range' | 'but' | 'and' | 'comma' | 'next';

export interface Finding {
  /** Empty for an amount that is unread. */
  role: string;
  term: Term;
  values: number[];
  score: number;
  /** The words that spoke for the role. */
  cues: Term[];
  /** Set when the amount before it has the same role. */
  link?: Link;
}

export interface Interpretation {
  findings: Finding[];
  score: number;
}

/** What the design under discussion says for a role. Absent for a first message. */
export type Prior = ((role: string, values: number[], term: Term) => number) | undefined;

export interface Scoring {
  roles: Readonly<Record<string, Role>>;
  subjects: readonly string[];
  /** How much of a word's weight gets past a term of some concept, going left and going right. */
  carry: Readonly<Record<string, readonly [number, number]>>;
}

const [UNCUED, UNNAMED, LOOSE] = [-3, -9, -6];
const [LIKELY, UNLIKELY] = [1, -2.5];
/** For a role that the message has already filled. */
const CROWDED = -5;
/** For a role that the message comes back to: "four on the drawing, but make it two". */
const RESUMED = 4.5;
/** The score at which a word beside a number is plainly its label. */
const LABELLED = 3;
/** A second word for the same role adds less than the first. */
const FURTHER = 0.4;
const [REACH, SUBJECT_REACH, BEAM, FAINT] = [8, 14, 12, 0.25];
const LINKS: Record<Link, number> = { correction: 4.5, range: 7, but: 3, and: 4, comma: 1.5, next: 1.5 };
const CARRY: Scoring['carry'] = {
  tie: [0.95, 0.95],
  bound: [1, 0.95],
  link: [0.95, 0.25],
  when: [0.9, 0.5],
  aside: [0.8, 0.5],
  filler: [0.7, 0.25],
  pause: [0.3, 0.2],
  stop: [0.1, 0.05],
};

export function valuesFor(role: Role, sides: Side[]): number[] {
  const own = sides.map(({ unit, value, number }) => (unit ? value : (role.bare?.(number) ?? number)));
  const unit = sides.at(-1)?.unit;
  if (!unit || sides.length === 1) return own;
  // A unit after the last side covers the others, if that is likely.
  const covered = sides.map((side) => (side.unit ? side.value : tidy(side.number * unit.factor())));
  return covered.every((value) => isLikely(role, value)) ? covered : own;
}

export const isLikely = ({ likely: [least, most] }: Role, value: number): boolean => value >= least && value <= most;

function fits({ dimension, sides: [least, most] = [1, 1] }: Role, { sides }: Term): boolean {
  return (
    sides.length >= least &&
    sides.length <= most &&
    (dimension === 'any' || sides.every(({ unit }) => !unit || unit.dimension === dimension))
  );
}

function weightOf(cues: Cues | undefined, { concepts }: Term): number {
  let most = 0;
  if (cues) for (const concept of concepts) most = Math.max(most, cues[concept] ?? 0);
  return most;
}

interface Reach {
  /** The score from owning the nearest 0, 1, 2 … terms. */
  scores: number[];
  cues: Term[];
  named: boolean;
}

/** Walks outwards from an amount, as far as the next one. */
function reach(terms: readonly Term[], from: number, step: 1 | -1, role: Role, carry: Scoring['carry']): Reach {
  const found: Reach = { scores: [0], cues: [], named: false };
  const naming = step < 0 ? role.before : role.after;
  let [factor, best, sum, crossed] = [1, 0, 0, false];
  for (let at = from + step; Math.abs(at - from) <= REACH && factor >= FAINT; at += step) {
    const term = terms[at];
    // A label before "=" belongs to what follows it.
    if (!term || (step > 0 && terms[at + 1]?.text === '=')) break;
    if (term.kind === 'amount') {
      if (step < 0 || !role.across || crossed || !(term.sides[0]?.unit || role.across === 'counts')) break;
      [crossed, factor] = [true, factor * 0.8];
      continue;
    }
    const [own, support] = [weightOf(naming, term), weightOf(role.support, term)];
    const weight = (own || support) * factor;
    if (weight) {
      [best, sum] = [Math.max(best, weight), sum + weight];
      found.cues.push(term);
      found.named ||= own > 0;
    } else {
      let known = -1;
      for (const concept of term.concepts)
        known = Math.max(known, (carry[concept] ?? CARRY[concept])?.[step < 0 ? 0 : 1] ?? -1);
      factor *= known >= 0 ? known : term.concepts.length && !is(term, 'ordinary') ? 0.45 : 0.6;
    }
    const score = best + FURTHER * (sum - best);
    if (crossed) found.scores[found.scores.length - 1] = score;
    else found.scores.push(score);
  }
  return found;
}

interface Candidate {
  name: string;
  role?: Role;
  values: number[];
  likely: boolean;
  /** It needs a word that it lacks, and can only borrow its neighbour's. */
  unnamed?: boolean;
  base: number;
  left: Reach;
  right: Reach;
}

const NO_REACH: Reach = { scores: [0], cues: [], named: false };
const owning = ({ scores }: Reach, count: number): number => scores[Math.min(count, scores.length - 1)] ?? 0;
const potential = ({ base, left, right }: Candidate): number => base + owning(left, REACH) + owning(right, REACH);

/** Words that only support, or only repeat those on the other side, count for half. */
const halved = (found: Reach, weak: boolean): Reach =>
  weak && found.cues.length ? { ...found, scores: found.scores.map((score) => score / 2) } : found;

interface RoleIndex {
  /** The roles that each concept names. */
  named: Map<string, string[]>;
  /** Each role, and whether it needs a word to be considered, without a unit and with one. */
  all: { name: string; role: Role; needsWord: boolean[] }[];
}

/** Roles that all have the same keys are much quicker to compare. */
const BLANK: Record<keyof Role, undefined> = {
  dimension: undefined,
  likely: undefined,
  sides: undefined,
  bare: undefined,
  united: undefined,
  alone: undefined,
  before: undefined,
  after: undefined,
  support: undefined,
  within: undefined,
  across: undefined,
  most: undefined,
  pool: undefined,
  worse: undefined,
  listed: undefined,
  bonus: undefined,
};

const indexes = new WeakMap<Scoring['roles'], RoleIndex>();

function indexOf(roles: Scoring['roles']): RoleIndex {
  let index = indexes.get(roles);
  if (!index) {
    index = { named: new Map(), all: [] };
    for (const [name, role] of Object.entries(roles)) {
      for (const concept of Object.keys({ ...role.before, ...role.after }))
        index.named.set(concept, [...(index.named.get(concept) ?? []), name]);
      const needsWord = [role.alone, role.united].map(
        (own = UNCUED) => role.support !== undefined || (own <= UNCUED && !role.bonus && !role.within),
      );
      index.all.push({ name, role: Object.assign({}, BLANK as object, role), needsWord });
    }
    indexes.set(roles, index);
  }
  return index;
}

function cuedRoles({ term, terms }: Omit<Site, 'values'>, roles: Scoring['roles']): Set<string> {
  const [index, cued] = [indexOf(roles).named, new Set<string>()];
  for (const { concepts } of terms.slice(Math.max(0, term.index - REACH), term.index + REACH + 1))
    for (const concept of concepts) for (const name of index.get(concept) ?? []) cued.add(name);
  return cued;
}

const UNREAD: Candidate = { name: '', values: [], likely: false, base: 0, left: NO_REACH, right: NO_REACH };

/** A role with nothing to speak for it is left out, unless it is `wanted` all the same. */
function candidatesFor(
  site: Omit<Site, 'values'>,
  { roles, carry }: Scoring,
  prior: Prior,
  wanted: (role: string) => boolean,
): Candidate[] {
  const { term, terms, subject, says, mostSides } = site;
  const found: Candidate[] = [];
  const cued = cuedRoles(site, roles);
  const united = term.sides.some(({ unit }) => unit);
  const counts = isCount(term, terms);
  for (const { name, role, needsWord } of indexOf(roles).all) {
    if (needsWord[Number(united)] && !cued.has(name) && !wanted(name)) continue;
    if ((counts && role.dimension !== 'none') || !fits(role, term)) continue;
    const own = (united ? role.united : role.alone) ?? UNCUED;
    const before = cued.has(name) ? reach(terms, term.index, -1, role, carry) : NO_REACH;
    const after = cued.has(name) ? reach(terms, term.index, 1, role, carry) : NO_REACH;
    const unnamed = role.support !== undefined && !before.named && !after.named;
    if (unnamed && !wanted(name)) continue;
    const echo = after.cues.some(({ text }) => before.cues.some((cue) => cue.text === text));
    const left = unnamed ? NO_REACH : halved(before, !before.named);
    const right = unnamed ? NO_REACH : halved(after, echo || !after.named);
    const values = valuesFor(role, term.sides);
    const likely = values.every((value, i) =>
      isLikely(role, Number.isNaN(value) ? (term.sides[i]?.number ?? 0) : value),
    );
    const whole =
      (role.bonus?.({ term, terms, subject, says, mostSides, values }) ?? 0) +
      (subject ? weightOf(role.within, subject) : 0) +
      (prior?.(name, values, term) ?? 0) +
      (term.tokens[0]?.loose && role.dimension !== 'none' ? LOOSE : 0);
    const base = own + (likely ? LIKELY : UNLIKELY) + whole + (unnamed ? UNNAMED : 0);
    found.push({ name, role, values, likely, base, unnamed, left, right });
  }
  found.push(UNREAD);
  return found;
}

function linkOf(gap: readonly Term[], first: Term, second: Term, lead: Term | undefined): Link | undefined {
  if (!gap.length) return 'next';
  if (gap.length > REACH) return undefined;
  // A "now" that ends its sentence is about what came before.
  const corrects = (term: Term, i: number): boolean =>
    is(term, 'correction') && !(is(term, 'link') && is(gap[i + 1], 'stop'));
  if (gap.some(corrects) || (gap.length < 4 && (is(lead, 'no') || is(gap.at(-1), 'no')))) return 'correction';
  const [a, b] = [first.sides[0], second.sides[0]];
  const rising =
    first.sides.length === 1 &&
    second.sides.length === 1 &&
    (a?.number ?? 0) < (b?.number ?? 0) &&
    (!a?.unit || a.unit === b?.unit);
  const last = gap.at(-1);
  if (gap.length === 1 && is(last, 'to') && lead?.text === 'from' && first.sides.length > 1) return 'correction';
  const spans = is(last, 'to') || (is(last, 'and') && lead?.text === 'between');
  if ((gap.length === 1 && spans && rising) || (gap.length <= 3 && is(last, 'or'))) return 'range';
  if (gap.some((term) => is(term, 'but'))) return 'but';
  if (gap.length <= 5 && gap.some((term) => is(term, 'and'))) return 'and';
  return is(last, 'pause') && gap.length <= 4 ? 'comma' : undefined;
}

interface Path {
  before?: Path;
  candidate: Candidate;
  term: Term;
  /** Without the words after the last amount, which are yet to be shared. */
  score: number;
  /** How many terms of the gap before the last amount are its own. */
  owned: number;
  link?: Link;
  fills: boolean;
  former: boolean;
  /** How many sides each role and pool has so far. It is counted only for a path that is kept. */
  filled: Map<string, number> | undefined;
}

/** How an amount stands to those before it. */
interface Join {
  gap: number;
  link: Link | undefined;
  /** It has no label of its own, and words before it hark back. */
  resumes: boolean;
  /** It is given as how things were, and leaves its role free. */
  former: boolean;
}

function resumesAt(terms: readonly Term[], term: Term, gap: readonly Term[]): boolean {
  const near = terms.slice(Math.max(0, term.index - 5), term.index + 5);
  const staged = near.some((each) => is(each, 'qualifier') && each.clause === term.clause);
  const next = terms[term.index + 1];
  const unlabelled = !next || is(next, 'pause', 'stop', 'link', 'tie', 'qualifier', 'when');
  return (
    gap.slice(-4).some((each) => is(each, 'resuming')) ||
    (unlabelled && (is(gap.at(-1), 'being') || (staged && is(gap.at(-1), 'link', 'pause', 'to'))))
  );
}

function extend(path: Path | undefined, candidate: Candidate, term: Term, { gap, link, resumes, former }: Join): Path {
  const { role, name, left, likely } = candidate;
  let [shared, owned] = [Number.NEGATIVE_INFINITY, 0];
  for (let own = Math.min(gap, left.scores.length - 1); own >= 0; own--) {
    const score = owning(left, own) + (path ? owning(path.candidate.right, gap - own) : 0);
    if (score >= shared) [shared, owned] = [score, own];
  }
  const same = role && link && path?.candidate.name === name && likely && path.candidate.likely ? link : undefined;
  const replaces = same === 'correction' || same === 'range' || same === 'but';
  let score = (path?.score ?? 0) + candidate.base + shared + (same && (replaces || role?.listed) ? LINKS[same] : 0);
  if (
    same &&
    same !== 'next' &&
    candidate.unnamed !== path?.candidate.unnamed &&
    (replaces || (role?.listed && same === 'and'))
  )
    score -= UNNAMED;
  const resumed = resumes && !replaces && likely && role?.worse !== undefined && path?.filled?.has(name);
  // One number may correct one side of a size, but only a side that it is near.
  const sides = replaces && term.sides.length === 1 ? (path?.candidate.values ?? []) : [];
  const isNear = (side: number): boolean => Math.abs(Math.log2(side / (candidate.values[0] ?? 0))) < 1.2;
  if (sides.length > 1) score -= sides.some(isNear) ? 1.2 : LINKS.correction;
  else if (resumes && replaces) score += RESUMED / 2;
  if (resumed) score += RESUMED + Number(path?.candidate.name === name) - (candidate.unnamed ? UNNAMED : 0);
  const fills = role !== undefined && (!replaces || Boolean(path?.former)) && !resumed;
  const crowds = (pool: string, most: number): boolean => (path?.filled?.get(pool) ?? 0) + term.sides.length > most;
  if (fills && (crowds(name, role.most ?? role.sides?.[1] ?? 1) || (role.pool && crowds(...role.pool))))
    score += CROWDED;
  return { before: path, candidate, term, score, owned, link: same, fills, former, filled: undefined };
}

function fill(path: Path): Path {
  const { before, candidate, term, fills, former } = path;
  path.filled = new Map(before?.filled);
  for (const pool of fills ? [candidate.name, candidate.role?.pool?.[0] ?? ''] : [])
    path.filled.set(pool, (path.filled.get(pool) ?? 0) + (former ? 0 : term.sides.length));
  return path;
}

const outlook = ({ score, candidate }: Path): number => score + owning(candidate.right, REACH);

function interpretationOf(last: Path): Interpretation {
  const findings: Finding[] = [];
  let limit = Number.POSITIVE_INFINITY;
  for (let path: Path | undefined = last; path; path = path.before) {
    const { term, owned, link, candidate } = path;
    const { name, values, left, right, role } = candidate;
    const cues = [
      ...left.cues.filter(({ index }) => index >= term.index - owned).reverse(),
      ...right.cues.filter(({ index }) => index < limit || role?.across),
    ];
    findings.push({
      role: name,
      term,
      values,
      cues,
      link,
      score: candidate.base + owning(left, owned) + owning(right, limit - term.index - 1),
    });
    limit = term.index - owned;
  }
  return { findings: findings.reverse(), score: outlook(last) };
}

export interface Roles {
  /** The best first, then the next few. */
  interpretations: Interpretation[];
  /** Every role whose size suits an amount, the likeliest first. */
  suited(term: Term): { role: string; values: number[]; score: number }[];
}

export function assignRoles(terms: readonly Term[], scoring: Scoring, prior: Prior): Roles {
  const said = conceptsOf(terms);
  const says = (...concepts: string[]): boolean => concepts.some((concept) => said.has(concept));
  const mostSides = terms.reduce((most, { sides }) => Math.max(most, sides.length), 0);
  const sites = new Map<Term, Omit<Site, 'values'>>();
  let paths: (Path | undefined)[] = [undefined];
  let [subject, previous]: (Term | undefined)[] = [];
  for (const term of terms) {
    if (is(term, ...scoring.subjects)) subject = term;
    else if (subject && (term.index - subject.index > SUBJECT_REACH || (is(term, 'stop') && term.text !== ';')))
      subject = undefined;
    if (term.kind !== 'amount') continue;
    const site = { term, terms, subject, says, mostSides };
    sites.set(term, site);
    const gap = terms.slice(previous ? previous.index + 1 : Math.max(0, term.index - REACH), term.index);
    const link = previous && linkOf(gap, previous, term, terms[previous.index - 1]);
    const leads = is(terms[term.index + 1], 'to', 'or', 'correction', 'and') || is(terms[term.index - 1], 'no', 'was');
    const resumes = term.sides.length === 1 && !term.tokens[0]?.loose && resumesAt(terms, term, gap);
    const linked = (name: string): boolean =>
      leads ||
      (resumes && paths.some((path) => path?.filled?.has(name))) ||
      (link !== undefined && paths.some((path) => path?.candidate.name === name));
    const all = candidatesFor(site, scoring, prior, (name) => prior !== undefined || linked(name));
    // A number with a label of its own goes back to no other role.
    const isNamed = (each: Candidate): boolean => (each.left.named || each.right.named) && potential(each) > LABELLED;
    const labelled = all.some(isNamed);
    const worthy = all.filter((each) => !each.role || potential(each) > 0 || (each.likely && linked(each.name)));
    const former = is(gap.at(-1), 'was');
    const next: Path[] = [];
    for (const path of paths)
      for (const candidate of worthy) {
        const join = { gap: gap.length, link, resumes: resumes && (!labelled || isNamed(candidate)), former };
        next.push(extend(path, candidate, term, join));
      }
    next.sort(
      (a, b) => outlook(b) - outlook(a) || Number(Boolean(a.candidate.role)) - Number(Boolean(b.candidate.role)),
    );
    // A role that only the next amount could justify must last until then: the 20 of "20-25 MPa".
    const kept = next.filter(
      (path, i) => i < BEAM || (leads && next.find(({ candidate }) => candidate === path.candidate) === path),
    );
    paths = kept.map(fill);
    previous = term;
  }
  const whole = paths.filter((path) => path !== undefined).sort((a, b) => outlook(b) - outlook(a));
  return {
    interpretations: whole.length ? whole.slice(0, 4).map(interpretationOf) : [{ findings: [], score: 0 }],
    suited(term) {
      const site = sites.get(term);
      const all = site ? candidatesFor(site, scoring, prior, () => true).filter(({ likely }) => likely) : [];
      return all
        .map((each) => ({ role: each.name, values: each.values, score: potential(each) }))
        .sort((a, b) => b.score - a.score);
    },
  };
}
