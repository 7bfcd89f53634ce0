/** Extends a path the way it would be written in code: `items[0].name`. */
export function childPath(path: string, key: PropertyKey): string {
  if (typeof key !== "string") return `${path}[${String(key)}]`;
  if (!/^[\p{L}_$][\p{L}\d_$]*$/u.test(key)) return `${path}[${JSON.stringify(key)}]`;
  return path ? `${path}.${key}` : key;
}
