/**
 * Gives an object a field that `toEqual`, snapshots and JSON do not see, unless it has that field.
 * It is worked out on each read, and becomes an ordinary field when it is assigned.
 */
export function addHiddenField<T extends object>(
  target: T,
  name: string,
  read: (target: T) => unknown,
): T {
  if (name in target || !Object.isExtensible(target)) return target;
  // By `this`: an accessor outlives young garbage, and so would a whole transcript that it closed over.
  return Object.defineProperty(target, name, {
    configurable: true,
    get(this: T) {
      return read(this);
    },
    set(this: T, value: unknown) {
      Object.defineProperty(this, name, { value, enumerable: true, writable: true });
    },
  });
}

/** A field's value, unless the field is hidden. */
export function visibleField<T extends object, K extends keyof T>(
  source: T,
  name: K,
): T[K] | undefined {
  return Object.prototype.propertyIsEnumerable.call(source, name) ? source[name] : undefined;
}
