/** Computes a value on first use. Most drawings are right, and never need the geometry that explains a wrong one. */
export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
