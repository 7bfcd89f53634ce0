/**
 * Makes the function that gives an object a field which `toEqual`, snapshots and JSON do not see,
 * unless it has that field. It is worked out on each read, and becomes ordinary when it is assigned.
 */
export function hiddenField<T extends object>(
  name: string,
  read: (target: T) => unknown,
): <U extends T>(target: U) => U {
  // One accessor for all objects: with one each, every object would have a shape of its own.
  const accessor = {
    configurable: true,
    get(this: T) {
      return read(this);
    },
    set(this: T, value: unknown) {
      Object.defineProperty(this, name, { value, enumerable: true, writable: true });
    },
  };
  return (target) =>
    name in target || !Object.isExtensible(target)
      ? target
      : Object.defineProperty(target, name, accessor);
}

/** A field's value, unless the field is hidden. */
export function visibleField<T extends object, K extends keyof T>(
  source: T,
  name: K,
): T[K] | undefined {
  return Object.prototype.propertyIsEnumerable.call(source, name) ? source[name] : undefined;
}
