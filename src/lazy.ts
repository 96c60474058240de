/** Makes a value on first use and keeps it, so that a command pays only for the tables and libraries it needs. */
export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
