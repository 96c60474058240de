/** Text to changes of a range's inputs. docs/architecture.md describes the steps. */
import { assignRoles, type Interpretation, type Prior, type Roles } from '../../language/roles.js';
import { conceptsOf, is, termsOf } from '../../language/terms.js';
import { type Tokens, tokenise } from '../../language/tokens.js';
import { Vocabulary } from '../../language/vocabulary.js';
import { type Doubt, question } from '../doubt.js';
import type { CommonValues } from '../fields.js';
import { type Changes, sameValue, type Values, wordsFor } from '../inputs.js';
import { COMMON_MEANINGS, COMMON_NAMES, COMMON_ROLES, isMark, references } from './common.js';
import { inContext } from './context.js';
import { parted } from './forms.js';
import type { Grammar, Word } from './grammar.js';
import { leftovers } from './leftovers.js';
import { applyMeanings, IGNORE, strayNegations } from './meanings.js';
import { takeMeasures } from './measures.js';
import { settle } from './settle.js';
import { type Fact, Sheet } from './sheet.js';

export const MAX_TEXT_LENGTH = 4000;

/** A second reading this near the best is asked about, if it would change anything. */
const CLOSE = 0.75;
/** For the role that a design's own values give to a number. */
const PLACED = 25;

export interface Reading {
  changes: Changes;
  doubts: Doubt[];
  notes: string[];
  /** Words that meant nothing. */
  ignored: string[];
  /** What was recognised, sound or not: for telling a request from other talk. */
  facts: Fact[];
}

export interface Parse extends Reading {
  sheet: Sheet;
  roles: Roles;
}

interface Prepared extends Grammar {
  vocabulary: Vocabulary;
  last?: { source: Tokens; terms: Word[] };
}

const prepared = new WeakMap<Grammar, Prepared>();

/** A grammar with what every range has. */
function prepare(grammar: Grammar): Prepared {
  const { words, names = [], roles, meanings } = grammar;
  const whole = prepared.get(grammar) ?? {
    ...grammar,
    vocabulary: new Vocabulary(['common', 'ordinary', 'hazards', 'foreign', ...words]),
    names: [...COMMON_NAMES, ...names],
    roles: { ...roles, ...COMMON_ROLES } as Grammar['roles'],
    meanings: { ...(COMMON_MEANINGS as Grammar['meanings']), ...meanings },
  };
  prepared.set(grammar, whole);
  return whole;
}

export function termsIn(text: string, grammar: Grammar): Word[] {
  const own = prepare(grammar);
  const source = tokenise(text);
  if (own.last?.source === source) return own.last.terms;
  const group = (rules = own.names ?? []): Word[] => termsOf(source, own.vocabulary, rules);
  let terms = group();
  if (terms.some((term) => is(term, 'mark') && !isMark(source.text.slice(term.start, term.end))))
    terms = group(own.names?.filter(({ concepts }) => concepts[0] !== 'mark'));
  own.last = { source, terms: parted(terms, own.forms) };
  return own.last.terms;
}

export function claimOf(text: string, grammar: Grammar): number {
  const terms = termsIn(text, grammar);
  const said = conceptsOf(terms);
  return grammar.claim(terms, (...concepts) => concepts.some((concept) => said.has(concept)));
}

function worked(sheet: Sheet, { findings }: Interpretation, grammar: Grammar): Changes {
  takeMeasures(sheet, findings, grammar);
  applyMeanings(sheet, grammar.meanings, false);
  references(sheet as Sheet<CommonValues>);
  grammar.build?.(sheet);
  for (const measure of sheet.measures.splice(0)) {
    const { key, doubt } = grammar.roles[measure.role] ?? {};
    const words = sheet.quote(measure);
    if (key && !doubt) sheet.set(key, measure.values.length > 1 ? measure.values : measure.value, measure);
    else
      sheet.ask(
        doubt?.(words) ??
          question('reading.unread', { words }, { unread: sheet.quote(measure.term), choices: [IGNORE] }),
        measure,
      );
  }
  grammar.finish?.(sheet);
  applyMeanings(sheet, grammar.meanings, true);
  strayNegations(sheet);
  return settle(sheet, grammar);
}

const differing = (own: Changes, other: Changes): Changes =>
  Object.fromEntries(Object.entries(own).filter(([key, value]) => !sameValue(value, other[key])));

