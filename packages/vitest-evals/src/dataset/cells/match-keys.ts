/** A name without its case, spacing and separators: `Best Answer` and `best_answer` are alike. */
export function foldName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\p{Cf}_-]/gu, "");
}

/** Whether a name is asked for. Without keys, every name is. */
export function askedFor(keys: readonly string[]): (name: PropertyKey | undefined) => boolean {
  const keyOf = keyMatcher(keys);
  return (name) => keys.length === 0 || (typeof name === "string" && keyOf(name) !== undefined);
}

/** Finds the schema key that a header stands for. An exact match wins. */
export function keyMatcher(keys: readonly string[]): (name: string) => string | undefined {
  const folded = new Map(keys.map((key) => [foldName(key), key]));
  const known = new Map<string, string | undefined>(keys.map((key) => [key, key]));
  return (name) => {
    if (!known.has(name)) known.set(name, folded.get(foldName(name)));
    return known.get(name);
  };
}
