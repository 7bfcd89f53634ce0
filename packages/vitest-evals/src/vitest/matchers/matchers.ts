import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expect } from "vitest";
import { isPromiseLike } from "../../base/async/maybe-promise.ts";
import { Attempt } from "../../case/attempt.ts";
import { originOf } from "../../case/runs/run-origins.ts";
import { satisfyJudge } from "../../case/runs/to-satisfy-judge.ts";
import type { CallSite } from "../../case/waiting/call-site.ts";
import { missingAwait, WatchedPromise } from "../../case/waiting/watched-promise.ts";
import type { Judge, JudgeContext, JudgeHarness } from "../../judges/types.ts";
import type { NormalizedSession } from "../../session/types.ts";
import type { AssertionCall } from "../internals/assertions.ts";
import { wrapMatcher } from "../internals/assertions.ts";
import { RunningTest } from "../suite/running-test.ts";
import { toMatchSchema } from "./to-match-schema.ts";

/** Options of `toSatisfyJudge`: a threshold, and whatever else the judge's context declares. */
export type SatisfyJudgeOptions<TContext = JudgeContext> = {
  /** Default 1; `null` only records the score. */
  threshold?: number | null;
  /** It wins over the judge's and the suite's. */
  judgeHarness?: JudgeHarness;
} & Partial<TContext> &
  Record<string, unknown>;

/** `Assertion` has different type parameters in Vitest 4 and 5; this names it in both. */
type AssertionOn<T> = ReturnType<typeof expect<T>>;

/** The output that a judge gets from a value. It is `never`, which any judge takes, when unknown. */
type OutputOf<T> = unknown extends T
  ? never
  : T extends { session: NormalizedSession | { events: unknown }; output?: infer TOutput }
    ? TOutput
    : T extends NormalizedSession
      ? never
      : T;

type Accepting<TContext, TOutput> = TContext extends { output: infer TAccepted }
  ? [TOutput] extends [TAccepted]
    ? unknown
    : { "this judge cannot take the output": TOutput }
  : unknown;

declare module "vitest" {
  interface Assertion {
    /** Has a judge score a run, a session or a value, and fails below the threshold. */
    toSatisfyJudge<TContext, TReceived = unknown>(
      this: AssertionOn<TReceived>,
      judge: Judge<TContext> & NoInfer<Accepting<TContext, OutputOf<TReceived>>>,
      options?: SatisfyJudgeOptions<NoInfer<TContext>>,
    ): Promise<void>;
    /** The same after `.resolves`. */
    toSatisfyJudge(
      this: { toBeDefined(): Promise<void> },
      judge: Judge<never>,
      options?: SatisfyJudgeOptions<object>,
    ): Promise<void>;
    /** Checks a value against a Standard Schema. Await it when the schema is asynchronous. */
    toMatchSchema(schema: StandardSchemaV1): void | Promise<void>;
  }
  interface AsymmetricMatchersContaining {
    /** Matches any value that a Standard Schema accepts. */
    toMatchSchema(schema: StandardSchemaV1): unknown;
  }
}

/** The assertion being made. Matchers start synchronously, so one slot serves concurrent tests. */
let starting: { attempt: Attempt | undefined; site: CallSite } | undefined;

/** Adds `toSatisfyJudge` and `toMatchSchema` to `expect`. */
export function registerMatchers(): void {
  expect.extend({
    toMatchSchema,
    toSatisfyJudge(received, judge, options) {
      if (!starting)
        throw new TypeError(
          "toSatisfyJudge must be awaited, so it cannot be an asymmetric matcher",
        );
      return satisfyJudge({ ...starting, received, negated: !!this.isNot, judge, options });
    },
  });

  // These see the promise that a test gets, and so can tell a missing await.
  wrapMatcher("toSatisfyJudge", (assertion, call) => {
    const { site } = assertion;
    const attempt = attemptOf(assertion);
    starting = { attempt, site };
    try {
      const verdict = call() as Promise<void>;
      return attempt
        ? attempt.watch("toSatisfyJudge()", site, verdict)
        : watchUnowned(assertion, verdict);
    } finally {
      starting = undefined;
    }
  });
  wrapMatcher("toMatchSchema", ({ site }, call) => {
    const verdict = call();
    if (!isPromiseLike(verdict)) return verdict;
    return Attempt.current()?.watch("toMatchSchema()", site, Promise.resolve(verdict)) ?? verdict;
  });
}

/** The attempt that an assertion's score belongs to. */
function attemptOf({ received, task, isTaskCertain }: AssertionCall): Attempt | undefined {
  const maker = originOf(received)?.attempt;
  if (maker && !maker.ended) return maker;
  return Attempt.current() ?? (task && isTaskCertain ? RunningTest.of(task).attempt : undefined);
}

/** Even when it is not known whose assertion this is, a missing await must fail some test. */
function watchUnowned({ task, site }: AssertionCall, verdict: Promise<void>): Promise<void> {
  if (!task) return verdict;
  const promise = WatchedPromise.from<void>((resolve, reject) => verdict.then(resolve, reject));
  task.context.onTestFinished(() => {
    if (!promise.awaited) throw missingAwait("toSatisfyJudge()", site);
  });
  return promise;
}
