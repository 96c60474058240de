/** A list may keep an element's earlier revisions beside its latest. */
import type { TableColumn } from './roles.js';
import type { Entry } from './table.js';

const SERIES = /\d+$|^[a-z]$/;
const collator = new Intl.Collator('en', { numeric: true });

/** "B" follows "A" and "P2" follows "P1", and either follows none. Of "P2" and "C1" we can't tell. */
function isEarlier(a: string, b: string): boolean | undefined {
  if (!a || !b) return !a;
  const alike = a.replace(SERIES, '') === b.replace(SERIES, '') && /\d/.test(a) === /\d/.test(b);
  return alike ? collator.compare(a, b) < 0 : undefined;
}

export function markSuperseded(
  entries: Entry[],
  marks: TableColumn | undefined,
  revisions: TableColumn | undefined,
): void {
  if (!marks || !revisions) return;
  const text = ({ row }: Entry, { index }: TableColumn): string =>
    String(row.cells[index] ?? '')
      .toLowerCase()
      .replace(/^[-–0]$/, '');
  const byMark = new Map<string, Map<string, Entry>>();
  for (const entry of entries) {
    const mark = text(entry, marks);
    if (mark) byMark.set(mark, (byMark.get(mark) ?? new Map()).set(text(entry, revisions), entry));
  }
  for (const entry of entries) {
    const own = text(entry, revisions);
    for (const [revision, other] of byMark.get(text(entry, marks)) ?? []) {
      if (revision === own || isEarlier(own, revision) === false) continue;
      entry.revisedIn = other.row.number;
      break;
    }
  }
}
