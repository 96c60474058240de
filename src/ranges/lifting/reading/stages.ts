/** Ties angles, strengths and lifting equipment to the stage named beside them: "site beta 30", "35 MPa on site". */

import { question } from '../../../core/doubt.js';
import type { Fact, Recogniser, Scan, Span } from '../../../core/reading/scan.js';
import { negation } from '../../../core/reading/words.js';
import { NUMBER, toNumber } from '../../../language/quantity.js';
import { phrase } from '../../../prompts.js';
import { CRANE, type Scope, STAGED } from '../request/staged.js';

const NAMES: Record<Scope, string> = {
  site: '(?:job ?|building )?site|onsite|erect(?:ion|ing|ed)|installation|installing|mounting|28[ -]days?|(?<=(?:at|on) )delivery|(?:after|in) (?:a|\\d) (?:week|month)s?',
  demould:
    'de-?mou?ld(?:ing|ed)?|strip(?:ping|ped)?|striking|release|lift-?off|(?<=(?:at|when|during|for) )(?:tilting|pitching)',
  transport: 'transport(?:ing|ed|ation)?|handling',
  plant: 'plant|factory|yard|works(?= ?[:=])',
};
const SCOPE_NAMES = Object.keys(NAMES) as Scope[];
const MARKER = new RegExp(
  `\\b((?:on|at|in|for|during|when)[ -](?:the )?)?(?:(${NAMES.site})|(${NAMES.demould})|(${NAMES.transport})|(${NAMES.plant}))\\b`,
  'g',
);
const KEYS: string[] = [...STAGED, 'angle'];

interface Marker extends Span {
  scope: Scope;
  /** "on site" speaks of what comes before it; a bare "site", of what follows. */
  trailing: boolean;
}

const GLUE =
  "is|of|at|it's|it|will|be|we|have|has|use|using|used|by|a|an|the|concrete|strength|slings?|chains?|only|reached|lift(?:ed|ing)?|moved";
