import { aroundAll, type RunnerTestCase } from "vitest";
import { readCaseShard } from "../../base/settings/case-shard.ts";
import type { Attempt } from "../../case/attempt.ts";
import { SuiteRechecks } from "../../case/rechecks.ts";
import { createRun, runTooLate } from "../../case/runs/run-fixture.ts";
import { SuiteGate } from "../../case/suite-gate.ts";
import type { Suite } from "../../case/suite-options.ts";
import type { EvalFixtures } from "../../case/types.ts";
import { CaseLimiter } from "../../case/waiting/case-limiter.ts";
import type { CaseNetwork } from "../../harness/run-scope.ts";
import { limitSuite } from "./concurrency.ts";
import { yieldNowAndThen } from "./event-loop.ts";
import type { FilePlan } from "./file-plan.ts";
import { RunningTest } from "./running-test.ts";

type CaseRunner = (task: RunnerTestCase, runTest: () => Promise<void>) => Promise<void>;

/** Sets up what a suite's cases share, and returns what runs one attempt with its hooks. */
export async function createCaseRunner(
  suite: Suite,
  { isResumed, rechecks: plan }: FilePlan,
  warn: (message: string) => void,
): Promise<CaseRunner> {
  const { httpReplay, concurrency } = suite;
  const gate = suite.gate && new SuiteGate(suite.gate);
  const rechecks = plan && new SuiteRechecks(plan);
  // A shard has only some of the cases, so its gate is decided when the shards are merged.
  const hasAllCases = (readCaseShard(process.env)?.count ?? 1) === 1 && !isResumed;
  // Around the suite, because an `afterAll` that throws keeps the user's clean-ups from running.
  if (gate && hasAllCases) aroundAll((runSuite) => runSuite().then(() => gate.close()));
  if (concurrency !== undefined) limitSuite(concurrency);

  const isPaced = concurrency === "auto";
  const http = suite.watchesRequests ? await import("../../http/index.ts") : undefined;
  const limiter =
    concurrency && new CaseLimiter(() => (isPaced ? (http?.casesWanted() ?? 1) : concurrency));

  const networkOf =
    http &&
    ((attempt: Attempt): CaseNetwork => {
      const pause = <T>(wait: Promise<T>): Promise<T> => {
        // A request that has to wait may be the sign that more cases are wanted.
        if (limiter) limiter.admit();
        return attempt.clock?.pause(wait) ?? wait;
      };
      return new http.Network({ replay: httpReplay, pause: isPaced ? pause : undefined, warn });
    });

  const runAttempt: CaseRunner = async (task, runTest) => {
    const test = RunningTest.of(task);
    const { attempt } = test;
    attempt.suite = suite;
    attempt.scope.case.network = networkOf?.(attempt);

    const context = task.context as Partial<EvalFixtures>;
    context.trial = attempt.scope.case.trial;
    context.run = createRun(suite, attempt);
    await attempt.scope.enter(runTest);
    test.conclude({ gate, rechecks });
    // Vitest keeps every context to the end of the file, and this would keep the whole attempt.
    context.run = runTooLate;
    await yieldNowAndThen();
  };
  if (!limiter) return runAttempt;
  return (task, runTest) => {
    const { signal } = task.context;
    const wasAborted = signal.aborted;
    return limiter.run(() => {
      // Vitest counts a waiting case as started, so it would run even after a cancel.
      if (signal.aborted && !wasAborted) task.context.skip("the run was cancelled");
      return runAttempt(task, runTest);
    });
  };
}
