/** How many such fixings there are, as against how many bolts or connectors share one load. */
import type { CommonValues } from '../../../core/index.js';
import { is, type RoleSpec, type Sheet } from '../../../core/reading/index.js';
import { countsAlike, countsThese } from '../../../language/counts.js';
import type { Site } from '../../../language/roles.js';

/** Up to so many bolts or connectors may be meant to share the load. */
const A_GROUP = 8;

/** "18 baseplates like this", "22 of these to fit". After nails, "22 of them" are the nails. */
function repeats({ term, terms, says, values: [count = 0] }: Site): boolean {
  if (!countsAlike(term, terms) && !countsThese(term, terms)) return false;
  if (terms.slice(0, term.index).some((each) => is(each, 'fastener'))) return false;
  // "20 kN in total, 10 of them" share that load.
  const shared = says('spacing') || terms.some((each) => is(each, 'total') && each.clause <= term.clause);
  if (count > A_GROUP) return countsAlike(term, terms) || (countsThese(term, terms) && !shared);
  return (
    countsAlike(term, terms) &&
    !terms.slice(term.index + 1, term.index + 3).some((each) => is(each, 'bolts', 'connector'))
  );
}

export const QUANTITY_ROLE: RoleSpec<CommonValues> = {
  key: 'quantity',
  dimension: 'none',
  likely: [1, 9999],
  before: { quantity: 9 },
  bonus: (site) => (repeats(site) ? 13 : 0),
};

/** "Qty 4, 200 spacing" is a group, unless its count is given as well. `role` is the count's, and names its field. */
export function spacedQuantity(sheet: Sheet, role: string, most: number): void {
  const has = (name: string): boolean => sheet.measures.some((measure) => measure.role === name);
  if (!has('spacing') || has(role) || sheet.held(role) !== undefined) return;
  for (const measure of sheet.measures) if (measure.role === 'quantity' && measure.value <= most) measure.role = role;
}
