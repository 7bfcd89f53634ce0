import { describe, type RunnerTestCase, TestRunner, test } from "vitest";
import type { HarnessMetadata } from "../harness/types.ts";
import { checkOption, is, required } from "../session/check-options.ts";
import { FrameworkError } from "../session/framework-error.ts";
import { isPromiseLike } from "../session/maybe-promise.ts";
import { Attempt } from "./attempt.ts";
import { titlesOf } from "./case-id.ts";
import { unrunMeta } from "./case-log.ts";
import { createRun } from "./run-fixture.ts";
import { readSuiteOptions } from "./suite-options.ts";
import type { DescribeEvalOptions, EvalFixtures, EvalTestAPI } from "./types.ts";

/** Defines a suite of evals. Its tests get a `run` fixture that runs the harness and the judges. */
export function describeEval<TInput, TOutput, TMetadata = HarnessMetadata>(
  name: string,
  options: DescribeEvalOptions<TInput, TOutput, TMetadata>,
  define: (it: EvalTestAPI<TInput, TOutput, TMetadata>) => unknown,
): void {
  checkOption("describeEval", "the name", name, required(is.text));
  const where = `describeEval(${JSON.stringify(name)})`;
  const suite = readSuiteOptions(where, options as DescribeEvalOptions);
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

  const it = test.extend<EvalFixtures>({
    run: ({ task }, use) => use(createRun(suite, Attempt.of(task as RunnerTestCase))),
  });
  // Tests inherit the suite's meta, so that even one that never runs is known to be a case.
  const around = TestRunner.getCurrentSuite();
  const meta = { eval: unrunMeta(around.file, [...titlesOf(around.suite), name]) };
  (skip ? describe.skip : describe)(name, { meta }, async () => {
    // Registered on the collector, since `aroundEach()` would set up the user's fixtures first.
    TestRunner.getCurrentSuite().on("aroundEach", runAttempt);
    await define(it as EvalTestAPI<TInput, TOutput, TMetadata>);
  });
}

/** Runs a test with its hooks and fixtures inside the scope of an attempt. */
async function runAttempt(runTest: () => Promise<void>, { task }: { task: object }): Promise<void> {
  const attempt = Attempt.of(task as RunnerTestCase);
  await attempt.scope.enter(runTest);
  attempt.finish();
}