const NEXT_TO = new RegExp(`^(?:[ :=(-]|\\b(?:${GLUE}|with)\\b)*$`);
const JOINED = new RegExp(`^ *(?:and|with|&|/)(?: |\\b(?:${GLUE})\\b)*$`);
const LISTED = new RegExp(`^(?:[ ,&]|\\b(?:${GLUE}|and|with)\\b)*$`);
const WORDS_ONLY = /^[a-z' ]*$/;
const CLAUSE_START = /[,;.(] *(?:(?:and|but|then) )?$/;
const CLAUSE_END = /^ *(?:$|[,;.)?!])/;
const BARE_BEFORE = new RegExp(`(?<=(?:,|;|and|but|then) )(${NUMBER})( ?°| ?deg(?:ree)?s?)? *$`);

function between(scan: Scan, left: Span, right: Span, pattern: RegExp): boolean {
  return (
    left.end <= right.start &&
    right.start - left.end < 60 &&
    pattern.test(scan.text.slice(left.end, right.start).toLowerCase())
  );
}

function findMarkers(scan: Scan): Marker[] {
  const markers: Marker[] = [];
  const handle = (match: RegExpExecArray, span: Span): boolean => {
    if (negation(scan, span)) return false;
    markers.push({
      scope: SCOPE_NAMES.find((_, i) => match[i + 2]) ?? 'site',
      trailing: match[1] !== undefined,
      ...span,
    });
    return true;
  };
  // Blanked rather than struck out, so that "strength on site 35" still reads as a label and its number.
  scan.take(MARKER, handle, ' ');
  return markers;
}

/** In "beta 15 at the plant and 30 on site", the 30 is a second value of the same input. */
function inherit(scan: Scan, marker: Marker, facts: Fact[]): void {
  const bare = scan.before(marker.start, BARE_BEFORE);
  const start = marker.start - (bare?.[0].length ?? 0);
  const model = facts.findLast((fact) => fact.end <= start);
  if (!bare || !model || !/^[ ,;]*(?:and|but|then)? *$/.test(scan.rest.slice(model.end, start))) return;
  const plain = /beta|β|mpa|n\/mm2|psi ?[=:]? ?\d|dyn/i.test(scan.quote(model)) && !/horiz/i.test(scan.quote(model));
  if (!plain) return;
  const span = { start, end: marker.start };
  scan.set(model.key, toNumber(bare[1] ?? ''), span);
  scan.claim(span);
}

/** The facts that one marker covers: its neighbour, and those that the wording ties to that neighbour. */
function covered(scan: Scan, marker: Marker, others: Marker[], free: Fact[]): Fact[] {
  const within = free.find((fact) => fact.start <= marker.start && marker.end <= fact.end);
  if (within) return [within];
  const rightOf = (mark: Span): Fact | undefined => free.find((fact) => between(scan, mark, fact, NEXT_TO));
  const left = free.findLast((fact) => between(scan, fact, marker, NEXT_TO));
  const right = rightOf(marker);
  const heading = scan.text[marker.end] === ':';
  const spokenFor = (fact: Fact): boolean =>
    others.some(
      (next) => between(scan, fact, next, NEXT_TO) && (next.trailing || !rightOf(next)) && scan.text[next.end] !== ':',
    );
  const leftward = !heading && left && (!right || marker.trailing || spokenFor(right));
  const first = leftward ? left : right;
  // "35 MPa by the time it gets to site": a later strength must not be taken for the one at demoulding.
  const later = (fact: Fact): boolean =>
    fact.key === 'strength' && (between(scan, fact, marker, WORDS_ONLY) || between(scan, marker, fact, WORDS_ONLY));
  if (!first) return marker.scope === 'site' ? free.filter(later).slice(0, 1) : [];
  if (leftward && right && right.key === left.key && !spokenFor(right)) {
    const words = scan.quote({ start: left.start, end: right.end });
    scan.doubts.push(question('lifting.stage', { words }, { keys: [left.key, `${left.key}.${marker.scope}`] }));
  }

  const chain = (pattern: RegExp): Fact[] => {
    const run = [first];
    for (let last = first; ; ) {
      const next = free.find((fact) =>
        leftward ? between(scan, fact, last, pattern) : between(scan, last, fact, pattern),
      );
      if (!next || spokenFor(next) || run.some((fact) => fact.key === next.key)) return run;
      run.push(next);
      last = next;
    }
  };
  if (heading) return chain(LISTED);
  // A clause that holds nothing but a stage and its values belongs to that stage as a whole.
  const clause = chain(new RegExp(`${NEXT_TO.source}|${JOINED.source}`));
  const [start, end] = [
    Math.min(marker.start, ...clause.map((f) => f.start)),
    Math.max(marker.end, ...clause.map((f) => f.end)),
  ];
  const whole =
    (start === 0 || CLAUSE_START.test(scan.text.slice(0, start).slice(-12))) && CLAUSE_END.test(scan.text.slice(end));
  return whole ? clause : chain(JOINED);
}

/** "Forklift on rough terrain" names two factors, and the larger holds. A stated factor replaces the crane's. */
function settleEquipment(scan: Scan): void {
  const all = scan.facts.filter((fact) => fact.key.startsWith('dynamic'));
  const outranks = (a: Fact, b: Fact): boolean =>
    a !== b &&
    a.key === b.key &&
    !b.measured &&
    (Number(a.value) > Number(b.value) || (a.measured && b.value === CRANE));
  const beaten = all.filter((fact) => all.some((other) => outranks(other, fact)));
  for (const fact of beaten) {
    if (!all.some((other) => other.measured)) scan.note(phrase('lifting.covered', { words: scan.quote(fact) }));
  }
  if (beaten.length) scan.facts = scan.facts.filter((fact) => !beaten.includes(fact));
}

/** Runs `recognisers` with the stage names out of their way, then gives their facts a stage. */
export function staged(recognisers: Recogniser[]): Recogniser {
  return (scan) => {
    const markers = findMarkers(scan);
    for (const recognise of recognisers) recognise(scan);
    const free = (): Fact[] => scan.facts.filter((fact) => KEYS.includes(fact.key)).sort((a, b) => a.start - b.start);
    for (const marker of markers) inherit(scan, marker, free());
    for (const [i, marker] of markers.entries()) {
      for (const fact of covered(scan, marker, markers.slice(i + 1, i + 3), free())) fact.key += `.${marker.scope}`;
    }
    settleEquipment(scan);
  };
}
