/** Words that only say what a thing is for: the "door" of "door lintel", the "water" of "a lid for the water tank". */
import { is, type Term } from './terms.js';

const LONGEST_RUN = 4;

const isPlain = (term: Term): boolean => !term.concepts.length || is(term, 'ordinary', 'place', 'purpose');

function runFrom(terms: readonly Term[], from: number, step: 1 | -1, belongs: (term: Term) => boolean): Term[] {
  const run: Term[] = [];
  for (let term = terms[from]; term?.kind === 'word' && belongs(term) && run.length < LONGEST_RUN; ) {
    run.push(term);
    term = terms[term.index + step];
  }
  return run;
}

function modifiersAt(terms: readonly Term[], term: Term): Term[] {
  if (is(term, 'head')) {
    const run = runFrom(terms, term.index - 1, -1, (each) => isPlain(each) || is(each, 'modifier'));
    // In "with a door slab 5x2x0.2" a new phrase has begun.
    const before = terms.slice(Math.max(0, term.index - run.length - 2), term.index - run.length);
    return before.some((each) => is(each, 'with')) ? [] : run;
  }
  if (!is(term, 'serving')) return [];
  const from = term.index + (is(terms[term.index + 1], 'determiner') ? 2 : 1);
  const run = runFrom(terms, from, 1, (each) => isPlain(each) || is(each, 'new'));
  // Two sides after it are its own: "allow for a door 900x2100".
  return terms[from + run.length]?.sides.length === 2 || is(terms[term.index - 1], 'allowing') ? [] : run;
}

/** Takes from each such word the meaning that it has elsewhere. */
export function muteModifiers(terms: readonly Term[]): void {
  for (const term of terms.flatMap((each) => modifiersAt(terms, each)))
    if (is(term, 'purpose', 'modifier')) term.concepts = ['ordinary', 'muted'];
  for (const term of terms) term.concepts = term.concepts.filter((each) => each !== 'purpose' && each !== 'modifier');
}
