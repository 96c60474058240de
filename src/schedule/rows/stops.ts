/** Searches cells and titles that are no part of a request for what would stop a design. */
import { denial, is, read, termsIn } from '../../core/reading/index.js';
import { phrase } from '../../prompts.js';
import { RANGES } from '../../ranges/index.js';
import { remembering } from '../remember.js';
import { english, folded } from '../tables/glossary.js';

const [{ grammar, columns: { stops = [], warns = [] } = {} }] = RANGES;
const LONGEST = 1000;
const IDENTIFIER = /\b[\da-f]{8}(?:-[\da-f]{4,12})+\b/gi;
const WITHDRAWN = new RegExp(
  `^(?:rev \\w+ |(?:element|unit|item|beton|concrete) )?(?:${phrase('headings.withdrawn')})(?![a-z])(?! (?:concrete )?(?:${phrase('headings.in-passing')}))`,
);

export const worded = (text: string): string =>
  english(text.slice(0, LONGEST).replace(/(?<=\p{L})_|_(?=\p{L})/gu, ' '));

/** Cells that differ only in their numbers are searched once. */
const mayWarn = remembering((text) => termsIn(worded(text), grammar).some((term) => is(term, ...stops, ...warns)));

function search(cell: string, concepts: string[]): string | undefined {
  if (!/\p{L}{2}/u.test(cell) || !mayWarn(cell.replace(IDENTIFIER, ' ').replace(/\d+/g, '1'))) return undefined;
  const { sheet } = read(worded(cell), grammar);
  const found = sheet.terms.find((term) => is(term, ...concepts) && !denial(sheet, term));
  return found && sheet.quote(found);
}

/** The words that put an element outside the tables: "hollow core". */
export const stopIn = remembering((text) => search(text, stops));
/** Those, or the words that may alter its weight or its shape: "window", "corbel". */
export const warningIn = remembering((text) => search(text, [...stops, ...warns]));

/** The element that a text names, if any. */
export const elementIn = remembering((text): string | undefined => {
  const named = /\p{L}{3}/u.test(text) && termsIn(worded(text), grammar).some((term) => is(term, 'element'));
  return named ? read(worded(text).replace(/\d+/g, ' '), grammar).changes.element?.toString() : undefined;
});

/** Whether a clause of a cell says that its row is not to be made here: "Cancelled", "in situ". */
export const isWithdrawn = remembering((text) =>
  folded(text.slice(0, LONGEST))
    .split(/[,;:()/]| - /)
    .some((clause) => WITHDRAWN.test(clause.replace(/[\s_*!.–-]+/g, ' ').trim())),
);
