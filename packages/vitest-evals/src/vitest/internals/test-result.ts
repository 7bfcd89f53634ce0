import type { RunnerTestCase } from "vitest";
import type { AttemptEnd } from "../../case/end-attempt.ts";
import type { RunnerAccount, Step } from "../../case/runner.ts";

// How Vitest's runner loops over a test. Its `repeats` and `retry` make our loop, but its verdict
// loses failures: `retry` can erase a failed repeat, and a later `skip()` an earlier failure. So we
// read each attempt from the task, and write back what is to happen next.

type Result = NonNullable<RunnerTestCase["result"]> & { pending?: boolean };

/** The errors that a case knows of. Any other was thrown by a hook around one of its attempts. */
const accounted = new WeakSet<object>();

/** Begins to follow an attempt. The function returned tells how it went. */
export function followAttempt(task: RunnerTestCase): () => RunnerAccount {
  const earlier = task.result?.errors?.length ?? 0;
  return () => {
    const { state, pending, errors = [] } = (task.result ?? {}) as Partial<Result>;
    const skip = pending ? "skipped" : "cancelled";
    return {
      state: state === "pass" ? "passed" : state === "skip" ? skip : "stopped",
      errors: errors.slice(earlier),
    };
  };
}

/** Gives Vitest the errors that never reached it, so that `onTestFailed` hooks see them. */
export function addErrors({ result }: RunnerTestCase, end: AttemptEnd): void {
  for (const error of end.errors) {
    accounted.add(error);
    if (typeof error.stack === "string") error.stack = withoutLongBlanks(error.stack);
  }
  if (!result) return;
  if (end.unseen.length > 0) result.errors = [...(result.errors ?? []), ...end.unseen];
  if (end.threw && !end.cancelled) result.state = "fail";
}

/** Vitest's search for stack frames takes the square of the length of a run of blank lines. */
function withoutLongBlanks(stack: string): string {
  return stack.replace(/\s+/g, (blank) => (blank.length > 400 ? blank.slice(-200) : blank));
}

/** Whether the test was made with `fails`. From here on Vitest no longer inverts it. */
export function takeOverFails(task: RunnerTestCase): boolean {
  const { fails = false } = task;
  task.fails = false;
  return fails;
}

/** Gives a collected test its trials. The runner reads them when the test starts. */
export function setTrials(task: RunnerTestCase, trials: number): void {
  task.repeats = trials - 1;
}

export type RetryPolicy = Exclude<RunnerTestCase["retry"], number | undefined>;

/** The `retry` that each test was given, before we replaced it to steer the loop. */
const givenRetry = new WeakMap<RunnerTestCase, RetryPolicy>();

/** A test's own `retry`. */
export function retryOf(task: RunnerTestCase): RetryPolicy {
  const { retry = 0 } = task;
  const policy = givenRetry.get(task) ?? (typeof retry === "number" ? { count: retry } : retry);
  givenRetry.set(task, policy);
  return policy;
}

/**
 * Makes room for rechecks before a test starts. They ride on `retry`, because the runner has fixed
 * the number of repeats by the time that one fails, but asks anew before each retry.
 */
export function allowRechecks(task: RunnerTestCase, most: number): void {
  const { count = 0 } = retryOf(task);
  task.retry = { count: (count + 1) * (most + 1), condition: () => false };
}

/** Has the runner take a step. */
export function steer(task: RunnerTestCase, step: Step): void {
  const result: Result | undefined = task.result;
  if (!result || step.next === "skip") return;
  // Left set, it would end the loop and erase what came before.
  if (result.pending) result.pending = undefined;
  // Otherwise Vitest would retry by itself: after an earlier trial's failure, or a hook's.
  const answers = [step.next === "retry" || step.next === "recheck"];
  task.retry = {
    count: typeof task.retry === "object" ? task.retry.count : task.retry,
    delay: step.next === "retry" ? retryOf(task).delay : 0,
    condition: () => answers.pop() ?? false,
  };
  // The runner is about to count a recheck as a retry.
  if (step.next === "recheck") result.retryCount = (result.retryCount ?? 0) - 1;
  if (step.next === "retry") {
    result.state = "fail";
    return;
  }
  const ofHooks = result.errors?.filter((error) => !accounted.has(error)) ?? [];
  const errors = "errors" in step ? [...step.errors, ...ofHooks] : ofHooks;
  const isRed = "errors" in step || (step.next === "pass" && ofHooks.length > 0);
  Object.assign(result, {
    state: isRed ? "fail" : "pass",
    errors: errors.length > 0 ? errors : undefined,
  });
}

/**
 * Calls a function after the test's own `onTestFinished` hooks and before its `onTestFailed` ones.
 * They run last to first, and the public way can only add one that runs first.
 */
export function afterFinishedHooks(task: RunnerTestCase, hook: () => void): void {
  const hooks = task as { onFinished?: (() => void)[] };
  hooks.onFinished = [hook, ...(hooks.onFinished ?? [])];
}

const withSpentSignal = new WeakSet<RunnerTestCase>();

/** Vitest 4 keeps one signal for all attempts, aborted for good by a timeout. Ours replaces it. */
export function renewSignal(task: RunnerTestCase, signal: AbortSignal): void {
  if (task.context.signal.aborted) withSpentSignal.add(task);
  if (withSpentSignal.has(task)) Object.assign(task.context, { signal });
}
