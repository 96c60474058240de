/** Finds the remarks of prompts/words/bolt-hazards.txt, whatever else their words were read as. */
import { question } from '../../../core/index.js';
import { askFor, IGNORE, is, type Sheet, spanning, type Word } from '../../../core/reading/index.js';
import { isCapitalised } from '../../../language/tokens.js';
import { Vocabulary } from '../../../language/vocabulary.js';
import { lazy } from '../../../lazy.js';

const vocabulary = lazy(() => new Vocabulary(['bolt-hazards']));
/** In terms: how far a trouble may stand from its subject, and a denial before either. */
const [REACH, DENIAL_REACH] = [8, 4];

const YOUNG = { ask: askFor('fixing.young', ['strength']), read: 'young' };
/** Hazards that a figure settles, each with the concept that asks for that figure already. */
const SETTLED: Record<string, { ask: ReturnType<typeof askFor<string>>; read: string }> = {
  young: YOUNG,
  pouring: YOUNG,
  raised: { ask: askFor('bolts.raised', ['standOff', 'grout', 'packers']), read: 'stand-off' },
};

interface Cue {
  concepts: string[];
  first: Word;
  last: Word;
}

/** "Salt Lane" and "the Tide Mill job". */
function inName({ source, terms }: Sheet, { first, last }: Cue): boolean {
  const next = terms[last.index + 1];
  return is(next, 'address') || (isCapitalised(source, first) && next !== undefined && isCapitalised(source, next));
}

function cuesIn(sheet: Sheet): Cue[] {
  const { tokens } = sheet.source;
  const termAt = (at: number): Word | undefined => sheet.terms[sheet.indexAt(tokens[at]?.start ?? 0)];
  const cues: Cue[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const match = vocabulary().match(tokens, at);
    const [first, last] = match ? [termAt(at), termAt(match.end - 1)] : [];
    if (match?.concepts.includes('harmless')) at = match.end - 1;
    else if (match && first && last) cues.push({ concepts: match.concepts, first, last });
  }
  return cues.filter((cue) => !inName(sheet, cue));
}

function isDenied({ terms }: Sheet, { first }: Cue): boolean {
  const nearest = terms
    .slice(Math.max(0, first.index - DENIAL_REACH), first.index)
    .findLast((term) => term.clause !== first.clause || is(term, 'no', 'far-from', 'and', 'with'));
  return nearest?.clause === first.clause && is(nearest, 'no', 'far-from');
}

/** The cues that make a hazard of this one: itself, or it and its subject. */
function hazardAt(cue: Cue, index: number, cues: Cue[]): Cue[] {
  if (['alarm', 'young', 'raised'].some((concept) => cue.concepts.includes(concept))) return [cue];
  const subject = cues
    .slice(Math.max(0, index - 2 * REACH), index + 2 * REACH)
    .find(
      (other) =>
        other !== cue &&
        other.first.clause === cue.first.clause &&
        Math.abs(other.first.index - cue.first.index) <= REACH &&
        other.concepts.some((concept) => cue.concepts.includes(`${concept}-trouble`)),
    );
  return subject ? [cue, subject] : [];
}

/** Asks once about each clause that holds a hazard, unless something in it is asked about already. */
export function hazards(sheet: Sheet): void {
  const clauseAt = ({ start }: { start: number }): number | undefined => sheet.terms[sheet.indexAt(start)]?.clause;
  const asked = new Set(sheet.doubts.filter(({ doubt }) => !doubt.unlessGiven).map(clauseAt));
  const busy = new Set([
    ...sheet.facts.map(clauseAt),
    ...sheet.terms.filter(({ sides }) => sides.length).map(clauseAt),
  ]);
  for (const found of cuesIn(sheet).map(hazardAt)) {
    const clause = found[0]?.first.clause;
    if (clause === undefined || asked.has(clause) || found.some((cue) => isDenied(sheet, cue))) continue;
    const words = busy.has(clause)
      ? found.flatMap(({ first, last }) => [first, last])
      : sheet.terms.filter((term) => term.clause === clause && !is(term, 'pause', 'stop'));
    const span = spanning(...words);
    const quoted = sheet.quote(span);
    const kind = found.flatMap(({ concepts }) => concepts).find((concept) => concept in SETTLED);
    const settled = SETTLED[kind ?? ''];
    if (settled && sheet.says(settled.read)) continue;
    if (!settled) asked.add(clause);
    sheet.use(...words.filter((term) => !settled && is(term, 'hazard')));
    sheet.ask(
      settled?.ask(quoted) ??
        question('reading.hazard', { words: quoted }, { unread: '', choices: [IGNORE], alarm: true }),
      span,
    );
  }
}
