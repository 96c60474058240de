/** What is said about a number besides its role: that it is denied, corrected, a limit, a range or a difference. */
import { type Finding, isLikely } from '../../language/roles.js';
import { is } from '../../language/terms.js';
import { type Span, tidy } from '../../language/token.js';
import { phrase } from '../../prompts.js';
import { question } from '../doubt.js';
import type { KeyOf, Values } from '../inputs.js';
import type { Grammar, Measure, RoleSpec, Word } from './grammar.js';
import { type Sheet, spanning } from './sheet.js';

const REACH = 7;
const QUALIFIERS = ['no', 'was', 'bound', 'more', 'less', 'plus'];

/** The qualifiers that stand before a number, with nothing between but its own label and small words. */
function qualifiersOf<V extends Values>(sheet: Sheet<V>, { term, cues }: Finding): Word[] {
  const found: Word[] = [];
  for (let at = term.index - 1, adjacent = true; at >= Math.max(0, term.index - REACH); at--) {
    const each = sheet.terms[at];
    if (!each || is(each, 'correction', 'and', 'or')) break;
    const own = cues.includes(each);
    // "Over" and "under" are also prepositions, and a "no" that a label follows is about the label.
    if (is(each, ...QUALIFIERS) && !(is(each, 'off') && sheet.used.has(each)) && (adjacent || !is(each, 'preposition')))
      found.push(each);
    else if (!own && !is(each, 'link', 'tie', 'qualifier', 'head')) break;
    adjacent &&= is(each, 'about');
  }
  return found;
}

/** A bare number beside one with a unit shares it: "20 to 25 MPa". */
function sharingUnit(finding: Finding, other: Finding | undefined, role: RoleSpec<never>): number[] {
  const unit = other?.role === finding.role ? other.term.sides.at(-1)?.unit : undefined;
  if (!unit || finding.term.sides.some((side) => side.unit)) return finding.values;
  const shared = finding.term.sides.map(({ number }) => tidy(number * unit.factor()));
  return shared.every((value) => isLikely(role, value)) ? shared : finding.values;
}

function askForUnit<V extends Values>(sheet: Sheet<V>, measure: Measure, role: RoleSpec<V>, keys: KeyOf<V>[]): void {
  const [words, typed] = [sheet.quote(measure), sheet.quote(measure.term)];
  const choices = (role.dimension === 'force' ? ['kN', 't', 'kg'] : []).map((unit) => ({
    label: `${typed} ${unit}`,
    say:
      sheet.source.text.slice(measure.start, measure.term.end) +
      ` ${unit}${sheet.source.text.slice(measure.term.end, measure.end)}`,
    match: unit === 't' ? '^t(on(ne)?s?)?$' : `^${unit}$`,
  }));
  sheet.ask(question('reading.unit', { words }, { keys, choices }), measure);
}

const setAside = <V extends Values>(sheet: Sheet<V>, span: Span): void =>
  sheet.note(phrase('reading.old-value', { words: sheet.quote(span) }));

/** "Cubes of 24, 19 and 22" are so many results, where two plain values would be a clash. */
function areResults<V extends Values>(sheet: Sheet<V>, first: Measure, second: Measure): boolean {
  const plain = sheet.between(first, second.term).every((term) => is(term, 'and', 'pause'));
  const staged = is(sheet.beside(second.term, 1, 'link', 'tie'), 'qualifier');
  return plain && !staged && sheet.sentenceOf(first).some((term) => is(term, 'results'));
}

/** One measure in place of two that are a range or a correction. Undefined when both must stand. */
function merged<V extends Values>(
  sheet: Sheet<V>,
  first: Measure,
  second: Measure,
  finding: Finding,
  role: RoleSpec<V>,
): Measure | undefined {
  const link = second.listed && areResults(sheet, first, second) ? 'range' : finding.link;
  if (link !== 'range' && link !== 'correction') return undefined;
  const span = spanning(first, second);
  const cues = [...first.cues, ...second.cues];
  const from = is(sheet.beside(first.term, -1), 'from');
  const wasHeld = role.key !== undefined && Object.values(sheet.earlier).includes(first.value);
  const ranked = role.worse === 'high' || role.worse === 'low';
  if (link === 'range' && !(from && (!ranked || wasHeld || sheet.says('change')))) {
    if (!ranked) return undefined;
    const worse = second.value > first.value === (role.worse === 'high') ? second : first;
    sheet.note(phrase('reading.worse-end', { words: sheet.quote(span), value: sheet.quote(worse.term) }));
    return { ...worse, ...span, cues };
  }
  // "20 at stripping, now 40 on site" is two values.
  if (
    is(sheet.beside(second, 1, 'link', 'tie'), 'qualifier') &&
    sheet.between(first.term, second.term).some((term) => is(term, 'qualifier'))
  )
    return undefined;
  if (second.values.length === 1 && first.values.length > 1) {
    const gaps = first.values.map((value) => Math.abs(Math.log(value / second.value)));
    const at = gaps.lastIndexOf(Math.min(...gaps));
    const [last, sides] = [second.term.sides[0], first.term.sides];
    setAside(sheet, { start: first.term.start, end: first.term.end });
    return {
      ...first,
      ...span,
      values: first.values.with(at, second.value),
      term: { ...first.term, sides: last ? sides.with(at, last) : sides },
    };
  }
  setAside(sheet, first.term);
  return { ...second, ...span, cues, listed: first.listed, old: false };
}

