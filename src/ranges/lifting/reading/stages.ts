/** Angles, strengths, slings and lifting equipment, each tied to the stage named beside it: "site beta 30", "35 MPa on site". */
import { num, phrase, question } from '../../../core/index.js';
import { covers, denial, type Fact, is, isIdle, type Span, spanning, type Word } from '../../../core/reading/index.js';
import { MAX_BETA } from '../design/index.js';
import { CRANE, SCOPES, type Scope, STAGED } from '../request/staged.js';
import type { LiftKey, LiftSheet } from '../values.js';
import { gear } from './gear.js';
import { GEAR_KEYS, scoped, scopeReply } from './scope.js';

type Staged = Fact<LiftKey>;

const TO_BETA: Record<string, (angle: number) => number> = {
  beta: (angle) => angle,
  angle: (angle) => angle,
  horizontal: (angle) => 90 - angle,
  spread: (angle) => angle / 2,
};
const GLUE = ['link', 'tie', 'when', 'bound', 'concrete', 'strength', 'sling', 'cube', 'mature', 'filler', 'period'];
const LONGEST_GAP = 8;

const isStrength = ({ key }: Staged): boolean => key === 'strength' || key === 'concreteClass';

/** The facts that one stage's name covers: its neighbour, and those that the wording ties to that neighbour. */
function covered(sheet: LiftSheet, marker: Word, others: Word[], free: Staged[]): Staged[] {
  const inside = free.find((fact) => covers(fact, marker));
  if (inside) return [inside];
  const joins = (a: Span, b: Span, ...more: string[]): boolean => {
    const gap = a.end <= b.start ? sheet.between(a, b) : undefined;
    return (
      gap !== undefined &&
      gap.length <= LONGEST_GAP &&
      gap.every(
        (term) =>
          (is(term, ...GLUE, ...more) && !is(term, 'pause', 'stop')) ||
          (more.includes('pause') && term.text === ',') ||
          sheet.asides.some((aside) => covers(aside, term)),
      )
    );
  };
  // "On site" speaks of what comes before it; a bare "site", of what follows.
  const trails = (term: Word): boolean =>
    [
      term,
      sheet.beside(
        isIdle(sheet.terms[term.index - 1]) || is(sheet.terms[term.index - 1], 'place', 'context')
          ? (sheet.terms[term.index - 1] ?? term)
          : term,
        -1,
        'determiner',
      ),
    ].some((each) => /^(?:on|at|in|for|during|when|after|by)\b/.test(each?.text ?? ''));
  const heads = (term: Word): boolean => sheet.terms[term.index + 1]?.text === ':';
  const rightOf = (term: Word): Staged | undefined => free.find((fact) => joins(term, fact));
  const spokenFor = (fact: Staged): boolean =>
    others.some(
      (next) => covers(fact, next) || (joins(fact, next) && (trails(next) || !rightOf(next)) && !heads(next)),
    );
  const [left, right] = [free.findLast((fact) => joins(fact, marker)), rightOf(marker)];
  const leftward = !heads(marker) && left && (!right || trails(marker) || spokenFor(right));
  const first = leftward ? left : right;
  // "35 MPa by the time it gets to site": a later strength must not be taken for the one at demoulding.
  const inClause = (fact: Staged): boolean =>
    sheet.between(fact, marker).every(({ kind, clause }) => kind === 'word' && clause === marker.clause);
  // "Site will carry it with the telehandler".
  const acts = /^(?:will|'ll|has|have|only|are|is|use|could|ca)/.test(sheet.terms[marker.index + 1]?.text ?? '');
  if (!first)
    return is(marker, 'site')
      ? free
          .filter(
            (fact) =>
              inClause(fact) &&
              (fact.key === 'strength' || (['dynamic', ...GEAR_KEYS].includes(fact.key) && (trails(marker) || acts))),
          )
          .slice(-1)
      : [];
  if (leftward && right && right.key === left.key && !spokenFor(right))
    sheet.ask(
      question('lifting.stage', { words: sheet.quote(spanning(left, right)) }, { keys: [left.key] }),
      spanning(left, right),
    );

  const chain = (test: (a: Span, b: Span) => boolean): Staged[] => {
    const run = [first];
    for (let last = first; ; ) {
      const next = free.find((fact) => (leftward ? test(fact, last) : test(last, fact)));
      // "Slings at 20 and it's the telehandler on site" is two sentences.
      const apart = next && sheet.between(last, next).some((term) => is(term, 'being', 'allowing'));
      if (
        !next ||
        (apart && Object.keys(sheet.earlier).length) ||
        spokenFor(next) ||
        run.some((fact) => fact.key === next.key)
      )
        return run;
      run.push(next);
      last = next;
    }
  };
  if (heads(marker)) return chain((a, b) => joins(a, b, 'and', 'pause'));
  // A clause that holds nothing but a stage and its values belongs to that stage as a whole.
  const clause = chain((a, b) => joins(a, b, 'and'));
  const ends = ([-1, 1] as const).map((step) => sheet.beside(spanning(marker, ...clause), step, 'link', 'and', 'but'));
  if (ends.every((term) => !term || is(term, 'pause', 'stop', 'paren'))) return clause;
  return chain((a, b) => joins(a, b, 'and') && /^(?:and|with|&|\/)$/.test(sheet.between(a, b)[0]?.text ?? ''));
}

function tieToStages(sheet: LiftSheet, mature: Set<Staged>): void {
  // "When it is lifted on site" is not the first lift.
  const isLater = (term: Word): boolean => is(term, 'at-lift') && is(sheet.beside(term, 1, 'link', 'tie'), 'site');
  const markers = sheet.terms
    .filter((term) => is(term, 'stage') && !isLater(term) && !denial(sheet, term))
    .slice(0, 16);
  const tied = new Set<Staged>();
  for (const [i, marker] of markers.entries()) {
    // "At lift" says when the concrete has its strength. Any other value is at every lift.
    const scope = (Object.keys(SCOPES) as Scope[]).find((name) => is(marker, name));
    const eligible = (fact: Staged): boolean =>
      scope
        ? [...STAGED, ...GEAR_KEYS].some((key) => key === fact.key) || (isStrength(fact) && scope === 'demould')
        : isStrength(fact);
    const free = sheet.facts.filter((fact) => eligible(fact) && !tied.has(fact)).sort((a, b) => a.start - b.start);
    for (const fact of covered(sheet, marker, markers.slice(i + 1, i + 3), free)) {
      if (fact.key === 'concreteClass')
        Object.assign(fact, { key: 'strength', value: Number(String(fact.value).split('/')[1]) });
      const alone = !scope && sheet.facts.filter(isStrength).length === 1;
      if (!alone) fact.key = scoped(fact.key, scope ?? 'demould');
      tied.add(fact);
      sheet.use(marker);
    }
  }
  // Concrete gains strength, so of two the greater is the one that the site's name is near.
  const strengths = sheet.facts.filter(
    ({ key }) => key === 'strength' || key === 'strength.demould' || key === 'strength.plant',
  );
  const [later, earlier] = strengths.toSorted((a, b) => Number(b.value) - Number(a.value));
  const onSite = (fact: Staged): boolean =>
    sheet.between(fact, markers.findLast((term) => is(term, 'site')) ?? { start: 0, end: 0 }).length < 5;
  if (
    later?.key === 'strength' &&
    earlier &&
    later.start > earlier.start &&
    sheet.says('site') &&
    onSite(later) &&
    !sheet.value('strength.site')
  )
    later.key = 'strength.site';
  // Nor does it lose any, so a lower figure with no stage overrides the one for demoulding.
  if (
    later?.key === 'strength.demould' &&
    earlier?.key === 'strength' &&
    earlier.value !== later.value &&
    !mature.has(earlier)
  ) {
    sheet.drop(later);
    sheet.note(phrase('reading.old-value', { words: sheet.quote(later) }));
  }
  // A class, a mix or an f_ck is a 28-day strength, which says nothing of the day that it is demoulded.
  const [only, another] = sheet.facts.filter(({ key }) => key.startsWith('strength'));
  if (only && !another && sheet.terms.some((term) => is(term, 'aged') && !sheet.used.has(term))) mature.add(only);
  if (sheet.says('everywhere')) mature.clear();
  for (const fact of mature) if (!tied.has(fact)) fact.key = 'strength.site';
  for (const fact of mature) if (fact.key !== 'strength.site') fact.note = undefined;
}

/** A bare angle that the tables allow is far likeliest β. The reply's sling length then keeps the other readings safe. */
function settleBareAngle(sheet: LiftSheet, fact: Staged): void {
  const [angle, words] = [Number(fact.value), sheet.quote(fact)];
  if (angle <= MAX_BETA) {
    if (angle) fact.note = phrase('lifting.bare-angle', { words });
    if (angle && angle !== 90 - angle)
      sheet.offers.push({ words: `${num(angle)}° from the horizontal`, changes: { [fact.key]: 90 - angle } });
    return;
  }
  sheet.drop(fact);
  const stage = SCOPES[fact.key.split('.')[1] as Scope];
  const choice = (label: string, beta: number, match: string) => ({
    label,
    say: `${stage ? `${stage} ` : ''}${num(angle)}° ${label}`,
    changes: { [fact.key]: beta },
    match,
  });
  const choices = [
    choice('from the vertical', angle, '^\\D*(vert|plumb|beta|β)\\D*$'),
    choice('from the horizontal', Math.abs(90 - angle), '^\\D*(horiz|level|slab|beam|top)\\D*$'),
    choice('between the legs', angle / 2, '^\\D*(between|legs|spread|included|apex)\\D*$'),
  ];
  sheet.ask(question('lifting.angle', { words }, { keys: [fact.key], choices }), fact);
}

/** "Forklift on rough terrain" names two factors, and the larger holds. A stated factor replaces the crane's. */
function settleEquipment(sheet: LiftSheet): void {
  const all = sheet.facts.filter(({ key, old }) => key.startsWith('dynamic') && !old).slice(0, 16);
  const outranks = (a: Fact, b: Fact): boolean =>
    a.key === b.key && !b.measured && (Number(a.value) > Number(b.value) || (a.measured && b.value === CRANE));
  const beaten = all.filter((fact) => all.some((other) => outranks(other, fact)));
  for (const fact of all.some(({ measured }) => measured) ? [] : beaten)
    sheet.note(phrase('lifting.covered', { words: sheet.quote(fact) }));
  sheet.drop(...beaten);
}

/** "No crane at the farm, they'll use the digger": the machine is for that place only. */
function inPlaceOfCrane(sheet: LiftSheet): void {
  const [machine, other] = sheet.facts.filter(({ key }) => key.startsWith('dynamic'));
  const crane = sheet.terms.find((term) => is(term, 'crane') && is(sheet.beside(term, -1, 'having'), 'no'));
  const where =
    crane &&
    sheet.terms
      .slice(crane.index + 1, crane.index + 5)
      .find((term) => term.clause === crane.clause && (is(term, 'site', 'place', 'plant') || term.text === 'plot'));
  if (machine?.key !== 'dynamic' || other || !where || is(where, 'plant')) return;
  machine.key = 'dynamic.site';
}

/** In "strip/site 20/38" no stage is beside its own value. */
function askAboutPairs(sheet: LiftSheet): void {
  const slash = sheet.terms.find(
    ({ text, index }) => text === '/' && is(sheet.terms[index - 1], 'stage') && is(sheet.terms[index + 1], 'stage'),
  );
  const [first, second] = sheet.facts.filter(({ start, measured }) => slash && measured && start > slash.start);
  const key = first?.key.split('.')[0] as LiftKey;
  if (!first || second?.key.split('.')[0] !== key) return;
  sheet.drop(first, second);
  sheet.ask(question('lifting.stage', { words: sheet.quote(spanning(first, second)) }, { keys: [key] }), first);
}

/** "A Manitou telehandler across the field" is one machine, for one stage. */
function nameMachinesOnce(sheet: LiftSheet): void {
  const machines = sheet.facts.filter(({ key, measured }) => key === 'dynamic' && !measured).slice(0, 16);
  for (const [i, fact] of machines.entries()) {
    const next = machines[i + 1];
    if (next?.value !== fact.value || sheet.between(fact, next).some((term) => is(term, 'stage', 'pause', 'stop')))
      continue;
    next.start = fact.start;
    sheet.drop(fact);
  }
}

export function stages(sheet: LiftSheet): void {
  const last = (): Staged[] => sheet.facts.slice(-1);
  const bare: Staged[] = [];
  const mature = new Set<Staged>();
  const angles = sheet.take(...Object.keys(TO_BETA));
  for (const [i, measure] of angles.entries()) {
    // A bare angle is measured as the one that says how: "30 to 45 from the vertical".
    const told = angles.filter(({ role }) => role !== 'angle');
    const role =
      measure.role === 'angle' &&
      told.length === 1 &&
      angles[i + 1] === told[0] &&
      sheet.between(measure, told[0] ?? measure).length < 2
        ? (told[0]?.role ?? '')
        : measure.role;
    sheet.set('beta', TO_BETA[role]?.(measure.value), measure);
    if (role === 'angle') bare.push(...last());
  }
  for (const measure of sheet.take('strength', 'dynamic')) {
    const cues = measure.cues.filter((cue) => !is(cue, 'stage') && cue.clause === measure.term.clause);
    sheet.set(measure.role as 'strength' | 'dynamic', measure.value, {
      ...measure,
      ...spanning(measure.term, ...cues),
    });
    if (cues.some((cue) => is(cue, 'mature'))) for (const fact of last()) mature.add(fact);
  }
  for (const term of sheet.words('half-class')) {
    sheet.set('strength', Number(term.name?.value), term, {
      measured: true,
      note: phrase('lifting.half-class', { words: sheet.quote(term) }),
    });
    for (const fact of last()) mature.add(fact);
  }
  const machines = gear(sheet);
  sheet.drop(...machines.keys());
  nameMachinesOnce(sheet);
  tieToStages(sheet, mature);
  inPlaceOfCrane(sheet);
  scopeReply(sheet);
  for (const [rating, { key }] of machines)
    sheet.facts.push({ ...rating, key: key === 'dynamic.site' ? 'crane.site' : 'crane' });
  askAboutPairs(sheet);
  for (const fact of bare) settleBareAngle(sheet, fact);
  settleEquipment(sheet);
}
