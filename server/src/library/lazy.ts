/** Makes a value at its first use. With `require` inside, a package is bundled but costs nothing at start-up. */
export function lazy<T>(create: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= create());
}
