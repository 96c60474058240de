/** Applies what words mean, unless they are denied. */
import { is } from '../../language/terms.js';
import type { Span } from '../../language/token.js';
import { phrase } from '../../prompts.js';
import { type Choice, type Doubt, question, refusal } from '../doubt.js';
import type { CommonValues } from '../fields.js';
import type { Changes, KeyOf, Values } from '../inputs.js';
import { excludes } from './exclusions.js';
import type { Meaning, Word } from './grammar.js';
import { covers, type Sheet, spanning } from './sheet.js';

export const IGNORE: Choice = {
  label: phrase('reading.leave-out'),
  say: 'ignore it',
  changes: {},
  match: '^(ignore|skip|leave|drop)\\b',
};

export const refuse =
  (id: string, alarm?: boolean) =>
  (words: string): Doubt<never> =>
    refusal(id, { words }, { alarm });

/** For a word that matters, and that a value for one of `keys` would settle. */
export const askFor =
  <Key extends string = never>(id: string, keys: Key[] = [], template?: string) =>
  (words: string): Doubt<Key> =>
    question(
      id,
      { words },
      { keys, template, choices: [IGNORE], unlessGiven: true, unread: keys.length ? undefined : '' },
    );

const LONGEST_LIST = 3;

function negatorBefore<V extends Values>(sheet: Sheet<V>, span: Span, depth = 0): Word | undefined {
  const before = sheet.beside(span, -1, 'having');
  if (is(before, 'no', 'lose', 'scrapping') && !(is(before, 'off') && sheet.used.has(before as Word))) return before;
  // "No spreader or compensating slings" denies both.
  const listed = before && is(before, 'or', 'and') && depth < LONGEST_LIST && sheet.terms[before.index - 1];
  const negator = listed && listed.kind !== 'amount' ? negatorBefore(sheet, listed, depth + 1) : undefined;
  return is(before, 'or') || negator?.text === 'without' ? negator : undefined;
}

/** The span with the words that deny it, if there are any. They then count as used. Of a `harm`, "gone" is no denial: "rusted away". */
export function denial<V extends Values>(sheet: Sheet<V>, span: Span, harm = false): Span | undefined {
  const before = negatorBefore(sheet, span);
  const next = sheet.beside(span, 1, 'being');
  const answered = is(next, 'equals') || next?.text === '?' ? sheet.terms[(next?.index ?? 0) + 1] : undefined;
  const ends = (term: Word): boolean =>
    !is(sheet.terms[term.index + 1], 'having') &&
    !sheet.terms[term.index + 1]?.concepts.some((each) => !['pause', 'stop'].includes(each));
  const after =
    is(next, 'gone') && (!harm || is(next, 'ruled-off'))
      ? next
      : answered && is(answered, 'no', 'false') && ends(answered)
        ? answered
        : undefined;
  sheet.use(before, after);
  return before || after ? spanning(span, before ?? span, after ?? span) : undefined;
}

/** A "no" that nothing took may still be about what was read just after it. That is then left out, and asked about unless replaced. */
export function strayNegations<V extends Values>(sheet: Sheet<V>): void {
  for (const term of sheet.terms.filter((each) => is(each, 'no') && !is(each, 'correction') && !sheet.used.has(each))) {
    const after = sheet.terms.slice(term.index + 1, term.index + 4).filter(({ clause }) => clause === term.clause);
    const target = after.find((each) => sheet.used.has(each));
    const between = after.filter(({ index }) => index < (target?.index ?? 0));
    if (
      !target ||
      (is(target, 'tie') && target.concepts.length === 1) ||
      is(target, 'correction', 'qualifier') ||
      between.some((each) => is(each, 'correction', 'doubting', 'idiom', 'equals'))
    )
      continue;
    const denied = sheet.facts.filter(
      (fact) =>
        covers(fact, target) &&
        !(fact.measured && is(term, 'instead') && target.kind === 'word' && Object.keys(sheet.earlier).length),
    );
    const replaced = denied.every((fact) =>
      sheet.facts.some((other) => other.key === fact.key && other.value !== fact.value),
    );
    const span = spanning(term, target);
    sheet.use(term);
    // In a reply, "instead of the plate" rules out only how things were.
    const former = is(term, 'instead') && Object.keys(sheet.earlier).length > 0 && target.kind === 'word';
    if (denied.length && replaced) sheet.drop(...denied);
    if (replaced && (denied.length || former)) sheet.asides.push(span);
    else sheet.ask(question('reading.negation', { words: sheet.quote(span) }, { unread: '', choices: [IGNORE] }), span);
  }
}

