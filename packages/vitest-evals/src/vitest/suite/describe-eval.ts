import type { RunnerTestSuite } from "vitest";
import { aroundAll, beforeAll, describe } from "vitest";
import { isPromiseLike } from "../../base/async/maybe-promise.ts";
import { checkOption, is, required } from "../../base/errors/check-options.ts";
import { FrameworkError } from "../../base/errors/framework-error.ts";
import { orNothing } from "../../base/errors/or-nothing.ts";
import { unrunMeta } from "../../case/case-log.ts";
import { readSuiteOptions } from "../../case/suite-options.ts";
import type { DescribeEvalOptions } from "../../case/types.ts";
import type { HarnessMetadata } from "../../harness/types.ts";
import { httpReplayMode } from "../../replay/settings.ts";
import { MAX_FAILURES_NEEDED } from "../../stats/failures-needed.ts";
import { aroundEachAttempt, surroundings } from "../internals/collection.ts";
import { allowRechecks } from "../internals/test-result.ts";
import { workerConfig } from "../internals/worker.ts";
import { adoptTest, testsIn } from "./adopt-tests.ts";
import { placeOf, titlesOf } from "./case-id.ts";
import { createCaseRunner } from "./case-runner.ts";
import { liftFileLimit } from "./concurrency.ts";
import { createEvalTest } from "./eval-test.ts";
import { planOfFile } from "./file-plan.ts";
import { timeWaiting } from "./time-waiting.ts";
import type { EvalTestAPI } from "./types.ts";
import { warnerFor } from "./warnings.ts";

/** Defines a suite of evals. Its tests get a `run` fixture that runs the harness and the judges. */
export function describeEval<TInput, TOutput, TMetadata = HarnessMetadata>(
  name: string,
  options: DescribeEvalOptions<TInput, TOutput, TMetadata>,
  define: (it: EvalTestAPI<TInput, TOutput, TMetadata>) => unknown,
): void {
  checkOption("describeEval", "the name", name, required(is.text));
  const where = `describeEval(${JSON.stringify(name)})`;
  const suite = readSuiteOptions(
    where,
    options as DescribeEvalOptions,
    (workerConfig().repeats ?? 0) + 1,
  );
  checkOption(where, "the third argument", define, required(is.function));
  const skip = options.skipIf?.();
  if (isPromiseLike(skip)) {
    throw new FrameworkError(
      "EvalConfigError",
      `${where}: skipIf returned a promise, which would always skip`,
      {
        fix: "await the condition above the suite",
      },
    );
  }

  // Tests inherit the suite's meta, so that even one that never runs is known to be a case.
  const around = surroundings();
  const base = unrunMeta(placeOf(around.file, [...titlesOf(around.suite), name]));
  if (suite.gate) base.gate = suite.gate;
  if (suite.groupBy) base.groupBy = suite.groupBy;
  if (suite.judges.length > 0 && suite.judgeThreshold !== 1)
    base.rules = { judgeThreshold: suite.judgeThreshold };
  if (suite.concurrency !== undefined && !skip) liftFileLimit();
  const warn = warnerFor(around.file);
  const { httpReplay } = suite;
  // Around the suite's parent, to see the hooks beside it too.
  if (httpReplay && !skip) {
    aroundAll(async (runSuite) => {
      const isStrict = orNothing(httpReplayMode) === "strict";
      const stop = isStrict
        ? (await import("../../http/index.ts")).watchLiveRequests(httpReplay, warn)
        : undefined;
      await runSuite().finally(stop);
    });
  }
  (skip ? describe.skip : describe)(name, { meta: { eval: base } }, async () => {
    const own = surroundings().suite as RunnerTestSuite;
    const filePlan = await planOfFile(around.file);
    const runCase = await createCaseRunner(suite, filePlan, warn);
    beforeAll(() => {
      for (const test of testsIn(own).filter(({ meta }) => meta.eval?.suite === base.suite)) {
        if (test.meta.eval === base) adoptTest(test, suite, base);
        if (filePlan.rechecks) allowRechecks(test, MAX_FAILURES_NEEDED);
      }
    });
    if (suite.concurrency === undefined) timeWaiting(own);
    // A suite inside this one looks after its own cases.
    aroundEachAttempt((task, runTest) =>
      task.meta.eval?.suite === base.suite ? runCase(task, runTest) : runTest(),
    );
    await define(createEvalTest(suite, base, filePlan) as EvalTestAPI<TInput, TOutput, TMetadata>);
  });
}
