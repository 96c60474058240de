/** How many such fixings there are, as against how many bolts or connectors share one load. */
import type { CommonValues } from '../../../core/index.js';
import type { RoleSpec, Sheet } from '../../../core/reading/index.js';

export const QUANTITY_ROLE: RoleSpec<CommonValues> = {
  key: 'quantity',
  dimension: 'none',
  likely: [1, 9999],
  before: { quantity: 9 },
};

/** "Qty 4, 200 spacing" is a group, unless its count is given as well. `role` is the count's, and names its field. */
export function spacedQuantity(sheet: Sheet, role: string, most: number): void {
  const has = (name: string): boolean => sheet.measures.some((measure) => measure.role === name);
  if (!has('spacing') || has(role) || sheet.held(role) !== undefined) return;
  for (const measure of sheet.measures) if (measure.role === 'quantity' && measure.value <= most) measure.role = role;
}
