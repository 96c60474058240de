import { distance } from 'fastest-levenshtein';

const digits = (text: string): number => Number(/(\d+)\D*$/.exec(text)?.[1] ?? 0);

/** The few items whose key is most like a mistyped one: fewest edits first, then nearest in its last number. */
export function nearest<T>(typed: string, items: readonly T[], key: (item: T) => string, count = 3): T[] {
  const stem = typed.replace(/\d+\D*$/, '');
  return items
    .map((item) => {
      const own = key(item);
      // Another length of the same size is nearer than any other size, however few letters differ.
      const sibling = stem !== '' && own.replace(/\d+\D*$/, '') === stem;
      return { item, edits: sibling ? 0 : distance(typed, own), gap: Math.abs(digits(own) - digits(typed)) };
    })
    .sort((a, b) => a.edits - b.edits || a.gap - b.gap)
    .slice(0, count)
    .map(({ item }) => item);
}
