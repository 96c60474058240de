/** A schedule repeats its cells, so what is worked out from a text is kept, up to a limit. */
const MOST = 2000;
const LONGEST = 500;

export function remembering<T>(work: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (known.has(text)) return known.get(text) as T;
    const result = work(text);
    if (known.size >= MOST) known.clear();
    if (text.length <= LONGEST) known.set(text, result);
    return result;
  };
}
