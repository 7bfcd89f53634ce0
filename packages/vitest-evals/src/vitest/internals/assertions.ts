// What Vitest keeps on an assertion. `expect.extend` hides the promise that a test gets, and does
// not say reliably which test is asserting.

import { chai, type RunnerTestCase } from "vitest";
import type { CallSite } from "../../case/waiting/call-site.ts";
import { callSite } from "../../case/waiting/call-site.ts";

/** An assertion that is being made. */
export interface AssertionCall {
  received: unknown;
  site: CallSite;
  /** The test that Vitest takes it to be of. */
  task: RunnerTestCase | undefined;
  /** Among concurrent tests, the imported `expect` only knows which of them started last. */
  isTaskCertain: boolean;
}

type Method = (...args: unknown[]) => unknown;

/** Stands between a test and a registered matcher. What `around` returns is what the test gets. */
export function wrapMatcher(
  name: string,
  around: (call: AssertionCall, proceed: () => unknown) => unknown,
): void {
  const prototype = chai.Assertion.prototype as unknown as Record<string, Method>;
  const original = prototype[name];
  prototype[name] = function matcher(...args) {
    const flagged: RunnerTestCase | undefined = chai.util.flag(this, "vitest-test");
    const task = flagged?.type === "test" ? flagged : undefined;
    const usesOwnExpect = (task?.context as { _local?: boolean } | undefined)?._local === true;
    const call = {
      received: chai.util.flag(this, "object"),
      site: callSite(matcher),
      task,
      isTaskCertain: !task?.concurrent || usesOwnExpect,
    };
    return around(call, () => original?.apply(this, args));
  };
}
