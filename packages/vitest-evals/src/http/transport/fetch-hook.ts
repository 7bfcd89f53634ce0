import { currentScope } from "../../harness/run-scope.ts";

const HOOKED = Symbol.for("vitest-evals.fetch-hook");

/**
 * Lets a suite see requests that name a dispatcher of their own, such as a proxy, and so pass by
 * the global one. It is installed on import, because clients keep the `fetch` that they first saw.
 * Anywhere but in a suite with `httpReplay` or `concurrency: "auto"` it only calls through.
 */
export function hookFetch(): void {
  const original = globalThis.fetch;
  if (!original || HOOKED in original) return;
  const hooked: typeof fetch = (input, init) => {
    const dispatcher = init?.dispatcher && currentScope()?.case.network?.intercept(init.dispatcher);
    return original(input, dispatcher ? { ...init, dispatcher } : init);
  };
  globalThis.fetch = Object.assign(hooked, original, { [HOOKED]: true });
}