/** The question between two readings, whose disputed values are taken out of `changes`. */
function closeCall(sheet: Sheet, grammar: Grammar, changes: Changes, other: Changes, disputed: Word): void {
  const options = [differing(changes, other), differing(other, changes)];
  const keys = [...new Set(options.flatMap(Object.keys))];
  if (keys.every((key) => key === 'mark' || key === 'quantity')) return;
  for (const key of keys) delete changes[key];
  const choices = options.map((own) => {
    const say = wordsFor(grammar.fields, own);
    return say ? { label: say, say, changes: own } : IGNORE;
  });
  sheet.ask(question('reading.close', { words: sheet.quote(disputed) }, { keys, choices }), disputed);
}

/** The roles of a message's numbers, and a sheet to work them out on. A reply is read again with what its design adds. */
function withRoles(
  text: string,
  terms: Word[],
  grammar: Grammar,
  earlier: Values,
  assumed: Values,
): { blank(): Sheet; roles: Roles } {
  const scoring = { roles: grammar.roles, subjects: grammar.subjects ?? [], carry: grammar.carry ?? {} };
  const blank = (): Sheet => new Sheet(tokenise(text), terms, earlier);
  if (!Object.keys(earlier).length) return { blank, roles: assignRoles(terms, scoring, undefined) };
  const prior = (role: string, values: number[]): number => grammar.prior?.(role, values, earlier) ?? 0;
  const plain = assignRoles(terms, scoring, prior);
  const context = inContext(blank(), grammar, plain.interpretations[0]?.findings ?? [], assumed);
  if (!context) return { blank, roles: plain };
  const placing: Prior = (role, values, { start }) =>
    context.placed.get(start) === role ? PLACED : context.barred.get(start) === role ? -PLACED : prior(role, values);
  return { blank: context.sheet, roles: assignRoles(context.terms, scoring, placing) };
}

/** `earlier` is what a design under discussion states, and `assumed` what else it took. */
export function read(
  text: string,
  rangeGrammar: Grammar,
  earlier: Values = {},
  assumed: Values = {},
  terms = termsIn(text, rangeGrammar),
): Parse {
  const grammar = prepare(rangeGrammar);
  const { blank, roles } = withRoles(text, terms, grammar, earlier, assumed);
  const [best = { findings: [], score: 0 }, second] = roles.interpretations;
  const sheet = blank();
  const changes = worked(sheet, best, grammar);
  const disputed =
    second && best.score - second.score < CLOSE
      ? best.findings.filter(({ role }, i) => role !== second.findings[i]?.role)
      : [];
  // Being left unread is no rival: it is what an amount comes to when no role is good enough.
  const rival =
    second && disputed.every((finding) => finding.role && second.findings[best.findings.indexOf(finding)]?.role);
  if (rival && disputed[0] && !sheet.doubts.length) {
    const other = blank();
    const rivalChanges = worked(other, second, grammar);
    // Nor is a reading that gives one input two values.
    if (!other.clashes) closeCall(sheet, grammar, changes, rivalChanges, disputed[0].term as Word);
  }
  const ignored = leftovers(sheet, grammar, roles);

  sheet.doubts = sheet.doubts.filter(
    ({ doubt }) =>
      !doubt.unlessGiven || !Object.keys(changes).some((key) => doubt.keys.includes(key.split('.')[0] ?? '')),
  );
  const open = [...new Map(sheet.doubts.map(({ doubt }) => [doubt.message, doubt])).values()];
  const doubts = [...open.filter(({ kind }) => kind === 'refusal'), ...open.filter(({ kind }) => kind !== 'refusal')];
  return { changes, doubts, notes: sheet.notes, ignored, facts: sheet.facts, sheet, roles };
}

/** A question that gives nothing to calculate from: "how often do clutches need inspecting?" */
export function isQuestion({ terms, facts }: Sheet): boolean {
  const [first] = terms.filter((term) => is(term, 'asking') || !is(term, 'filler', 'pause'));
  const asks =
    is(first, 'asking') ||
    /^(?:can|could|is|are|do|does|should|may)$/.test(first?.text ?? '') ||
    terms.at(-1)?.text === '?';
  return (
    asks &&
    !facts.some(({ key, measured }) => key === 'element' || (measured && key !== 'product')) &&
    !terms.some((term) => is(term, 'choosing'))
  );
}
