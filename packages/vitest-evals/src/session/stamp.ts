/** Lets a subclass put its private fields on an object that already exists. */
class OnTarget {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this makes `target` the subclass's `this`.
    return target;
  }
}

/** A value kept for some objects, unseen by anyone else. */
export interface Stamp<T> {
  set(target: object, value: T): void;
  get(target: unknown): T | undefined;
}

/**
 * It does what a `WeakMap` does. But the entries of one outlive the collector's quick passes, so a
 * `WeakMap` keyed by runs would move every transcript into long-lived memory.
 */
export function createStamp<T>(): Stamp<T> {
  class Stamped extends OnTarget {
    #value: T | undefined;

    static set(target: object, value: T): void {
      (#value in target ? target : new Stamped(target)).#value = value;
    }

    static get(target: unknown): T | undefined {
      const isObject =
        typeof target === "function" || (typeof target === "object" && target !== null);
      return isObject && #value in target ? target.#value : undefined;
    }
  }
  return Stamped;
}
