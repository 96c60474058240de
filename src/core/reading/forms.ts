/** Plain forms that stand side by side are read as if commas parted them: "4 anchors crane capacity 5 t slings 3 m". */
import { is } from '../../language/terms.js';
import type { Word } from './grammar.js';

/** The terms from `start` up to `end`. */
interface Form {
  start: number;
  end: number;
}

const dimensionOf = (term: Word | undefined): string | undefined =>
  term?.sides.length === 1 ? (term.sides[0]?.unit?.dimension ?? '') : undefined;

/** A place in a form, with the concepts and the dimensions that fill it. */
interface Slot {
  concepts: string[];
  dimensions: string[];
  optional: boolean;
}

const compiled = new WeakMap<readonly string[], Slot[][]>();

function slotOf(text: string): Slot {
  const names = text.replace(/\?$/, '').split('|');
  const dimensions = names.flatMap((name) => (name.startsWith('#') ? name.slice(1) : []));
  return { concepts: names.filter((name) => !name.startsWith('#')), dimensions, optional: text.endsWith('?') };
}

function fills(term: Word | undefined, { concepts, dimensions }: Slot): boolean {
  const dimension = dimensionOf(term);
  return (
    (dimension !== undefined && dimensions.includes(dimension)) ||
    Boolean(term?.concepts.some((own) => concepts.includes(own)))
  );
}

/** Where a form ends, or `start` if it does not begin there. */
function endOf(terms: readonly Word[], start: number, form: Slot[]): number {
  let at = start;
  for (const slot of form) {
    if (fills(terms[at], slot)) at++;
    else if (!slot.optional) return start;
  }
  return at;
}

function formsIn(terms: readonly Word[], written: readonly string[]): Form[] {
  const forms = compiled.get(written) ?? written.map((form) => form.split(' ').map(slotOf));
  compiled.set(written, forms);
  const found: Form[] = [];
  for (let start = 0; start < terms.length; ) {
    let end = start;
    for (const form of forms) end = Math.max(end, endOf(terms, start, form));
    if (end > start) found.push({ start, end });
    start = Math.max(end, start + 1);
  }
  return found;
}

/** In "2 t weight 5 t forklift" each label follows its figure. */
function isShifted(terms: readonly Word[], [before, form, next]: (Form | undefined)[]): boolean {
  if (!form || !next || before?.end === form.start) return false;
  const own = dimensionOf(terms[form.end - 1]);
  const figured = terms.slice(next.start, next.end).some(({ kind }) => kind !== 'word');
  return Boolean(own) && own === dimensionOf(terms[form.start - 1]) && !figured;
}

/** "Site beta 30 forklift" is all for the site, which a comma would undo. */
function isQualified(terms: readonly Word[], { clause }: Word): boolean {
  const own = terms.filter((term) => term.clause === clause);
  return own.some((term) => is(term, 'qualifier')) && own.every(({ sides }) => sides.length < 2);
}

/** The terms, with a pause in the space between each two forms. */
export function parted(terms: Word[], forms: readonly string[] = []): Word[] {
  const found = forms.length ? formsIn(terms, forms) : [];
  const cuts = new Set(
    found
      .filter(({ start }, i) => found[i - 1]?.end === start)
      .filter((form) => {
        const at = found.indexOf(form);
        return !isShifted(terms, [found[at - 2], found[at - 1], form]);
      })
      .map(({ start }) => terms[start])
      .filter((term) => term && !term.tokens[0]?.glued && !isQualified(terms, term)),
  );
  if (!cuts.size) return terms;
  const all: Word[] = [];
  for (const term of terms) {
    const last = all.at(-1);
    if (last && cuts.has(term)) {
      const space = { start: last.end, end: term.start, index: all.length, clause: last.clause };
      all.push({ ...space, kind: 'sign', text: ',', concepts: ['pause'], tokens: [], sides: [] });
    }
    all.push({ ...term, index: all.length, clause: term.clause + all.length - term.index });
  }
  return all;
}