/** Puts the findings on the sheet as measures, or as the doubts that they raise. */
export function takeMeasures<V extends Values>(sheet: Sheet<V>, findings: Finding[], { roles }: Grammar<V>): void {
  const placed = findings.filter(({ role }) => role);
  for (const { term, cues } of placed) sheet.use(term as Word, ...(cues as Word[]));
  const qualifiers = new Map(placed.map((finding) => [finding, qualifiersOf(sheet, finding)]));
  const leading = new Set([...qualifiers.values()].flat());
  const given = new Set<string>();

  for (const [i, finding] of placed.entries()) {
    const role = roles[finding.role];
    if (!role) continue;
    const [term, cues, { link }] = [finding.term as Word, finding.cues as Word[], finding];
    const next = placed[i + 1];
    const values = sharingUnit(
      finding,
      next?.link && next.link !== 'next' ? next : link && link !== 'next' ? placed[i - 1] : undefined,
      role as RoleSpec<never>,
    );
    const after = sheet.beside(spanning(term, ...cues), 1);
    const trailing = [sheet.terms[term.index + 1], after].find(
      (each) => each && !leading.has(each) && is(each, 'trailing-bound', 'greater', 'lesser'),
    );
    const said = [
      ...(qualifiers.get(finding) ?? []),
      ...(trailing ? [trailing] : []),
      ...cues.filter((cue) => is(cue, 'greater', 'lesser')),
    ];
    // In "200 no 240" the no is for the first.
    const interjected = link === 'correction' && sheet.terms[term.index - 1]?.text === 'no';
    const has = (...concepts: string[]): boolean =>
      said.some((each) => is(each, ...concepts) && !(interjected && each.text === 'no'));
    const listed = link === 'and' || link === 'comma' || link === 'next';
    const measure: Measure = {
      role: finding.role,
      term,
      values,
      value: values[0] ?? 0,
      cues,
      listed,
      old: has('was'),
      ...spanning(term, ...cues.filter(({ clause }) => clause === term.clause)),
    };
    const whole = spanning(measure, ...said);
    const words = sheet.quote(whole);
    const keys = role.key ? [role.key] : [];
    const again = given.has(finding.role) || (role.key !== undefined && role.key in sheet.earlier);
    const bound = has('at-most') ? 'high' : has('at-least') ? 'low' : undefined;
    given.add(finding.role);
    if (role.aside) sheet.asides.push(measure);
    if (role.aside) continue;
    sheet.use(...said);

    if (term.sides.some(({ number }) => Number.isNaN(number)))
      sheet.ask(question('reading.number', { words }, { keys }), whole);
    else if (role.doubt) sheet.measures.push(measure);
    else if (role.dimension !== 'none' && sheet.terms[term.index - 1]?.text === 'no' && has('no'))
      // "200, no 300 thick" is as likely a correction as a denial.
      sheet.ask(question('reading.negation', { words }, { keys, unread: keys.length ? undefined : '' }), whole);
    else if (has('no')) {
      if (again || next?.role === finding.role || is(sheet.terms[term.index - 1], 'instead')) setAside(sheet, whole);
      if (!placed.some((other) => other !== finding && other.role === finding.role))
        sheet.ask(
          question('reading.negated', { words }, { keys, unread: keys.length ? undefined : '', unlessGiven: true }),
          whole,
        );
    } else if (
      has('more', 'less', 'greater', 'lesser') ||
      (has('plus') && (again || role.total)) ||
      (bound && bound !== role.worse && role.worse !== 'either')
    )
      sheet.ask(question('reading.relative', { words }, { keys, unread: '' }), whole);
    else if (values.some(Number.isNaN)) askForUnit(sheet, measure, role, keys);
    else {
      const last = sheet.measures.at(-1);
      const one = last?.role === measure.role ? merged(sheet, last, measure, finding, role) : undefined;
      sheet.measures.splice(one ? -1 : sheet.measures.length, 1, one ?? measure);
      if (
        term.tokens.some(
          ({ amount, tail }) => amount?.unit?.name === 'tonne' && /^tons?$/.test(tail?.at(-1)?.text ?? ''),
        )
      )
        sheet.note(phrase('reading.ton'));
    }
  }
}
