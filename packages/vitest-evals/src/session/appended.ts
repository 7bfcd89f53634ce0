/**
 * A copy of a list with more items, for lists that every case keeps. A spread or a `push` would
 * leave room for sixteen more, and `concat` takes a slow path out of compiled code.
 */
export function appended<T>(list: readonly T[], ...items: T[]): T[] {
  return list.toSpliced(list.length, 0, ...items);
}