/** "Take the spreader off". */
function takenOff<V extends Values>(sheet: Sheet<V>, term: Word): Span | undefined {
  const [verb, particle] = [sheet.beside(term, -1, 'determiner'), sheet.terms[term.index + 1]];
  const taken = /^(?:tak(?:e|ing|en)|took|leav(?:e|ing)|left|knock|cut|strike)$/.test(verb?.text ?? '');
  if (!verb || !particle || !taken || !/^(?:off|out|away)$/.test(particle.text)) return undefined;
  sheet.use(verb, particle);
  return spanning(verb, particle);
}

export function apply<V extends Values>(sheet: Sheet<V>, meaning: Meaning<V>, term: Word): void {
  const denied = denial(sheet, term, !meaning.sets && !meaning.negated) ?? (meaning.negated && takenOff(sheet, term));
  const span = denied ?? term;
  const words = sheet.quote(span);
  sheet.use(term);
  const note = meaning.note && !denied ? phrase(meaning.note, { words }) : undefined;
  const old = is(sheet.beside(span, -1, 'having'), 'was');
  const changes = Object.entries((denied ? meaning.negated : meaning.sets) ?? {}) as [KeyOf<V>, Changes<V>[KeyOf<V>]][];
  for (const [key, value] of changes) sheet.set(key, value, span, { weak: meaning.weak, note, old });
  if (note && !changes.length) sheet.note(note);
  if (!denied && meaning.doubt) sheet.ask(meaning.doubt(words), span);
  if (denied && meaning.sets && !meaning.negated)
    sheet.ask(
      question('reading.negated', { words }, { keys: Object.keys(meaning.sets) as KeyOf<V>[], unlessGiven: true }),
      span,
    );
}

export function applyMeanings<V extends Values>(
  sheet: Sheet<V>,
  meanings: Readonly<Record<string, Meaning<V>>>,
  loose: boolean,
): void {
  for (const term of sheet.terms) {
    if (loose && sheet.used.has(term)) continue;
    for (const concept of term.concepts) {
      const meaning = meanings[concept];
      if (meaning && Boolean(meaning.loose) === loose) apply(sheet, meaning, term);
    }
  }
}

/** Sets a field from each name of a concept, and returns those names. One that is unknown is asked about, and one that is denied is left out or asked about. */
export function namedProducts<V extends Values>(
  sheet: Sheet<V>,
  concept: string,
  key: KeyOf<V>,
  nearest: (name: string) => string[],
): Word[] {
  const names = sheet.words(concept);
  if (excludes(sheet as unknown as Sheet<CommonValues>, names)) return [];
  return names.filter((term) => {
    const [denied, { value = '', unknown } = {}] = [denial(sheet, term), term.name];
    const choices = unknown
      ? nearest(value).map((name) => ({ label: name, say: `use ${name}`, changes: { [key]: name } }))
      : [];
    if (denied)
      sheet.ask(
        question('reading.negated', { words: sheet.quote(denied) }, { keys: [key], unlessGiven: true }),
        denied,
      );
    else if (unknown)
      sheet.ask(question('reading.product', { words: sheet.quote(term) }, { keys: [key], choices }), term);
    else sheet.set(key, value as Changes<V>[KeyOf<V>], term, { old: is(sheet.beside(term, -1, 'having'), 'was') });
    return !denied && !unknown;
  });
}
