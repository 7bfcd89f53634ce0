import { FrameworkError } from "../../base/errors/framework-error.ts";
import { blame, type CallSite } from "./call-site.ts";

/** A promise that knows whether anyone has waited for it. */
export class WatchedPromise<T> extends Promise<T> {
  awaited = false;

  /** If nobody waits for it, its rejection is not reported as unhandled. */
  static from<T>(
    executor: (resolve: (value: T) => void, reject: (reason: unknown) => void) => void,
  ): WatchedPromise<T> {
    const watched = new WatchedPromise<T>(executor);
    Promise.prototype.then.call(watched, undefined, () => {});
    return watched;
  }

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: `await` calls `then` on a subclass of Promise.
  override then<A = T, B = never>(
    onFulfilled?: ((value: T) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.awaited = true;
    return super.then(onFulfilled, onRejected);
  }
}

export function missingAwait(name: string, site: CallSite): FrameworkError {
  const message = `${name} was not awaited, so the test did not wait for its verdict`;
  return blame(
    new FrameworkError("MissingAwaitError", message, { fix: "put await in front of it" }),
    site,
  );
}
