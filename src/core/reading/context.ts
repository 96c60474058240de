/** Reads a reply with its design as context, before the roles of its numbers are settled. */
import type { Finding } from '../../language/roles.js';
import { is } from '../../language/terms.js';
import { phrase } from '../../prompts.js';
import { question } from '../doubt.js';
import type { Values } from '../inputs.js';
import { basisIn } from './basis.js';
import { differenceIn, strayDifference } from './differences.js';
import type { Grammar, Word } from './grammar.js';
import { idleIn } from './idle.js';
import { type Edit, Mentions } from './mentions.js';
import { isOfAnother, type Reported, relabelledIn, reportedIn } from './reported.js';
import { namedRungIn, rungIn } from './rungs.js';
import { Sheet, spanning } from './sheet.js';
import type { Sum } from './steps.js';
import { removalIn, swapIn } from './swaps.js';

export interface Context {
  /** The message's terms, with those that are accounted for made inert. */
  terms: Word[];
  /** The roles that the design gives to amounts, by where they start. */
  placed: Map<number, string>;
  /** The roles that amounts can't have, since they are said of something else. */
  barred: Map<number, string>;
  /** A sheet that holds what was worked out. */
  sheet(): Sheet;
}

/** A longer message is no short word about a design. */
const MOST_TERMS = 120;

function write(sheet: Sheet, { words, changes }: Edit): void {
  const span = spanning(...words);
  if (!changes.length) sheet.ask(question('reading.relative', { words: sheet.quote(span) }, { unread: '' }), span);
  for (const { key, value, note } of changes) sheet.set(key, value, span, { measured: true, derived: true, note });
}

/** "50 thicker, so 250" says the same twice, and "the 12 is a ULS figure" only points to a value. */
function isEcho(mentions: Mentions, edits: Edit[], { sides: [side], index }: Word): boolean {
  const pointed = /^(?:the|that)$/.test(mentions.words[index - 1]?.text ?? '') ? mentions.held : [];
  const known = [...edits.flatMap(({ changes }) => changes), ...pointed];
  return known.some(({ value }) => side && (value === side.value || value === side.value * 1000));
}

function editsIn(mentions: Mentions, findings: Finding[]): { edits: Edit[]; reported: Reported[]; echoes: Word[] } {
  const isOpen = (figure: Word): boolean =>
    findings.some(
      ({ term, role, values }) =>
        term.start === figure.start &&
        (!role || mentions.role(role)?.vague || mentions.role(role)?.aside || values.some(Number.isNaN)),
    );
  const [edits, reported, echoes]: [Edit[], Reported[], Word[]] = [[], [], []];
  const swap = swapIn(mentions) ?? basisIn(mentions);
  if (swap) return { edits: [swap], reported, echoes };
  let carried: Sum | undefined;
  for (const statement of mentions.statements) {
    const whole = namedRungIn(mentions, statement) ?? rungIn(mentions, statement) ?? removalIn(mentions, statement);
    const difference = whole ? undefined : differenceIn(mentions, statement, carried);
    const edit = whole ?? difference ?? strayDifference(mentions, statement, findings);
    const found = edit
      ? undefined
      : (reportedIn(mentions, statement, isOpen) ?? relabelledIn(mentions, statement, findings));
    const echo = statement.find((word) => isOpen(word) && isEcho(mentions, edits, word));
    carried = difference?.sum;
    if (edit) edits.push(edit);
    else if (echo && !found?.old.length) echoes.push(echo);
    else if (found) reported.push(found);
  }
  return { edits, reported, echoes: [...echoes, ...idleIn(mentions, edits)] };
}

/** `findings` are the roles that the words give by themselves. */
export function inContext(plain: Sheet, grammar: Grammar, findings: Finding[], assumed: Values): Context | undefined {
  if (plain.terms.length > MOST_TERMS) return undefined;
  const mentions = new Mentions(plain, grammar, assumed);
  const { edits, reported, echoes } = editsIn(mentions, findings);
  const barred = findings.filter(({ term, role }) =>
    mentions.statements.some((statement) =>
      statement.some((word) => word.start === term.start && isOfAnother(mentions, statement, word, role)),
    ),
  );
  if (![edits, reported, echoes, barred].some(({ length }) => length)) return undefined;
  const termsOf = (words: Word[]): Word[] =>
    words.flatMap((word) => mentions.termsAt(word)).filter((term) => !is(term, 'hazard'));
  const inert = termsOf([...edits.flatMap(({ words }) => words), ...reported.flatMap(({ old }) => old), ...echoes]);
  const terms = plain.terms.map(
    (term): Word => (inert.includes(term) ? { ...term, kind: 'word', concepts: ['tie'], sides: [] } : term),
  );
  const used = [...inert, ...termsOf(reported.flatMap(({ names }) => names))];
  return {
    terms,
    placed: new Map(reported.map(({ figure, input }) => [figure.start, input])),
    barred: new Map(barred.map(({ term, role }) => [term.start, role])),
    sheet() {
      const sheet = new Sheet(plain.source, terms, plain.earlier);
      sheet.use(...used.map(({ index }) => terms[index]));
      for (const edit of edits) write(sheet, edit);
      for (const { old } of reported)
        if (old[1]) sheet.note(phrase('reading.old-value', { words: sheet.quote(old[1]) }));
      return sheet;
    },
  };
}
