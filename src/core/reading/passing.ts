/** Things that a reply names in passing: the beam of "300 longer, to reach the next beam" is not what the slab becomes. */
import { is } from '../../language/terms.js';
import { differing, sameValue, type Values } from '../inputs.js';
import type { Grammar, Passing, Word } from './grammar.js';
import { type Parse, read, termsIn } from './read.js';
import { covers, Sheet } from './sheet.js';

const REACH = 3;
const DEFINITE = /^(?:the|our|my|your|their|his|her|those|these|next|each|every)$/;
/** What leads to a thing that the design is to be, or to have. */
const BEING = /^(?:is|'s|s|its|be|as|it|to|now|actually|really|not|but|into|about|try|use|and|make it|make that)$/;
const HAVING = /^(?:an?|add|with|has|have|got|needs?|plus|no|without|\d+)$/;

function before({ terms }: Sheet, { index, clause }: Word): Word[] {
  return terms.slice(Math.max(0, index - REACH), index).filter((term) => term.clause === clause);
}

/** Whether a figure is said of it: "the wall is 250 thick", "a 900 door". */
function isFigured(sheet: Sheet, term: Word): boolean {
  const next = sheet.beside(term, 1, 'being', 'equals', 'about', 'correction');
  return [before(sheet, term).at(-1), next].some((each) => each?.kind === 'amount' && each.clause === term.clause);
}

function isPassingKind(sheet: Sheet, term: Word): boolean {
  const lead = before(sheet, term);
  const next = sheet.terms[term.index + 1];
  if (isFigured(sheet, term) || (is(next, 'correction', 'no') && !is(next, 'link'))) return false;
  if (lead.slice(-2).some(({ text }) => DEFINITE.test(text))) return true;
  const verb = lead.findLast((each) => !/^an?$/.test(each.text) && !is(each, 'ordinary', 'muted'));
  const alone =
    !next || next.clause !== term.clause || is(next, 'pause', 'stop') || /^(?:please|pls|now|then)$/.test(next.text);
  return verb ? !BEING.test(verb.text) && !is(verb, 'correction', 'no') : !alone;
}

function isPassingPart(sheet: Sheet, term: Word): boolean {
  const [next, object] = sheet.terms.slice(term.index + 1);
  const lead = before(sheet, term);
  const inside = /^(?:in|through)\b/.test(next?.text ?? '') && object?.clause === term.clause;
  const sized = sheet.terms
    .slice(term.index + 1, term.index + 4)
    .some(({ sides, clause }) => sides.length === 2 && clause === term.clause);
  return (
    !inside &&
    !sized &&
    !isFigured(sheet, term) &&
    ((lead.at(-1)?.text === 'the' && !/^(?:add|with|plus)$/.test(lead.at(-2)?.text ?? '')) ||
      !lead.some(({ text }) => HAVING.test(text)))
  );
}

function namedInPassing(sheet: Sheet, { kinds = [], parts = {} }: Passing = {}): Word[] {
  return sheet.terms.filter((term) => {
    if (is(term, 'hazard')) return false;
    if (is(term, ...kinds)) return isPassingKind(sheet, term);
    const key = term.concepts.flatMap((concept) => parts[concept] ?? [])[0];
    return key !== undefined && !sheet.earlier[key] && isPassingPart(sheet, term);
  });
}

/** A reply is read without them only if it then still changes something. Alone, "the window has moved" is news of this design. */
export function readPassing(text: string, grammar: Grammar, earlier: Values, assumed: Values): Parse {
  const terms = termsIn(text, grammar);
  const whole = read(text, grammar, earlier, assumed);
  const passing = namedInPassing(new Sheet(whole.sheet.source, terms, earlier), grammar.passing);
  const isOwn = (term: Word): boolean =>
    whole.facts.some((fact) => covers(fact, term) && sameValue(fact.value ?? undefined, earlier[fact.key]));
  const idle = passing.filter((term) => !isOwn(term));
  if (!idle.length || !Object.keys(earlier).length) return whole;
  const muted = terms.map((term) => (idle.includes(term) ? { ...term, concepts: ['ordinary', 'muted'] } : term));
  const rest = read(text, grammar, earlier, assumed, muted);
  const alarms = ({ doubts }: Parse): number => doubts.filter(({ alarm }) => alarm).length;
  return differing(rest.changes, earlier).length && alarms(rest) >= alarms(whole) ? rest : whole;
}
