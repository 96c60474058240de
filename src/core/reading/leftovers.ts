/** Accounts for all that was not used. What may bear on safety is asked about, and the rest is listed back. */
import { isLikely, type Roles } from '../../language/roles.js';
import { isEnglish } from '../../language/spelling.js';
import { is } from '../../language/terms.js';
import type { Span } from '../../language/token.js';
import { phrase } from '../../prompts.js';
import { type Choice, question, refusal } from '../doubt.js';
import { type Field, say, show, type Values } from '../inputs.js';
import type { Grammar, Word } from './grammar.js';
import { IGNORE } from './meanings.js';
import { askAboutHazards, isIdle, isUnknown } from './remarks.js';
import { type Sheet, spanning } from './sheet.js';
import { askAboutSigns } from './signs.js';

const MOST_MEANINGS = 3;

function unreadNumber<V extends Values>(sheet: Sheet<V>, term: Word, grammar: Grammar<V>, roles: Roles): void {
  const [before, next] = [sheet.terms[term.index - 1], sheet.terms[term.index + 1]];
  const label = (each: Word | undefined): Span[] =>
    each?.kind === 'word' && !sheet.used.has(each) && !is(each, 'link', 'filler', 'tie') ? [each] : [];
  const span = spanning(term, ...label(before), ...label(next));
  const [words, unread] = [sheet.quote(span), sheet.quote(term)];
  if (term.sides.some(({ number }) => Number.isNaN(number))) {
    sheet.ask(question('reading.number', { words }, { unread: '' }), span);
    return;
  }
  if (is(before, 'more', 'less', 'plus') || is(next, 'greater', 'lesser')) {
    sheet.ask(question('reading.relative', { words }, { unread: '' }), span);
    return;
  }
  const meanings = roles.suited(term).flatMap(({ role, values: [value, ...others] }): Choice[] => {
    const { key, doubt } = grammar.roles[role] ?? {};
    const field = key && (grammar.fields[key] as Field);
    if (
      !key ||
      !field ||
      doubt ||
      others.length ||
      value === undefined ||
      sheet.value(key) !== undefined ||
      !field.schema.safeParse(value).success
    )
      return [];
    return [{ label: show(field, value), say: say(field, value), changes: { [key]: value } }];
  });
  const choices = meanings.filter((a, i) => meanings.findIndex((b) => a.say === b.say) === i).slice(0, MOST_MEANINGS);
  sheet.ask(question('reading.unread', { words }, { unread, choices: [...choices, IGNORE] }), span);
}

function isForeign<V extends Values>({ terms }: Sheet<V>): boolean {
  const words = terms.filter(({ kind, text }) => kind === 'word' && text.length > 1);
  const foreign = words.filter((term) => is(term, 'foreign') || /[^\p{Script=Latin}\P{L}βψγρπ]/u.test(term.text));
  if (foreign.length < 2) return false;
  return (
    words.filter((term) => foreign.includes(term) || (isUnknown(term) && !isEnglish(term.text))).length >=
    words.length / 2
  );
}

/** Whether a number could be a worse value for something that the message has given: "25 N on paper, 16 in January". */
function worsensValue<V extends Values>(sheet: Sheet<V>, { sides: [side] }: Word, { roles }: Grammar<V>): boolean {
  return Object.values(roles).some((role) => {
    const value = role.bare?.(side?.number ?? 0) ?? side?.number ?? 0;
    const given = sheet.facts.filter(({ key, measured }) => measured && key.split('.')[0] === role.key);
    const isWorse = (held: number): boolean =>
      role.worse === 'low' ? value < held : role.worse === 'high' && value > held && value < 2 * held;
    return role.dimension !== 'length' && isLikely(role, value) && given.some((fact) => isWorse(Number(fact.value)));
  });
}

/** "Three offices" and "200 pages" count something that has no part in a design. */
function countsOthers<V extends Values>({ terms }: Sheet<V>, { index, sides: [side, more] }: Word): boolean {
  const next = terms[index + 1];
  const plural = isIdle(next) && /[^s]s$/.test(next?.text ?? '') && isEnglish(next?.text ?? '');
  return plural && !more && !side?.unit && Number.isInteger(side?.number);
}

/** "Last week's were 2.1 t, this one is 5.3 t", and "10 nails, not the 20 on the detail". */
function isFormer<V extends Values>(sheet: Sheet<V>, term: Word): boolean {
  const dimension = term.sides[0]?.unit?.dimension;
  const before = sheet.beside(term, -1, 'about', 'determiner');
  const isLater = (other: Word): boolean =>
    other.index > term.index && sheet.used.has(other) && other.sides[0]?.unit?.dimension === dimension;
  if (is(before, 'was')) return dimension !== undefined && sheet.terms.some(isLater);
  return (
    before?.text !== 'no' &&
    is(before, 'no') &&
    sheet.terms
      .slice(Math.max(0, term.index - 7), term.index)
      .some((each) => sheet.used.has(each) && each.tokens[0]?.amount)
  );
}

/** Returns what is listed back. */
export function leftovers<V extends Values>(sheet: Sheet<V>, grammar: Grammar<V>, roles: Roles): string[] {
  const clauses = new Map<number, Word[]>();
  for (const term of sheet.terms)
    if (!sheet.used.has(term) && !is(term, 'pause', 'stop'))
      clauses.get(term.clause)?.push(term) ?? clauses.set(term.clause, [term]);
  if (isForeign(sheet)) sheet.ask(refusal('reading.english'), { start: 0, end: 0 });
  if (grammar.signs) askAboutSigns(sheet, grammar.signs);
  askAboutHazards(sheet);
  const busy = new Set([...sheet.used].map(({ clause }) => clause));
  const listed: Span[] = [...sheet.asides];

  for (const [clause, terms] of clauses) {
    const idle = terms.filter((term) => isIdle(term) || is(term, 'hazard', 'wary'));
    for (const term of terms) {
      const { tokens, sides } = term;
      // A bare number in a clause of everyday talk is part of the talk: "the van's here in 10".
      const talk =
        !busy.has(clause) &&
        sides.length === 1 &&
        !sides[0]?.unit &&
        idle.length > 1 &&
        !worsensValue(sheet, term, grammar) &&
        !terms.some((each) => is(each, 'thing', 'stuff'));
      if (term.kind === 'amount' && !tokens[0]?.loose && !talk && !countsOthers(sheet, term) && !isFormer(sheet, term))
        unreadNumber(sheet, term, grammar, roles);
      else if (is(term, 'stray-unit'))
        sheet.ask(
          question('reading.stray-unit', { words: sheet.quote(term) }, { unread: '', choices: [IGNORE] }),
          term,
        );
      else if (
        term.kind === 'aside' ||
        idle.includes(term) ||
        is(term, 'when', 'context', 'place') ||
        (term.kind === 'amount' && !tokens[0]?.loose)
      )
        listed.push(term);
    }
  }
  for (const { tokens } of sheet.used)
    for (const { typed, text } of tokens) if (typed) sheet.note(phrase('reading.mended', { word: typed, meant: text }));
  return [...new Set(listed.sort((a, b) => a.start - b.start).map((span) => sheet.quote(span)))];
}
