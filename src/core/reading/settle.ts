/** One value for each field: a correction wins, and two plain values are asked about. */
import { is } from '../../language/terms.js';
import { phrase } from '../../prompts.js';
import { type Doubt, question } from '../doubt.js';
import { type Changes, type Field, sameValue, say, show, type Values } from '../inputs.js';
import type { Grammar } from './grammar.js';
import { covers, type Fact, type Sheet, spanning } from './sheet.js';

const [MOST_CHOICES, CORRECTION_REACH] = [4, 5];

function clash(field: Field, key: string, facts: Fact[]): Doubt {
  const choices = facts.slice(0, MOST_CHOICES).flatMap(({ value }) =>
    value === null
      ? []
      : [
          {
            label: show(field, value),
            say: say(field, value),
            changes: { [key]: value },
            match: typeof value === 'number' ? `^${value}°?$` : undefined,
          },
        ],
  );
  const values = choices.map(({ label }) => label).join(' and ');
  return question(
    'reading.clash',
    { label: field.label.toLowerCase(), values },
    { keys: [key], choices, template: field.template },
  );
}

/** Those that pass a test, unless none does. */
const preferring = (facts: Fact[], test: (fact: Fact) => boolean): Fact[] =>
  facts.some(test) ? facts.filter(test) : facts;

/** "The steel tables are all taken", "M24 is on back order". */
function isSpoilt<V extends Values>(sheet: Sheet<V>, fact: Fact): boolean {
  const at = sheet.indexAt(fact.end);
  const after = sheet.terms.slice(at, at + CORRECTION_REACH + 2);
  const rest = after.slice(
    0,
    after.findIndex((term) => (term.kind === 'amount' && term.text !== '1') || is(term, 'stop')) >>> 0,
  );
  const gone = rest.find(
    (term) => is(term, 'gone') && !sheet.facts.some((other) => other.measured && covers(other, term)),
  );
  sheet.use(gone);
  return gone !== undefined;
}

function standing<V extends Values>(sheet: Sheet<V>, own: Fact[], worse: string | undefined): Fact[] {
  const given = preferring(own, ({ value }) => value !== null);
  const firm = given
    .filter((fact) => !fact.weak || !given.some((other) => !other.weak && !other.old))
    .sort((a, b) => a.start - b.start);
  const distinct = firm
    .slice(0, 4 * MOST_CHOICES)
    .filter((a, i) => firm.findIndex((b) => sameValue(a.value, b.value)) === i);
  const [first, second, third] = distinct;
  if (!first || !second || third) return distinct;
  const gap = sheet.between(first, second);
  const lead = [...gap.slice(-CORRECTION_REACH), ...sheet.within(second), sheet.beside(second, 1)];
  const contrasted = worse && gap.some((term) => is(term, 'but', 'or') || (is(term, 'to') && gap.length === 1));
  // What follows a "but" is how things are: "the drawing says C24 but they sent C16".
  const contradicted = !worse && gap.some((term) => is(term, 'but'));
  // When the later value is also the worse, it makes no odds whether it corrects the first.
  const worsens =
    worse &&
    Number(second.value) > Number(first.value) === (worse === 'high') &&
    !gap.some((term) => is(term, 'plus')) &&
    gap.filter(({ kind }) => kind === 'word').length > 2;
  // Of two names in a reply, the one that the design has is the one that goes.
  const isHeld = ({ key, value, measured }: Fact): boolean =>
    !measured && sameValue(value ?? undefined, sheet.earlier[key]) && !gap.some((term) => is(term, 'or', 'and'));
  const told = [first, second].map((fact) => fact.old || isSpoilt(sheet, fact));
  const [firstOld, secondOld] = told.includes(true) ? told : [first, second].map(isHeld);
  const replaced = (firstOld && !secondOld) || contradicted || lead.some((term) => is(term, 'correction'));
  const kept = replaced ? second : secondOld && !firstOld ? first : worsens && !contrasted ? second : undefined;
  if (kept) sheet.note(phrase('reading.old-value', { words: sheet.quote(kept === first ? second : first) }));
  if (kept || !contrasted) return kept ? [kept] : distinct;
  const taken = Number(second.value) > Number(first.value) === (worse === 'high') ? second : first;
  sheet.note(phrase('reading.worse-end', { words: sheet.quote(spanning(first, second)), value: sheet.quote(taken) }));
  return [taken];
}

export function settle<V extends Values>(sheet: Sheet<V>, { fields, roles }: Grammar<V>): Changes {
  const changes: Changes = {};
  // What another job had says nothing of this one.
  const past = sheet.facts.filter(
    (fact) => fact.old && sheet.sentenceOf(fact).some((term) => is(term, 'past') && term.end <= fact.start),
  );
  for (const fact of past) sheet.note(phrase('reading.old-value', { words: sheet.quote(fact) }));
  sheet.drop(...past);
  const byKey = new Map<string, Fact[]>();
  for (const fact of sheet.facts) byKey.get(fact.key)?.push(fact) ?? byKey.set(fact.key, [fact]);
  for (const [key, own] of byKey) {
    const field = fields[key] as Field;
    const worse =
      own.length > 1 ? Object.values(roles).find((role) => role.key === key.split('.')[0])?.worse : undefined;
    const [fact, ...others] = own.length > 1 ? standing(sheet, own, worse === 'either' ? undefined : worse) : own;
    if (!fact) continue;
    const fault = fact.value === null ? undefined : field.schema.safeParse(fact.value).error?.issues[0]?.message;
    sheet.clashes ||= others.length > 0;
    if (others.length) sheet.doubts.push({ doubt: clash(field, key, [fact, ...others]), ...spanning(fact, ...others) });
    else if (fault)
      sheet.doubts.push({
        doubt: question(
          'reading.range',
          { words: sheet.quote(fact), label: field.label.toLowerCase(), fault },
          { keys: [key], template: field.template },
        ),
        ...spanning(fact),
      });
    else {
      changes[key] = fact.value;
      if (fact.note) sheet.note(fact.note);
    }
  }
  return changes;
}
