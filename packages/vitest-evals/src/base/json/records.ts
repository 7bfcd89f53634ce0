/** Whether a value is an object with fields: not null, and not an array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Sets a field as data. Plain assignment would treat `__proto__` as the prototype. */
export function setField<T>(target: Record<string, T>, key: string, value: T): void {
  if (key === "__proto__") {
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  } else {
    target[key] = value;
  }
}

/** A copy without the fields that are `undefined`. */
export function definedFields<T extends object>(source: T): T {
  const copy: Record<string, unknown> = {};
  for (const key in source) {
    const value = source[key];
    if (value !== undefined) setField(copy, key, value);
  }
  return copy as T;
}
