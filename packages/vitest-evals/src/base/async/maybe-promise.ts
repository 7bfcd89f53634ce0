/** A value, or a promise of it. */
export type MaybePromise<T> = T | PromiseLike<T>;

export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Continues with a value at once, and with a promise when it resolves. */
export function andThen<T, R>(
  value: MaybePromise<T>,
  next: (value: T) => MaybePromise<R>,
): MaybePromise<R> {
  return isPromiseLike(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Maps items one after the other, and waits only from the first promise on. */
export function mapInTurn<T, R>(
  items: readonly T[],
  map: (item: T, index: number) => MaybePromise<R>,
): MaybePromise<R[]> {
  const mapped = items.slice() as unknown as R[];
  for (let index = 0; index < items.length; index++) {
    const result = map(items[index] as T, index);
    if (isPromiseLike(result)) return mapRest(items, map, mapped, index, result as PromiseLike<R>);
    mapped[index] = result;
  }
  return mapped;
}

async function mapRest<T, R>(
  items: readonly T[],
  map: (item: T, index: number) => MaybePromise<R>,
  mapped: R[],
  from: number,
  pending: PromiseLike<R>,
): Promise<R[]> {
  mapped[from] = await pending;
  for (let index = from + 1; index < items.length; index++)
    mapped[index] = await map(items[index] as T, index);
  return mapped;
}
