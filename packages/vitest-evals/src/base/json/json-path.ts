/** Extends a path the way it would be written in code: `items[0].name`. */
export function childPath(path: string, key: PropertyKey): string {
  if (typeof key !== "string") return `${path}[${String(key)}]`;
  // The second pattern takes milliseconds to compile, and most names do not need it.
  const isName = /^[A-Za-z_$][\w$]*$/.test(key) || /^[\p{L}_$][\p{L}\d_$]*$/u.test(key);
  if (!isName) return `${path}[${JSON.stringify(key)}]`;
  return path ? `${path}.${key}` : key;
}
