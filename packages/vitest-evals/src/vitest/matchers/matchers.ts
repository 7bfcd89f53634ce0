import type { StandardSchemaV1 } from "@standard-schema/spec";
import { chai, expect, type RunnerTestCase } from "vitest";
import { isPromiseLike } from "../../base/async/maybe-promise.ts";
import { Attempt } from "../../case/attempt.ts";
import { originOf } from "../../case/runs/run-origins.ts";
import { satisfyJudge } from "../../case/runs/to-satisfy-judge.ts";
import { type CallSite, callSite } from "../../case/waiting/call-site.ts";
import { missingAwait, WatchedPromise } from "../../case/waiting/watched-promise.ts";
import type { Judge, JudgeContext, JudgeHarness } from "../../judges/types.ts";
import type { NormalizedSession } from "../../session/types.ts";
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
  : T extends { session: NormalizedSession; output?: infer TOutput }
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

  // `expect.extend` hides the promise that a test gets, so a missing await needs these wrappers.
  wrap("toSatisfyJudge", (assertion, site, call) => {
    const attempt = attemptOf(assertion);
    starting = { attempt, site };
    try {
      const verdict = call() as Promise<void>;
      return attempt
        ? attempt.watch("toSatisfyJudge()", site, verdict)
        : watchUnowned(assertion, site, verdict);
    } finally {
      starting = undefined;
    }
  });
  wrap("toMatchSchema", (_, site, call) => {
    const verdict = call();
    if (!isPromiseLike(verdict)) return verdict;
    return Attempt.current()?.watch("toMatchSchema()", site, Promise.resolve(verdict)) ?? verdict;
  });
}

function wrap(
  name: string,
  around: (assertion: object, site: CallSite, call: () => unknown) => unknown,
): void {
  const prototype = chai.Assertion.prototype as unknown as Record<
    string,
    (...args: unknown[]) => unknown
  >;
  const original = prototype[name];
  prototype[name] = function matcher(...args) {
    return around(this, callSite(matcher), () => original?.apply(this, args));
  };
}

/** The attempt that an assertion's score belongs to. */
function attemptOf(assertion: object): Attempt | undefined {
  const maker = originOf(chai.util.flag(assertion, "object"))?.attempt;
  if (maker && !maker.ended) return maker;
  const current = Attempt.current();
  if (current) return current;

  const task: RunnerTestCase | undefined = chai.util.flag(assertion, "vitest-test");
  // Among concurrent plain tests the imported `expect` only knows which of them started last.
  const usesOwnExpect = (task?.context as { _local?: boolean } | undefined)?._local;
  return task?.type === "test" && (!task.concurrent || usesOwnExpect)
    ? Attempt.of(task)
    : undefined;
}

/** Even when it is not known whose assertion this is, a missing await must fail some test. */
function watchUnowned(assertion: object, site: CallSite, verdict: Promise<void>): Promise<void> {
  const task: RunnerTestCase | undefined = chai.util.flag(assertion, "vitest-test");
  if (task?.type !== "test") return verdict;
  const promise = WatchedPromise.from<void>((resolve, reject) => verdict.then(resolve, reject));
  task.context.onTestFinished(() => {
    if (!promise.awaited) throw missingAwait("toSatisfyJudge()", site);
  });
  return promise;
}
