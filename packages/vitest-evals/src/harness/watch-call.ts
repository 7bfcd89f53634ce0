import { andThen, isPromiseLike, type MaybePromise } from "../base/async/maybe-promise.ts";
import { toJsonValue } from "../base/json/to-json-value.ts";
import type { JsonValue } from "../base/json/types.ts";

/** How a call ended. A stream also has the `chunks` that it yielded. */
export type Ending = { chunks?: JsonValue[]; direct: boolean } & (
  | { type: "returned"; value: unknown }
  | { type: "threw"; error: unknown }
  | { type: "abandoned" }
);

type OnEnd = (ending: Ending) => MaybePromise<void>;
type Within = <T>(step: () => T) => T;

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return (
    typeof (value as AsyncIterable<unknown> | undefined)?.[Symbol.asyncIterator] === "function"
  );
}

/**
 * Calls a function and reports how it ended, keeping the kind of its result: a value, a promise
 * or a stream. SDKs tell these apart without awaiting, so an `async` wrapper would break them.
 * `direct` says that the result was not wrapped in a promise.
 */
export function watchCall(
  execute: () => unknown,
  onEnd: OnEnd,
  within: Within = (step) => step(),
): unknown {
  const returned = (value: unknown, direct: boolean): unknown =>
    isAsyncIterable(value)
      ? watchStream(value, direct, onEnd, within)
      : andThen(onEnd({ type: "returned", value, direct }), () => value);
  const threw = (error: unknown, direct: boolean): unknown =>
    andThen(onEnd({ type: "threw", error, direct }), () => {
      throw error;
    });

  let result: unknown;
  try {
    result = within(execute);
  } catch (error) {
    return threw(error, true);
  }
  if (!isPromiseLike(result)) return returned(result, true);
  return Promise.resolve(result).then(
    (value) => returned(value, false),
    (error) => threw(error, false),
  );
}

async function* watchStream(
  stream: AsyncIterable<unknown>,
  direct: boolean,
  onEnd: OnEnd,
  within: Within,
): AsyncGenerator<unknown, unknown, unknown> {
  const iterator = stream[Symbol.asyncIterator]();
  const chunks: JsonValue[] = [];
  let ending: Ending = { type: "abandoned", chunks, direct };
  try {
    let sent: unknown;
    while (true) {
      const step = await within(() => iterator.next(sent));
      if (step.done) {
        ending = { type: "returned", value: step.value, chunks, direct };
        return step.value;
      }
      chunks.push(toJsonValue(step.value) ?? null);
      sent = yield step.value;
    }
  } catch (error) {
    ending = { type: "threw", error, chunks, direct };
    throw error;
  } finally {
    if (ending.type === "abandoned") await within(() => iterator.return?.());
    await onEnd(ending);
  }
}
